"""Camber by multipliers on the elastic deflections."""

from typing import Any

import attrs

from girdercheck.plugin import Girder, equation, quantity
from girdercheck.units import Factor, Length, Ratio
from girdercheck_plugins.methods.deflection._camber import Camber

CLAUSE = "PCI camber multipliers"


@equation("Delta", CLAUSE)
def at_erection(k_p: Ratio, Delta_p: Length, k_g: Ratio, Delta_g: Length) -> Length:
    """Camber at erection."""
    return k_p * Delta_p - k_g * Delta_g


@equation("Delta", CLAUSE)
def in_the_end(
    k_p: Ratio,
    Delta_p: Length,
    k_g: Ratio,
    Delta_g: Length,
    k_deck: Ratio,
    Delta_deck: Length,
    k_s: Ratio,
    Delta_s: Length,
) -> Length:
    """Long-term camber."""
    return k_p * Delta_p - k_g * Delta_g - k_deck * Delta_deck - k_s * Delta_s


@attrs.frozen
class Pair:
    """Multipliers on the rise from prestress and on the sag from self-weight."""

    prestress: Factor
    self_weight: Factor

    def terms(self, girder: Girder) -> tuple[float, float, float, float]:
        return (
            self.prestress,
            girder["camber.prestress"],
            self.self_weight,
            girder["camber.self_weight"],
        )


@attrs.frozen
class MultiplierCamber(Camber):
    """Fixed multipliers for erection and for the long term, with and without a composite deck."""

    id = "multipliers"

    erection: Pair
    final_bare: Pair
    final_composite: Pair
    deck: Factor
    superimposed: Factor

    @quantity("camber.erection", Length)
    def at_erection(self, girder: Girder) -> Any:
        """Camber above the bearings at erection, before the deck is placed."""
        return at_erection(*self.erection.terms(girder))

    @quantity("camber.final", Length)
    def final(self, girder: Girder) -> Any:
        """Long-term camber under all permanent loads."""
        composite = girder.bridge.deck is not None
        return in_the_end(
            *(self.final_composite if composite else self.final_bare).terms(girder),
            self.deck if composite else self.superimposed,
            girder.mid("deflection.bare"),
            self.superimposed,
            girder.mid("deflection.superimposed"),
        )
