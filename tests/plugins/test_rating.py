"""Load rating, against worked calculations in kip, ft and ksi.

Most are at midspan of the interior girder of the Tx34 example, which spans 78 ft.
"""

import csv
import io
import math

import attrs
import pytest
from pytest import approx

import girdercheck
from support import EXAMPLES, child, design, finding, ruleset, tables, toml_text, value

INVENTORY, TYPE_3 = "rating-hl93-inventory", "rating-type-3"
ROWS = {2.5: 14, 4.5: 14, 6.5: 12, 8.5: 4}
MIDSPAN = 78**2 / 8
DC = (627 / 144 * 0.15 + 8.5 * 8 / 12 * 0.15 + 2 * 0.326 / 5) * MIDSPAN
STIFFNESS = ((88355 + 627 * 22.49**2) / (12 * 78 * 8**3)) ** 0.1
LANES = 0.075 + (8.5 / 9.5) ** 0.6 * (8.5 / 78) ** 0.2 * STIFFNESS
ALONE = (0.06 + (8.5 / 14) ** 0.4 * (8.5 / 78) ** 0.3 * STIFFNESS) / 1.2
HL93 = LANES * (1.33 * (32 * 19.5 + 40 * 12.5) + 0.64 * MIDSPAN)
TYPE_3_AXLES = 17 * 19.5 + 17 * 17.5 + 16 * 12
LEGAL = LANES * 1.33 * TYPE_3_AXLES
TRUCK = {"name": "Crane", "type": "routine", "axles": ["30 kip"] * 2, "spacings": ["10 ft"]}


def resistance(rows=ROWS):
    """Of half-inch strands under a 102 in deck of 4 ksi, 42 in above the soffit."""
    count = sum(rows.values())
    force, depth = count * 0.153 * 270, 42 - sum(y * n for y, n in rows.items()) / count
    c = force / (0.85 * 4 * 0.85 * 102 + 0.28 * force / depth)
    return force * (1 - 0.28 * c / depth) * (depth - 0.85 * c / 2) / 12


SPARE = resistance() - 1.25 * DC


def interior(example, set=None, remove=()):
    spans = enumerate(tables(example)["spans"], 1)
    outer = [f"spans.{n}.exterior" for n, span in spans if "exterior" in span]
    return design(example, set, [*outer, *remove])


def rate(rating=TYPE_3, set=None, remove=(), example="tx34", rules="lrfd-9"):
    """The report of one rating, on interior girders."""
    rules = ruleset(rules) if isinstance(rules, str) else rules
    only = attrs.evolve(rules, ratings=tuple(r for r in rules.ratings if r.id == rating))
    return girdercheck.rate(interior(example, set, remove), only, "us")


def flexure(report, name="type_3"):
    return value(report, f"rating.{name}.flexure", at=0.5)


def close(expected):
    return approx(expected, rel=1e-3)


@pytest.mark.parametrize(("level", "factor"), [("inventory", 1.75), ("operating", 1.35)])
def test_design_load_in_flexure_ignores_the_stated_impact(level, factor):
    report = rate(f"rating-hl93-{level}", {"rating.impact": "10 %"})
    assert flexure(report, f"hl93_{level}") == close(SPARE / (factor * HL93))


def test_service_iii():
    # The permanent loads and prestress leave 1.0845 ksi at the soffit, and Sb is 9637 in3.
    expected = (1.0845 + 0.19 * math.sqrt(6.1)) / (0.8 * HL93 * 12 / 9637)
    assert value(rate(INVENTORY), "rating.hl93_inventory.service", at=0.5) == close(expected)


@pytest.mark.parametrize(
    ("changes", "product"),
    [
        ({"rating.condition": "Satisfactory"}, 1),
        ({"rating.condition": "fair"}, 0.95),
        ({"rating.condition": "poor"}, 0.85),
        ({"rating.condition": "fair", "rating.system_factor": 0.95}, 0.9025),
        ({"rating.condition": "poor", "rating.system_factor": 0.9}, 0.85),
    ],
)
def test_condition_and_system_factors_have_a_floor(changes, product):
    expected = (product * resistance() - 1.25 * DC) / (1.45 * LEGAL)
    assert flexure(rate(set=changes)) == close(expected)


@pytest.mark.parametrize(
    ("count", "spacing", "factor"), [(3, 5.9, 0.85), (3, 6, 0.85), (3, 6.1, 1), (4, 4, 0.95)]
)
def test_the_system_factor_follows_the_layout(count, spacing, factor):
    layout = {"girder_count": count, "girder_spacing": f"{spacing} ft", "roadway_width": "16 ft"}
    report = rate(set={f"bridge.{key}": item for key, item in layout.items()})
    capacity, dc1, dc2 = (
        value(report, name, "kip*ft", 0.5)
        for name in ("flexure.resistance", "moment.dc1", "moment.dc2")
    )
    live = 1.45 * value(report, "distribution.moment") * 1.33 * TYPE_3_AXLES
    assert flexure(report) == close((factor * capacity - 1.25 * (dc1 + dc2)) / live)


@pytest.mark.parametrize(("adtt", "factor"), [(0, 1.3), (1000, 1.3), (3000, 1.375), (9000, 1.45)])
def test_the_legal_load_factor_follows_the_traffic(adtt, factor):
    assert flexure(rate(set={"rating.adtt": adtt})) == close(SPARE / (factor * LEGAL))


def test_a_stated_impact_serves_legal_loads():
    expected = SPARE / (1.45 * LANES * 1.1 * TYPE_3_AXLES)
    assert flexure(rate(set={"rating.impact": "10 %"})) == close(expected)


@pytest.mark.parametrize(("measured", "factor"), [(False, 1.5), (True, 1.25)])
def test_a_measured_wearing_surface_takes_a_lower_factor(measured, factor):
    changes = {"loads.wearing_surface": "50 psf", "rating.wearing_surface_measured": measured}
    expected = (SPARE - factor * 0.05 * 38 / 5 * MIDSPAN) / (1.45 * LEGAL)
    assert flexure(rate(set=changes)) == close(expected)


def test_lost_strands_carry_nothing():
    report = rate(set={"girders.INT.strands.rows.1.lost": [1, 2, 3]})
    assert flexure(report) == close((resistance(ROWS | {2.5: 11}) - 1.25 * DC) / (1.45 * LEGAL))


def test_reinforcement_above_the_minimum_has_no_reduction():
    report = rate(set={"girders.INT.strands.rows": [{"height": "2.5 in", "count": 14}]})
    capacity, cracking = resistance({2.5: 14}), value(report, "flexure.cracking", "kip*ft", 0.5)
    assert capacity > cracking
    assert flexure(report) == close((capacity - 1.25 * DC) / (1.45 * LEGAL))


def test_the_reduction_is_the_resistance_over_the_minimum(tmp_path):
    # 2 Mcr = 6331 is above 1.33 Mu = 5552 for the design load, and that is above Mr = 5026.
    rules = girdercheck.load_ruleset(child(tmp_path, "parameters.rating.cracking_factor = 2"))
    k = resistance() / (1.33 * (1.25 * DC + 1.75 * HL93))
    report = rate(INVENTORY, rules=rules)
    assert k < 1
    assert flexure(report, "hl93_inventory") == close(
        (k * resistance() - 1.25 * DC) / (1.75 * HL93)
    )


@pytest.mark.parametrize(
    ("live", "status", "words"),
    [
        (0.99, "advisory", "No posting."),
        (1.01, "fail", "Post at"),
        (4, "fail", "Bar this vehicle."),
    ],
)
def test_posting_and_barring(live, status, words):
    # The point load leaves a rating factor of 1 / live at midspan. It also cracks the soffit, which
    # Service III advises of.
    share = 1.5
    dead = resistance() - live**-1 * 1.45 * share * 1.33 * TYPE_3_AXLES - 1.25 * DC
    load = {"name": "Fill", "category": "DC", "section": "composite", "at": 0.5}
    changes = {
        "girders.INT.given": {"distribution": {"moment": share, "shear": 0.1}},
        "loads.extra": [load | {"point": f"{dead / 1.25 / 19.5} kip"}],
    }
    report = rate(set=changes)
    found = finding(report, TYPE_3)
    assert flexure(report) == approx(1 / live, abs=0.002)
    assert (found.status, words in found.message) == (status, True)
    posting = 25 * min(max((found.demand - 0.3) / 0.7, 0), 1)
    assert value(report, "rating.type_3.posting", "ton") == approx(posting)
    assert value(report, "rating.type_3.capacity", "ton") == approx(25 * found.demand)


@pytest.mark.parametrize(
    ("truck", "gap", "factor", "share"),
    [
        ({"spacings": ["32 ft"]}, 32, 1.40, LANES),
        ({"spacings": ["30 ft"]}, 30, 1.40, LANES),
        ({"spacings": ["24 ft"]}, 24, 1.35, LANES),
        ({}, 10, 1.30, LANES),
        ({"max_spacings": ["32 ft"]}, 10, 1.40, LANES),
        ({"axles": ["60 kip"] * 2, "factor": 0.5, "spacings": ["32 ft"]}, 32, 1.40, LANES),
        ({"type": "escorted"}, 10, 1.10, ALONE),
        ({"type": "single-trip"}, 10, 1.20, ALONE),
        ({"type": "multiple-trip"}, 10, 1.40, ALONE),
    ],
)
def test_permit_trucks(truck, gap, factor, share):
    report = rate("rating-permit", {"rating.permits": [TRUCK | truck]})
    moment = 1.33 * 30 * (19.5 + 19.5 - gap / 2)
    assert flexure(report, "permit_crane") == close(SPARE / (factor * share * moment))
    least = finding(report, "rating-permit-crane").demand
    assert value(report, "rating.permit_crane.capacity", "ton") == approx(30 * least)


def test_hogging():
    # tests/cases/continuity.toml works out Mr, the loads and one lane's moment at the pier.
    report = rate(INVENTORY, example="continuous")
    live = value(report, "distribution.moment") * 2004.3
    dead = (1.25 * 0.16 + 1.5 * 0.175) * 90**2 / 8
    name = "rating.hl93_inventory.negative"
    assert value(report, name, at=1) == close((3323.6 - dead) / (1.75 * live))
    # At 9 ft from the pier the bare girder's load sags and takes 0.9, and the rest hogs.
    hogging = 81**2 / 2 - 3 / 8 * 90 * 81
    dead = (1.25 * 0.16 + 1.5 * 0.175) * hogging - 0.9 * 1.6219 * 81 * 9 / 2
    live = -value(report, "moment.live_min", "kip*ft", 0.9)
    capacity = 0.9 * 816 * (58 - 816 / (0.85 * 7 * 26) / 2) / 12  # in the girder's concrete
    assert value(report, name, at=0.9) == close((capacity - dead) / (1.75 * live))


def test_the_pair_of_legal_trucks_is_rated_in_negative_moment_alone():
    found = finding(rate("rating-lane-type", example="continuous"), "rating-lane-type")
    assert (found.status, found.x, "negative moment" in found.message) == ("pass", approx(90), True)


def test_a_joint_that_opens_does_not_rate_as_continuous():
    young = {"ages.deck": "7 d", "loads.wearing_surface": "0 psf", "loads.barrier": "0.05 klf"}
    checked = girdercheck.check(interior("continuous", young), ruleset("lrfd-9"))
    assert finding(checked, "effective-joint").status == "fail"
    assert rate(INVENTORY, young, example="continuous").verdict != "compliant"


def test_a_post_tensioned_girder_is_not_rated():
    assert rate(set={"girders.INT.prestress": "post-tensioned"}).verdict != "compliant"


@pytest.mark.parametrize(
    ("example", "rules"),
    [("tx34", "lrfd-9"), ("tx34", "lrfd-2"), ("tx34", "mdt"), ("continuous", "lrfd-9")],
)
@pytest.mark.parametrize("rule", ["shear", "longitudinal-steel", "interface-shear"])
def test_a_shear_factor_is_where_demand_meets_resistance(example, rules, rule, tmp_path):
    """A design check, with its live load scaled by the factor, is on the edge of failing."""
    report = rate(INVENTORY, example=example, rules=rules)
    factor = min(report.girders[0].quantities[f"rating.hl93_inventory.{rule.split('-')[0]}"].values)
    statuses = []
    for scale in (0.99, 1.01):
        text = f"parameters.combinations.live = {1.75 * factor * scale}"
        scaled = girdercheck.load_ruleset(child(tmp_path, text, rules))
        scaled = attrs.evolve(scaled, rules=tuple(r for r in scaled.rules if r.id == rule))
        statuses.append(finding(girdercheck.check(interior(example), scaled), rule).status)
    assert statuses == ["pass", "fail"]


def test_the_tie_at_a_short_bearing():
    # 36 straight strands, 6 in into a 30 in transfer length, hold 168 kip. HL-93 needs 211.
    changes = {"girders.INT.end_distance": "4 in", "girders.INT.bearing_length": "4 in"}
    found = finding(rate(INVENTORY, changes), INVENTORY)
    assert (found.status, found.x, "longitudinal" in found.message) == ("fail", approx(1 / 6), True)
    assert found.demand == approx(0.72, abs=0.03)


@pytest.mark.parametrize(
    ("rules", "span", "end", "counts", "spacing"),
    [("lrfd-9", 40, 9, (4, 4), 3), ("lrfd-2", 60, 12, (6, 8), 6)],
)
def test_a_tie_is_rated_at_its_first_failure(rules, span, end, counts, spacing):
    """Under more load the crack steepens and these ties hold again, up to a factor of 1.4."""
    rows = [{"height": f"{y} in", "count": n} for y, n in zip((2.5, 4.5), counts, strict=True)]
    changes = {
        "spans.1.length": f"{span} ft",
        "girders.G1.section": "BT-72",
        "girders.G1.end_distance": f"{end} in",
        "girders.G1.strands.rows": rows,
        "girders.G1.stirrups.zones": [{"spacing": f"{spacing} in"}],
    }
    checked = girdercheck.check(design("type4-debonded", changes), ruleset(rules), quantities=False)
    rated = rate(INVENTORY, changes, example="type4-debonded", rules=rules).girders[0].quantities
    assert finding(checked, "longitudinal-steel").status == "fail"
    assert min(rated["rating.hl93_inventory.longitudinal"].values) < 0.8


def test_a_rating_says_when_bars_outweigh_the_strands():
    bars = {"area": "8 in2", "height": "8 in", "fy": "60 ksi", "development_length": "12 in"}
    report = rate(set={"girders.G1.bars": [bars]}, example="type4-debonded")
    assert "which a check fails" in finding(report, TYPE_3).message
    assert "which a check fails" not in finding(rate(example="type4-debonded"), TYPE_3).message


def test_bars_rate_for_no_more_than_the_strands_beside_them():
    def factor(area):
        bars = {"area": area, "height": "10 in", "fy": "60 ksi", "development_length": "6 in"}
        changes = {"girders.INT.end_distance": "3 in", "girders.INT.bars": [bars]}
        return value(rate(INVENTORY, changes), "rating.hl93_inventory.longitudinal", at=0)

    # At the bearing the strands hold 85 kip, and each square inch of bars 30.
    assert factor("2 in2") < factor("3 in2") == approx(factor("4 in2"), rel=0.02)


LOOSE = {"deck.interface": "smooth", "girders.INT.stirrups.into_deck": False}


def test_a_girder_under_a_loose_deck_is_rated_alone():
    # Fourteen strands, 31.5 in down, need a block 3.0 in deep in the 36 in flange of 6.1 ksi.
    strands = {"diameter": "0.5 in", "spacing": "2 in", "rows": [{"height": "2.5 in", "count": 14}]}
    report = rate(set=LOOSE | {"spans.1.length": "40 ft", "girders.INT.strands": strands})
    force = 14 * 0.153 * 270
    c = force / (0.85 * 6.1 * 0.745 * 36 + 0.28 * force / 31.5)
    alone = force * (1 - 0.28 * c / 31.5) * (31.5 - 0.745 * c / 2) / 12
    live = 1.45 * value(report, "distribution.moment") * 1.33 * (17 * 10 + 17 * 8 + 16 * 2.5)
    assert flexure(report) == close((alone - 1.25 * DC * (40 / 78) ** 2) / live)
    found = finding(report, TYPE_3)
    assert (found.demand > 1, "without its deck" in found.message) == (True, True)


def test_the_load_at_which_a_deck_comes_loose_stands_if_the_girder_alone_is_weaker():
    changes = {"girders.INT.stirrups.into_deck": False, "loads.wearing_surface": "50 psf"}
    found = finding(rate(INVENTORY, changes), INVENTORY)
    assert (found.status, "interface shear" in found.message) == ("fail", True)


def test_a_continuous_girder_under_a_loose_deck_does_not_pass():
    changes = {"deck.interface": "smooth", "girders.G1.stirrups.into_deck": False}
    assert finding(rate(TYPE_3, changes, example="continuous"), TYPE_3).status == "fail"


def test_an_interface_that_is_not_stated_leaves_a_rating_incomplete():
    rules = ruleset("lrfd-9")
    ratings = tuple(r for r in rules.ratings if r.id in ("composite-action", TYPE_3))
    report = girdercheck.rate(
        interior("tx34", remove=["deck.interface"]), attrs.evolve(rules, ratings=ratings)
    )
    assert (report.verdict, finding(report, "composite-action").status) == (
        "incomplete",
        "not-checked",
    )
    assert "taken as composite" in finding(report, TYPE_3).message
    assert finding(rate(remove=["deck.interface"]), TYPE_3).status == "not-checked"


HAULER = {"name": "Hauler", "axles": ["14 kip"] + ["26 kip"] * 7}
HAULER["spacings"] = [f"{gap} ft" for gap in (14, 4.5, 4.5, 30, 4.5, 4.5, 4.5)]


@pytest.mark.parametrize(
    ("truck", "adtt", "lane", "factor"),
    [
        ({}, None, 0.2, 1.35),
        ({}, 501, 0.2, 1.2223),
        ({}, 500, 0, 1.2222),
        ({"lane": "0.2 kip/ft"}, None, 0.2, 1.35),
        ({"lane": "0.3 kip/ft"}, None, 0.3, 1.35),
        ({"type": "escorted"}, None, 0, 1.10),
    ],
)
def test_a_permit_in_traffic_takes_a_lane_load_over_a_pier(truck, adtt, lane, factor):
    # By influence lines the truck gives 1384.3. Mr is 3323.6, and the dead load 468.3.
    changes = {"rating.permits": [HAULER | {"type": "routine"} | truck]}
    report = rate(
        "rating-permit", changes | ({"rating.adtt": adtt} if adtt else {}), example="continuous"
    )
    share = value(report, "distribution.moment" + "_single" * ("type" in truck))
    live = factor * share * (1.33 * 1384.3 + lane * 90**2 / 8)
    assert value(report, "rating.permit_hauler.negative", at=1) == close((3323.6 - 468.3) / live)


@pytest.mark.parametrize(("span", "lane"), [(199, 0), (200, 0.2)])
def test_an_emergency_vehicle_takes_a_lane_load_on_a_long_span(span, lane):
    given = {"moment": {"dc1": "1000 kip*ft"}}
    report = rate("rating-ev2", {"spans.1.length": f"{span} ft", "girders.INT.given": given})
    capacity, dc2 = (value(report, n, "kip*ft", 0.5) for n in ("flexure.resistance", "moment.dc2"))
    moment = 1.33 * (33.5 * span / 4 + 24 * (span / 4 - 7.5)) + lane * span**2 / 8
    live = 1.3 * value(report, "distribution.moment") * moment
    assert flexure(report, "ev2") == close((capacity - 1.25 * (1000 + dc2)) / live)


@pytest.mark.parametrize(("service", "status"), [("advisory", "advisory"), ("full", "fail")])
def test_service_iii_for_a_legal_load_advises_or_fails(service, status, tmp_path):
    # The exterior girder has (1.046 + 0.458)/1.630 for SU7, and 1.6 at strength.
    rules = girdercheck.load_ruleset(child(tmp_path, f'ratings.rating-su7.service = "{service}"'))
    rules = attrs.evolve(rules, ratings=tuple(r for r in rules.ratings if r.id == "rating-su7"))
    report = girdercheck.rate(design("tx34"), rules)
    found = finding(report, "rating-su7", position="exterior")
    assert value(report, "rating.su7.service", at=0.5, position="exterior") == close(0.923)
    assert (found.status, "No posting" in found.message) == (status, status == "advisory")


def test_wsdot_rates_with_the_tension_that_it_does_not_design_with(tmp_path):
    zero = girdercheck.load_ruleset(child(tmp_path, 'parameters.rating.tension = "none"', "wsdot"))
    reports = [rate(INVENTORY, rules=rules) for rules in ("wsdot", zero)]
    more, less = (value(r, "rating.hl93_inventory.service", at=0.5) for r in reports)
    live = sum(value(reports[0], f"stress.live_{n}", "ksi", 0.5) for n in ("bottom", "gain_bottom"))
    assert more - less == close(0.19 * math.sqrt(6.1) / (-0.8 * live))


def test_light_stirrups_cost_a_prestressed_web_nothing_more_in_a_rating(tmp_path):
    # With beta 4.8 and theta 29 degrees it is 0.30 at a tenth of the span, where fpc/f'c is 0.11.
    light = {"area": "0.22 in2", "fy": "40 ksi", "zones": [{"spacing": "21 in"}], "into_deck": True}
    stricter = girdercheck.load_ruleset(child(tmp_path, "parameters.rating.size_waived_from = 0.5"))
    changes = {"girders.INT.stirrups": light}
    allowed, denied = (
        value(rate(INVENTORY, changes, rules=rules), "rating.hl93_inventory.shear", at=0.1)
        for rules in ("lrfd-9", stricter)
    )
    assert (allowed, denied) == (approx(0.30, rel=0.04), approx(0.02, abs=0.01))
    assert (
        value(girdercheck.check(interior("tx34", changes), ruleset("lrfd-9")), "shear.beta", at=0.1)
        < 4
    )


def test_montanas_example_in_flexure():
    report = rate("rating-hl93-operating", example="mdt-m72", rules="mdt")
    capacity, dc1, dc2, dw, live = (
        value(report, name, "kN*m", 0.5)
        for name in ("flexure.resistance", "moment.dc1", "moment.dc2", "moment.dw", "moment.live")
    )
    expected = (capacity - 1.25 * (dc1 + dc2) - 1.5 * dw) / (1.35 * live)
    assert flexure(report, "hl93_operating") == close(expected)


@pytest.mark.parametrize(
    "inputs", [{"remove": ["girders.INT.stirrups"]}, {"example": "mdt-m72", "rules": "mdt"}]
)
def test_without_stirrups_there_is_no_pass_and_no_posting(inputs):
    report = rate(**inputs)
    found = finding(report, TYPE_3)
    assert (found.status, report.exit_status) == ("not-checked", 3)
    assert "stirrups" in found.message
    assert "No posting" not in found.message
    assert {"rating.type_3.posting", "rating.type_3.capacity"} <= report.girders[
        0
    ].unavailable.keys()


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"rating.condition": "bad"}, "rating.condition"),
        ({"rating.adtt": -1}, "rating.adtt"),
        ({"rating.system_factor": 1.1}, "rating.system_factor"),
        ({"rating.impact": "-5 %"}, "rating.impact"),
        ({"rating.permits": [TRUCK | {"type": "annual"}]}, "rating.permits.1.type"),
        ({"rating.permits": [TRUCK | {"spacings": []}]}, "rating.permits.1.spacings"),
        ({"rating.permits": [TRUCK, TRUCK | {"name": "crane!"}]}, "rating.permits"),
        ({"girders.INT.strands.rows.1.lost": [15]}, "rows.1.lost"),
    ],
)
def test_bad_input_is_refused(changes, key, cli, tmp_path):
    path = tmp_path / "bridge.toml"
    path.write_text(toml_text(tables("tx34", changes)), encoding="utf-8")
    status, _, messages = cli("rate", path, "--ruleset", "lrfd-9")
    assert (status, key in messages) == (2, True), messages


def test_the_report_renders(tmp_path):
    rules = girdercheck.load_ruleset(
        child(tmp_path, 'report.sections = ["inputs", "calculations"]')
    )
    report = rate(set={"rating.permits": [TRUCK]}, rules=rules)
    page = girdercheck.render(report, "html")
    assert [w for w in ("Rating summary", "No posting.", "MBE 6A.8.3") if w not in page] == []
    rows = list(csv.DictReader(io.StringIO(girdercheck.render(report, "csv").lstrip("\ufeff"))))
    assert [row["status"] for row in rows if row["rule"] == TYPE_3] == ["pass"]


def test_explain(cli):
    arguments = EXAMPLES / "tx34.toml", TYPE_3, "--ruleset", "lrfd-9", "--girder", "1/interior"
    status, output, _ = cli("explain", *arguments)
    assert (status, "RF = (" in output, "W_post =" in output) == (0, True, True)
