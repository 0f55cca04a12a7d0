"""Tension while the bare girder carries the wet deck."""

from typing import Any

import attrs

from girdercheck.plugin import Girder, Outcome, Rule, at_most, hookimpl, worst
from girdercheck.units import RootStress, Stress
from girdercheck_plugins.limit_state._stress_limits import allowed_tension, strength_for_tension


@attrs.frozen
class DeckPlacementTension(Rule):
    """Limit tension at either face under prestress and the loads on the bare girder."""

    id = "deck-placement-tension"
    title = "Tension at deck placement"
    strength = "fc"

    coefficient: RootStress

    @hookimpl
    def check_limit_state(self, girder: Girder) -> Outcome:
        limit = allowed_tension(girder, self.coefficient, girder.fc, None)
        top, bottom = -girder["stress.placement_top"], -girder["stress.placement_bottom"]
        return worst(
            at_most(top, limit, Stress, "Tension at the top", "Harp or debond more strands."),
            at_most(bottom, limit, Stress, "Tension at the bottom", "Add or lower strands."),
        )

    def least_strength(self, girder: Girder) -> Any:
        tension = -min(girder[f"stress.placement_{face}"].min() for face in ("top", "bottom"))
        return float(strength_for_tension(girder, tension, self.coefficient, None))
