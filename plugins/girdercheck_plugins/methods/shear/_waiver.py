"""What a standard drawing's stirrups were not designed for."""

from collections.abc import Iterator

import attrs

from girdercheck.plugin import Girder, NotChecked, at_most, both
from girdercheck.units import Force, LineLoad, Pressure

_LOADS = ("load.", "moment.", "distribution.")
MARGIN = 1.1
"""A given load up to this many times the computed one is another estimate of the same load."""


@attrs.frozen
class UsualLoads:
    """The heaviest loads that the standard drawings are taken to cover."""

    barrier: LineLoad = 15.0
    wearing_surface: Pressure = 0.003
    diaphragm: Force = 50_000.0


def added_loads(girder: Girder, usual: UsualLoads) -> Iterator[str]:
    """The key of each load on this girder beyond those of an ordinary bridge."""
    loads = girder.bridge.loads
    for number, load in enumerate(loads.extra, 1):
        if load in girder.extra_loads and (load.line or load.point):
            yield f"loads.extra.{number}"
    if loads.sidewalks:
        yield "loads.sidewalks"
    span = girder.span
    diaphragm = span.stated.diaphragms if span.diaphragm_places else None
    for key, stated, most in (
        ("loads.barrier", max(both(loads.barriers or 0.0)), usual.barrier),
        ("loads.wearing_surface", loads.wearing_surface, usual.wearing_surface),
        (f"spans.{span.number}.diaphragms.weight", diaphragm and diaphragm.weight, usual.diaphragm),
    ):
        if at_most(stated or 0.0, most).breached:
            yield key
    for name in girder.stated.given:
        if name.startswith(_LOADS) and _above_computed(girder, name):
            yield f"{girder.key}.given.{name}"


def _above_computed(girder: Girder, name: str) -> bool:
    try:
        return girder.single(name) > MARGIN * girder.without_given().single(name)
    except NotChecked:
        return True
