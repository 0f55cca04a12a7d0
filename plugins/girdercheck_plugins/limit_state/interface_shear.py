"""Shear between the girder and its deck."""

from typing import Any, Literal

import attrs
import numpy as np

from girdercheck.maths import minimum
from girdercheck.plugin import (
    Array,
    Girder,
    Outcome,
    at_least,
    at_most,
    equation,
    need,
    not_applicable,
    profile,
    worst,
)
from girdercheck.units import Area, Factor, Force, Length, Ratio, Share, Stress
from girdercheck_plugins.limit_state._shear_rules import EndRule, design_region
from girdercheck_plugins.methods.materials.lightweight_factor import is_lightweight
from girdercheck_plugins.methods.shear._base import held

CLAUSE = "LRFD 5.7.4"


@equation("v_ui", CLAUSE)
def demand(V_u: Force, b_vi: Length, d: Length) -> Stress:
    """Factored shear stress on the interface."""
    return V_u / (b_vi * d)


@equation("f_clamp", CLAUSE)
def clamping(A_vf: Area, f_y: Stress, b_vi: Length, s: Length) -> Stress:
    """Clamping stress from the steel that crosses the interface."""
    return A_vf * f_y / (b_vi * s)


@equation("v_ri", CLAUSE)
def resistance(
    phi: Ratio, c: Stress, mu: Ratio, f_clamp: Stress, K_1: Ratio, fc: Stress, K_2: Stress
) -> Stress:
    """Factored resistance of the interface."""
    return phi * minimum(c + mu * f_clamp, K_1 * fc, K_2)


@equation("V_ri", CLAUSE)
def allowed_shear(v_allowed: Stress, b_vi: Length, d: Length) -> Force:
    """Factored shear at which the interface reaches the stress that it may take."""
    return v_allowed * b_vi * d


@attrs.frozen
class Surface:
    """The resistance of one kind of surface, and the stress below which it needs no least steel."""

    cohesion: Stress
    friction: Factor
    strength_share: Share
    max_stress: Stress
    max_stress_lightweight: Stress
    waived_below: Stress


@attrs.frozen(eq=False)
class Joint:
    """One girder's interface, whatever its load."""

    surface: Surface
    phi: float
    width: float
    depth: Array
    crossing: Any
    clamp: Array
    strength: Array
    waived_below: Any


@attrs.frozen
class InterfaceShear(EndRule):
    """Ask for enough resistance between girder and deck, with the least steel at a close spacing.

    The deck's weight is not counted as clamping. The least steel need not be more than resists
    ``relief`` times the demand. With ``waiver_needs_stirrups``, they must reach into the deck.
    The lever ``dv`` reaches no higher than the middle of the deck, and ``phi`` is no more than the
    girder's for shear.
    """

    id = "interface-shear"
    title = "Interface shear"
    upper_limits = ("phi", "cohesion", "friction", "strength_share", "waived_below")
    lower_limits = ("relief",)

    phi: Share
    lever: Literal["dv", "de"]
    roughened: Surface
    smooth: Surface
    max_yield: Stress
    min_clamping: Stress
    waiver_needs_stirrups: bool
    max_spacing: Length
    within_depth: bool
    relief: Factor | None = None

    def judge(self, girder: Girder) -> Outcome:
        if girder.bridge.deck is None:
            return not_applicable("There is no cast deck.")
        return super().judge(girder)

    def _joint(self, girder: Girder, spaced: bool = False) -> Joint:
        """With ``spaced``, steel that is too far apart does not count."""
        deck = need(girder.bridge.deck, "deck")
        stirrups = need(girder.stated.stirrups, f"{girder.key}.stirrups")
        surface: Surface = getattr(self, need(deck.interface, "deck.interface"))
        crossing: Any = need(stirrups.into_deck, f"{girder.key}.stirrups.into_deck")
        if spaced:
            crossing &= girder["shear.widest_spacing"] <= self._widest(girder) * (1 + 1e-9)
        width, depth = girder["section.top_width"], held(girder, "shear.steel_depth")
        if self.lever == "dv":
            depth = np.minimum(held(girder, "shear.depth"), depth - deck.structural_thickness / 2)
        area, spacing = girder["shear.stirrup_area"] * crossing, girder["shear.stirrup_spacing"]
        clamp = clamping(area, min(stirrups.fy, self.max_yield), width, spacing)
        light = is_lightweight(girder) or girder["deck.lambda"] < 1
        phi = min(self.phi, girder["shear.phi"])
        strength = resistance(
            phi,
            surface.cohesion,
            surface.friction,
            clamp,
            surface.strength_share,
            min(girder.fc, deck.fc),
            surface.max_stress_lightweight if light else surface.max_stress,
        )
        waived = surface.waived_below * (crossing | (not self.waiver_needs_stirrups))
        return Joint(surface, phi, width, depth, crossing, clamp, strength, waived)

    def _widest(self, girder: Girder) -> float:
        return min(self.max_spacing, girder.section.depth if self.within_depth else np.inf)

    def judge_case(self, girder: Girder) -> Outcome:
        joint, region = self._joint(girder), design_region(girder)
        stress = demand(girder["shear.demand"], joint.width, joint.depth)
        least = np.full_like(stress, self.min_clamping)
        if self.relief:
            uncovered = self.relief * stress / joint.phi - joint.surface.cohesion
            least = (uncovered / joint.surface.friction).clip(0, self.min_clamping)
        least = np.where(stress < joint.waived_below, 0, least)
        mend = "Carry more steel into the deck, or roughen the girder's top."
        spacing, widest = girder["shear.widest_spacing"], self._widest(girder)
        details = (
            at_least(joint.clamp, least, Stress, "The steel's clamping stress", mend, region),
            at_most(spacing, widest, Length, "The steel's spacing", mend, region & joint.crossing),
        )
        return worst(
            at_most(stress, joint.strength, Stress, "The interface stress", mend, region),
            *(detail for detail in details if detail.breached),
        )

    @profile("interface.allowed_shear", Force)
    def allowed(self, girder: Girder) -> Any:
        """Factored shear up to which the interface has enough resistance and steel."""
        joint = self._joint(girder, spaced=True)
        unaided = joint.phi * (joint.surface.cohesion + joint.surface.friction * joint.clamp)
        sparse = np.maximum(unaided / self.relief if self.relief else 0, joint.waived_below)
        enough = joint.clamp >= self.min_clamping * (1 - 1e-9)
        stress = np.where(enough, joint.strength, np.minimum(joint.strength, sparse))
        return allowed_shear(stress, joint.width, joint.depth)
