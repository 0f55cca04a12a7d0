"""Shear resistance by the Standard Specifications."""

from typing import Any

import attrs

from girdercheck.maths import maximum, minimum, sqrt
from girdercheck.plugin import Girder, equation, profile
from girdercheck.units import Force, Length, Ratio, RootStress, Share, Stress
from girdercheck_plugins.methods.shear._base import Shear, held
from girdercheck_plugins.methods.shear.vci_vcw import VciVcwShear


@equation("d", "Std. 9.20.2.2")
def least_depth(d_e: Length, k: Ratio, h: Length) -> Length:
    """Depth for shear."""
    return maximum(d_e, k * h)


@equation("V_n", "Std. 9.20.1.3, 9.20.3.1")
def nominal_shear(
    V_c: Force, V_p: Force, V_s: Force, k: RootStress, fc: Stress, b_w: Length, d: Length
) -> Force:
    """Nominal shear resistance."""
    return V_c + V_p + minimum(V_s, k * sqrt(fc) * b_w * d)


@attrs.frozen(kw_only=True)
class StandardShear(VciVcwShear):
    """Vci and Vcw from half the depth off the bearing, with a least d and a cap on Vs."""

    id = "standard"

    least_depth: Share
    steel_cap: RootStress

    def critical_distance(self, girder: Girder) -> Any:
        return girder["composite.depth"] / 2 + 0 * girder.x

    @profile("shear.steel_depth", Length)
    def steel_depth(self, girder: Girder) -> Any:
        """Depth from the compression face to the tension steel, but not under a share of h."""
        own = Shear.steel_depth.compute(self, girder)
        return least_depth(own, self.least_depth, girder["composite.depth"])

    @profile("shear.nominal", Force)
    def nominal(self, girder: Girder) -> Any:
        """Nominal shear resistance, Vn."""
        concrete = held(girder, "shear.concrete"), held(girder, "shear.prestress_relief")
        web = girder.fc, girder["section.web_width"], held(girder, "shear.steel_depth")
        return nominal_shear(*concrete, girder["shear.steel"], self.steel_cap, *web)
