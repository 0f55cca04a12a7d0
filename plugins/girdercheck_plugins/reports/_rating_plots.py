"""Rating factors along the bridge, by limit state, for the vehicles that govern."""

import itertools
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from girdercheck.drawing import BLUE, INK, RED, canvas, svg
from girdercheck.plugin import Girder
from girdercheck.reporting import (
    Block,
    Calculation,
    Figure,
    Heading,
    Judgement,
    Paragraph,
    Report,
    place,
    plain,
    rated,
    rounded_down,
)
from girdercheck.units import Distance, conversion

UNLOADED = 99.0
"""The factor at a station that a limit state does not rate."""
MOST_OTHERS = 3
"""Of the lines that do not govern the legal loads, so many are plotted."""
_LEVELS = ("inventory", "operating", "legal", "emergency", "permit")
_STYLES: dict[str, tuple[str, Any]] = {
    "flexure": (BLUE, "-"),
    "negative moment": ("#00798c", (0, (6, 1.5))),
    "shear": (INK, "-."),
    "longitudinal steel": ("#b35c00", (0, (3, 1))),
    "interface shear": ("#6a3d9a", ":"),
    "concrete compression": ("#b35c00", (0, (3, 1))),
    "strand stress": ("#777777", (0, (1, 2.5))),
}
_TENSION = "#1d6b35", (0, (5, 1, 1, 1, 1, 1))


def _factor(judgement: Judgement) -> float:
    return round(judgement.comparison.value, 9) if judgement.comparison else UNLOADED


def blocks(calculation: Calculation, tracks: Mapping[str, list[Girder]]) -> Iterator[Block]:
    """A plot for each kind of load where it governs, and a few for the other lines of girders."""
    report = calculation.report
    level = {each.rule: each.level for each in report.rating.vehicles} if report.rating else {}
    found = [j for j in calculation.judgements if j.girder and rated(j.finding(), report)]
    if not found:
        yield Paragraph("No rating factor was found, so there is nothing to plot.")
        return
    kinds = [[j for j in found if level.get(j.rule.id) == kind] for kind in _LEVELS]
    governing = [min(own, key=_factor) for own in kinds if own] or [min(found, key=_factor)]

    def plot(least: Judgement, title: str) -> Figure:
        own = [j for j in found if j.rule.id == least.rule.id and j.girder in tracks[title]]
        return _figure(own, least, title, report)

    yield Paragraph(
        "Each plot shows one vehicle's rating factors by limit state, and a ring marks the least. "
        "The legend gives each limit state's least factor, even if that is above the plot. A "
        "limit state that only advises is not drawn. The findings list every vehicle and girder."
    )
    yield Heading("The vehicle that governs each kind of load")
    homes = [next(t for t, girders in tracks.items() if j.girder in girders) for j in governing]
    yield from map(plot, governing, homes)
    legal = kinds[_LEVELS.index("legal")] or found
    others = {
        title: min(own, key=_factor)
        for title, girders in tracks.items()
        if (own := [j for j in legal if j.girder in girders])
    }
    drawn = list(zip(governing, homes, strict=True))
    if rest := [(j, title) for title, j in others.items() if (j, title) not in drawn]:
        rest.sort(key=lambda pair: _factor(pair[0]))
        yield Heading("The girders that rate next lowest for legal loads")
        yield from itertools.starmap(plot, rest[:MOST_OTHERS])


def _figure(own: list[Judgement], least: Judgement, title: str, report: Report) -> Figure:
    finding = least.finding()
    found = rated(finding, report)
    assert found
    with canvas(1.95) as figure:
        axes = figure.subplots()
        _draw(axes, own, least, found.text)
        axes.set_title(plain(f"{finding.title[:70]}: {title}"), loc="left")
        caption = (
            f"{finding.title} rates {found.text} for {found.limit_state} at "
            f"{place(finding, report)}."
        )
        vehicles = report.rating.vehicles if report.rating else ()
        whole = found.whole and all(v.complete for v in vehicles if v.rule == finding.rule)
        gap = " The rating is incomplete, so the bridge's factor may be lower." * (not whole)
        return Figure(svg(figure), caption + gap)


def _draw(axes: Axes, own: list[Judgement], least: Judgement, label: str) -> None:
    """One vehicle on one line of girders, from zero to a little over twice the least factor."""
    bridge = least.bridge
    unit, step = conversion(Distance, bridge.units)
    spans = {j.girder.span.number: j.girder.span for j in own if j.girder}
    starts = [0.0, *itertools.accumulate(spans.get(s.number, s).length for s in bridge.spans)]
    lines, lowest = {}, dict[str, float]()
    for each in own:
        assert each.girder and each.outcome is not None
        x = (starts[each.girder.span.number - 1] + each.girder.x) / step
        for part in each.outcome.parts or (each.comparison,):
            if part is None or part.values is None:
                continue
            state = part.what.partition(" for ")[2]
            color, dashes = _STYLES.get(state, _TENSION)
            values = np.where(part.values < UNLOADED, part.values, np.nan)
            (lines[state],) = axes.plot(x, values, color=color, linestyle=dashes)
            # A station with no neighbors has no line, so give it a mark.
            known = np.pad(np.isfinite(values), 1)
            alone = known[1:-1] & ~known[:-2] & ~known[2:]
            axes.plot(x[alone], values[alone], ".", color=color)
            lowest[state] = min(lowest.get(state, UNLOADED), part.value)
        if each is least and each.station is not None:
            _ring(axes, (x[each.station], _factor(each)), label, starts[-1] / step / 2)
    for start in starts[1:-1]:
        axes.axvline(start / step, color="#999", linewidth=0.6)
    one = axes.axhline(1, color=RED, linewidth=1.3)
    axes.grid(color="#eee", linewidth=0.5)
    axes.margins(x=0.02)
    axes.set(
        xlabel=f"From the first bearing ({unit})",
        ylabel="Rating factor",
        ylim=(0, max(2.5, 2.2 * _factor(least))),
    )
    states = sorted(lines, key=lowest.__getitem__)
    axes.legend(
        [*(lines[state] for state in states), one],
        [*(f"{plain(state)}, {rounded_down(lowest[state])}" for state in states), "RF = 1"],
        loc="upper left",
        bbox_to_anchor=(1.01, 1),
        fontsize=7,
        borderpad=0,
        handlelength=2.8,
    )


def _ring(axes: Axes, point: tuple[float, float], label: str, middle: float) -> None:
    axes.plot(*point, "o", markerfacecolor="none", markeredgecolor=INK, markersize=7, clip_on=False)
    axes.annotate(
        label,
        point,
        (18 if point[0] <= middle else -18, -10 if point[1] > 0.35 else 6),
        textcoords="offset points",
        ha="center",
        weight="bold",
        bbox={"facecolor": "white", "edgecolor": "none", "pad": 0.6, "alpha": 0.85},
    )
