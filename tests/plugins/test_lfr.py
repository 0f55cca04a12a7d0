"""Load factor rating, against worked calculations in kip, ft and ksi.

Most are on the interior girder of the Tx34 example: 78 ft, at 8.5 ft, under an 8 in deck.
"""

import math

import attrs
import pytest
from pytest import approx

import girdercheck
from support import child, design, finding, ruleset, tables, value

INVENTORY, OPERATING = "rating-hs20-inventory", "rating-hs20-operating"
STRANDS, STIRRUPS = "girders.INT.strands", "girders.INT.stirrups"
MIDSPAN = 78**2 / 8
GIRDER, SLAB, BARRIERS = 627 / 144 * 0.15, 8.5 * 8 / 12 * 0.15, 2 * 0.326 / 5
DEAD = (GIRDER + SLAB + BARRIERS) * MIDSPAN
LANES = 8.5 / 11
LIVE = LANES * (1 + 50 / 203) * (32 * 19.5 + 40 * 12.5)
HEIGHT = (14 * 2.5 + 14 * 4.5 + 12 * 6.5 + 4 * 8.5) / 44
OLD = {"area": "0.144 in2", "fpu": "250 ksi", "type": "stress-relieved"}
GRADE_250 = {f"{STRANDS}.{key}": item for key, item in OLD.items()}
PERMIT = {"name": "Crane", "axles": ["30 kip"] * 2, "spacings": ["10 ft"]}


def rate(rating=INVENTORY, set=None, remove=(), example="tx34", rules="lrfd-9", outer=False):
    """The report of one rating by LFR; on interior girders alone, unless ``outer``."""
    rules = (ruleset(rules) if isinstance(rules, str) else rules).rating_method("lfr")()
    only = attrs.evolve(rules, ratings=tuple(r for r in rules.ratings if r.id == rating))
    spans = range(1, len(tables(example)["spans"]) + 1)
    remove = [*remove, *(f"spans.{n}.exterior" for n in spans if not outer)]
    return girdercheck.rate(design(example, set, remove), only, "us")


def close(expected, rel=1e-3):
    return approx(expected, rel=rel)


def resistance(area=0.153, fpu=270, gamma=0.28):
    steel, depth = 44 * area, 42 - HEIGHT
    ratio = steel / (102 * depth)
    stress = fpu * (1 - gamma / 0.85 * ratio * fpu / 4)
    return steel * stress * depth * (1 - 0.588 * ratio * stress / 4) / 12


def losses(area=0.153, fpu=270, kept=0.69):
    """Shrinkage, shortening and creep. The girder's weight acts on the span of its bearings."""
    force, e = 44 * area * kept * fpu, 15.51 - HEIGHT
    fcir = force / 627 + force * e**2 / 88355 - GIRDER * MIDSPAN * 12 * e / 88355
    fcds = (SLAB * e / 88355 + BARRIERS * (28.23 - HEIGHT) / 272044) * MIDSPAN * 12
    return 17 - 0.15 * 60, 28000 / 4388 * fcir, 12 * fcir - 7 * fcds


@pytest.mark.parametrize(("level", "factor"), [("inventory", 2.17), ("operating", 1.3)])
def test_flexure(level, factor):
    report = rate(f"rating-hs20-{level}")
    expected = (resistance() - 1.3 * DEAD) / (factor * LIVE)
    assert value(report, f"rating.hs20_{level}.flexure", at=0.5) == close(expected)


def test_the_condition_and_the_traffic_play_no_part():
    poor = rate("rating-type-3", {"rating.condition": "poor", "rating.adtt": 9000})
    live = LANES * (1 + 50 / 203) * (17 * 19.5 + 17 * 17.5 + 16 * 12)
    expected = (resistance() - 1.3 * DEAD) / (1.3 * live)
    assert value(poor, "rating.type_3.flexure", at=0.5) == close(expected)


def test_losses_of_low_relaxation_strand():
    shrinkage, shortening, creep = losses()
    relaxation = 5 - 0.10 * shortening - 0.05 * (shrinkage + creep)
    total = shrinkage + shortening + creep + relaxation
    assert value(rate(), "prestress.stress_final", "ksi") == close(202.5 - total, 5e-3)


def test_grade_250_stress_relieved_strand():
    report = rate(set=GRADE_250)
    shrinkage, shortening, creep = losses(0.144, 250, 0.63)
    relaxation = 20 - 0.4 * shortening - 0.2 * (shrinkage + creep)
    total = shrinkage + shortening + creep + relaxation
    assert value(report, "prestress.stress_final", "ksi") == close(175 - total, 5e-3)
    expected = resistance(0.144, 250, 0.40)
    assert value(report, "flexure.resistance", "kip*ft", 0.5) == close(expected)


@pytest.mark.parametrize(
    ("rating", "state", "at", "expected"),
    [
        (INVENTORY, "service", 0.5, (6 * math.sqrt(6100) / 1000 + 3.442 - 2.531) / 1.348),
        (INVENTORY, "compression", 0.5, (0.4 * 6.1 - (2.896 - 0.645) / 2) / 0.276),
        (INVENTORY, "strand", 0.5, (0.8 * 243 - 146.92 - 7.03) / 6.88),
        (OPERATING, "strand", 0.5, (0.9 * 243 - 146.92 - 7.03) / 6.88),
        (INVENTORY, "shear", 0.3, (0.9 * (89.4 + 72.0) - 1.3 * 25.48) / (2.17 * 41.28)),
        (OPERATING, "shear", 0.3, (0.9 * (89.4 + 72.0) - 1.3 * 25.48) / (1.3 * 41.28)),
    ],
)
def test_stresses_and_shear_against_a_separate_calculation(rating, state, at, expected):
    name = f"rating.{rating.removeprefix('rating-').replace('-', '_')}.{state}"
    assert value(rate(rating), name, at=at) == close(expected, 0.015)


def test_the_concrete_is_rated_in_service_at_inventory_alone():
    assert "concrete tension" in finding(rate(), INVENTORY).message
    names = rate(OPERATING).girders[0].quantities
    assert not {"rating.hs20_operating.service", "rating.hs20_operating.compression"} & set(names)


def test_flexure_against_bentleys_example():
    # 38 strands of 0.153 in2, b = 102 in, d = 75.47 in and a 3.5 ksi deck.
    changes = {"girders.INT.section": "BT-72", "deck.fc": "3.5 ksi", "spans.1.length": "120 ft"}
    rows = {2: 12, 4: 12, 6: 8, 8: 4, 10: 2}
    changes[f"{STRANDS}.rows"] = [{"height": f"{y} in", "count": n} for y, n in rows.items()]
    report = rate(set=changes, remove=[f"{STRANDS}.harp_point"])
    assert value(report, "flexure.full_stress", "ksi", 0.5) == approx(264.8, abs=0.05)
    assert value(report, "flexure.resistance", "kip*ft", 0.5) == close(9351.6)


@pytest.mark.parametrize("spacing", [12, 4, 1.5])
def test_stirrups_count_up_to_a_cap(spacing):
    report = rate(set={f"{STIRRUPS}.zones": [{"spacing": f"{spacing} in"}]})
    depth = 42 - HEIGHT
    steel = min(0.40 * 60 * depth / spacing, 8 * math.sqrt(6100) / 1000 * 7 * depth)
    concrete = value(report, "shear.concrete", "kip", 0.5)
    assert value(report, "shear.resistance", "kip", 0.5) == close(0.9 * (concrete + steel))


@pytest.mark.parametrize(
    ("spacing", "roadway", "lanes"),
    [
        (8.5, 38, 8.5 / 11),
        (14, 60, 14 / 11),
        (15, 64, (1 + 9 / 15 + 11 / 15 + 5 / 15) / 2),  # wheels 0, 6, 4 and 10 ft from the girder
    ],
)
def test_an_interior_girder_takes_s_over_d_or_the_lever_rule(spacing, roadway, lanes):
    layout = {"bridge.girder_spacing": f"{spacing} ft", "bridge.roadway_width": f"{roadway} ft"}
    report = rate(set=layout)
    assert value(report, "distribution.moment") == approx(lanes, abs=0.03 * (spacing > 14) + 1e-9)
    assert value(report, "distribution.shear") == value(report, "distribution.moment")


def test_a_bridge_of_one_lane_takes_s_over_7():
    layout = {"girder_count": 3, "girder_spacing": "6 ft", "roadway_width": "16 ft"}
    report = rate(set={f"bridge.{key}": item for key, item in layout.items()})
    assert value(report, "distribution.moment") == close(6 / 14)


def test_an_exterior_girder_takes_the_lever_rule_with_no_factor_for_one_lane():
    # The curb is 2 ft outside the girder, so the wheels are over it and 6 ft inside.
    lanes = value(rate(outer=True), "distribution.moment", position="exterior")
    assert lanes == close((1 + 2.5 / 8.5) / 2)


@pytest.mark.parametrize(
    ("example", "spacing", "width", "span"),
    [("adjacent-boxes", 4, 32, 80), ("deck-bulb-tee", 6, 36, 100)],
)
def test_joined_units(example, spacing, width, span):
    report = rate(example=example)
    inertia, torsion = (
        value(report, n, "in4") for n in ("section.inertia", "distribution.torsion")
    )
    c = math.sqrt(1.2 * inertia / torsion) * width / span
    d = 5.75 - 0.5 * 2 + 0.7 * 2 * (1 - 0.2 * c) ** 2
    assert value(report, "distribution.moment") == close(spacing / d / 2)


def test_spread_boxes():
    k = 0.07 * 36 - 3 * (0.10 * 3 - 0.26) - 0.20 * 5 - 0.12
    lanes = (2 * 3 / 5 + k * 8 / 70) / 2
    assert value(rate(example="spread-boxes"), "distribution.moment") == close(lanes)


@pytest.mark.parametrize(("roadway", "whole"), [(31, False), (32, True), (33, True)])
def test_spread_boxes_outside_their_formula_give_no_tons(roadway, whole):
    rules = ruleset("lrfd-9")
    changes = {"rating.method": "lfr", "bridge.roadway_width": f"{roadway} ft"}
    changes["bridge.overhang"] = "2 ft"
    report = girdercheck.rate(design("spread-boxes", changes), rules, quantities=False)
    assert (report.snbi["B.LR.05"] is not None, report.verdict == "compliant") == (whole, whole)


def live_moment(span):
    """The moment of HS20 with impact at midspan, per lane, as the rating must have taken it."""
    changes = {"spans.1.length": f"{span} ft", f"{STRANDS}.harp_point": 0.4}
    changes |= {"girders.INT.section": "Tx70"} if span > 100 else {}
    report = rate(OPERATING, changes)
    capacity, dc1, dc2 = (
        value(report, name, "kip*ft", 0.5)
        for name in ("flexure.resistance", "moment.dc1", "moment.dc2")
    )
    factor = value(report, "rating.hs20_operating.flexure", at=0.5)
    return (capacity - 1.3 * (dc1 + dc2)) / (1.3 * LANES * factor)


@pytest.mark.parametrize(("span", "impact"), [(40, 0.3), (125 / 3, 0.3), (60, 50 / 185)])
def test_impact_has_a_ceiling(span, impact):
    truck = 32 * span / 4 + 40 * (span / 4 - 7)
    assert live_moment(span) == close(truck * (1 + impact))


def test_the_lane_load_governs_a_long_span_without_the_truck():
    lane = 0.64 * 150**2 / 8 + 18 * 150 / 4
    assert lane > 32 * 37.5 + 40 * 30.5
    assert live_moment(150) == close(lane * (1 + 50 / 275))


def test_a_pier_takes_the_lane_load_with_two_point_loads():
    # On two equal spans, a unit load gives at most L / (6 sqrt(3)) over the pier.
    report = rate(example="continuous")
    live = (0.64 * 90**2 / 8 + 2 * 18 * 90 / (6 * math.sqrt(3))) * (1 + 50 / 215) * 8 / 11
    dead = (2 * 0.4 / 5 + 0.025 * 35 / 5) * 90**2 / 8
    capacity = value(report, "negative.resistance", "kip*ft", 1)
    expected = (capacity - 1.3 * dead) / (2.17 * live)
    assert value(report, "rating.hs20_inventory.negative", at=1) == close(expected, 5e-3)


def test_a_pier_in_positive_moment_takes_its_connection():
    changes = {"rating.method": "lfr"}
    rules = ruleset("lrfd-9")
    assert not girdercheck.rate(
        design("sidewalk", changes), rules, quantities=False
    ).rating.left_out
    bare = girdercheck.rate(design("sidewalk", changes, ["piers"]), rules, quantities=False)
    assert "[[piers]]" in bare.rating.left_out[0]


@pytest.mark.parametrize(
    ("interface", "into_deck", "stress"),
    [("roughened", True, 350 + 0.4 * (24000 / 432 - 50)), ("roughened", False, 80)],
)
def test_the_interface(interface, into_deck, stress):
    report = rate(set={"deck.interface": interface, f"{STIRRUPS}.into_deck": into_deck})
    expected = 0.9 * stress / 1000 * 36 * (42 - HEIGHT)
    assert value(report, "interface.allowed_shear", "kip", 0.5) == close(expected)


@pytest.mark.parametrize(("kind", "lanes"), [("single-trip", LANES), ("escorted", 8.5 / 14)])
def test_a_permit_takes_one_lane_only_if_it_is_escorted(kind, lanes):
    report = rate("rating-permit", {"rating.permits": [PERMIT | {"type": kind}]})
    live = lanes * (1 + 50 / 203) * 30 * (19.5 + 14.5)
    expected = (resistance() - 1.3 * DEAD) / (1.3 * live)
    assert value(report, "rating.permit_crane.flexure", at=0.5) == close(expected)


@pytest.mark.parametrize("name", ["lrfd-2", "lrfd-9", "lrfd-10", "mdt", "wsdot", "txdot"])
def test_a_design_chooses_the_method_under_any_ruleset(name):
    old = design("tx34", {"rating.method": "LFR", "deck.interface": "roughened"})
    report = girdercheck.rate(old, ruleset(name), quantities=False)
    rules = [each.rule for each in report.rating.vehicles]
    assert (report.rating.method, rules[:2]) == ("LFR", [INVENTORY, OPERATING])
    assert not [rule for rule in rules if "hl93" in rule]
    assert not [found.rule for found in report.findings if "6A" in found.citation]


def test_the_method_changes_no_check():
    checks = (
        girdercheck.check(design("tx34", changes), ruleset("lrfd-9"), quantities=False).findings
        for changes in ({}, {"rating.method": "lfr"})
    )
    assert next(checks) == next(checks)


def test_an_unknown_method_is_refused():
    with pytest.raises(girdercheck.InputError, match=r"(?s)rating\.method.*lfr"):
        girdercheck.rate(design("tx34", {"rating.method": "asr"}), ruleset("lrfd-9"))


def test_an_agency_tunes_the_method(tmp_path):
    path = child(tmp_path, "[rating_methods.lfr.parameters.rating]\ninventory = 2.5\n")
    report = rate(rules=girdercheck.load_ruleset(path))
    expected = (resistance() - 1.3 * DEAD) / (2.5 * LIVE)
    assert value(report, "rating.hs20_inventory.flexure", at=0.5) == close(expected)


def test_a_slip_in_the_methods_tables_shows_when_the_ruleset_loads(tmp_path):
    path = child(tmp_path, "[rating_methods.lfr.parameters.rating]\ninventroy = 2.5\n")
    with pytest.raises(girdercheck.InputError, match=r"rating_methods\.lfr\..*inventroy"):
        girdercheck.load_ruleset(path)
