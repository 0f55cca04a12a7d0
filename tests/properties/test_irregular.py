"""What must hold for any bridge whose sides and ends differ."""

import functools

import numpy as np
import pytest

from girdercheck.analysis.subjects import Bridge
from girdercheck.units import KSI
from irregular_bridges import end_for_end, irregular, left_for_right, spelled_out
from random_bridges import number, sample, seeds
from support import ruleset

FOOT, KIP = 304.8, KSI * 25.4**2


def results(report, place=lambda span, line: (span, line)):
    """Each finding's status and ratio, by rule and place."""
    return {(f.rule, *place(f.span, f.line)): (f.status, f.ratio or 0) for f in report.findings}


@functools.cache
def stated(seed):
    return results(irregular(seed).check())


def assert_same(found, expected, close=1e-6):
    assert found.keys() == expected.keys()
    assert {
        key: (found[key], (status, ratio))
        for key, (status, ratio) in expected.items()
        if found[key] != (status, pytest.approx(ratio, rel=close, abs=1e-6))
    } == {}


@pytest.mark.parametrize("seed", seeds(12))
def test_equal_values_give_the_regular_bridge(seed):
    """An interior girder stands for the worst one, and line 2 is never better off here."""
    regular = sample(seed)[0]
    expected, found = results(regular.check()), results(spelled_out(regular).check())
    assert_same({key: found[key] for key in expected}, expected)


@pytest.mark.parametrize("seed", seeds(8))
def test_no_finding_is_an_error(seed):
    assert [key for key, (status, _) in stated(seed).items() if status == "error"] == []


@pytest.mark.parametrize("seed", seeds(8))
def test_left_for_right_mirrors_the_lines(seed):
    bridge = irregular(seed)
    last = bridge["bridge.girder_count"] + 1
    mirrored = results(left_for_right(bridge).check(), lambda s, line: (s, line and last - line))
    assert_same(mirrored, stated(seed))


@pytest.mark.parametrize("seed", seeds(8))
def test_end_for_end_mirrors_the_spans(seed):
    """Axles move over a continuous beam in steps, which start from its first support."""
    bridge = irregular(seed)
    last = len(bridge["spans"]) + 1
    reverse = results(end_for_end(bridge).check(), lambda span, n: (span and last - span, n))
    assert_same(reverse, stated(seed), 2e-3 if bridge.continuous else 1e-6)


def weight_in_kips(bridge, girders):
    """Of the whole bridge, from its tables alone but for the lines' spans and the section."""
    gamma, total = number(bridge["loads.unit_weight"]) / 1000, 0.0
    bearing, midspan = (number(bridge[f"deck.haunch.{at}"]) / 12 for at in ("bearing", "midspan"))
    for girder in girders:
        span, table = bridge[f"spans.{girder.span.number}"], bridge[f"girders.{girder.name}"]
        length, n = girder.line.length / FOOT, girder.line.number - 1
        arms = [number(reach) for reach in span.get("cantilever", {0: "0", 1: "0"}).values()]
        flared = span.get("girder_spacing", dict.fromkeys("ab", bridge["bridge.girder_spacing"]))
        bays = np.array([list(map(number, end)) for end in flared.values()])
        left, right = (2 * number(reach) for reach in bridge["bridge.overhang"].values())
        beside = np.column_stack([[left] * 2, bays, [right] * 2])
        curbs = sum(map(number, bridge["bridge.curbs"].values()))
        roadway = bays.sum(axis=1) + (left + right) / 2 - curbs
        # The load on a foot of the line at each end. It is linear between them, and beyond.
        slab = (beside[:, n] + beside[:, n + 1]) / 2 * number(bridge["deck.thickness"]) / 12 * gamma
        surface = roadway * number(bridge["loads.wearing_surface"]) / 1000 / (bays.shape[1] + 1)
        first, last = slab + surface
        decked, middle = length + sum(arms), (length + arms[1] - arms[0]) / 2
        total += decked * (first + (last - first) * middle / length)
        total += decked * (girder["load.barrier"] + girder["load.sidewalk"]) * FOOT / KIP
        haunch = length * (2 * midspan + bearing) / 3 + sum(arms) * bearing
        total += haunch * girder.section.top_width / FOOT * gamma
        total += girder["load.girder"] * girder.length / KIP
        if blocks := table.get("end_blocks"):
            full, taper = (sum(map(number, blocks[key].values())) for key in ("length", "taper"))
            total += number(blocks["weight"]) * (full + taper / 2)
        if diaphragms := span.get("diaphragms"):
            share = 0.5 if girder.position == "exterior" else 1
            total += diaphragms["count"] * number(diaphragms["weight"]) * share
        *points, pipe = bridge["loads.extra"]
        total += sum(number(p["point"]) for p in points if p["span"] == girder.span.number)
        total += 0.1 * 0.4 * length * ((girder.span.number, n + 1) == (1, pipe["girder_line"]))
    return total


@pytest.mark.parametrize("seed", seeds(16))
def test_the_reactions_add_up_to_the_weight(seed):
    bridge = irregular(seed)
    girders = Bridge(bridge.design(), ruleset(bridge.rules), "us").girders
    reactions = sum((g["reaction.dc"] + g["reaction.dw"]).sum() for g in girders)
    assert reactions / KIP == pytest.approx(weight_in_kips(bridge, girders), rel=1e-9)
    edges = [*bridge["loads.barrier"].values(), *(w["weight"] for w in bridge["loads.sidewalks"])]
    shared = sum(g["load.barrier"] + g["load.sidewalk"] for g in girders if g.span.number == 1)
    assert shared * FOOT / KIP == pytest.approx(sum(map(number, edges)))
