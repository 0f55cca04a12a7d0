"""Deflection under live load."""

from typing import Any

import attrs
import numpy as np

from girdercheck.maths import maximum
from girdercheck.plugin import Girder, Method, Ruleset, equation, quantity, working
from girdercheck.units import Force, Inertia, Length, LineLoad, Ratio, Share, Stress
from girdercheck_plugins.methods.loads.live_load import require_vehicles

STEPS = 1000


@equation("Delta_LL", "LRFD 3.6.1.3.2")
def deflection(
    g: Ratio, P_eq: Force, k: Ratio, w: LineLoad, L: Length, E_c: Stress, I_c: Inertia
) -> Length:
    """Midspan deflection. P_eq is the one load at midspan that deflects it as the truck does."""
    return g * maximum(P_eq / 48, k * P_eq / 48 + 5 * w * L / 384) * L**3 / (E_c * I_c)


@equation("Delta_LL", "LRFD 3.6.1.3.2")
def tip_deflection(
    g: Ratio, P_eq: Force, k: Ratio, w: LineLoad, a: Length, L: Length, E_c: Stress, I_c: Inertia
) -> Length:
    """Tip deflection. P_eq is the one load at the tip that deflects it as the truck does."""
    return (
        g
        * maximum(P_eq * (L + a) / 3, k * P_eq * (L + a) / 3 + w * a * (4 * L + 3 * a) / 24)
        * a**2
        / (E_c * I_c)
    )


@attrs.frozen
class LiveDeflection(Method):
    """The worse of a truck alone and a share of it with its lane load, on a simple span."""

    slot = "live_deflection"
    id = "lrfd"
    lower_limits = ("impact", "share_with_lane")

    vehicle: str
    impact: Share
    share_with_lane: Share

    def validate_in(self, ruleset: Ruleset) -> None:
        require_vehicles(ruleset, [self.vehicle], "vehicle")

    @quantity("deflection.live", Length)
    def midspan(self, girder: Girder) -> Any:
        """Midspan deflection under live load, with all girders deflecting equally."""
        if girder.continuous:
            girder.note("As a simple span, which overstates it.")
        train, span = girder.bridge.vehicle(self.vehicle).train(self.impact), girder.span.length
        fronts = np.linspace(span / 2 - train.places[-1], span / 2, STEPS)[:, None]
        near = np.maximum(0.5 - abs((fronts + train.places) / span - 0.5), 0)
        equivalent = ((3 * near - 4 * near**3) @ np.array(train.axles)).max()
        return deflection(
            girder["distribution.deflection"],
            equivalent,
            self.share_with_lane,
            train.lane,
            span,
            girder["concrete.modulus"],
            girder["composite.inertia"],
        )

    @working("deflection.live_tips")
    def tips(self, girder: Girder) -> dict[int, float]:
        """By side, each cantilever's downward deflection under live load on it alone."""
        return {
            end.side: self._tip(girder, end.cantilever) for end in girder.ends if end.cantilever
        }

    def _tip(self, girder: Girder, arm: float) -> float:
        train, span = girder.bridge.vehicle(self.vehicle).train(self.impact), girder.span.length
        gaps = train.places - train.places[:, None]
        out = arm - np.concatenate([gaps, -gaps])  # with each axle at the tip, facing each way
        out = out * ((out > 0) & (out <= arm))
        shares = out * (2 * span * arm + 3 * arm * out - out**2) / (2 * arm**2 * (span + arm))
        return tip_deflection(
            girder.number("distribution.deflection"),
            float((shares @ np.array(train.axles)).max()),
            self.share_with_lane,
            train.lane,
            arm,
            span,
            girder.number("concrete.modulus"),
            girder.number("composite.inertia"),
        )
