"""The general procedure for shear in closed form, as LRFD has given it since 2008."""

from typing import Any, Literal

import attrs
import numpy as np

from girdercheck.maths import clamp, maximum
from girdercheck.plugin import Girder, equation, profile
from girdercheck.units import Angle, Area, Force, Inches, Length, Moment, Ratio, Stress
from girdercheck_plugins.methods.shear._general import GeneralShear

CLAUSE = "LRFD 5.7.3.4.2"


@equation("T_net", CLAUSE)
def chord_force(
    M_u: Moment, d_v: Length, V_u: Force, V_p: Force, A_ps: Area, f_po: Stress
) -> Force:
    """Force on the tension side, less that locked into the strands."""
    return maximum(M_u / d_v, abs(V_u - V_p)) + abs(V_u - V_p) - A_ps * f_po


@equation("epsilon_s", CLAUSE)
def strain(T_net: Force, EA: Force, epsilon_min: Ratio) -> Ratio:
    """Longitudinal strain at the tension steel."""
    return clamp(T_net / EA, epsilon_min, 0.006)


@equation("beta", CLAUSE)
def beta(epsilon_s: Ratio) -> Ratio:
    """Factor for the tension that cracked concrete carries."""
    return 4.8 / (1 + 750 * epsilon_s)


@equation("beta", CLAUSE)
def beta_without_stirrups(epsilon_s: Ratio, s_xe: Inches) -> Ratio:
    """Beta with fewer than the least stirrups."""
    return 4.8 / (1 + 750 * epsilon_s) * 51 / (39 + s_xe)


@equation("theta", CLAUSE)
def theta(epsilon_s: Ratio) -> Angle:
    """Angle of the diagonal compression."""
    return 29 + 3500 * epsilon_s


@attrs.frozen
class ClosedFormShear(GeneralShear):
    """Beta and theta by formula. A negative strain is zero, or is found again with the concrete."""

    id = "closed-form"
    stacks = True

    negative_strain: Literal["zero", "with-concrete"]

    @profile("shear.strain", Ratio)
    def strain(self, girder: Girder) -> Any:
        """Longitudinal strain at the tension steel."""
        force = chord_force(
            girder["shear.moment"],
            girder["shear.depth"],
            girder["shear.strength"],
            girder["shear.prestress_relief"],
            girder["shear.chord"].transferred,
            self.locked_in * girder.strands.fpu,
        )
        if self.negative_strain == "zero":
            return strain(force, self.stiffness(girder), 0.0)
        stiffness = self.stiffness(girder) + (force < 0) * self.concrete_stiffness(girder)
        return strain(force, stiffness, -0.0004)

    @profile("shear.beta", Ratio)
    def beta(self, girder: Girder) -> Any:
        """Factor for the tension that cracked concrete carries."""
        value, sparse = beta(girder["shear.strain"]), self.too_few_stirrups(girder)
        if sparse.any() and (share := girder["shear.size_waived_from"]) is not None:
            compressed = girder["shear.precompression"] >= share * girder.fc * (1 - 1e-9)
            sparse = sparse & ~(compressed & ~girder["shear.hogging"])
        if not sparse.any():
            return value
        reduced = beta_without_stirrups(girder["shear.strain"], self.crack_spacing(girder))
        return np.where(sparse, reduced, value)

    @profile("shear.theta", Angle)
    def theta(self, girder: Girder) -> Any:
        """Angle of the diagonal compression."""
        return theta(girder["shear.strain"])
