"""Elastic losses of the permanent and the temporary strands, each at its own level."""

import numpy as np

from girdercheck.plugin import Girder, equation
from girdercheck.units import Area, Force, Inertia, Length, Moment, Stress
from girdercheck_plugins.methods.stresses._temporary import temporary_area, temporary_height


@equation("loss_ES", "LRFD 5.9.3.2.3a")
def group_shortening(
    E_p: Stress, E_ci: Stress, P: Force, A: Area, M_p: Moment, M_g: Moment, e: Length, I: Inertia
) -> Stress:
    """Elastic shortening of one group. P and M_p are both groups' force and moment after it."""
    return E_p / E_ci * (P / A + (M_p - M_g) * e / I)


@equation("loss_cut", "Statics")
def cutting_loss(
    E_p: Stress, E_c: Stress, P_t: Force, A: Area, e_t: Length, e: Length, I: Inertia
) -> Stress:
    """Loss in the permanent strands as the temporary ones are cut. It may be negative."""
    return -E_p / E_c * P_t * (1 / A + e_t * e / I)


def _eccentricities(girder: Girder) -> tuple[float, float]:
    return girder.mid("prestress.eccentricity"), girder.section.centroid - temporary_height(girder)


def shortening_of(girder: Girder, temporary: bool) -> float:
    """One group's loss at transfer, at midspan, with the forces after it found in closed form."""
    area, inertia = girder["section.area"], girder["section.inertia"]
    moduli = girder["strands.modulus"], girder["concrete.modulus_transfer"]
    steel = np.array([girder.mid("prestress.area"), temporary_area(girder)])
    levels, weight = np.array(_eccentricities(girder)), girder.mid("moment.transfer")
    ratio = moduli[0] / moduli[1]
    coupling = ratio * (1 / area + np.outer(levels, levels) / inertia) * steel
    free = girder["prestress.stress_initial"] + ratio * weight * levels / inertia
    forces = steel * np.linalg.solve(np.eye(2) + coupling, free)
    level = float(levels[int(temporary)])
    force, moment = float(forces.sum()), float(forces @ levels)
    return float(group_shortening(*moduli, force, area, moment, weight, level, inertia))


def loss_on_cutting(girder: Girder) -> float:
    """With the temporary strands' force as it was just after transfer, which overstates it."""
    force, (own, theirs) = (
        temporary_area(girder) * girder.number("temporary.stress"),
        _eccentricities(girder),
    )
    moduli = girder.number("strands.modulus"), girder.number("concrete.modulus")
    return cutting_loss(*moduli, force, girder.section.area, theirs, own, girder.section.inertia)
