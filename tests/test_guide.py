"""Follow the agency guide as its reader would, and try the reference pages' examples.

The guide's figures, worked: 0.25 sqrt(48) = 1.732 MPa; (2650 + 3000) / 30 = 188.3 mm; and
0.15 sqrt(48) = 1.039 MPa, which the starter design's tension exceeds.
"""

import re
import shlex
import shutil

import pytest

from support import EXAMPLES, ROOT

DOCS = ROOT / "docs"
BLOCK = re.compile(r"(?P<prose>.*?)^```(?P<kind>\w+)\n(?P<body>.*?)^```\n", re.S | re.M)
EDIT = re.compile(r"Copy `([^`]+)` to `([^`]+)`|In `([^`]+)`, change `([^`]+)` to `([^`]+)`")
SAVE = re.compile(r"(Save this as|Add this to the end of) `([^`]+)`:$")


def blocks(page):
    """Each fenced block as the prose before it, its language and its text."""
    for found in BLOCK.finditer(page.read_text(encoding="utf-8")):
        yield squeezed(found["prose"]), found["kind"], found["body"]


def squeezed(text):
    return " ".join(text.split())


def follow_guide(folder, run, with_pip):
    """Make the guide's files and run its commands, and give the commands that ran.

    ``run`` takes a command's words and gives its exit status and output. Commands must exit 0,
    unless ``<!-- exit N -->`` is above them, and print each line of the text block that follows.
    """
    ran, output = [], None
    for prose, kind, body in blocks(DOCS / "agency-guide.md"):
        for source, target, name, old, new in EDIT.findall(prose):
            if source:
                shutil.copy(folder / source, folder / target)
            else:
                text = (folder / name).read_text(encoding="utf-8")
                assert text.count(old) == 1, f"{name} should hold {old} once"
                (folder / name).write_text(text.replace(old, new), encoding="utf-8")
        if kind == "sh" and "pip install" in body and not with_pip:
            output = None
        elif kind == "sh":
            stated = re.search(r"<!-- exit (\d) -->$", prose)
            output = ""
            for command in body.splitlines():
                status, printed = run(shlex.split(command))
                assert status == (int(stated[1]) if stated else 0), f"{command}\n{printed}"
                output += printed
                ran.append(command)
        elif kind == "text":
            for line in body.splitlines() if output is not None else ():
                assert squeezed(line) in squeezed(output), f"{line}\nis not in\n{output}"
        else:
            how, name = SAVE.search(prose).groups()
            with (folder / name).open("w" if "Save" in how else "a", encoding="utf-8") as file:
                file.write(body)
    return ran


def test_the_guide_works_as_written(cli, tmp_path, monkeypatch):
    """All but the block that needs pip, which test_install.py runs."""

    def run(words):
        assert words[0] == "girdercheck"
        status, out, err = cli(*words[1:])
        return status, out + err

    monkeypatch.chdir(tmp_path)
    ran = follow_guide(tmp_path, run, with_pip=False)
    commands = {command.split()[1] for command in ran}
    assert commands == {
        *("init", "check", "rules", "quantities", "explain", "lint"),
        *("new-plugin", "test", "flatten", "diff"),
    }


def examples(page, kind):
    return [body for _, language, body in blocks(DOCS / page) if language == kind]


@pytest.mark.parametrize(
    "example",
    examples("rulesets.md", "toml") + examples("formulas.md", "toml"),
    ids=lambda text: text[:24],
)
def test_the_example_rulesets_load(cli, tmp_path, example):
    head = (
        ""
        if "format =" in example
        else 'format = 1\nname = "a"\nversion = "1"\nextends = "lrfd-9"\n'
    )
    (tmp_path / "a.toml").write_text(head + example, encoding="utf-8")
    status, _, err = cli("rules", tmp_path / "a.toml")
    assert (status, err) == (0, "")
    status, out, err = cli("check", EXAMPLES / "type4-debonded.toml", "-r", tmp_path / "a.toml")
    assert (status != 2, "ERROR" in out) == (True, False), out + err


def test_the_example_plugins_run(cli, tmp_path):
    options = []
    for number, code in enumerate(examples("plugins.md", "python")):
        (tmp_path / f"{number}.py").write_text(code, encoding="utf-8")
        options += ["--plugin", tmp_path / f"{number}.py"]
    (ruleset,) = examples("plugins.md", "toml")
    (tmp_path / "a.toml").write_text(ruleset, encoding="utf-8")
    status, out, err = cli("check", EXAMPLES / "mdt-m72.toml", "-r", tmp_path / "a.toml", *options)
    assert status == 0, out + err
    assert "pass span-to-depth 17.38 / 20" in squeezed(out)  # 35000 / (1829 + 20 + 165)


def test_the_example_cases_pass(cli, tmp_path):
    assert cli("init", tmp_path / "design.toml")[0] == 0
    (cases,) = examples("testing.md", "toml")
    (tmp_path / "cases.toml").write_text(cases, encoding="utf-8")
    status, out, err = cli("test", tmp_path)
    assert (status, out.splitlines()[-1:]) == (0, ["2 passed, 0 failed"]), out + err
