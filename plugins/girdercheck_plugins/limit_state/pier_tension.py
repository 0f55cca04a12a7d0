"""Tension at the girder's top near the piers."""

import attrs

from girdercheck.plugin import Girder, Outcome, at_most
from girdercheck.units import RootStress, Stress
from girdercheck_plugins.limit_state._pier_rules import PierRule
from girdercheck_plugins.limit_state._stress_limits import allowed_tension


@attrs.frozen
class PierTension(PierRule):
    """Limit Service III tension at the top of a continuous girder to a multiple of root f'c."""

    id = "pier-tension"
    title = "Top tension near the piers"
    upper_limits = ("coefficient",)
    at_cantilevers = True
    by_restraint = False

    coefficient: RootStress
    max_stress: Stress | None = None

    def judge(self, girder: Girder) -> Outcome:
        limit = allowed_tension(girder, self.coefficient, girder.fc, self.max_stress)
        mend = "Harp more strands, or design the top there as cracked, reinforced concrete."
        return at_most(-girder["stress.service_top_min"], limit, Stress, "Tension at the top", mend)
