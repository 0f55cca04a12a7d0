"""Girder ends on a skew."""

import attrs

from girdercheck.plugin import (
    Bridge,
    Outcome,
    Rule,
    at_most,
    breach,
    hookimpl,
    need,
    not_applicable,
    passed,
)
from girdercheck.units import Angle


@attrs.frozen
class SkewedEndDetails(Rule):
    """Ask for modified girder ends where the skew is above this angle."""

    id = "skewed-end-details"
    title = "Modified girder ends on a skew"
    upper_limits = ("skew",)

    skew: Angle

    @hookimpl
    def check_section(self, bridge: Bridge) -> Outcome:
        largest = max(abs(angle) for span in bridge.spans for angle in span.plan.skews)
        skew = bridge.show(largest, Angle)
        if not at_most(largest, self.skew).breached:
            return not_applicable(f"The skew is {skew}.")
        if need(bridge.details.girder_ends, "details.girder_ends") == "modified":
            return passed("The girder ends are modified for the skew.")
        return breach(
            f"The girder ends are standard on a skew of {skew}.",
            'Detail them for the skew, and set details.girder_ends = "modified".',
        )
