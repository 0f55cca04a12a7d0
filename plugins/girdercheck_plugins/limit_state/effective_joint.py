"""Whether the joint over a pier stays closed in service."""

import attrs
import numpy as np

from girdercheck.maths import maximum
from girdercheck.plugin import Girder, Outcome, at_most, equation, need, passed
from girdercheck.units import Moment, Ratio, Share
from girdercheck_plugins.limit_state._pier_rules import PierRule
from girdercheck_plugins.methods.continuity._deck_bars import pier_ends


@equation("M_open", "LRFD 5.12.3.3.5")
def opening_moment(M_r: Moment, k: Ratio, M_LL: Moment) -> Moment:
    """Moment that opens the joint: any sagging restraint, and a share of the live load's."""
    return maximum(M_r, 0) + k * M_LL


@attrs.frozen
class EffectiveJoint(PierRule):
    """Ask that the superimposed loads keep the diaphragm's soffit in compression.

    Where they do not, continuity counts for strength only, and the service stresses here are wrong.
    """

    id = "effective-joint"
    title = "Joint fully effective in service"

    live_share: Share

    def judge(self, girder: Girder) -> Outcome:
        need(girder.bridge.design.ages.deck, "ages.deck, the girders' age at continuity")
        if girder["restraint.state"] == "waived":
            return passed("The girders are old enough for the joint to count as effective.")
        opening = opening_moment(girder["restraint.moment"], self.live_share, girder["moment.live"])
        piers = np.isin(np.arange(len(girder.x)), list(pier_ends(girder).values()))
        mend = (
            'Make older girders continuous, or check them as simple spans with continuity = "deck".'
        )
        return at_most(
            opening, -girder["moment.superimposed"], Moment, "The opening moment", mend, piers
        )
