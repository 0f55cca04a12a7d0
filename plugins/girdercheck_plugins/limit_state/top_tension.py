"""Tension at the girder's top in service, where there is no negative moment."""

from typing import Any

import attrs

from girdercheck.plugin import Girder, Outcome, Rule, at_most, hookimpl
from girdercheck.units import RootStress, Stress
from girdercheck_plugins.limit_state._stress_limits import allowed_tension, strength_for_tension
from girdercheck_plugins.methods.continuity._deck_bars import least_moment


@attrs.frozen
class TopTension(Rule):
    """Limit tension at the top after losses to a multiple of the root of f'c, with any cap.

    Stations that can take negative moment are left to the rules on piers.
    """

    id = "top-tension"
    title = "Top tension in service"
    strength = "fc"

    coefficient: RootStress
    max_stress: Stress | None = None

    @hookimpl
    def check_limit_state(self, girder: Girder) -> Outcome:
        limit = allowed_tension(girder, self.coefficient, girder.fc, self.max_stress)
        tension, mend = -girder["stress.service_top_min"], "Harp or debond more strands."
        region = least_moment(girder) >= 0 if girder.bridge.continuous else None
        return at_most(tension, limit, Stress, "Tension at the top", mend, region)

    def least_strength(self, girder: Girder) -> Any:
        tension = -girder["stress.service_top_min"]
        if girder.bridge.continuous:
            tension = tension[least_moment(girder) >= 0]
        most = tension.max(initial=0)
        return float(strength_for_tension(girder, most, self.coefficient, self.max_stress))
