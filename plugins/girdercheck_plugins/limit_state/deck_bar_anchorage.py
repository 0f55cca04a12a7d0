"""Where the deck bars over a pier may end."""

from collections.abc import Iterator

import attrs
import numpy as np

from girdercheck.maths import maximum
from girdercheck.plugin import Array, Girder, Outcome, at_least, breach, equation, passed, worst
from girdercheck.units import Distance, Factor, Length, Ratio, Share
from girdercheck_plugins.limit_state._pier_rules import PierRule
from girdercheck_plugins.methods.continuity._deck_bars import (
    extent,
    least_moment,
    pier_ends,
    stated_bars,
)


@equation("l_e", "LRFD 5.11.1.2.3 (2nd edition)")
def embedment(l_d: Length, k_d: Ratio, d: Length, k_L: Ratio, L: Length) -> Length:
    """Length of bar needed past the point of contraflexure."""
    return maximum(l_d, k_d * d, k_L * L)


def _contraflexure(x: Array, moment: Array, reach: float) -> float:
    """Going from a pier, the end of the last stretch of hogging that starts before the bar ends."""
    hogging = moment < 0
    started = np.flatnonzero(hogging & (x <= reach))
    if not len(started):
        return 0.0
    sagging = started[-1] + np.flatnonzero(~hogging[started[-1] :])
    if not len(sagging):
        return float(x[-1])
    pair = slice(sagging[0] - 1, sagging[0] + 1)
    return float(np.interp(0, moment[pair], x[pair]))


@attrs.frozen
class DeckBarAnchorage(PierRule):
    """Ask that deck bars end in staggered groups, past the Strength I point of contraflexure.

    They reach past it by their development length, a share of the depth and a share of the span.
    """

    id = "deck-bar-anchorage"
    title = "Anchorage of the deck bars"
    lower_limits = ("depth_share", "span_share")
    at_cantilevers = True

    depth_share: Factor
    span_share: Share
    min_stagger: Length

    def judge(self, girder: Girder) -> Outcome:
        outcomes = [*self._side(girder, "right"), *self._side(girder, "left")]
        return worst(*outcomes) if outcomes else passed("No deck bar is cut off in this span.")

    def _side(self, girder: Girder, side: str) -> Iterator[Outcome]:
        """Judge the bars whose left or right ends lie in this span, going the way that they run."""
        span, x, moment = girder.span.length, girder.x, least_moment(girder)
        if side == "left":
            x, moment = span - x[::-1], moment[::-1]
        pier_ahead = girder.span.number + (side == "right") in pier_ends(girder)
        reaches = []
        for bars in stated_bars(girder):
            start, end = extent(girder, bars)
            reach = end if side == "right" else span - start
            # A bar that runs out to an abutment is not cut off.
            if bars.support and -1e-6 < reach < (span + 1e-6 if pier_ahead else span - 1e-6):
                depth = girder["composite.depth"] - bars.depth
                past = embedment(
                    bars.development_length, self.depth_share, depth, self.span_share, span
                )
                what = f"The reach into this span of the bars over support {bars.support}"
                needed = _contraflexure(x, moment, reach) + past
                yield at_least(reach, needed, Distance, what, f"Lengthen their `{side}`.")
                reaches += [reach] * (bars.support in girder.line.unit[1:])  # at a pier
        if reaches and at_least(np.ptp(reaches), self.min_stagger).breached:
            message = "The bars that end in this span all end at one section."
            yield breach(message, "Split them into groups of different lengths.")
