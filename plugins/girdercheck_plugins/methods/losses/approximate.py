"""Long-term losses by LRFD's approximate method."""

from typing import Annotated, Any

import attrs

from girdercheck.plugin import Girder, at_least, at_most, equation, quantity
from girdercheck.units import Area, In, Ksi, Percent, Stress
from girdercheck_plugins.methods.losses.refined import RefinedLosses
from girdercheck_plugins.methods.materials.lightweight_factor import is_lightweight


@equation("loss_LT", "LRFD 5.9.3.3")
def approximate(
    f_pi: Ksi, A_ps: Area, A: Area, H: Annotated[Percent, In("%")], fci: Ksi, loss_R: Ksi
) -> Ksi:
    """Loss from shrinkage, creep and relaxation."""
    return (10 * f_pi * A_ps / A + 12) * (1.7 - 0.01 * H) * 5 / (1 + fci) + loss_R


@attrs.frozen
class ApproximateLosses(RefinedLosses):
    """One formula, for normal-weight girders under a composite deck.

    A girder outside its scope takes the refined method, and the result says so.
    """

    id = "approximate"

    low_relaxation_loss: Stress
    stress_relieved_loss: Stress
    min_strength: Stress
    max_strength: Stress

    def _outside(self, girder: Girder) -> str:
        if girder.bridge.deck is None:
            return "there is no composite deck"
        if is_lightweight(girder):
            return "the concrete is lightweight"
        if (
            at_least(girder.fc, self.min_strength).breached
            or at_most(girder.fc, self.max_strength).breached
        ):
            return "f'c is outside the approximate method's range"
        return ""

    def in_use(self, girder: Girder) -> bool:
        return bool(self._outside(girder))

    @quantity("loss.long_term", Stress)
    def approximate(self, girder: Girder) -> Any:
        """Loss from shrinkage, creep and relaxation."""
        if why := self._outside(girder):
            girder.note(f"By the refined method, as {why}.")
            return self.refined(girder)
        return approximate(
            girder["prestress.stress_initial"],
            girder["strands.total_area"],
            girder["section.area"],
            girder.bridge.layout.humidity,
            girder.fci,
            self.low_relaxation_loss
            if girder.strands.low_relaxation
            else self.stress_relieved_loss,
        )
