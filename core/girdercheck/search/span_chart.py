"""The longest span of each section at each spacing."""

import csv
import io
import math
from collections.abc import Iterator, Sequence
from typing import Any

import attrs

from girdercheck.design.model import Design
from girdercheck.design.pairs import both, keyed
from girdercheck.errors import InputError, refusal
from girdercheck.report.markup import spreadsheet_text
from girdercheck.report.words import WIDTH, plain, wrap
from girdercheck.ruleset.model import Ruleset
from girdercheck.search.changes import typed_length
from girdercheck.search.designer import propose, require_one_layout, varied
from girdercheck.units.kinds import Distance, conversion, figure
from girdercheck.units.table import FOOT

SHORTEST, LONGEST = 6_500.0, 120_000.0


@attrs.frozen
class Point:
    """The longest span that works, if any does, and what stops one a step longer."""

    section: str
    spacing: float
    span: float | None
    strands: int | None
    limited_by: str


@attrs.frozen
class Chart:
    """The points, and what they were found under."""

    design: Design
    ruleset: Ruleset
    points: tuple[Point, ...]

    @property
    def title(self) -> str:
        provisional = ", provisional" * self.ruleset.provisional
        return plain(f"Longest spans under {self.ruleset.name} {self.ruleset.version}{provisional}")

    def _rows(self) -> Iterator[list[str]]:
        unit, size = conversion(Distance, self.design.origin.units)
        yield ["Section", f"Spacing ({unit})", f"Span ({unit})", "Strands", "Limited by"]
        for p in self.points:
            span = figure(p.span / size) if p.span else "none"
            yield [p.section, figure(p.spacing / size), span, str(p.strands or ""), p.limited_by]

    def to_text(self) -> str:
        head, *rows = (
            wrap(last, 48, f"{plain(name)[:15]:<15}{a:>12}{b:>10}{c:>9}")
            for name, a, b, c, last in self._rows()
        )
        return (
            "\n".join(
                [*wrap(self.title), "", *head, "-" * WIDTH, *(line for row in rows for line in row)]
            )
            + "\n"
        )

    def to_csv(self) -> str:
        text = io.StringIO()
        csv.writer(text, lineterminator="\n").writerows(
            map(spreadsheet_text, row) for row in self._rows()
        )
        return text.getvalue()

    def to_picture(self, kind: str) -> bytes:
        """The chart as svg, png or pdf."""
        from girdercheck.drawing import canvas, saved

        unit, size = conversion(Distance, self.design.origin.units)
        with canvas(4.6) as drawing:
            axes = drawing.subplots()
            for n, section in enumerate(dict.fromkeys(p.section for p in self.points)):
                own = [p for p in self.points if p.section == section]
                spans = [p.span / size if p.span else math.nan for p in own]
                axes.plot(
                    [p.spacing / size for p in own],
                    spans,
                    marker="osD^v<>P"[n % 8],
                    label=f" {plain(section)}",
                )
            axes.set(
                title=self.title, xlabel=f"Girder spacing ({unit})", ylabel=f"Longest span ({unit})"
            )
            axes.grid(color="#ddd", linewidth=0.5)
            drawing.legend(loc="outside right upper")
            return saved(drawing, kind)


def longest_spans(
    design: Design, ruleset: Ruleset, sections: Sequence[str | None], spacings: Sequence[float]
) -> Iterator[Point]:
    """For each section and spacing, the longest span that some strands pass at the stated f'ci.

    The number of girders, the overhang and the barriers' width stay as in the design.
    """
    if len(design.spans) > 1:
        raise refusal(
            design.origin.file, "spans", "has more than one span", "Chart from a design with one."
        )
    require_one_layout(design, "chart spans against spacing")
    step = 500.0 if design.origin.units == "si" else FOOT
    for section in sections:
        own = varied(design, ruleset, {}, None)[0].girders[design.used_names[0]].section
        resolved = ruleset.catalogue.section(section or own)
        guess = 25 * resolved.depth
        for spacing in sorted(spacings):
            tried: dict[int, tuple[int | None, str]] = {}

            def works(
                steps: int,
                section: str | None = section,
                spacing: float = spacing,
                tried: Any = tried,
            ) -> bool:
                tried[steps] = _attempt(design, ruleset, section, spacing, steps * step)
                return tried[steps][0] is not None

            steps = _greatest(
                works, round(guess / step), math.ceil(SHORTEST / step), math.floor(LONGEST / step)
            )
            if steps is None:
                yield Point(resolved.name, spacing, None, None, tried[min(tried)][1])
            else:
                guess = 0.95 * steps * step
                yield Point(
                    resolved.name,
                    spacing,
                    steps * step,
                    tried[steps][0],
                    tried.get(steps + 1, (0, ""))[1],
                )


def _greatest(works: Any, guess: int, least: int, most: int) -> int | None:
    """The greatest whole number that works, if those just below one that works do too."""
    good, bad, trying, stride = None, most + 1, min(max(guess, least), most), max(guess // 16, 1)
    while good is None or bad - good > 1:
        if works(trying):
            good = trying
        elif trying == least:
            return None
        else:
            bad = trying
        if good is None:
            trying = max(bad - stride, least)
        else:
            trying = min(good + stride, most) if bad > most else (good + bad) // 2
        stride *= 2
    return good


def _attempt(
    design: Design, ruleset: Ruleset, section: str | None, spacing: float, span: float
) -> tuple[int | None, str]:
    """The strands that one span needs, or else what blocks it."""
    bridge, units = design.bridge, design.origin.units
    lengths = {"bridge.girder_spacing": spacing}
    if bridge.roadway is not None:
        lengths["bridge.roadway_width"] = (
            bridge.roadway + (bridge.count - 1) * spacing - sum(bridge.bays)
        )
    changes: dict[str, Any] = {key: typed_length(value, units) for key, value in lengths.items()}
    changes["spans.1.length"] = typed_length(span, units)
    for name in design.used_names:
        girder = design.girders[name]
        length = design.spans[0].length + sum(both(girder.end_distances))
        for key, point in keyed(girder.strands.harp_points, f"girders.{name}.strands.harp_point"):
            if point:
                changes[key] = min(point.of(length) / length, 0.5)
        changes |= {
            f"girders.{name}.strands.rows.{n}.debonded": []
            for n, row in enumerate(girder.strands.rows, 1)
            if row.debonded
        }
    try:
        proposal = propose(varied(design, ruleset, changes, section)[0], ruleset, finish=False)
    except InputError as error:
        return None, f"{error.problems[0].key}: {error.problems[0].cause}"
    if proposal.blockers:
        return None, ", ".join(dict.fromkeys(finding.rule for finding in proposal.blockers))
    return proposal.strands, ""
