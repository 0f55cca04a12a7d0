"""Positive moment at a pier, where the connection takes over from strands that have no bond yet."""

from typing import Any

import attrs
import numpy as np

from girdercheck.plugin import Array, Girder
from girdercheck_plugins.methods.continuity._deck_bars import pier_ends

RESISTANCES = "connection.resistances"
"""The quantity that holds the factored resistance of each connection that the design states."""


@attrs.frozen(eq=False)
class Positive:
    """The factored resistance to positive moment, and where it rests on a connection not stated."""

    resistance: Array
    unstated: Any


def _from_pier(girder: Girder, support: int) -> Array:
    return girder.span.length - girder.x if support > girder.span.number else girder.x


def over_pier(girder: Girder, support: int) -> Any:
    """The stations from the inner edge of the bearing at a pier out to the girder's tip."""
    return _from_pier(girder, support) < girder.stated.bearing_length / 2 + 1e-6


def over_piers(girder: Girder) -> Any:
    """Those of every pier at which the girder is continuous."""
    tips = np.zeros_like(girder.x, dtype=bool)
    for support in pier_ends(girder):
        tips |= over_pier(girder, support)
    return tips


def positive_resistance(girder: Girder) -> Positive:
    """The girder's own; within the transfer length of a pier, the connection's if that is more.

    Over the pier it is the connection's alone.
    """
    resistance, unstated = girder["flexure.resistance"], np.zeros_like(girder.x, dtype=bool)
    for support in pier_ends(girder):
        stated = girder[RESISTANCES] if RESISTANCES in girder.bridge.ruleset.quantities else {}
        from_end, tip = girder.from_ends[support - girder.span.number], over_pier(girder, support)
        near = tip | (from_end < girder["prestress.transfer_length"])
        joint = np.maximum(np.where(tip, 0.0, resistance), stated.get(support, 0.0))
        resistance = np.where(near, joint, resistance)
        unstated |= near & (support not in stated)
    return Positive(resistance, unstated)


def unstated_connection(girder: Girder) -> str:
    """Why positive moment near a pier cannot be judged."""
    if RESISTANCES not in girder.bridge.ruleset.quantities:
        return "The connection carries it, and the ruleset has no positive-connection rule."
    return "The connection carries it, and the design has no [[piers]] bars or strands there."
