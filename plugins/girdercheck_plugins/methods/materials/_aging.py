"""What every method for creep and shrinkage shares."""

from collections.abc import Iterator
from typing import Annotated, Any

import attrs

from girdercheck.plugin import Girder, Method, NotChecked, Quantity, need, quantity
from girdercheck.units import Length, Ratio, Time, Within

Age = Annotated[Time, Within("6 h", "100000 d")]


@attrs.frozen
class Concrete:
    """What creep and shrinkage depend on. ``size`` is the volume over the surface."""

    fc: float
    fci: float
    size: float
    humidity: float
    precast: bool


@attrs.frozen
class Ageing(Method):
    """Creep and shrinkage between the ages at transfer, at deck placement and at the end."""

    slot = "creep"

    transfer_age: Age
    deck_age: Age
    final_age: Age

    def creep(self, concrete: Concrete, loaded: float, age: float) -> Any:
        """The creep coefficient at an age, for a load applied at another."""
        raise NotImplementedError

    def shrinkage(self, concrete: Concrete, days: float) -> Any:
        """The shrinkage strain after so many days of drying."""
        raise NotImplementedError

    def _girder(self, girder: Girder) -> Concrete:
        size, humidity = girder["creep.size"], girder.bridge.layout.humidity
        return Concrete(girder.fc, girder.fci, size, humidity, precast=True)

    def _deck(self, girder: Girder) -> Concrete:
        deck, humidity = need(girder.bridge.deck, "deck"), girder.bridge.layout.humidity
        return Concrete(deck.fc, 0.8 * deck.fc, deck.thickness / 2, humidity, precast=False)

    def _ages(self, girder: Girder) -> dict[str, float]:
        stated = girder.bridge.design.ages
        ages = {
            "transfer": stated.transfer or self.transfer_age,
            "deck": stated.deck or self.deck_age,
            "final": stated.final or self.final_age,
        }
        if not ages["transfer"] < ages["deck"] < ages["final"] - 1:
            raise NotChecked("ages.transfer, ages.deck and ages.final must rise in that order.")
        return ages

    def provide(self) -> Iterator[Quantity]:
        def age(event: str) -> Any:
            return lambda girder: self._ages(girder)[event]

        def creep(start: str, end: str) -> Any:
            return lambda g: self.creep(self._girder(g), g[f"age.{start}"], g[f"age.{end}"])

        def shrinkage(end: str) -> Any:
            return lambda g: self.shrinkage(self._girder(g), g[f"age.{end}"] - g["age.transfer"])

        events = {"transfer": "transfer", "deck": "deck placement", "final": "the final age"}
        for event, words in events.items():
            yield Quantity(f"age.{event}", Time, f"The girder's age at {words}.", age(event))
        for start, end in (("transfer", "deck"), ("transfer", "final"), ("deck", "final")):
            about = f"Creep coefficient at {events[end]}, for a load applied at {events[start]}."
            yield Quantity(f"creep.{start}_to_{end}", Ratio, about, creep(start, end))
        for end in ("deck", "final"):
            about = f"The girder's shrinkage strain from transfer to {events[end]}."
            yield Quantity(f"shrinkage.transfer_to_{end}", Ratio, about, shrinkage(end))

    @quantity("creep.size", Length)
    def size(self, girder: Girder) -> Any:
        """The girder's volume over its drying surface."""
        perimeter = need(girder.section.perimeter, f"{girder.key}.section.perimeter")
        return girder["section.area"] / perimeter

    @quantity("creep.of_deck", Ratio)
    def deck_creep(self, girder: Girder) -> Any:
        """The deck's final creep coefficient, for a load applied at one day."""
        return self.creep(self._deck(girder), 1.0, 1 + girder["age.final"] - girder["age.deck"])

    @quantity("shrinkage.of_deck", Ratio)
    def deck_shrinkage(self, girder: Girder) -> Any:
        """The deck's final shrinkage strain."""
        return self.shrinkage(self._deck(girder), girder["age.final"] - girder["age.deck"])
