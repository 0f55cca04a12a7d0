"""Strands that cannot be built, or are unlikely to be."""

from collections.abc import Iterator
from typing import Any

import attrs
import numpy as np

from girdercheck.plugin import Girder, Strands, at_least, at_most
from girdercheck.units import Area, Length, Stress
from girdercheck_plugins.section._doubts import Doubt, Impossible

HIGHEST_STRESS = 0.81
"""As a share of fpu. Strand is not jacked beyond 0.80, and the rest allows for rounding."""
HIGHEST_YIELD = 0.92
OLD_GRADES = 1800.0
"""In MPa: between Grades 250 and 270."""
NEAREST_HOLD_DOWN = 0.15
"""As a share of the girder's length, from its end."""
LOPSIDED = 0.02
"""How far the strands' centroid may be off center, as a share of the girder's width."""
LOPSIDED_BOND, LOPSIDED_LOSS = 0.06, 0.15
"""The same for those bonded at the ends, and for those left once some are lost."""


def strand_doubts(girder: Girder) -> Iterator[Doubt]:
    strands, key = girder.strands, f"{girder.key}.strands"
    yield from _overlap(strands, f"{key}.rows")
    stress = girder.show(strands.initial_stress, Stress)
    if at_most(strands.initial_stress, strands.fpy).breached:
        text = f"is {stress}, beyond the yield strength of {girder.show(strands.fpy, Stress)}"
        yield Impossible(f"{key}.initial_stress", text)
    elif strands.initial_stress > HIGHEST_STRESS * strands.fpu:
        yield Doubt(f"{key}.initial_stress", f"is {stress}, more than strand is jacked to")
    if strands.fpy > HIGHEST_YIELD * strands.fpu:
        yield Doubt(f"{key}.fpy", f"is over {HIGHEST_YIELD} fpu, which is unusual")
    if not strands.area_known:
        area = girder.show(strands.area, Area)
        yield Doubt(f"{key}.area", f"is missing, and not listed for this grade; {area} was used")
    old = girder.bridge.ruleset.is_rating and strands.fpu < OLD_GRADES
    if old and f"{key}.type" in girder.bridge.design.origin.defaults:
        text = "is missing; low-relaxation was used, but this grade is often stress-relieved"
        yield Doubt(f"{key}.type", text)
    share = min(strands.harp_points) / strands.length
    if strands.harped.any() and at_least(share, NEAREST_HOLD_DOWN).breached:
        yield Doubt(f"{key}.harp_point", f"is only {share:.2g} of the girder's length")
    yield from _lopsided(girder, f"{key}.rows")


def _overlap(strands: Strands, key: str) -> Iterator[Doubt]:
    """Harped strands may meet at the hold-downs, as a bundle is stated at its centroid."""
    one, other, middle, end = strands.pairs()
    across, harped = strands.offset[one] - strands.offset[other], strands.harped
    bundled = harped[one] & harped[other] & (abs(middle) < strands.diameter)
    on_the_way = np.where(middle * end < 0, 0, np.minimum(abs(middle), abs(end)))
    rise = np.where(bundled, end, on_the_way)
    if (inside := across**2 + rise**2 < (0.98 * strands.diameter) ** 2).any():
        rows = sorted({int(strands.row[each[inside][0]]) for each in (one, other)})
        yield Impossible(
            key, f"put strands inside one another (row {' and row '.join(map(str, rows))})"
        )


def _lopsided(girder: Girder, key: str) -> Iterator[Doubt]:
    section, strands, stated = girder.section, girder.strands, girder.stated.strands
    cast = strands
    if any(row.lost for row in stated.rows):
        rows = tuple(attrs.evolve(row, lost=()) for row in stated.rows)
        cast = Strands.lay_out(attrs.evolve(stated, rows=rows), girder.length)
    single = section.shape in ("i-girder", "deck-tee")
    width = (section.bottom_width if single else None) or section.top_width
    groups: tuple[tuple[Any, float, str], ...] = (
        (cast.offset, LOPSIDED, "strands"),
        (strands.offset, LOPSIDED_LOSS, "strands that are not lost"),
        *(
            (strands.offset[~strands.among(each.lost)], LOPSIDED_LOSS, "strands left by the damage")
            for each in girder.damage
            if each.lost
        ),
        *(
            (cast.offset[~end.debonded], LOPSIDED_BOND, "strands bonded at the ends")
            for end in cast.ends
        ),
    )
    for offsets, share, which in groups:
        if len(offsets) and (off := abs(offsets.sum()) / len(offsets)) > share * width:
            shown = girder.show(off, Length, 3)
            text = f"put the {which} {shown} off center, and sideways bending is not analyzed"
            yield Doubt(key, text)
            return
