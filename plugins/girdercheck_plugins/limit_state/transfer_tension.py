"""Tension at transfer."""

from typing import Any

import attrs
import numpy as np

from girdercheck.plugin import Girder, Outcome, Rule, at_most, hookimpl, worst
from girdercheck.units import RootStress, Stress
from girdercheck_plugins.limit_state._bonded_bars import WithBars
from girdercheck_plugins.limit_state._stress_limits import allowed_tension, strength_for_tension


@attrs.frozen
class TransferTension(Rule):
    """Limit tension just after transfer to a multiple of the root of f'ci, with any cap.

    ``with_bars`` is the higher limit that holds where bonded bars carry the tension.
    """

    id = "transfer-tension"
    title = "Tension at transfer"
    strength = "fci"

    coefficient: RootStress
    max_stress: Stress | None = None
    with_bars: WithBars | None = None

    @hookimpl
    def check_limit_state(self, girder: Girder) -> Outcome:
        top, bottom = girder["stress.transfer_top"], girder["stress.transfer_bottom"]
        limit = allowed_tension(girder, self.coefficient, girder.fci, self.max_stress)
        mend, note = "Harp or debond more strands.", ""
        if self.with_bars:
            mend = "Harp or debond more strands, or add top bars that carry the tension."
            if (barred := self.with_bars.enough(girder, top, bottom)).any():
                higher = allowed_tension(girder, self.with_bars.coefficient, girder.fci, None)
                limit = np.where(barred, np.maximum(higher, limit), limit)
                note = "The higher limit holds where the bars carry the tension."
        return worst(
            at_most(-top, limit, Stress, "Tension at the top", mend),
            at_most(-bottom, limit, Stress, "Tension at the bottom", "Add or lower strands."),
        ).noting(note)

    def least_strength(self, girder: Girder) -> Any:
        top, bottom = girder["stress.transfer_top"], girder["stress.transfer_bottom"]
        tension = -np.minimum(top, bottom)
        needed = strength_for_tension(girder, tension, self.coefficient, self.max_stress)
        if self.with_bars and (barred := self.with_bars.enough(girder, top, bottom)).any():
            less = strength_for_tension(girder, tension, self.with_bars.coefficient, None)
            needed = np.where(barred, np.minimum(less, needed), needed)
        return needed.max()
