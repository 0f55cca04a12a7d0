"""Bridges whose bays, sides and supports differ, against calculations in kips and feet."""

import math

import pytest
from pytest import approx

import girdercheck
import support
from support import TYPE_IV, Line, on_line

ALL = {"spans.1.exterior": "G1"}
BAYS = ALL | {"bridge.girder_spacing": ["7 ft", "9 ft", "12 ft", "12 ft"]}
CURBS = ALL | {"bridge.curbs": {"left": "7 ft", "right": "1.5 ft"}}
NO_ROADWAY = ["bridge.roadway_width"]
TWO_SPANS = {
    "spans": [{"length": "80 ft", "interior": "G1", "exterior": "G1"}] * 2,
    "bridge.continuity": "live-load",
}


def sidewalk(**keys):
    walk = {"side": "left", "width": "6 ft", "weight": "0.6 klf"}
    return CURBS | {"loads.sidewalks": [walk | keys]}


def range_finding(changes, remove=(), line=2):
    return on_line(support.check(TYPE_IV, "lrfd-9", changes, remove), "distribution-range", line)


def test_the_lever_rule_hinges_on_the_lines_own_bay():
    # The curb is 2 ft outside the girder, so the wheels are over it and 6 ft inside.
    assert Line(1, BAYS)("distribution.moment_one_lane") == approx(1.2 * (7 + 1) / 7 / 2)
    assert Line(5, BAYS)("distribution.moment_one_lane") == approx(1.2 * (12 + 6) / 12 / 2)


@pytest.mark.parametrize(("line", "arm"), [(1, 18.2), (5, 21.8)])
def test_the_rigid_section_turns_about_the_girders_centroid(line, arm):
    # Girders stand at 0, 7, 16, 28 and 40 ft. Trucks are centered 3 ft inside the outer one,
    # and then every 12 ft.
    changes = BAYS | {"spans.1.diaphragms": {"count": 1, "weight": "2 kip"}}
    squares = sum((x - 18.2) ** 2 for x in (0, 7, 16, 28, 40))
    lanes = support.ruleset("lrfd-9").methods["distribution"].plugin.lanes
    expected = 2 / 5 + arm * ((arm - 3) + (arm - 15)) / squares
    assert lanes.rigid_section(Line(line, changes).girder, [2]) == approx(expected)


def test_a_three_girder_lever_takes_both_true_bays():
    changes = {"bridge.girder_count": 3, "bridge.girder_spacing": ["8 ft", "12 ft"]}
    line = Line(2, changes | {"bridge.roadway_width": "24 ft"})
    assert line("distribution.shear_one_lane") == approx(1.2 * (1 + 6 / 12) / 2)


@pytest.mark.parametrize(
    ("skews", "for_moment"),
    [([35, 45], 35), ([35, 45.1], 0), ([-45, -35], 35), ([40, -40], 0)],
)
def test_skew_reduces_moment_only_between_like_supports(skews, for_moment):
    line = Line(3, {"bridge.skew": [f"{angle} deg" for angle in skews]})
    stiffness = line("distribution.stiffness", "in4") / (12 * 80 * 8.5**3)
    c_1 = 0.25 * stiffness**0.25 * (10 / 80) ** 0.5
    moment, shear = (math.tan(math.radians(a)) for a in (for_moment, max(map(abs, skews))))
    assert line("distribution.moment_skew") == approx(1 - c_1 * moment**1.5)
    assert line("distribution.shear_skew") == approx(1 + 0.2 * stiffness**-0.3 * shear)


@pytest.mark.parametrize(("wide", "status"), [(13.9, "pass"), (14, "pass"), (14.1, "fail")])
def test_a_flare_is_in_range_up_to_a_tenth_of_the_span(wide, status):
    # Line 3 stays on the axis, so it spans 80 ft.
    changes = CURBS | {
        "bridge.girder_count": 5,
        "bridge.curbs": "1.5 ft",
        "spans.1.girder_spacing": {
            "start": ["6 ft", "8 ft", "8 ft", "6 ft"],
            "end": [f"{wide} ft", "8 ft", "8 ft", f"{wide} ft"],
        },
    }
    found = range_finding(changes, NO_ROADWAY, line=3)
    assert found.status == status
    assert status == "pass" or "flare" in found.message


def beside(section):
    other = support.tables(TYPE_IV)["girders"]["G1"] | {"section": section}
    return {"girders.G2": other, "spans.1": {"length": "80 ft", "lines": ["G2", *["G1"] * 4]}}


@pytest.mark.parametrize(("ratio", "status"), [(1.39, "pass"), (1.4, "pass"), (1.41, "fail")])
def test_girders_side_by_side_must_be_about_as_stiff(ratio, status):
    inertia = Line(2)("section.inertia", "in4") * ratio
    section = {"name": "Stiffer", "units": "in", "depth": 60, "area": 850, "centroid": 28}
    section |= {"inertia": inertia, "top_width": 20, "bottom_width": 26, "web_width": 8}
    assert range_finding(beside(section)).status == status


def test_a_box_beside_i_girders_is_out_of_range():
    box = {"name": "Box", "units": "in", "half_outline": [[0, 0], [18, 0], [18, 54], [0, 54]]}
    box["half_void"] = [[0, 6], [13, 6], [13, 48], [0, 48]]
    changes = beside(box) | {"girders.G2.strands.rows": [{"height": "2 in", "count": 12}]}
    found = range_finding(changes)
    assert found.status == "fail"
    assert "one shape" in found.message


def test_each_line_takes_its_own_section():
    assert [Line(n, beside("AASHTO V"))("section.depth", "in") for n in (1, 2)] == approx([63, 54])


@pytest.mark.parametrize(
    ("girders", "shares"), [(None, [0.4, 0.4, 0.2, 0, 0]), (1, [1, 0, 0, 0, 0])]
)
def test_a_sidewalk_and_its_pedestrians_go_to_the_nearest_lines(girders, shares):
    changes = sidewalk() | ({"loads.barrier_girders": girders} if girders else {})
    lines = [Line(n, changes, NO_ROADWAY) for n in range(1, 6)]
    assert [line("load.sidewalk", "kip/ft") for line in lines] == approx([0.6 * k for k in shares])
    assert [line("load.pedestrian", "kip/ft") for line in lines] == approx(
        [0.45 * k for k in shares]
    )


@pytest.mark.parametrize(("width", "load"), [(1.9, 0), (2, 0), (2.1, 0.075 * 2.1 * 0.4)])
def test_pedestrians_need_a_sidewalk_over_two_feet_wide(width, load):
    line = Line(1, sidewalk(width=f"{width} ft"), NO_ROADWAY)
    assert line("load.pedestrian", "kip/ft") == approx(load)
    assert line.bridge.loads.pedestrians == bool(load)


def test_pedestrians_stand_only_where_they_add_on_a_continuous_beam():
    # Two equal spans: w L^2 / 8 over the pier, and 0.095 w L^2 at 0.4 L with one span loaded.
    walked, empty = (
        Line(1, sidewalk(mountable=False, pedestrian=q) | TWO_SPANS, NO_ROADWAY)
        for q in ("75 psf", "0 psf")
    )

    def added(name, unit, ft):
        return walked(name, unit, ft) - empty(name, unit, ft)

    w = 0.18
    assert added("moment.live_min", "kip*ft", 80) == approx(-w * 80**2 / 8, rel=1e-4)
    assert added("moment.live", "kip*ft", 32) == approx(0.095 * w * 80**2, rel=1e-4)
    assert added("shear.live", "kip", 80) == approx(5 / 8 * w * 80, rel=1e-4)
    assert walked("reaction.pedestrian", "kip", 0) == approx(7 / 16 * w * 80, rel=1e-4)
    assert added("moment.fatigue", "kip*ft", 32) == 0


@pytest.mark.parametrize("crowd", [0.075, 0.3])
def test_a_mountable_sidewalk_carries_trucks_or_pedestrians(crowd):
    changes = sidewalk(pedestrian=f"{crowd} ksf") | {"loads.barrier_girders": 1}
    line, kept_off = (Line(1, each, NO_ROADWAY) for each in (changes, sidewalk(mountable=False)))
    lane = line("moment.live_per_lane", "kip*ft", 40)
    # On the sidewalk, the wheels are 0.5 ft outside the girder and 5.5 ft inside it.
    mounted = 1.2 * (10.5 + 4.5) / 10 / 2 * lane
    walked = kept_off("distribution.moment") * lane + crowd * 6 * 80**2 / 8
    assert (walked > mounted) == (crowd > 0.1)
    assert line("moment.live", "kip*ft", 40) == approx(max(mounted, walked))


def test_a_rating_leaves_the_pedestrians_out():
    def ratios(pressure):
        design = support.design(TYPE_IV, sidewalk(mountable=False, pedestrian=pressure), NO_ROADWAY)
        report = girdercheck.rate(design, support.ruleset("lrfd-9"))
        return [f.ratio for f in report.findings if f.rule.startswith("rating-") and f.line == 1]

    assert ratios("150 psf") == ratios("0 psf") != []


def test_a_pier_that_is_not_continuous_parts_the_beams():
    spans = [{"length": "80 ft", "interior": "G1"}] * 3
    changes = {"spans": spans, "bridge.continuity": ["live-load", "deck"]}
    w = 2 * 0.45 / 5
    second, third = (Line(2, changes, span=n) for n in (2, 3))
    assert second("moment.dc2", "kip*ft", 0) == approx(-w * 80**2 / 8)
    assert second("moment.dc2", "kip*ft", 80) == approx(0, abs=1e-6)
    assert third("moment.dc2", "kip*ft", 40) == approx(w * 80**2 / 8)


def test_an_extra_load_lies_on_its_own_line_and_length():
    pipe = {"name": "Pipe", "category": "DW", "section": "composite", "line": "0.5 klf"}
    changes = ALL | {"loads.extra": [pipe | {"start": "20 ft", "end": 0.5, "girder_line": 2}]}
    loaded, other = Line(2, changes), Line(4, changes)

    def added(name, unit, ft):
        return loaded(name, unit, ft) - other(name, unit, ft)

    # 10 kips, centered 30 ft along.
    assert [added("reaction.dw", "kip", ft) for ft in (0, 80)] == approx([6.25, 3.75])
    assert added("moment.dw", "kip*ft", 32) == approx(6.25 * 32 - 0.5 * 12**2 / 2)


def test_the_deck_has_a_unit_weight_of_its_own():
    line, usual = Line(2, {"deck.unit_weight": "140 pcf", "deck.haunch": "2 in"}), Line(2)
    assert line("load.slab", "kip/ft") == approx(10 * 8.5 / 12 * 0.14)
    assert line("load.haunch", "kip/ft") == approx(20 * 2 / 144 * 0.14)
    assert line("deck.modulus", "ksi") == approx(120000 * 0.14**2 * 4**0.33, rel=1e-4)
    assert line("load.girder") == usual("load.girder")


@pytest.mark.parametrize(
    ("voids", "holes", "own_inertia", "webs"),
    [
        (
            [{"diameter": d, "height": 10.5, "offset": y} for d, y in ((12, 14), (10, 0))],
            math.pi * (2 * 36 + 25),
            math.pi * (2 * 12**4 + 10**4) / 64,
            48 - 34,
        ),
        ([{"corners": [[3, 5.5], [19, 5.5], [19, 15.5], [3, 15.5]]}], 320, 32 * 10**3 / 12, 16),
    ],
)
def test_a_slab_with_several_voids(voids, holes, own_inertia, webs):
    outline = [[0, 0], [24, 0], [24, 21], [0, 21]]
    section = {"name": "Slab", "units": "in", "half_outline": outline, "voids": voids}
    changes = {
        "girders.G1.section": section,
        "girders.G1.strands.rows": [{"height": "2 in", "count": 12}],
    }
    line = Line(2, changes, ["girders.G1.bars"])
    assert line("section.area", "in2") == approx(48 * 21 - holes)
    assert line("section.inertia", "in4") == approx(48 * 21**3 / 12 - own_inertia, rel=1e-4)
    # A round void's polygon is a little wider than its circle.
    assert line.girder.section.web_width / 25.4 == approx(webs, abs=0.12)
    assert line.girder.section.web_width / 25.4 <= webs + 1e-9


def test_a_given_pedestrian_load_counts_with_no_sidewalk():
    given = {"girders.G1.given": {"load.pedestrian": "0.3 klf"}}
    added = Line(2, given)("moment.live", "kip*ft", 40) - Line(2)("moment.live", "kip*ft", 40)
    assert added == approx(0.3 * 80**2 / 8)


def test_a_girder_that_no_wheel_reaches_carries_its_pedestrians():
    changes = sidewalk(width="11 ft", mountable=False) | {"bridge.curbs.left": "12 ft"}
    changes |= {"bridge.girder_count": 3, "loads.barrier_girders": 1}
    assert Line(1, changes, NO_ROADWAY)("shear.live", "kip", 0) == approx(0.075 * 11 * 40)
    design, rules = support.design(TYPE_IV, changes, NO_ROADWAY), support.ruleset("lrfd-9")
    findings = girdercheck.check(design, rules).findings + girdercheck.rate(design, rules).findings
    assert [f.message for f in findings if f.status == "error"] == []


def test_a_protected_sidewalk_takes_the_least_de_that_the_formula_covers():
    changes = sidewalk(mountable=False)
    exterior, interior = (Line(n, changes, NO_ROADWAY, rules="lrfd-2") for n in (1, 2))
    several = "distribution.moment_several_lanes"
    assert exterior(several) / interior(several) == approx(0.77 - 300 / 2800)
    report = support.check(TYPE_IV, "lrfd-2", changes, NO_ROADWAY)
    assert on_line(report, "distribution-range", 1).status == "pass"


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"bridge.girder_spacing": ["10 ft"] * 4}, "pass"),
        ({"bridge.girder_spacing": ["9 ft", "9 ft", "11 ft", "11 ft"]}, "not-checked"),
        ({"bridge.skew": ["-15 deg", "15 deg"]}, "not-checked"),
    ],
)
def test_one_given_factor_for_unlike_lines_is_doubted(changes, status):
    given = {"girders.G1.given": {"distribution.moment": 0.76}}
    report = support.check(TYPE_IV, "lrfd-9", changes | given)
    assert on_line(report, "plausible-input", 2).status == status


@pytest.mark.parametrize(("start", "end"), [(1, 3), (77, 79)])
def test_a_short_load_inside_the_critical_section_counts_as_a_point_load_does(start, end):
    def shear(**keys):
        load = {"name": "Sign", "category": "DC", "section": "composite"} | keys
        return on_line(support.check(TYPE_IV, "lrfd-9", {"loads.extra": [load]}), "shear", 2).ratio

    spread = shear(line="10 klf", start=f"{start} ft", end=f"{end} ft")
    assert spread == approx(shear(point="20 kip", at=f"{start + 1} ft"), rel=2e-3)


@pytest.mark.parametrize(("support_number", "doubted"), [(2, False), (3, True)])
def test_a_connection_at_a_pier_with_no_continuity_is_doubted(support_number, doubted):
    bars = {"area": "2 in2", "height": "4 in", "fy": "60 ksi"}
    changes = {
        "spans": [{"length": "80 ft", "interior": "G1"}] * 3,
        "bridge.continuity": ["live-load", "none"],
        "piers": [{"support": support_number, "bars": bars}],
    }
    found = on_line(support.check(TYPE_IV, "lrfd-9", changes), "plausible-input", 2)
    assert ("bridge.continuity" in found.message) == doubted
