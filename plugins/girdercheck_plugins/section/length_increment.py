"""Round span lengths."""

from typing import Annotated

import attrs

from girdercheck.plugin import Outcome, Rule, Span, at_most, hookimpl
from girdercheck.units import Distance, Length, Within


@attrs.frozen
class LengthIncrement(Rule):
    """Ask for a span that is a whole number of increments, within a tolerance."""

    id = "length-increment"
    title = "Span in round increments"
    upper_limits = ("tolerance",)

    increment: Annotated[Distance, Within("1 mm", "100 m")]
    tolerance: Length

    @hookimpl
    def check_section(self, span: Span) -> Outcome:
        nearest = round(span.length / self.increment) * self.increment
        step, rounded = (
            span.bridge.show(value, Distance, 5) for value in (self.increment, nearest)
        )
        what = f"The span's distance from a multiple of {step}"
        return at_most(abs(span.length - nearest), self.tolerance, Length, what, f"Use {rounded}.")
