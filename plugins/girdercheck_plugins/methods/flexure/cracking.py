"""The cracking moment."""

from typing import Any

import attrs

from girdercheck.maths import sqrt
from girdercheck.plugin import Girder, Method, equation, profile, quantity
from girdercheck.units import Factor, Moment, Ratio, RootStress, SectionModulus, Stress
from girdercheck_plugins.methods.stresses.elastic import elastic


@equation("f_r", "LRFD 5.4.2.6")
def rupture_modulus(k: RootStress, lam: Ratio, fc: Stress) -> Stress:
    """Modulus of rupture."""
    return k * lam * sqrt(fc)


@equation("M_cr", "LRFD 5.6.3.3")
def cracking_moment(
    gamma_3: Ratio,
    gamma_1: Ratio,
    f_r: Stress,
    gamma_2: Ratio,
    f_cpe: Stress,
    S_c: SectionModulus,
    M_dnc: Moment,
    S_nc: SectionModulus,
) -> Moment:
    """Cracking moment of the composite section."""
    return gamma_3 * ((gamma_1 * f_r + gamma_2 * f_cpe) * S_c - M_dnc * (S_c / S_nc - 1))


@attrs.frozen
class Cracking(Method):
    """The moment that cracks the soffit, with factors for the variability of its parts.

    The prestress includes any elastic gain under permanent loads that the losses count.
    """

    slot = "cracking"
    id = "lrfd"

    rupture: RootStress
    gamma_1: Factor
    gamma_2: Factor
    gamma_3: Factor

    @quantity("concrete.rupture", Stress)
    def modulus(self, girder: Girder) -> Any:
        """Modulus of rupture of the girder's concrete."""
        return rupture_modulus(self.rupture, girder["concrete.lambda"], girder.fc)

    @profile("flexure.cracking", Moment)
    def moment(self, girder: Girder) -> Any:
        """Cracking moment for the check of minimum reinforcement."""
        precompression = girder["stress.prestress_bottom"]
        if "gain.precompression" in girder.bridge.ruleset.quantities:
            precompression = precompression + girder["gain.precompression"]
        return cracking_moment(
            self.gamma_3,
            self.gamma_1,
            girder["concrete.rupture"],
            self.gamma_2,
            precompression,
            elastic(girder, "composite", "modulus_bottom"),
            girder["moment.bare"],
            elastic(girder, "bare", "modulus_bottom"),
        )
