"""The length to which a girder is cast."""

from typing import Annotated, Any

import attrs

from girdercheck.maths import sqrt
from girdercheck.plugin import Girder, Method, equation, need, quantity
from girdercheck.units import Length, Ratio, Within


@equation("L_fab", "Geometry")
def casting_length(L_girder: Length, grade: Ratio, allowance: Ratio) -> Length:
    """Length along the grade, with the allowance for shortening."""
    return L_girder * sqrt(1 + grade**2) * (1 + allowance)


@attrs.frozen
class Fabrication(Method):
    """The girder's length along the grade, and a share more for its shortening."""

    slot = "fabrication"
    id = "along-grade"

    allowance: Annotated[Ratio, Within(0, 0.01)]

    @quantity("girder.fabrication_length", Length)
    def length(self, girder: Girder) -> Any:
        """Overall length to which the girder is cast."""
        grade = need(girder.bridge.layout.grade, "bridge.grade")
        return casting_length(girder.length, grade, self.allowance)
