"""Drawings of the bridge: its cross-sections and its plan."""

import itertools
import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Polygon, Rectangle

from girdercheck.drawing import BLUE, INK, WIDTH, canvas, svg
from girdercheck.plugin import Array, Bridge, Cut, Girder, Span
from girdercheck.units import Angle, Distance, Length
from girdercheck_plugins.reports._shapes import dimension, draw_girder, frame

SIDEWALK = 200.0
"""The height at which a sidewalk is drawn, which the design does not state."""


def on_lines(span: Span) -> dict[int, Girder]:
    """The checked girder on each line of a span."""
    return {n: g for g in span.girders for n in g.lines or g.line.stands_for}


def _spacings(bridge: Bridge, cut: Cut) -> Iterator[tuple[float, float, str]]:
    """The overhangs, and each run of equal bays."""
    start = cut.overhangs[0]
    yield 0.0, start, bridge.show(start, Length)
    for bay, run in itertools.groupby(round(bay, 3) for bay in cut.bays):
        count = len(list(run))
        yield start, start + count * bay, f"{count} × " * (count > 1) + bridge.show(bay, Length)
        start += count * bay
    yield start, cut.width, bridge.show(cut.overhangs[1], Length)


def _traffic(axes: Axes, bridge: Bridge, cut: Cut, top: float, gap: float) -> None:
    faces, level = (cut.curbs[0], cut.width - cut.curbs[1]), top + gap
    roadway = f"roadway {bridge.show(cut.roadway, Distance)}"
    dimension(axes, (faces[0], level), (faces[1], level), roadway)
    for face, way, walk in zip(faces, (-1, 1), bridge.loads.sidewalk_by_side, strict=True):
        if walk:
            height = min(SIDEWALK, 0.6 * gap)
            style: dict[str, Any] = {"facecolor": "#ddd", "edgecolor": INK, "linewidth": 0.7}
            axes.add_patch(Rectangle((face, top), way * walk.width, height, **style))
            text = f"sidewalk {bridge.show(walk.width, Distance)}"
            dimension(axes, (face, level), (face + way * walk.width, level), text)


def bridge_section(span: Span, cut: Cut) -> str:
    """The deck and girders, with the spacing, the overhangs, the roadway and the sidewalks."""
    bridge, deck, named = span.bridge, span.bridge.deck, on_lines(span)
    depth, gap = max(girder.section.depth for girder in span.girders), cut.width / 40
    soffit = depth + (min(deck.haunch_depths) if deck else 0.0)
    top = soffit + (deck.thickness if deck else 0.0)
    with canvas(min(WIDTH * (top + 5.5 * gap) / (1.05 * cut.width), 4)) as figure:
        axes = figure.subplots()
        for number, x in enumerate(cut.places, 1):
            drawn = named.get(number, span.girders[0])
            foot = depth - drawn.section.depth  # The tops are level, under the deck.
            draw_girder(axes, drawn, x, shaded=number in named, foot=foot)
            if deck:
                width = drawn.section.top_width
                axes.add_patch(
                    Rectangle((x - width / 2, depth), width, soffit - depth, color="#999")
                )
            if bridge.by_line:
                axes.text(
                    x,
                    -2.3 * gap,
                    f"Line {number}" if cut.count < 11 else str(number),
                    ha="center",
                    color=BLUE,
                )
        if deck:
            slab = (0, soffit), cut.width, deck.thickness
            axes.add_patch(Rectangle(*slab, facecolor="#bbb", edgecolor=INK, linewidth=0.7))
        _traffic(axes, bridge, cut, top, gap)
        for start, end, text in _spacings(bridge, cut):
            dimension(axes, (start, -gap / 2), (end, -gap / 2), text, below=True)
        if not all(girder.section.outline for girder in span.girders):
            note = "Dashed girder outlines are schematic"
            axes.text(cut.width / 2, -3.1 * gap, note, ha="center", style="italic")
        frame(axes, (-0.02 * cut.width, 1.02 * cut.width), (-3.3 * gap, top + 2.1 * gap))
        return svg(figure)


def _corners(span: Span, start: float) -> Array:
    """For each end of a span, (x, y) of the left deck edge, each line and the right edge."""
    ends = []
    for side, skew in enumerate(span.plan.skews):
        cut = span.plan.cuts[-side]
        right = np.array([0, *cut.places, cut.width]) - (cut.places[0] + cut.places[-1]) / 2
        along = start + side * span.length + right * math.tan(math.radians(skew))
        ends.append(np.column_stack([along, -right]))
    return np.array(ends)


def framing_plan(bridge: Bridge) -> str:
    """The girder lines from above, with the supports and their skews. The left side is on top."""
    starts = itertools.accumulate((span.length for span in bridge.spans), initial=0.0)
    spans = [
        (span, _corners(span, start)) for span, start in zip(bridge.spans, starts, strict=False)
    ]
    decks = [
        ends + np.multiply.outer(np.multiply(s.plan.cantilevers, (-1, 1)), [[1, 0]])
        for s, ends in spans
    ]
    points = np.concatenate([deck.reshape(-1, 2) for deck in decks])
    low, high = points.min(axis=0), points.max(axis=0)
    gap = (high[0] - low[0]) / 40
    with canvas(min(0.3 + WIDTH * (high[1] - low[1] + 3 * gap) / (44 * gap), 4.5)) as figure:
        axes = figure.subplots()
        for (span, ends), deck in zip(spans, decks, strict=True):
            outline = deck[[0, 1, 1, 0], [0, 0, -1, -1]]
            axes.add_patch(Polygon(outline, facecolor="#f0f0f0", edgecolor="#999", linewidth=0.5))
            for number in range(1, span.plan.count + 1):
                axes.plot(*deck[:, number].T, color=BLUE, linewidth=0.9)
                if number in (1, span.plan.count):
                    length = bridge.show(span.plan.line_length(number), Distance)
                    text = f"line {number}: {length}" if len(spans) < 6 else str(number)
                    place = ends[:, 0 if number == 1 else -1].mean(axis=0)
                    shift = 0, 8 if number == 1 else -9
                    axes.annotate(
                        text,
                        place,
                        shift,
                        textcoords="offset points",
                        color=BLUE,
                        ha="center",
                        va="center",
                    )
            for side in range(1 + (span is bridge.spans[-1])):
                axes.plot(*ends[side, [0, -1]].T, color=INK, linewidth=1.1)
                skew = span.plan.skews[side]
                text = f"{span.number + side}" + f" ({bridge.show(skew, Angle)})" * bool(
                    skew and len(spans) < 6
                )
                axes.annotate(
                    text,
                    ends[side, -1],
                    (0, -9),
                    textcoords="offset points",
                    ha="center",
                    weight="bold",
                )
        frame(
            axes, (low[0] - 2 * gap, high[0] + 2 * gap), (low[1] - 1.5 * gap, high[1] + 1.5 * gap)
        )
        return svg(figure)
