"""Distribution formulas for units joined only against relative vertical movement."""

from typing import Annotated, Any

import attrs

from girdercheck.maths import minimum, sqrt
from girdercheck.plugin import Girder, NotChecked, Outcome, equation
from girdercheck.units import Angle, Count, Inertia, Length, Ratio, Share, Within
from girdercheck_plugins.methods.distribution._adjacent_box import AdjacentBoxes
from girdercheck_plugins.methods.distribution._family import box_moment_skew, lever, within
from girdercheck_plugins.methods.distribution._lanes import Lanes
from girdercheck_plugins.methods.distribution._place import Effect, cut_of, skew_angle


@equation("C", "LRFD 4.6.2.2.2b")
def stiffness(nu: Ratio, I: Inertia, J: Inertia, W: Length, L: Length) -> Ratio:
    """Stiffness parameter."""
    return sqrt((1 + nu) * I / J) * minimum(W / L, 1)


@equation("g", "LRFD 4.6.2.2.2b")
def moment(S: Length, D_0: Length, N_L: Ratio, C: Ratio) -> Ratio:
    """Interior keyed unit, moment, any number of lanes."""
    return S / (D_0 * (11.5 - N_L + 1.4 * N_L * (1 - 0.2 * minimum(C, 5)) ** 2))


@attrs.frozen
class KeyedTees:
    """The constants and ranges. With ``skew_reduces``, tees take the boxes' reduction for skew."""

    unit_width: Length
    poisson: Share
    max_lanes: Annotated[int, Within(1, 10)]
    min_count: Count
    max_skew: Angle
    skew_reduces: bool

    def interior(self, girder: Girder, lanes: Lanes, effect: Effect, several: bool) -> Any:
        if effect == "shear":
            return lever(girder, lanes, several, "as the units are only keyed")
        cut, torsion = cut_of(girder), girder["distribution.torsion"]
        if girder["distribution.lanes"] > 10:
            raise NotChecked("The formula for keyed units has no meaning with so many lanes.")
        c = stiffness(self.poisson, girder.section.inertia, torsion, cut.width, girder.span.length)
        return moment(cut.spacing, self.unit_width, girder["distribution.lanes"], c)

    def exterior(self, girder: Girder, lanes: Lanes, effect: Effect, several: bool) -> Any:
        return lever(girder, lanes, several, "as the units are only keyed", True)

    def skew(self, girder: Girder, effect: Effect) -> Any:
        if effect == "moment" and self.skew_reduces:
            return box_moment_skew(skew_angle(girder, effect))
        return 1.0

    def ranges(self, girder: Girder, effect: Effect) -> list[Outcome]:
        """Tees have no correction of shear for skew, so any skew is outside the range."""
        checks, skew = self.unit_ranges(girder), girder.line.skew
        if effect == "shear":
            checks += within(skew, None, 0.0, Angle, "the skew of keyed tees in shear")
        return checks

    def unit_ranges(self, girder: Girder) -> list[Outcome]:
        """The bounds that keyed tees and boxes share."""
        return [
            *within(girder.line.count, self.min_count, None, Ratio, "the number of units"),
            *within(girder["distribution.lanes"], None, self.max_lanes, Ratio, "the lane count"),
            *within(girder.line.skew, None, self.max_skew, Angle, "the skew"),
        ]


@attrs.frozen
class KeyedBoxes:
    """Keyed boxes: interior moment as keyed tees, and the rest as boxes that act as a unit."""

    tees: KeyedTees
    boxes: AdjacentBoxes

    def interior(self, girder: Girder, lanes: Lanes, effect: Effect, several: bool) -> Any:
        if effect == "shear" and self.boxes.shear_holds(girder):
            return self.boxes.interior(girder, lanes, effect, several)
        return self.tees.interior(girder, lanes, "moment", several)

    def exterior(self, girder: Girder, lanes: Lanes, effect: Effect, several: bool) -> Any:
        interior = self.interior(girder, lanes, effect, several)
        return self.boxes.outside(girder, effect, several, interior)

    def skew(self, girder: Girder, effect: Effect) -> Any:
        return self.boxes.skew(girder, effect)

    def ranges(self, girder: Girder, effect: Effect) -> list[Outcome]:
        if effect == "moment" and girder.position == "interior":
            return self.tees.unit_ranges(girder)
        return self.tees.unit_ranges(girder) + self.boxes.ranges(girder, effect)
