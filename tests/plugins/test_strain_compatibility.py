"""Flexure by strain compatibility, against a separate calculation in kips and inches."""

import itertools
from types import SimpleNamespace

import pytest
from pytest import approx

from girdercheck.report.calculation import Calculation
from girdercheck.units.table import KSI
from support import check, finding, ruleset, value

RULESET = """
format = 1
name = "strain"
title = "lrfd-9 with strain compatibility"
version = "1"
extends = "lrfd-9"
methods.flexure = "strain-compatibility"
"""
ROWS = [(2.5, 14), (4.5, 14), (6.5, 12), (8.5, 4)]  # Height and count, as in the Tx34 example
TX34_TOP = [(0, 36), (3.5, 36), (5.5, 11), (7.5, 7), (19.5, 7)]  # Depth and width
FPE = 162


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    path = tmp_path_factory.mktemp("rules") / "strain.toml"
    path.write_text(RULESET, encoding="utf-8")
    return str(path)


def girder(rules, width, deck, haunch=0, bars=0):
    """A Tx34 of 8 ksi concrete with 44 strands of 0.6 in, under a 4 ksi deck."""
    layer = {"area": f"{bars} in2", "height": "11 in", "fy": "60 ksi", "development_length": "2 ft"}
    changes = {
        "bridge.girder_spacing": f"{width} in",
        "bridge.roadway_width": f"{4 * width + 48} in",
        "deck.thickness": f"{deck} in",
        "deck.haunch": f"{haunch} in",
        "girders.INT.fc": "8 ksi",
        "girders.INT.strands.diameter": "0.6 in",
        "girders.INT.bars": [layer] if bars else [],
        "girders.INT.given.loss.total": f"{202.5 - FPE} ksi",
    }
    return check("tx34", rules, changes)


def strand_stress(strain):
    """The power formula for Grade 270 low-relaxation strand, in its form with ksi constants."""
    return min(strain * (887 + 27613 / (1 + (112.4 * strain) ** 7.36) ** (1 / 7.36)), 270)


def trapezoids(corners, reach, stress):
    """The force and depth of each part of a shape that lies above the block's edge."""
    for (top, upper), (bottom, lower) in itertools.pairwise(corners):
        if (height := min(bottom, reach) - top) > 0:
            cut = upper + (lower - upper) * height / (bottom - top)
            centroid = top + height * (upper + 2 * cut) / (3 * (upper + cut))
            yield stress * height * (upper + cut) / 2, centroid


def worked(width, deck, haunch=0, bars=0):
    """The neutral axis in inches and Mn in kip ft, found by lowering the axis until it balances."""
    top = deck + haunch
    slab = [(0, width), (deck, width), (deck, 36), (top, 36)]
    flange = [(top + depth, wide) for depth, wide in TX34_TOP]
    for c in (hundredths / 100 for hundredths in range(100, 3000)):
        push = [*trapezoids(slab, 0.85 * c, 0.85 * 4), *trapezoids(flange, 0.65 * c, 0.85 * 8)]
        d = top + 34 - 11
        pull = [(bars * min(29000 * 0.003 * (d - c) / c, 60), d)]
        for height, count in ROWS:
            d = top + 34 - height
            pull.append((count * 0.217 * strand_stress(FPE / 28500 + 0.003 * (d - c) / c), d))
        if sum(force for force, _ in push) >= (tension := sum(force for force, _ in pull)):
            centre = sum(force * d for force, d in push) / sum(force for force, _ in push)
            return c, (sum(force * d for force, d in pull) - tension * centre) / 12
    raise AssertionError("no balance")


@pytest.mark.parametrize(
    "shape",
    [(120, 9), (102, 6.5, 3), (72, 6), (48, 5), (72, 6, 0, 4)],
    ids=["in the deck", "in the haunch", "in the flange", "in the web", "with bars short of yield"],
)
def test_resistance_agrees_with_a_worked_calculation(rules, shape):
    c, moment = worked(*shape)
    report = girder(rules, *shape)
    assert value(report, "flexure.neutral_axis", "in", at=0.5) == approx(c, abs=0.03)
    assert value(report, "flexure.nominal", "kip*ft", at=0.5) == approx(moment, rel=1e-3)


def test_the_flexure_rule_is_held_to_that_resistance(rules):
    # Phi is 1, as the lowest strands are strained by more than 0.005.
    c, moment = worked(120, 9)
    assert 0.003 * (9 + 34 - 2.5 - c) / c > 0.005
    found = finding(girder(rules, 120, 9), "flexure")
    assert found.limit == approx(moment, rel=1e-3)


def test_a_strand_within_its_transfer_length_holds_only_what_bond_gives_it(rules):
    # At the bearing, 9 in of a 36 in transfer length are bonded. The block lies in the deck.
    tension = 44 * 0.217 * FPE * 9 / 36
    rise = 8 * 22 * (1 - 9 / (34.75 * 12)) / 44  # Eight strands are harped by 22 in at the end.
    height = sum(y * count for y, count in ROWS) / 44 + rise
    arm = 9 + 34 - height - tension / (0.85 * 4 * 120) / 2
    found = value(girder(rules, 120, 9), "flexure.nominal", "kip*ft", at=0)
    assert found == approx(tension * arm / 12, rel=1e-3)


def test_the_development_length_is_that_of_the_stress_that_the_strands_are_given(rules):
    # LRFD 5.9.4.3.2: 1.6 (fps - 2/3 fpe) db, with fps the strands' mean stress at midspan.
    c, _ = worked(72, 6)
    fps = sum(n * strand_stress(FPE / 28500 + 0.003 * (40 - y - c) / c) for y, n in ROWS) / 44
    found = value(girder(rules, 72, 6), "prestress.development_length", "in")
    assert found >= 0.99 * 1.6 * (fps - 2 / 3 * FPE) * 0.6


@pytest.mark.parametrize("shape", [(102, 6.5, 3), (72, 6), (48, 5), (72, 6, 0, 4)])
def test_lrfd_9_turns_to_strain_compatibility_where_the_block_leaves_the_deck(shape):
    report = girder("lrfd-9", *shape)
    assert value(report, "flexure.nominal", "kip*ft", at=0.5) == approx(worked(*shape)[1], rel=1e-3)


def test_lrfd_9_keeps_the_formula_where_the_block_stays_in_the_deck():
    force, depth = 44 * 0.217 * 270, 43 - sum(y * count for y, count in ROWS) / 44
    c = force / (0.85 * 4 * 0.85 * 120 + 0.28 * force / depth)
    expected = force * (1 - 0.28 * c / depth) * (depth - 0.85 * c / 2) / 12
    assert value(girder("lrfd-9", 120, 9), "flexure.nominal", "kip*ft", 0.5) == approx(expected)


def test_a_report_shows_only_the_method_that_holds_at_a_station():
    calculation = Calculation(girder("lrfd-9", 72, 6))
    subject = calculation.bridge.girders[0]
    bearing = int(abs(subject.x).argmin())
    shown = {
        station: {step.clause for entry in entries[-1:] for step in entry.steps}
        for station in (bearing, subject.midspan)
        for entries in [calculation.of_quantity(subject, "flexure.nominal", station)]
    }
    assert shown == {bearing: {"LRFD 5.6.3.2.2"}, subject.midspan: {"Strain compatibility"}}


@pytest.mark.parametrize("strain", [0.008, 0.01, 0.015, 0.03])
def test_grade_300_is_given_no_more_than_its_own_curve(strain):
    strands = SimpleNamespace(fpu=300 * KSI, fpy=270 * KSI)
    curve = ruleset("lrfd-9").methods["flexure"].plugin.strand_curve.of(strands)
    published = strain * (263 + 33811 / (1 + (120.4 * strain) ** 5.347) ** (1 / 5.347))
    assert 0.85 < curve.stress(strain, 28500 * KSI, strands) / KSI / published <= 1
