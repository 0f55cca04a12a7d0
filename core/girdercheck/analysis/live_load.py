"""The effects of one lane of a vehicle on a girder."""

import functools

import attrs
import numpy as np

from girdercheck.analysis.girder import Girder
from girdercheck.design.vehicle import Vehicle
from girdercheck.mechanics import Array
from girdercheck.mechanics.cantilever import Overhung
from girdercheck.mechanics.continuous import Beam
from girdercheck.mechanics.moving import Envelope, Train, simple_envelope

Trains = tuple[tuple[Train, bool], ...]


def _between_supports(beam: Beam, span: int, x: Array, trains: Trains) -> Envelope:
    if len(beam.spans) > 1:
        return beam.envelope(span, x, trains)
    return Envelope.of(simple_envelope(train, beam.spans[0], x) for train, _ in trains)


@functools.lru_cache(maxsize=256)
def _swept(
    spans: tuple[float, ...],
    stiffness: tuple[float, ...],
    span: int,
    reach: tuple[float, float],
    stations: bytes,
    trains: Trains,
    reactions: bool,
) -> Envelope:
    """Lines of like girders, and the trials of a search, ask for the same envelope many times."""
    beam, x = Beam(np.array(spans), np.array(stiffness)), np.frombuffer(stations)
    if any(reach):
        overhung = Overhung(beam, span, reach, x, reactions)
        found = Envelope.of(
            overhung.envelope(*each, lambda *one: _between_supports(beam, span, x, (one,)))
            for each in trains
        )
    else:
        found = _between_supports(beam, span, x, trains)
    for extreme in attrs.astuple(found, recurse=False):
        extreme.setflags(write=False)
    return found


def _envelope(
    girder: Girder, vehicles: list[Vehicle], impact: float, x: Array, reactions: bool
) -> Envelope:
    if any(vehicle.only_for for vehicle in vehicles):
        moments, shears = (
            _of_vehicles(girder, [v for v in vehicles if v.only_for != other], impact, x, reactions)
            for other in ("shear", "moment")
        )
        return attrs.evolve(moments, shear_max=shears.shear_max, shear_min=shears.shear_min)
    return _of_vehicles(girder, vehicles, impact, x, reactions)


def _of_vehicles(
    girder: Girder, vehicles: list[Vehicle], impact: float, x: Array, reactions: bool
) -> Envelope:
    line = girder.line
    trains = tuple(
        (vehicle.train(impact), vehicle.piers_only)
        for vehicle in vehicles
        if girder.continuous or not vehicle.piers_only
    )
    stiffness = girder["live.beam"].stiffness if girder.continuous else np.ones(1)
    relative = tuple((stiffness / stiffness.max()).round(12).tolist())
    place, reach = line.place_in_unit, line.unit_cantilevers
    return _swept(line.unit_lengths, relative, place, reach, x.tobytes(), trains, reactions)


def envelope(girder: Girder, vehicles: list[Vehicle], impact: float) -> Envelope:
    """The worst effects of any one of the vehicles at each station, with impact on its axles."""
    return _envelope(girder, vehicles, impact, girder.x, False)


def greatest_reactions(girder: Girder, vehicles: list[Vehicle], impact: float) -> Array:
    """The most that any one of the vehicles bears on each support, as a value at each station."""
    found = _envelope(girder, vehicles, impact, np.array([0.0, girder.line.length]), True)
    return girder.at_bearings(found.shear_max[0], -found.shear_min[1])
