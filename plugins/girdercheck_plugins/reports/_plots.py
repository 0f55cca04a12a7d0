"""Demands against their limits along the bridge. Any rule that compares along a girder is drawn."""

import itertools
import textwrap
from collections.abc import Iterator
from typing import Any

import attrs
import numpy as np
from matplotlib.axes import Axes

from girdercheck.drawing import BLUE, INK, RED, canvas, svg
from girdercheck.plugin import Array, Girder, NotChecked
from girdercheck.reporting import Calculation, plain, ratio_text
from girdercheck.units import Distance, Force, Moment, conversion

PER_FIGURE = 4
LEGEND_WIDTH = 60
"""So many letters fit in one row of a legend."""
_DASHES = ("-", ":", "-.", "-")
_ALWAYS = {
    "flexure": ("Factored moment (no resistance checked)", "moment.strength", Moment),
    "negative-flexure": (
        "Least factored moment (no resistance checked)",
        "moment.strength_min",
        Moment,
    ),
    "shear": ("Factored shear (no resistance checked)", "shear.strength", Force),
}


@attrs.frozen(eq=False)
class Curve:
    """A value along one girder, with its bound and the station that governs."""

    girder: Girder
    label: str
    kind: Any
    values: Array
    bounds: Array | None = None
    station: int | None = None
    ratio: float | None = None
    upper: bool = True


def _panels(calculation: Calculation, girders: list[Girder]) -> dict[str, list[Curve]]:
    panels: dict[str, list[Curve]] = {}
    for judgement in calculation.judgements:
        girder, outcome = judgement.girder, judgement.outcome
        if girder is None or girder not in girders or outcome is None:
            continue
        governing = outcome.comparison
        if governing and governing.values is not None and np.isfinite(governing.values).sum() > 4:
            for part in outcome.parts or (governing,):
                if part.values is not None and (part.kind, part.upper) == (
                    governing.kind,
                    governing.upper,
                ):
                    station = part.station if part is governing else None
                    curve = Curve(
                        girder,
                        part.what,
                        part.kind,
                        part.values,
                        part.bounds,
                        station,
                        part.ratio,
                        part.upper,
                    )
                    panels.setdefault(judgement.rule.title, []).append(curve)
        elif judgement.rule.id in _ALWAYS and (
            judgement.rule.id != "negative-flexure" or girder.takes_negative_moment
        ):
            title, name, kind = _ALWAYS[judgement.rule.id]
            try:
                panels.setdefault(title, []).append(Curve(girder, "demand", kind, girder[name]))
            except NotChecked:
                continue
    return {title: curves for title, curves in panels.items() if curves}


def _draw(axes: Axes, title: str, curves: list[Curve]) -> None:
    bridge = curves[0].girder.bridge
    (distance, step), (unit, size) = (
        conversion(Distance, bridge.units),
        conversion(curves[0].kind, bridge.units),
    )
    own = {curve.girder.span.number: curve.girder.span for curve in curves}
    starts = [0.0, *itertools.accumulate(own.get(s.number, s).length for s in bridge.spans)]
    labels, lines = list(dict.fromkeys(curve.label for curve in curves)), {}
    # A face that never nears its limit's side of zero would only flatten the one that does.
    idle = set(labels) - {
        c.label
        for c in curves
        if c.station is not None
        or c.bounds is None
        or not c.upper
        or (c.values > 0).any()
        or (c.bounds < 0).any()
    }
    highest = max(curves, key=lambda curve: (curve.station is not None, curve.ratio or 0))
    for curve in curves:
        if curve.label in idle:
            continue
        x, n = (
            (starts[curve.girder.span.number - 1] + curve.girder.x) / step,
            labels.index(curve.label),
        )
        style: dict[str, Any] = {"color": (BLUE, INK)[n % 2], "linestyle": _DASHES[n % 4]}
        # A station with no neighbours has no line, so give it a mark.
        known = np.pad(np.isfinite(curve.values), 1)
        alone = known[1:-1] & ~known[:-2] & ~known[2:]
        axes.plot(x[alone], curve.values[alone] / size, ".", color=style["color"])
        (lines[plain(curve.label).removeprefix("The ").lower()],) = axes.plot(
            x, curve.values / size, **style
        )
        if curve.bounds is not None:
            (lines["limit"],) = axes.plot(x, curve.bounds / size, color=RED, linestyle="--")
            axes.plot(x[alone], curve.bounds[alone] / size, "_", color=RED)
        if curve.station is not None:
            point = x[curve.station], curve.values[curve.station] / size
            axes.plot(
                *point,
                "o",
                markerfacecolor="none",
                markeredgecolor=INK,
                markersize=7,
                clip_on=False,
            )
            if curve is highest and curve.ratio is not None:
                side = 1 if point[0] < starts[-1] / step / 2 + 1e-9 else -1
                box = {"facecolor": "white", "edgecolor": "none", "pad": 0.6, "alpha": 0.85}
                axes.annotate(
                    ratio_text(curve.ratio),
                    point,
                    (16 * side, -9),
                    textcoords="offset points",
                    ha="center",
                    weight="bold",
                    bbox=box,
                )
    for start in starts[1:-1]:
        axes.axvline(start / step, color="#999", linewidth=0.6)
    axes.axhline(0, color="#999", linewidth=0.5)
    axes.margins(x=0.02, y=0.1)
    axes.grid(color="#eee", linewidth=0.5)
    axes.set(
        xlabel=f"From the first bearing ({distance})",
        ylabel=unit.replace("*", "·").replace("2", "²"),
    )
    lines = dict(sorted(lines.items(), key=lambda line: line[0] == "limit"))
    across = 3 if sum(map(len, lines)) <= LEGEND_WIDTH else 1
    rows = -(-len(lines) // across)
    axes.set_title(textwrap.shorten(plain(title), 56), loc="left", pad=6 + 9 * rows)
    axes.legend(
        lines.values(),
        lines.keys(),
        loc="lower left",
        bbox_to_anchor=(0, 0.98),
        ncols=across,
        fontsize=6,
        borderpad=0,
        columnspacing=1,
        handlelength=1.8,
        handletextpad=0.4,
    ).set_in_layout(False)


def along_bridge(
    calculation: Calculation, girders: list[Girder]
) -> Iterator[tuple[str, list[str]]]:
    """Figures of a few plots each, with the plots' titles."""
    panels = list(_panels(calculation, girders).items())
    columns = 2 if len(calculation.bridge.spans) < 3 else 1
    for first in range(0, len(panels), per := PER_FIGURE * columns // 2):
        group = panels[first : first + per]
        rows = -(-len(group) // columns)
        with canvas(2.05 * rows) as figure:
            figure.set_layout_engine("constrained", hspace=0.08)
            grid = figure.subplots(rows, columns, squeeze=False).ravel()
            for axes, panel in itertools.zip_longest(grid, group):
                if panel:
                    _draw(axes, *panel)
                else:
                    axes.set_axis_off()
            yield svg(figure), [title for title, _ in group]
