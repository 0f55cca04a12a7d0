"""What the distribution formulas of every kind of cross-section share."""

from typing import Any, Literal, Protocol

import attrs

from girdercheck.maths import minimum, tan
from girdercheck.plugin import Girder, Outcome, at_least, at_most, equation
from girdercheck.units import Angle, Length, Ratio
from girdercheck_plugins.methods.distribution._lanes import Lanes

Effect = Literal["moment", "shear"]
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
