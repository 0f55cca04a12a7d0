"""The rectangular stress block."""

from typing import Annotated, Any

import attrs

from girdercheck.maths import clamp
from girdercheck.plugin import Girder, equation
from girdercheck.units import Ratio, Stress, Within

CONCRETE_STRAIN = 0.003


def acting_deck(girder: Girder) -> Any:
    """The deck, if it is part of the section. A rating may take the girder without it."""
    return girder.bridge.deck if girder["composite.depth"] > girder.section.depth else None


@equation("beta_1", "LRFD 5.6.2.2")
def depth_factor(fc: Stress, f_0: Stress, f_step: Stress) -> Ratio:
    """Depth of the block over that of the neutral axis."""
    return clamp(0.85 - 0.05 * (fc - f_0) / f_step, 0.65, 0.85)


@equation("alpha_1", "LRFD 5.6.2.2")
def stress_factor(fc: Stress, f_0: Stress, f_step: Stress) -> Ratio:
    """Stress in the block over the concrete's strength."""
    return clamp(0.85 - 0.02 * (fc - f_0) / f_step, 0.75, 0.85)


@attrs.frozen
class StressBlock:
    """The strengths at which the block's factors start to fall, and the step that they fall by."""

    beta_from: Stress
    step: Annotated[Stress, Within("1 MPa", "100 MPa")]
    alpha_from: Stress | None = None

    def factors(self, strength: Any) -> tuple[float, float]:
        """Alpha 1 and beta 1."""
        start = self.alpha_from
        alpha = 0.85 if start is None else stress_factor(strength, start, self.step)
        return alpha, depth_factor(strength, self.beta_from, self.step)
