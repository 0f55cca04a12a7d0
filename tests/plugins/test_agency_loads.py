"""An agency's own loads and combinations, and the quantities that its rules bound.

The girder is the Type IV example: 789 in2, at 10 ft on an 80 ft span, with Sb = 10 543 in3 and
St = 8908 in3.
"""

import math

import pytest
from pytest import approx

import girdercheck
import support
from support import TYPE_IV, Line, finding

PERMIT = """
[vehicles.permit]
axles = ["150 kip", "150 kip"]
spacings = ["8 ft"]
[parameters.combinations]
citation = "C 1"
also."Strength II" = { vehicles = ["permit"], impact = "25 %", live = 1.35 }
"""
PLACEMENT = """
[rules.deck-placement-compression]
citation = "C 1"
coefficient = 0.6
[rules.deck-placement-tension]
citation = "C 1"
coefficient = "0.19 sqrt(ksi)"
"""


@pytest.fixture
def load(tmp_path):
    return lambda text: girdercheck.load_ruleset(support.child(tmp_path, text))


def live_load(line):
    return f'[parameters.live_load]\ncitation = "C 1"\n{line}\n'


@pytest.mark.parametrize(("example", "line"), [(TYPE_IV, 2), ("continuous", 2)])
def test_the_multiplier_scales_strength_and_service_alone(load, example, line):
    own = Line(line, rules=load(live_load("multiplier = 1.2")), example=example).girder
    usual = Line(line, example=example).girder.at_stations(own.x)
    for name in (
        "moment.live",
        "moment.live_min",
        "shear.live",
        "shear.live_min",
        "stress.live_bottom",
    ):
        assert own[name] == approx(1.2 * usual[name])
    for name in ("deflection.live", "moment.fatigue", "distribution.moment"):
        assert own[name] == approx(usual[name])


def test_the_multiplier_leaves_the_pedestrians_as_they_are(load):
    walk = {"side": "left", "width": "5 ft", "weight": "0.5 klf", "mountable": False}
    stated = {"loads.sidewalks": [walk], "bridge.curbs": {"left": "6 ft", "right": "1.5 ft"}}
    own = Line(2, stated, ["bridge.roadway_width"], rules=load(live_load("multiplier = 1.2")))
    trucks = own("distribution.moment") * own("moment.live_per_lane", "kip*ft", 40)
    assert own("moment.live", "kip*ft", 40) == approx(1.2 * trucks + 0.075 * 5 / 2.5 * 80**2 / 8)


def test_a_rating_takes_neither_the_multiplier_nor_other_combinations(load):
    design = support.design(TYPE_IV)
    own, usual = (
        girdercheck.rate(design, ruleset, quantities=False).findings
        for ruleset in (load(live_load("multiplier = 1.2") + PERMIT), support.ruleset("lrfd-9"))
    )
    assert own == usual


def test_strength_ii_under_a_permit_truck(load):
    line = Line(2, rules=load(PERMIT))

    def dead(effect, unit, x):
        dc1, dc2, dw = (line(f"{effect}.{name}", unit, x) for name in ("dc1", "dc2", "dw"))
        return 1.25 * (dc1 + dc2) + 1.5 * dw

    # With one axle at midspan, 150 (20 + 16); and at a tenth point, 150 (0.9 + 0.8).
    moment = dead("moment", "kip*ft", 40) + 1.35 * 1.25 * 5400 * line("distribution.moment")
    shear = dead("shear", "kip", 8) + 1.35 * 1.25 * 255 * line("distribution.shear")
    assert line("moment.strength", "kip*ft", 40) == approx(moment)
    assert [line("shear.strength", "kip", x) for x in (8, 72)] == approx([shear, shear])
    assert "Strength II is worse" in line.girder.note_on("moment.strength")
    report = support.check(TYPE_IV, load(PERMIT))
    assert [finding(report, id).status for id in ("flexure", "shear")] == ["fail", "fail"]


def test_strength_ii_reaches_negative_moment(load):
    own, usual = (Line(2, rules=r, example="continuous").girder for r in (load(PERMIT), "lrfd-9"))
    assert own["moment.strength_min"].min() < 1.1 * usual["moment.strength_min"].min()
    assert "Strength II is worse" in own.note_on("moment.strength_min")


@pytest.mark.parametrize(("live", "expected"), [(500, 7500), (714.2857, 7500), (800, 7650)])
def test_strength_iv_governs_where_dead_load_is_seven_times_the_live(load, live, expected):
    given = {"moment.dc1": 5000, "moment.dc2": 0, "moment.dw": 0, "moment.live": live}
    stated = {"girders.G1.given": {key: f"{moment} kip*ft" for key, moment in given.items()}}
    ruleset = load('[parameters.combinations]\nalso."Strength IV" = { dc_max = 1.5, live = 0 }')
    assert Line(2, stated, rules=ruleset)("moment.strength", "kip*ft", 40) == approx(expected)


def test_a_construction_load_adds_where_it_is_worse(load):
    ruleset = load(live_load('construction = "50 psf"') + PLACEMENT)
    line, moment = Line(2, rules=ruleset), 0.050 * 10 * 80**2 / 8
    assert line("moment.construction", "kip*ft", 40) == approx(moment)
    for face, modulus in (("top", 8908), ("bottom", -10543)):
        added = line(f"stress.construction_{face}", "ksi", 40) - line(
            f"stress.placement_{face}", "ksi", 40
        )
        assert added == approx(12 * moment / modulus, 2e-3)
    # 500 psf adds 5.4 ksi at the top and takes 4.6 ksi from the bottom.
    heavy = support.check(TYPE_IV, load(live_load('construction = "500 psf"') + PLACEMENT))
    light = support.check(TYPE_IV, ruleset)
    for id in ("deck-placement-compression", "deck-placement-tension"):
        assert (finding(light, id).status, finding(heavy, id).status) == ("pass", "fail")


@pytest.mark.parametrize(("line", "share"), [(1, 0.6), (2, 0.8 / 3)])
def test_the_fascia_girders_take_their_share_of_the_barriers(load, line, share):
    text = (
        '[methods]\nbarrier_sharing = "fascia"\n[parameters.barrier_sharing]\nexterior_share = 0.6'
    )
    stated = {"spans.1.exterior": "G1", "loads.barrier": "0.5 klf"}
    assert Line(line, stated, rules=load(text))("load.barrier", "kip/ft") == approx(0.5 * share)


def test_the_quantities_of_a_harped_girder():
    # The BT-72 has 38 strands of 0.217 in2 at 202.5 ksi. Six rise 60 in over 0.4 x 122 ft.
    line, each = Line(2, example="handling"), 0.217 * 202.5
    assert (line("strands.harped_count"), line("strands.straight_count")) == (6, 32)
    assert line("strands.bonded_force", "kip") == approx(38 * each)
    assert line("strands.hold_down_force", "kip") == approx(12 * each * 60 / math.hypot(60, 585.6))
    assert line("girder.weight", "kip") == approx(767 / 144 * 0.150 * 122, 2e-3)
    assert line("deck.effective_span", "in") == approx(96 - 42 + 18)


def test_debonded_strands_and_end_blocks_count():
    rows = [{"height": "2 in", "count": 10, "debonded": [{"strands": [3, 8], "length": "6 ft"}]}]
    blocks = {"weight": "0.5 klf", "length": "4 ft", "taper": "2 ft"}
    plain, line = (
        Line(2),
        Line(2, {"girders.G1.strands.rows": rows, "girders.G1.end_blocks": blocks}),
    )
    strands = line.girder.strands
    assert line("strands.bonded_force") == approx(8 * strands.area * strands.initial_stress)
    assert line("girder.weight", "kip") - plain("girder.weight", "kip") == approx(5)
