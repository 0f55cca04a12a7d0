"""Temporary top strands: their force until they are cut, and the girder just afterward."""

from typing import Protocol, runtime_checkable

from girdercheck.plugin import Array, Girder, equation, need
from girdercheck.units import Area, Force, Ratio, Stress

CUT = "once the temporary strands are cut"


@equation("P_temp")
def force(A_t: Area, f_t: Stress, share: Ratio) -> Force:
    """Force in the temporary strands, as far as it has been transferred."""
    return A_t * f_t * share


@runtime_checkable
class JudgesCut(Protocol):
    """A limit at transfer that holds again, with f'c, once the temporary strands are cut."""

    def least_strength_cut(self, girder: Girder) -> float: ...


def temporary_area(girder: Girder) -> float:
    """Their area; zero if there are none."""
    stated = girder.stated.strands.temporary
    return stated.count * girder.strands.area if stated else 0.0


def temporary_height(girder: Girder) -> float:
    """Their height above the soffit."""
    return need(girder.stated.strands.temporary, f"{girder.key}.strands.temporary").height


def temporary_force(girder: Girder) -> Array:
    """Their force just after transfer, at each station."""
    own = "temporary.stress" in girder.bridge.ruleset.quantities
    stress = girder["temporary.stress" if own else "prestress.stress_transfer"]
    share = (girder.from_end / girder["prestress.transfer_length"]).clip(0, 1)
    found: Array = force(temporary_area(girder), stress, share)
    return found
