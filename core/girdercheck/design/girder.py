"""A ``[girders.NAME]`` table of a design file."""

import itertools
from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Literal

import attrs

from girdercheck.design.pairs import Ends, both, keyed, one_value
from girdercheck.design.ranges import (
    BarArea,
    ConcreteWeight,
    Height,
    Modulus,
    Reach,
    Strength,
    Yield,
)
from girdercheck.design.section import SectionTable
from girdercheck.errors import BadValue
from girdercheck.mechanics import Array
from girdercheck.reading.structure import Items, default, listed
from girdercheck.units.kinds import (
    Area,
    Distance,
    Length,
    LineLoad,
    Stress,
    Within,
)
from girdercheck.units.parse import Amount
from girdercheck.units.table import KSI


@attrs.frozen(kw_only=True)
class Sleeve:
    """Strands of a row, numbered across it from 1, debonded for a length from each girder end."""

    strands: Annotated[tuple[Annotated[int, Within(1, 200)], ...], Items(1, 200)]
    lengths: Reach | Ends[Reach] = attrs.field(alias="length")

    @property
    def length(self) -> float:
        return one_value(both(self.lengths), "the debonded length")


@attrs.frozen(kw_only=True)
class Row:
    """One row of strands, at its midspan height above the soffit."""

    height: Height
    count: Annotated[int, Within(1, 200)]
    harped: Annotated[int, Within(0, 200)] = 0
    end_height: Height | None = None
    offsets: tuple[Annotated[Length, Within("-3 m", "3 m")], ...] | None = None
    debonded: tuple[Sleeve, ...] = ()
    lost: tuple[Annotated[int, Within(1, 200)], ...] = ()


@attrs.frozen(kw_only=True)
class TemporaryStrands:
    """Straight top strands, bonded from both ends, that are cut before the deck is cast."""

    count: Annotated[int, Within(1, 40)]
    height: Height


def _usual_stress(table: "StrandTable") -> Amount:
    """The stress before transfer that goes with the type of strand, which may be unreadable."""
    relieved = type(table.type) is str and table.type == "stress-relieved"
    return Amount(0.70 if relieved else 0.75, "")


@attrs.frozen(kw_only=True)
class StrandTable:
    """The strands of a girder."""

    diameter: Annotated[Length, Within("6 mm", "20 mm")]
    spacing: Annotated[Length, Within("10 mm", "1 m")]
    rows: Annotated[tuple[Row, ...], Items(0, 100)] = ()
    area: Annotated[Area, Within("20 mm2", "260 mm2")] | None = default(
        None, "nominal for the diameter and grade"
    )
    type: Literal["low-relaxation", "stress-relieved"] = default("low-relaxation", "low-relaxation")
    fpu: Annotated[Stress, Within("1500 MPa", "2400 MPa")] = default(270 * KSI, "270 ksi")
    fpy: Annotated[Stress, Within("1200 MPa", "2400 MPa")] | None = default(
        None, "0.90 fpu (0.85 if stress-relieved)"
    )
    ep: Annotated[Stress, Within("170 GPa", "215 GPa")] | None = default(None, "the ruleset's")
    initial_stress: Amount = default(
        attrs.Factory(_usual_stress, takes_self=True), "0.75 fpu (0.70 if stress-relieved)"
    )
    harp_points: Amount | Ends[Amount] | None = attrs.field(alias="harp_point", default=None)
    temporary: TemporaryStrands | None = None

    @property
    def harp_point(self) -> Amount | None:
        return one_value(both(self.harp_points), "strands.harp_point")


@attrs.frozen(kw_only=True)
class Bars:
    """A layer of longitudinal bars, which starts this far from each girder end."""

    area: Annotated[Area, Within("10 mm2", "0.1 m2")]
    height: Height
    fy: Yield
    development_length: Annotated[Length, Within("100 mm", "10 m")]
    start: Reach = 0.0

    def developed(self, from_end: Array) -> Array:
        """The share of their yield force that they can reach, at distances from the girder end."""
        return ((from_end - self.start) / self.development_length).clip(0, 1)


@attrs.frozen(kw_only=True)
class StirrupZone:
    """Stirrups at one spacing, up to a distance from each girder end."""

    spacing: Annotated[Length, Within("25 mm", "2 m")]
    to: Annotated[Distance, Within("25 mm", "150 m")] | None = None
    area: BarArea | None = None


Zones = Annotated[tuple[StirrupZone, ...], Items(0, 50)]


@attrs.frozen(kw_only=True)
class Stirrups:
    """Upright stirrups. The area is of all legs of one."""

    area: BarArea
    fy: Yield
    zonings: Zones | Ends[Zones] = attrs.field(alias="zones", default=())
    into_deck: bool | None = None

    def validate(self) -> None:
        for key, zones in keyed(self.zonings, "zones"):
            ends = [zone.to for zone in zones]
            if ends and (ends[-1] is not None or None in ends[:-1]):
                mend = "Give each zone but the last a `to`; the last runs to midspan."
                raise BadValue("do not cover the girder once", mend, key)
            if any((a or 0) >= (b or 0) for a, b in itertools.pairwise(ends[:-1])):
                raise BadValue("are not in order", "Measure each `to` from the girder end.", key)

    @property
    def zones(self) -> tuple[StirrupZone, ...]:
        return one_value(both(self.zonings), "stirrups.zones")


@attrs.frozen(kw_only=True)
class Confinement:
    """Bars round the strands, over a length from each girder end."""

    diameter: Annotated[Length, Within("3 mm", "40 mm")]
    spacing: Annotated[Length, Within("25 mm", "2 m")]
    length: Reach


@attrs.frozen(kw_only=True)
class EndBlock:
    """The weight that end blocks add, over a length from each end and then down a taper."""

    weight: Annotated[LineLoad, Within("0.1 kN/m", "100 kN/m")]
    lengths: Reach | Ends[Reach] = attrs.field(alias="length")
    tapers: Reach | Ends[Reach] = attrs.field(alias="taper", default=0.0, metadata=listed("none"))

    @property
    def length(self) -> float:
        return one_value(both(self.lengths), "end_blocks.length")

    @property
    def taper(self) -> float:
        return one_value(both(self.tapers), "end_blocks.taper")


EndDistance = Annotated[Length, Within("0 mm", "12 m")]


@attrs.frozen(kw_only=True)
class GirderTable:
    """One kind of girder, which spans refer to by name."""

    section: str | SectionTable
    fc: Strength
    fci: Strength
    end_distances: EndDistance | Ends[EndDistance] = attrs.field(alias="end_distance")
    strands: StrandTable
    ec: Modulus | None = None
    eci: Modulus | None = None
    unit_weight: ConcreteWeight | None = default(None, "loads.unit_weight")
    plain_unit_weight: ConcreteWeight | None = None
    prestress: Literal["pretensioned", "partial", "post-tensioned"] = default(
        "pretensioned", "pretensioned"
    )
    fabrication_length: Reach | None = None
    end_blocks: EndBlock | None = None
    bars: Annotated[tuple[Bars, ...], Items(0, 50)] = ()
    stirrups: Stirrups | None = None
    splitting_bars: Annotated[Area, Within("0 mm2", "20000 mm2")] | None = None
    confinement: Confinement | None = None
    bearing_length: Annotated[Length, Within("0 mm", "1 m")] = default(0.0, "none")
    bearing_width: Annotated[Length, Within("50 mm", "5 m")] | None = None
    aggregate_size: Annotated[Length, Within("0 mm", "50 mm")] | None = None
    fct: Annotated[Stress, Within("1 MPa", "10 MPa")] | None = None
    given: Mapping[str, Amount] = attrs.Factory(dict)

    @property
    def end_distance(self) -> float:
        return one_value(both(self.end_distances), "end_distance")

    @property
    def has_unlike_keys(self) -> bool:
        """Whether it states any key for each end, or has temporary strands."""
        sleeves = (sleeve.lengths for row in self.strands.rows for sleeve in row.debonded)
        zones = self.stirrups and self.stirrups.zonings
        stated = (self.end_distances, self.strands.harp_points, zones, *sleeves)
        return bool(self.strands.temporary) or any(isinstance(each, Ends) for each in stated)

    @staticmethod
    def prepare(table: dict[str, Any]) -> dict[str, Any]:
        if isinstance(table.get("given"), dict):
            given: dict[str, Any] = {}
            for key, value in _leaves(table["given"]):
                if key.lower() in given:
                    raise BadValue("is stated twice", "Keep one.", f"given.{key.lower()}")
                given[key.lower()] = value
            return table | {"given": given}
        return table


def _leaves(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _leaves(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value
