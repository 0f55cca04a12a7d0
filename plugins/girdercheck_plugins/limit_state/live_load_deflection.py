"""Deflection under live load."""

from typing import Annotated

import attrs

from girdercheck.plugin import Girder, Outcome, Rule, at_most, hookimpl, worst
from girdercheck.units import Length, Ratio, Within

Divisor = Annotated[Ratio, Within(100, 5000)]


@attrs.frozen
class LiveLoadDeflection(Rule):
    """Limit live-load deflection to the span over a number, or any larger one with pedestrians.

    A cantilever's is limited to its own length over ``cantilever_over``, or the larger number.
    """

    id = "live-load-deflection"
    title = "Live-load deflection"
    lower_limits = (
        "span_over",
        "span_over_with_pedestrians",
        "cantilever_over",
        "cantilever_over_with_pedestrians",
    )

    span_over: Divisor
    span_over_with_pedestrians: Divisor
    cantilever_over: Divisor = 300
    cantilever_over_with_pedestrians: Divisor = 375

    @hookimpl
    def check_limit_state(self, girder: Girder) -> Outcome:
        walked = girder.bridge.loads.pedestrians
        limit = girder.span.length / max(self.span_over, self.span_over_with_pedestrians * walked)
        mend = "Use more or deeper girders."
        outcome = at_most(girder["deflection.live"], limit, Length, "The deflection", mend)
        outcome = outcome.noting(girder.note_on("deflection.live"))
        over = max(self.cantilever_over, self.cantilever_over_with_pedestrians * walked)
        for end in girder.ends:
            if end.cantilever:
                tip, what = girder["deflection.live_tips"][end.side], "The cantilever's deflection"
                outcome = worst(outcome, at_most(tip, end.cantilever / over, Length, what, mend))
        return outcome
