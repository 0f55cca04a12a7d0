"""The places along a girder at which everything is worked out."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

import numpy as np

from girdercheck.mechanics import SAME_PLACE, Array

if TYPE_CHECKING:
    from girdercheck.analysis.girder import Girder

DIVISIONS = 100
"""With this many, a parabola's peak between two stations is missed by at most 0.01 %."""


CANTILEVER_DIVISIONS = 10


def fixed_stations(girder: Girder) -> Array:
    """The stations that geometry alone sets."""
    span, stated = girder.line.length, girder.stated
    places = [*girder.span.diaphragm_places, girder.length / 2 - girder.ends[0].distance]
    for end in girder.ends:
        strands, edge = girder.strands.at_end(end.side), stated.bearing_length / 2
        from_end = {0.0, strands.harp_point, *strands.sleeve.tolist(), end.distance + edge}
        from_end |= {zone.to for zone in end.zones if zone.to}
        for bars in stated.bars:
            from_end |= {bars.start, bars.start + bars.development_length}
        if end.cantilever:  # The shear jumps at the bearing, so look just outside it too.
            outside = np.linspace(0, end.cantilever, CANTILEVER_DIVISIONS + 1)
            from_end |= {end.distance - x for x in (*outside.tolist(), 1.0, edge)}
        places += girder.from_one_end(end, *from_end)
    places += [place.of(span) for damage in girder.damage for place in damage.places.values()]
    for load in girder.extra_loads:
        places += [place.of(span) for place in load.places.values()]
        if load.at:  # So it does under a point load.
            places += [load.at.of(span) + side for side in (-1, 1)]
    return merge_stations(girder, np.linspace(0, span, DIVISIONS + 1), places)


def merge_stations(girder: Girder, stations: Array, places: Iterable[float]) -> Array:
    """Add places to the stations, kept on the girder, and once each."""
    first, last = -girder.ends[0].distance, girder.line.length + girder.ends[1].distance
    new = np.sort(np.array(list(places), dtype=float)).clip(first, last)
    if not np.isfinite(new).all():
        raise ArithmeticError("a method gave a station that is not a finite number")
    new = new[np.diff(new, prepend=-np.inf) > SAME_PLACE]
    new = new[np.abs(new[:, None] - stations).min(axis=1) > SAME_PLACE]
    merged = np.sort(np.concatenate([stations, new])) + 0.0  # no negative zero
    merged.flags.writeable = False
    return merged
