"""A girder's cross-section: as a file states it, and with its properties worked out."""

import functools
import math
from collections.abc import Sequence
from typing import Annotated, Any, Literal

import attrs

from girdercheck.errors import BadValue
from girdercheck.mechanics.outline import Outline
from girdercheck.reading.structure import Items
from girdercheck.units.kinds import Area, Inertia, Length, LineLoad, Within

Shape = Literal["i-girder", "box", "deck-tee", "multi-stem"]
Size = Annotated[Length, Within("50 mm", "5 m")]
SecondMoment = Annotated[Inertia, Within("1e7 mm4", "2e13 mm4")]
Point = Annotated[tuple[Annotated[Length, Within("0 mm", "5 m")], ...], Items(2, 2)]
Points = Annotated[tuple[Point, ...], Items(2, 200)]

ROUND_SIDES = 32
AGREEMENT = 0.01
"""How closely stated properties must agree with an outline stated beside them."""
WIDEST_JOINT = 250.0
"""The widest gap between girders, in mm, that is a joint and not a span of deck."""
_POWERS = dict.fromkeys(
    ("depth", "centroid", "top_width", "bottom_width", "web_width", "flange_thickness"), ""
) | {
    "perimeter": "",
    "web_offset": "",
    "area": "2",
    "inertia": "4",
    "lateral_inertia": "4",
    "torsion": "4",
}
_DEFINING = ("depth", "area", "centroid", "inertia")


@attrs.frozen(kw_only=True)
class Void:
    """A void right of the centerline, which has a mirror image, or a round one on it.

    It has ``corners``, or a ``diameter`` with its center at a ``height`` and an ``offset``.
    """

    corners: Annotated[tuple[Point, ...], Items(3, 200)] | None = None
    diameter: Size | None = None
    height: Size | None = None
    offset: Annotated[Length, Within("0 mm", "2.5 m")] | None = None

    def validate(self) -> None:
        stated = {value is not None for value in (self.diameter, self.height, self.offset)}
        if stated != {self.corners is None}:
            raise BadValue("needs corners, or diameter, height and offset", "State one form.")

    @property
    def ring(self) -> Sequence[Sequence[float]]:
        """Its corners. A round one is a polygon of the same area."""
        if self.diameter is None or self.height is None or self.offset is None:
            return self.corners or ()
        step = 2 * math.pi / ROUND_SIDES
        radius = self.diameter / 2 * math.sqrt(step / math.sin(step))
        angles = (n * step for n in range(ROUND_SIDES))
        return [
            (self.offset + radius * math.cos(a), self.height + radius * math.sin(a)) for a in angles
        ]


@attrs.frozen(kw_only=True, cache_hash=True)
class SectionTable:
    """A section as a design or a catalogue states it: by properties, by outline or both."""

    name: str
    description: str = ""
    aliases: tuple[str, ...] = ()
    shape: Shape | None = None
    depth: Size | None = None
    area: Annotated[Area, Within("0.02 m2", "6 m2")] | None = None
    centroid: Size | None = None
    inertia: SecondMoment | None = None
    top_width: Size | None = None
    bottom_width: Size | None = None
    web_width: Size | None = None
    flange_thickness: Size | None = None
    web_offset: Annotated[Length, Within("0 mm", "2.5 m")] | None = None
    lateral_inertia: SecondMoment | None = None
    torsion: SecondMoment | None = None
    perimeter: Annotated[Length, Within("500 mm", "40 m")] | None = None
    weight: Annotated[LineLoad, Within("0.3 kN/m", "150 kN/m")] | None = None
    half_outline: Points | None = None
    half_void: Points | None = None
    voids: Annotated[tuple[Void, ...], Items(0, 10)] = ()

    @staticmethod
    def prepare(table: dict[str, Any]) -> dict[str, Any]:
        """With ``units = "in"``, bare numbers are in inches and its powers."""
        if "units" not in table:
            return table

        def with_unit(value: Any, power: str) -> Any:
            if isinstance(value, list):
                return [with_unit(item, power) for item in value]
            if isinstance(value, dict):
                return {key: with_unit(item, power) for key, item in value.items()}
            return f"{value} {table['units']}{power}" if type(value) in (int, float) else value

        powers = _POWERS | {"half_outline": "", "half_void": "", "voids": ""}
        return {
            key: with_unit(value, powers[key]) if key in powers else value
            for key, value in table.items()
            if key != "units"
        }

    def departs_from(self, entry: "SectionTable") -> bool:
        """Whether this has the entry's name and another geometry than the entry's known one."""
        if not (entry.half_outline or all(getattr(entry, key) for key in _DEFINING)):
            return False
        own, known = resolve(self.over(entry)), resolve(entry)
        return any(abs(getattr(own, k) / getattr(known, k) - 1) > AGREEMENT for k in _DEFINING)

    def over(self, entry: "SectionTable") -> "SectionTable":
        """Fill gaps from the catalogue entry of this name, unless this defines its own geometry."""
        if self.half_outline or any(getattr(self, key) for key in _DEFINING):
            return attrs.evolve(self, name=entry.name, shape=self.shape or entry.shape)
        stated = {key: value for key, value in attrs.asdict(self, recurse=False).items() if value}
        stated["name"] = entry.name
        return attrs.evolve(entry, **stated)


@attrs.frozen(kw_only=True)
class Section:
    """Gross properties of a bare girder. Heights are above the soffit; None is unknown.

    An ``altered`` section has a catalogue name, and properties that are not the catalogue's.
    """

    name: str
    shape: Shape
    depth: float
    area: float
    centroid: float
    inertia: float
    top_width: float
    bottom_width: float | None
    web_width: float | None
    flange_thickness: float | None
    web_offset: float | None
    lateral_inertia: float | None
    torsion: float | None
    perimeter: float | None
    weight: float | None
    outline: Outline | None
    altered: bool = False

    @property
    def width(self) -> float:
        """The overall width, as far as it is known."""
        return max(self.top_width, self.bottom_width or 0)

    @property
    def webs(self) -> list[tuple[float, float]]:
        """Each web's two faces, from the left; none if they are not known."""
        if self.outline and self.outline.voids[1:]:
            faces = self.outline.faces(self.outline.narrowest).tolist()
            return list(zip(faces[::2], faces[1::2], strict=True))
        if self.web_width is None or self.web_offset is None:
            return []
        centers = (
            (0.0,)
            if self.shape in ("i-girder", "deck-tee")
            else (-self.web_offset, self.web_offset)
        )
        half = self.web_width / len(centers) / 2
        return [(center - half, center + half) for center in centers]

    def joined_at(self, spacing: float) -> bool:
        """Whether girders of this section stand side by side at a spacing, with only a joint."""
        return self.shape != "i-girder" and spacing - self.width <= WIDEST_JOINT


@functools.lru_cache(maxsize=256)
def resolve(table: SectionTable) -> Section:
    """Work out a section's properties, refusing any that are missing or impossible."""
    values = {key: getattr(table, key) for key in _POWERS}
    hollow = "a half_void" if table.half_void else "voids" if table.voids else ""
    if hollow and not table.half_outline:
        raise BadValue(f"has {hollow} but no half_outline", "Add the outline.")
    rings = (void.ring for void in table.voids)
    outline = (
        Outline.mirrored(table.half_outline, table.half_void, rings) if table.half_outline else None
    )
    if outline:
        for key in (*_DEFINING, "top_width", "web_width"):
            if not values[key]:
                continue
            drawn = outline.waist if key == "web_width" else getattr(outline, key)
            if key in _DEFINING and abs(values[key] / drawn - 1) > AGREEMENT:
                raise BadValue(
                    f"differs from the outline's by {abs(values[key] / drawn - 1):.1%}",
                    "Correct one of them, or leave the property out.",
                    key,
                )
            if key.endswith("width") and values[key] > drawn * (1 + AGREEMENT):
                raise BadValue("is wider than the outline's", "Leave it out.", key)
        values = {
            key: value or getattr(outline, key, None) or None for key, value in values.items()
        }
    if missing := [key for key in (*_DEFINING, "top_width") if values[key] is None]:
        raise BadValue(
            f"the properties of '{table.name}' are not known: {', '.join(missing)}",
            f'State them from the drawings: section = {{ name = "{table.name}", depth = "...", '
            'area = "...", centroid = "...", inertia = "...", top_width = "..." }, '
            "or give a half_outline.",
        )
    shape = table.shape or ("box" if hollow else "i-girder")
    if shape in ("i-girder", "deck-tee"):
        values["web_offset"] = 0.0
    section = Section(
        name=table.name,
        shape=shape,
        weight=table.weight,
        outline=outline,
        **values,
    )
    _refuse_impossible(section)
    return section


def _refuse_impossible(section: Section) -> None:
    mend = "Check the number and its unit."
    if not 0.15 < section.centroid / section.depth < 0.85:
        raise BadValue("is not near the middle of the depth", mend, "centroid")
    # No shape is stiffer than one with all of its area at the top and bottom faces.
    stiffest = section.area * section.centroid * (section.depth - section.centroid)
    if not 0.1 < section.inertia / stiffest < 1:
        raise BadValue("is impossible for this area and depth", mend, "inertia")
    if section.web_width and section.web_width * section.depth > section.area * 1.05:
        raise BadValue("is too wide for this area and depth", mend, "web_width")
    if section.weight and not 12e-6 < section.weight / section.area < 30e-6:
        raise BadValue("is not the weight of this area of concrete", mend, "weight")
