"""The concrete density factor."""

from typing import Annotated, Any

import attrs

from girdercheck.maths import clamp, minimum, sqrt
from girdercheck.plugin import Girder, Method, equation, need, quantity
from girdercheck.units import In, Ksi, Ratio, UnitWeight


@equation("lambda", "LRFD 5.4")
def by_weight(w_c: Annotated[UnitWeight, In("kcf")]) -> Ratio:
    """Density factor from the unit weight."""
    return clamp(7.5 * w_c, 0.75, 1)


@equation("lambda", "LRFD 5.4")
def by_splitting(f_ct: Ksi, fc: Ksi) -> Ratio:
    """Density factor from the splitting tensile strength."""
    return minimum(4.7 * f_ct / sqrt(fc), 1)


def is_lightweight(girder: Girder) -> bool:
    """Whether the girder's concrete is, though its splitting strength may raise lambda to 1."""
    density = by_weight.quietly(girder["concrete.plain_unit_weight"])
    return bool(min(density, girder["concrete.lambda"]) < 1)


@attrs.frozen
class DensityFactor(Method):
    """Lambda from the splitting strength where the design states it, or else the unit weight."""

    slot = "lightweight"
    id = "lambda"

    @quantity("concrete.lambda", Ratio)
    def girder(self, girder: Girder) -> Any:
        """Density factor on the root of the girder concrete's strength."""
        factor = by_weight(girder["concrete.plain_unit_weight"])
        if girder.stated.fct is None or factor == 1:
            return factor
        return by_splitting(girder.stated.fct, girder.fc)

    @quantity("deck.lambda", Ratio)
    def deck(self, girder: Girder) -> Any:
        """Density factor of the deck's concrete."""
        need(girder.bridge.deck, "deck")
        return by_weight(girder.bridge.design.deck_unit_weight)
