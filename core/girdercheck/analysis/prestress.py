"""The strands' force and place along the girder, from the bond and losses that methods give."""

import functools
from typing import Any

import numpy as np

from girdercheck.analysis.girder import Girder
from girdercheck.errors import NotChecked
from girdercheck.framework.equation import equation
from girdercheck.framework.quantity import profile, quantity, working
from girdercheck.mechanics import Array
from girdercheck.units import Area, Force, Length, Percent, Ratio, Stress


@equation("f_p")
def stress_after_loss(f_pi: Stress, loss: Stress) -> Stress:
    """Strand stress after a loss."""
    return f_pi - loss


@equation("P")
def force(A_ps: Area, f_p: Stress) -> Force:
    """Prestress force."""
    return A_ps * f_p


@equation("F")
def uplift(A_p: Area, f_pi: Stress, sum_sines: Ratio) -> Force:
    """Upward force from the harped strands, with the sines of their slopes at both ends."""
    return A_p * f_pi * sum_sines


@equation("e")
def eccentricity(y_b: Length, y_p: Length) -> Length:
    """Eccentricity of the prestress below the girder's centroid."""
    return y_b - y_p


@equation("loss_total")
def total_loss(loss_transfer: Stress, loss_long_term: Stress) -> Stress:
    """Loss at transfer and in the long term."""
    return loss_transfer + loss_long_term


@equation("loss_total")
def loss_from_jacking(loss_R0: Stress, loss_transfer: Stress, loss_long_term: Stress) -> Stress:
    """Loss before transfer, at transfer and in the long term."""
    return loss_R0 + loss_transfer + loss_long_term


def _from_jacking(girder: Girder) -> bool:
    """Whether the stated stress is that at jacking, as a method gives a loss before transfer."""
    return "loss.before_transfer" in girder.bridge.ruleset.quantities


@quantity("strands.count", Ratio)
def count(girder: Girder) -> Any:
    """Number of strands."""
    return girder.strands.count


@quantity("strands.total_area", Area)
def total_area(girder: Girder) -> Any:
    """Area of all the strands."""
    return girder.strands.total_area


@quantity("strands.debonded_share", Percent)
def debonded_share(girder: Girder) -> Any:
    """Share of the strands that are debonded."""
    return girder.strands.debonded_share


@quantity("strands.harped_count", Ratio)
def harped_count(girder: Girder) -> int:
    """Number of harped strands."""
    return int(girder.strands.harped.sum())


@quantity("strands.straight_count", Ratio)
def straight_count(girder: Girder) -> int:
    """Number of permanent strands that are not harped."""
    return int((~girder.strands.harped).sum())


@quantity("strands.bonded_force", Force)
def bonded_force(girder: Girder) -> float:
    """Force before any loss in the strands that are bonded to a girder end, temporary ones too."""
    strands, temporary = girder.strands, girder.stated.strands.temporary
    bonded = (strands.sleeves == 0).sum(axis=1).max() + (temporary.count if temporary else 0)
    return force(float(bonded) * strands.area, strands.initial_stress)


@quantity("strands.hold_down_force", Force)
def hold_down_force(girder: Girder) -> float:
    """Force on all the hold-downs together, before any loss and with no friction."""
    strands = girder.strands
    slopes = [strands.at_end(side).slope for side in (0, 1)]
    return uplift(
        strands.area, strands.initial_stress, float(np.sin(np.arctan(np.abs(slopes))).sum())
    )


@working("strands.heights")
def heights(girder: Girder) -> Any:
    """Each strand's height (a row) at each station (a column)."""
    each = (strands.heights(from_end) for strands, from_end in girder.strand_ends)
    return functools.reduce(lambda start, end: np.where(girder.nearer_end, end, start), each)


@working("strands.bonded_lengths")
def bonded_lengths(girder: Girder) -> Any:
    """Each strand's bonded length (a row) at each station (a column); negative in a sleeve."""
    if girder.stated.prestress == "post-tensioned":
        raise NotChecked("Post-tensioning is not analysed.")
    each = (strands.bonded_lengths(from_end) for strands, from_end in girder.strand_ends)
    lengths = functools.reduce(np.minimum, each)
    return np.minimum(lengths, girder["strands.from_damage"]) if girder.damage else lengths


@working("strands.from_damage")
def from_damage(girder: Girder) -> Array:
    """How far each strand (a row) is from where it is lost, at each station; negative within."""
    distance = np.full((girder.strands.count, len(girder.x)), np.inf)
    for damage in girder.damage:
        lost = girder.strands.among(damage.lost or ())
        distance[lost] = np.minimum(distance[lost], girder.beyond(damage))
    return distance


@quantity("prestress.stress_initial", Stress)
def stress_initial(girder: Girder) -> Any:
    """Strand stress just before transfer."""
    if _from_jacking(girder):
        return stress_after_loss(girder.strands.initial_stress, girder["loss.before_transfer"])
    return girder.strands.initial_stress


@quantity("loss.total", Stress)
def loss_total(girder: Girder) -> Any:
    """Total loss of prestress."""
    later = girder["loss.transfer"], girder["loss.long_term"]
    if _from_jacking(girder):
        return loss_from_jacking(girder["loss.before_transfer"], *later)
    return total_loss(*later)


@quantity("prestress.stress_transfer", Stress)
def stress_transfer(girder: Girder) -> Any:
    """Strand stress just after transfer."""
    return stress_after_loss(girder["prestress.stress_initial"], girder["loss.transfer"])


@quantity("prestress.stress_final", Stress)
def stress_final(girder: Girder) -> Any:
    """Strand stress after all losses."""
    start = girder.strands.initial_stress if _from_jacking(girder) else None
    stress = stress_after_loss(start or girder["prestress.stress_initial"], girder["loss.total"])
    if stress <= 0:
        raise NotChecked("The losses exceed the prestress.")
    return stress


@profile("prestress.area", Area)
def area(girder: Girder) -> Any:
    """Strand area, with each strand counted by the share of its force that has been transferred."""
    return girder["prestress.bond"].sum(axis=0) * girder.strands.area


@profile("prestress.height", Length)
def height(girder: Girder) -> Any:
    """Height of the prestress force above the soffit."""
    return girder.strands.centroid(girder["strands.heights"], girder["prestress.bond"])


@profile("prestress.eccentricity", Length)
def force_eccentricity(girder: Girder) -> Any:
    """Eccentricity of the prestress force below the bare girder's centroid."""
    return eccentricity(girder["section.centroid"], girder["prestress.height"])


@profile("prestress.force_transfer", Force)
def force_transfer(girder: Girder) -> Any:
    """Prestress force just after transfer."""
    return force(girder["prestress.area"], girder["prestress.stress_transfer"])


@profile("prestress.force_final", Force)
def force_final(girder: Girder) -> Any:
    """Prestress force after all losses."""
    return force(girder["prestress.area"], girder["prestress.stress_final"])


@profile("shear.prestress", Force)
def vertical_component(girder: Girder) -> Any:
    """Upward component of the harped strands' force after losses; none at the harp point."""
    rise = sum(
        np.where(from_end < end.harp_point * (1 - 1e-9), end.slope @ girder["prestress.bond"], 0)
        for end, from_end in girder.strand_ends
    )
    return rise * girder.strands.area * girder["prestress.stress_final"]
