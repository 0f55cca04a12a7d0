"""Distribution formulas for I-girders, and for tees that are connected to act as a unit."""

from typing import Any

import attrs

from girdercheck.maths import minimum, power, sqrt, tan
from girdercheck.plugin import Girder, Outcome, at_most, equation, need
from girdercheck.units import Angle, Area, Distance, Inertia, Length, Ratio
from girdercheck_plugins.methods.distribution._family import (
    Range,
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


@equation("K_g", "LRFD 4.6.2.2")
def stiffness(n: Ratio, I: Inertia, A: Area, e_g: Length) -> Inertia:
    """Longitudinal stiffness parameter; n is the girder's modulus over the deck's."""
    return n * (I + A * e_g**2)


@equation("g", "LRFD 4.6.2.2.2b")
def moment_one_lane(S: Length, S_0: Length, L: Length, K_g: Inertia, t_s: Length) -> Ratio:
    """Interior girder, moment, one lane."""
    return 0.06 + power(S / S_0, 0.4) * power(S / L, 0.3) * power(K_g / (L * t_s**3), 0.1)


@equation("g", "LRFD 4.6.2.2.2b")
def moment_several_lanes(S: Length, S_0: Length, L: Length, K_g: Inertia, t_s: Length) -> Ratio:
    """Interior girder, moment, two or more lanes."""
    return 0.075 + power(S / S_0, 0.6) * power(S / L, 0.2) * power(K_g / (L * t_s**3), 0.1)


@equation("g", "LRFD 4.6.2.2.3a")
def shear_one_lane(S: Length, S_0: Length) -> Ratio:
    """Interior girder, shear, one lane."""
    return 0.36 + S / S_0


@equation("g", "LRFD 4.6.2.2.3a")
def shear_several_lanes(S: Length, S_0: Length, S_1: Length) -> Ratio:
    """Interior girder, shear, two or more lanes."""
    return 0.2 + S / S_0 - (S / S_1) ** 2


@equation("r_skew", "LRFD 4.6.2.2.2e")
def moment_skew(S: Length, L: Length, K_g: Inertia, t_s: Length, theta: Angle) -> Ratio:
    """Reduction of moment on a skew of 30 degrees or more."""
    return 1 - 0.25 * power(K_g / (L * t_s**3), 0.25) * sqrt(S / L) * power(
        tan(minimum(theta, 60)), 1.5
    )


@equation("r_skew", "LRFD 4.6.2.2.3c")
def shear_skew(L: Length, K_g: Inertia, t_s: Length, theta: Angle) -> Ratio:
    """Increase of shear at the obtuse corner."""
    return 1 + 0.20 * power(L * t_s**3 / K_g, 0.3) * tan(theta)


@attrs.frozen
class IGirders:
    """The formulas' constants and ranges. With ``raise_offset``, a de below its range is raised."""

    moment_one_lane: Length
    moment_several_lanes: Length
    shear_one_lane: Length
    shear_several_lanes: Length
    shear_several_lanes_squared: Length
    exterior_moment: Length
    exterior_shear: Length
    spacing: Range
    span: Range
    slab: Range
    offset: Range
    raise_offset: bool
    min_stiffness: Inertia
    max_stiffness: Inertia
    max_skew: Angle

    def thickness(self, girder: Girder) -> float:
        """The slab that spreads the load, ts: the cast deck, or a joined girder's own flange.

        A topping too thin for the formulas makes up their least slab together with the flange.
        """
        deck = girder.bridge.deck.structural_thickness if girder.bridge.deck else 0.0
        if not girder.joined or deck >= self.slab.min * (1 - 1e-9):
            return deck
        flange = need(girder.section.flange_thickness, f"{girder.key}.section.flange_thickness")
        return min(deck + flange, max(flange, self.slab.min))

    def girder_stiffness(self, girder: Girder) -> Any:
        """Kg."""
        section = girder.section
        e_g = girder["composite.depth"] - self.thickness(girder) / 2 - section.centroid
        n = 1 / girder["composite.modular_ratio"] if girder.bridge.deck else 1.0
        return stiffness(n, section.inertia, section.area, e_g)

    def _lever_because(self, girder: Girder, effect: Effect) -> str:
        """Why the lever rule replaces the formulas; empty if it does not."""
        cut = cut_of(girder)
        if at_most(max(cut.own_bays), self.spacing.max).breached:
            return "as the spacing is beyond the formulas"
        if girder.line.count == 2 or (girder.line.count == 3 and effect == "shear"):
            return f"as there are {girder.line.count} girders"
        return ""

    def _formula(self, girder: Girder, effect: Effect, several: bool) -> Any:
        spacing = cut_of(girder).spacing
        if effect == "shear" and several:
            constants = self.shear_several_lanes, self.shear_several_lanes_squared
            return shear_several_lanes(spacing, *constants)
        if effect == "shear":
            return shear_one_lane(spacing, self.shear_one_lane)
        formula = moment_several_lanes if several else moment_one_lane
        constant = self.moment_several_lanes if several else self.moment_one_lane
        k_g = girder["distribution.stiffness"]
        return formula(spacing, constant, girder.span.length, k_g, self.thickness(girder))

    def _offset(self, girder: Girder) -> Any:
        offset = girder["distribution.offset"]
        return (
            max(offset, self.offset.min) if self.raise_offset or beside_sidewalk(girder) else offset
        )

    def _of_three(
        self, girder: Girder, lanes: Lanes, factor: float, several: bool, exterior: bool
    ) -> Any:
        if girder.line.count > 3:
            return factor
        why = "or the formula if less, as there are 3 girders"
        return min(factor, lever(girder, lanes, several, why, exterior))

    def interior(self, girder: Girder, lanes: Lanes, effect: Effect, several: bool) -> Any:
        if why := self._lever_because(girder, effect):
            return lever(girder, lanes, several, why)
        return self._of_three(girder, lanes, self._formula(girder, effect, several), several, False)

    def exterior(self, girder: Girder, lanes: Lanes, effect: Effect, several: bool) -> Any:
        why = self._lever_because(girder, effect)
        if why or not several:
            return lever(girder, lanes, several, why or "as the girder is exterior", True)
        e_0, d_0 = (
            (0.77, self.exterior_moment) if effect == "moment" else (0.6, self.exterior_shear)
        )
        factor = from_interior(e_0, self._offset(girder), d_0, self._formula(girder, effect, True))
        return self._of_three(girder, lanes, factor, several, True)

    def skew(self, girder: Girder, effect: Effect) -> Any:
        cut = cut_of(girder)
        angle = skew_angle(girder, effect)
        terms = girder.span.length, girder["distribution.stiffness"], self.thickness(girder), angle
        if effect == "shear":
            return shear_skew(*terms)
        if angle < 30 or girder.line.count < 4 or self._lever_because(girder, effect):
            return 1.0
        if any(check.breached for check in self.ranges(girder, effect)):
            return 1.0
        return moment_skew(cut.spacing, *terms)

    def ranges(self, girder: Girder, effect: Effect) -> list[Outcome]:
        """The lever rule stands in for a spacing above the range, and excuses nothing else."""
        cut = cut_of(girder)
        checks = within(girder.line.count, 3, None, Ratio, "the number of girders")
        if effect == "shear":
            checks += within(girder.line.skew, None, self.max_skew, Angle, "the skew")
        checks += self.span.holds(girder.span.length, Distance, "the span")
        checks += self.slab.holds(self.thickness(girder), Length, "the slab thickness")
        checks += within(min(cut.own_bays), self.spacing.min, None, Length, "the spacing")
        if girder.position == "exterior":
            checks += self.offset.holds(self._offset(girder), Length, "de")
        if effect == "moment":
            k_g = girder["distribution.stiffness"]
            checks += within(k_g, self.min_stiffness, self.max_stiffness, Inertia, "Kg")
        return checks
