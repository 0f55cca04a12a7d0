"""Tension at transfer."""

import attrs
import numpy as np

from girdercheck.plugin import Girder, Outcome, Rule, at_most, hookimpl, worst
from girdercheck.units import RootStress, Stress
from girdercheck_plugins.limit_state._bonded_bars import WithBars
from girdercheck_plugins.limit_state._stress_limits import allowed_tension, strength_for_tension
from girdercheck_plugins.methods.stresses._temporary import CUT


@attrs.frozen
class TransferTension(Rule):
    """Limit tension just after transfer to a multiple of the root of f'ci, with any cap.

    ``with_bars`` is the higher limit that holds where bonded bars carry the tension. Once any
    temporary strands are cut, the same limits hold with f'c.
    """

    id = "transfer-tension"
    title = "Tension at transfer"
    strength = "fci"
    upper_limits = ("coefficient", "share_of_yield", "near_face")
    stand_ins = (("coefficient", "with_bars", None), ("max_stress", "with_bars", None))

    coefficient: RootStress
    max_stress: Stress | None = None
    with_bars: WithBars | None = None

    @hookimpl
    def check_limit_state(self, girder: Girder) -> Outcome:
        outcome = self._judge(girder, "transfer", girder.fci, "")
        if not girder.stated.strands.temporary:
            return outcome
        return worst(outcome, self._judge(girder, "cut", girder.fc, f" {CUT}"))

    def _judge(self, girder: Girder, stage: str, strength: float, when: str) -> Outcome:
        top, bottom = girder[f"stress.{stage}_top"], girder[f"stress.{stage}_bottom"]
        limit = allowed_tension(girder, self.coefficient, strength, self.max_stress)
        mend, note = "Harp or debond more strands.", ""
        if self.with_bars:
            mend = "Harp or debond more strands, or add top bars that carry the tension."
            if (barred := self.with_bars.enough(girder, top, bottom)).any():
                higher = allowed_tension(girder, self.with_bars.coefficient, strength, None)
                limit = np.where(barred, np.maximum(higher, limit), limit)
                note = "The higher limit holds where the bars carry the tension."
        return worst(
            at_most(-top, limit, Stress, f"Tension at the top{when}", mend),
            at_most(
                -bottom, limit, Stress, f"Tension at the bottom{when}", "Add or lower strands."
            ),
        ).noting(note)

    def least_strength(self, girder: Girder) -> float:
        return self._least(girder, "transfer")

    def least_strength_cut(self, girder: Girder) -> float:
        return self._least(girder, "cut")

    def _least(self, girder: Girder, stage: str) -> float:
        top, bottom = girder[f"stress.{stage}_top"], girder[f"stress.{stage}_bottom"]
        tension = -np.minimum(top, bottom)
        needed = strength_for_tension(girder, tension, self.coefficient, self.max_stress)
        if self.with_bars and (barred := self.with_bars.enough(girder, top, bottom)).any():
            less = strength_for_tension(girder, tension, self.with_bars.coefficient, None)
            needed = np.where(barred, np.minimum(less, needed), needed)
        return float(needed.max())
