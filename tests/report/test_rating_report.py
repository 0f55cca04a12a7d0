"""A rating's summary to seal, its wording and its plots."""

import functools
import json
import re
import shutil
import subprocess
from html import unescape

import attrs
import pytest

import girdercheck
import support
from girdercheck.reporting import (
    Calculation,
    Figure,
    Table,
    document,
    outcome,
    rounded_down,
    to_text,
)
from girdercheck.results.saved import load_report
from girdercheck_plugins.reports import _rating_plots
from girdercheck_plugins.reports.calculations import Calculations
from girdercheck_plugins.reports.figures import Plots
from girdercheck_plugins.reports.inputs import Inputs
from girdercheck_plugins.reports.reactions import Reactions

NAME = "<b>Rig</b> #set [x] *y*"


def permit(name, axle):
    axles = ["20 kip", f"{axle} kip", f"{axle} kip"]
    return {"name": name, "type": "single-trip", "axles": axles, "spacings": ["12 ft", "5 ft"]}


def strike(each_side, rows):
    strands = [*range(1, each_side + 1), *range(15 - each_side, 15)]
    lost = [{"row": row, "strands": strands} for row in rows]
    return {"start": "30 ft", "end": "40 ft", "position": "interior", "lost": lost}


LFR = {"rating.method": "lfr", "rating.wearing_surface": "60 psf"}
CASES = {
    "open": (LFR, ()),
    "permit": (LFR | {"rating.permits": [permit(NAME, 70)]}, ()),
    "post": (LFR | {"rating.damage": [strike(5, (1, 2))]}, ()),
    "close": (
        LFR | {"rating.damage": [strike(6, (1, 2))], "rating.wearing_surface": "250 psf"},
        (),
    ),
    "incomplete": (LFR, ("girders.EXT.stirrups",)),
    "lrfr": ({"rating.wearing_surface": "60 psf"}, ()),
}


@functools.cache
def rate(case):
    design = support.design("tx34", *CASES[case])
    return girdercheck.rate(design, support.ruleset("lrfd-9"), quantities=False)


def brief(case, **summary):
    """Without the design, so that only the summary and the findings are written."""
    report = rate(case)
    return attrs.evolve(report, source=None, rating=attrs.evolve(report.rating, **summary))


def rows(report):
    blocks = document(report)[0].blocks
    (table,) = (b for b in blocks if isinstance(b, Table) and "RF" in b.head)
    return {r[0].text: dict(zip(table.head, (c.text for c in r), strict=True)) for r in table.cells}


def read(report, format):
    text = girdercheck.render(report, format)
    if format == "html":
        text = unescape(re.sub("<[^>]*>", " ", text))
    return " ".join(text.split())


def pages(report, folder):
    if not (program := shutil.which("pdftotext")):
        pytest.skip("pdftotext (poppler-utils) is not on PATH")
    (path := folder / "rating.pdf").write_bytes(girdercheck.render(report, "pdf"))
    text = subprocess.check_output([program, "-raw", "-enc", "UTF-8", path, "-"], encoding="utf-8")
    return [" ".join(page.split()) for page in text.split("\f")]


@pytest.mark.parametrize("format", ["text", "markdown", "html"])
@pytest.mark.parametrize(
    ("case", "words"),
    [
        ("open", "NO POSTING REQUIRED"),
        ("lrfr", "NO POSTING REQUIRED"),
        ("permit", "NO POSTING REQUIRED; A PERMIT RATES UNDER 1"),
        ("post", "POSTING REQUIRED"),
        ("close", "CLOSE THE BRIDGE"),
        ("incomplete", "RATING INCOMPLETE"),
    ],
)
def test_a_rating_reads_in_a_raters_words(case, words, format):
    text = read(brief(case), format)
    assert outcome(rate(case)).text == words
    assert words in text
    assert re.findall(r"COMPLIANT|FAIL|\b[Rr]atio\b", text) == []
    assert text.index("Limit state") < text.index("B.LR.05") < text.index("Seal")


def test_a_design_load_under_1_is_explained_and_the_verdict_stands(cli, tmp_path):
    design, saved = tmp_path / "bridge.toml", tmp_path / "out.json"
    design.write_text(support.toml_text(support.tables("tx34", LFR)), encoding="utf-8")
    status, _, messages = cli("rate", design, "-r", "lrfd-9", "-o", saved)
    assert (status, json.loads(saved.read_bytes())["verdict"]) == (1, "non-compliant")
    assert messages.startswith("NO POSTING REQUIRED (")
    assert "HS20 inventory rates under 1, but posting follows" in read(brief("open"), "text")
    assert "posting follows" not in read(brief("post"), "text")
    assert 'value="NON-COMPLIANT (' in girdercheck.render(rate("open"), "junit")


@pytest.mark.parametrize(
    ("value", "places", "text"),
    [(0.9999, 2, "0.99"), (1.15, 2, "1.15"), (0.29, 2, "0.29"), (22.99, 0, "22"), (0, 2, "0.00")],
)
def test_figures_are_rounded_down(value, places, text):
    assert rounded_down(value, places) == text


def test_a_row_gives_the_factor_the_posting_and_what_governs():
    report = brief("post")
    found = rows(report)
    assert list(found)[:3] == ["HS20 inventory", "HS20 operating", "Type 3"]
    for each in report.rating.vehicles:
        row = found[each.name]
        assert 0 <= each.factor + 1e-9 - float(row["RF"]) < 0.01
        assert 0 <= each.tons + 1e-9 - float(row["Tons"]) < 0.1
        assert (row["Span"], row["Line"], row["Limit state"]) == ("1", "interior", each.limit_state)
        if each.level == "legal":
            assert f"{each.name} at {row['Posting']}" in report.rating.statement
    assert [found["Type 3"][key] for key in ("Weight", "LF", "DF")] == ["25.00", "1.30", "0.773"]
    limits = report.rating.emergency_limits
    assert f"limits: single axle {limits['single axle']} tons, tandem" in read(report, "text")


def test_no_load_is_shown_for_a_truck_that_may_not_cross():
    (truck,) = (v for v in rate("post").rating.vehicles if v.name == "Type 3")
    light = attrs.evolve(truck, posting=0.0)
    barred = brief("post", vehicles=(light,), statement="Post Type 3 barred.")
    assert rows(barred)["Type 3"]["Posting"] == "barred"
    assert {row["Posting"] for row in rows(brief("close")).values()} == {"-", "closed"}
    assert rows(brief("permit"))[f"Permit truck {NAME}"]["Posting"] == "refused"


def test_an_incomplete_factor_reads_as_an_upper_bound():
    report = brief("incomplete")
    for row in rows(report).values():
        assert (row["RF"][:8], row["Tons"]) == ("at most ", "-")
        assert row["Posting"] in ("-", "unknown")
    summary, _, rest = to_text(report).partition("=" * 80)
    assert "Left out It leaves out shear." in summary
    assert "limits: not determined" in summary
    assert re.search(r"Type 3 .* <=\d\.\d\d", summary)
    assert re.search(r"INCOMPLETE +Type 3 +at most \d\.\d\d", rest)


def test_a_gap_or_a_short_legal_load_shows_in_the_outcome():
    partly = outcome(brief("open", left_out=("It leaves out concrete tension.",)))
    assert (partly.text, partly.tone) == ("NO POSTING REQUIRED; PARTLY RATED", "warn")
    short = outcome(brief("post", outcome="incomplete"))
    assert (short.text, short.tone) == ("RATING INCOMPLETE; A LEGAL LOAD RATES UNDER 1", "bad")


def test_the_text_keeps_to_80_ascii_columns():
    vehicles = [
        attrs.evolve(v, name="long " * 30, complete=False, lines=tuple(range(1, 20, 2)))
        for v in rate("lrfr").rating.vehicles
    ]
    for report in (*map(brief, CASES), brief("lrfr", vehicles=tuple(vehicles))):
        lines = to_text(report).splitlines()
        assert [line for line in lines if len(line) > 80 or not line.isascii()] == []


def test_names_stay_text(tmp_path):
    report = brief("permit")
    assert "<b>Rig" not in girdercheck.render(report, "html") + read(report, "markdown")
    for text in (read(report, "html"), read(report, "text"), pages(report, tmp_path)[0]):
        assert f"Permit truck {NAME}" in text


@pytest.mark.parametrize(("permits", "seal_on"), [(5, 0), (50, 1)])
def test_the_summary_is_one_page_or_runs_on_to_its_seals(permits, seal_on, tmp_path):
    rating, truck = rate("post").rating, rate("permit").rating.vehicles
    (truck,) = (each for each in truck if each.level == "permit")
    more = [attrs.evolve(truck, name=f"Permit truck Number {n}.") for n in range(permits)]
    assumed = {f"More {n}": "A line of ordinary length about the bridge. " * 2 for n in range(4)}
    report = brief(
        "post", vehicles=(*rating.vehicles, *more), assumptions={**rating.assumptions, **assumed}
    )
    found = pages(report, tmp_path)
    assert [n for n, page in enumerate(found) if "Rater: signature and date" in page] == [seal_on]
    assert "Contents" in found[seal_on + 1]
    assert [v.name for v in more if v.name not in " ".join(found[: seal_on + 1])] == []
    assert all("POSTING REQUIRED" in page for page in found[:-1])


@pytest.mark.parametrize("format", ["text", "html"])
def test_results_saved_without_a_summary_still_open(format, tmp_path):
    saved = json.loads(rate("lrfr").to_json())
    del saved["rating"], saved["snbi"]
    (path := tmp_path / "old.json").write_text(json.dumps(saved), encoding="utf-8")
    text = read(load_report(path), format)
    least = rounded_down(min(each.factor for each in rate("lrfr").rating.vehicles))
    assert "A RATING FACTOR IS UNDER 1" in text
    assert f"HL-93 inventory {least} UNDER 1" in text
    assert re.findall("COMPLIANT|POSTING REQUIRED", text) == []


@pytest.fixture(scope="module")
def calculation():
    return Calculation(rate("open"))


def test_plots_are_few_and_near_a_factor_of_1(calculation, monkeypatch):
    drawn = []
    monkeypatch.setattr(_rating_plots, "svg", lambda figure: drawn.append(figure.axes[0]) or "")
    captions = [b.caption for b in Plots().blocks(calculation) if isinstance(b, Figure)]
    names = [caption.partition(" rates")[0] for caption in captions]
    assert names == ["HS20 inventory", "HS20 operating", "NRL", "EV3", "NRL"]
    assert all(axes.get_ylim()[0] == 0 and 1 < axes.get_ylim()[1] < 6 for axes in drawn)
    (least,) = (v for v in calculation.report.rating.vehicles if v.level == "inventory")
    legend = [text.get_text() for text in drawn[0].get_legend().get_texts()]
    assert (legend[0], legend[-1]) == (f"concrete tension, {rounded_down(least.factor)}", "RF = 1")
    (ring,) = (line for line in drawn[0].lines if line.get_marker() == "o")
    assert tuple(ring.get_xydata()[0]) == pytest.approx((least.x, least.factor))


def test_only_a_rating_of_the_design_live_load_lists_it(calculation):
    def written(calculation):
        return repr([*Inputs().blocks(calculation), *Reactions().blocks(calculation)])

    lfr, lrfr = written(calculation), written(Calculation(rate("lrfr")))
    design = ["HL-93", "combinations.live", "LL + IM"]
    assert [words for words in design if words in lfr] == []
    assert [words for words in design if words in lrfr] == design
    assert "hs20-truck" in lfr
    assert "HL-93" not in to_text(calculation.report)


def test_the_calculations_give_no_ratio_and_no_unused_load_factor(calculation):
    text = " ".join(getattr(block, "text", "") for block in Calculations().blocks(calculation))
    assert "UNDER 1. The rating factor for concrete tension" in text
    assert re.findall(r"FAIL|Ratio \d|live_factor", text) == []
