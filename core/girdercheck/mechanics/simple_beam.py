"""Loads on, and deflections of, a beam on two supports."""

import math
from collections.abc import Callable
from typing import Any

import attrs
import numpy as np

from girdercheck.mechanics import SAME_PLACE, Array

_GAUSS = 0.5 + np.array([-1, 0, 1]) * 0.15**0.5, np.array([5, 8, 5]) / 18


@attrs.frozen
class Spread:
    """A line load between two places: a parabola through its start, middle and end values."""

    start: float
    stop: float
    values: tuple[float, float, float]

    @classmethod
    def of(cls, load: Callable[[float], float], start: float, stop: float) -> "Spread":
        return cls(start, stop, (load(start), load((start + stop) / 2), load(stop)))

    def at(self, x: Any) -> Any:
        t, (first, middle, last) = (x - self.start) / (self.stop - self.start), self.values
        return first * (1 - t) * (1 - 2 * t) + 4 * middle * t * (1 - t) + last * t * (2 * t - 1)

    def integral(self, order: int, x: Array) -> Array:
        """The load to the left of each place, times its distance to this power. It is exact."""
        loaded = x.clip(self.start, self.stop) - self.start
        places = self.start + loaded[:, None] * _GAUSS[0]
        sums: Array = (self.at(places) * (x[:, None] - places) ** order) @ _GAUSS[1] * loaded
        return sums


@attrs.frozen
class Loading:
    """Downward loads on a beam with supports at 0 and at its span, which it may overhang.

    ``uniform`` lies between the supports. ``points``, as (place, force), and ``spreads`` may lie
    anywhere.
    """

    uniform: float = 0.0
    points: tuple[tuple[float, float], ...] = ()
    spreads: tuple[Spread, ...] = ()

    def __add__(self, other: "Loading") -> "Loading":
        return Loading(
            self.uniform + other.uniform, self.points + other.points, self.spreads + other.spreads
        )

    def moved(self, by: float) -> "Loading":
        """With the points and spreads so much farther along."""
        spreads = (Spread(s.start + by, s.stop + by, s.values) for s in self.spreads)
        return Loading(self.uniform, tuple((a + by, p) for a, p in self.points), tuple(spreads))

    def between(self, low: float, high: float) -> "Loading":
        """With only those parts of the points and spreads."""
        parts = ((s, max(s.start, low), min(s.stop, high)) for s in self.spreads)
        spreads = tuple(Spread.of(s.at, start, stop) for s, start, stop in parts if stop > start)
        return Loading(self.uniform, tuple(p for p in self.points if low <= p[0] <= high), spreads)

    def integral(self, order: int, span: float, x: Array) -> Array:
        """The loads to the left of each place, times their distances to a power over its factorial.

        Order 0 is their sum and 1 their moment; 2 and 3 lead to slopes and deflections.
        """
        total = np.zeros_like(x)
        whole = [Spread(0.0, span, (self.uniform,) * 3)] if self.uniform else []
        for spread in (*whole, *self.spreads):
            total += spread.integral(order, x)
        for place, force in self.points:
            total += force * (x > place) * (x - place) ** order
        return total / math.factorial(order)

    def reactions(self, span: float) -> tuple[float, float]:
        """The upward force at each support."""
        weight, moment = self.uniform * span, self.uniform * span**2 / 2
        for place, force in self.points:
            weight, moment = weight + force, moment + force * place
        for spread in self.spreads:  # Simpson's rule
            (first, middle, last), sixth = spread.values, (spread.stop - spread.start) / 6
            weight += sixth * (first + 4 * middle + last)
            moment += sixth * (first + 2 * middle) * spread.start
            moment += sixth * (last + 2 * middle) * spread.stop
        return weight - moment / span, moment / span

    def _bending(self, order: int, span: float, x: Array) -> Array:
        """The moment at each place for order 1, and its first and second integrals for 2 and 3."""
        left, right = self.reactions(span)
        held = left * np.maximum(x, 0) ** order + right * np.maximum(x - span, 0) ** order
        bending: Array = held / math.factorial(order) - self.integral(order, span, x)
        return bending

    def moment(self, span: float, x: Array) -> Array:
        """The moment at each place; positive with tension at the bottom."""
        return self._bending(1, span, x)

    def rotations(self, span: float) -> tuple[float, float]:
        """The rotation at each support times EI; positive as under a load within the span."""
        ends = np.array([0.0, span])
        slopes, chord = (
            self._bending(2, span, ends),
            np.diff(self._bending(3, span, ends))[0] / span,
        )
        return chord - slopes[0], slopes[1] - chord

    def deflection(self, span: float, x: Array) -> Array:
        """Downward deflection times EI."""
        if not (self.uniform or self.points or self.spreads):
            return np.zeros_like(x)
        if not (self.points or self.spreads) and x[0] >= 0 and x[-1] <= span:
            return self.uniform * x * (span**3 - 2 * span * x**2 + x**3) / 24
        rise = self._bending(3, span, np.append(x, [0, span]))
        deflection: Array = rise[-2] + (rise[-1] - rise[-2]) * x / span - rise[:-2]
        return deflection


def toward_support(span: float, x: Array) -> Array:
    """Stations moved a hair toward the nearer support, which is the worse side of a point load."""
    return x + np.where(x <= span / 2 + SAME_PLACE, -SAME_PLACE, SAME_PLACE)


def on_span(span: float, x: Array) -> Array:
    """One between the bearings and zero beyond them."""
    return (abs(x - span / 2) < span / 2 + SAME_PLACE).astype(float)


def deflection_from_curvature(x: Array, curvature: Array) -> Array:
    """Downward deflection from the first and last points, for curvature linear between points."""
    step, left, right = np.diff(x), curvature[:-1], curvature[1:]
    slope = np.concatenate([[0], np.cumsum(step * (left + right) / 2)])
    rise = np.concatenate([[0], np.cumsum(slope[:-1] * step + step**2 * (2 * left + right) / 6)])
    deflection: Array = rise[-1] * (x - x[0]) / (x[-1] - x[0]) - rise
    return deflection
