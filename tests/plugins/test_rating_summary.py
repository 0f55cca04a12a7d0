"""What a rating comes to: posting, closing, permits and the national inventory items."""

import json
import math

import pytest
from pytest import approx

import girdercheck
from support import child, design, ruleset, value

WHOLE = {"deck.interface": "roughened"} | {
    f"girders.{name}.stirrups.into_deck": True for name in ("INT", "EXT")
}
CRANE = {"name": "Crane", "type": "routine", "axles": ["60 kip"] * 2, "spacings": ["10 ft"]}


def rate(set=None, remove=(), example="tx34", rules="lrfd-9", quantities=False):
    rules = ruleset(rules) if isinstance(rules, str) else girdercheck.load_ruleset(rules)
    changes = (WHOLE if example == "tx34" else {}) | (set or {})
    return girdercheck.rate(design(example, changes, remove), rules, "us", quantities=quantities)


def under(psf, method="lrfr", **options):
    """The Tx34 example under an overlay, with each vehicle by its name."""
    report = rate({"rating.wearing_surface": f"{psf} psf", "rating.method": method}, **options)
    return report, {each.name: each for each in report.rating.vehicles}


def test_each_vehicle_takes_its_least_factor_on_the_bridge():
    report = rate()
    for vehicle in report.rating.vehicles:
        least = min((f for f in report.findings if f.rule == vehicle.rule), key=lambda f: f.demand)
        assert (vehicle.factor, vehicle.x) == approx((least.demand, least.x))
        assert (vehicle.position, vehicle.limit_state in least.message) == (least.position, True)


def test_a_design_load_under_1_needs_no_posting_and_keeps_the_verdict():
    report = rate()
    assert (report.snbi["B.LR.05"] < 1, report.rating.outcome) == (True, "no-posting")
    assert report.verdict == "non-compliant"


def test_a_legal_truck_is_posted_by_each_methods_own_rule():
    report, vehicles = under(190)
    truck = vehicles["SU7"]
    assert (report.rating.outcome, 0.3 < truck.factor < 1) == ("post", True)
    assert truck.posting == approx(38.75 * (truck.factor - 0.3) / 0.7)
    assert f"SU7 at {math.floor(truck.posting)} tons" in report.rating.statement
    truck = under(260, "lfr")[1]["SU7"]
    assert (truck.factor < 1, truck.posting) == (True, approx(38.75 * truck.factor))


def test_emergency_vehicles_take_three_limits():
    report, vehicles = under(150)
    two, three = vehicles["EV2"].factor, vehicles["EV3"].factor
    assert two > 1 > three
    assert report.rating.emergency_limits == {
        "single axle": 16,
        "tandem": math.floor(31 * three),
        "gross": math.floor(43 * three),
    }
    report, vehicles = under(220)
    two, three = vehicles["EV2"].factor, vehicles["EV3"].factor
    assert two < 1
    assert report.rating.emergency_limits == {
        "single axle": math.floor(16.75 * two),
        "tandem": math.floor(31 * three),
        "gross": math.floor(min(28.75 * two, 43 * three)),
    }
    signs = {r["B.EP.03"]: r["B.EP.04"] for r in report.snbi["B.EP"] if r["B.EP.01"] == "EV3"}
    assert signs == dict(zip("ADG", report.rating.emergency_limits.values(), strict=True))


def test_the_lane_type_load_is_posted_as_40_tons():
    report = rate({"rating.wearing_surface": "200 psf"}, example="continuous")
    (lane,) = (each for each in report.rating.vehicles if each.rule == "rating-lane-type")
    assert (0.3 < lane.factor < 1, lane.posting) == (True, approx(40 * (lane.factor - 0.3) / 0.7))


@pytest.mark.parametrize("method", ["lrfr", "lfr"])
def test_a_bridge_that_carries_nothing_is_closed(method):
    lost = [
        {"row": row, "strands": list(range(1, n + 1))} for row, n in ((1, 14), (2, 14), (3, 12))
    ]
    damage = {"start": 0.45, "end": 0.55, "girder_line": 2, "lost": lost}
    report = rate({"rating.method": method, "rating.damage": [damage]})
    assert (report.rating.outcome, report.snbi["B.LR.07"]) == ("close", 0)
    partial = rate(
        {"rating.method": method, "rating.damage": [damage]}, ["spans.1.exterior"]
    ).rating
    assert (partial.outcome, "calls for closing" in partial.statement) == ("incomplete", True)


@pytest.mark.parametrize(("more", "outcome"), [(-0.01, "post"), (0, "post"), (0.01, "close")])
def test_the_load_at_which_a_bridge_closes(tmp_path, more, outcome):
    legal = [each for each in under(270)[1].values() if each.level == "legal"]
    tons = max(each.posting for each in legal) + more - 1e-7
    path = child(tmp_path, f'[parameters.rating]\nclosed_below = "{2 * tons:.9f} kip"\n')
    assert under(270, rules=path)[0].rating.outcome == outcome


def test_inventory_items_are_rounded_down():
    stated = {"rating.design_load": "HL93", "rating.design_method": "LRFD"}
    report = rate(stated | {"project.date": "2027-01-31"})
    items, factors = report.snbi, {each.name: each.factor for each in report.rating.vehicles}
    assert [items[f"B.LR.0{n}"] for n in (1, 2, 3, 4)] == ["HL93", "LRFD", "20270131", "LRFR"]
    inventory, operating, *legal = factors.values()
    for key, factor in (("B.LR.05", inventory), ("B.LR.06", operating), ("B.LR.07", min(legal))):
        assert factor - 0.01 < items[key] <= factor
        assert items[key] == round(items[key], 2)
    assert [record["B.EP.01"] for record in items["B.EP"]][:4] == ["3", "3S2", "3-3", "SU4"]
    assert items["reasons"] == {}


@pytest.mark.parametrize("method", ["lrfr", "lfr"])
@pytest.mark.parametrize(
    ("key", "reason"),
    [
        ("spans.1.exterior", "Exterior"),
        ("girders.EXT.stirrups", "girders.EXT.stirrups"),
        ("deck.interface", "deck.interface"),
    ],
)
def test_what_is_left_out_leaves_the_items_null(method, key, reason):
    report = rate({"rating.method": method}, [key])
    for item in ("B.LR.05", "B.LR.06", "B.LR.07"):
        assert (report.snbi[item], reason in report.snbi["reasons"][item]) == (None, True)
    assert {record["B.EP.02"] for record in report.snbi["B.EP"]} == {None}
    assert {each.tons for each in report.rating.vehicles} == {None}
    assert report.rating.outcome == "incomplete"


def test_service_i_for_a_permit_on_the_cracked_section():
    report = rate({"rating.permits": [CRANE]}, quantities=True)

    def at_midspan(name, unit):
        return value(report, name, unit, 0.5)

    n, steel, depth = 28500 / 5000, 44 * 0.153, 42 - at_midspan("prestress.height", "in")
    axis = (math.sqrt((n * steel) ** 2 + 2 * 102 * n * steel * depth) - n * steel) / 102
    cracked = 102 * axis**3 / 3 + n * steel * (depth - axis) ** 2
    opens = at_midspan("stress.permanent_bottom", "ksi") * 9637
    slab, barriers = 0.85 * 78**2 / 8 * 12, 2 * 0.326 / 5 * 78**2 / 8 * 12
    gain = n * (slab * (15.51 - 2.5) / 88355 + (barriers + opens) * (28.23 - 2.5) / 272044)
    spare = 0.9 * 243 - value(report, "prestress.stress_final", "ksi") - gain
    live = value(report, "distribution.moment") * 1.33 * 60 * (19.5 + 14.5) * 12
    expected = (opens + spare * cracked / (n * (39.5 - axis))) / live
    assert at_midspan("rating.permit_crane.strand", "") == approx(expected, rel=2e-3)


@pytest.mark.parametrize(("setting", "refused"), [("advisory", False), ("full", True)])
def test_service_i_refuses_a_permit_only_if_the_agency_says_so(tmp_path, setting, refused):
    text = f'[ratings.rating-permit]\nstrand = "{setting}"\n'
    path = child(tmp_path, text + "[parameters.rating]\nstrand_share = 0.7\n")
    report = rate({"rating.permits": [CRANE | {"axles": ["50 kip"] * 2}]}, rules=path)
    assert ("Crane may not cross" in report.rating.statement) == refused
    assert {f.status for f in report.findings if f.rule == "rating-permit-crane"} != {"pass"}


def test_saved_results_keep_the_summary(tmp_path):
    report = rate(example="type3-1972")
    text = girdercheck.render(report, "json")
    assert json.loads(text)["snbi"]["B.LR.04"] == "LFR"
    (tmp_path / "rating.json").write_text(text, encoding="utf-8")
    opened = girdercheck.load_report(tmp_path / "rating.json")
    assert json.loads(girdercheck.render(opened, "json")) == json.loads(text)
    assert opened.rating.outcome == report.rating.outcome == "post"


@pytest.mark.parametrize("method", ["lrfr", "lfr"])
@pytest.mark.parametrize(("feet", "lanes"), [(17.9, 1), (18, 2), (18.1, 2)])
def test_a_narrow_roadway_is_rated_for_two_lanes(method, feet, lanes):
    narrow = {"bridge.girder_count": 3, "bridge.roadway_width": f"{feet} ft"}
    report = rate(narrow | {"rating.method": method}, quantities=True)
    assert value(report, "distribution.lanes") == lanes
    checked = girdercheck.check(design("tx34", narrow), ruleset("lrfd-9"))
    assert value(checked, "distribution.lanes") == 1


def test_a_level_does_not_follow_the_service_check(tmp_path):
    path = child(tmp_path, '[ratings.rating-hl93-inventory]\nservice = "none"\n')
    items = rate(rules=path).snbi
    assert items["B.LR.06"] == rate().snbi["B.LR.06"] > items["B.LR.05"]


def test_a_truck_that_may_weigh_too_little_is_barred(tmp_path):
    path = child(tmp_path, '[parameters.rating]\nclosed_below = "40 kip"\n')
    usual, strict = under(270)[1], under(270, rules=path)[1]
    light = [name for name, each in usual.items() if 3 < (each.posting or 0) < 20]
    assert light
    assert {strict[name].posting for name in light} == {0}


def test_the_assumptions_name_a_lost_deck_and_a_lane_load():
    loose = {"deck.interface": "smooth", "girders.INT.stirrups.into_deck": False}
    assert "Type 3" in rate(loose).rating.assumptions["Rated without the deck"]
    assert rate(example="continuous").rating.assumptions["Lane load of 0.2 kip/ft"] == "EV2, EV3"
    assert rate().rating.assumptions["Wearing surface"] == "0 psf, as in the design"


def test_a_permit_truck_cannot_be_for_one_effect():
    with pytest.raises(girdercheck.InputError, match="only_for"):
        rate({"rating.permits": [CRANE | {"only_for": "moment"}]})


def test_grade_250_strand_is_not_taken_as_low_relaxation_in_silence():
    key = "girders.G1.strands.type"
    assert key in rate(remove=[key], example="type3-1972").rating.left_out[0]
    assert not rate({key: "low-relaxation"}, example="type3-1972").rating.left_out
