"""For editions whose rules on lightweight concrete are not built in."""

from typing import Any

import attrs

from girdercheck.plugin import Girder, Method, NotChecked, at_least, need, quantity
from girdercheck.units import Ratio, UnitWeight


@attrs.frozen
class NormalWeightOnly(Method):
    """Lighter concrete than ``min_unit_weight`` leaves the rules that it affects not checked."""

    slot = "lightweight"
    id = "refused"

    min_unit_weight: UnitWeight

    def _factor(self, unit_weight: float) -> float:
        if at_least(unit_weight, self.min_unit_weight).breached:
            raise NotChecked("This ruleset does not cover lightweight concrete.")
        return 1.0

    @quantity("concrete.lambda", Ratio)
    def girder(self, girder: Girder) -> Any:
        """Density factor on the root of the girder concrete's strength."""
        return self._factor(girder["concrete.plain_unit_weight"])

    @quantity("deck.lambda", Ratio)
    def deck(self, girder: Girder) -> Any:
        """Density factor of the deck's concrete."""
        need(girder.bridge.deck, "deck")
        return self._factor(girder.bridge.design.deck_unit_weight)
