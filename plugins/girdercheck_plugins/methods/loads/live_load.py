"""The design live load."""

import itertools
from collections.abc import Iterable, Mapping
from typing import Annotated, Any

import attrs
import numpy as np

from girdercheck.plugin import (
    Array,
    BadValue,
    Envelope,
    Girder,
    NotChecked,
    Ruleset,
    Vehicle,
    envelope,
    equation,
    greatest_reactions,
    name_key,
    profile,
    suggest,
    working,
)
from girdercheck.units import Distance, Force, Moment, Ratio, Share, Within
from girdercheck_plugins.methods.loads._construction import Construction
from girdercheck_plugins.methods.loads._pedestrians import CASES, Pedestrians, in_proportion

NUDGE = 0.01


@equation("g")
def multiplied(k: Ratio, g_lanes: Ratio) -> Ratio:
    """Lanes per girder, times the agency's multiplier on the vehicles."""
    return k * g_lanes


@equation("M_LL", "LRFD 4.6.2.2")
def girder_moment(g: Ratio, M_lane: Moment) -> Moment:
    """Live-load moment on the girder, with impact."""
    return g * M_lane


@equation("V_LL", "LRFD 4.6.2.2")
def girder_shear(g: Ratio, V_lane: Force) -> Force:
    """Live-load shear on the girder, with impact."""
    return g * V_lane


@equation("M_LL", "LRFD 3.6.1.6")
def moment_with_pedestrians(g: Ratio, M_lane: Moment, M_PL: Moment) -> Moment:
    """Live-load moment on the girder: the trucks' with impact, and the pedestrians'."""
    return g * M_lane + M_PL


@equation("V_LL", "LRFD 3.6.1.6")
def shear_with_pedestrians(g: Ratio, V_lane: Force, V_PL: Force) -> Force:
    """Live-load shear on the girder: the trucks' with impact, and the pedestrians'."""
    return g * V_lane + V_PL


def on_girder(girder: Girder, which: str, factor: Any, lane: Array) -> Any:
    """One extreme on the girder, in the worse way that trucks and pedestrians act together."""
    effect = which.partition("_")[0]
    if not (cases := girder[CASES]):
        return (girder_moment if effect == "moment" else girder_shear)(factor, lane)
    together = moment_with_pedestrians if effect == "moment" else shear_with_pedestrians
    name, unit = f"distribution.{effect}", getattr(girder["live.unit_load"], which)
    found = [
        together(
            in_proportion(factor, girder[name + suffix], girder[name]), lane, girder[load] * unit
        )
        for suffix, load in cases
    ]
    if any(girder.line.mountable):
        girder.note("The worse of trucks on the sidewalk, and between the curbs with pedestrians.")
    return (np.max if which.endswith("max") else np.min)(found, axis=0)


@equation("M_lane", "LRFD 3.6.1.2, 3.6.2.1")
def moment_with_impact(IM: Ratio, M_axles: Moment, M_uniform: Moment) -> Moment:
    """One lane: the governing vehicle's axles at their worst place, and its lane load."""
    return (1 + IM) * M_axles + M_uniform


@equation("V_lane", "LRFD 3.6.1.2, 3.6.2.1")
def shear_with_impact(IM: Ratio, V_axles: Force, V_uniform: Force) -> Force:
    """One lane: the governing vehicle's axles at their worst place, and its lane load."""
    return (1 + IM) * V_axles + V_uniform


@attrs.frozen
class LiveLoad(Pedestrians, Construction):
    """The envelope of the vehicles that make up the design's live load, with any pedestrians.

    ``pedestrian`` acts on each sidewalk that is wider than ``pedestrian_width``, and adds in full.
    ``multiplier`` scales the vehicles for strength and service, but not for fatigue, deflection or
    ratings. ``construction`` is a pressure on the bare girders while the deck is placed.
    """

    slot = "live_load"
    id = "envelope"
    lower_limits = ("impact", "multiplier", "pedestrian", "construction")

    models: Mapping[str, tuple[str, ...]]
    impact: Share
    multiplier: Annotated[Ratio, Within(0.5, 3)] = 1.0

    def validate_in(self, ruleset: Ruleset) -> None:
        for model, names in self.models.items():
            require_vehicles(ruleset, names, f"models.{model}")

    def _factor(self, girder: Girder, name: str) -> Any:
        if girder.bridge.ruleset.is_rating or (multiplier := self.multiplier) == 1:
            return girder[name]
        return multiplied(multiplier, girder[name])

    def choices(self) -> dict[str, Iterable[str]]:
        return {"loads.live_load": self.models}

    @working("live.vehicles")
    def vehicles(self, girder: Girder) -> tuple[str, ...]:
        """The vehicles of the design's live load."""
        model = girder.bridge.loads.live_load
        names = {name_key(key): item for key, item in self.models.items()}.get(name_key(model))
        if names is None:
            advice = suggest(model, self.models)
            raise NotChecked(f"The ruleset does not define loads.live_load = {model}. {advice}")
        return names

    def _envelope(self, girder: Girder, impact: float) -> Envelope:
        return envelope(girder, [girder.bridge.vehicle(n) for n in girder["live.vehicles"]], impact)

    def _extreme(self, girder: Girder, which: str) -> Any:
        """One extreme of the envelope. A traced analysis shows its axles and lane load apart."""
        total = getattr(girder["live.envelope"], which)
        if girder.bridge.traced:
            axles = (getattr(girder["live.nudged"], which) - total) / NUDGE
            formula = moment_with_impact if which.startswith("moment") else shear_with_impact
            formula(self.impact, axles, total - (1 + self.impact) * axles)
            girder.note(self._governing(girder, which))
        return total

    @working("live.by_vehicle", traced=False)
    def by_vehicle(self, girder: Girder) -> dict[str, Envelope]:
        """The extreme effects of each vehicle that has any."""
        vehicles = {name: girder.bridge.vehicle(name) for name in girder["live.vehicles"]}
        return {
            name: _alone(girder, vehicle, self.impact)
            for name, vehicle in vehicles.items()
            if girder.continuous or not vehicle.piers_only
        }

    def _governing(self, girder: Girder, which: str) -> str:
        """Which vehicle gives an extreme along each stretch of the span."""
        names = list(girder["live.by_vehicle"])
        sizes = np.abs([getattr(each, which) for each in girder["live.by_vehicle"].values()])
        loaded = np.flatnonzero(sizes.max(axis=0) > 1e-6 * sizes.max())
        runs = [
            (names[n], [*stations][-1])
            for n, stations in itertools.groupby(loaded, lambda at: sizes[:, at].argmax())
        ]
        if not runs:
            return ""
        parts = [f"{n} to x = {girder.show(girder.x[at], Distance)}" for n, at in runs[:-1]]
        sign = "Positive" if which.endswith("max") else "Negative"
        return f"{sign}: from {', then '.join([*parts, runs[-1][0]])}."

    @working("live.envelope")
    def lane(self, girder: Girder) -> Envelope:
        """The extreme effects of one lane."""
        return self._envelope(girder, self.impact)

    @working("live.nudged")
    def nudged(self, girder: Girder) -> Envelope:
        """The same with a little more impact. The difference is the governing axles' part."""
        return self._envelope(girder, self.impact + NUDGE)

    @profile("moment.live_per_lane", Moment)
    def lane_moment(self, girder: Girder) -> Any:
        """Greatest moment from one lane of the design live load, with impact and no multiplier."""
        return self._extreme(girder, "moment_max")

    @profile("moment.live_per_lane_min", Moment)
    def lane_moment_min(self, girder: Girder) -> Any:
        """Most negative moment from one lane, with impact."""
        return self._extreme(girder, "moment_min")

    @profile("shear.live_per_lane", Force)
    def lane_shear(self, girder: Girder) -> Any:
        """Greatest shear of either sign from one lane, with impact, as a magnitude."""
        return np.maximum(self._extreme(girder, "shear_max"), -self._extreme(girder, "shear_min"))

    @profile("moment.live", Moment)
    def moment(self, girder: Girder) -> Any:
        """Greatest live-load moment on the girder, with impact."""
        factor, lane = self._factor(girder, "distribution.moment"), girder["moment.live_per_lane"]
        return on_girder(girder, "moment_max", factor, lane)

    @profile("distribution.hogging", Ratio)
    def hogging_factor(self, girder: Girder) -> Any:
        """Lanes per girder for hogging moment: near a pier, as on the mean of its two spans."""
        factor = np.full_like(girder.x, girder["distribution.moment"])
        line, left = girder.line, girder.x < girder.span.length / 2
        for end, side in zip(girder.ends, (left, ~left), strict=True):
            if end.continuous:
                other = line.unit_lengths[line.place_in_unit + (-1, 1)[end.side]]
                mean = girder.on_span_of((line.length + other) / 2)
                factor[side & girder["live.pier_region"]] = mean["distribution.moment"]
        return factor

    @profile("moment.live_min", Moment)
    def moment_min(self, girder: Girder) -> Any:
        """Most negative live-load moment on the girder, with impact."""
        if not girder.takes_negative_moment:
            return 0.0
        factor = self._factor(girder, "distribution.hogging")
        return on_girder(girder, "moment_min", factor, girder["moment.live_per_lane_min"])

    @profile("shear.live", Force)
    def shear(self, girder: Girder) -> Any:
        """Greatest live-load shear of either sign on the girder, with impact, as a magnitude."""
        if girder[CASES]:
            return np.maximum(girder["shear.live_max"], -girder["shear.live_min"])
        return girder_shear(
            self._factor(girder, "distribution.shear"), girder["shear.live_per_lane"]
        )

    @profile("shear.live_max", Force)
    def shear_max(self, girder: Girder) -> Any:
        """Most positive live-load shear on the girder, with impact."""
        return self._shear(girder, "shear_max")

    @profile("shear.live_min", Force)
    def shear_min(self, girder: Girder) -> Any:
        """Most negative live-load shear on the girder, with impact."""
        return self._shear(girder, "shear_min")

    def _shear(self, girder: Girder, which: str) -> Any:
        factor = self._factor(girder, "distribution.shear")
        return on_girder(girder, which, factor, self._extreme(girder, which))

    @profile("reaction.live_per_lane", Force)
    def lane_reaction(self, girder: Girder) -> Array:
        """Greatest upward reaction at each bearing from one lane, with impact."""
        if any(girder.line.cantilevers):
            vehicles = [girder.bridge.vehicle(name) for name in girder["live.vehicles"]]
            return greatest_reactions(girder, vehicles, self.impact)
        lane, (start, end) = girder["live.envelope"], girder.bearings
        return girder.at_bearings(lane.shear_max[start], -lane.shear_min[end])


def _alone(girder: Girder, vehicle: Vehicle, impact: float) -> Envelope:
    """One vehicle's envelope, with nothing for an effect that it does not count for."""
    found, zero = envelope(girder, [attrs.evolve(vehicle, only_for=None)], impact), 0 * girder.x
    idle = {"moment": "shear", "shear": "moment"}.get(vehicle.only_for or "")
    return attrs.evolve(found, **{f"{idle}_{end}": zero for end in ("max", "min") if idle})


def require_vehicles(ruleset: Ruleset, names: Iterable[str], key: str) -> None:
    """Refuse a list that names an unknown vehicle, or none that loads the whole span."""
    for name in names:
        if name.lower() not in ruleset.vehicles:
            raise BadValue(f"there is no [vehicles.{name}]", suggest(name, ruleset.vehicles), key)
    whole = [v for v in (ruleset.vehicles[name.lower()] for name in names) if not v.piers_only]
    if any(all(vehicle.only_for == effect for vehicle in whole) for effect in ("moment", "shear")):
        raise BadValue("has no vehicle for the whole span, in moment and shear", "Add one.", key)
