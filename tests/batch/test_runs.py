"""``girdercheck batch``: its results, and runs that are shared out, stopped and resumed."""

import csv
import json
import os
import re
import signal
import subprocess
import sys
import time
from pathlib import Path

import openpyxl
import pytest

from girdercheck.batch import pools
from support import tables, toml_text

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")

BATCH = ("batch", "-r", "rules/county.toml", "--plugin", "gate.py", "-t", "base.toml")
KEPT = pools.CHUNK
COUNT = KEPT + pools.CHUNK + 3
# While the file "hold" exists, the first process to reach the 33 m span names itself and waits.
PLUGIN = """
import os
import time
from pathlib import Path

import attrs

from girdercheck.plugin import Rule, at_most, hookimpl
from girdercheck.units import Length

HERE = Path(__file__).parent


@attrs.frozen
class Gate(Rule):
    "Limit the span."

    id = "gate"
    title = "Gate"

    most: Length

    @hookimpl
    def check_section(self, span):
        if abs(span.length / self.most - 33 / 34.75) < 1e-6 and not (HERE / "held").exists():
            if (HERE / "hold").exists():
                (HERE / "pid").write_text(str(os.getpid()), encoding="utf-8")
                (HERE / "pid").replace(HERE / "held")
            while (HERE / "hold").exists():
                time.sleep(0.01)
        return at_most(span.length, self.most, Length, "The span", "Shorten it.")


@hookimpl
def girdercheck_rules():
    return [Gate]
"""


def write(name, text):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text(text if isinstance(text, str) else toml_text(text), encoding="utf-8")


def table(*rows, name="bridges.csv"):
    write(name, "".join(f"{row}\n" for row in ("id,span (m)", *rows)))


def county(most, name="rules/county.toml"):
    own = {"plugin": "limit", "citation": "1", "quantity": "span.length", "max": most}
    head = {"format": 1, "name": "county", "version": "1", "extends": "../state/state.toml"}
    write(name, head | {"rules": {"own": own}})


def jsonl(name="out.jsonl"):
    return [json.loads(line) for line in Path(name).read_text(encoding="utf-8").splitlines()]


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    """The example, which complies at 34 m and 35 m, and span limits of 34.5 m and 34.75 m."""
    monkeypatch.chdir(tmp_path)
    write("base.toml", tables())
    write("gate.py", PLUGIN)
    head = {"format": 1, "name": "state", "version": "1", "extends": "mdt"}
    write("state/state.toml", head | {"rules": {"gate": {"citation": "2", "most": "34.75 m"}}})
    county("34.5 m")


@pytest.fixture
def batch(cli):
    return lambda *arguments, to="out.jsonl": cli(*BATCH, "-o", to, *arguments)


def test_a_row_for_each_input_in_the_order_given(batch):
    for name, length in {"z": 35, "folder/b": 34, "folder/a": 35, "folder/sub/c": 34}.items():
        write(f"{name}.toml", tables(set={"spans.1.length": f"{length} m"}))
    table("Y,34", "X,35", "Y,35")
    assert batch("z.toml", "bridges.csv", "folder")[0] == 1
    assert [(row["id"], row["verdict"]) for row in jsonl()] == [
        ("z.toml", "non-compliant"),
        ("Y", "compliant"),
        ("X", "non-compliant"),
        ("Y", "non-compliant"),
        ("folder/a.toml", "non-compliant"),
        ("folder/b.toml", "compliant"),
        ("folder/sub/c.toml", "compliant"),
    ]
    assert not Path("out.jsonl.partial").exists()


def test_the_formats_agree_and_an_id_stays_text(batch):
    table("=SUM(1),35", "007,34", "Rivière,long")
    assert [batch("bridges.csv", to=f"out.{end}")[0] for end in ("jsonl", "csv", "xlsx")] == [2] * 3
    rows = jsonl()
    assert [row["id"] for row in rows] == ["=SUM(1)", "007", "Rivière"]
    assert rows[0]["governing_rule"] == "own"
    assert rows[0]["governing_ratio"] == pytest.approx(35 / 34.5)
    with Path("out.csv").open(encoding="utf-8-sig", newline="") as file:
        header, *lines = csv.reader(file)
    assert set(header) == {*rows[0], *rows[0]["statuses"]} - {"statuses", "factors"}
    wanted = [[(row | row["statuses"]).get(key) or "" for key in header] for row in rows]
    sheet = openpyxl.load_workbook("out.xlsx")["Results"]
    assert [[cell or "" for cell in row] for row in sheet.values] == [header, *wanted]
    assert sheet["A2"].data_type == "s"
    wanted[0][0] = "'=SUM(1)"
    assert lines == [list(map(str, row)) for row in wanted]


def test_a_bad_row_is_placed_and_the_rest_go_on(batch):
    table("A,34", "B,long", "C,35")
    code, out, err = batch("bridges.csv")
    assert code == 2
    assert [row["verdict"] for row in jsonl()] == ["compliant", "bad-input", "non-compliant"]
    assert "bridges.csv: row 3, column 'span (m)'" in jsonl()[1]["message"]
    assert jsonl()[1]["message"] in err
    assert "1 bad input" in out


def test_the_summary_counts_failures_by_rule(batch):
    table("A,34", "B,34.5", "C,34.6", "D,35", "E,35")
    code, out, _ = batch("bridges.csv", to="out.xlsx")
    assert code == 1
    assert all(said in out for said in ("5 designs", "2 compliant", "3 non-compliant"))
    assert re.findall(r"(?m)^(\S+) +(\d+) +0 +0 +0$", out) == [("own", "3"), ("gate", "2")]
    failures = {row[0]: row[1] for row in openpyxl.load_workbook("out.xlsx")["Summary"].values}
    assert (failures["own"], failures["gate"]) == (3, 2)


def test_rate_gives_the_factors_of_the_rate_command(batch, cli):
    table("A,35", "B,34")
    assert batch("bridges.csv", "--rate", to="out.csv")[0] == 3  # The example has no stirrups.
    with Path("out.csv").open(encoding="utf-8-sig", newline="") as file:
        long, short = csv.DictReader(file)
    alone = json.loads(cli("rate", "base.toml", "-r", "mdt", "-f", "json")[1])
    factors = {each["rule"]: each["factor"] for each in alone["rating"]["vehicles"]}
    assert "rating-hl93-inventory" in factors
    for rule, factor in factors.items():
        assert long[rule] == "not-checked"
        assert float(long[f"{rule} factor"]) == pytest.approx(factor, abs=1e-3)
        assert float(short[f"{rule} factor"]) > float(long[f"{rule} factor"])


def test_rate_is_refused_once_if_the_ruleset_has_no_ratings(cli):
    own = {"plugin": "limit", "citation": "1", "quantity": "span.length", "max": "40 m"}
    write("bare.toml", {"format": 1, "name": "bare", "version": "1", "rules": {"own": own}})
    code, _, error = cli("batch", "base.toml", "-r", "bare.toml", "--rate", "-o", "out.csv")
    assert code == 2
    assert error.count("bare has no ratings") == 1
    assert not Path("out.csv").exists()


def test_diff_takes_a_table(cli):
    county("34.2 m", "rules/new.toml")
    table("A,34", "B,34.4", "C,35")
    rulesets = ("rules/county.toml", "rules/new.toml", "--plugin", "gate.py")
    code, out, _ = cli("diff", *rulesets, "bridges.csv", "-t", "base.toml")
    assert code == 1
    assert "B: compliant -> non-compliant" in out
    assert out.endswith("A status changed in 1 of 3 designs.\n")


_whole = []


@pytest.fixture
def whole(batch):
    """Write three chunks of rows, the second starting at the gate; give a whole run's bytes."""
    spans = {5: "long", KEPT: 33}
    table(*(f"B{n},{spans.get(n, 34 + n / 64)}" for n in range(COUNT)))
    if not _whole:
        batch("bridges.csv", "-j", 1, to="whole.jsonl")
        assert [row["id"] for row in jsonl("whole.jsonl")] == [f"B{n}" for n in range(COUNT)]
        _whole.append(Path("whole.jsonl").read_bytes())
    return _whole[0]


def test_two_processes_give_the_same_bytes_as_one(batch, whole, monkeypatch):
    monkeypatch.setattr(pools, "CHUNK", 2)  # More chunks than are under way at once.
    assert batch("bridges.csv", "-j", 2)[0] == 2
    assert Path("out.jsonl").read_bytes() == whole


@pytest.fixture
def stopped(batch, monkeypatch):
    """The journal of a run of three rows that was interrupted after two."""
    table("A,34", "B,35", "C,34")
    run_chunk = pools.run_chunk

    def interrupted(job, items):
        yield from run_chunk(job, items[:2])
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(pools, "run_chunk", interrupted)
        assert batch("bridges.csv")[0] == 130
    return Path("out.jsonl.partial")


@pytest.mark.parametrize(
    ("change", "arguments", "what"),
    [
        (lambda: table("A,35", "B,35", "C,34"), (), "inputs"),
        (lambda: write("base.toml", tables(set={"bridge.humidity": "51 %"})), (), "inputs"),
        (lambda: county("33.5 m"), (), "ruleset"),
        (lambda: write("gate.py", PLUGIN.replace("Shorten", "Halve")), (), "ruleset"),
        (lambda: None, ("--rate",), "task"),
    ],
    ids=["table", "template", "ruleset", "plugin", "task"],
)
def test_resume_refuses_a_changed_run(batch, stopped, change, arguments, what):
    before = stopped.read_bytes()
    change()
    code, _, err = batch("bridges.csv", "--resume", *arguments)
    assert code == 2
    assert f"the {what} changed" in err
    assert stopped.read_bytes() == before
    assert not Path("out.jsonl").exists()


@pytest.mark.parametrize(
    ("end", "said"), [(-1, "after 1 row."), (-50, "after 1 row."), (10, "from the first row.")]
)
def test_a_torn_last_line_is_done_again(batch, stopped, end, said):
    stopped.write_bytes(stopped.read_bytes()[:end])
    assert said in batch("bridges.csv", "--resume")[2]
    batch("bridges.csv", to="whole.jsonl")
    assert Path("out.jsonl").read_bytes() == Path("whole.jsonl").read_bytes()


def test_processes_that_cannot_start_are_named_as_the_cause(batch, monkeypatch):
    def none_left(*_):
        raise OSError(24, "Too many open files")

    monkeypatch.setattr("concurrent.futures.ProcessPoolExecutor", none_left)
    code, _, err = batch("base.toml", "-j", 2)
    assert code == 2
    assert "cannot start processes (Too many open files)" in err


def during_the_first_chunk(monkeypatch, action):
    run_chunk, pending = pools.run_chunk, [action]

    def changing(job, items):
        while pending:
            pending.pop()()
        return run_chunk(job, items)

    monkeypatch.setattr(pools, "CHUNK", 1)
    monkeypatch.setattr(pools, "run_chunk", changing)


LONG = [f"{id}{'.' * 9000},34" for id in "ABC"]  # Each row is longer than a file's buffer.


@pytest.mark.parametrize("command", [BATCH, ("diff", "mdt", "lrfd-2", "-t", "base.toml")])
@pytest.mark.parametrize(
    ("change", "named"),
    [
        (lambda: table(*LONG[:2]), "bridges.csv"),
        (lambda: table(*LONG, "D,39"), "bridges.csv"),
        (lambda: table(LONG[0].replace("34", "39"), *LONG[1:]), "bridges.csv"),
        (lambda: write("bridges.csv", ""), "bridges.csv"),
        (lambda: write("base.toml", tables(set={"deck.fc": "28 MPa"})), "base.toml"),
        (lambda: write("z.toml", tables(set={"deck.fc": "28 MPa"})), "z.toml"),
    ],
    ids=["shorter", "longer", "a row already read", "emptied", "template", "design"],
)
def test_an_input_saved_during_a_run_stops_it(cli, monkeypatch, command, change, named):
    table(*LONG)
    write("z.toml", tables())
    during_the_first_chunk(monkeypatch, change)
    output = "out.csv" if command is BATCH else "out.md"
    code, _, err = cli(*command, "bridges.csv", "z.toml", "-o", output)
    assert code == 2
    assert f"{named}\n    changed during the run" in err
    assert not Path(output).exists()


def test_a_run_resumes_once_a_change_is_undone(batch, monkeypatch):
    table(*LONG)
    during_the_first_chunk(monkeypatch, lambda: table(*LONG[:2], LONG[2].replace("34", "39")))
    assert batch("bridges.csv")[0] == 2
    table(*LONG)
    code, _, err = batch("bridges.csv", "--resume")
    assert (code, [row["verdict"] for row in jsonl()]) == (0, ["compliant"] * 3)
    assert "Resuming after 2 rows" in err


def test_a_save_that_changes_no_value_does_not_stop_a_run(batch, monkeypatch):
    table(*LONG)
    during_the_first_chunk(monkeypatch, lambda: table(*LONG, ","))
    assert (batch("bridges.csv")[0], len(jsonl())) == (0, 3)


@pytest.fixture
def start(tmp_path):
    """Start a Python module with its messages in NAME.log. All are stopped when the test ends."""
    started = []

    def run(name, *arguments, cwd=None):
        with (tmp_path / f"{name}.log").open("wb") as log:
            command = [sys.executable, "-m", *arguments]
            started.append(
                subprocess.Popen(command, cwd=cwd, stdout=log, stderr=log, start_new_session=True)
            )
        return started[-1]

    # A child would inherit the deafness to Ctrl-C of tests that run in the background.
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield run
    signal.signal(signal.SIGINT, handler)
    (tmp_path / "hold").unlink(missing_ok=True)
    for process in started:
        process.kill()
        process.wait()


def log(name="batch"):
    return Path(f"{name}.log").read_text(encoding="utf-8")


def wait_for(condition, process):
    deadline = time.monotonic() + 60
    while not (result := condition()):
        if process.poll() is not None or time.monotonic() > deadline:
            pytest.fail("\n".join(log(path.stem) for path in Path().glob("*.log")))
        time.sleep(0.01)
    return result


def journal_lines():
    journal = Path("out.jsonl.partial")
    return journal.read_bytes().count(b"\n") if journal.exists() else 0


def start_batch(start, *arguments):
    Path("hold").touch()
    return start("batch", "girdercheck", *BATCH, "bridges.csv", "-o", "out.jsonl", *arguments)


def held(run):
    """The id of the process at the gate, once the rows before it are in the journal."""
    wait_for(lambda: journal_lines() == 1 + KEPT and Path("held").exists(), run)
    return int(Path("held").read_text(encoding="utf-8"))


def assert_resumes(batch, whole):
    assert f"{KEPT} of {COUNT} rows are kept" in log()
    assert "Traceback" not in log()
    assert not Path("out.jsonl").exists()
    assert f"Resuming after {KEPT} rows." in batch("bridges.csv", "--resume")[2]
    assert Path("out.jsonl").read_bytes() == whole


@posix
def test_ctrl_c_keeps_the_finished_rows(batch, whole, start):
    run = start_batch(start, "-j", "2")
    held(run)
    os.killpg(run.pid, signal.SIGINT)  # A terminal signals the whole group.
    Path("hold").unlink()  # Workers finish the chunk in hand.
    assert run.wait(30) == 130, log()
    assert_resumes(batch, whole)


def test_an_output_is_locked_until_its_run_ends_or_is_killed(batch, whole, start):
    run = start_batch(start, "-j", "1")
    held(run)
    table("Z,34", name="other.csv")
    for arguments in (["other.csv"], ["other.csv", "-o", "first.csv"], ["bridges.csv", "--resume"]):
        code, _, err = batch(*arguments, to=Path("rules", "..", "out.jsonl"))
        assert (code, journal_lines()) == (2, 1 + KEPT)
        assert "another batch" in err
    assert batch("other.csv", to="first.csv")[0] == 0
    run.kill()
    run.wait()
    assert f"Resuming after {KEPT} rows." in batch("bridges.csv", "--resume")[2]
    assert Path("out.jsonl").read_bytes() == whole
    assert list(Path().glob(".*")) == []


@posix
def test_a_killed_worker_leaves_the_finished_rows(batch, whole, start):
    run = start_batch(start, "-j", "2")
    os.kill(held(run), signal.SIGKILL)
    assert run.wait(30) == 3, log()
    assert "A worker was lost" in log()
    assert_resumes(batch, whole)


@posix
def test_dask_needs_no_shared_files_and_outlives_a_worker(whole, start):
    pytest.importorskip("distributed")
    local = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")
    scheduler = start("scheduler", "distributed.cli.dask_scheduler", *local, "--port", "0")
    listening = r"Scheduler at: +(tcp://127\.0\.0\.1:\d+)\n"
    address = wait_for(lambda: re.search(listening, log("scheduler")), scheduler)[1]
    run = start_batch(start, "--scheduler", address)
    wait_for(lambda: "has no workers" in log(), run)
    for name in ("rules/county.toml", "state/state.toml", "gate.py"):
        Path(name).unlink()
    Path("elsewhere").mkdir()
    worker = ("distributed.cli.dask_worker", address, *local, "--no-nanny", "--nthreads", "1")
    workers = [
        start(f"worker{n}", *worker, "--local-directory", ".", cwd="elsewhere") for n in (1, 2)
    ]
    {process.pid: process for process in workers}[held(run)].kill()
    assert run.wait(60) == 2, log()
    assert Path("out.jsonl").exists(), log()
    assert Path("out.jsonl").read_bytes() == whole
