"""What the rules on concrete stress share."""

from typing import Annotated, Any, ClassVar

import attrs
import numpy as np

from girdercheck.maths import minimum, sqrt
from girdercheck.plugin import Array, Girder, Outcome, Rule, at_most, equation, hookimpl, worst
from girdercheck.units import Ratio, RootStress, Stress, Within


@equation("f_limit", "LRFD 5.9.2.3")
def compression_limit(k: Ratio, fc: Stress) -> Stress:
    """Limit on compression, from the strength at that stage."""
    return k * fc


@equation("f_limit", "LRFD 5.9.2.3")
def tension_limit(k: RootStress, lam: Ratio, fc: Stress) -> Stress:
    """Limit on tension, from the strength at that stage."""
    return k * lam * sqrt(fc)


@equation("f_limit", "LRFD 5.9.2.3")
def capped_tension_limit(k: RootStress, lam: Ratio, fc: Stress, f_max: Stress) -> Stress:
    """Limit on tension, from the strength at that stage, with its cap."""
    return minimum(k * lam * sqrt(fc), f_max)


def allowed_tension(girder: Girder, coefficient: float, strength: float, cap: float | None) -> Any:
    """The limit on tension, with its cap if it has one."""
    if cap is None:
        return tension_limit(coefficient, girder["concrete.lambda"], strength)
    return capped_tension_limit(coefficient, girder["concrete.lambda"], strength, cap)


def strength_for_tension(
    girder: Girder, tension: Any, coefficient: float, cap: float | None
) -> Any:
    """The strength at which each tension is just allowed; infinite if there is none."""
    needed = (tension / max(coefficient * girder["concrete.lambda"], 1e-12)) ** 2
    beyond = tension > (np.inf if cap is None else cap * (1 + 1e-9))
    return np.where(tension <= 1e-9, 0, np.where(beyond, np.inf, needed))


@attrs.frozen
class TensionLimits:
    """Multiples of the root of f'c, with any caps, in moderate and in severe exposure."""

    coefficient: RootStress
    severe_coefficient: RootStress
    max_stress: Stress | None = None
    severe_max_stress: Stress | None = None

    def terms(self, girder: Girder) -> tuple[float, float | None]:
        if girder.bridge.layout.exposure == "moderate":
            return self.coefficient, self.max_stress
        # A ruleset that tightens only the moderate limit must not leave the severe one looser.
        caps = [cap for cap in (self.max_stress, self.severe_max_stress) if cap is not None]
        return min(self.coefficient, self.severe_coefficient), min(caps, default=None)

    def allowed(self, girder: Girder) -> Any:
        coefficient, cap = self.terms(girder)
        return allowed_tension(girder, coefficient, girder.fc, cap)


@attrs.frozen
class Compression(Rule):
    """Limit compression at both faces, along the whole girder, to a share of a strength."""

    faces: ClassVar[tuple[str, str]]
    strength: ClassVar[str] = "fc"
    mend: ClassVar[str] = "Raise f'c or use a larger section."
    upper_limits = ("coefficient",)

    coefficient: Annotated[Ratio, Within(0.05, 1)]

    def stresses(self, girder: Girder) -> list[Array]:
        return [girder[name] for name in self.faces]

    @hookimpl
    def check_limit_state(self, girder: Girder) -> Outcome:
        top, bottom = self.stresses(girder)
        limit = compression_limit(self.coefficient, getattr(girder, self.strength))
        return worst(
            at_most(top, limit, Stress, "Compression at the top", self.mend),
            at_most(bottom, limit, Stress, "Compression at the bottom", self.mend),
        )

    def least_strength(self, girder: Girder) -> Any:
        return max(stress.max() for stress in self.stresses(girder)) / self.coefficient
