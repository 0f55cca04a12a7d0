"""Values that a file may hold, but that are more often a slip of units or of a decimal point.

Only the side that could flatter a girder has a bound, and a stated zero is taken as meant.
"""

import math
from collections.abc import Iterator
from typing import Any

import attrs

from girdercheck.plugin import Girder
from girdercheck.units import (
    KSI,
    Area,
    Force,
    Length,
    LineLoad,
    Percent,
    Pressure,
    Ratio,
    RollStiffness,
    Stress,
    Time,
    UnitWeight,
)
from girdercheck_plugins.section._doubts import FOOT, INCH, KIP, Doubt, every


@attrs.frozen
class Usual:
    """The usual range of a key. A * stands for each item of a list."""

    key: str
    kind: Any
    low: float = 0.0
    high: float = math.inf


_LIGHTEST = 0.1 * KIP / FOOT**3
OF_BRIDGE = (
    Usual("bridge.grade", Percent, low=0.001),
    Usual("bridge.humidity", Percent, high=0.9),
    Usual("deck.fc", Stress, high=12 * KSI),
    Usual("deck.unit_weight", UnitWeight, low=_LIGHTEST),
    Usual("deck.sacrificial", Length, low=INCH / 8),
    Usual("deck.haunch", Length, low=0.2 * INCH, high=7 * INCH),
    Usual("deck.bars.*.area", Area, high=1.6 * INCH**2),
    Usual("deck.bars.*.spacing", Length, low=2.5 * INCH),
    Usual("deck.bars.*.depth", Length, low=INCH),
    Usual("deck.bars.*.fy", Stress, high=101 * KSI),
    Usual("deck.bars.*.development_length", Length, low=11.5 * INCH),
    Usual("loads.unit_weight", UnitWeight, low=_LIGHTEST),
    Usual("loads.barrier", LineLoad, low=0.045 * KIP / FOOT),
    Usual("loads.sidewalks.*.weight", LineLoad, low=0.045 * KIP / FOOT),
    Usual("loads.sidewalks.*.pedestrian", Pressure, low=0.03 * KIP / FOOT**2),
    Usual("loads.wearing_surface", Pressure, low=0.003 * KIP / FOOT**2),
    Usual("rating.wearing_surface", Pressure, low=0.003 * KIP / FOOT**2),
    Usual("loads.extra.*.line", LineLoad, low=0.004 * KIP / FOOT),
    Usual("loads.extra.*.point", Force, low=0.15 * KIP),
    Usual("ages.transfer", Time, high=10),
    Usual("ages.final", Time, low=1000),
    Usual("piers.*.fc", Stress, high=12 * KSI),
    Usual("piers.*.bars.fy", Stress, high=101 * KSI),
    Usual("piers.*.bars.height", Length, low=INCH),
    Usual("handling.lifting.sweep", Length, low=INCH / 8),
    Usual("handling.lifting.offset", Length, low=INCH / 16),
    Usual("handling.lifting.camber", Length, low=INCH / 4),
    Usual("handling.lifting.loop_height", Length, high=4 * FOOT),
    Usual("handling.hauling.sweep", Length, low=INCH / 8),
    Usual("handling.hauling.offset", Length, low=INCH / 16),
    Usual("handling.hauling.camber", Length, low=INCH / 4),
    Usual("handling.hauling.roll_stiffness", RollStiffness, high=150_000 * KIP * INCH),
    Usual("handling.hauling.roll_centre_height", Length, low=6 * INCH),
    Usual("handling.hauling.soffit_height", Length, low=6 * INCH),
    Usual("handling.hauling.wheel_track", Length, high=14 * FOOT),
    Usual("handling.hauling.slope", Percent, low=0.01),
    Usual("rating.permits.*.factor", Ratio, low=1),
    Usual("rating.permits.*.lane", LineLoad, low=0.05 * KIP / FOOT),
)
OF_SPAN = (Usual("diaphragms.weight", Force, low=0.1 * KIP),)
OF_GIRDER = (
    Usual("fc", Stress, high=15.3 * KSI),
    Usual("end_blocks.length", Length, low=6 * INCH),
    Usual("unit_weight", UnitWeight, low=_LIGHTEST),
    Usual("strands.fpu", Stress, high=303 * KSI),
    Usual("strands.rows.*.height", Length, low=INCH),
    Usual("strands.rows.*.debonded.*.length", Length, low=11.5 * INCH),
    Usual("bars.*.fy", Stress, high=101 * KSI),
    Usual("bars.*.development_length", Length, low=5.5 * INCH),
    Usual("stirrups.area", Area, high=1.8 * INCH**2),
    Usual("stirrups.zones.*.area", Area, high=1.8 * INCH**2),
    Usual("stirrups.zones.*.spacing", Length, low=1.25 * INCH),
    Usual("confinement.diameter", Length, high=INCH),
)


def _stated(table: Any, path: list[str], key: str) -> list[tuple[str, float]]:
    """Each value other than zero that a path leads to, with its key."""
    found = [(key, table)]
    for part in path:
        if part == "*":
            found = [(f"{k}{n}.", item) for k, items in found for n, item in enumerate(items, 1)]
        else:
            found = [(f"{k}{part}.", v) for k, each in found for v in every(each, part) if v]
        if not found:
            break
    return [(k[:-1], value) for k, value in found]


def unusual_values(girder: Girder) -> Iterator[Doubt]:
    """The values that bear on this girder and lie outside their usual ranges."""
    for table, prefix, ranges in (
        (girder.bridge.design, "", OF_BRIDGE),
        (girder.span.stated, f"spans.{girder.span.number}.", OF_SPAN),
        (girder.stated, f"{girder.key}.", OF_GIRDER),
    ):
        for usual in ranges:
            for key, value in _stated(table, usual.key.split("."), prefix):
                low = abs(value) < usual.low * (1 - 1e-9)
                if low or abs(value) > usual.high * (1 + 1e-9):
                    side, bound = ("under", usual.low) if low else ("over", usual.high)
                    shown, limit = (girder.show(v, usual.kind, 3) for v in (value, bound))
                    yield Doubt(key, f"is {shown}, and {side} {limit} is unusual")
