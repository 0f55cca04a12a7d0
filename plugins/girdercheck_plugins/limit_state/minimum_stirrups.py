"""The least stirrups."""

import attrs

from girdercheck.plugin import Girder, Outcome, at_least, passed
from girdercheck.units import Area, Share
from girdercheck_plugins.limit_state._shear_rules import WebRule, design_region
from girdercheck_plugins.methods.shear._base import held


@attrs.frozen
class MinimumStirrups(WebRule):
    """Ask for the least stirrups wherever the shear is above a share of Vc and Vp."""

    id = "minimum-stirrups"
    title = "Minimum stirrups"
    upper_limits = ("needed_above",)

    needed_above: Share

    def judge_case(self, girder: Girder) -> Outcome:
        region = design_region(girder)
        unaided = held(girder, "shear.concrete") + held(girder, "shear.prestress_relief")
        needed = girder["shear.demand"] > self.needed_above * girder["shear.phi"] * unaided
        if not (region & needed).any():
            return passed("The shear is nowhere high enough to call for stirrups.")
        area, least = girder["shear.stirrup_area"], girder["shear.least_stirrup_area"]
        mend = "Use larger or closer stirrups."
        return at_least(area, least, Area, "The stirrup area", mend, region & needed)
