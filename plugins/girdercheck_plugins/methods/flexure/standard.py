"""Flexural resistance by the Standard Specifications."""

from typing import Any

import attrs
import numpy as np

from girdercheck.maths import maximum
from girdercheck.plugin import Array, Girder, at_least, equation, quantity
from girdercheck.units import Area, Force, Length, Ratio, Share, Stress
from girdercheck_plugins.methods.flexure.approximate import ApproximateFlexure


@equation("f_su", "Std. 9.17.4.1")
def ultimate_stress(
    f_pu: Stress,
    gamma: Ratio,
    beta_1: Ratio,
    A_ps: Area,
    T_s: Force,
    b: Length,
    d: Length,
    fc: Stress,
) -> Stress:
    """Strand stress at ultimate load."""
    return f_pu * maximum(1 - gamma / beta_1 * (A_ps * f_pu + T_s) / (b * d * fc), 0.5)


@attrs.frozen(kw_only=True)
class StandardFlexure(ApproximateFlexure):
    """The stress block, with the strand stress from the steel ratio and the type of strand.

    Where the effective prestress is too low for that formula, strain compatibility takes over.
    """

    id = "standard"

    low_relaxation: Share
    stress_relieved: Share

    @quantity("flexure.strand_factor", Ratio)
    def k(self, girder: Girder) -> Any:
        """The factor gamma for the type of strand."""
        return self.low_relaxation if girder.strands.low_relaxation else self.stress_relieved

    def strand_terms(self, girder: Girder, area: Array, depth: Array) -> tuple[Any, float]:
        strength = self._flange(girder)[0]
        steel = girder.strands.fpu, girder["flexure.strand_factor"], self.block.factors(strength)[1]
        section = girder["composite.width"], depth, strength
        return ultimate_stress(*steel, area, girder["flexure.bar_force"], *section), 0.0

    def by_strain(self, girder: Girder, area: Array, depth: Array) -> Any:
        share = girder["prestress.stress_final"] / girder.strands.fpu
        able = self.strand_curve and girder.section.web_width
        if able and at_least(share, self.min_effective_stress).breached:
            return np.ones_like(girder.x, dtype=bool)
        return super().by_strain(girder, area, depth)
