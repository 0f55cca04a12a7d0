"""The ratings for the permit trucks that a design states."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, cast

import attrs

from girdercheck.plugin import (
    BadValue,
    Design,
    Girder,
    Items,
    Ruleset,
    Vehicle,
    name_key,
    slug,
    suggest,
)
from girdercheck.reporting import Level
from girdercheck.units import LineLoad
from girdercheck_plugins.rating._method import RatingMethod
from girdercheck_plugins.rating._rated_load import Effects
from girdercheck_plugins.rating._rating import Rating
from girdercheck_plugins.rating._traffic import Factors, Following, by_traffic


@attrs.frozen
class Band:
    """The load factors of trucks from a weight per length of wheelbase upward."""

    weight_from: LineLoad
    live_factor: Factors


@attrs.frozen
class PermitType:
    """A kind of permit. A truck that is ``single`` takes the factor for one truck alone.

    One that is not ``in_traffic`` takes no lane load.
    """

    bands: Annotated[tuple[Band, ...], Items(1, 20)]
    single: bool
    in_traffic: bool = True


@attrs.frozen(kw_only=True)
class PermitRating(Rating):
    """Ask for a rating factor of at least 1 for each of the design's permit trucks."""

    id = "permit-rating"
    title = "Permit truck"

    types: Mapping[str, PermitType]
    truck: Any = attrs.field(default=None, metadata={"internal": True})

    def for_design(self, design: Design) -> Iterator[tuple[str, "PermitRating"]]:
        for number, truck in enumerate(design.rating.permits, 1):
            if self._type(truck) is None:
                mend = suggest(truck.type, self.types)
                raise BadValue(
                    f"'{truck.type}' is not a type of permit", mend, f"permits.{number}.type"
                )
            yield f"-{slug(truck.name).replace('_', '-')}", attrs.evolve(self, truck=truck)

    def _type(self, truck: Any) -> Any:
        return {name_key(name): item for name, item in self.types.items()}.get(name_key(truck.type))

    @property
    def prefix(self) -> str:
        return f"rating.permit_{slug(self.truck.name)}"

    @property
    def category(self) -> Level:
        return "permit"

    def is_alone(self) -> bool:
        kind = self._type(self.truck)
        return bool(kind.single and not kind.in_traffic)

    def validate_in(self, ruleset: Ruleset) -> None:
        if method := ruleset.methods.get("rating"):
            cast(RatingMethod, method.plugin).require(self)

    def describe(self) -> str:
        return f"Permit truck {self.truck.name}" if self.truck else self.title

    def trucks(self, girder: Girder) -> list[Vehicle]:
        """The truck with its ``factor`` in its loads, so that its weight is the one rated."""
        scale = self.truck.factor
        axles, lane = tuple(scale * axle for axle in self.truck.axles), scale * self.truck.lane
        return [attrs.evolve(self.truck, axles=axles, lane=lane, factor=1.0, piers_only=False)]

    def following(self, girder: Girder) -> Following | None:
        return super().following(girder) if self._type(self.truck).in_traffic else None

    def effects(self, girder: Girder) -> Effects:
        design, kind = girder.bridge.design, self._type(self.truck)
        # A truck that can stretch takes the band of its longest wheelbase.
        wheelbase = sum(self.truck.max_spacings or self.truck.spacings)
        density = self.weight_on(girder) / max(wheelbase, 1.0)
        bands = sorted(kind.bands, key=lambda band: band.weight_from)
        band = [bands[0], *(band for band in bands if density > band.weight_from * (1 + 1e-9))][-1]
        factor = by_traffic(band.live_factor, design)
        return self.distributed(girder, factor, self.impact_on(girder), kind.single)
