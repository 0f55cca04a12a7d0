"""Properties of a symmetric cross-section from its outline."""

import functools
import itertools
from collections.abc import Iterable, Sequence

import attrs
import numpy as np

from girdercheck.errors import BadValue, Varies
from girdercheck.mechanics import Array

Half = Sequence[Sequence[float]]


@attrs.frozen(eq=False)
class Outline:
    """A section's boundary and its voids, each counterclockwise, as (x, y) points."""

    boundary: Array
    voids: tuple[Array, ...] = ()

    @classmethod
    def mirrored(
        cls, half: Half, half_void: Half | None = None, voids: Iterable[Half] = ()
    ) -> "Outline":
        """Complete an outline that climbs the right side from the soffit.

        Each of ``voids`` is a whole ring. One that is right of the centerline has a mirror image.
        """
        outline = cls(_mirror(half), (_mirror(half_void),) if half_void else ())
        mend = "List the right side's corners in order, from the soffit (y = 0) to the top."
        if outline.boundary[:, 1].min() != 0 or _crosses_itself(outline.edges):
            raise BadValue("crosses itself or does not start at the soffit", mend, "half_outline")
        if outline.area <= 0 or any(_integrals(void)[0] <= 0 for void in outline.voids):
            raise BadValue("does not enclose an area", mend, "half_outline")
        if not all(cls(outline.boundary)._holds(void) for void in outline.voids):
            raise BadValue("is not inside the outline", "Check its corners.", "half_void")
        for number, corners in enumerate(voids, 1):
            outline = outline._pierced(np.array(corners, dtype=float), f"voids.{number}")
        if outline.top_width <= 0 or outline.web_width <= 0:
            raise BadValue("has no width at its top or in its web", mend, "half_outline")
        return outline

    def _holds(self, ring: Array) -> bool:
        x, y = ring.T
        return bool(self.clearance(x, y, y).min() > 0)

    def _pierced(self, ring: Array, key: str) -> "Outline":
        """With one more void on the centerline, or a pair beside it."""
        ring = ring if _integrals(ring)[0] > 0 else ring[::-1]
        low, high = ring[:, 0].min(), ring[:, 0].max()
        if low <= 0 and abs(low + high) > 1e-6:
            raise BadValue("meets its own mirror image", "Move it off the centerline.", key)
        rings = (ring, ring[::-1] * [-1, 1]) if low > 0 else (ring,)
        pierced, alone = Outline(self.boundary, self.voids + rings), Outline(self.boundary, rings)
        clear = self._holds(ring) and all(map(alone._holds, self.voids))
        if not clear or _integrals(ring)[0] <= 0 or _crosses_itself(pierced.edges):
            fix = "Keep each void inside the outline, and clear of the others."
            raise BadValue("is not a void within the concrete", fix, key)
        return pierced

    @property
    def void(self) -> Array | None:
        """The void, of a section that has no more than one."""
        if self.voids[1:]:
            raise Varies("the section's void", self.voids)
        return self.voids[0] if self.voids else None

    @functools.cached_property
    def edges(self) -> Array:
        """Rows of x1, y1, x2, y2, with the concrete on the left of each."""
        rings = [self.boundary, *(void[::-1] for void in self.voids)]
        edges = np.concatenate([np.concatenate([ring, _next(ring)], axis=1) for ring in rings])
        real: Array = edges[(edges[:, :2] != edges[:, 2:]).any(axis=1)]
        return real

    @functools.cached_property
    def _sums(self) -> Array:
        sums: Array = _integrals(self.boundary) - sum(map(_integrals, self.voids))
        return sums

    @functools.cached_property
    def depth(self) -> float:
        return float(self.boundary[:, 1].max())

    @property
    def area(self) -> float:
        return float(self._sums[0])

    @property
    def centroid(self) -> float:
        return float(self._sums[1]) / self.area

    @property
    def inertia(self) -> float:
        return float(self._sums[2]) - self.area * self.centroid**2

    @property
    def lateral_inertia(self) -> float:
        return float(self._sums[3])

    @property
    def perimeter(self) -> float:
        """The drying perimeter: the outside, and half of a void's, which is poorly ventilated."""
        return _length(self.boundary) + sum(map(_length, self.voids)) / 2

    @functools.cached_property
    def top_width(self) -> float:
        return float(self.widths(np.array([self.depth - 1e-6]))[0])

    @property
    def bottom_width(self) -> float:
        """The greatest width in the bottom tenth of the depth, so that chamfers do not count."""
        low = np.append(self.levels[self.levels < self.depth / 10], self.depth / 10)
        return float(self.widths(low + 1e-6).max())

    @functools.cached_property
    def web_width(self) -> float:
        """The least width of concrete, all webs together, in the middle 80 % of the depth."""
        return float(self.widths(np.array([self.narrowest]))[0])

    @functools.cached_property
    def narrowest(self) -> float:
        """The height at which that is."""
        near = np.concatenate([self.levels - 1e-6, self.levels + 1e-6])
        near = np.clip(near, 0.1 * self.depth, 0.9 * self.depth)
        return float(near[self.widths(near).argmin()])

    @property
    def waist(self) -> float:
        """The width of concrete at half depth."""
        return float(self.widths(np.array([self.depth / 2]))[0])

    @property
    def web_offset(self) -> float:
        """The distance from the centreline to the middle of the outermost web."""
        return float(self.faces(self.depth / 2)[-2:].mean())

    @property
    def flange_thickness(self) -> float:
        """The top flange's thickness at its tip, or over the void."""
        if self.voids:
            return self.depth - max(float(void[:, 1].max()) for void in self.voids)
        levels = self.levels[1:]
        narrow = levels[self.widths(levels - 1e-6) < 0.95 * self.top_width]
        if not len(narrow):
            return self.depth
        wide = self.levels[self.levels >= narrow.max()]
        wide = wide[self.widths(wide + 1e-6) >= 0.95 * self.top_width]
        return self.depth - float(wide.min(initial=self.depth))

    @functools.cached_property
    def levels(self) -> Array:
        """The heights of the corners, rising."""
        return np.array(sorted(set(self.edges[:, 1].tolist())))

    def widths(self, heights: Array) -> Array:
        """The total width of concrete at each height."""
        x, direction = self._crossings(heights)
        widths: Array = (x * direction).sum(axis=-1)
        return widths

    def faces(self, height: float) -> Array:
        """Where a level line meets the faces of the concrete, from left to right."""
        x, direction = self._crossings(np.array([height]))
        return np.sort(x[direction != 0])

    def area_below(self, height: float) -> float:
        """The area of concrete under a level."""
        return _area_below(self, height)

    def moment_below(self, height: float, axis: float) -> float:
        """The first moment of the concrete under a level, about an axis above the soffit."""
        cuts = np.minimum(self.levels, height)
        middles, halves = (cuts[1:] + cuts[:-1]) / 2, np.diff(cuts) / 2
        points = middles + np.array([[-1], [1]]) * halves / 3**0.5  # Gauss's, which are exact here
        return float((self.widths(points) * (axis - points) * halves).sum())

    def clearance(self, x: Array, y1: Array, y2: Array) -> Array:
        """The least distance to a face from each upright line; zero if it leaves the concrete."""
        least = self._inset(x, y1)
        if (sloping := y1 != y2).any():
            # The nearest approach is at an end of the line or level with a corner. A line can only
            # leave the concrete around a corner's level, so look just above and below each too.
            marks = np.concatenate([self.levels - 1e-3, self.levels + 1e-3])
            heights = np.clip(
                marks, np.minimum(y1, y2)[sloping, None], np.maximum(y1, y2)[sloping, None]
            )
            least[sloping] = self._inset(x[sloping, None], heights).min(axis=-1)
        return least

    def _inset(self, x: Array, y: Array) -> Array:
        """Each point's distance to the nearest face; zero outside the concrete."""
        x = abs(x)  # The section is symmetric, so the edges of one side serve.
        ax, ay, bx, by = self.edges[self.edges[:, 0] + self.edges[:, 2] >= 0].T
        px, py, dx, dy = x[..., None] - ax, y[..., None] - ay, bx - ax, by - ay
        along = np.minimum(np.maximum((px * dx + py * dy) / (dx**2 + dy**2), 0), 1)
        squares = ((px - along * dx) ** 2 + (py - along * dy) ** 2).min(axis=-1)
        crossing, direction = self._crossings(y)
        inset: Array = np.sqrt(squares) * (((crossing > x[..., None]) * direction).sum(axis=-1) > 0)
        return inset

    def _crossings(self, heights: Array) -> tuple[Array, Array]:
        x1, y1, y2, run, rise = self._sloping
        y = heights[..., None]
        return x1 + run * (y - y1) / rise, np.subtract(y1 <= y, y2 <= y, dtype=float)

    @functools.cached_property
    def _sloping(self) -> tuple[Array, ...]:
        """The edges that a level line can cross."""
        x1, y1, x2, y2 = self.edges[self.edges[:, 1] != self.edges[:, 3]].T.copy()
        return x1, y1, y2, x2 - x1, y2 - y1


@functools.lru_cache(maxsize=64)
def _area_below(outline: Outline, height: float) -> float:
    """Each trial of a search asks for the same level."""
    cuts = np.minimum(outline.levels, height)
    return float(outline.widths((cuts[1:] + cuts[:-1]) / 2) @ np.diff(cuts))


def _mirror(half: Half) -> Array:
    right = np.array(half, dtype=float)
    return np.concatenate([right, right[::-1] * [-1, 1]])


def _next(ring: Array) -> Array:
    return np.concatenate([ring[1:], ring[:1]])


def _length(ring: Array) -> float:
    return float(np.hypot(*(_next(ring) - ring).T).sum())


def _integrals(ring: Array) -> Array:
    """The area of a polygon, and its integrals of y, y squared and x squared."""
    (x1, y1), (x2, y2) = ring.T, _next(ring).T
    cross = x1 * y2 - x2 * y1
    terms = [
        np.full_like(cross, 1 / 2),
        (y1 + y2) / 6,
        (y1**2 + y1 * y2 + y2**2) / 12,
        (x1**2 + x1 * x2 + x2**2) / 12,
    ]
    integrals: Array = np.array(terms) @ cross
    return integrals


def _crosses_itself(edges: Array) -> bool:
    def straddles(a: list[float], b: list[float]) -> bool:
        sides = [(a[2] - a[0]) * (y - a[1]) - (a[3] - a[1]) * (x - a[0]) for x, y in (b[:2], b[2:])]
        return sides[0] * sides[1] < -1e-6

    # The left side mirrors the right, and cannot cross it.
    pairs = itertools.combinations([e for e in edges.tolist() if e[0] + e[2] >= 0], 2)
    return any(straddles(a, b) and straddles(b, a) for a, b in pairs)
