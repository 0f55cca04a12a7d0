"""Enough steel to outlast cracking."""

import attrs

from girdercheck.maths import minimum
from girdercheck.plugin import Girder, Outcome, Rule, equation, hookimpl
from girdercheck.units import Factor, Moment, Ratio
from girdercheck_plugins.limit_state.flexure import enough_resistance


@equation("M_min", "LRFD 5.6.3.3")
def least_resistance(k_cr: Ratio, M_cr: Moment, k_u: Ratio, M_u: Moment) -> Moment:
    """Least factored resistance."""
    return minimum(k_cr * M_cr, k_u * M_u)


@attrs.frozen
class MinimumReinforcement(Rule):
    """Ask for resistance of at least the lesser of two multiples: of Mcr and of Mu."""

    id = "minimum-reinforcement"
    title = "Minimum reinforcement"
    lower_limits = ("cracking_factor", "moment_factor")

    cracking_factor: Factor
    moment_factor: Factor

    @hookimpl
    def check_limit_state(self, girder: Girder) -> Outcome:
        cracking, moment = girder["flexure.cracking"], girder["moment.strength"]
        least = least_resistance(self.cracking_factor, cracking, self.moment_factor, moment)
        return enough_resistance(girder, least, "The resistance needed")
