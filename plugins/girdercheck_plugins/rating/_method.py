"""What every method of rating shares: the permanent loads, flexure, tension and the interface."""

import functools
from collections.abc import Iterator, Mapping
from typing import Any, ClassVar

import attrs
import numpy as np

from girdercheck.maths import minimum
from girdercheck.plugin import (
    Array,
    Bridge,
    Girder,
    Method,
    NotChecked,
    Quantity,
    at_most,
    equation,
    stacking,
    untraced,
    working,
)
from girdercheck.reporting import Judgement, RatingSummary, Report
from girdercheck.units import Factor, Force, Moment, Ratio, Stress, Tons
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
from girdercheck_plugins.methods.stresses.elastic import elastic
from girdercheck_plugins.rating._rated_load import LOADS, UNLOADED, Effects, Loading
from girdercheck_plugins.rating._rating import STATES, Rating
from girdercheck_plugins.rating._snbi import inventory_items
from girdercheck_plugins.rating._spalled import SPALLED, spalled
from girdercheck_plugins.rating._summary import summary
from girdercheck_plugins.rating._together import (
    FLEET,
    STACKED,
    TOGETHER,
    may_stack,
    stacked_effects,
    together,
)
from girdercheck_plugins.rating.composite_action import BARE, bare_girder

CLAUSE = "MBE 6A.4.2.1"
_THREE_TONS = 6000 * 4.4482216152605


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
    """Rating factor for a stress in service. f_LL is that from live load."""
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


def bounded(factor: Array, loaded: Any, rated: Any = True) -> Any:
    """A factor kept in range. Where the permanent load alone is too much, it is zero."""
    return np.where(rated & (loaded | (factor < -1)), factor.clip(0, UNLOADED), UNLOADED)


@attrs.frozen(kw_only=True)
class RatingMethod(Method):
    """A subclass says which limit states each vehicle has, and adds those of its own.

    A bridge is to be closed if no legal truck may weigh ``closed_below``. A method that states
    ``stacks = True`` beside its ``id`` takes the effects of all the vehicles at once, at strength.
    """

    slot = "rating"
    name: ClassVar[str]
    state_names: ClassVar[Mapping[str, str]] = STATES
    unread: ClassVar[tuple[str, ...]] = ()  # The keys of a rating's table that it ignores

    dc: LoadFactor
    dc_min: LoadFactor
    dw: LoadFactor
    dw_measured: LoadFactor
    dw_min: LoadFactor
    cracking_factor: Factor
    moment_factor: Factor
    tension: TensionLimits | None = None
    closed_below: Tons = _THREE_TONS

    @working("rating.method")
    def itself(self, girder: Girder) -> "RatingMethod":
        """This method, for the rating rules."""
        return self

    @working(SPALLED, traced=False)
    def spalls(self, girder: Girder) -> list[tuple[Any, Girder]]:
        """The stations that have lost concrete, each set with the girder as it is there."""
        return spalled(girder)

    @working(FLEET, traced=False)
    def fleet(self, girder: Girder) -> tuple[str, ...]:
        """The ratings that are worked together."""
        if not may_stack(girder, self):
            return ()
        plugins = (rule.plugin for rule in girder.bridge.ruleset.rules)
        try:
            return tuple(
                p.prefix for p in plugins if isinstance(p, Rating) and not p.skipped(girder)
            )
        except Exception:  # One rating's fault must not become the others'.
            return ()

    @working(BARE, traced=False)
    def bare(self, girder: Girder) -> Girder:
        """The girder without its deck, for those ratings."""
        return bare_girder(girder, girder[FLEET])

    def provide(self) -> Iterator[Quantity]:
        yield Quantity(STACKED, None, "The effects of those ratings.", stacked_effects)
        for state, name in TOGETHER.items():
            compute = functools.partial(together, state=state)
            yield Quantity(name, None, f"Their factors for {STATES[state]}.", compute, traced=False)

    def states(self, rating: Rating) -> dict[str, bool]:
        """A vehicle's limit states, each with whether it binds, or only advises."""
        raise NotImplementedError

    def effects(self, girder: Girder, rating: Rating) -> Effects:
        """A vehicle's effects on the girder."""
        raise NotImplementedError

    def factors_used(self, bridge: Bridge) -> dict[str, str]:
        """What the summary should say of the method's own assumptions."""
        raise NotImplementedError

    def require(self, rating: Rating) -> None:
        """Raise ``BadValue`` for a rating's table that lacks what this method needs."""

    def barred_below(self, rating: Rating) -> float | None:
        """The factor at which a vehicle's posting load is zero; None if it is not posted."""
        return rating.barred_below

    def summarize(
        self, bridge: Bridge, judgements: list[Judgement], report: Report
    ) -> tuple[RatingSummary, dict[str, Any]]:
        found = summary(self, bridge, judgements, report)
        codes = {
            j.rule.id: j.rule.plugin.code for j in judgements if isinstance(j.rule.plugin, Rating)
        }
        return found, inventory_items(found, codes, bridge.design)

    def _product(self, girder: Girder) -> float:
        """The factor on the resistance to moment."""
        return 1.0

    def _condition(self, girder: Girder) -> float:
        """The factor on the resistance to shear."""
        return 1.0

    def _assumed(self) -> dict[str, Any]:
        """Quantities that take other values under a rated load."""
        return {}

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
        return bounded(factor, live > 1.0)

    def service_factor(self, girder: Girder, rating: Rating) -> float:
        """The factor on the vehicle, for tension at the soffit."""
        return girder.number("factor.service_iii_live") if rating.service == "design" else 1.0

    def service(self, girder: Girder, effects: Effects, rating: Rating) -> Any:
        """The rating factor for tension at the soffit."""
        load_factor = self.service_factor(girder, rating)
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
        return bounded(factor, live > 1e-9, ~over_piers(girder))

    def _loading(self, girder: Girder, effects: Effects) -> Loading:
        girder["shear.resistance"]  # Whatever does not depend on the load is found once, here.
        shear = self._dead(girder, "shear", girder["shear.sense"])
        with untraced():
            positive, negative = (self._dead(girder, "moment", sign) for sign in (1, -1))
        kept = {name: girder[name] for name in ("shear.sense", "shear.ends")}
        kept, stacked = kept | self._assumed(), None
        if effects.shear.ndim > 1:
            own = girder.bridge.ruleset.methods["shear"].plugin.provide_quantities()
            stacked = stacking(girder, LOADS, kept, {item.name for item in own})
        return Loading(girder, effects, shear, positive, negative, kept, stacked)

    def _for_shear(self, girder: Girder, effects: Effects, resistance: Array, dead: Array) -> Any:
        at = girder["shear.ends"].stand_in
        live = effects.shear[..., at]
        terms = resistance, dead[at], effects.factor, np.maximum(live, 1.0)
        factor = shear_factor(self._condition(girder), *terms)
        return bounded(factor, live > 1.0, design_region(girder))

    def interface(self, girder: Girder, effects: Effects) -> Any:
        """The rating factor at which the deck would come loose."""
        dead = self._dead(girder, "shear", girder["shear.sense"])
        return self._for_shear(girder, effects, girder["interface.allowed_shear"], dead)
