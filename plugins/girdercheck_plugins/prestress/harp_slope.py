"""The slope of harped strands."""

from typing import Annotated

import attrs

from girdercheck.plugin import (
    Girder,
    Outcome,
    Strands,
    at_most,
    not_applicable,
    not_checked,
)
from girdercheck.units import Length, Percent, Ratio, Within
from girdercheck_plugins.prestress._each_end import StrandEndRule


@attrs.frozen
class ForDiameter:
    """The least run for each unit of rise, for strands up to a diameter."""

    up_to: Length
    one_in: Annotated[Ratio, Within(1, 100)]


@attrs.frozen
class HarpSlope(StrandEndRule):
    """Limit the slope of the steepest harped strand, by its diameter."""

    id = "harp-slope"
    title = "Slope of harped strands"
    lower_limits = ("one_in",)

    limits: tuple[ForDiameter, ...]

    def judge(self, girder: Girder, strands: Strands) -> Outcome:
        if not strands.slope.any():
            return not_applicable("No strand is harped.")
        runs = [
            row.one_in for row in self.limits if not at_most(strands.diameter, row.up_to).breached
        ]
        if not runs:
            return not_checked("The ruleset sets no limit for strands of this diameter.")
        mend = "Lower the harped strands at the ends, or move the harp points inward."
        return at_most(abs(strands.slope).max(), 1 / min(runs), Percent, "The slope", mend)
