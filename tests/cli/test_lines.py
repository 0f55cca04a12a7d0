"""Each command, on a bridge whose girder lines differ."""

import csv
import json

import jsonschema
import pytest

import support
from support import TYPE_IV

RULES = ("--ruleset", "lrfd-9")
CHANGES = {
    "bridge.girder_count": 4,
    "bridge.girder_spacing": ["8 ft", "9 ft", "10 ft"],
    "bridge.overhang": {"left": "3 ft", "right": "3.5 ft"},
    "bridge.curbs": {"left": "6 ft", "right": "1.5 ft"},
    "loads.sidewalks": [{"side": "left", "width": "5 ft", "weight": "0.5 klf"}],
    "spans.1": {"length": "80 ft", "lines": ["G1"] * 4},
    "girders.G1.end_distance": {"start": "12 in", "end": "9 in"},
}


@pytest.fixture
def path(tmp_path):
    file = tmp_path / "bridge.toml"
    tables = support.tables(TYPE_IV, CHANGES, ["bridge.roadway_width"])
    file.write_text(support.toml_text(tables), encoding="utf-8")
    return file


def test_explain_works_one_line(cli, path):
    status, output, _ = cli("explain", path, *RULES, "--girder", "1/3", "load.tributary_width")
    assert status == 0
    assert "span 1 line 3" in output
    assert "load.tributary_width = 114 in" in output  # half of 9 ft and 10 ft
    status, _, message = cli("explain", path, *RULES, "--girder", "1/5", "flexure")
    assert (status, "no girder 1/5" in message) == (2, True)


@pytest.mark.parametrize("command", ["check", "rate"])
def test_json_and_csv_name_each_line(cli, path, command):
    report = json.loads(cli(command, path, *RULES, "--format", "json")[1])
    assert [girder["line"] for girder in report["girders"]] == [1, 2, 3, 4]
    assert all((f["line"] is None) == (f["position"] is None) for f in report["findings"])
    rows = csv.DictReader(cli(command, path, *RULES, "--format", "csv")[1].splitlines())
    assert {row["line"] for row in rows} == {"", "1", "2", "3", "4"}


def test_the_report_draws_the_plan_and_both_ends(cli, path, tmp_path):
    out = tmp_path / "report.html"
    cli("check", path, *RULES, "-o", out)
    page = out.read_text(encoding="utf-8")
    for words in ("Framing plan", "half at support 1", "half at support 2", "Pedestrians (kip)"):
        assert words in page
    assert "span 1 lines 1-4" in page  # Like figures share a row.


def test_design_keeps_the_layout_and_passes_on_every_line(cli, path, tmp_path):
    out = tmp_path / "new.toml"
    assert cli("design", path, *RULES, "-o", out)[0] == 0
    old, new = support.tables(path), support.tables(out)
    assert [new[key] for key in ("bridge", "loads", "spans")] == [
        old[key] for key in ("bridge", "loads", "spans")
    ]
    assert cli("check", out, *RULES)[0] == 0


def test_a_batch_row_sets_one_side_or_a_list(cli, path, tmp_path):
    table, out = tmp_path / "rows.csv", tmp_path / "out.csv"
    table.write_text(
        "id,bridge.girder_spacing (ft),left overhang (ft)\n"
        "same,8;9;10,3\n"
        "wider,8;9;10,6\n"
        "short,8;9,3\n",
        encoding="utf-8",
    )
    cli("batch", table, "--template", path, *RULES, "-o", out)
    same, wider, short = csv.DictReader(out.read_text(encoding="utf-8-sig").splitlines())
    changed = CHANGES | {"bridge.overhang.left": "6 ft"}
    for row, changes in ((same, CHANGES), (wider, changed)):
        report = support.check(TYPE_IV, "lrfd-9", changes, ["bridge.roadway_width"])
        worst = report.governing()[row["governing_rule"]].ratio
        assert float(row["governing_ratio"]) == pytest.approx(worst, abs=1e-3)
    assert same["governing_ratio"] != wider["governing_ratio"]
    assert (short["verdict"], "girder_count" in short["message"]) == ("bad-input", True)


def test_the_schema_takes_lists_and_pairs_but_not_half_a_pair(cli, path):
    schema, tables = json.loads(cli("schema", "design")[1]), support.tables(path)
    jsonschema.validate(tables, schema)
    del tables["bridge"]["curbs"]["left"]
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(tables, schema)
