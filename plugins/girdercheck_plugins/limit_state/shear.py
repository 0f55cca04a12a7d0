"""Shear strength."""

import attrs

from girdercheck.plugin import Girder, Outcome, at_most
from girdercheck.units import Force
from girdercheck_plugins.limit_state._shear_rules import WebRule, design_region


@attrs.frozen
class ShearStrength(WebRule):
    """Ask for factored resistance of at least the Strength I shear along the span."""

    id = "shear"
    title = "Shear strength"

    def judge_case(self, girder: Girder) -> Outcome:
        region, mend = design_region(girder), "Add stirrups, raise f'c or use a thicker web."
        demand, resistance = girder["shear.demand"], girder["shear.resistance"]
        return at_most(demand, resistance, Force, "The factored shear", mend, region)
