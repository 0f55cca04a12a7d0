"""Load factors, and the effects at the strength limit state."""

from typing import Annotated, Any

import attrs
import numpy as np

from girdercheck.plugin import Array, Girder, Method, equation, profile, quantity, working
from girdercheck.units import Factor, Force, Moment, Ratio, Within

LoadFactor = Annotated[Ratio, Within(0.1, 5)]


@equation("M_u", "LRFD 3.4.1")
def factored_moment(
    gamma_DC1: Ratio,
    M_DC1: Moment,
    gamma_DC2: Ratio,
    M_DC2: Moment,
    gamma_DW: Ratio,
    M_DW: Moment,
    gamma_LL: Ratio,
    M_LL: Moment,
) -> Moment:
    """Factored moment."""
    return gamma_DC1 * M_DC1 + gamma_DC2 * M_DC2 + gamma_DW * M_DW + gamma_LL * M_LL


@equation("V_u", "LRFD 3.4.1")
def factored_shear(
    gamma_DC1: Ratio,
    V_DC1: Force,
    gamma_DC2: Ratio,
    V_DC2: Force,
    gamma_DW: Ratio,
    V_DW: Force,
    gamma_LL: Ratio,
    V_LL: Force,
) -> Force:
    """Factored shear."""
    return gamma_DC1 * V_DC1 + gamma_DC2 * V_DC2 + gamma_DW * V_DW + gamma_LL * V_LL


@equation("M_u", "LRFD 3.4.1")
def with_restraint(M_loads: Moment, gamma_r: Ratio, M_r: Moment) -> Moment:
    """Factored moment with the restraint that adds to it."""
    return M_loads + gamma_r * M_r


@equation("V_u", "LRFD 3.4.1")
def with_restraint_shear(V_loads: Force, gamma_r: Ratio, V_r: Force) -> Force:
    """Factored shear with the restraint that adds to it."""
    return V_loads + gamma_r * V_r


def restraint_shear(girder: Girder, sense: Any) -> Any:
    """The shear from the restraint moments at the supports, where it acts in this sense."""
    if not girder.continuous:
        return 0.0
    span = girder.span.length
    left, right = np.interp([0, span], girder.x, girder["restraint.moment"])
    return np.maximum(sense * (right - left) / span, 0)


@attrs.frozen
class Combinations(Method):
    """Strength I, with each permanent load at whichever of its factors is worse."""

    slot = "combinations"
    id = "lrfd"

    dc_max: LoadFactor
    dc_min: LoadFactor
    dw_max: LoadFactor
    dw_min: LoadFactor
    live: LoadFactor
    service_iii_live: LoadFactor
    service_iii_live_with_gains: LoadFactor
    restraint: Factor
    load_modifier: Annotated[Ratio, Within(0.95, 1.5)]

    def _terms(self, girder: Girder, effect: str, live: Array, sense: Any, flip: Any = 1) -> Any:
        """Each factor and its load, for the extreme in one sense. ``flip`` changes their signs."""
        eta, terms = self.load_modifier, []
        for name, most, least in (
            ("dc1", self.dc_max, self.dc_min),
            ("dc2", self.dc_max, self.dc_min),
            ("dw", self.dw_max, self.dw_min),
        ):
            load = girder[f"{effect}.{name}"]
            terms += [np.where(sense * load >= 0, eta * most, least / max(eta, 1)), flip * load]
        return [*terms, eta * self.live, flip * live]

    def _moment(self, girder: Girder, live: Array, sense: int) -> Any:
        moment = factored_moment(*self._terms(girder, "moment", live, sense))
        harmful = sense * np.maximum(sense * girder["restraint.moment"], 0)
        return with_restraint(moment, self.restraint, harmful) if harmful.any() else moment

    @quantity("factor.service_iii_live", Ratio)
    def service_factor(self, girder: Girder) -> Any:
        """Factor on live load under Service III."""
        return self.service_iii_live_with_gains if girder["gain.counted"] else self.service_iii_live

    @profile("moment.strength", Moment)
    def moment(self, girder: Girder) -> Any:
        """Greatest Strength I moment."""
        return self._moment(girder, girder["moment.live"], 1)

    @profile("moment.strength_min", Moment)
    def moment_min(self, girder: Girder) -> Any:
        """Least Strength I moment."""
        return self._moment(girder, girder["moment.live_min"], -1)

    @working("shear.sense")
    def sense(self, girder: Girder) -> Any:
        """1 where positive shear governs at the strength limit state, and -1 elsewhere."""
        up = factored_shear.quietly(*self._terms(girder, "shear", girder["shear.live_max"], 1))
        down = factored_shear.quietly(*self._terms(girder, "shear", girder["shear.live_min"], -1))
        lean = self.restraint * (restraint_shear(girder, 1) - restraint_shear(girder, -1))
        return np.where(up + lean >= -down, 1.0, -1.0)

    @profile("shear.strength", Force)
    def shear(self, girder: Girder) -> Any:
        """Greatest Strength I shear of either sign, as a magnitude."""
        sense = girder["shear.sense"]
        live = np.where(sense > 0, girder["shear.live_max"], girder["shear.live_min"])
        shear = factored_shear(*self._terms(girder, "shear", live, sense, sense))
        harmful = restraint_shear(girder, sense)
        return with_restraint_shear(shear, self.restraint, harmful) if np.any(harmful) else shear
