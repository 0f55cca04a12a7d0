"""Tension at the girder's top in service, where there is no negative moment."""

from typing import Any

import attrs
import numpy as np

from girdercheck.plugin import Array, Girder, Outcome, Rule, at_most, hookimpl
from girdercheck.units import RootStress, Stress
from girdercheck_plugins.limit_state._stress_limits import allowed_tension, strength_for_tension
from girdercheck_plugins.methods.continuity._deck_bars import least_moment


@attrs.frozen
class TopTension(Rule):
    """Limit tension at the top after losses to a multiple of the root of f'c, with any cap.

    Stations that can take negative moment are left to the rules on piers. Over a cantilever the
    bare girder is still judged, under the wet deck.
    """

    id = "top-tension"
    title = "Top tension in service"
    strength = "fc"
    upper_limits = ("coefficient",)

    coefficient: RootStress
    max_stress: Stress | None = None

    @hookimpl
    def check_limit_state(self, girder: Girder) -> Outcome:
        limit = allowed_tension(girder, self.coefficient, girder.fc, self.max_stress)
        (tension, region), mend = _tension(girder), "Harp or debond more strands."
        return at_most(tension, limit, Stress, "Tension at the top", mend, region)

    def least_strength(self, girder: Girder) -> float:
        tension, region = _tension(girder)
        most = (tension if region is None else tension[region]).max(initial=0)
        return float(strength_for_tension(girder, most, self.coefficient, self.max_stress))


def _tension(girder: Girder) -> tuple[Array, Any]:
    """The tension, and the stations at which it is judged, if not all."""
    tension = -girder.array("stress.service_top_min")
    if not girder.takes_negative_moment:
        return tension, None
    positive = least_moment(girder) >= 0
    if (bare := ~positive & (girder["moment.bare"] < -1)).any():
        tension = np.where(bare, -girder["stress.placement_top"], tension)
    return tension, positive | bare
