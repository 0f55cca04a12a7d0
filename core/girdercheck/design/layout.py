"""The ``[bridge]`` and ``[[spans]]`` tables of a design file."""

from typing import Annotated, Any, Literal

import attrs

from girdercheck.design.pairs import Ends, Sides, both, items, one_value
from girdercheck.design.ranges import (
    MAX_GIRDERS,
    MAX_SPANS,
)
from girdercheck.errors import Varies
from girdercheck.reading.structure import Items, default, internal, listed
from girdercheck.units.kinds import (
    Angle,
    Distance,
    Force,
    Length,
    Percent,
    Within,
)

Position = Literal["interior", "exterior"]
POSITIONS: tuple[Position, ...] = ("interior", "exterior")
Continuity = Literal["none", "deck", "live-load"]
GirderCount = Annotated[int, Within(2, MAX_GIRDERS)]
Bay = Annotated[Length, Within("300 mm", "10 m")]
Bays = Bay | Annotated[tuple[Bay, ...], Items(1, MAX_GIRDERS)]
Overhang = Annotated[Length, Within("100 mm", "5 m")]
Curb = Annotated[Length, Within("0 mm", "15 m")]
Skew = Annotated[Angle, Within("-80 deg", "80 deg")]
Cantilever = Annotated[Length, Within("0 mm", "10 m")]


@attrs.frozen(kw_only=True)
class Layout:
    """The cross-section and site of the bridge."""

    count: GirderCount = attrs.field(alias="girder_count")
    spacings: Bays = attrs.field(alias="girder_spacing")
    overhangs: Overhang | Sides[Overhang] = attrs.field(alias="overhang")
    roadway: Annotated[Distance, Within("3 m", "100 m")] | None = attrs.field(
        alias="roadway_width", default=None
    )
    curb_faces: Curb | Sides[Curb] | None = attrs.field(alias="curbs", default=None)
    skews: Skew | Annotated[tuple[Skew, ...], Items(1, MAX_SPANS + 1)] = attrs.field(
        alias="skew", default=0.0, metadata=listed("none")
    )
    grade: Annotated[Percent, Within("-25 %", "25 %")] | None = None
    humidity: Annotated[Percent, Within("10 %", "100 %")] = default(0.7, "70 %")
    continuities: Continuity | Annotated[tuple[Continuity, ...], Items(1, MAX_SPANS)] = attrs.field(
        alias="continuity", default="none", metadata=listed("none")
    )
    exposure: Literal["moderate", "severe"] = default("moderate", "moderate")
    connection: Literal["unit", "keyed"] | None = None
    # What the other tables say, for the properties below: each end of each span, and any sidewalk.
    in_spans: tuple[Any, ...] = internal(())
    has_sidewalk: bool = internal(False)

    def in_span(self, span: "SpanTable") -> tuple["Layout", ...]:
        """The layout with a span's own keys: one, or one for each end if the span flares."""
        if span.girder_count is None and span.spacings is None and span.overhangs is None:
            return (self,)
        return tuple(
            attrs.evolve(
                self,
                girder_count=span.girder_count or self.count,
                girder_spacing=spacing or self.spacings,
                overhang=span.overhangs or self.overhangs,
                in_spans=(),
            )
            for spacing in both(span.spacings)[: 1 + isinstance(span.spacings, Ends)]
        )

    @property
    def bays(self) -> tuple[float, ...]:
        """The spacings, from the left."""
        return items(self.spacings, self.count - 1)

    @property
    def _everywhere(self) -> tuple["Layout", ...]:
        return self.in_spans or (self,)

    @property
    def girder_count(self) -> int:
        return one_value([each.count for each in self._everywhere], "bridge.girder_count")

    @property
    def girder_spacing(self) -> float:
        bays = [bay for each in self._everywhere for bay in each.bays]
        return one_value(bays, "bridge.girder_spacing")

    @property
    def overhang(self) -> float:
        sides = [side for each in self._everywhere for side in both(each.overhangs)]
        return one_value(sides, "bridge.overhang")

    @property
    def skew(self) -> float:
        return one_value(items(self.skews, 1), "bridge.skew")

    @property
    def continuity(self) -> Continuity:
        return one_value(items(self.continuities, 1), "bridge.continuity")

    @property
    def curbs(self) -> float | None:
        return one_value(both(self.curb_faces), "bridge.curbs")

    @property
    def width(self) -> float:
        """From one deck edge to the other."""
        return one_value(self._widths(), "bridge.width")

    def _widths(self) -> list[float]:
        return [sum(each.bays) + sum(both(each.overhangs)) for each in self._everywhere]

    @property
    def roadway_width(self) -> float:
        """Between the traffic faces, of a centered roadway that no sidewalk borders."""
        if self.curb_faces is None:
            assert self.roadway is not None
            return self.roadway
        left, right = both(self.curb_faces)
        widths = [width - left - right for width in self._widths()]
        if left != right or self.has_sidewalk:
            raise Varies("bridge.roadway_width", dict.fromkeys(widths))
        return one_value(widths, "bridge.roadway_width")

    @property
    def curb_offset(self) -> float:
        """From the exterior girder's centerline out to the edge of the roadway."""
        return self.overhang - (self.width - self.roadway_width) / 2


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
    lines: Annotated[tuple[str, ...], Items(1, MAX_GIRDERS)] | None = None
    diaphragms: Diaphragms | None = default(None, "none")
    girder_count: GirderCount | None = None
    spacings: Bays | Ends[Bays] | None = attrs.field(alias="girder_spacing", default=None)
    overhangs: Overhang | Sides[Overhang] | None = attrs.field(alias="overhang", default=None)
    cantilevers: Cantilever | Ends[Cantilever] | None = attrs.field(
        alias="cantilever", default=None
    )

    @property
    def diaphragm_count(self) -> int:
        return self.diaphragms.count if self.diaphragms else 0

    @property
    def cantilever(self) -> float:
        return one_value(both(self.cantilevers or 0.0), "span.cantilever")
