"""The rating for one vehicle."""

import functools
from typing import Literal, cast

import attrs
import numpy as np

from girdercheck.plugin import (
    BadValue,
    Girder,
    Ruleset,
    Vehicle,
    at_most,
    slug,
)
from girdercheck.reporting import Level
from girdercheck.units import Distance, Force
from girdercheck_plugins.methods.loads._pedestrians import trucks_alone
from girdercheck_plugins.methods.loads.live_load import require_vehicles
from girdercheck_plugins.rating._method import RatingMethod
from girdercheck_plugins.rating._rated_load import Effects
from girdercheck_plugins.rating._rating import AxleLimit, Rating
from girdercheck_plugins.rating._traffic import Factors, by_traffic


@functools.lru_cache(maxsize=256)
def _prefix(name: str) -> str:
    return f"rating.{slug(name.replace('HL-', 'HL'))}"


@attrs.frozen(kw_only=True)
class VehicleRating(Rating):
    """Ask for a rating factor of at least 1 in each limit state, for one vehicle.

    With no ``vehicles`` it is the design live load. Below a factor of ``barred_below`` the vehicle
    is barred, and from there to 1 it is posted. With ``spans_over``, a shorter span takes only the
    vehicles that are for piers. ``weight`` replaces the heaviest vehicle's, for tons and posting.
    """

    id = "vehicle-rating"
    title = "Rating"

    name: str
    live_factor: Factors | None = None
    vehicles: tuple[str, ...] = ()
    spans_over: Distance | None = None
    level: Literal["inventory", "operating", "legal", "emergency"] | None = None
    snbi: str = ""
    weight: Force | None = None
    axle_limit: AxleLimit | None = None

    @property
    def category(self) -> Level:
        if self.level or self.vehicles:
            return self.level or "legal"
        return "operating" if self.service == "none" else "inventory"

    @property
    def code(self) -> str:
        return self.snbi or slug(self.name).replace("_", "-").upper()[:15]

    def unstated(self) -> list[str]:
        return ["live_factor"] * (self.live_factor is None) + super().unstated()

    def weight_on(self, girder: Girder) -> float:
        return self.weight or super().weight_on(girder)

    @property
    def prefix(self) -> str:
        return _prefix(self.name)

    def describe(self) -> str:
        return self.name

    def validate_in(self, ruleset: Ruleset) -> None:
        if "rating.method" not in ruleset.quantities:
            raise BadValue("needs a rating method", 'Add rating = "lrfr" to [methods].')
        if method := ruleset.methods.get("rating"):
            cast(RatingMethod, method.plugin).require(self)
        others = (rule.plugin for rule in ruleset.ratings)
        if sum(isinstance(r, VehicleRating) and r.prefix == self.prefix for r in others) > 1:
            raise BadValue("is the name of another rating too", "Rename one.", "name")
        if self.vehicles:
            require_vehicles(ruleset, self.vehicles, "vehicles")

    def trucks(self, girder: Girder) -> list[Vehicle]:
        trucks = [girder.bridge.vehicle(name) for name in self.vehicles or girder["live.vehicles"]]
        short = self.spans_over and not at_most(girder.span.length, self.spans_over).breached
        return [truck for truck in trucks if truck.piers_only or not short]

    def skipped(self, girder: Girder) -> str:
        if self.spans_over is None or any(
            girder.continuous or not t.piers_only for t in self.trucks(girder)
        ):
            return ""
        return (
            "It is for continuous spans, "
            f"and for those over {girder.show(self.spans_over, Distance)}."
        )

    def effects(self, girder: Girder) -> Effects:
        design = girder.bridge.design
        factor = by_traffic(self.live_factor or (), design)
        if self.vehicles:
            return self.distributed(girder, factor, self.impact_on(girder))
        live, sense = trucks_alone(girder), girder["shear.sense"]
        shear = np.where(sense > 0, live["shear.live_max"], -live["shear.live_min"])
        lanes = girder["distribution.moment"], girder["distribution.shear"]
        return Effects(factor, live["moment.live"], -live["moment.live_min"], shear, *lanes)
