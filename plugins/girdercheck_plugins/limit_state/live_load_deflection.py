"""Deflection under live load."""

from typing import Annotated

import attrs

from girdercheck.plugin import Girder, Outcome, Rule, at_most, hookimpl, worst
from girdercheck.units import Length, Ratio, Within

Divisor = Annotated[Ratio, Within(100, 5000)]


@attrs.frozen
class LiveLoadDeflection(Rule):
    """Limit live-load deflection to the span over a number, a larger one with pedestrians.

    A cantilever's is limited to its own length over ``cantilever_over``, or the larger number.
    """

    id = "live-load-deflection"
    title = "Live-load deflection"

    span_over: Divisor
    span_over_with_pedestrians: Divisor
    cantilever_over: Divisor = 300
    cantilever_over_with_pedestrians: Divisor = 375

    @hookimpl
    def check_limit_state(self, girder: Girder) -> Outcome:
        walked = girder.bridge.loads.pedestrians
        limit = girder.span.length / (self.span_over_with_pedestrians if walked else self.span_over)
        mend = "Use more or deeper girders."
        outcome = at_most(girder["deflection.live"], limit, Length, "The deflection", mend)
        outcome = outcome.noting(girder.note_on("deflection.live"))
        over = self.cantilever_over_with_pedestrians if walked else self.cantilever_over
        for end in girder.ends:
            if end.cantilever:
                tip, what = girder["deflection.live_tips"][end.side], "The cantilever's deflection"
                outcome = worst(outcome, at_most(tip, end.cantilever / over, Length, what, mend))
        return outcome
