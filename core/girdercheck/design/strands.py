"""The one strand model behind every way of stating strands."""

import functools
from collections.abc import Iterable
from typing import TypeVar

import attrs
import numpy as np
from numpy.typing import NDArray

from girdercheck.design.damage import LostStrands
from girdercheck.design.girder import StrandTable
from girdercheck.design.pairs import both, one_value
from girdercheck.errors import BadValue, Varies
from girdercheck.mechanics import Array
from girdercheck.units.table import INCH, KSI

S = TypeVar("S", bound=np.generic)

# Seven-wire strand: by grade (ksi) and diameter (in), the area (in2).
_NOMINAL = {
    250: {0.25: 0.036, 0.3125: 0.058, 0.375: 0.08, 0.4375: 0.108, 0.5: 0.144, 0.6: 0.216},
    270: {0.375: 0.085, 0.4375: 0.115, 0.5: 0.153, 0.52: 0.167, 0.6: 0.217, 0.62: 0.24, 0.7: 0.294},
    300: {0.6: 0.217},
}


def nominal_area(table: StrandTable) -> tuple[float, bool]:
    """The area of a standard strand, and whether it is listed for this very grade.

    If it is not, it is that of the nearest grade which comes in this diameter.
    """
    listed = [
        (abs(table.fpu / (grade * KSI) - 1), area * INCH**2)
        for grade, areas in _NOMINAL.items()
        for inches, area in areas.items()
        if abs(table.diameter - inches * INCH) < 0.1
    ]
    if not listed:
        mend = "Give one strand's area."
        raise BadValue("is missing, and the diameter is not a standard one", mend)
    departure, area = min(listed)
    return area, departure < 0.01  # A grade's SI and US names differ by less.


def _at_both_ends(ends: NDArray[S], what: str) -> NDArray[S]:
    if len(ends) > 1 and (ends[0] != ends[1]).any():
        raise Varies(what, ends)
    first: NDArray[S] = ends[0]
    return first


def _rows(sleeves: Array) -> Array:
    return sleeves if sleeves.ndim > 1 else sleeves[None]


def _items(points: float | tuple[float, ...]) -> tuple[float, ...]:
    return points if isinstance(points, tuple) else (points,)


@attrs.frozen(eq=False)
class Strands:
    """Every strand of a girder. The arrays have one item a strand, row by row, left to right.

    ``area_known`` is false if the design states no area, and none is listed for its grade.
    ``sleeves`` and ``harp_points`` have an item for each end, or one if the ends are alike. What
    rests on one end's, such as ``sleeve`` or ``slope``, is asked of each of ``ends``.
    """

    diameter: float
    area: float
    fpu: float
    fpy: float
    initial_stress: float
    low_relaxation: bool
    row: NDArray[np.int_]
    offset: Array
    height: Array
    end_height: Array
    sleeves: Array = attrs.field(alias="sleeve", converter=_rows)
    length: float
    harp_points: tuple[float, ...] = attrs.field(alias="harp_point", converter=_items)
    area_known: bool = True
    number: NDArray[np.int_] | None = None  # Across its row, from 1

    @classmethod
    def lay_out(cls, table: StrandTable, length: float) -> "Strands":
        """Place the strands in a girder of this overall length."""
        items = []
        for number, row in enumerate(table.rows, 1):
            offsets = row.offsets or [
                (n - (row.count - 1) / 2) * table.spacing for n in range(row.count)
            ]
            harped = sorted(range(row.count), key=lambda n: abs(offsets[n]))[: row.harped]
            sleeves = {n - 1: both(each.lengths) for each in row.debonded for n in each.strands}
            for n, offset in enumerate(offsets):
                end = row.end_height if n in harped else row.height
                if n + 1 not in row.lost:
                    place = number, n + 1, offset, row.height, end
                    items.append((*place, *sleeves.get(n, (0.0, 0.0))))
        columns = np.array(items, dtype=float).reshape(-1, 7).T
        (rows, across, offset_, height, end_height), sleeve = columns[:5], columns[5:]
        points = [min(p.of(length) if p else length, length / 2) for p in both(table.harp_points)]
        alike = abs(points[0] - points[1]) + abs(sleeve[0] - sleeve[1]).sum() < 1e-6
        low_relaxation = table.type == "low-relaxation"
        area, area_known = (table.area, True) if table.area else nominal_area(table)
        return cls(
            diameter=table.diameter,
            area=area,
            area_known=area_known,
            fpu=table.fpu,
            fpy=table.fpy or (0.90 if low_relaxation else 0.85) * table.fpu,
            initial_stress=table.initial_stress.of(table.fpu),
            low_relaxation=low_relaxation,
            row=rows.astype(int),
            number=across.astype(int),
            offset=offset_,
            height=height,
            end_height=end_height,
            sleeve=sleeve[: 2 - int(alike)],
            length=length,
            harp_point=tuple(points[: 2 - int(alike)]),
        )

    @functools.cached_property
    def ends(self) -> tuple["Strands", ...]:
        """The strands as the start has them, and as the end has them if that differs."""
        if len(self.harp_points) == 1:
            return (self,)
        pairs = zip(self.sleeves, self.harp_points, strict=True)
        return tuple(attrs.evolve(self, sleeve=sleeve, harp_point=point) for sleeve, point in pairs)

    def among(self, listed: Iterable[LostStrands]) -> NDArray[np.bool_]:
        """Which strands these lists name."""
        named = {(each.row, number) for each in listed for number in each.strands}
        assert self.number is not None
        return np.array([pair in named for pair in zip(self.row, self.number, strict=True)])

    def at_end(self, side: int) -> "Strands":
        """As the start (0) or the end (1) has them."""
        return self.ends[-1 if side else 0]

    @property
    def sleeve(self) -> Array:
        """Each strand's debonded length."""
        return _at_both_ends(self.sleeves, "the debonded lengths")

    @property
    def harp_point(self) -> float:
        """The harp point's distance from the girder end."""
        return one_value(self.harp_points, "strands.harp_point")

    @property
    def harped(self) -> NDArray[np.bool_]:
        which: NDArray[np.bool_] = self.end_height != self.height
        return which

    @property
    def count(self) -> int:
        return len(self.row)

    @property
    def total_area(self) -> float:
        return self.count * self.area

    @property
    def debonded(self) -> NDArray[np.bool_]:
        """Which strands have a sleeve. One of zero length is a bonded strand."""
        return _at_both_ends(self.sleeves > 0, "the debonded strands")

    @property
    def ever_debonded(self) -> NDArray[np.bool_]:
        """Which strands have one at either end."""
        which: NDArray[np.bool_] = self.sleeves.max(axis=0) > 0
        return which

    @property
    def debonded_share(self) -> float:
        """At the end that has more."""
        return float((self.sleeves > 0).mean(axis=1).max())

    @property
    def slope(self) -> Array:
        """Each strand's rise towards the girder end, per unit length."""
        return (self.end_height - self.height) / self.harp_point

    def rows(self) -> list[NDArray[np.int_]]:
        """The strands at each height, left to right: the rows at midspan, then at the ends."""
        levels = np.round([self.height, self.end_height][: 1 + bool(self.harped.any())])
        members = (np.flatnonzero(at == y) for at in levels for y in sorted(set(at.tolist())))
        return [row[np.argsort(self.offset[row], kind="stable")] for row in members]

    def pairs(self) -> tuple[NDArray[np.int_], NDArray[np.int_], Array, Array]:
        """Every two strands, and the first one's height above the other at midspan and the ends."""
        numbers = np.arange(self.count)
        one, other = np.nonzero(numbers[:, None] < numbers)
        middle = self.height[one] - self.height[other]
        return one, other, middle, self.end_height[one] - self.end_height[other]

    def terminations(self) -> dict[float, int]:
        """How many sleeves end at each section. Ends within a strand diameter are one section."""
        counts: dict[float, int] = {}
        section = -np.inf
        for length in sorted(self.sleeve[self.debonded].tolist()):
            section = section if length - section <= self.diameter else length
            counts[section] = counts.get(section, 0) + 1
        return counts

    def heights(self, from_end: Array) -> Array:
        """Each strand's height (a row) at each distance from the nearer girder end (a column)."""
        run = np.maximum(self.harp_point - from_end, 0)
        return self.height[:, None] + self.slope[:, None] * run

    def bonded_lengths(self, from_end: Array) -> Array:
        """Each strand's bonded length at each distance; negative inside its sleeve."""
        return from_end - self.sleeve[:, None]

    def centroid(self, heights: Array, shares: Array) -> Array:
        """The height of the strands' resultant at each station, each counted by its share.

        Where none has a share, as at the very end, it is that of the strands with no sleeve.
        """
        weights = shares + np.where(self.ever_debonded, 1e-30, 1e-15)[:, None]
        centroid: Array = (heights * weights).sum(axis=0) / weights.sum(axis=0)
        return centroid
