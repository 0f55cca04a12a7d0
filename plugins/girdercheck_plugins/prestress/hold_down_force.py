"""The force that holds harped strands down in the bed."""

import attrs
import numpy as np

from girdercheck.plugin import (
    Girder,
    Outcome,
    Strands,
    at_most,
    equation,
    not_applicable,
    worst,
)
from girdercheck.units import Area, Force, Ratio, Share, Stress
from girdercheck_plugins.prestress._each_end import StrandEndRule


@equation("F")
def uplift(n: Ratio, A_p: Area, f_pi: Stress, sum_sines: Ratio, friction: Ratio) -> Force:
    """Force on one hold-down; n is 2 where both harp points are the same."""
    return n * A_p * f_pi * sum_sines * (1 + friction)


@attrs.frozen
class HoldDownForce(StrandEndRule):
    """Limit the force on each hold-down, and from any one strand, allowing for friction."""

    id = "hold-down-force"
    title = "Hold-down force"
    lower_limits = ("friction",)

    max_force: Force
    max_per_strand: Force | None = None
    friction: Share = 0.0

    def judge(self, girder: Girder, strands: Strands) -> Outcome:
        if not strands.slope.any():
            return not_applicable("No strand is harped.")
        sines = np.sin(np.arctan(abs(strands.slope)))
        sides = 2 if min(girder.strands.harp_points) > strands.length / 2 - 1 else 1
        terms = sides, strands.area, strands.initial_stress
        mend = "Harp fewer strands, or flatten them."
        total = uplift(*terms, sines.sum(), self.friction)
        outcome = at_most(total, self.max_force, Force, "The hold-down force", mend)
        if self.max_per_strand is None:
            return outcome
        each = uplift(*terms, sines.max(), self.friction)
        return worst(outcome, at_most(each, self.max_per_strand, Force, "One strand's force", mend))
