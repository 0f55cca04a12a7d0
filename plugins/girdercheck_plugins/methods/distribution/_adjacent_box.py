"""Distribution formulas for adjacent boxes that act as a unit."""

from typing import Any

import attrs

from girdercheck.maths import maximum, minimum, power, sqrt, tan
from girdercheck.plugin import Girder, Outcome, equation
from girdercheck.units import Angle, Count, Distance, Factor, Inertia, Length, Ratio
from girdercheck_plugins.methods.distribution._family import Range, box_moment_skew, within
from girdercheck_plugins.methods.distribution._lanes import Lanes
from girdercheck_plugins.methods.distribution._place import Effect, skew_angle


@equation("k", "LRFD 4.6.2.2.2b")
def count_factor(N_b: Ratio) -> Ratio:
    """Factor for the number of boxes."""
    return maximum(2.5 * power(N_b, -0.2), 1.5)


@equation("g", "LRFD 4.6.2.2.2b")
def moment_one_lane(k: Ratio, b: Length, c: Ratio, L: Length, I: Inertia, J: Inertia) -> Ratio:
    """Interior adjacent box, moment, one lane."""
    return k * sqrt(b / (c * L)) * power(I / J, 0.25)


@equation("g", "LRFD 4.6.2.2.2b")
def moment_several_lanes(
    k: Ratio, b: Length, b_0: Length, L: Length, I: Inertia, J: Inertia
) -> Ratio:
    """Interior adjacent box, moment, two or more lanes."""
    return k * power(b / b_0, 0.6) * power(b / L, 0.2) * power(I / J, 0.06)


@equation("g", "LRFD 4.6.2.2.3a")
def shear_one_lane(c: Ratio, b: Length, L: Length, I: Inertia, J: Inertia) -> Ratio:
    """Interior adjacent box, shear, one lane."""
    return c * power(b / L, 0.15) * power(I / J, 0.05)


@equation("g", "LRFD 4.6.2.2.3a")
def shear_several_lanes(
    b: Length, b_0: Length, b_1: Length, L: Length, I: Inertia, J: Inertia
) -> Ratio:
    """Interior adjacent box, shear, two or more lanes."""
    return power(b / b_0, 0.4) * power(b / L, 0.1) * power(I / J, 0.05) * maximum(b / b_1, 1)


@equation("g", "LRFD 4.6.2.2")
def exterior(e_0: Ratio, d_e: Length, d_0: Length, g_int: Ratio) -> Ratio:
    """Exterior adjacent box, from an interior one."""
    return maximum(e_0 + d_e / d_0, 1) * g_int


@equation("g", "LRFD 4.6.2.2.3b")
def exterior_shear(
    b_1: Length, b: Length, d_e: Length, d_0: Length, d_1: Length, g_int: Ratio
) -> Ratio:
    """Exterior adjacent box, shear, two or more lanes."""
    return minimum(b_1 / b, 1) * (1 + sqrt(maximum(d_e + b - d_0, 0) / d_1)) * g_int


@equation("r_skew", "LRFD 4.6.2.2.3c")
def shear_skew(L: Length, theta: Angle, d: Length) -> Ratio:
    """Increase of shear at the obtuse corner."""
    return 1 + L * sqrt(tan(theta)) / (90 * d)


@attrs.frozen
class AdjacentBoxes:
    """The formulas' constants and ranges. With ``skew_reduces``, a skew lowers the moment."""

    moment_one_lane: Factor
    moment_several_lanes: Length
    shear_one_lane: Factor
    shear_several_lanes: Length
    shear_width: Length
    exterior_moment_one_lane: Length
    exterior_moment_several_lanes: Length
    exterior_shear_one_lane: Length
    exterior_shear_offset: Length
    exterior_shear_several_lanes: Length
    width: Range
    span: Range
    skewed_depth: Range
    max_offset: Length
    min_count: Count
    max_count: Count
    min_inertia: Inertia
    min_torsion: Inertia
    max_inertia: Inertia
    max_skew: Angle
    skew_reduces: bool = True

    def shear_holds(self, girder: Girder) -> bool:
        """Whether I and J are in the range of the formulas for shear."""
        pairs = (
            (girder.section.inertia, self.min_inertia),
            (girder["distribution.torsion"], self.min_torsion),
        )
        return all(least <= value <= self.max_inertia for value, least in pairs)

    def interior(self, girder: Girder, lanes: Lanes, effect: Effect, several: bool) -> Any:
        width = girder.section.width
        terms = girder.span.length, girder.section.inertia, girder["distribution.torsion"]
        if effect == "shear" and self.shear_holds(girder):
            if several:
                return shear_several_lanes(
                    width, self.shear_several_lanes, self.shear_width, *terms
                )
            return shear_one_lane(self.shear_one_lane, width, *terms)
        if effect == "shear":
            girder.note("The factor for moment, as I or J is outside the range for shear.")
        k = count_factor(girder.line.count)
        if several:
            return moment_several_lanes(k, width, self.moment_several_lanes, *terms)
        return moment_one_lane(k, width, self.moment_one_lane, *terms)

    def exterior(self, girder: Girder, lanes: Lanes, effect: Effect, several: bool) -> Any:
        return self.outside(girder, effect, several, self.interior(girder, lanes, effect, several))

    def outside(self, girder: Girder, effect: Effect, several: bool, interior: float) -> Any:
        """An exterior box's factor from an interior one's."""
        offset = girder["distribution.offset"]
        if effect == "shear" and several:
            constants = self.exterior_shear_offset, self.exterior_shear_several_lanes
            return exterior_shear(
                self.shear_width, girder.section.width, offset, *constants, interior
            )
        e_0, d_0 = {
            ("moment", False): (1.125, self.exterior_moment_one_lane),
            ("moment", True): (1.04, self.exterior_moment_several_lanes),
            ("shear", False): (1.25, self.exterior_shear_one_lane),
        }[effect, several]
        return exterior(e_0, offset, d_0, interior)

    def skew(self, girder: Girder, effect: Effect) -> Any:
        angle = skew_angle(girder, effect)
        if effect == "moment":
            return box_moment_skew(angle) if self.skew_reduces else 1.0
        return shear_skew(girder.span.length, angle, girder.section.depth)

    def ranges(self, girder: Girder, effect: Effect) -> list[Outcome]:
        what = "the number of boxes"
        checks = within(girder.line.count, self.min_count, self.max_count, Ratio, what)
        checks += self.width.holds(girder.section.width, Length, "the box width")
        checks += self.span.holds(girder.span.length, Distance, "the span")
        if girder.position == "exterior":
            checks += within(girder["distribution.offset"], None, self.max_offset, Length, "de")
        if effect == "shear" and girder.line.skew:
            checks += within(girder.line.skew, None, self.max_skew, Angle, "the skew")
            checks += self.skewed_depth.holds(girder.section.depth, Length, "the depth on a skew")
        return checks
