"""What the distribution formulas of every kind of cross-section share."""

from collections.abc import Iterator
from typing import Any, Protocol

import attrs

from girdercheck.maths import minimum, tan
from girdercheck.plugin import Girder, Line, Outcome, at_least, at_most, breach, equation
from girdercheck.units import Angle, Length, Percent, Ratio
from girdercheck_plugins.methods.distribution._lanes import Lanes
from girdercheck_plugins.methods.distribution._place import Effect

MEND = "Find the factors by a refined analysis, and give distribution.moment and .shear."


class Family(Protocol):
    """The formulas for one kind of cross-section. Factors are before the correction for skew."""

    def interior(self, girder: Girder, lanes: Lanes, effect: Effect, several: bool) -> Any:
        """An interior girder's factor, for one lane or for several."""

    def exterior(self, girder: Girder, lanes: Lanes, effect: Effect, several: bool) -> Any:
        """An exterior girder's factor."""

    def skew(self, girder: Girder, effect: Effect) -> Any:
        """The correction for skew."""

    def ranges(self, girder: Girder, effect: Effect) -> list[Outcome]:
        """The bridge against each bound of the formulas that it uses."""


@equation("g", "LRFD 4.6.2.2")
def from_interior(e_0: Ratio, d_e: Length, d_0: Length, g_int: Ratio) -> Ratio:
    """An exterior girder's factor, from an interior one's."""
    return (e_0 + d_e / d_0) * g_int


@equation("r_skew", "LRFD 4.6.2.2.2e")
def box_moment_skew(theta: Angle) -> Ratio:
    """Reduction of moment on a skew, for boxes and keyed units."""
    return minimum(1.05 - 0.25 * tan(minimum(theta, 60)), 1)


@attrs.frozen
class Range:
    """The lengths between which a formula holds."""

    min: Length
    max: Length

    def holds(self, value: float, kind: Any, what: str) -> list[Outcome]:
        return within(value, self.min, self.max, kind, what)


def within(
    value: float, low: float | None, high: float | None, kind: Any, what: str
) -> list[Outcome]:
    """Compare a value with the ends of its range."""
    what = f"For the distribution formulas, {what}"
    ends = ((at_least, low), (at_most, high))
    return [compare(value, end, kind, what, MEND) for compare, end in ends if end is not None]


def lever(girder: Girder, lanes: Lanes, several: bool, why: str, exterior: bool = False) -> Any:
    """The lever rule for one lane or for the worst of several, saying why it is used."""
    girder.note(f"Lever rule, {why}.")
    loaded = lanes.loaded(girder, several)
    return (
        lanes.exterior_lever(girder, loaded) if exterior else lanes.interior_lever(girder, loaded)
    )


def layout_ranges(line: Line, stiffness_ratio: float, flare: float) -> Iterator[Outcome]:
    """All the formulas are for girders of one kind and much the same stiffness, side by side."""
    first, last, beside = line.cuts[0].bays, line.cuts[-1].bays, line.beside
    if first != last:
        widening = max(abs(a - b) for a, b in zip(first, last, strict=True)) / line.length
        yield from within(widening, None, flare, Percent, "the flare of a bay")
    if any(section is not beside[0] for section in beside):
        inertias = [section.inertia for section in beside]
        what = "the stiffest girder's I over the least"
        yield from within(max(inertias) / min(inertias), None, stiffness_ratio, Ratio, what)
        if len({section.shape for section in beside}) > 1:
            yield breach("The distribution formulas are for girders of one shape in a span.", MEND)
    if line.joined and not line.all_joined:
        yield breach(
            "The distribution formulas do not cover joined and spread girders in one span.", MEND
        )
