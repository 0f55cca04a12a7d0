"""What every method for camber shares. Camber is upward."""

from typing import Any

import attrs
import numpy as np

from girdercheck.plugin import (
    Array,
    Girder,
    Method,
    deflection_from_curvature,
    equation,
    quantity,
    working,
)
from girdercheck.units import Length


@equation("Delta", "Statics")
def after_deck(Delta_erection: Length, Delta_dead: Length) -> Length:
    """Camber left once the deck and barriers are in place."""
    return Delta_erection - Delta_dead


def rise(girder: Girder, moment: Array, on_bearings: bool = True) -> Any:
    """The elastic rise of the girder at transfer under a hogging moment."""
    stiffness = girder["concrete.modulus_transfer"] * girder["section.inertia"]
    shape = deflection_from_curvature(girder.x, moment / stiffness)
    return shape - np.interp(0, girder.x, shape) if on_bearings else shape


@attrs.frozen
class Camber(Method):
    """Camber at midspan. A subclass adds ``camber.erection`` and ``camber.final``."""

    slot = "camber"

    @working("camber.prestress_moment")
    def prestress_moment(self, girder: Girder) -> Any:
        """The hogging moment of the prestress just after transfer."""
        return girder["prestress.force_transfer"] * girder["prestress.eccentricity"]

    @quantity("camber.release", Length)
    def release(self, girder: Girder) -> Any:
        """Net rise at mid-length above the girder ends, just after transfer."""
        moment = girder["camber.prestress_moment"] - girder["moment.transfer"]
        return rise(girder, moment, on_bearings=False)[girder.midspan]

    @quantity("camber.prestress", Length)
    def prestress(self, girder: Girder) -> Any:
        """Elastic rise above the bearings from prestress at transfer."""
        return rise(girder, girder["camber.prestress_moment"])[girder.midspan]

    @quantity("camber.self_weight", Length)
    def self_weight(self, girder: Girder) -> Any:
        """Elastic sag between the bearings from the girder's weight, at the transfer modulus."""
        moduli = girder["concrete.modulus"] / girder["concrete.modulus_transfer"]
        return girder.mid("deflection.girder") * moduli

    @quantity("camber.after_deck", Length)
    def after_deck(self, girder: Girder) -> Any:
        """Camber left once the deck and barriers are in place."""
        return after_deck(girder["camber.erection"], girder.mid("deflection.dead_load"))
