"""Load factors, and the effects at the strength limit state."""

import functools
from collections.abc import Callable, Iterator, Mapping
from typing import Annotated, Any

import attrs
import numpy as np

from girdercheck.plugin import (
    BadValue,
    Girder,
    Method,
    Quantity,
    Ruleset,
    envelope,
    equation,
    profile,
    quantity,
    slug,
    working,
)
from girdercheck.units import Distance, Factor, Force, Moment, Ratio, Share, Within
from girdercheck_plugins.methods.loads.live_load import on_girder, require_vehicles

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


@attrs.frozen(kw_only=True)
class Further:
    """Another strength combination. What it leaves out is as in Strength I.

    Its ``vehicles``, with their ``impact``, take the place of the design live load.
    """

    live: Factor
    dc_max: LoadFactor | None = None
    dw_max: LoadFactor | None = None
    vehicles: tuple[str, ...] = ()
    impact: Share | None = None

    def validate(self) -> None:
        if bool(self.vehicles) != (self.impact is not None):
            raise BadValue("goes with vehicles", "State both, or neither.", "impact")

    def live_effect(self, girder: Girder, effect: str, sense: Any) -> Any:
        """Its live load's extreme in one sense, at each station."""
        if not self.vehicles:
            return _design_live(girder, effect, sense)
        trucks = [girder.bridge.vehicle(name) for name in self.vehicles]
        lane = envelope(girder, trucks, self.impact or 0.0)

        def extreme(which: str, factor: str) -> Any:
            return on_girder(girder, which, girder[f"distribution.{factor}"], getattr(lane, which))

        if effect == "shear":
            return np.where(sense > 0, *(extreme(f"shear_{s}", "shear") for s in ("max", "min")))
        if sense > 0:
            return extreme("moment_max", "moment")
        return extreme("moment_min", "hogging") if girder.takes_negative_moment else 0 * girder.x


def _design_live(girder: Girder, effect: str, sense: Any) -> Any:
    if effect == "moment":
        return girder["moment.live" if sense > 0 else "moment.live_min"]
    if isinstance(sense, int):
        return girder["shear.live_max" if sense > 0 else "shear.live_min"]
    return np.where(sense > 0, girder["shear.live_max"], girder["shear.live_min"])


@attrs.frozen
class Combinations(Method):
    """Strength I, with each permanent load at whichever of its factors is worse.

    A check takes the worst of that and the combinations named in ``also``. A rating takes neither
    those nor ``load_modifier``.
    """

    slot = "combinations"
    id = "lrfd"
    upper_limits = ("dc_min", "dw_min")
    lower_limits = (
        *("dc_max", "dw_max", "live", "restraint", "load_modifier"),
        *("service_iii_live", "service_iii_live_with_gains", "impact"),
    )

    dc_max: LoadFactor
    dc_min: LoadFactor
    dw_max: LoadFactor
    dw_min: LoadFactor
    live: LoadFactor
    service_iii_live: LoadFactor
    service_iii_live_with_gains: LoadFactor
    restraint: Factor
    load_modifier: Annotated[Ratio, Within(0.95, 1.5)]
    also: Mapping[str, Further | None] | None = None

    def validate_in(self, ruleset: Ruleset) -> None:
        for name, further in self._further().items():
            if further.vehicles:
                require_vehicles(ruleset, further.vehicles, f"also.{name}.vehicles")
        if len({slug(name) for name in self._further()} - {""}) < len(self._further()):
            raise BadValue("has two combinations of much the same name", "Rename one.", "also")

    def _further(self) -> dict[str, Further]:
        return {name: each for name, each in (self.also or {}).items() if each is not None}

    def _terms(
        self, girder: Girder, effect: str, sense: Any, further: Further | None, flip: Any = 1
    ) -> Any:
        """Each factor and its load, for the extreme in one sense. ``flip`` changes their signs."""
        eta, terms = 1.0 if girder.bridge.ruleset.is_rating else self.load_modifier, []
        live = (further.live_effect if further else _design_live)(girder, effect, sense)
        dc_max = (further and further.dc_max) or self.dc_max
        dw_max = (further and further.dw_max) or self.dw_max
        for name, most, least in (
            ("dc1", dc_max, self.dc_min),
            ("dc2", dc_max, self.dc_min),
            ("dw", dw_max, self.dw_min),
        ):
            load = girder[f"{effect}.{name}"]
            terms += [np.where(sense * load >= 0, eta * most, least / max(eta, 1)), flip * load]
        return [*terms, eta * (further.live if further else self.live), flip * live]

    def _moment(self, girder: Girder, sense: int, further: Further | None = None) -> Any:
        moment = factored_moment(*self._terms(girder, "moment", sense, further))
        harmful = sense * np.maximum(sense * girder["restraint.moment"], 0)
        return with_restraint(moment, self.restraint, harmful) if harmful.any() else moment

    def _shear(self, girder: Girder, sense: Any, further: Further | None = None) -> Any:
        shear = factored_shear(*self._terms(girder, "shear", sense, further, sense))
        harmful = restraint_shear(girder, sense)
        return with_restraint_shear(shear, self.restraint, harmful) if np.any(harmful) else shear

    def _checked(self, girder: Girder) -> dict[str, Further]:
        return {} if girder.bridge.ruleset.is_rating else self._further()

    def _worst(self, girder: Girder, first: Any, effect: str, sense: int = 1) -> Any:
        """The worst of Strength I and the other combinations, with a note of where they govern."""
        for name in self._checked(girder):
            other = girder[f"combination.{slug(name)}.{effect}"]
            if (worse := sense * (other - first) > 1e-6 * abs(first) + 1).any():
                start, end = (girder.show(x, Distance) for x in girder.x[worse][[0, -1]].round(3))
                girder.note(f"{name} is worse at stations from x = {start} to {end}.")
            first = sense * np.maximum(sense * first, sense * other)
        return first

    def provide(self) -> Iterator[Quantity]:
        for name in self._further():
            yield from self._of(name)

    def _of(self, name: str) -> Iterator[Quantity]:
        def moment(sense: int) -> Callable[[Girder], Any]:
            return lambda girder: self._moment(girder, sense, self._further()[name])

        def shear(girder: Girder) -> Any:
            return self._shear(girder, girder["shear.sense"], self._further()[name])

        for effect, kind, said, compute in (
            ("moment", Moment, "Greatest moment", moment(1)),
            ("moment_min", Moment, "Least moment", moment(-1)),
            ("shear", Force, "Shear of the governing sign", shear),
        ):
            key = f"combination.{slug(name)}.{effect}"
            yield Quantity(key, kind, f"{said} under {name}.", compute, along=True)

    @quantity("factor.service_iii_live", Ratio)
    def service_factor(self, girder: Girder) -> Any:
        """Factor on live load under Service III."""
        if girder["gain.counted"]:
            return max(self.service_iii_live, self.service_iii_live_with_gains)
        return self.service_iii_live

    @profile("moment.strength", Moment)
    def moment(self, girder: Girder) -> Any:
        """Greatest factored moment."""
        return self._worst(girder, self._moment(girder, 1), "moment")

    @profile("moment.strength_min", Moment)
    def moment_min(self, girder: Girder) -> Any:
        """Least factored moment."""
        return self._worst(girder, self._moment(girder, -1), "moment_min", -1)

    @working("shear.sense")
    def sense(self, girder: Girder) -> Any:
        """1 where positive shear governs at the strength limit state, and -1 elsewhere."""
        each = (None, *self._checked(girder).values())
        up, down = (
            functools.reduce(
                np.maximum,
                (factored_shear.quietly(*self._terms(girder, "shear", s, c, s)) for c in each),
            )
            for s in (1, -1)
        )
        lean = self.restraint * (restraint_shear(girder, 1) - restraint_shear(girder, -1))
        return np.where(up + lean >= down, 1.0, -1.0)

    @profile("shear.strength", Force)
    def shear(self, girder: Girder) -> Any:
        """Greatest factored shear of either sign, as a magnitude."""
        return self._worst(girder, self._shear(girder, girder["shear.sense"]), "shear")
