"""The deck's longitudinal bars, as far as they are developed at each station."""

from typing import Any

import attrs
import numpy as np

from girdercheck.plugin import Array, Girder, need


@attrs.frozen(eq=False)
class DeckSteel:
    """Their area and yield force, the height of that force above the soffit, and the top fy."""

    area: Array
    force: Array
    height: Array
    strongest: float


def own_bars(girder: Girder) -> list[Any]:
    """The groups of deck bars along this girder's beam, or over its piers or cantilevers."""
    line, deck = girder.line, girder.bridge.deck
    before, after = line.unit_cantilevers
    supports = range(line.unit.start + (not before), line.unit.stop + bool(after))
    return [bars for bars in (deck.bars if deck else ()) if bars.support in (None, *supports)]


def stated_bars(girder: Girder) -> list[Any]:
    """The same, which must be there."""
    return need(own_bars(girder) or None, "deck.bars")


def extent(girder: Girder, bars: Any) -> tuple[float, float]:
    """Where a group of bars starts and ends, from this girder's left bearing."""
    line = girder.line
    supports = np.cumsum([0.0, *line.unit_lengths])
    supports -= supports[line.place_in_unit]
    first, last = supports[0] - line.unit_cantilevers[0], supports[-1] + line.unit_cantilevers[1]
    if bars.support is None:
        return first, last
    pier = supports[bars.support - line.unit.start]
    return max(pier - bars.left, first), min(pier + bars.right, last)


def deck_steel(girder: Girder) -> DeckSteel:
    """The bars within the effective width."""
    before, after = girder.line.cantilevers
    groups, x = stated_bars(girder), girder.x.clip(-before, girder.span.length + after)
    area = force = moment = np.zeros_like(x)
    for bars in groups:
        start, end = extent(girder, bars)
        share = (np.minimum(x - start, end - x) / bars.development_length).clip(0, 1)
        own = share * bars.area * girder["negative.width"] / bars.spacing
        area, force, moment = area + own, force + own * bars.fy, moment + own * bars.fy * bars.depth
    depth = np.where(
        force > 0, moment / np.maximum(force, 1e-9), max(bars.depth for bars in groups)
    )
    return DeckSteel(
        area, force, girder["composite.depth"] - depth, max(bars.fy for bars in groups)
    )


def from_tips(girder: Girder) -> Any:
    """Each station's distance inward from the deck's end on a cantilever; infinite with none."""
    inward: Any = np.inf
    for end, from_end in zip(girder.ends, girder.from_ends, strict=True):
        if end.cantilever:
            inward = np.minimum(inward, np.round(from_end - end.distance + end.cantilever, 3))
    return inward


def least_moment(girder: Girder) -> Any:
    """The least Strength I moment to the N mm, so that round-off at an abutment is not negative.

    It is zero past the deck's end, where the girder carries only itself, as any projection does.
    """
    return np.round(girder["moment.strength_min"]) * (from_tips(girder) > 0)


def pier_ends(girder: Girder) -> dict[int, int]:
    """The supports at which the girder is continuous, and the index of the station at each."""
    return {end.support: girder.bearings[end.side] for end in girder.ends if end.continuous}


def pier_table(girder: Girder, support: int) -> Any:
    """The design's table for a pier; None if it has none."""
    tables = {pier.support: pier for pier in girder.bridge.design.piers}
    return tables.get(support) or tables.get(None)


def diaphragm_strength(girder: Girder, support: int) -> float:
    """The strength of the pier's diaphragm: as stated, or else the deck's."""
    table = pier_table(girder, support)
    return table.fc if table and table.fc else need(girder.bridge.deck, "deck").fc
