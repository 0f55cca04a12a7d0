"""The bars across the bottom flange that keep it from splitting over a bearing."""

import math

import attrs
import numpy as np

from girdercheck.maths import maximum, minimum
from girdercheck.plugin import (
    End,
    Girder,
    NotChecked,
    Outcome,
    at_most,
    equation,
    need,
    not_applicable,
    passed,
    worst,
)
from girdercheck.units import Area, Force, Length, Ratio, Share, Stress
from girdercheck_plugins.limit_state._shear_rules import ShearRule
from girdercheck_plugins.methods.geometry._web_shape import bottom_flange_depth

CLAUSE = "LRFD 5.9.4.4.3"


@equation("c_b", CLAUSE)
def reaction_offset(b_b: Length, n_f: Ratio, N_w: Ratio) -> Length:
    """Distance from the centerline to the part of the reaction under one side's strands."""
    return b_b / 2 * (1 - n_f / N_w)


@equation("T", CLAUSE)
def tie_force(
    n_f: Ratio,
    N_w: Ratio,
    x_p: Length,
    h_b: Length,
    y_p: Length,
    c_b: Length,
    V_u: Force,
    phi: Ratio,
) -> Force:
    """Tension across the flange."""
    return n_f / N_w * maximum(x_p / (h_b - y_p) + (x_p - c_b) / y_p, 0) * V_u / phi


@equation("T_r", CLAUSE)
def tie_strength(A_b: Area, l_zone: Length, l_bars: Length, s: Length, f_y: Stress) -> Force:
    """Yield force of one leg of each confinement bar in the zone."""
    return A_b * minimum(l_zone, l_bars) / s * f_y


@attrs.frozen
class BottomFlangeTie(ShearRule):
    """Ask for confinement bars that tie a single web's bottom flange together at each free end.

    They count from the girder end to a share of the depth past the bearing, at the stirrups' fy.
    Under a cantilever they count for that far on each side of the bearing.
    """

    id = "bottom-flange-tie"
    title = "Tie across the bottom flange"
    upper_limits = ("phi", "zone")

    phi: Share
    zone: Share

    def judge(self, girder: Girder) -> Outcome:
        section, key = girder.section, girder.key
        free = [end for end in girder.ends if not end.continuous]
        if not free:
            return not_applicable("Both ends are continuous.")
        if section.shape in ("box", "multi-stem"):
            return not_applicable("It is for girders with one web.")
        outline = need(section.outline, f"{key}.section.half_outline")
        if not (flange := bottom_flange_depth(section)):
            return not_applicable("There is no bottom flange.")
        width = min(need(girder.stated.bearing_width, f"{key}.bearing_width"), outline.bottom_width)
        girder["strands.bonded_lengths"]  # This stops a post-tensioned girder.
        return worst(*(self._at(girder, end, flange, width) for end in free))

    def _at(self, girder: Girder, end: End, flange: float, width: float) -> Outcome:
        stated, strands, key = girder.stated, girder.strands.at_end(end.side), girder.key
        counted = ~strands.harped & (strands.sleeve <= end.distance)
        outboard = counted & (strands.height <= flange)
        outboard &= abs(strands.offset) > girder["section.web_width"] / 2 + 1e-6
        sides = [side for sign in (1, -1) if (side := outboard & (sign * strands.offset > 0)).any()]
        if not sides:
            return passed("No bonded strand lies in the flange beyond the web.")
        bars = need(stated.confinement, f"{key}.confinement")
        reach = stated.bearing_length / 2 + self.zone * girder.section.depth
        skipped = max(end.distance - reach, 0.0) if end.cantilever else 0.0
        area, fy = math.pi * bars.diameter**2 / 4, girder["shear.stirrup_yield"]
        zone, length = end.distance + reach - skipped, max(bars.length - skipped, 0.0)
        strength = tie_strength(area, zone, length, bars.spacing, fy)
        bearing, shear = girder.bearings[end.side], girder["shear.strength"]
        if end.cantilever:  # The bearing takes the shear from both sides.
            shear = shear + shear[bearing + (-1, 1)[end.side]]
        stations = np.arange(len(girder.x)) == bearing
        mend = "Use larger or closer confinement bars, or a wider bearing."
        outcomes = []
        for side in sides:
            counts = int(side.sum()), int(counted.sum())
            x_p, y_p = abs(strands.offset[side].mean()), strands.height[side].mean()
            if y_p > flange - strands.diameter / 2:
                raise NotChecked("The flange's strands are too high for the tie's formula.")
            c_b = reaction_offset(width, *counts)
            force = tie_force(*counts, x_p, flange, y_p, c_b, shear, self.phi)
            outcomes.append(at_most(force, strength, Force, "The tie force", mend, stations))
        return worst(*outcomes)
