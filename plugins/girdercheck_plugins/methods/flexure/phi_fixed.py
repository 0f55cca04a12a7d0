"""The resistance factor for flexure, as LRFD gave it to 2005."""

from typing import Any

import attrs

from girdercheck.plugin import Girder, Method, equation, profile
from girdercheck.units import Area, Force, Ratio, Share, Stress


@equation("phi", "LRFD 5.5.4.2")
def blended(phi_r: Ratio, phi_p: Ratio, A_ps: Area, f_py: Stress, T_s: Force) -> Ratio:
    """Resistance factor, by the strands' share of the steel's yield force."""
    return phi_r + (phi_p - phi_r) * A_ps * f_py / (A_ps * f_py + T_s)


@attrs.frozen
class FixedPhi(Method):
    """One factor for prestressed and one for reinforced sections, blended where there are both."""

    slot = "phi"
    id = "fixed"
    upper_limits = ("prestressed", "reinforced")

    prestressed: Share
    reinforced: Share

    @profile("flexure.phi", Ratio)
    def phi(self, girder: Girder) -> Any:
        """Resistance factor for sagging moment."""
        if not girder.stated.bars:
            return self.prestressed
        strands, bars = girder.strands, girder["flexure.bar_force"]
        return blended(self.reinforced, self.prestressed, strands.total_area, strands.fpy, bars)

    @profile("negative.phi", Ratio)
    def hogging(self, girder: Girder) -> Any:
        """Resistance factor for hogging moment."""
        girder["negative.steel"]  # There is none without deck bars.
        return self.reinforced
