"""What every method for the concrete's modulus shares."""

from typing import Annotated, Any

import attrs

from girdercheck.plugin import Girder, Method, NotChecked, at_least, need, quantity
from girdercheck.units import Stress, UnitWeight, Within


@attrs.frozen
class Moduli(Method):
    """Moduli as the design states them, or by a subclass's formula."""

    slot = "modulus"

    strand_modulus: Annotated[Stress, Within("170 GPa", "215 GPa")]

    def formula(self, strength: float, unit_weight: float) -> Any:
        raise NotImplementedError

    def _modulus(self, girder: Girder, stated: float | None, strength: float, weight: float) -> Any:
        if stated is None:
            return self.formula(strength, weight)
        girder.note("Stated in the design.")
        return stated

    @quantity("concrete.modulus", Stress)
    def final(self, girder: Girder) -> Any:
        """Modulus of the girder's concrete in service."""
        return self._modulus(
            girder, girder.stated.ec, girder.fc, girder["concrete.plain_unit_weight"]
        )

    @quantity("concrete.modulus_transfer", Stress)
    def transfer(self, girder: Girder) -> Any:
        """Modulus of the girder's concrete at transfer."""
        return self._modulus(
            girder, girder.stated.eci, girder.fci, girder["concrete.plain_unit_weight"]
        )

    @quantity("deck.modulus", Stress)
    def deck(self, girder: Girder) -> Any:
        """Modulus of the deck's concrete."""
        deck = need(girder.bridge.deck, "deck")
        return self._modulus(girder, deck.ec, deck.fc, girder.bridge.design.deck_unit_weight)

    @quantity("strands.modulus", Stress)
    def strand(self, girder: Girder) -> Any:
        """Modulus of the strand."""
        return girder.stated.strands.ep or self.strand_modulus


@attrs.frozen
class ModuliByWeight(Moduli):
    """A formula that holds for a range of unit weights."""

    min_unit_weight: UnitWeight
    max_unit_weight: UnitWeight

    def in_range(self, unit_weight: float) -> float:
        """The unit weight to use. Above the range its top serves, which understates the modulus."""
        if at_least(unit_weight, self.min_unit_weight).breached:
            raise NotChecked("The concrete is too light for the modulus formula; state ec and eci.")
        return min(unit_weight, self.max_unit_weight)
