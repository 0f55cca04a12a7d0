"""Stresses under the fatigue truck."""

from typing import Any

import attrs

from girdercheck.plugin import (
    Array,
    Envelope,
    Girder,
    Method,
    Ruleset,
    envelope,
    equation,
    profile,
    working,
)
from girdercheck.units import Factor, Moment, Ratio, Share, Stress
from girdercheck_plugins.methods.loads.live_load import require_vehicles
from girdercheck_plugins.methods.stresses.elastic import compressing, half_permanent


@equation("M_fat", "LRFD 3.6.1.4.1")
def fatigue_moment(gamma: Ratio, g: Ratio, M_truck: Moment) -> Moment:
    """Factored moment on the girder from the fatigue truck, with impact."""
    return gamma * g * M_truck


@attrs.frozen
class Fatigue(Method):
    """One fatigue truck, with half of the stress from prestress and permanent loads."""

    slot = "fatigue"
    id = "lrfd"
    lower_limits = ("impact", "load_factor")

    vehicle: str
    impact: Share
    load_factor: Factor

    def validate_in(self, ruleset: Ruleset) -> None:
        require_vehicles(ruleset, [self.vehicle], "vehicle")

    def _moment(self, girder: Girder, truck: Array) -> Any:
        return fatigue_moment(self.load_factor, girder["distribution.moment_single"], truck)

    def _stress(self, girder: Girder, face: str) -> Any:
        live = compressing(girder, face, "moment.fatigue", "moment.fatigue_min")
        return half_permanent(girder[f"stress.permanent_{face}"], live)

    @working("live.fatigue")
    def truck(self, girder: Girder) -> Envelope:
        """The extreme effects of the fatigue truck."""
        return envelope(girder, [girder.bridge.vehicle(self.vehicle)], self.impact)

    @profile("moment.fatigue", Moment)
    def moment(self, girder: Girder) -> Any:
        """Greatest Fatigue I moment on the girder."""
        return self._moment(girder, girder["live.fatigue"].moment_max)

    @profile("moment.fatigue_min", Moment)
    def moment_min(self, girder: Girder) -> Any:
        """Most negative Fatigue I moment on the girder."""
        return self._moment(girder, girder["live.fatigue"].moment_min)

    @profile("stress.fatigue_top", Stress)
    def top(self, girder: Girder) -> Any:
        """Stress at the top from Fatigue I and half of prestress and permanent loads."""
        return self._stress(girder, "top")

    @profile("stress.fatigue_bottom", Stress)
    def bottom(self, girder: Girder) -> Any:
        """Stress at the bottom from Fatigue I and half of prestress and permanent loads."""
        return self._stress(girder, "bottom")
