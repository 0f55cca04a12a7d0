"""The spacing of stirrups."""

import attrs

from girdercheck.maths import minimum, where
from girdercheck.plugin import Girder, Outcome, at_most, equation
from girdercheck.units import Length, Ratio, Share, Stress
from girdercheck_plugins.limit_state._shear_rules import WebRule, design_region
from girdercheck_plugins.methods.shear._base import held


@equation("s_max", "LRFD 5.7.2.6")
def greatest_spacing(
    v_u: Stress, k: Ratio, fc: Stress, d_v: Length, k_1: Ratio, s_1: Length, k_2: Ratio, s_2: Length
) -> Length:
    """Greatest spacing, under low shear or high."""
    return where(v_u < k * fc, minimum(k_1 * d_v, s_1), minimum(k_2 * d_v, s_2))


@attrs.frozen
class StirrupSpacing(WebRule):
    """Limit the spacing to a share of dv with a cap, both smaller from a share of f'c upward."""

    id = "stirrup-spacing"
    title = "Stirrup spacing"
    upper_limits = ("high_shear", "depth_share", "depth_share_high")

    high_shear: Share
    depth_share: Share
    max_spacing: Length
    depth_share_high: Share
    max_spacing_high: Length

    def judge_case(self, girder: Girder) -> Outcome:
        region = design_region(girder)
        limit = greatest_spacing(
            held(girder, "shear.stress"),
            self.high_shear,
            girder.fc,
            held(girder, "shear.depth"),
            self.depth_share,
            self.max_spacing,
            min(self.depth_share_high, self.depth_share),
            min(self.max_spacing_high, self.max_spacing),
        )
        spacing = girder["shear.widest_spacing"]
        return at_most(spacing, limit, Length, "The spacing", "Close up the stirrups.", region)
