"""The strand grid of a section, and the patterns on it that the search tries."""

import itertools
from collections.abc import Iterator

import attrs
import numpy as np

from girdercheck.design.girder import GirderTable, Row, Sleeve
from girdercheck.design.ranges import MAX_STRANDS
from girdercheck.design.section import Section
from girdercheck.errors import BadValue
from girdercheck.units.kinds import System
from girdercheck.units.table import FOOT

HARP_RISES = (1.0, 0.75, 0.5, 0.25)
"""The shares of the greatest possible rise to which harped strands are raised at the ends."""
SLEEVES = ((0.05, 1), (0.10, 1), (0.20, 1), (0.05, 2), (0.10, 2), (0.15, 2), (0.20, 2))
"""The longest sleeve as a share of the span, and the pairs of sleeves that end at one section."""

Pattern = tuple[Row, ...]


@attrs.frozen
class Level:
    """One row of the grid: its height, and its places from left to right."""

    height: float
    offsets: tuple[float, ...]

    def inner(self, count: int) -> list[float]:
        """The places nearest the centreline."""
        return sorted(sorted(self.offsets, key=lambda x: round(abs(x), 3))[:count])


@attrs.frozen
class Grid:
    """Where strands may stand. ``web_top`` is the highest that a harped strand may end."""

    levels: tuple[Level, ...]
    pitch: float
    web_top: float | None
    web_half_width: float
    stems: bool = False

    @classmethod
    def of(cls, girder: GirderTable, section: Section) -> "Grid":
        """From the outline, a pitch clear of every face; or else from the rows in the file."""
        strands, pitch = girder.strands, girder.strands.spacing
        single = section.shape in ("i-girder", "deck-tee")
        web = (section.web_width or 2 * pitch) / 2 if single else 0.0
        if section.outline is None:
            if not strands.rows:
                raise BadValue(
                    "has no rows, and the section has no outline",
                    "Add rows, with the most strands that each can hold.",
                )
            levels = [
                Level(r.height, r.offsets or _centred(0, r.count, pitch)) for r in strands.rows
            ]
            ends = [row.end_height for row in strands.rows if row.end_height]
            top = max(ends) if ends else section.depth - 3 * pitch
            return cls(
                tuple(sorted(levels, key=lambda level: level.height)),
                pitch,
                top if single else None,
                web,
            )
        first = min((row.height for row in strands.rows), default=pitch)
        found = (
            _level(section, y, pitch, min(first, pitch))
            for y in np.arange(first, section.centroid, pitch).tolist()
        )
        levels = [level for level in found if level.offsets]
        if not levels:
            raise BadValue(
                "finds no room in the section at this spacing", "Reduce strands.spacing."
            )
        top = first + (section.depth - pitch - first + 1e-6) // pitch * pitch
        beside = np.array([pitch / 2]), np.array([levels[0].height]), np.array([top])
        fits = single and section.outline.clearance(*beside)[0] >= 0.98 * min(first, pitch)
        stems = section.shape == "multi-stem"
        return cls(tuple(levels), pitch, top if fits or stems else None, web, stems)

    def counts(self) -> list[int]:
        """Every number of strands that the grid can hold symmetrically, filled from the bottom."""
        counts, below = [], 0
        for level in self.levels:
            size = len(level.offsets)
            counts += [below + n for n in range(2 - size % 2, size + 1, 2)]
            below += size
        return [count for count in counts if count <= MAX_STRANDS]

    def _fill(self, count: int, webs: int = 0) -> list[int] | None:
        """The strands in each row, from the bottom up, with a pair in at least so many rows."""
        filled = [2 * (n < webs) for n in range(len(self.levels))]
        left = count - 2 * webs
        for n, level in enumerate(self.levels):
            more = min(left, len(level.offsets) - filled[n])
            filled[n], left = filled[n] + more, left - more
        return filled if left == 0 and min(filled) >= 0 else None

    def _row(self, level: Level, count: int) -> Row:
        offsets = level.inner(count)
        centred = np.allclose(offsets, _centred(0, count, self.pitch), atol=0.01)
        return Row(height=level.height, count=count, offsets=None if centred else tuple(offsets))

    def _rows(self, filled: list[int] | None) -> Pattern:
        return tuple(
            self._row(level, n) for level, n in zip(self.levels, filled or (), strict=False) if n
        )

    def straight(self, count: int) -> Pattern:
        """The rows filled from the bottom, each from its middle outward."""
        return self._rows(self._fill(count))

    def harped(self, count: int) -> Iterator[list[Pattern]]:
        """For each number of top rows, their middle pairs raised by each of the rises.

        In a section with several stems, the whole of each of those rows is raised.
        """
        paired = count % 2 == 0 and all(len(level.offsets) % 2 == 0 for level in self.levels)
        if self.web_top is None or not (paired or self.stems):
            return
        most_rows = len(self.straight(count)) if self.stems else min(len(self.levels), count // 2)
        for raised in range(1, most_rows + 1):
            rows = self._rows(self._fill(count, 0 if self.stems else raised))
            most = (self.web_top - rows[-1].height + 1e-6) // self.pitch
            rises = {round(share * most) * self.pitch for share in HARP_RISES} - {0.0}
            if most > 0:
                yield [
                    (*rows[:-raised], *(self._raised(row, rise) for row in rows[-raised:]))
                    for rise in sorted(rises, reverse=True)
                ]

    def _raised(self, row: Row, rise: float) -> Row:
        return attrs.evolve(
            row, harped=row.count if self.stems else 2, end_height=row.height + rise
        )

    def debonded(self, count: int, span: float, units: System) -> Iterator[list[Pattern]]:
        """For each number of debonded pairs, each arrangement of their sleeves.

        The pairs are spread over the rows in a chequered pattern, clear of the web and the faces.
        """
        rows, step = self.straight(count), 250.0 if units == "si" else FOOT
        free = []
        for r, row in enumerate(rows):
            offsets = self.levels[r].inner(row.count)
            numbers = [n for n in range(1, row.count // 2) if -offsets[n] > self.web_half_width]
            # The chequer is set by the distance from the centreline, as rows differ in length.
            parity = round(
                -self.levels[0].inner(rows[0].count)[min(1, rows[0].count - 1)] / self.pitch - 0.25
            )
            free.append(
                [
                    (r, n)
                    for n in numbers
                    if (round(-offsets[n] / self.pitch - 0.25) + r - parity) % 2 == 0
                ]
            )
        order = [pair for layer in itertools.zip_longest(*free) for pair in layer if pair]
        for pairs in range(1, len(order) + 1):
            patterns = {}
            for share, together in SLEEVES:
                sections = -(-pairs // together)
                if stagger := share * span / sections // step * step:
                    lengths = [stagger * (sections - n // together) for n in range(pairs)]
                    patterns[tuple(lengths)] = _sleeved(
                        rows, dict(zip(order, lengths, strict=False))
                    )
            yield list(patterns.values())


def _centred(centre: float, count: int, pitch: float) -> tuple[float, ...]:
    return tuple(centre + (n - (count - 1) / 2) * pitch for n in range(count))


def _level(section: Section, height: float, pitch: float, cover: float) -> Level:
    """The places at one height: an even number in each stretch of concrete, or else one."""
    assert section.outline
    offsets: list[float] = []
    for left, right in section.outline.faces(height).reshape(-1, 2).tolist():
        for count in [*range(int((right - left) / pitch) // 2 * 2, 0, -2), 1]:
            x = np.array(_centred(round((left + right) / 2, 2), count, pitch))
            if (
                section.outline.clearance(x, np.full(count, height), np.full(count, height)).min()
                >= 0.98 * cover
            ):
                offsets += x.tolist()
                break
    return Level(height, tuple(offsets))


def _sleeved(rows: Pattern, lengths: dict[tuple[int, int], float]) -> Pattern:
    return tuple(
        attrs.evolve(
            row,
            debonded=tuple(
                Sleeve(strands=(n + 1, row.count - n), length=length)
                for (at, n), length in lengths.items()
                if at == r
            ),
        )
        for r, row in enumerate(rows)
    )
