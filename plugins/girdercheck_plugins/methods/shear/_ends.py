"""The end regions for shear, and the local loads that stand within them."""

from collections.abc import Iterator
from typing import Any

import attrs
import numpy as np

from girdercheck.plugin import Array, Girder

NEAR = 5.0
"""A station within this many millimeters of a critical section stands for it."""
CONCENTRATED = 0.05
"""Point loads above this share of the factored shear move the critical section to the support."""


@attrs.frozen(eq=False)
class Ends:
    """Station indices of the bearings' inner edges and of the critical sections."""

    edges: tuple[int, int]
    critical: tuple[int, int]
    stand_in: Any

    @classmethod
    def at(cls, girder: Girder, left: float, right: float) -> "Ends":
        """With the critical sections at these distances from the bearings' centerlines."""
        span, x, edge = girder.span.length, girder.x, girder.stated.bearing_length / 2
        edges = int(abs(x - edge).argmin()), int(abs(span - x - edge).argmin())
        first = int(np.searchsorted(x, left + NEAR)) - 1
        last = int(np.searchsorted(x, span - right - NEAR))
        stations = np.arange(len(x))
        stand_in = stations.clip(first, last)
        for end, beyond in zip(girder.ends, (-x, x - span), strict=True):
            if end.cantilever:  # Its own shear is judged, right up to the bearing.
                own = (beyond > max(edge, 1.0) - 1e-3) & (beyond < end.cantilever + 1e-3)
                stand_in = np.where(own, stations, stand_in)
        return cls(edges, (first, last), stand_in)


def _local_loads(girder: Girder, low: float, high: float) -> Iterator[tuple[str, float]]:
    """The point loads and partial line loads between two places, by the shear that each is in."""
    span = girder.span.length
    for place in girder.span.diaphragm_places:
        yield "shear.dc1", girder["load.diaphragm"] * (low < place < high)
    for load in girder.extra_loads:
        name = "dw" if load.category == "DW" else "dc1" if load.section == "bare" else "dc2"
        if load.at and load.point:
            yield f"shear.{name}", load.point * (low < load.at.of(span) < high)
        elif load.start and load.end and load.line:
            length = min(load.end.of(span), high) - max(load.start.of(span), low)
            yield f"shear.{name}", load.line * max(length, 0.0)


def passed_loads(girder: Girder, ends: Ends) -> dict[str, Array]:
    """By permanent shear, what each critical section misses of loads nearer to its support."""
    missed: dict[str, Array] = {}
    for sense, edge, critical in zip((1, -1), ends.edges, ends.critical, strict=True):
        low, high = (girder.x[edge], girder.x[critical] - sense * 0.5)[::sense]
        for name, force in _local_loads(girder, low, high):
            if force:
                missed.setdefault(name, np.zeros_like(girder.x))[critical] += sense * force
    return missed


def concentrated(girder: Girder, ends: Ends) -> list[bool]:
    """For each end, whether its local loads are heavy enough to leave it no relief."""
    missed = list(passed_loads(girder, ends).values())
    return [
        bool(missed)
        and abs(sum(each[at] for each in missed)) > CONCENTRATED * girder["shear.strength"][at]
        for at in ends.critical
    ]
