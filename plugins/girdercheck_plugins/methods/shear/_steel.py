"""The steel that shear depends on: the stirrups, and the longitudinal steel in tension."""

from typing import Any

import attrs
import numpy as np

from girdercheck.plugin import Array, Girder, need
from girdercheck_plugins.methods.flexure.approximate import tension_bars


@attrs.frozen(eq=False)
class Chord:
    """The steel in the tension half of the depth, at each station, as far as it is developed."""

    strand_area: Array
    transferred: Array
    bar_area: Array
    capacity: Array


def _from_one_end(each: float, zones: Any, from_end: Array) -> Array:
    ends = np.array([zone.to for zone in zones[:-1]], dtype=float)
    area = np.array([zone.area or each for zone in zones])
    spacing = np.array([zone.spacing for zone in zones])
    before, after = (np.searchsorted(ends, from_end + slack) for slack in (-0.1, 0.1))
    weight = area / spacing
    zone = np.where(weight[before] < weight[after], before, after)
    return np.array([area[zone], spacing[zone], np.maximum(spacing[before], spacing[after])])


def stirrups_along(girder: Girder) -> Array:
    """Rows of the area, spacing and widest spacing. Between two zones, the lighter counts."""
    stirrups = need(girder.stated.stirrups, f"{girder.key}.stirrups")
    zonings = dict.fromkeys(end.zones for end in girder.ends)
    found = [_from_one_end(stirrups.area, zones, girder.from_end) for zones in zonings]
    if len(found) == 1:
        return found[0]
    (start, end), middle = found, girder.mid_length  # The two ends' zones meet at mid-length.
    joined = np.where(girder.nearer_end, end, start)
    joined[:2, middle] = min(start[:2, middle], end[:2, middle], key=lambda row: row[0] / row[1])
    joined[2, middle] = max(start[2, middle], end[2, middle])
    return joined


def sagging_chord(girder: Girder) -> Chord:
    """The strands and bars in the lower half."""
    half, each = girder["composite.depth"] / 2, girder.strands.area
    developed = girder["flexure.developed"] * (girder["strands.heights"] < half)
    strands = developed.sum(axis=0) * each
    transferred = (developed * girder["prestress.bond"]).sum(axis=0) * each
    low = [bars for bars in girder.stated.bars if bars.height < half]
    bar_area = sum((b.area * b.developed(girder.from_end) for b in low), np.zeros_like(girder.x))
    capacity = strands * girder["flexure.full_stress"] + girder["flexure.bar_force"]
    return Chord(strands, transferred, bar_area, capacity)


def lower_half_depth(girder: Girder) -> Any:
    """The depth of the force in the strands and bars of the lower half; with none, of them all."""
    depth, heights = girder["composite.depth"], girder["strands.heights"]
    each = girder["flexure.developed"] * girder["flexure.full_stress"] * girder.strands.area
    each = (each + np.where(girder.strands.ever_debonded, 0, 1e-6)[:, None]) * (heights < depth / 2)
    bars, bar_depth = tension_bars(girder)
    force, moment = (
        each.sum(axis=0) + bars,
        (each * (depth - heights)).sum(axis=0) + bars * bar_depth,
    )
    return np.where(force > 0, moment / force.clip(1e-9), girder["flexure.effective_depth"])
