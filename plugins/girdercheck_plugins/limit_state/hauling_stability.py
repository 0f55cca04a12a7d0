"""Lateral stability while the girder is on a truck."""

import attrs

from girdercheck.plugin import Girder, Outcome, at_least, worst
from girdercheck.units import Factor, Ratio
from girdercheck_plugins.limit_state._handling_rules import HandlingStability
from girdercheck_plugins.methods.handling.stability import Handled


@attrs.frozen(kw_only=True)
class HaulingStability(HandlingStability):
    """Ask for factors of safety against cracking, failure and rollover in hauling."""

    id = "hauling-stability"
    title = "Stability in hauling"
    handled = "hauling"

    rollover: Factor

    def judge(self, girder: Girder, state: Handled) -> Outcome:
        mend = "Use a wider or stiffer truck."
        rollover = at_least(
            state.rollover, self.rollover, Ratio, "The factor against rollover", mend
        )
        return worst(super().judge(girder, state), rollover)
