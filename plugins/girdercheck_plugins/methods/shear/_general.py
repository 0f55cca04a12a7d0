"""What both forms of LRFD's general procedure for shear share."""

from typing import Any

import attrs
import numpy as np

from girdercheck.maths import clamp, sqrt
from girdercheck.plugin import Girder, equation, profile
from girdercheck.units import Area, Force, Inches, Length, Ratio, RootStress, Share, Stress
from girdercheck_plugins.methods.shear._base import Shear


@equation("V_c", "LRFD 5.7.3.3")
def concrete_shear(
    k: RootStress, beta: Ratio, lam: Ratio, fc: Stress, b_v: Length, d_v: Length
) -> Force:
    """Shear that the concrete resists."""
    return k * beta * lam * sqrt(fc) * b_v * d_v


@equation("s_xe", "LRFD 5.7.3.4.2")
def crack_spacing(d_v: Inches, a_g: Inches) -> Inches:
    """Crack spacing parameter."""
    return clamp(1.38 * d_v / (a_g + 0.63), 12, 80)


@equation("EA", "LRFD 5.7.3.4.2")
def chord_stiffness(E_s: Stress, A_s: Area, E_p: Stress, A_ps: Area) -> Force:
    """Axial stiffness of the steel on the tension side."""
    return E_s * A_s + E_p * A_ps


@attrs.frozen
class GeneralShear(Shear):
    """Beta and theta from the longitudinal strain. ``locked_in`` is fpo as a share of fpu."""

    concrete: RootStress
    locked_in: Share
    bar_modulus: Stress

    def stiffness(self, girder: Girder) -> Any:
        """The stiffness of the steel in tension, kept from zero."""
        chord, modulus = girder["shear.chord"], girder["strands.modulus"]
        return np.maximum(
            chord_stiffness(self.bar_modulus, chord.bar_area, modulus, chord.strand_area), 1
        )

    def concrete_stiffness(self, girder: Girder) -> Any:
        """Stiffness of the concrete on the tension side; of it all if its shape is unknown."""
        outline, half = girder.section.outline, girder["composite.depth"] / 2
        area = outline.area_below(half) if outline else girder["section.area"]
        return girder["concrete.modulus"] * area

    def too_few_stirrups(self, girder: Girder) -> Any:
        """Where there are fewer than the least stirrups."""
        return girder["shear.stirrup_area"] < girder["shear.least_stirrup_area"] * (1 - 1e-9)

    def crack_spacing(self, girder: Girder) -> Any:
        """sxe. An aggregate size that is not stated counts as zero, which is the worst."""
        if girder.stated.aggregate_size is None:
            girder.note(f"{girder.key}.aggregate_size is not stated, and is taken as zero.")
        return crack_spacing(girder["shear.depth"], girder.stated.aggregate_size or 0.0)

    @profile("shear.concrete", Force)
    def concrete_shear(self, girder: Girder) -> Any:
        """Shear that the concrete resists, Vc."""
        return concrete_shear(
            self.concrete,
            girder["shear.beta"],
            girder["concrete.lambda"],
            girder.fc,
            girder["section.web_width"],
            girder["shear.depth"],
        )
