"""The product as a user gets it: installed away from the checkout."""

import os
import shlex
import shutil
import subprocess
import sys
import tomllib

import pytest
import xlsxwriter

from girdercheck.cli import app
from support import EXAMPLES, ROOT
from test_guide import blocks, follow_guide

pytestmark = pytest.mark.install


def run(*command, cwd, expect=0):
    done = subprocess.run(
        [str(part) for part in command], cwd=cwd, capture_output=True, encoding="utf-8"
    )
    assert done.returncode == expect, done.stdout + done.stderr
    assert "Traceback" not in done.stderr
    return done.stdout


def copy_of_source(folder):
    source = folder / "source"
    skip = shutil.ignore_patterns(".*", "build", "dist", "*.egg-info", "__pycache__")
    shutil.copytree(ROOT, source, ignore=skip)
    return source


def install(folder, *targets):
    """A new environment that holds the targets. Gives its folder of commands."""
    run(sys.executable, "-m", "venv", "env", cwd=folder)
    commands = folder / "env" / ("Scripts" if os.name == "nt" else "bin")
    run(commands / "python", "-m", "pip", "install", "--no-compile", *targets, cwd=folder)
    return commands


def main_job_runs(commands, folder):
    girdercheck = commands / "girdercheck"
    run(girdercheck, "init", cwd=folder)
    for design in ("design.toml", EXAMPLES / "mdt-m72.toml"):
        report = run(girdercheck, "check", design, "--ruleset", "mdt", cwd=folder)
        assert "Verdict  COMPLIANT" in report


def the_guide_works(commands, folder):
    def typed(words):
        done = subprocess.run(
            [commands / words[0], *words[1:]], cwd=folder, capture_output=True, encoding="utf-8"
        )
        return done.returncode, done.stdout + done.stderr

    folder.mkdir()
    assert any("pip install" in command for command in follow_guide(folder, typed, with_pip=True))


def a_new_plugin_works(commands, folder):
    python, project = commands / "python", folder / "state"
    run(commands / "girdercheck", "new-plugin", "state", cwd=folder)
    (lines,) = (body for _, kind, body in blocks(project / "README.md") if kind == "sh")
    output = "".join(
        run(commands / program, *arguments, cwd=project)
        for program, *arguments in map(shlex.split, lines.splitlines())
    )
    assert "rulesets  state" in output
    assert "3 passed, 0 failed" in output
    assert "2 passed in" in output

    def its_rule_runs():
        check = ("-m", "girdercheck", "check", "design.toml", "--ruleset", "state")
        assert "pass            state-span-to-depth" in run(python, *check, cwd=folder)

    its_rule_runs()  # from here, the project's folder has the package's name and must not hide it
    run(python, "-m", "pip", "install", project, cwd=folder)
    shutil.rmtree(project)
    its_rule_runs()


def test_from_a_git_url_and_from_a_wheel(tmp_path):
    """One new environment serves for both, as installing the dependencies takes the longest."""
    source = copy_of_source(tmp_path)
    run("git", "init", cwd=source)
    run("git", "add", ".", cwd=source)
    author = ("-c", "user.name=test", "-c", "user.email=test@example.invalid")
    run("git", *author, "commit", "-m", "Source", cwd=source)
    commands = install(tmp_path, f"git+{source.as_uri()}")
    main_job_runs(commands, tmp_path)

    pip = commands / "python", "-m", "pip"
    run(*pip, "wheel", "--no-deps", source, cwd=tmp_path)
    run(*pip, "uninstall", "--yes", "girdercheck", cwd=tmp_path)
    source.rename(tmp_path / "out of reach")
    (tmp_path / "design.toml").unlink()
    run(*pip, "install", "--no-compile", "--no-deps", *tmp_path.glob("*.whl"), cwd=tmp_path)
    main_job_runs(commands, tmp_path)
    the_guide_works(commands, tmp_path / "My standards")
    a_new_plugin_works(commands, tmp_path)


EVERY_COMMAND = """
0 init
0 check design.toml -r mdt -o r.json -o r.html -o r.pdf -o r.md -o r.csv -o r.xml
2 check design.toml -r mdt -r txdot
2 check design.toml --units imperial
3 rate mdt-m72.toml -r mdt --units US
0 render r.json -f markdown
0 explain design.toml moment.live -r mdt --at 0.25
0 design mdt-m72.toml -r mdt -o new.toml
0 span-chart mdt-m72.toml -r mdt --spacing 3m -o chart.csv -o chart.png
1 batch t.xlsx new.toml -t mdt-m72.toml -r mdt -j 2 -o out.xlsx -o out.csv
0 diff mdt lrfd-2 -f json
0 new-plugin state
0 test cases.toml --update
0 schema ruleset
0 rules mdt
0 lint mdt
0 flatten mdt
0 sections
0 quantities mdt
0 plugins
0 --version
0 --help
0 check --help
0 batch --help
"""
"""Calls, each after its exit status."""


def test_every_command_on_the_lowest_versions_allowed(tmp_path):
    """What those versions depend on in turn is left to pip, as it would be for a user."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    if sys.version_info[:2] != tuple(map(int, project["requires-python"][2:].split("."))):
        pytest.skip("the lowest versions are built only for the lowest Python")
    floors = [*project["dependencies"], *project["optional-dependencies"]["pdf"]]
    assert all(">=" in floor for floor in floors)
    pins = (floor.replace(">=", "==") for floor in floors)
    commands = install(tmp_path, copy_of_source(tmp_path), *pins)

    shutil.copy(EXAMPLES / "mdt-m72.toml", tmp_path)
    case = '[[case]]\nname = "a"\ndesign = "design.toml"\nruleset = "mdt"\nverdict = "compliant"\n'
    (tmp_path / "cases.toml").write_text(case, encoding="utf-8")
    with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column("A1", ["id", "A", "B"])
        sheet.write("B1", "span (ft)")
        sheet.merge_range("B2:B3", 39, book.add_format({"num_format": '0" m"_)'}))
    calls = [line.split() for line in EVERY_COMMAND.strip().splitlines()]
    assert {call[1] for call in calls} >= {command.name for command in app.registered_commands}
    for status, *arguments in calls:
        run(commands / "girdercheck", *arguments, cwd=tmp_path, expect=int(status))
    assert (tmp_path / "out.csv").read_text(encoding="utf-8-sig").count(",non-compliant,") == 2
