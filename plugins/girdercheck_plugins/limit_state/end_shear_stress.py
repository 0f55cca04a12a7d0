"""Shear so high that a free girder end needs a strut-and-tie design."""

import attrs
import numpy as np

from girdercheck.plugin import Girder, Outcome, at_most
from girdercheck.units import Share, Stress
from girdercheck_plugins.limit_state._shear_rules import EndRule
from girdercheck_plugins.methods.shear._tie import free_ends


@attrs.frozen
class EndShearStress(EndRule):
    """Limit the shear stress at the critical section of a free end to a share of f'c.

    Above that the end needs a strut-and-tie design.
    """

    id = "end-shear-stress"
    title = "Shear stress at the girder's ends"

    max_share: Share

    def judge_case(self, girder: Girder) -> Outcome:
        free = [station for _, station in free_ends(girder)]
        critical = np.isin(np.arange(len(girder.x)), free)
        mend = "Design the end by strut and tie, which is not done here, or use a thicker web."
        limit = self.max_share * girder.fc
        return at_most(girder["shear.stress"], limit, Stress, "The shear stress", mend, critical)
