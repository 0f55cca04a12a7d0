"""Where a section's web and bottom flange lie, from its outline."""

import functools

import numpy as np

from girdercheck.plugin import Array, Section

HAIR = 1e-3
STEEP = 0.6
"""In a web, the width changes by no more than this for each unit of height."""
WIDEST_WEB = 1.5
FLANGE = 1.25
"""Concrete this many times as wide as the web is a flange."""


def _bands(section: Section) -> tuple[Array, Array, Array]:
    """The corners' heights, and the width at the bottom and the top of each band between two."""
    assert section.outline
    levels = section.outline.levels
    lower, upper = section.outline.widths(np.array([levels[:-1] + HAIR, levels[1:] - HAIR]))
    return levels, lower, upper


@functools.lru_cache(maxsize=64)
def web_corners(section: Section) -> tuple[float, ...]:
    """The heights at which the web meets a flange or its fillet, or changes its slope."""
    assert section.outline
    levels, lower, upper = _bands(section)
    narrow = lower + upper <= 2 * WIDEST_WEB * section.outline.web_width
    web = narrow & (abs(upper - lower) <= STEEP * np.diff(levels))
    flange = np.maximum(lower, upper) > FLANGE * np.maximum(lower, upper)[web].max(initial=0)
    ends = {n + end for n in np.flatnonzero(web).tolist() for end in (0, 1)}
    # The foot of a stem is a face of the girder, where there is no shear stress.
    return tuple(
        float(levels[n])
        for n in sorted(ends)
        if (flange[:n] if levels[n] < section.centroid else flange[n:]).any()
    )


def width_at(section: Section, height: float) -> float:
    """The width of all webs; the lesser at a step, and less by what the stated web is thinner."""
    assert section.outline
    drawn = float(section.outline.widths(np.array([height - HAIR, height + HAIR])).min())
    return drawn - max(section.outline.web_width - (section.web_width or np.inf), 0)


def bottom_flange_depth(section: Section) -> float:
    """Up to the top of the flange's main taper, without a fillet at the web; zero with none."""
    assert section.outline
    if section.outline.bottom_width <= FLANGE * section.outline.waist:
        return 0.0
    levels, lower, upper = _bands(section)
    narrowing = np.maximum(lower - upper, upper - np.append(lower[1:], upper[-1]))
    return float(levels[1:][np.where(levels[:-1] < section.depth / 2, narrowing, 0).argmax()])
