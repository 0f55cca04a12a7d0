"""What the rating of every vehicle shares: its limit states, capacity and posting."""

import math
from collections.abc import Iterator
from typing import Annotated, Any, Literal

import attrs
import numpy as np

from girdercheck.maths import clamp
from girdercheck.plugin import (
    Girder,
    NotChecked,
    Outcome,
    Quantity,
    Rule,
    Vehicle,
    at_least,
    envelope,
    equation,
    hookimpl,
    not_applicable,
    only_at,
    untraced,
    worst,
)
from girdercheck.reporting import Level
from girdercheck.units import (
    Distance,
    Force,
    LineLoad,
    Moment,
    Ratio,
    Share,
    Tons,
    Within,
    conversion,
)
from girdercheck_plugins.methods.flexure._stress_block import acting_deck
from girdercheck_plugins.methods.loads._pedestrians import in_proportion
from girdercheck_plugins.rating._rated_load import Effects
from girdercheck_plugins.rating._spalled import SPALLED, feels_spall
from girdercheck_plugins.rating._together import FLEET, TOGETHER, at_strength
from girdercheck_plugins.rating._traffic import Following
from girdercheck_plugins.rating.composite_action import BARE, bare_girder, is_reported

STATES = {
    "flexure": "flexure",
    "negative": "negative moment",
    "shear": "shear",
    "longitudinal": "longitudinal steel",
    "interface": "interface shear",
    "service": "Service III",
    "compression": "concrete compression",
    "strand": "strand stress",
}
_SPALL_LEFT_OUT = "It leaves out a spall in negative moment. That loss is not analyzed."
FACTOR_FOR = "The rating factor for "
LOOSE = "The interface fails under this vehicle, so the girder is rated without its deck."


@equation("W_post", "MBE 6A.8.3")
def posting_load(W: Force, RF: Ratio, RF_0: Ratio) -> Force:
    """Safe posting load."""
    return W * clamp((RF - RF_0) / (1 - RF_0), 0, 1)


def _tons(girder: Girder, load: float) -> str:
    """Rounded down to a tenth."""
    tenth = conversion(Tons, "us")[1] / 10
    return f"{girder.show(math.floor(load / tenth + 1e-6) * tenth, Tons)}s"


@equation("M_LL")
def rated_moment(g: Ratio, M_lane: Moment) -> Moment:
    """The vehicle's positive moment on the girder, from the greatest in one lane."""
    return g * M_lane


@equation("V_LL")
def rated_shear(g: Ratio, V_lane: Force) -> Force:
    """The vehicle's shear on the girder, from the greatest in one lane."""
    return g * V_lane


@attrs.frozen
class AxleLimit:
    """A further line of the sign for emergency vehicles: the factor times this load."""

    name: str
    load: Force


@attrs.frozen(kw_only=True)
class Rating(Rule):
    """What every rating shares. A subclass says which vehicles it rates, and with what factor."""

    lower_limits = ("impact", "factor", "barred_below", "load")

    impact: Share | None = None
    service: Literal["design", "full", "advisory", "none"] = "none"
    strand: Literal["full", "advisory", "none"] = "none"
    barred_below: Annotated[Ratio, Within(0, 0.99)] | None = None
    lane: Following | None = None

    @property
    def prefix(self) -> str:
        """What its quantities' names start with."""
        raise NotImplementedError

    @property
    def category(self) -> Level:
        raise NotImplementedError

    @property
    def code(self) -> str:
        """Its name in the national inventory."""
        return ""

    def unstated(self) -> list[str]:
        """The keys that it lacks to give its own load factor and impact."""
        return ["impact"] * (self.impact is None)

    def impact_on(self, girder: Girder) -> float:
        stated = girder.bridge.design.rating.impact
        return (self.impact or 0.0) if stated is None else stated

    def is_alone(self) -> bool:
        """Whether it has the bridge to itself."""
        return False

    def trucks(self, girder: Girder) -> list[Vehicle]:
        raise NotImplementedError

    def effects(self, girder: Girder) -> Effects:
        raise NotImplementedError

    def skipped(self, girder: Girder) -> str:
        """Why the girder needs no such rating; empty if it needs one."""
        return ""

    def following(self, girder: Girder) -> Following | None:
        """The lane load that goes with the vehicle on this girder, if one does."""
        return self.lane if self.lane and self.lane.applies(girder) else None

    def distributed(
        self, girder: Girder, factor: float, impact: float, single: bool = False
    ) -> Effects:
        """The trucks' effects on the girder. A ``single`` truck has the bridge to itself."""
        trucks, suffix = self.trucks(girder), "_single" * single
        if following := self.following(girder):
            lane = following.added(girder, trucks, impact)
        else:
            lane = envelope(girder, trucks, impact)
        moment, shear = (
            girder[f"distribution.moment{suffix}"],
            girder[f"distribution.shear{suffix}"],
        )
        hogging, usual = girder["distribution.hogging"], girder["distribution.moment"]
        governing = np.where(girder["shear.sense"] > 0, lane.shear_max, -lane.shear_min)
        return Effects(
            factor,
            rated_moment(moment, lane.moment_max),
            -in_proportion(moment, hogging, usual) * lane.moment_min,
            rated_shear(shear, governing),
            moment,
            shear,
        )

    def _state(self, girder: Girder, state: str) -> Any:
        if why := self.skipped(girder) or self._unrated(girder, state):
            raise NotChecked(why)
        if state != "interface" and girder[f"{self.prefix}.loose"]:
            girder.note(LOOSE)
            return girder[f"{self.prefix}.bare"][f"{self.prefix}.{state}"]
        factors = self._of_section(girder, state)
        for stations, case in girder[SPALLED] if girder.damage else ():
            with only_at(stations):
                there = case[f"{self.prefix}.{state}"]
            factors = np.where(stations, np.minimum(factors, there), factors)
        return factors

    def _of_section(self, girder: Girder, state: str) -> Any:
        effects = f"{self.prefix}.effects"
        if state not in TOGETHER:
            return getattr(girder["rating.method"], state)(girder, girder[effects], self)
        factors = girder[TOGETHER[state]].get(self.prefix)
        return at_strength(girder, state, effects) if factors is None else factors

    def _unrated(self, girder: Girder, state: str) -> str:
        if state == "negative" and not girder.takes_negative_moment:
            return "The girders are simply supported."
        if state not in (method := girder["rating.method"]).states(self):
            return f"This vehicle is not rated for {method.state_names[state]}."
        if state == "interface" and not acting_deck(girder):
            return "No deck acts with the girder."
        if (
            state == "interface"
            and "interface.allowed_shear" not in girder.bridge.ruleset.quantities
        ):
            return "The ruleset has no interface-shear rule."
        return ""

    def _binding(self, girder: Girder) -> list[str]:
        """The limit states that the rating factor is the least of."""
        states = girder["rating.method"].states(self)
        return [state for state in states if states[state] and not self._unrated(girder, state)]

    def _loose(self, girder: Girder) -> bool:
        """Whether the interface fails under this vehicle, and the bare girder rates no lower.

        If it rates lower, the load at which the deck comes loose is still the most that is safe.
        """
        if girder.takes_negative_moment or self._unrated(girder, "interface"):
            return False
        try:
            if (held := girder[f"{self.prefix}.interface"].min()) >= 1:
                return False
            bare = girder[f"{self.prefix}.bare"]
            return all(bare[f"{self.prefix}.{s}"].min() >= held for s in self._binding(bare))
        except NotChecked:
            return False

    def _least(self, girder: Girder) -> tuple[Outcome, list[str]]:
        """The governing limit state against a factor of 1, and what could not be rated."""
        outcomes, gaps, loose = [], [], girder[f"{self.prefix}.loose"]
        names = girder["rating.method"].state_names
        for state in self._binding(girder):
            if state == "interface" and (loose or is_reported(girder)):
                continue
            try:
                factors = girder[f"{self.prefix}.{state}"]
                outcomes.append(at_least(factors, 1, Ratio, f"{FACTOR_FOR}{names[state]}"))
                if state == "negative" and feels_spall(girder, factors):
                    gaps.append(_SPALL_LEFT_OUT)
            except NotChecked as reason:
                gaps.append(f"It leaves out {names[state]}. {reason}")
        if not outcomes:
            raise NotChecked(gaps[0].partition(". ")[2])
        try:
            with untraced():
                girder["rating.method"].require_connection(girder, girder[f"{self.prefix}.effects"])
        except NotChecked as reason:
            gaps.append(f"It leaves out positive moment at a pier. {reason}")
        known = "restraint.state" in girder.bridge.ruleset.quantities
        if known and girder["restraint.state"] == "unknown":
            gaps.append("It leaves out restraint. The design does not state ages.deck.")
        return worst(*outcomes), gaps

    def _advised(self, girder: Girder, outcome: Outcome, state: str) -> Outcome:
        """The outcome with what a limit state says that only advises."""
        name = {"service": "Service III", "strand": "Service I"}[state]
        try:
            service = at_least(girder[f"{self.prefix}.{state}"], 1)
        except NotChecked as reason:
            return outcome.noting(f"{name}, which is advisory, is not rated. {reason}")
        assert service.comparison and service.comparison.station is not None
        factor = girder.show(math.floor(service.comparison.value * 1000 + 1e-6) / 1000, Ratio)
        place = girder.show(round(girder.x[service.comparison.station], 3), Distance)
        outcome = outcome.noting(f"{name}, which is advisory, rates {factor} at x = {place}.")
        if service.breached and outcome.state == "pass":
            mend = "The owner decides whether to restrict it for cracking in service."
            return attrs.evolve(outcome, state="breach", advice=True, mend=mend)
        return outcome

    def weight_on(self, girder: Girder) -> float:
        return max(
            (sum(truck.axles) for truck in self.trucks(girder) if not truck.piers_only), default=0.0
        )

    def _factor(self, girder: Girder) -> float:
        if why := self.skipped(girder):
            raise NotChecked(why)
        outcome, gaps = self._least(girder)
        assert outcome.comparison and outcome.comparison.station is not None
        state = outcome.comparison.what.partition("for ")[2]
        place = girder.show(round(girder.x[outcome.comparison.station], 3), Distance)
        girder.note(f"{state[0].upper()}{state[1:]} governs, at x = {place}.")
        girder.note(" ".join(gaps or self._loads(girder, outcome.comparison.value)))
        return outcome.comparison.value

    def _whole_factor(self, girder: Girder) -> Any:
        """The factor for a capacity or a posting, which must leave out no limit state."""
        factor = girder[f"{self.prefix}.factor"]
        if gaps := self._least(girder)[1]:
            raise NotChecked(gaps[0])
        return factor

    def _loads(self, girder: Girder, factor: float) -> Iterator[str]:
        """The capacity and the posting, in words."""
        if following := self.following(girder):
            where = "" if following.is_long(girder) else " around the piers"
            yield f"A lane load of {girder.show(following.load, LineLoad)} goes with it{where}."
        if "rating.remark" in girder.bridge.ruleset.quantities and girder["rating.remark"]:
            yield girder["rating.remark"]
        if girder[f"{self.prefix}.loose"]:
            yield LOOSE
        elif is_reported(girder):
            yield "The deck is taken as composite, which is not checked."
        if weight := self.weight_on(girder):
            yield f"Capacity {_tons(girder, factor * weight)}."
        if weight and (barred := girder["rating.method"].barred_below(self)) is not None:
            load = _tons(girder, posting_load(weight, factor, barred))
            yield (
                "No posting."
                if factor >= 1
                else f"Post at {load}."
                if factor > barred
                else "Bar this vehicle."
            )

    def provide(self) -> Iterator[Quantity]:
        name, title = self.prefix, self.describe()

        def state(which: str) -> Any:
            return lambda girder: self._state(girder, which)

        def posting(girder: Girder) -> Any:
            barred = girder["rating.method"].barred_below(self) or 0.0
            return posting_load(self.weight_on(girder), self._whole_factor(girder), barred)

        yield Quantity(
            f"{name}.effects",
            None,
            f"{title}: its effects on the girder.",
            lambda g: g["rating.method"].effects(g, self),
        )
        yield Quantity(
            f"{name}.loose",
            None,
            f"{title}: whether it is rated without the deck.",
            self._loose,
            traced=False,
        )
        yield Quantity(
            f"{name}.bare",
            None,
            f"{title}: the girder without its deck.",
            lambda g: g[BARE] if name in g[FLEET] else bare_girder(g, (name,)),
        )
        for which, words in (STATES | {"service": "tension at the soffit"}).items():
            yield Quantity(
                f"{name}.{which}",
                Ratio,
                f"{title}: rating factor for {words}.",
                state(which),
                along=True,
            )
        yield Quantity(
            f"{name}.factor", Ratio, f"{title} rating factor.", self._factor, headline=True
        )
        yield Quantity(
            f"{name}.capacity",
            Tons,
            f"{title}: its weight times the rating factor.",
            lambda g: self._whole_factor(g) * self.weight_on(g),
        )
        if self.barred_below is not None:
            yield Quantity(f"{name}.posting", Tons, f"{title}: safe posting load.", posting)

    @hookimpl
    def check_limit_state(self, girder: Girder) -> Outcome:
        if why := self.skipped(girder):
            return not_applicable(why)
        outcome, gaps = self._least(girder)
        found = outcome.comparison
        assert found
        outcome = outcome.noting(" ".join(gaps or self._loads(girder, found.value)))
        outcome = outcome.noting(
            girder.notes.get("flexure.nominal", "")
            if outcome.breached and "flexure" in found.what
            else ""
        )
        outcome = outcome.left_open(gaps[0]) if gaps else outcome
        for state, binds in girder["rating.method"].states(self).items():
            outcome = outcome if binds else self._advised(girder, outcome, state)
        return outcome
