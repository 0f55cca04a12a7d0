"""Distribution formulas for spread boxes under a deck."""

from typing import Any

import attrs

from girdercheck.maths import power, sqrt, tan
from girdercheck.plugin import Girder, Outcome, at_most, equation
from girdercheck.units import Angle, Distance, Length, Ratio
from girdercheck_plugins.methods.distribution._family import (
    Range,
    box_moment_skew,
    from_interior,
    lever,
    within,
)
from girdercheck_plugins.methods.distribution._lanes import Lanes
from girdercheck_plugins.methods.distribution._place import (
    Effect,
    beside_sidewalk,
    cut_of,
    skew_angle,
)


@equation("g", "LRFD 4.6.2.2.2b")
def moment_one_lane(S: Length, S_0: Length, d: Length, L: Length) -> Ratio:
    """Interior spread box, moment, one lane."""
    return power(S / S_0, 0.35) * power(S * d / L**2, 0.25)


@equation("g", "LRFD 4.6.2.2.2b")
def moment_several_lanes(S: Length, S_0: Length, d: Length, L: Length) -> Ratio:
    """Interior spread box, moment, two or more lanes."""
    return power(S / S_0, 0.6) * power(S * d / L**2, 0.125)


@equation("g", "LRFD 4.6.2.2.3a")
def shear_one_lane(S: Length, S_0: Length, d: Length, L: Length) -> Ratio:
    """Interior spread box, shear, one lane."""
    return power(S / S_0, 0.6) * power(d / L, 0.1)


@equation("g", "LRFD 4.6.2.2.3a")
def shear_several_lanes(S: Length, S_0: Length, d: Length, L: Length) -> Ratio:
    """Interior spread box, shear, two or more lanes."""
    return power(S / S_0, 0.8) * power(d / L, 0.1)


@equation("r_skew", "LRFD 4.6.2.2.3c")
def shear_skew(L: Length, d: Length, theta: Angle, S: Length) -> Ratio:
    """Increase of shear at the obtuse corner."""
    return 1 + sqrt(L * d) * tan(theta) / (6 * S)


@attrs.frozen
class SpreadBoxes:
    """The formulas' constants and ranges."""

    moment_one_lane: Length
    moment_several_lanes: Length
    shear_one_lane: Length
    shear_several_lanes: Length
    exterior_moment: Length
    exterior_shear: Length
    spacing: Range
    span: Range
    depth: Range
    offset: Range
    max_skewed_spacing: Length
    max_skew: Angle

    def _too_wide(self, girder: Girder) -> bool:
        return at_most(max(cut_of(girder).own_bays), self.spacing.max).breached

    def interior(self, girder: Girder, lanes: Lanes, effect: Effect, several: bool) -> Any:
        if self._too_wide(girder):
            return lever(girder, lanes, several, "as the spacing is beyond the formulas")
        formula, constant = {
            ("moment", False): (moment_one_lane, self.moment_one_lane),
            ("moment", True): (moment_several_lanes, self.moment_several_lanes),
            ("shear", False): (shear_one_lane, self.shear_one_lane),
            ("shear", True): (shear_several_lanes, self.shear_several_lanes),
        }[effect, several]
        spacing = cut_of(girder).spacing
        return formula(spacing, constant, girder.section.depth, girder.span.length)

    def exterior(self, girder: Girder, lanes: Lanes, effect: Effect, several: bool) -> Any:
        if self._too_wide(girder):
            return lever(girder, lanes, several, "as the spacing is beyond the formulas", True)
        if not several:
            return lever(girder, lanes, several, "as the girder is exterior", True)
        e_0, d_0 = (
            (0.97, self.exterior_moment) if effect == "moment" else (0.8, self.exterior_shear)
        )
        interior = self.interior(girder, lanes, effect, several)
        return from_interior(e_0, self._offset(girder), d_0, interior)

    def _offset(self, girder: Girder) -> float:
        offset = girder.number("distribution.offset")
        return max(offset, self.offset.min) if beside_sidewalk(girder) else offset

    def skew(self, girder: Girder, effect: Effect) -> Any:
        cut = cut_of(girder)
        if effect == "moment":
            return box_moment_skew(skew_angle(girder, effect))
        depth = girder.section.depth
        return shear_skew(girder.span.length, depth, girder.line.skew, cut.spacing)

    def ranges(self, girder: Girder, effect: Effect) -> list[Outcome]:
        """The lever rule stands in for a spacing above the range, and excuses nothing else."""
        cut = cut_of(girder)
        checks = within(girder.line.count, 3, None, Ratio, "the number of girders")
        if effect == "shear" and girder.line.skew:
            checks += within(girder.line.skew, None, self.max_skew, Angle, "the skew")
            what = "the spacing on a skew"
            checks += within(max(cut.own_bays), None, self.max_skewed_spacing, Length, what)
        checks += within(min(cut.own_bays), self.spacing.min, None, Length, "the spacing")
        checks += self.span.holds(girder.span.length, Distance, "the span")
        checks += self.depth.holds(girder.section.depth, Length, "the depth")
        if girder.position == "exterior":
            checks += self.offset.holds(self._offset(girder), Length, "de")
        return checks
