"""Live-load distribution by the Standard Specifications."""

from collections.abc import Iterator
from typing import Any

import attrs

from girdercheck.maths import minimum, sqrt
from girdercheck.plugin import Girder, Outcome, Quantity, at_most, equation
from girdercheck.units import Angle, Count, Distance, Inertia, Length, Ratio, Share
from girdercheck_plugins.methods.distribution._family import Family, Range, lever, within
from girdercheck_plugins.methods.distribution._lanes import Lanes
from girdercheck_plugins.methods.distribution._place import Effect, at_worse_end, cut_of
from girdercheck_plugins.methods.distribution.lrfd import Distribution


@equation("g", "Std. Table 3.23.1")
def by_spacing(S: Length, D: Length) -> Ratio:
    """Lanes per interior girder: half of its wheel lines."""
    return S / (2 * D)


@equation("C", "Std. 3.23.4.3")
def stiffness(mu: Ratio, I: Inertia, J: Inertia, W: Length, L: Length) -> Ratio:
    """Stiffness parameter."""
    return sqrt((1 + mu) * I / J) * minimum(W / L, 1)


@equation("D", "Std. 3.23.4.3")
def joined_width(D_0: Length, N_L: Ratio, C: Ratio) -> Length:
    """Width of joined units that carries a wheel line."""
    return D_0 * (5.75 - 0.5 * N_L + 0.7 * N_L * (1 - 0.2 * minimum(C, 5)) ** 2)


@equation("g", "Std. 3.28.1")
def spread_box(N_L: Ratio, N_B: Ratio, W: Length, W_0: Length, S: Length, L: Length) -> Ratio:
    """Lanes per interior spread box."""
    return (
        2 * N_L / N_B + (0.07 * W / W_0 - N_L * (0.1 * N_L - 0.26) - 0.2 * N_B - 0.12) * S / L
    ) / 2


@attrs.frozen(kw_only=True)
class PerWheel:
    """The spacing over ``divisor`` gives the wheel lines, up to a spacing."""

    divisor: Length
    max_spacing: Length


@attrs.frozen(kw_only=True)
class Wheels:
    """The constants and ranges of each kind of cross-section. Shear takes the factor for moment."""

    one_lane: PerWheel
    several_lanes: PerWheel
    unit_width: Length
    poisson: Share
    joined_max_skew: Angle
    box_spacing: Range
    box_roadway: Range
    box_min_count: Count
    box_max_count: Count

    def interior(self, girder: Girder, lanes: Lanes, effect: Effect, several: bool) -> Any:
        cut, span = cut_of(girder), girder.span.length
        count = lanes.count(cut.roadway, girder)
        if girder.joined:
            torsion = girder["distribution.torsion"]
            c = stiffness(self.poisson, girder.section.inertia, torsion, cut.width, span)
            return by_spacing(cut.spacing, joined_width(self.unit_width, min(count, 10), c))
        if girder.section.shape == "box":
            return spread_box(count, cut.count, cut.roadway, self.unit_width, cut.spacing, span)
        row = self.several_lanes if several else self.one_lane
        if at_most(cut.spacing, row.max_spacing).breached:
            return lever(girder, lanes, several, "as the spacing is beyond the formula")
        return by_spacing(cut.spacing, row.divisor)

    def exterior(self, girder: Girder, lanes: Lanes, effect: Effect, several: bool) -> Any:
        cut = cut_of(girder)
        if girder.joined:
            return self.interior(girder, lanes, effect, several)
        factor = lever(girder, lanes, several, "for an exterior girder", True)
        return max(
            factor, lanes.count(cut.roadway, girder) / cut.count * (girder.section.shape == "box")
        )

    def skew(self, girder: Girder, effect: Effect) -> Any:
        return 1.0

    def ranges(self, girder: Girder, effect: Effect) -> list[Outcome]:
        cut = cut_of(girder)
        if girder.joined:
            return within(girder.line.skew, None, self.joined_max_skew, Angle, "the skew")
        if girder.section.shape != "box":
            return []
        return [
            *self.box_spacing.holds(cut.spacing, Distance, "the spacing"),
            *self.box_roadway.holds(cut.roadway, Distance, "the roadway"),
            *within(
                cut.count, self.box_min_count, self.box_max_count, Ratio, "the number of boxes"
            ),
        ]


@attrs.frozen(kw_only=True)
class StandardDistribution(Distribution):
    """S/D for I-girders and joined units, the formula for spread boxes, and the lever rule outside.

    It has no correction for skew. An axle at a support goes by the lever rule.
    """

    id = "standard"

    wheels: Wheels

    def family(self, girder: Girder) -> Family:
        return self.wheels

    def _at_support(self, girder: Girder, alone: bool) -> float:
        """Joined units share a wheel through their keys, there as elsewhere."""
        if girder.joined:
            return 0.0
        loaded = range(1, 2 if alone else self.lanes.count(cut_of(girder).roadway, girder) + 1)
        rule = (
            self.lanes.exterior_lever
            if girder.position == "exterior"
            else self.lanes.interior_lever
        )
        return rule(girder, loaded)

    def provide(self) -> Iterator[Quantity]:
        yield from super().provide()
        yield from map(self._of_support, (False, True))

    def _of_support(self, alone: bool) -> Quantity:
        name = f"distribution.shear_at_support{'_single' * alone}"
        said = f"Lanes per girder for an axle at a support{', from one truck' * alone}."
        return Quantity(name, Ratio, said, at_worse_end(name, lambda g: self._at_support(g, alone)))
