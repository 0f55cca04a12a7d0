"""A design file, as frozen classes. Field names are the file's keys."""

import itertools
from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Literal

import attrs

from girdercheck.design.handling import Handling
from girdercheck.design.piers import DeckBars, Pier
from girdercheck.design.ranges import (
    MAX_GIRDERS,
    MAX_SPANS,
    Age,
    BarArea,
    ConcreteWeight,
    Height,
    Modulus,
    Reach,
    Strength,
    Supports,
    Yield,
    require_weight,
)
from girdercheck.design.rating import Rating
from girdercheck.design.section import SectionTable
from girdercheck.errors import BadValue
from girdercheck.mechanics import Array
from girdercheck.reading.structure import Items, default
from girdercheck.units.kinds import (
    Angle,
    Area,
    Distance,
    Force,
    Length,
    LineLoad,
    Percent,
    Pressure,
    Stress,
    System,
    Within,
)
from girdercheck.units.parse import Amount
from girdercheck.units.table import KSI

Position = Literal["interior", "exterior"]
POSITIONS: tuple[Position, ...] = ("interior", "exterior")


def _internal(value: Any) -> Any:
    return attrs.field(default=value, eq=False, repr=False, metadata={"internal": True})


@attrs.frozen(kw_only=True)
class Project:
    """The title block of reports."""

    name: str = ""
    number: str = ""
    designer: str = ""
    checker: str = ""
    date: str = ""

    @staticmethod
    def prepare(table: dict[str, Any]) -> dict[str, Any]:
        return {key: str(value) if type(value) is int else value for key, value in table.items()}


@attrs.frozen(kw_only=True)
class Layout:
    """The cross-section and site of the bridge."""

    girder_count: Annotated[int, Within(2, MAX_GIRDERS)]
    girder_spacing: Annotated[Length, Within("300 mm", "10 m")]
    overhang: Annotated[Length, Within("100 mm", "5 m")]
    roadway_width: Annotated[Distance, Within("3 m", "100 m")]
    skew: Annotated[Angle, Within("-80 deg", "80 deg")] = default(0.0, "none")
    grade: Annotated[Percent, Within("-25 %", "25 %")] | None = None
    humidity: Annotated[Percent, Within("10 %", "100 %")] = default(0.7, "70 %")
    continuity: Literal["none", "deck", "live-load"] = default("none", "none")
    exposure: Literal["moderate", "severe"] = default("moderate", "moderate")
    connection: Literal["unit", "keyed"] | None = None

    @property
    def width(self) -> float:
        """From one deck edge to the other."""
        return (self.girder_count - 1) * self.girder_spacing + 2 * self.overhang

    @property
    def curb_offset(self) -> float:
        """From the exterior girder's centreline out to the edge of the roadway."""
        return (self.roadway_width - (self.girder_count - 1) * self.girder_spacing) / 2


@attrs.frozen(kw_only=True)
class Deck:
    """The cast-in-place deck or topping."""

    thickness: Annotated[Length, Within("25 mm", "600 mm")]
    fc: Strength
    sacrificial: Annotated[Length, Within("0 mm", "150 mm")] = default(0.0, "none")
    haunch: Annotated[Length, Within("0 mm", "500 mm")] = default(0.0, "none")
    bearing_haunch: Annotated[Length, Within("0 mm", "600 mm")] | None = None
    ec: Modulus | None = None
    interface: Literal["roughened", "smooth"] | None = None
    bars: Annotated[tuple[DeckBars, ...], Items(0, 500)] = ()

    @property
    def haunch_at_bearings(self) -> float:
        return self.haunch if self.bearing_haunch is None else self.bearing_haunch

    @property
    def structural_thickness(self) -> float:
        return self.thickness - self.sacrificial


@attrs.frozen(kw_only=True)
class ExtraLoad:
    """A further permanent load on each girder that it applies to: a line load or a point load."""

    name: str
    category: Literal["DC", "DW"]
    section: Literal["bare", "composite"]
    line: Annotated[LineLoad, Within("0 kN/m", "150 kN/m")] | None = None
    point: Annotated[Force, Within("0 kN", "2000 kN")] | None = None
    at: Amount | None = None
    position: Position | None = None
    span: Annotated[int, Within(1, MAX_SPANS)] | None = None

    def validate(self) -> None:
        if (self.line is None) == (self.point is None):
            raise BadValue("needs either line or point", "State one of them.")
        if (self.point is None) != (self.at is None):
            raise BadValue("goes with point", "State both, or neither.", "at")
        if self.at and self.at.dimension not in ("ratio", "length"):
            raise BadValue("is neither a share nor a distance", 'Write 0.5, or "14 m".', "at")
        require_weight(self.line, "0.01 kN/m", "line")


@attrs.frozen(kw_only=True)
class Ages:
    """The girder's age at each event. The ruleset supplies those left out."""

    transfer: Age | None = None
    deck: Age | None = None
    final: Age | None = None

    def validate(self) -> None:
        stated = [age for age in attrs.astuple(self) if age is not None]
        if any(earlier >= later for earlier, later in itertools.pairwise(stated)):
            raise BadValue("do not rise from transfer to deck to final", "Check each.")


@attrs.frozen(kw_only=True)
class Loads:
    """The loads that the bridge carries."""

    unit_weight: ConcreteWeight
    barrier: Annotated[LineLoad, Within("0 kN/m", "60 kN/m")] | None = default(None, "none")
    wearing_surface: Annotated[Pressure, Within("0 kPa", "25 kPa")] | None = default(None, "none")
    live_load: str = default("HL-93", "HL-93")
    pedestrians: bool = default(False, "false")
    extra: Annotated[tuple[ExtraLoad, ...], Items(0, 200)] = default((), "none")


@attrs.frozen(kw_only=True)
class Diaphragms:
    """Evenly spaced intermediate diaphragms. The weight is of one, on an interior girder."""

    count: Annotated[int, Within(0, 30)]
    weight: Annotated[Force, Within("0 kN", "300 kN")]
    orientation: Literal["normal", "skewed"] | None = None


@attrs.frozen(kw_only=True)
class SpanTable:
    """One span, and the girders that stand in it."""

    length: Annotated[Distance, Within("3 m", "120 m")]
    interior: str | None = None
    exterior: str | None = None
    diaphragms: Diaphragms | None = default(None, "none")

    @property
    def diaphragm_count(self) -> int:
        return self.diaphragms.count if self.diaphragms else 0


@attrs.frozen(kw_only=True)
class Sleeve:
    """Strands of a row, numbered across it from 1, debonded for a length from each girder end."""

    strands: Annotated[tuple[Annotated[int, Within(1, 200)], ...], Items(1, 200)]
    length: Reach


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
    harp_point: Amount | None = None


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


@attrs.frozen(kw_only=True)
class Stirrups:
    """Upright stirrups. The area is of all legs of one."""

    area: BarArea
    fy: Yield
    zones: Annotated[tuple[StirrupZone, ...], Items(0, 50)] = ()
    into_deck: bool | None = None

    def validate(self) -> None:
        ends = [zone.to for zone in self.zones]
        if ends and (ends[-1] is not None or None in ends[:-1]):
            mend = "Give each zone but the last a `to`; the last runs to midspan."
            raise BadValue("do not cover the girder once", mend, "zones")
        if any((a or 0) >= (b or 0) for a, b in itertools.pairwise(ends[:-1])):
            raise BadValue("are not in order", "Measure each `to` from the girder end.", "zones")


@attrs.frozen(kw_only=True)
class Confinement:
    """Bars round the strands, over a length from each girder end."""

    diameter: Annotated[Length, Within("3 mm", "40 mm")]
    spacing: Annotated[Length, Within("25 mm", "2 m")]
    length: Reach


@attrs.frozen(kw_only=True)
class GirderTable:
    """One kind of girder, which spans refer to by name."""

    section: str | SectionTable
    fc: Strength
    fci: Strength
    end_distance: Annotated[Length, Within("0 mm", "2 m")]
    strands: StrandTable
    ec: Modulus | None = None
    eci: Modulus | None = None
    unit_weight: ConcreteWeight | None = default(None, "loads.unit_weight")
    plain_unit_weight: ConcreteWeight | None = None
    prestress: Literal["pretensioned", "partial", "post-tensioned"] = default(
        "pretensioned", "pretensioned"
    )
    fabrication_length: Reach | None = None
    bars: Annotated[tuple[Bars, ...], Items(0, 50)] = ()
    stirrups: Stirrups | None = None
    splitting_bars: Annotated[Area, Within("0 mm2", "20000 mm2")] | None = None
    confinement: Confinement | None = None
    bearing_length: Annotated[Length, Within("0 mm", "1 m")] = default(0.0, "none")
    bearing_width: Annotated[Length, Within("50 mm", "5 m")] | None = None
    aggregate_size: Annotated[Length, Within("0 mm", "50 mm")] | None = None
    fct: Annotated[Stress, Within("1 MPa", "10 MPa")] | None = None
    given: Mapping[str, Amount] = attrs.Factory(dict)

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


@attrs.frozen(kw_only=True)
class Details:
    """What the plans show. Nothing here has a default."""

    sole_plates: Literal["flat", "beveled"] | None = None
    girder_ends: Literal["standard", "modified"] | None = None
    fixed_shoes: Literal["standard", "special"] | None = None
    expansion_joints: Supports | None = None
    expansion_shoes: Literal["site-specific", "standard", "undetailed"] | None = None
    diaphragm_details: Annotated[tuple[str, ...], Items(1, 20)] | None = None
    end_diaphragms: Supports | None = None
    end_diaphragm_orientation: Literal["skewed", "normal"] | None = None


@attrs.frozen(kw_only=True)
class Approval:
    """An authority's written approval of a departure from one rule."""

    rule: str
    by: str
    reference: str


@attrs.frozen(kw_only=True)
class Confirmation:
    """The engineer's word that a doubtful value is meant, and why."""

    key: str
    reason: str

    def validate(self) -> None:
        if not self.key.strip():
            raise BadValue("is blank", "Copy the key from the plausible-input finding.", "key")
        if not self.reason.strip():
            raise BadValue("is blank", "Say why the value is right.", "reason")


@attrs.frozen(kw_only=True)
class Origin:
    """Where a design came from, and what it left unsaid."""

    file: str = "design"
    sha256: str = ""
    units: System = "si"
    typed: Mapping[str, Any] = attrs.Factory(dict)
    defaults: Mapping[str, str] = attrs.Factory(dict)


@attrs.frozen(kw_only=True)
class Design:
    """A bridge and its girders."""

    format: Literal[1]
    name: str
    bridge: Layout
    loads: Loads
    spans: Annotated[tuple[SpanTable, ...], Items(1, MAX_SPANS)]
    girders: Mapping[str, GirderTable]
    deck: Deck | None = None
    project: Project = attrs.Factory(Project)
    ages: Ages = attrs.Factory(Ages)
    piers: Annotated[tuple[Pier, ...], Items(0, MAX_SPANS)] = ()
    handling: Handling = attrs.Factory(Handling)
    rating: Rating = attrs.Factory(Rating)
    details: Details = attrs.Factory(Details)
    approvals: tuple[Approval, ...] = ()
    confirmed: tuple[Confirmation, ...] = ()
    origin: Origin = _internal(attrs.Factory(Origin))

    def girder_name(self, span: SpanTable, position: Position) -> str | None:
        """The key in ``girders`` of the girder that a span names, in any letter case."""
        name: str | None = getattr(span, position)
        if name is None or name in self.girders:
            return name
        return next((key for key in self.girders if key.casefold() == name.casefold()), name)


def _leaves(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _leaves(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value
