"""The keys of an irregular bridge: what is refused, what is reported and what old code gets."""

import pytest

import girdercheck
import support
from girdercheck.plugin import NotChecked
from support import TYPE_IV, Line, on_line

ALL = {"spans.1.exterior": "G1"}
SPAN = {"length": "80 ft", "interior": "G1"}
WALK = {"side": "left", "width": "6 ft", "weight": "0.6 klf"}
PIPE = {"name": "Pipe", "category": "DW", "section": "composite", "line": "0.1 klf"}
CURBS = {"bridge.curbs": {"left": "7 ft", "right": "1.5 ft"}}
NO_ROADWAY = ["bridge.roadway_width"]
HAUNCH = {"bearing": "3 in", "midspan": "1 in"}
FLARE = {"spans.1.girder_spacing": {"start": "10 ft", "end": "11 ft"}}


@pytest.mark.parametrize(
    ("changes", "remove", "key", "other"),
    [
        ({"bridge.girder_spacing": ["9 ft"] * 3}, [], "bridge.girder_spacing", "girder_count"),
        ({"bridge.skew": ["9 deg"] * 3}, [], "bridge.skew", "spans"),
        ({"bridge.continuity": ["deck"]}, [], "bridge.continuity", "spans"),
        ({"spans.1.lines": ["G1"] * 4}, ["spans.1.interior"], "spans.1.lines", "girder_count"),
        ({"spans.1.lines": ["G1"] * 5}, [], "spans.1.interior", "lines"),
        (
            {"spans.1.girder_count": 6, "bridge.girder_spacing": ["10 ft"] * 4},
            [],
            "bridge.girder_spacing",
            "spans.1.girder_count",
        ),
        (CURBS, [], "bridge.roadway_width", "bridge.curbs"),
        ({"loads.sidewalks": [WALK]}, [], "bridge.curbs", "loads.sidewalks"),
        (FLARE, [], "bridge.curbs", "spans.1.girder_spacing"),
        (
            CURBS | {"loads.sidewalks": [WALK | {"side": "right"}]},
            NO_ROADWAY,
            "loads.sidewalks.1.width",
            "bridge.curbs",
        ),
        (
            CURBS | {"loads.sidewalks": [WALK] * 2},
            NO_ROADWAY,
            "loads.sidewalks.2.side",
            "loads.sidewalks.1.side",
        ),
        (
            {"deck.haunch": HAUNCH, "deck.bearing_haunch": "3 in"},
            [],
            "deck.bearing_haunch",
            "haunch",
        ),
        ({"spans.1.cantilever": "5 ft"}, [], "girders.G1.end_distance", "spans.1.cantilever"),
        ({"girders.G1.end_distance": "9 ft"}, [], "girders.G1.end_distance", "spans.1.cantilever"),
        (
            {"spans": [SPAN, SPAN | {"girder_count": 6}], "bridge.continuity": "live-load"},
            [],
            "bridge.continuity",
            "spans.2.girder_count",
        ),
        ({"loads.extra": [PIPE | {"girder_line": 6}]}, [], "loads.extra.1.girder_line", "count"),
        ({"loads.extra": [PIPE | {"start": 0.6, "end": 0.4}]}, [], "loads.extra.1.start", "end"),
        ({"bridge.skew": ["-75 deg", "75 deg"]}, [], "bridge.skew", "spans.1.length"),
    ],
)
def test_keys_that_disagree_are_both_named(changes, remove, key, other):
    with pytest.raises(girdercheck.InputError) as refusal:
        support.design(TYPE_IV, changes, remove)
    problem = refusal.value.problems[0]
    assert problem.key == key
    assert other in f"{problem.cause} {problem.mend}"


def test_a_regular_bridge_reports_lines_1_and_2():
    report = support.check(TYPE_IV, "lrfd-9", ALL)
    assert [(g.position, g.line) for g in report.girders] == [("interior", 2), ("exterior", 1)]


@pytest.mark.parametrize(
    ("changes", "groups"),
    [
        ({"bridge.girder_spacing": ["10 ft"] * 4}, [(1, 5), (2, 3, 4)]),
        ({"loads.extra": [PIPE | {"girder_line": 3}]}, [(1, 5), (2, 4), (3,)]),
        ({"loads.barrier_girders": 2}, [(1, 5), (2, 4), (3,)]),
        ({"bridge.overhang": {"left": "3.5 ft", "right": "4 ft"}}, [(1,), (2, 3, 4), (5,)]),
        ({"bridge.skew": ["0 deg", "10 deg"]}, [(1,), (2,), (3,), (4,), (5,)]),
    ],
)
def test_like_lines_are_computed_once_and_each_is_reported(changes, groups):
    assert [g.lines for g in Line(1, ALL | changes).bridge.girders] == groups
    report = support.check(TYPE_IV, "lrfd-9", ALL | changes)
    assert [g.line for g in report.girders] == [1, 2, 3, 4, 5]
    assert [g.lines for g in report.distinct_girders] == groups
    assert sorted(f.line for f in report.findings if f.rule == "flexure") == [1, 2, 3, 4, 5]


@pytest.mark.parametrize(
    ("read", "feet", "changes", "remove"),
    [
        (lambda g: g.bridge.layout.girder_spacing, 10, FLARE | CURBS, NO_ROADWAY),
        (
            lambda g: g.bridge.layout.overhang,
            3.5,
            {"spans.1.overhang": {"left": "3 ft", "right": "4 ft"}},
            [],
        ),
        (lambda g: g.bridge.layout.roadway_width, 44, CURBS, NO_ROADWAY),
        (lambda g: g.bridge.layout.skew, 0, {"bridge.skew": ["0 deg", "5 deg"]}, []),
        (lambda g: g.bridge.deck.haunch, 0, {"deck.haunch": HAUNCH}, []),
        (
            lambda g: g.stated.end_distance,
            1,
            {"girders.G1.end_distance": {"start": "1 ft", "end": "9 in"}},
            [],
        ),
        (
            lambda g: g.strands.sleeve.max(),
            12,
            {"girders.G1.strands.rows.1.debonded.1.length": {"start": "9 ft", "end": "12 ft"}},
            [],
        ),
    ],
)
def test_a_name_for_one_value_stops_a_rule_where_there_are_several(read, feet, changes, remove):
    assert read(Line(2).girder) / 304.8 == pytest.approx(feet)
    with pytest.raises(NotChecked, match="needs one value"):
        read(Line(2, changes, remove).girder)


@pytest.mark.parametrize(("most", "status"), [(11.9, "fail"), (12, "pass"), (12.1, "pass")])
def test_a_limit_in_a_ruleset_bounds_every_value_of_a_key(tmp_path, most, status):
    text = '[rules.widest-bay]\nplugin = "limit"\ncitation = "Ours"\n'
    text += f'quantity = "bridge.girder_spacing"\nmax = "{most} ft"\n'
    changes = {"bridge.girder_spacing": ["7 ft", "9 ft", "12 ft", "12 ft"]}
    report = support.check(TYPE_IV, support.child(tmp_path, text), changes)
    assert {f.status for f in report.findings if f.rule == "widest-bay"} == {status}


def test_a_given_value_goes_to_each_line_of_its_girder():
    changes = {"bridge.skew": ["0 deg", "10 deg"], "girders.G1.given": {"distribution.moment": 0.8}}
    report = support.check(TYPE_IV, "lrfd-9", changes)
    assert [g.quantities["distribution.moment"].value for g in report.girders] == [0.8] * 3
    assert on_line(report, "flexure", 2).demand < on_line(report, "flexure", 4).demand
