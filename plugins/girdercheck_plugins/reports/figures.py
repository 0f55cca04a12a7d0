"""The sections of drawings and of plots."""

from collections.abc import Iterator

from girdercheck.plugin import Bridge, Girder
from girdercheck.reporting import (
    Block,
    Calculation,
    Figure,
    Heading,
    Paragraph,
    ReportSection,
    lines_text,
)


class Drawings(ReportSection):
    """The bridge's plan and sections, and each girder's sections and strand elevation, to scale."""

    id = "drawings"
    title = "Drawings"

    def blocks(self, calculation: Calculation) -> Iterator[Block]:
        bridge = calculation.bridge
        yield from _bridge(bridge)
        # One table on several lines of a span is drawn once, at its longest.
        by_length = sorted(bridge.girders, key=lambda g: g.length)
        longest = {(g.name, g.span.number): g for g in by_length}.values()
        unlike = {(g.name, g.length): g for g in bridge.girders if g in longest}
        for girder in unlike.values():
            yield from _girder(girder)


def _bridge(bridge: Bridge) -> Iterator[Block]:
    from girdercheck_plugins.reports import _bridge_drawings

    if bridge.by_line:
        yield Heading("Framing plan")
        caption = (
            "The supports with their skews, and the outer lines' spans. The left side is on top."
        )
        yield Figure(_bridge_drawings.framing_plan(bridge), caption)
    yield Heading("Bridge section")
    drawn = set()
    for span in bridge.spans:
        sections = tuple(
            sorted((n, g.section.name) for n, g in _bridge_drawings.on_lines(span).items())
        )
        names = ", ".join(dict.fromkeys(f"{g.position} {g.section.name}" for g in span.girders))
        for side, cut in enumerate(span.plan.cuts):
            if (sections, cut) not in drawn:
                drawn.add((sections, cut))
                where = f" at support {span.number + side}" * (len(span.plan.cuts) > 1)
                caption = (
                    f"Span {span.number}{where}, to scale: {names}. Shaded girders are checked. "
                    "Barriers are not drawn."
                )
                yield Figure(_bridge_drawings.bridge_section(span, cut), caption)


def _girder(girder: Girder) -> Iterator[Block]:
    from girdercheck_plugins.reports import _drawings

    line = f", on line {girder.line.number}" * bool(girder.lines)
    yield Heading(f"Girder {girder.name} in span {girder.span.number}{line}")
    caption = f"{girder.section.name} with {girder.strands.count} strands, to scale."
    if not girder.section.outline:
        caption += (
            " The outline is a schematic: only the depth, "
            "the top width and the strands are to scale."
        )
    yield Figure(_drawings.girder_sections(girder), caption)
    if len(girder.strands.ends) == 1 and girder.ends[0].distance == girder.ends[1].distance:
        caption = "Strands in half of the girder, to scale. The other half mirrors it."
        yield Figure(_drawings.elevation(girder), caption)
        return
    for end in girder.ends:
        caption = (
            f"Strands in the half at support {end.support}, with that end at the left, to scale."
        )
        yield Figure(_drawings.elevation(girder, end.side), caption)


def _tracks(bridge: Bridge) -> Iterator[tuple[str, list[Girder]]]:
    """The girders that are plotted together: of one position, or along one line, with a title."""
    if not bridge.by_line:
        for position in dict.fromkeys(girder.position for girder in bridge.girders):
            yield f"{position} girders", [g for g in bridge.girders if g.position == position]
        return
    tracks: dict[tuple[Girder, ...], list[int]] = {}
    for number in sorted({n for girder in bridge.girders for n in girder.lines}):
        tracks.setdefault(tuple(g for g in bridge.girders if number in g.lines), []).append(number)
    yield from ((lines_text(numbers), list(girders)) for girders, numbers in tracks.items())


class Plots(ReportSection):
    """Each demand against its limit, or a rating's factors, along the bridge."""

    id = "plots"
    title = "Plots"

    def blocks(self, calculation: Calculation) -> Iterator[Block]:
        if calculation.report.task == "rating":
            from girdercheck_plugins.reports import _rating_plots

            yield from _rating_plots.blocks(calculation, dict(_tracks(calculation.bridge)))
            return
        from girdercheck_plugins.reports import _plots

        yield Paragraph(
            "A ring marks the governing point, with its ratio. Plots of tension show tension as "
            "positive, and leave out a face that is never in tension and does not govern. "
            "Plots of compression do likewise."
        )
        for title, girders in _tracks(calculation.bridge):
            yield Heading(title.capitalize())
            for svg, titles in _plots.along_bridge(calculation, girders):
                yield Figure(svg, f"{'; '.join(titles)}.")
