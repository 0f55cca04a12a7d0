"""A deck that reaches past its bearings, against brute force and statics in kips and feet."""

import numpy as np
import pytest
from pytest import approx

import girdercheck
import support
from support import TYPE_IV, Line, on_line

BARS = {"area": "0.44 in2", "spacing": "6 in", "depth": "3.5 in", "fy": "60 ksi"}
BARS |= {"development_length": "18 in"}


def overhung(reach=10, **more):
    return {
        "spans.1.cantilever": {"start": f"{reach} ft", "end": "0 ft"},
        "girders.G1.end_distance": {"start": f"{reach} ft", "end": "1 ft"},
    } | more


def two_spans(reach):
    other = support.tables(TYPE_IV)["girders"]["G1"]
    first = {"length": "80 ft", "interior": "G1"}
    changes = {"spans": [first, first | {"interior": "G2"}], "bridge.continuity": "live-load"}
    return changes | {"girders.G2": other} | overhung(reach)


def influence(x, places, reach, spans):
    """Moment and shear at x from a unit load at each place, from the first support's reaction."""
    t, u = places / 80, 2 - places / 80
    # The pier's moment for two equal spans, by the three-moment equation.
    pier = np.select([t < 0, t < 1], [-places / 4, -20 * t * (1 - t**2)], -20 * u * (1 - u**2))
    reaction = np.maximum(1 - t, 0) + pier / 80 * (spans == 2)
    moment = reaction * max(x, 0) - np.maximum(x - places, 0)
    on_deck = (places >= -reach - 1e-9) & (places <= 80 * spans)
    return moment * on_deck, (reaction * (x >= 0) - (places < x)) * on_deck


def brute_force(x, reach, spans):
    """HL-93 moved in steps of 0.02 ft, with only the axles that add."""
    places = np.arange(-100 * 50, 260 * 50) / 50
    vehicles = [([25, 25], [0, 4])]
    vehicles += [([8, 32, 32], [0, 14, 28 + extra]) for extra in np.arange(0, 16.1, 0.4)]
    extremes = []
    for line in influence(x, places, reach, spans):
        for sign in (1, -1):
            harm = np.maximum(sign * line, 0)
            axles = max(
                sum(p * np.roll(harm, way * round(50 * at)) for p, at in zip(*v, strict=True)).max()
                for v in vehicles
                for way in (1, -1)
            )
            extremes.append(sign * (1.33 * axles + 0.64 * harm.sum() / 50))
    return extremes


@pytest.mark.parametrize("spans", [1, 2])
@pytest.mark.parametrize("reach", [6, 16])
def test_the_envelope_against_brute_force(reach, spans):
    girder = Line(2, overhung(reach) if spans == 1 else two_spans(reach)).girder
    found, kip = girder["live.envelope"], 4448.2216
    for ft in (-reach / 2, 0, 4, 16, 40):
        at = girder.station(ft * 304.8)
        moments = np.array([found.moment_max[at], found.moment_min[at]]) / kip / 304.8
        shears = np.array([found.shear_max[at], found.shear_min[at]]) / kip
        expected = brute_force(round(girder.x[at] / 304.8, 9), reach, spans)
        assert moments == approx(expected[:2], rel=3e-3, abs=0.9), ft
        assert shears == approx(expected[2:], rel=3e-3, abs=0.05), ft


def test_the_weight_of_a_cantilever_bends_and_bears_on_its_support():
    line = Line(2, overhung())
    bare, barriers = 789 / 144 * 0.15 + 10 * 8.5 / 12 * 0.15, 2 * 0.45 / 5
    assert line("moment.dc1", "kip*ft", 0) == approx(-bare * 10**2 / 2)
    assert line("moment.dc2", "kip*ft", 40) == approx(barriers * (80**2 / 8 - 10**2 / 4))
    assert line("reaction.dc", "kip", 0) == approx((bare + barriers) * 90**2 / 2 / 80, rel=2e-4)


def test_the_tip_deflects_under_one_heavy_axle():
    line = Line(2, overhung())
    stiffness = line("concrete.modulus", "ksi") * line("composite.inertia", "in4")
    # Three lanes at 0.85, over five girders: P a^2 (L + a) / 3 EI.
    expected = 0.51 * 1.33 * 32 * 120**2 * (960 + 120) / (3 * stiffness)
    assert line.girder["deflection.live_tips"] == {0: approx(expected * 25.4)}


@pytest.mark.parametrize(
    ("bars", "status"), [(None, "not-checked"), ("0.05 in2", "fail"), ("0.44 in2", "pass")]
)
def test_deck_bars_must_carry_the_moment_over_the_bearing(bars, status):
    changes = overhung() | ({"deck.bars": [BARS | {"area": bars}]} if bars else {})
    changes["girders.G1.strands.rows.4.height"] = "8 in"
    report = support.check(TYPE_IV, "lrfd-9", changes, ["girders.G1.bars"])
    assert on_line(report, "negative-flexure", 2).status == status


def test_a_sound_cantilever_is_compliant_and_can_be_rated():
    changes = overhung(6) | {"deck.bars": [BARS]}
    changes["girders.G1.strands.rows.4.count"] = 4  # against top tension over the bearing
    design, rules = support.design(TYPE_IV, changes), support.ruleset("lrfd-9")
    for report in (girdercheck.check(design, rules), girdercheck.rate(design, rules)):
        troubles = [f.message for f in report.findings if f.status in ("fail", "error")]
        assert (report.verdict, troubles) == ("compliant", [])


def test_a_short_cantilever_keeps_a_flange_where_the_edition_limits_it():
    line = Line(2, overhung(1) | {"deck.bars": [BARS]}, rules="lrfd-2")
    assert line("negative.width", "ft", 0) == approx((1 + 0.15 * 80) / 4)
