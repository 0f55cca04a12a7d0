"""The resistance factor for flexure, from the strain in the steel."""

from typing import Any

import attrs
import numpy as np

from girdercheck.maths import clamp, maximum
from girdercheck.plugin import BadValue, Girder, Method, equation, profile
from girdercheck.units import Ksi, Length, Ratio, Share


@equation("epsilon_t", "LRFD 5.5.4.2")
def tensile_strain(d_t: Length, c: Length) -> Ratio:
    """Net tensile strain in the farthest steel."""
    return 0.003 * (d_t - c) / c


@equation("phi", "LRFD 5.5.4.2")
def by_strain(
    phi_c: Ratio, phi_t: Ratio, epsilon_t: Ratio, epsilon_cl: Ratio, epsilon_tl: Ratio
) -> Ratio:
    """Resistance factor, between those of compression- and tension-controlled sections."""
    return clamp(
        phi_c + (phi_t - phi_c) * (epsilon_t - epsilon_cl) / (epsilon_tl - epsilon_cl), phi_c, phi_t
    )


@equation("epsilon_cl", "LRFD 5.5.4.2")
def bar_compression_limit(epsilon_0: Ratio, f_y: Ksi) -> Ratio:
    """Compression-controlled strain limit, which rises for bars above Grade 60."""
    return epsilon_0 + 0.002 * maximum(f_y - 60, 0) / 40


@equation("epsilon_tl", "LRFD 5.5.4.2")
def bar_tension_limit(epsilon_0: Ratio, f_y: Ksi) -> Ratio:
    """Tension-controlled strain limit, which rises for bars above Grade 75."""
    return epsilon_0 + 0.003 * maximum(f_y - 75, 0) / 25


@attrs.frozen
class StrainPhi(Method):
    """A factor that rises with the net tensile strain, between two limits."""

    slot = "phi"
    id = "strain"
    upper_limits = ("prestressed", "reinforced", "compression")

    prestressed: Share
    reinforced: Share
    compression: Share
    compression_strain: Share
    tension_strain: Share

    def validate(self) -> None:
        if self.tension_strain <= self.compression_strain:
            raise BadValue("must be above compression_strain", "Check both.", "tension_strain")

    @profile("flexure.phi", Ratio)
    def phi(self, girder: Girder) -> Any:
        """Resistance factor for sagging moment."""
        bonded = girder["strands.bonded_lengths"] > -1e-6
        lowest = np.where(bonded, girder["strands.heights"], girder.section.depth).min(axis=0)
        axis = np.maximum(girder["flexure.neutral_axis"], 1.0)  # It is zero at the very end.
        strain = tensile_strain(girder["composite.depth"] - lowest, axis)
        limits = self.compression_strain, self.tension_strain
        phi = by_strain(self.compression, self.prestressed, strain, *limits)
        return np.where(girder["flexure.exact"], phi, self.compression)

    @profile("negative.phi", Ratio)
    def hogging(self, girder: Girder) -> Any:
        """Resistance factor for hogging moment."""
        steel = girder["negative.steel"]
        strain = tensile_strain(steel.height, np.maximum(girder["negative.neutral_axis"], 1.0))
        low = bar_compression_limit(self.compression_strain, steel.strongest)
        high = bar_tension_limit(self.tension_strain, steel.strongest)
        return by_strain(self.compression, self.reinforced, strain, low, high)
