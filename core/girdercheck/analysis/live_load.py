"""The effects of one lane of a vehicle on a girder."""

import functools

import attrs
import numpy as np

from girdercheck.analysis.subjects import Girder
from girdercheck.design.vehicle import Vehicle
from girdercheck.mechanics.continuous import Beam
from girdercheck.mechanics.moving import Envelope, Train, simple_envelope


@functools.lru_cache(maxsize=256)
def _continuous(
    spans: tuple[float, ...],
    stiffness: tuple[float, ...],
    span: int,
    stations: bytes,
    trains: tuple[tuple[Train, bool], ...],
) -> Envelope:
    """Lines of like girders, and the trials of a search, ask for the same envelope many times."""
    beam = Beam(np.array(spans), np.array(stiffness))
    found = beam.envelope(span, np.frombuffer(stations), trains)
    for extreme in attrs.astuple(found, recurse=False):
        extreme.setflags(write=False)
    return found


def envelope(girder: Girder, vehicles: list[Vehicle], impact: float) -> Envelope:
    """The worst effects of any one of the vehicles at each station, with impact on its axles."""
    if girder.bridge.continuous:
        beam: Beam = girder["live.beam"]
        return _continuous(
            tuple(beam.spans.tolist()),
            tuple((beam.stiffness / beam.stiffness.max()).round(12).tolist()),
            girder.span.number - 1,
            girder.x.tobytes(),
            tuple((vehicle.train(impact), vehicle.piers_only) for vehicle in vehicles),
        )
    return Envelope.of(
        simple_envelope(vehicle.train(impact), girder.span.length, girder.x)
        for vehicle in vehicles
        if not vehicle.piers_only
    )
