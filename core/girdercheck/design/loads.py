"""The ``[loads]`` table of a design file."""

from typing import Annotated, Literal

import attrs

from girdercheck.design.layout import Position
from girdercheck.design.pairs import Sides, both, items, one_value
from girdercheck.design.ranges import (
    MAX_GIRDERS,
    MAX_SPANS,
    ConcreteWeight,
    require_weight,
)
from girdercheck.errors import BadValue
from girdercheck.reading.structure import Items, default, listed
from girdercheck.units.kinds import (
    Force,
    Length,
    LineLoad,
    Pressure,
    Within,
)
from girdercheck.units.parse import Amount
from girdercheck.units.table import FOOT

Barrier = Annotated[LineLoad, Within("0 kN/m", "60 kN/m")]
LineNumber = Annotated[int, Within(1, MAX_GIRDERS)]
_SAFETY_CURB = 2.001 * FOOT


@attrs.frozen(kw_only=True)
class ExtraLoad:
    """A further permanent load on each girder that it applies to: a line load or a point load.

    A line load covers the span and its cantilevers, unless it has a ``start`` and an ``end``.
    """

    name: str
    category: Literal["DC", "DW"]
    section: Literal["bare", "composite"]
    line: Annotated[LineLoad, Within("0 kN/m", "150 kN/m")] | None = None
    point: Annotated[Force, Within("0 kN", "2000 kN")] | None = None
    at: Amount | None = None
    start: Amount | None = None
    end: Amount | None = None
    position: Position | None = None
    girder_line: LineNumber | Annotated[tuple[LineNumber, ...], Items(1, MAX_GIRDERS)] | None = None
    span: Annotated[int, Within(1, MAX_SPANS)] | None = None

    def validate(self) -> None:
        if (self.line is None) == (self.point is None):
            raise BadValue("needs either line or point", "State one of them.")
        if (self.point is None) != (self.at is None):
            raise BadValue("goes with point", "State both, or neither.", "at")
        if (self.start is None) != (self.end is None):
            raise BadValue("goes with end", "State both, or neither.", "start")
        if self.start and self.line is None:
            raise BadValue("is stated beside point", "A point load needs only at.", "start")
        if self.position and self.girder_line:
            raise BadValue("is stated beside position", "Keep one of them.", "girder_line")
        for key, place in self.places.items():
            if place.dimension not in ("ratio", "length"):
                raise BadValue("is neither a share nor a distance", 'Write 0.5, or "14 m".', key)
        require_weight(self.line, "0.01 kN/m", "line")

    @property
    def places(self) -> dict[str, Amount]:
        """Where it stands, or starts and ends, by key."""
        places = {"at": self.at, "start": self.start, "end": self.end}
        return {key: place for key, place in places.items() if place}

    @property
    def girder_lines(self) -> tuple[int, ...]:
        return items(self.girder_line, 1) if self.girder_line else ()

    def is_on(self, span: int, number: int, position: Position) -> bool:
        """Whether it applies to a girder line."""
        chosen = number in (self.girder_lines or (number,)) and self.position in (None, position)
        return chosen and self.span in (None, span)


@attrs.frozen(kw_only=True)
class Sidewalk:
    """A sidewalk, outward from the curb face. Its weight is DC on the composite section."""

    side: Literal["left", "right"]
    width: Annotated[Length, Within("100 mm", "15 m")]
    weight: Annotated[LineLoad, Within("0 kN/m", "150 kN/m")]
    pedestrian: Annotated[Pressure, Within("0 kPa", "15 kPa")] | None = default(
        None, "the ruleset's"
    )
    mountable: bool = default(True, "true")

    def validate(self) -> None:
        require_weight(self.weight, "0.1 kN/m", "weight")
        require_weight(self.pedestrian, "0.05 kPa", "pedestrian")


@attrs.frozen(kw_only=True)
class Loads:
    """The loads that the bridge carries."""

    unit_weight: ConcreteWeight
    barriers: Barrier | Sides[Barrier] | None = attrs.field(
        alias="barrier", default=None, metadata=listed("none")
    )
    barrier_girders: Annotated[int, Within(1, MAX_GIRDERS)] | None = None
    sidewalks: Annotated[tuple[Sidewalk, ...], Items(0, 2)] = ()
    wearing_surface: Annotated[Pressure, Within("0 kPa", "25 kPa")] | None = default(None, "none")
    live_load: str = default("HL-93", "HL-93")
    walked_on: bool = attrs.field(
        alias="pedestrians", default=False, metadata=listed("false, unless there is a sidewalk")
    )
    extra: Annotated[tuple[ExtraLoad, ...], Items(0, 200)] = default((), "none")

    def validate(self) -> None:
        if len({sidewalk.side for sidewalk in self.sidewalks}) < len(self.sidewalks):
            cause = f"is {self.sidewalks[0].side}, as loads.sidewalks.1.side is"
            raise BadValue(cause, "State at most one sidewalk on each side.", "sidewalks.2.side")

    @property
    def barrier(self) -> float | None:
        return one_value(both(self.barriers), "loads.barrier")

    @property
    def pedestrians(self) -> bool:
        """Whether the design says that people walk on the bridge, or has a sidewalk for them."""
        wide = (
            s.width > _SAFETY_CURB if s.pedestrian is None else s.pedestrian for s in self.sidewalks
        )
        return self.walked_on or any(wide)

    @property
    def sidewalk_by_side(self) -> tuple[Sidewalk | None, Sidewalk | None]:
        found = {sidewalk.side: sidewalk for sidewalk in self.sidewalks}
        return found.get("left"), found.get("right")
