"""More load, a weaker material or less steel does not improve a strength ratio or a rating.

LRFD itself makes four exceptions, and a ratio may improve by no more than they explain:

- The factored effect falls: on a continuous girder a load relieves some sections, and restraint
  follows the prestress and the concrete.
- The crack steepens as the strain grows, and the tie goes by its cotangent.
- The shear depth grows as weaker steel needs a shallower stress block.
- Weaker concrete needs fewer stirrups to have the least, and beta then loses its penalty.

The moduli are stated, as a softer girder would otherwise draw less live load.
"""

import math

import numpy as np
import pytest

from girdercheck.analysis.subjects import Bridge
from random_bridges import STRENGTH, point_load, sample, seeds
from support import ruleset

SLACK = 0.003
SCALED = {
    "loads.barrier": 1.3,
    "loads.wearing_surface": 1.5,
    "girders.G.fc": 0.88,
    "deck.fc": 0.85,
    "girders.G.stirrups.fy": 0.8,
    "girders.G.stirrups.area": 0.85,
}
OVER_PIERS = {"deck.bars.1.area": 0.8, "deck.bars.2.area": 0.8, "deck.bars.2.fy": 0.8}


def worsened(bridge, rng):
    scaled = SCALED | (OVER_PIERS if bridge.continuous else {})
    key = rng.choice([*scaled, "point", "point", "point", "lost"])
    if key == "point":
        load = point_load(rng, len(bridge["spans"]))
        return bridge.having({"loads.extra": [*bridge["loads.extra"], load]})
    if key == "lost":
        outer = [1, bridge["girders.G.strands.rows.1.count"]]
        return bridge.having({"girders.G.strands.rows.1.lost": outer})
    return bridge.scaled(key, scaled[key])


def judged(bridge, finding):
    return Bridge(bridge.design(), ruleset(bridge.rules), "us").girders[finding.span - 1]


def reaches_the_least_stirrups(bridge, worse, finding):
    sparse = [
        set(g["shear.stirrup_spacing"][g["shear.stirrup_area"] < g["shear.least_stirrup_area"]])
        for g in (judged(bridge, finding), judged(worse, finding))
    ]
    return bridge["girders.G.fc"] != worse["girders.G.fc"] and sparse[0] > sparse[1]


def causes(bridge, finding):
    """What the exceptions rest on at a finding's place: each is less where it does less harm."""
    girder = judged(bridge, finding)
    x, (first, last) = finding.x * 304.8, girder["shear.usual_ends"].critical
    held = np.clip(x, girder.x[first], girder.x[last])
    faces = [girder, girder.assuming({"shear.other_face": True})]

    def at(name, place, face=girder):
        return float(np.interp(place, girder.x, face[name]))

    effects = [at("moment.strength", x), -at("moment.strength_min", x), at("shear.strength", held)]
    angles = [1 / math.tan(math.radians(at("shear.theta", held, face))) for face in faces]
    depths = [1 / at("shear.depth", held, face) for face in faces]
    return effects, angles, depths


def explained(bridge, worse, finding):
    """The share of its ratio that the exceptions leave. Less load also raises shear resistance."""
    effects, angles, depths = (
        min([1.0, *(max(new, 0) / old for old, new in zip(*pair, strict=True) if old > 1e-9)])
        for pair in zip(causes(bridge, finding), causes(worse, finding), strict=True)
    )
    tie = finding.rule == "longitudinal-steel"
    return effects**2 * depths**2 * (angles**2 if tie else 1)


@pytest.mark.parametrize("seed", seeds(40))
def test_a_strength_ratio_does_not_improve(seed):
    bridge, rng = sample(seed)
    worse = worsened(bridge, rng)
    pairs = zip(bridge.check().findings, worse.check().findings, strict=True)
    compared = [(a, b) for a, b in pairs if a.rule in STRENGTH and a.ratio and b.ratio]
    assert compared
    for before, after in compared:
        if after.ratio < before.ratio * (1 - SLACK):
            least = before.ratio * (1 - SLACK) * explained(bridge, worse, before)
            stepped = "flexure" not in before.rule and reaches_the_least_stirrups(
                bridge, worse, before
            )
            assert after.ratio >= least or stepped, (before, after)


@pytest.mark.parametrize("seed", seeds(16))
def test_a_simple_spans_rating_does_not_rise(seed):
    bridge, rng = sample(seed)
    if bridge.continuous:
        first = {"spans": bridge["spans"][:1], "loads.extra": [], "deck.bars": [], "piers": []}
        bridge = bridge.having(first | {"bridge.continuity": "none"})
    name = rng.choice(["rating-hl93-operating", "rating-type-3s2", "rating-su7", "rating-ev3"])
    worse = worsened(bridge, rng)
    before, after = (each.rate(name).governing()[name] for each in (bridge, worse))
    no_higher = after.demand <= before.demand * (1 + SLACK) + SLACK
    # The tables steepen the crack in steps, and each step eases the tie.
    tabled = ruleset(bridge.rules).methods["shear"].id == "tables"
    stepped = tabled and "longitudinal steel" in before.message
    excused = stepped or reaches_the_least_stirrups(bridge, worse, before)
    assert no_higher or excused, (before, after)
