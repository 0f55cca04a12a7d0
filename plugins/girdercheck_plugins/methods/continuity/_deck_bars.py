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


def stated_bars(girder: Girder) -> Any:
    """The design's deck bars, which must be there."""
    return need((girder.bridge.deck and girder.bridge.deck.bars) or None, "deck.bars")


def extent(girder: Girder, bars: Any) -> tuple[float, float]:
    """Where a group of bars starts and ends, from this girder's left bearing."""
    spans = girder.bridge.spans
    supports = np.cumsum([0, *(span.length for span in spans)])
    supports -= supports[girder.span.number - 1]
    if bars.support is None:
        return supports[0], supports[-1]
    pier = supports[bars.support - 1]
    return max(pier - bars.left, supports[0]), min(pier + bars.right, supports[-1])


def deck_steel(girder: Girder) -> DeckSteel:
    """The bars within the effective width."""
    groups, x = stated_bars(girder), girder.x.clip(0, girder.span.length)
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


def least_moment(girder: Girder) -> Any:
    """The least Strength I moment to the N mm, so that round-off at an abutment is not hogging."""
    return np.round(girder["moment.strength_min"])


def pier_ends(girder: Girder) -> dict[int, int]:
    """The supports at which the girder is continuous, and the index of the station at each."""
    if not girder.bridge.continuous:
        return {}
    number, ends = girder.span.number, (0, girder.span.length)
    places = zip((number, number + 1), ends, strict=True)
    return {
        n: int(abs(girder.x - x).argmin()) for n, x in places if 1 < n <= len(girder.bridge.spans)
    }


def pier_table(girder: Girder, support: int) -> Any:
    """The design's table for a pier; None if it has none."""
    tables = {pier.support: pier for pier in girder.bridge.design.piers}
    return tables.get(support) or tables.get(None)


def diaphragm_strength(girder: Girder, support: int) -> float:
    """The strength of the pier's diaphragm: as stated, or else the deck's."""
    table = pier_table(girder, support)
    return table.fc if table and table.fc else need(girder.bridge.deck, "deck").fc
