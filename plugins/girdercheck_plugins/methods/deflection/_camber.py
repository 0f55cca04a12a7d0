"""What every method for camber shares. Camber is upward."""

from typing import Any

import attrs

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
from girdercheck_plugins.methods.stresses._temporary import (
    temporary_area,
    temporary_force,
    temporary_height,
)


@equation("Delta", "Statics")
def after_deck(Delta_erection: Length, Delta_dead: Length) -> Length:
    """Camber left once the deck and barriers are in place."""
    return Delta_erection - Delta_dead


def rise(girder: Girder, moment: Array, on_bearings: bool = True) -> Any:
    """The elastic rise of the girder at transfer under a hogging moment."""
    stiffness = girder["concrete.modulus_transfer"] * girder["section.inertia"]
    shape = deflection_from_curvature(girder.x, moment / stiffness)
    if not on_bearings:
        return shape
    start, end = shape[list(girder.bearings)]
    return shape - start - (end - start) * girder.x / girder.span.length


def released_moment(girder: Girder) -> Array:
    """The negative moment of all strands just after transfer, the temporary ones too."""
    moment = girder.array("camber.prestress_moment")
    if not temporary_area(girder):
        return moment
    return moment - temporary_force(girder) * (temporary_height(girder) - girder.section.centroid)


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
        moment = released_moment(girder) - girder["moment.transfer"]
        return rise(girder, moment, on_bearings=False)[girder.mid_length]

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
