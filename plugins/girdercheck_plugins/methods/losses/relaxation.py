"""Relaxation of the strand in the bed, between jacking and transfer."""

from typing import Annotated, Any

import attrs

from girdercheck.maths import log10, maximum
from girdercheck.plugin import Girder, Method, equation, quantity
from girdercheck.units import Ratio, Stress, Time, Within


@equation("loss_R0", "LRFD 5.9.5.4 (to 2004)")
def early_relaxation(t: Time, K: Ratio, f_pj: Stress, f_py: Stress) -> Stress:
    """Loss from relaxation before transfer."""
    return log10(maximum(24 * t, 1)) / K * maximum(f_pj / f_py - 0.55, 0) * f_pj


@attrs.frozen
class EarlyRelaxation(Method):
    """The design's ``initial_stress`` is the jacking stress, which relaxes until transfer.

    The two parameters are the divisor K for each type of strand.
    """

    slot = "relaxation"
    id = "before-transfer"

    low_relaxation: Annotated[Ratio, Within(1, 100)]
    stress_relieved: Annotated[Ratio, Within(1, 100)]

    @quantity("loss.before_transfer", Stress)
    def loss(self, girder: Girder) -> Any:
        """Loss from relaxation between jacking and transfer."""
        strands = girder.strands
        divisor = self.low_relaxation if strands.low_relaxation else self.stress_relieved
        return early_relaxation(
            girder["age.transfer"], divisor, strands.initial_stress, strands.fpy
        )
