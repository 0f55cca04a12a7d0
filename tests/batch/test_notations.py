"""Strands, stirrups and spans in one cell, against the design file that states the same."""

import csv

import attrs
import openpyxl
import pytest

import support
from girdercheck.batch.inputs import Inputs
from girdercheck.batch.tables import Options
from girdercheck.errors import InputError

TEMPLATE = "inventory-rating/template"
G = "girders.G"
SPAN = {"interior": "G", "exterior": "G"}


@pytest.fixture
def row(tmp_path):
    def read(cells, template=None, delimiter=",", name="bridges.csv"):
        base, path = tmp_path / "base.toml", tmp_path / name
        base.write_text(support.toml_text(template or support.tables(TEMPLATE)), encoding="utf-8")
        lines = [["id", *cells], ["A", *cells.values()]]
        if name.endswith(".xlsx"):
            book = openpyxl.Workbook()
            for line in lines:
                book.active.append(line)
            book.save(path)
        else:
            with path.open("w", encoding="utf-8", newline="") as file:
                csv.writer(file, delimiter=delimiter).writerows(lines)
        (item,) = Inputs([path], Options(template=base))
        return item

    return read


def read(item):
    return item.design(support.ruleset("lrfd-9"))


def values(design):
    return attrs.asdict(design, filter=lambda field, _: field.name != "origin")


def stated(changes, remove=()):
    return values(support.design(TEMPLATE, {"name": "A"} | changes, remove))


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        (
            "strands (in)",
            "12@2 debond #2 #11 for 6 ft debond #4 #9 for 3 ft; 10@4.5 harp 2 to 48 lost #1",
        ),
        (
            "Strand pattern",
            "12 at 2\" (debonded #2, #11 for 6'-0\", debonded #4,#9 for 3')\n"
            "10 @ 4 1/2 in (Draped 2 to 4 ft, lost #1);",
        ),
        (
            "girders.g.strands [mm]",
            "12@50.8 debond #2 #11 for 72 in debond #4 #9 for 3 ft;10@4½ in lost #1 harp 2 to 48in",
        ),
    ],
)
def test_strands(row, heading, cell):
    sleeves = [{"strands": [2, 11], "length": "6 ft"}, {"strands": [4, 9], "length": "3 ft"}]
    rows = [
        {"count": 12, "height": "2 in", "debonded": sleeves},
        {"count": 10, "height": "4.5 in", "harped": 2, "end_height": "48 in", "lost": [1]},
    ]
    found = read(row({heading: cell})).girders["G"].strands.rows
    wanted = support.design(TEMPLATE, {f"{G}.strands.rows": rows}).girders["G"].strands.rows
    assert numbers(map(attrs.asdict, found)) == pytest.approx(numbers(map(attrs.asdict, wanted)))


def numbers(tree):
    if tree is None or isinstance(tree, int | float):
        return [tree]
    return [
        n for each in (tree.values() if isinstance(tree, dict) else tree) for n in numbers(each)
    ]


@pytest.mark.parametrize(
    ("cell", "into_deck"),
    [
        ("2 legs #5 @ 3 to 2 ft; 2 legs #4 @ 6 to 10 ft; @ 12; into deck", True),
        ("Not into deck; 2-#5 at 3 to 2'; 2#4@6\" to 10 ft; 2 x #4 @ 12 in", False),
        ("0.62 in2 @ 3 to 2 ft; 0.40 in² @ 6 to 10 ft; @12", "none"),
    ],
)
def test_stirrups_keep_the_bars_of_the_zone_before_but_not_the_templates_ties(row, cell, into_deck):
    zones = [
        {"spacing": "3 in", "to": "2 ft"},
        {"spacing": "6 in", "to": "10 ft", "area": "0.40 in2"},
        {"spacing": "12 in", "area": "0.40 in2"},
    ]
    table = {"area": "0.62 in2", "fy": "40 ksi", "zones": zones, "into_deck": into_deck}
    found = read(row({"stirrup grade": "Gr. 40", "stirrups (in)": cell}))
    assert values(found) == stated({f"{G}.stirrups": table})


def test_unknown_stirrups_are_not_the_templates(row):
    found = read(row({"stirrups": "Unknown", "stirrup grade": "40"}))
    assert values(found) == stated({}, [f"{G}.stirrups"])


@pytest.mark.parametrize(
    ("cell", "feet", "options"),
    [
        ("60; 2@80; 70 ft", [60, 80, 80, 70], {}),
        ("2 x 60.5", [60.5, 60.5], {}),
        ("60,5; 80", [60.5, 80], {"delimiter": ";"}),
        (72.125, [72.125], {"name": "bridges.xlsx"}),
    ],
)
def test_spans_are_copies_of_the_templates(row, cell, feet, options):
    spans = [{"length": f"{length} ft", **SPAN} for length in feet]
    found = read(row({"spans (ft)": cell}, **options))
    assert values(found) == stated({"spans": spans})


@pytest.mark.parametrize(
    ("spans", "continuity", "piers"), [("3@90", "", 1), ("3@90", "simple", 0), ("90", "none", 0)]
)
def test_the_templates_piers_go_only_between_joined_girders(row, spans, continuity, piers):
    template = support.tables("continuous", remove=["deck.bars.3", "deck.bars.2"])
    assert len(read(row({"spans (ft)": spans, "continuity": continuity}, template)).piers) == piers


def test_plain_names_for_an_old_bridge(row):
    cells = {
        "strand diameter (in)": "7/16",
        "strand grade": "Grade 250",
        "strand type": "Stress Relieved",
        "harp point (ft)": "30",
        "rating method": "lfr",
        "present wearing surface (psf)": "35",
        "design load": "HS 20-44",
        "continuity": "Simple",
    }
    changes = {
        f"{G}.strands.diameter": "7/16 in",
        f"{G}.strands.fpu": "250 ksi",
        f"{G}.strands.type": "stress-relieved",
        f"{G}.strands.harp_point": "30 ft",
        "rating": {"method": "lfr", "wearing_surface": "35 psf", "design_load": "HS20"},
    }
    assert values(read(row(cells))) == stated(changes)


@pytest.mark.parametrize(
    ("heading", "cell", "said"),
    [
        ("strands (in)", "24", "': '24' is not a row of strands. Write each row as in 12@2 in"),
        ("strands", "12@2", "': '2' has no unit. Put one in the heading"),
        ("strands (in)", "12@2, 10@4", "with semicolons between rows"),
        ("strands (in)", "12@2 debond 2 for 6 ft", "as in debond #2 #11 for 6 ft"),
        ("strands (in)", "12@2 debond #2 #11 for 12", "'12' has no unit of length"),
        ("strands (in)", "12@2 harp 2 to 40 harp 2 to 42", "Say once in a row"),
        ("strands (in)", "12@2; 4@4 harp 6 to 40", "', strand row 2, harped: is more than"),
        ("strands (in)", "12@2 debond #13 for 6 ft", "', strand row 1, debonded: names a strand"),
        ("stirrups (in)", "#4 @ 12", "Give the legs and a bar size"),
        ("stirrups (in)", "2 legs #10 @ 12", "a bar size from #2 to #8"),
        ("stirrups (in)", "0.4 @ 12", "or the area of all legs"),
        ("stirrups (in)", "@ 12", "does not give the bars"),
        ("stirrups (in)", "2#4 @ 6 to 10; @ 12", "'10' has no unit of length"),
        ("stirrups (in)", "2#4 @ 6 to 10 ft", "the last, which runs to midspan"),
        ("stirrups (in)", "2#4 @ 6; @ 12", "needs an end for each zone"),
        ("stirrups (in)", "#NAME?", "holds the spreadsheet error"),
        ("spans (ft)", "60,80", "Put semicolons between the parts"),
        ("spans (ft)", "60 + 80", "Write it as in 60 ft; 80 ft; 60 ft"),
        ("spans (ft)", "60; 80; 6", "', span 3, length: '6 ft' is outside"),
        ("spans (ft)", "101@60", "1 to 100 spans"),
        ("spans (ft)", "", "': is blank"),
        ("span (ft)", "60; 80", "Head the column spans"),
    ],
)
def test_a_bad_cell_is_placed_and_mended(row, heading, cell, said):
    with pytest.raises(InputError) as caught:
        read(row({heading: cell}))
    assert f"bridges.csv: row 2, column '{heading}'" in str(caught.value)
    assert said in str(caught.value)


@pytest.mark.parametrize(
    ("headings", "changes", "said"),
    [
        (["strands (ksi)"], {}, "a unit that does not suit it"),
        (["spans", "span"], {}, "as 'spans' does"),
        (["strands", "girders.*.strands.rows.1.count"], {}, "a part of what 'strands' does"),
        (["strand grade"], {f"{G}.strands.area": "0.153 in2"}, "template's girders.G.strands.area"),
        (["strand type"], {f"{G}.strands.initial_stress": 0.75}, "strands.initial_stress"),
        (["stirrups"], {f"{G}.stirrups": "none"}, "Add a column headed stirrup grade"),
        (
            ["spans"],
            {"spans": [{"length": "80 ft", **SPAN}, {"length": "80 ft", "interior": "G"}]},
            "differ in more than length",
        ),
    ],
)
def test_a_column_that_does_not_suit_the_template_stops_the_run(row, headings, changes, said):
    with pytest.raises(InputError, match="row 1, column") as caught:
        row(dict.fromkeys(headings, "1"), support.tables(TEMPLATE, changes))
    assert said in str(caught.value)


STEEL = {"strands (in)": "12@2", "stirrups (in)": "2#4@12"}


def inherited(what, *parts):
    return [f"the template's {part}, though the row changes the {what}" for part in parts]


@pytest.mark.parametrize(
    ("cells", "notes"),
    [
        ({"span (m)": "24.384", "section": "aashto-iv", "spacing (ft)": "9"}, []),
        ({"spans (ft)": "3@80"}, []),
        ({"span (ft)": "70"}, inherited("span", "strands", "stirrups")),
        ({"section": "AASHTO V", "strands": ""}, inherited("section", "strands", "stirrups")),
        (
            {"span (ft)": "70", "section": "AASHTO V", "stirrups": "unknown"},
            inherited("span and the section", "strands"),
        ),
        ({"span (ft)": "70", "section": "AASHTO V"} | STEEL, []),
        ({"spans (ft)": "2@70", "continuity": "live load"} | STEEL, inherited("span", "deck bars")),
        ({"spans (ft)": "70; 90"} | STEEL, ["one strand pattern for spans of different lengths"]),
    ],
)
def test_a_row_says_what_steel_it_borrows(row, cells, notes):
    item = row(cells)
    assert item.borrowed(read(item), support.ruleset("lrfd-9")) == notes
