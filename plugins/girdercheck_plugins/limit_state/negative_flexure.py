"""Flexural strength over the piers."""

import attrs

from girdercheck.plugin import Girder, Outcome, at_most
from girdercheck.units import Moment, Ratio, Share
from girdercheck_plugins.limit_state._pier_rules import PierRule, hogging_moment
from girdercheck_plugins.limit_state.maximum_reinforcement import depth_ratio


@attrs.frozen
class NegativeFlexure(PierRule):
    """Ask for deck bars that resist the Strength I hogging moment, within any limit on c/de."""

    id = "negative-flexure"
    title = "Flexural strength over the piers"
    at_cantilevers = True

    max_ratio: Share | None = None

    def judge(self, girder: Girder) -> Outcome:
        resistance, mend = girder["negative.resistance"], "Add deck bars, or lengthen them."
        outcome = at_most(hogging_moment(girder), resistance, Moment, "The hogging moment", mend)
        if self.max_ratio is None or outcome.breached:
            return outcome
        ratio = depth_ratio(girder["negative.neutral_axis"], girder["negative.steel"].height)
        ductile = at_most(
            ratio, self.max_ratio, Ratio, "c/de", "Use less steel or a deeper girder."
        )
        return ductile if ductile.breached else outcome
