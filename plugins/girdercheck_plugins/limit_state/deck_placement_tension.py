"""Tension while the bare girder carries the wet deck."""

from typing import Any

import attrs

from girdercheck.plugin import Array, Girder, Outcome, Rule, at_most, hookimpl, worst
from girdercheck.units import RootStress, Stress
from girdercheck_plugins.limit_state._stress_limits import allowed_tension, strength_for_tension
from girdercheck_plugins.methods.loads._construction import while_placing


def _tensions(girder: Girder) -> tuple[Array, Array]:
    return -girder["stress.placement_top"], -girder[while_placing(girder, "bottom")]


@attrs.frozen
class DeckPlacementTension(Rule):
    """Limit tension at either face under prestress and the loads on the bare girder."""

    id = "deck-placement-tension"
    title = "Tension at deck placement"
    strength = "fc"
    upper_limits = ("coefficient",)

    coefficient: RootStress

    @hookimpl
    def check_limit_state(self, girder: Girder) -> Outcome:
        limit = allowed_tension(girder, self.coefficient, girder.fc, None)
        top, bottom = _tensions(girder)
        return worst(
            at_most(top, limit, Stress, "Tension at the top", "Harp or debond more strands."),
            at_most(bottom, limit, Stress, "Tension at the bottom", "Add or lower strands."),
        )

    def least_strength(self, girder: Girder) -> Any:
        tension = max(each.max() for each in _tensions(girder))
        return float(strength_for_tension(girder, tension, self.coefficient, None))
