"""Enough deck steel to outlast cracking."""

import attrs

from girdercheck.plugin import Girder, Outcome, at_most
from girdercheck.units import Factor, Moment
from girdercheck_plugins.limit_state._pier_rules import PierRule, hogging_moment
from girdercheck_plugins.limit_state.minimum_reinforcement import least_resistance


@attrs.frozen
class NegativeMinimumReinforcement(PierRule):
    """Ask for hogging resistance of at least the lesser of two multiples: of Mcr and of Mu."""

    id = "negative-minimum-reinforcement"
    title = "Minimum reinforcement over the piers"
    lower_limits = ("cracking_factor", "moment_factor")
    at_cantilevers = True

    cracking_factor: Factor
    moment_factor: Factor

    def judge(self, girder: Girder) -> Outcome:
        resistance, cracking = girder["negative.resistance"], girder["negative.cracking"]
        least = least_resistance(
            self.cracking_factor, cracking, self.moment_factor, hogging_moment(girder)
        )
        return at_most(least, resistance, Moment, "The resistance needed", "Add deck bars.")
