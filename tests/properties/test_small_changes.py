"""A tiny change in an input gives a tiny change in a result, but for the steps named here."""

import numpy as np
import pytest

from girdercheck.analysis.subjects import Bridge
from girdercheck_plugins.methods.shear._cases import both_faces, end_cases
from random_bridges import STRENGTH, number, sample, seeds
from support import ruleset

TINY = 0.01
KEYS = [
    "spans.1.length",
    "bridge.girder_spacing",
    "deck.thickness",
    "deck.haunch",
    "deck.fc",
    "loads.barrier",
    "girders.G.fc",
    "girders.G.end_distance",
    "girders.G.stirrups.area",
    "girders.G.stirrups.zones.1.to",
    "girders.G.stirrups.zones.2.to",
]
OVER_PIERS = ["deck.bars.1.area", "deck.bars.2.area", "deck.bars.2.left"]
INVENTORY = "rating-hl93-inventory"


def ratios(bridge):
    return {(f.rule, f.span): f for f in bridge.check().findings if f.rule in STRENGTH and f.ratio}


def widest_gap(one, other):
    return max((abs(other[key].ratio / one[key].ratio - 1), key) for key in one.keys() & other)


def regimes(bridge, span, places):
    """What each step of the provisions turns on, at these places and at the critical sections."""
    girder = Bridge(bridge.design(), ruleset(bridge.rules), "us").girders[span - 1]
    ends = girder["shear.ends"]
    at = [*(int(abs(girder.x - x * 304.8).argmin()) for x in places), *ends.critical]
    at += girder["shear.usual_ends"].critical
    at += ends.stand_in[at].tolist()
    faces = list(both_faces(end_cases(girder)))
    area, least = girder["shear.stirrup_area"], girder["shear.least_stirrup_area"]
    tabled = bridge.rules == "lrfd-2"
    return {
        "another distribution formula": [girder[f"distribution.{e}"] for e in ("moment", "shear")],
        "the block leaves the flange": [
            girder["flexure.zone"].flanged[at],
            girder["flexure.by_strain"][at],
        ],
        "another cell of the shear tables": [face["shear.theta"][at] * tabled for face in faces],
        "fewer than the least stirrups": (area < least)[at],
        "another stirrup zone": girder["shear.stirrup_spacing"][at],
        "a strand crosses mid-depth": (
            girder["strands.heights"][:, at] < girder["composite.depth"] / 2
        ).sum(axis=0),
        "a face comes into tension": [
            girder["moment.strength"][at] > 0,
            girder["moment.strength_min"][at] < -0.5,
        ],
        "a point load counts as concentrated": np.equal(
            ends.critical, girder["shear.usual_ends"].critical
        ),
        "a point load passes a critical section": [
            girder.x[ends.critical[0]] < x < girder.x[ends.critical[1]]
            for x in girder.point_load_places
        ],
    }


def named_steps(one, other, before, after):
    """The steps that lie between two bridges, of which these are the findings."""
    old, new = (regimes(b, before.span, [before.x, after.x]) for b in (one, other))
    steps = [
        name
        for name in old
        if len(old[name]) != len(new[name]) or not np.allclose(old[name], new[name], rtol=0.002)
    ]
    clamping = ["clamping stress" in finding.message for finding in (before, after)]
    if any(clamping) and not (all(clamping) and abs(before.x - after.x) < 0.01):
        steps.append("one more section of the interface needs its least steel")
    return steps


@pytest.mark.parametrize("seed", seeds(16))
def test_closing_in_on_the_largest_change_finds_no_unnamed_step(seed):
    bridge, rng = sample(seed)
    keys = KEYS + OVER_PIERS * bridge.continuous
    key = rng.choice(keys + ["loads.extra.1.point"] * bool(bridge["loads.extra"]))
    low, high = 1.0, 1.15
    before, after = ratios(bridge), ratios(bridge.scaled(key, high))
    while widest_gap(before, after)[0] > TINY and high - low > 2e-4:
        middle = ratios(bridge.scaled(key, (low + high) / 2))
        if widest_gap(before, middle) > widest_gap(middle, after):
            high, after = (low + high) / 2, middle
        else:
            low, before = (low + high) / 2, middle
    gap, where = widest_gap(before, after)
    sides = bridge.scaled(key, low), bridge.scaled(key, high), before[where], after[where]
    assert gap <= TINY or named_steps(*sides), (key, low, *sides[2:])


@pytest.mark.parametrize("seed", seeds(12))
def test_next_to_nothing_is_as_good_as_nothing(seed):
    bridge, rng = sample(seed)
    load = {"name": "P", "category": "DC", "section": "bare", "point": "0.001 kip", "span": 1}
    key, nothing, hair = rng.choice(
        [
            ("deck.haunch", "0 in", "0.0001 in"),
            ("deck.sacrificial", "0 in", "0.0001 in"),
            ("bridge.skew", "0 deg", "0.001 deg"),
            ("girders.G.bearing_length", "0 in", "0.01 in"),
            ("loads.extra", [], [load | {"at": rng.uniform(0, 0.05)}]),
            ("loads.extra", [], [load | {"at": rng.random()}]),
        ]
    )
    one, other = bridge.having({key: nothing}), bridge.having({key: hair})
    before, after = ratios(one), ratios(other)
    gap, where = widest_gap(before, after)
    if gap > TINY:  # A load brings stations with it, which may find a peak between the others.
        assert key == "loads.extra"
        assert after[where].ratio > before[where].ratio
        assert after[where].x == pytest.approx(
            hair[0]["at"] * number(bridge["spans.1.length"]), abs=0.01
        )
    else:
        factors = [b.rate().governing()[INVENTORY].demand for b in (one, other)]
        assert factors[1] == pytest.approx(factors[0], abs=2 * TINY, rel=TINY)
