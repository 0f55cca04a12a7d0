"""Load and resistance factor rating: the rating factor of each limit state along the girder."""

from collections.abc import Mapping
from typing import Any

import attrs
import numpy as np

from girdercheck.maths import minimum
from girdercheck.plugin import (
    Array,
    BadValue,
    Design,
    Girder,
    Method,
    NotChecked,
    at_most,
    equation,
    name_key,
    suggest,
    untraced,
    working,
)
from girdercheck.units import Count, Factor, Force, Length, Moment, Ratio, Share, Stress
from girdercheck_plugins.limit_state._shear_rules import design_region
from girdercheck_plugins.limit_state._stress_limits import TensionLimits
from girdercheck_plugins.limit_state.minimum_reinforcement import least_resistance
from girdercheck_plugins.methods.continuity._connection import (
    over_piers,
    positive_resistance,
    unstated_connection,
)
from girdercheck_plugins.methods.continuity._deck_bars import from_tips
from girdercheck_plugins.methods.loads.combinations import LoadFactor, restraint_shear
from girdercheck_plugins.methods.shear._tie import bottom_tie
from girdercheck_plugins.methods.stresses.elastic import elastic
from girdercheck_plugins.rating._rated_load import UNLOADED, Effects, Loading, bracket, tie_factor

CLAUSE = "MBE 6A.4.2.1"
OUTWEIGH = "Bars outweigh the strands in the tie, which a check fails. The excess is not counted."


@equation("RF", CLAUSE)
def moment_factor(
    phi_cs: Ratio, K: Ratio, M_r: Moment, M_D: Moment, gamma_LL: Ratio, M_LL: Moment
) -> Ratio:
    """Rating factor for flexure. M_D is the factored permanent moment."""
    return (phi_cs * K * M_r - M_D) / (gamma_LL * M_LL)


@equation("RF", CLAUSE)
def shear_factor(phi_c: Ratio, V_r: Force, V_D: Force, gamma_LL: Ratio, V_LL: Force) -> Ratio:
    """Rating factor for shear, with the resistance under the load that this factor gives."""
    return (phi_c * V_r - V_D) / (gamma_LL * V_LL)


@equation("RF", CLAUSE)
def stress_factor(f_permanent: Stress, f_limit: Stress, gamma_LL: Ratio, f_LL: Stress) -> Ratio:
    """Rating factor for Service III. f_LL is the tension from live load."""
    return (f_permanent + f_limit) / (gamma_LL * f_LL)


@equation("M_D", CLAUSE)
def dead_moment(
    gamma_DC1: Ratio,
    M_DC1: Moment,
    gamma_DC2: Ratio,
    M_DC2: Moment,
    gamma_DW: Ratio,
    M_DW: Moment,
    M_r: Moment,
) -> Moment:
    """Factored permanent moment, with any restraint that adds to it."""
    return gamma_DC1 * M_DC1 + gamma_DC2 * M_DC2 + gamma_DW * M_DW + M_r


@equation("V_D", CLAUSE)
def dead_shear(
    gamma_DC1: Ratio,
    V_DC1: Force,
    gamma_DC2: Ratio,
    V_DC2: Force,
    gamma_DW: Ratio,
    V_DW: Force,
    V_rs: Force,
) -> Force:
    """Factored permanent shear, with any restraint that adds to it."""
    return gamma_DC1 * V_DC1 + gamma_DC2 * V_DC2 + gamma_DW * V_DW + V_rs


@equation("K", "MBE 6A")
def reduction(M_r: Moment, M_min: Moment) -> Ratio:
    """Reduction for less than the minimum reinforcement."""
    return minimum(M_r / M_min, 1)


@equation("T_r", "MBE 6A.5.8")
def tie_resistance(phi_c: Ratio, T_steel: Force) -> Force:
    """Force that the developed steel holds. The rating factor is the load at which T reaches it."""
    return phi_c * T_steel


@attrs.frozen
class System:
    """The system factor of a bridge with so many girders at no more than a spacing."""

    girders: Count
    factor: Share
    max_spacing: Length | None = None


def _bounded(factor: Array, loaded: Any, rated: Any = True) -> Any:
    """A factor kept in range. Where the permanent load alone is too much, it is zero."""
    return np.where(rated & (loaded | (factor < -1)), factor.clip(0, UNLOADED), UNLOADED)


@attrs.frozen
class Lrfr(Method):
    """The factors on permanent loads, condition and system, and each limit state's rating.

    ``tension`` replaces the limits of the service-tension rule. With ``bars_up_to_strands``, the
    bars count in the longitudinal tie for no more than the strands do. From an fpc/f'c of
    ``size_waived_from``, light stirrups do not lower the closed form's beta.
    """

    slot = "rating"
    id = "lrfr"
    upper_limits = ("dc_min", "dw_min", "condition", "factor", "min_product")
    lower_limits = ("dc", "dw", "dw_measured")

    dc: LoadFactor
    dc_min: LoadFactor
    dw: LoadFactor
    dw_measured: LoadFactor
    dw_min: LoadFactor
    condition: Mapping[str, Share]
    system: tuple[System, ...]
    min_product: Share
    cracking_factor: Factor
    moment_factor: Factor
    tension: TensionLimits | None = None
    bars_up_to_strands: bool = False
    size_waived_from: Share | None = None

    @working("rating.method")
    def itself(self, girder: Girder) -> "Lrfr":
        """This method, for the rating rules."""
        return self

    def condition_factor(self, design: Design) -> float:
        """The factor for the stated condition."""
        stated = design.rating.condition
        factors = {name_key(name): factor for name, factor in self.condition.items()}
        if name_key(stated) not in factors:
            raise BadValue(
                f"'{stated}' is not a condition", suggest(stated, self.condition), "condition"
            )
        return factors[name_key(stated)]

    def validate_rating(self, design: Design) -> None:
        self.condition_factor(design)

    def _product(self, girder: Girder) -> float:
        """The condition and system factors together, for flexure."""
        design, line = girder.bridge.design, girder.line
        spacing = min(min(cut.bays) for cut in line.cuts)
        fitting = [
            row.factor
            for row in self.system
            if row.girders == line.count
            and not (row.max_spacing and at_most(spacing, row.max_spacing).breached)
        ]
        system = design.rating.system_factor or min(fitting, default=1.0)
        return max(self.condition_factor(design) * system, self.min_product)

    def _dead(self, girder: Girder, effect: str, sense: Any) -> Any:
        """The factored permanent effect in one sense, each load at whichever factor is worse."""
        measured = girder.bridge.design.rating.wearing_surface_measured
        terms = []
        for name, most, least in (
            ("dc1", self.dc, self.dc_min),
            ("dc2", self.dc, self.dc_min),
            ("dw", self.dw_measured if measured else self.dw, self.dw_min),
        ):
            load = sense * girder[f"{effect}.{name}"]
            terms += [np.where(load >= 0, most, least), load]
        if effect == "shear":
            return dead_shear(*terms, restraint_shear(girder, sense))
        return dead_moment(*terms, np.maximum(sense * girder["restraint.moment"], 0))

    def flexure(self, girder: Girder, effects: Effects, sagging: bool) -> Any:
        """The rating factor for positive or for negative moment."""
        if not sagging:
            dead = self._dead(girder, "moment", -1) * (from_tips(girder) > 0)
            resistance, cracking = girder["negative.resistance"], girder["negative.cracking"]
            return self._flexure(
                girder, resistance, cracking, dead, effects.factor, effects.hogging
            )
        positive, dead = positive_resistance(girder), self._dead(girder, "moment", 1)
        cracking = np.where(over_piers(girder), 0.0, girder["flexure.cracking"])
        terms = positive.resistance, cracking, dead, effects.factor, effects.sagging
        return np.where(positive.unstated, UNLOADED, self._flexure(girder, *terms))

    def require_connection(self, girder: Girder, effects: Effects) -> None:
        """Stop if this vehicle needs a connection at a pier that the design does not state."""
        if girder.continuous and (positive := positive_resistance(girder)).unstated.any():
            moment = self._dead(girder, "moment", 1) + effects.factor * effects.sagging
            resistance = self._product(girder) * positive.resistance
            if at_most(moment, resistance + 1.0, where=positive.unstated).breached:
                raise NotChecked(unstated_connection(girder))

    def _flexure(
        self,
        girder: Girder,
        resistance: Array,
        cracking: Any,
        dead: Array,
        load_factor: float,
        live: Array,
    ) -> Any:
        applied = np.maximum(dead + load_factor * live, 1.0)
        least = least_resistance(self.cracking_factor, cracking, self.moment_factor, applied)
        k = reduction(resistance, np.maximum(least, 1.0))
        factor = moment_factor(
            self._product(girder), k, resistance, dead, load_factor, np.maximum(live, 1.0)
        )
        return _bounded(factor, live > 1.0)

    def service(self, girder: Girder, effects: Effects, load_factor: float) -> Any:
        """The rating factor for tension at the soffit."""
        if self.tension:
            limit = self.tension.allowed(girder)
        elif "stress.tension_limit" in girder.bridge.ruleset.quantities:
            limit = girder["stress.tension_limit"]
        else:
            raise NotChecked("The ruleset has no service-tension rule to take the limit from.")
        design = girder["stress.live_bottom"] + girder["stress.live_gain_bottom"]
        permanent = girder["stress.service_bottom"] - girder["factor.service_iii_live"] * design
        regained = girder["stress.live_gain_bottom"] / np.maximum(girder["moment.live"], 1.0)
        live = effects.sagging * (1 / elastic(girder, "composite", "modulus_bottom") - regained)
        factor = stress_factor(permanent, limit, load_factor, np.maximum(live, 1e-9))
        return _bounded(factor, live > 1e-9, ~over_piers(girder))

    def _loading(self, girder: Girder, effects: Effects) -> Loading:
        girder["shear.resistance"]  # Whatever does not depend on the load is found once, here.
        shear = self._dead(girder, "shear", girder["shear.sense"])
        with untraced():
            positive, negative = (self._dead(girder, "moment", sign) for sign in (1, -1))
        kept = {name: girder[name] for name in ("shear.sense", "shear.ends")}
        kept["shear.size_waived_from"] = self.size_waived_from
        return Loading(girder, effects, shear, positive, negative, kept)

    def _condition(self, girder: Girder) -> float:
        """The condition factor alone, as shear takes no system factor."""
        return max(self.condition_factor(girder.bridge.design), self.min_product)

    def _for_shear(self, girder: Girder, effects: Effects, resistance: Array, dead: Array) -> Any:
        at = girder["shear.ends"].stand_in
        live = effects.shear[at]
        terms = resistance, dead[at], effects.factor, np.maximum(live, 1.0)
        factor = shear_factor(self._condition(girder), *terms)
        return _bounded(factor, live > 1.0, design_region(girder))

    def shear(self, girder: Girder, effects: Effects) -> Any:
        """The rating factor at which the shear meets the resistance, which falls as load rises."""
        loading, phi = self._loading(girder, effects), self._condition(girder)
        at = girder["shear.ends"].stand_in
        with untraced():
            low, high = bracket(
                lambda rf: loading.shear(rf) <= phi * loading.under(rf)["shear.resistance"],
                len(girder.x),
                marks=[1.0],
                halvings=15,
            )
            # Where the resistance drops in a step, the two meet on the step.
            meets = np.minimum(
                loading.under(low[at])["shear.resistance"], loading.shear(high)[at] / phi
            )
        return self._for_shear(girder, effects, meets, loading.dead_shear)

    def interface(self, girder: Girder, effects: Effects) -> Any:
        """The rating factor at which the deck would come loose."""
        dead = self._dead(girder, "shear", girder["shear.sense"])
        return self._for_shear(girder, effects, girder["interface.allowed_shear"], dead)

    @working("rating.remark", traced=False)
    def remark(self, girder: Girder) -> str:
        """What a check would fail in the tie, and the rating only allows for."""
        if not (self.bars_up_to_strands and girder.stated.stirrups and girder.stated.bars):
            return ""
        try:
            bars, judged = girder["flexure.bar_force"], bottom_tie(girder).region
            outweigh = judged & (2 * bars > girder["shear.bottom_chord"].capacity * (1 + 1e-9))
        except NotChecked:
            return ""
        return OUTWEIGH if outweigh.any() else ""

    def longitudinal(self, girder: Girder, effects: Effects) -> Any:
        """The rating factor at which moment and shear together use up the longitudinal steel."""
        steel, bars = girder["shear.bottom_chord"].capacity, girder["flexure.bar_force"]
        if self.bars_up_to_strands:
            steel = np.minimum(steel, 2 * (steel - bars))
        phi = self._condition(girder)
        top = (
            tie_resistance(phi, girder["negative.steel"].force)
            if girder.takes_negative_moment
            else None
        )
        return tie_factor(self._loading(girder, effects), tie_resistance(phi, steel), top)
