"""A design file, as frozen classes. A field's name, or its alias, is its key."""

import itertools
from collections.abc import Mapping
from typing import Annotated, Any, Literal

import attrs

from girdercheck.design.girder import GirderTable
from girdercheck.design.handling import Handling
from girdercheck.design.layout import Layout, Position, SpanTable
from girdercheck.design.loads import Loads
from girdercheck.design.pairs import Sides, one_value
from girdercheck.design.piers import DeckBars, Pier
from girdercheck.design.ranges import (
    MAX_SPANS,
    Age,
    ConcreteWeight,
    Modulus,
    Strength,
    Supports,
)
from girdercheck.design.rating import Rating
from girdercheck.errors import BadValue
from girdercheck.reading.structure import Items, default, internal, listed
from girdercheck.units.kinds import (
    Length,
    System,
    Within,
)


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


HaunchDepth = Annotated[Length, Within("0 mm", "500 mm")]


@attrs.frozen(kw_only=True)
class Haunch:
    """A haunch whose depth is a parabola between the bearings."""

    bearing: HaunchDepth
    midspan: HaunchDepth


@attrs.frozen(kw_only=True)
class Deck:
    """The cast-in-place deck or topping."""

    thickness: Annotated[Length, Within("25 mm", "600 mm")]
    fc: Strength
    sacrificial: Annotated[Length, Within("0 mm", "150 mm")] = default(0.0, "none")
    haunches: HaunchDepth | Haunch = attrs.field(
        alias="haunch", default=0.0, metadata=listed("none")
    )
    bearing_haunch: Annotated[Length, Within("0 mm", "600 mm")] | None = None
    ec: Modulus | None = None
    unit_weight: ConcreteWeight | None = None
    interface: Literal["roughened", "smooth"] | None = None
    bars: Annotated[tuple[DeckBars, ...], Items(0, 500)] = ()

    def validate(self) -> None:
        if isinstance(self.haunches, Haunch) and self.bearing_haunch is not None:
            raise BadValue("is stated beside deck.haunch.bearing", "Remove it.", "bearing_haunch")

    @property
    def haunch_depths(self) -> tuple[float, float]:
        """The depths that set the haunch's weight: at the bearings, and at midspan."""
        stated = self.haunches
        return (stated.bearing, stated.midspan) if isinstance(stated, Haunch) else (stated, stated)

    @property
    def haunch(self) -> float:
        return one_value(self.haunch_depths, "deck.haunch")

    @property
    def haunch_at_bearings(self) -> float:
        return self.haunch_depths[0] if self.bearing_haunch is None else self.bearing_haunch

    @property
    def structural_thickness(self) -> float:
        return self.thickness - self.sacrificial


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
            raise BadValue("is blank", "Copy the key from the finding or the warning.", "key")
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
    inputs: Mapping[str, Any] = attrs.Factory(dict)
    origin: Origin = internal(attrs.Factory(Origin))

    def girder_name(self, span: SpanTable, position: Position) -> str | None:
        """The key in ``girders`` of the girder that a span names, in any letter case."""
        name = span.interior if position == "interior" else span.exterior
        return name and self.girder_key(name)

    def girder_key(self, name: str) -> str:
        """The key in ``girders`` that a name means."""
        if name in self.girders:
            return name
        return next((key for key in self.girders if key.casefold() == name.casefold()), name)

    def names_in(self, span: SpanTable) -> dict[str, str]:
        """The girders that a span names, by the span's key that names each."""
        stated = {"interior": span.interior, "exterior": span.exterior}
        stated |= {f"lines.{n}": name for n, name in enumerate(span.lines or (), 1)}
        return {key: self.girder_key(name) for key, name in stated.items() if name is not None}

    @property
    def used_names(self) -> list[str]:
        """The girders that some span names."""
        return list(dict.fromkeys(n for span in self.spans for n in self.names_in(span).values()))

    @property
    def deck_unit_weight(self) -> float:
        return (self.deck and self.deck.unit_weight) or self.loads.unit_weight

    @property
    def by_line(self) -> bool:
        """Whether each line is reported. If not, lines 1 and 2 stand for the others."""
        bridge, loads = self.bridge, self.loads
        stated = bridge.spacings, bridge.overhangs, bridge.skews, loads.barriers
        own = (
            (span.lines, span.girder_count, span.spacings, span.overhangs, span.cantilevers)
            for span in self.spans
        )
        return (
            any(isinstance(value, tuple | Sides) for value in stated)
            or any(value is not None for keys in own for value in keys)
            or bridge.curb_faces is not None
            or bool(loads.barrier_girders or any(load.girder_line for load in loads.extra))
            or any(each.girder_line for each in self.rating.damage)
            or bool(self.deck and isinstance(self.deck.haunches, Haunch))
            or any(girder.has_unlike_keys for girder in self.girders.values())
        )
