"""Drawings of a girder and its strands."""

from typing import Any

import numpy as np
from matplotlib.patches import Polygon, Rectangle

from girdercheck.drawing import BLUE, INK, RED, WIDTH, canvas, svg
from girdercheck.plugin import Girder
from girdercheck.units import Distance, Length
from girdercheck_plugins.reports._shapes import dimension, draw_girder, frame

_MARKS: dict[str, dict[str, Any]] = {
    "straight": {"marker": "o", "color": INK},
    "harped": {"marker": "^", "color": BLUE},
    "debonded": {"marker": "o", "color": RED, "markerfacecolor": "white"},
    "temporary": {"marker": "x", "color": "#777"},
}


def _kinds(girder: Girder) -> dict[str, Any]:
    strands = girder.strands
    debonded = strands.ever_debonded
    harped = strands.harped & ~debonded
    return {"straight": ~harped & ~debonded, "harped": harped, "debonded": debonded}


def girder_sections(girder: Girder) -> str:
    """The girder at its end and at midspan, with its strands."""
    section, strands = girder.section, girder.strands
    half = (
        max(section.top_width, section.bottom_width or 0, 2 * abs(strands.offset).max() + 120) / 2
    )
    margin = max(section.depth, 2 * half) / 9
    height = min(3.6, 0.6 + 3.3 * (section.depth + 1.7 * margin) / (2 * half + 3 * margin))
    size = min(
        4.5,
        0.75 * 72 * girder.stated.strands.spacing * (height - 0.6) / (section.depth + 1.7 * margin),
    )
    with canvas(height) as figure:
        for axes, title, heights in zip(
            figure.subplots(1, 2),
            ("End", "Midspan"),
            (strands.end_height, strands.height),
            strict=True,
        ):
            draw_girder(axes, girder, 0)
            for kind, which in _kinds(girder).items():
                if which.any():
                    label = f"{which.sum()} {kind}" if title == "End" else None
                    axes.plot(
                        strands.offset[which],
                        heights[which],
                        linestyle="",
                        markersize=size,
                        markeredgewidth=0.7,
                        label=label,
                        **_MARKS[kind],
                    )
            if temporary := girder.stated.strands.temporary:
                places = np.linspace(-0.4, 0.4, temporary.count + 2)[1:-1] * section.top_width
                label = f"{temporary.count} temporary" if title == "End" else None
                mark = {"markersize": size, "label": label, **_MARKS["temporary"]}
                axes.plot(places, 0 * places + temporary.height, linestyle="", **mark)
            left, above, top = -half - margin / 2, section.depth + margin / 2, section.top_width / 2
            dimension(axes, (left, 0), (left, section.depth), girder.show(section.depth, Length))
            dimension(axes, (-top, above), (top, above), girder.show(section.top_width, Length))
            schematic = "" if section.outline else " (schematic outline)"
            axes.set_title(
                f"{title}{schematic}: strand centroid {girder.show(heights.mean(), Length)}"
            )
            frame(
                axes,
                (-half - 1.5 * margin, half + 1.5 * margin),
                (-0.2 * margin, section.depth + 1.5 * margin),
            )
        figure.legend(loc="outside lower center", ncols=4, markerscale=4.5 / size)
        figure.set_layout_engine("constrained", h_pad=0.1)  # Or a wide section's title is cut.
        return svg(figure)


def elevation(girder: Girder, side: int = 0) -> str:
    """Half of the girder, with that end at the left: the strands, their sleeves and the bearing."""
    strands, depth, half = girder.strands.at_end(side), girder.section.depth, girder.length / 2
    gap, end = half / 40, girder.ends[side].distance
    with canvas(min(0.4 + WIDTH * (depth + 5 * gap) / (1.06 * half), 4)) as figure:
        axes = figure.subplots()
        axes.add_patch(
            Rectangle((0, 0), half, depth, facecolor="#f0f0f0", edgecolor=INK, linewidth=0.7)
        )
        paths = {
            (h, e, s)
            for h, e, s in zip(strands.height, strands.end_height, strands.sleeve, strict=True)
        }
        lines = {}
        for height, end_height, sleeve in sorted(paths):
            kind, x, y = (
                "straight" if height == end_height else "harped",
                [0, strands.harp_point, half],
                [end_height, height, height],
            )
            (lines[kind],) = axes.plot(x, y, color=_MARKS[kind]["color"], linewidth=0.45)
            if sleeve:
                ends = [0, min(sleeve, strands.harp_point), sleeve]
                style: dict[str, Any] = {
                    "marker": "|",
                    "markevery": [2],
                    "markersize": 5,
                    "zorder": 3,
                }
                (lines["sleeve"],) = axes.plot(
                    ends,
                    np.interp(ends, x, y),
                    color=RED,
                    linewidth=0.9,
                    linestyle=(0, (3, 1)),
                    **style,
                )
        if temporary := girder.stated.strands.temporary:
            level, color = [temporary.height] * 2, _MARKS["temporary"]["color"]
            (lines["temporary"],) = axes.plot([0, half], level, ":", color=color, linewidth=0.9)
        axes.add_patch(
            Polygon([(end, 0), (end - gap / 3, -gap / 2), (end + gap / 3, -gap / 2)], color=INK)
        )
        axes.plot([half, half], [-gap, depth + gap], color=INK, linewidth=0.5, linestyle="-.")
        dimension(
            axes,
            (end, -gap),
            (half, -gap),
            f"bearing to mid-length {girder.show(half - end, Distance)}",
            below=True,
        )
        reach, what = (
            (strands.harp_point, "harp point")
            if strands.slope.any()
            else (strands.sleeve.max(), "longest sleeve")
        )
        if reach:
            dimension(
                axes,
                (0, depth + gap / 2),
                (reach, depth + gap / 2),
                f"{what} {girder.show(reach, Distance)}",
            )
        frame(axes, (-0.03 * half, 1.03 * half), (-2.6 * gap, depth + 2 * gap))
        figure.legend(lines.values(), lines.keys(), loc="outside lower center", ncols=4)
        return svg(figure)
