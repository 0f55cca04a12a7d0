"""``batch`` on an inventory: ratings, permits and the user's own columns."""

import csv
import datetime
import json
import math
import os
from pathlib import Path

import openpyxl
import pytest

import support
from girdercheck.batch import outputs
from girdercheck.errors import refusal

FOLDER = support.EXAMPLES / "inventory-rating"
TEMPLATE = "inventory-rating/template"
BATCH = ("batch", "bridges.csv", "-r", "lrfd-9", "-t", FOLDER / "template.toml")
TRUCK = (
    'name = "{}"\ntype = "single-trip"\naxles = ["{kip} kip", "{kip} kip"]\nspacings = ["9 ft"]\n'
)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def write(name, text):
    Path(name).write_text(text, encoding="utf-8")


def table(name="out.csv"):
    with Path(name).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def jsonl(name="out.jsonl"):
    return [json.loads(line) for line in Path(name).read_text(encoding="utf-8").splitlines()]


def test_the_example_is_rated_as_its_design_files_would_be(cli):
    inputs = (FOLDER / "bridges.csv", "-t", FOLDER / "template.toml", "-r", "lrfd-9", "--rate")
    keep = ("--keep", "route", "--keep", "year built")
    status, said, _ = cli("batch", *inputs, *keep, "-o", "out.csv", "-o", "out.jsonl")
    rows = {row["id"]: row for row in table()}
    outcomes = [row["outcome"] for row in rows.values()]
    assert (status, len(rows), outcomes.count("incomplete")) == (1, 20, 1)
    counts = (f"{outcomes.count(o)} {o}" for o in ("no posting", "post", "close", "incomplete"))
    assert f"Ratings  {', '.join(counts)}\n" in said
    assert {row["B.LR.04"] for row in rows.values()} == {"LFR", "LRFR"}
    unknown = rows["B-20"]
    assert unknown["B.LR.05"] == unknown["rating-type-3 tons"] == unknown["B.EP.02 3"] == ""
    assert "B.LR.05" in unknown["snbi_reasons"]
    assert "stirrups" in unknown["snbi_reasons"]

    strands = {"diameter": "0.4375 in", "fpu": "250 ksi", "type": "stress-relieved"}
    strands["rows"] = [
        {"count": 8, "height": "2 in", "lost": [1, 8]},
        {"count": 4, "height": "4 in", "harped": 2, "end_height": "30 in"},
    ]
    zones = [{"spacing": "9 in", "to": "6 ft"}, {"spacing": "12 in"}]
    girder = {"section": "AASHTO II", "fc": "5 ksi", "fci": "4 ksi"}
    girder["stirrups"] = {"area": "0.22 in2", "fy": "40 ksi", "into_deck": True, "zones": zones}
    changes = {
        "spans.1.length": "50 ft",
        "bridge.girder_count": 4,
        "bridge.roadway_width": "27 ft",
        "deck.thickness": "7 in",
        "rating": {
            "method": "lfr",
            "design_load": "H15",
            "wearing_surface": "75 psf",
            "condition": "poor",
        },
        **{f"girders.G.{key}": value for key, value in girder.items()},
        **{f"girders.G.strands.{key}": value for key, value in strands.items()},
    }
    write("b07.toml", support.toml_text(support.tables(TEMPLATE, changes)))
    report = json.loads(cli("rate", "b07.toml", "-r", "lrfd-9", "-f", "json")[1])
    row, rating = rows["B-07"], report["rating"]
    assert jsonl()[6]["snbi"] == report["snbi"]
    assert (row["statement"], row["B.LR.01"]) == (rating["statement"], "H15")
    assert (float(row["B.LR.06"]), row["rating-hl93-inventory tons"]) == (
        report["snbi"]["B.LR.06"],
        "",
    )
    truck = next(each for each in rating["vehicles"] if each["rule"] == "rating-type-3")
    assert float(row["rating-type-3 tons"]) == math.floor(250 * truck["factor"]) / 10  # 25 tons
    assert row["rating-type-3 posting"] == row["B.EP.04 3"] == str(int(truck["posting"]))
    assert row["emergency gross tons"] == str(rating["emergency_limits"]["gross"])
    assert row["B.EP.03 EV3"] == "A; D; G"


def test_the_scope_and_the_summary_tell_of_the_templates_strands(cli):
    write("bridges.csv", "id,span (ft),fc (ksi)\nA,80,\nB,70,\n")
    said = " ".join(cli(*BATCH, "-o", "out.csv")[1].split())
    assert ["the template's strands" in row["scope"] for row in table()] == [False, True]
    assert "1 row changed the span or the section but kept the template's strands" in said
    assert "In 2 rows, a blank cell" in said


def test_kept_columns_are_text_in_every_format(cli):
    book = openpyxl.Workbook()
    book.active.append(["id", "Source", "span (ft)", "Inspected", "Long."])
    book.active.append(["A", "@SUM(1)", 2, datetime.date(2026, 5, 4), -97.5])
    book.save("in.xlsx")
    keep = [w for name in ("source", "span", "inspected", "long.") for w in ("--keep", name)]
    files = [w for end in ("csv", "jsonl", "xlsx") for w in ("-o", f"out.{end}")]
    status, _, told = cli("batch", "in.xlsx", *BATCH[2:], *keep, *files)
    assert status == 2
    assert "column 'span (ft)': '2 ft' is outside" in told
    kept = {"Source": "@SUM(1)", "span (ft)": "2", "Inspected": "2026-05-04", "Long.": "-97.5"}
    assert jsonl()[0]["kept"] == kept
    header, cells = openpyxl.load_workbook("out.xlsx")["Results"].values
    assert header[1:5] == ("kept Source", "span (ft)", "Inspected", "Long.")
    assert cells[1:5] == tuple(kept.values())
    assert list(table()[0].values())[1:5] == ["'@SUM(1)", "2", "2026-05-04", "-97.5"]


def test_a_column_to_keep_must_exist(cli):
    write("bridges.csv", "id,span (ft)\nA,80\n")
    status, _, told = cli(*BATCH, "--keep", "county", "-o", "out.csv")
    assert status == 2
    assert "no table has a column 'county'" in told


def test_a_permit_is_yes_only_from_a_complete_rating(cli):
    trucks = (TRUCK.format("Light", kip=20), TRUCK.format("Not light", kip=300))
    write("trucks.toml", "".join(f"[[rating.permits]]\n{truck}" for truck in trucks))
    write("bridges.csv", "id,stirrups\nA,\nB,unknown\nC,?\n")
    status, said, _ = cli(*BATCH, "--permit", "trucks.toml", "-o", "out.csv", "-j", 2)
    rows = table()
    assert [row["Light can cross"] for row in rows] == ["yes", "unknown", "unknown"]
    assert [row["Not light can cross"] for row in rows] == ["no", "no", "unknown"]
    assert status == 2
    assert "Can Light cross? 1 yes, 0 no, 2 unknown" in said
    assert rows[1]["Light permit factor"] == ""
    own = support.toml_text(support.tables(TEMPLATE)) + f"\n[[rating.permits]]\n{trucks[0]}"
    write("own.toml", own)
    rating = json.loads(cli("rate", "own.toml", "-r", "lrfd-9", "-f", "json")[1])["rating"]
    (factor,) = (each["factor"] for each in rating["vehicles"] if each["level"] == "permit")
    assert 0 <= factor - float(rows[0]["Light permit factor"]) < 0.001


@pytest.mark.parametrize(
    ("kip", "stirrups", "status"), [(20, "", 0), (20, "unknown", 3), (300, "", 1)]
)
def test_the_exit_status_follows_the_answers_and_not_the_verdict(cli, kip, stirrups, status):
    write("truck.toml", TRUCK.format("T", kip=kip))
    write("bridges.csv", f"id,span (ft),stirrups\nA,90,{stirrups}\n")
    assert cli(*BATCH, "--permit", "truck.toml", "-o", "out.csv")[0] == status
    assert table()[0]["verdict"] == "non-compliant"


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (TRUCK.replace("single-trip", "single"), "truck.toml: type: 'single' is not a type"),
        (TRUCK.replace(" kip", ""), "truck.toml: axles.1: '20' has no unit"),
        (TRUCK + 'only_for = "shear"', "truck.toml: only_for: would leave out an effect"),
        ("[rating]\nadtt = 5", "truck.toml: is not a file of permit trucks"),
    ],
)
def test_a_bad_permit_file_stops_the_run(cli, text, said):
    write("truck.toml", text.format("T", kip=20))
    write("bridges.csv", "id\nA\n")
    status, _, told = cli(*BATCH, "--permit", "truck.toml", "-o", "out.csv")
    assert (status, Path("out.csv").exists()) == (2, False)
    assert said.replace(":", "") in " ".join(told.replace(":", "").split())


def test_no_output_replaces_the_permit_file(cli):
    write("truck.toml", TRUCK.format("T", kip=20))
    write("bridges.csv", "id\nA\n")
    os.link("truck.toml", "out.csv")
    status, _, told = cli(*BATCH, "--permit", "truck.toml", "-o", "out.csv")
    assert status == 2
    assert "is also an input" in told


def test_a_resumed_run_needs_the_same_truck_and_keeps_its_columns(cli, monkeypatch):
    def full(path, *_):
        raise refusal(path, "", "cannot be written")

    write("truck.toml", TRUCK.format("T", kip=20))
    write("other.toml", TRUCK.format("T", kip=21))
    write("bridges.csv", "id,county\nA,Lewis\n")
    run = (*BATCH, "-o", "out.csv", "--resume")
    with monkeypatch.context() as patch:
        patch.setattr(outputs, "write", full)
        assert cli(*run, "--keep", "county", "--permit", "truck.toml")[0] == 2
    assert "permit changed" in cli(*run, "--keep", "county", "--permit", "other.toml")[2]
    assert "permit changed" in cli(*run, "--keep", "county", "--rate")[2]
    assert "kept columns changed" in cli(*run, "--ignore", "county", "--permit", "truck.toml")[2]
    assert "Resuming after 1 row" in cli(*run, "--keep", "county", "--permit", "truck.toml")[2]
    assert [(row["county"], row["T can cross"]) for row in table()] == [("Lewis", "yes")]
