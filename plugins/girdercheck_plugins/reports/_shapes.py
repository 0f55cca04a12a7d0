"""What the drawings share. They are in millimeters, at equal scales."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Polygon

from girdercheck.drawing import CONCRETE, INK
from girdercheck.plugin import Array, Girder


def _schematic(girder: Girder) -> Array:
    """An I that holds the strands, for a section that is known only by its properties."""
    section, strands = girder.section, girder.strands
    depth, top = section.depth, section.top_width / 2
    bottom = (section.bottom_width or 2 * abs(strands.offset).max() + 120) / 2
    web = (section.web_width or min(0.2 * section.top_width, 2 * bottom)) / 2
    bulb = min(
        strands.height[abs(strands.offset) > web].max(initial=0.05 * depth) + 50, 0.5 * depth
    )
    corners = [
        (bottom, 0),
        (bottom, bulb),
        (web, bulb + 0.1 * depth),
        (web, 0.88 * depth),
        (top, 0.94 * depth),
        (top, depth),
    ]
    right = np.array(corners)
    return np.vstack([right, right[::-1] * [-1, 1]])


def draw_girder(
    axes: Axes, girder: Girder, x: float, shaded: bool = True, foot: float = 0.0
) -> None:
    outline = girder.section.outline
    boundary = outline.boundary if outline else _schematic(girder)
    style: dict[str, Any] = {
        "edgecolor": INK,
        "linewidth": 0.7,
        "linestyle": "-" if outline else "--",
    }
    axes.add_patch(
        Polygon(np.add(boundary, [x, foot]), facecolor=CONCRETE if shaded else "white", **style)
    )
    for void in outline.voids if outline else ():
        axes.add_patch(Polygon(np.add(void, [x, foot]), facecolor="white", **style))


def dimension(
    axes: Axes, start: tuple[float, float], end: tuple[float, float], text: str, below: bool = False
) -> None:
    arrow = {
        "arrowstyle": "|-|,widthA=0.25,widthB=0.25",
        "linewidth": 0.5,
        "shrinkA": 0,
        "shrinkB": 0,
    }
    axes.annotate("", start, end, arrowprops=arrow, annotation_clip=False)
    middle, upright = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2), start[0] == end[0]
    axes.annotate(
        text,
        middle,
        (-7, 0) if upright else (0, -8 if below else 7),
        textcoords="offset points",
        ha="center",
        va="center",
        rotation=90 * upright,
        annotation_clip=False,
    )


def frame(axes: Axes, x: tuple[float, float], y: tuple[float, float]) -> None:
    axes.set(xlim=x, ylim=y, aspect="equal")
    axes.set_axis_off()
