"""Confinement of the strands at the girder's ends."""

import attrs

from girdercheck.plugin import Girder, Outcome, at_least, at_most, need, worst
from girdercheck.units import Factor, Length
from girdercheck_plugins.limit_state._shear_rules import ShearRule


@attrs.frozen
class Confinement(ShearRule):
    """Ask for bars round the strands, of a size and spacing, over a multiple of the depth."""

    id = "confinement"
    title = "Confinement at the ends"
    lower_limits = ("depths",)

    min_diameter: Length
    max_spacing: Length
    depths: Factor

    def judge(self, girder: Girder) -> Outcome:
        bars = need(girder.stated.confinement, f"{girder.key}.confinement")
        length = self.depths * girder.section.depth
        return worst(
            at_least(bars.length, length, Length, "The confined length", "Lengthen it."),
            at_most(bars.spacing, self.max_spacing, Length, "The bar spacing", "Close it up."),
            at_least(
                bars.diameter, self.min_diameter, Length, "The bar diameter", "Use larger bars."
            ),
        )
