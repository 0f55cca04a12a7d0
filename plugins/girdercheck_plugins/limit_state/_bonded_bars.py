"""Whether bonded bars carry the tension in a cracked face, which earns a higher stress limit."""

from typing import Any

import attrs
import numpy as np

from girdercheck.plugin import Array, Girder
from girdercheck.units import Length, RootStress, Share, Stress

SLICES = 40


@attrs.frozen
class WithBars:
    """The higher limit, and the stress at which the bars may work: a share of fy, with a cap.

    Bars whose center is within ``near_face`` of the tension face count even outside the zone.
    """

    coefficient: RootStress
    share_of_yield: Share
    max_bar_stress: Stress
    near_face: Length | None = None

    def enough(self, girder: Girder, top: Array, bottom: Array) -> Any:
        """Where the developed bars in the tension zone carry its uncracked force."""
        section = girder.section
        at_top, tension = top < bottom, np.maximum(-np.minimum(top, bottom), 0)
        zone = section.depth * np.minimum(tension / np.maximum(abs(top - bottom), 1e-9), 1)
        capacity = np.zeros_like(zone)
        for bars in girder.stated.bars:
            inset = np.where(at_top, section.depth - bars.height, bars.height)
            inside = (inset < zone) | ((zone > 0) & (inset <= (self.near_face or 0) * (1 + 1e-9)))
            stress = min(self.share_of_yield * bars.fy, self.max_bar_stress)
            capacity += inside * bars.area * stress * bars.developed(girder.from_end)
        if not capacity.any():
            return capacity > 0
        inward = (np.arange(SLICES)[:, None] + 0.5) / SLICES * zone
        heights = np.where(at_top, section.depth - inward, inward)
        widest = np.where(at_top, section.top_width, section.bottom_width or np.inf)
        widths = section.outline.widths(heights) if section.outline else widest
        stresses = np.maximum(-(bottom + (top - bottom) * heights / section.depth), 1e-30)
        return (capacity > 0) & (capacity >= (widths * stresses).mean(axis=0) * zone)
