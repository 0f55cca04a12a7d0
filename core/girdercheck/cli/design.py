"""``girdercheck design`` and ``span-chart``."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from girdercheck.analysis.runner import check
from girdercheck.cli import occupants, outputs, shared, terminal
from girdercheck.design.layout import Bay
from girdercheck.design.model import Design
from girdercheck.design.ranges import MAX_GIRDERS
from girdercheck.errors import BadValue, refusal
from girdercheck.load.design import read_design
from girdercheck.reading.files import decode, parse_toml, read_bytes, remembering
from girdercheck.report import words
from girdercheck.report.words import LABELS, WIDTH, wrap
from girdercheck.ruleset.model import Ruleset
from girdercheck.units.kinds import Length, Stress, Within, kind_of, marker
from girdercheck.units.parse import parse
from girdercheck.units.table import FOOT

if TYPE_CHECKING:
    from girdercheck.search.designer import Layout, Proposal

MANY_PATTERNS = 100
"""A rule that stops so many has shaped the result, though it may not block the nearest miss."""

SectionsOption = Annotated[
    list[str] | None,
    typer.Option(
        "--section",
        "--sections",
        "-s",
        metavar="NAME",
        help="Catalogue sections to try. Repeat it, or use commas.",
    ),
]


def _listed(options: list[str] | None) -> list[str]:
    return list(
        dict.fromkeys(
            part.strip() for option in options or () for part in option.split(",") if part.strip()
        )
    )


def _sections(options: list[str] | None, ruleset: Ruleset) -> list[str | None]:
    for name in _listed(options):
        try:
            ruleset.catalogue.section(name)
        except BadValue as bad:
            raise refusal("", "--section", bad.cause, bad.mend) from None
    return [*_listed(options)] or [None]


def _counts(options: list[str] | None) -> list[int]:
    counts: list[int] = []
    for part in _listed(options):
        match = re.fullmatch(r"([0-9]{1,3})(?:-([0-9]{1,3}))?", part)
        if not match or not 2 <= int(match[1]) <= int(match[2] or match[1]) <= MAX_GIRDERS:
            raise refusal(
                "", "--girders", f"'{part}' is not a number of girders", "Write 4,5,6 or 4-6."
            )
        counts += range(int(match[1]), int(match[2] or match[1]) + 1)
    return sorted(set(counts))


def _spacing(text: str) -> float:
    within = marker(Bay, Within)
    try:
        low, value, high = (parse(t, kind_of(Length)) for t in (within.low, text, within.high))
    except BadValue as bad:
        raise refusal("", "--spacing", bad.cause, bad.mend) from None
    if not low <= value <= high:
        cause = f"'{text}' is outside the sensible range, {within.low} to {within.high}"
        raise refusal("", "--spacing", cause, "Check the number and its unit.")
    return value


def design(
    file: shared.DesignArgument,
    ruleset: shared.RulesetOption,
    output: Annotated[
        list[Path] | None,
        typer.Option(
            "--output", "-o", metavar="NEW.toml", help="Write the design here. Repeatable."
        ),
    ] = None,
    force: Annotated[
        bool, typer.Option("--force", help="Replace another design at the output.")
    ] = False,
    section: SectionsOption = None,
    girders: Annotated[
        list[str] | None,
        typer.Option("--girders", metavar="COUNTS", help="Numbers of girders to try, as in 4-6."),
    ] = None,
    plugin: shared.PluginOption = None,
) -> None:
    """Find the fewest strands that pass, then the least f'ci and the stirrups.

    Exits 0 if the new design is compliant, 1 if nothing passes and 3 if its check is incomplete.
    """
    from girdercheck.search import changes, designer

    with remembering({}):  # The text to rewrite is that which was read, whatever is saved since.
        stated, rules = shared.load_both(file, ruleset, plugin, unfinished=True)
        source = decode(read_bytes(file), str(file))
    files = list(outputs.claim(output, outputs.DESIGN_FILE, designs=True))
    edits = {}
    if section or girders:
        sections, counts = (
            _sections(section, rules),
            _counts(girders) or [stated.bridge.count],
        )
        found = terminal.progress(
            designer.layouts(stated, rules, sections, counts),
            len(sections) * len(counts),
            "Layouts",
        )
        ranked = sorted(found, key=lambda layout: layout.rank)
        terminal.emit_lines(_ranking(ranked))
        if ranked[0].proposal is None:
            raise typer.Exit(1)
        proposal, edits = ranked[0].proposal, dict(ranked[0].changes)
        stated = designer.varied(stated, rules, edits, None)[0]
    else:
        proposal = designer.propose(stated, rules)
    for rule, count in proposal.stops.most_common(1):
        if count >= MANY_PATTERNS:
            terminal.emit_lines(wrap(f"{rule} stopped {count} patterns. Look at what it needs."))
    if proposal.blockers:
        terminal.emit_lines(_blocked(proposal))
        raise typer.Exit(1)
    edits |= changes.differences(stated, proposal.design)
    text = occupants.sealed(changes.rewritten(source, edits))
    content, name = text.encode(), str(files[0] if files else file)
    written = read_design(parse_toml(content, name), name, content, rules)
    report = check(written, rules)
    terminal.emit_lines(
        _chosen(
            written,
            proposal.if_straight,
            [key for key in edits if key.endswith(("interface", "into_deck"))],
        )
    )
    terminal.emit_lines(wrap(words.verdict_line(report), 9, "Verdict"))
    advice = [f.rule for f, _ in words.attention(report) if f.severity == "advisory"]
    if advice:
        terminal.emit_lines(wrap(f"Advisory, or left open: {', '.join(dict.fromkeys(advice))}.", 9))
    for finding, places in (item for item in words.attention(report) if item[0].rule not in advice):
        terminal.emit_lines(
            wrap(f"{finding.rule} ({places}). {finding.message}", 16, LABELS[finding.status])
        )
    if files and report.verdict != "non-compliant":
        _keep(text, files, force)
    elif not files:
        terminal.tell("Nothing was written. Add --output NEW.toml to keep this design.")
    raise typer.Exit(report.exit_status)


def _keep(text: str, files: list[Path], force: bool) -> None:
    for path in files:
        if not force and not occupants.may_replace(path, text):
            cause = "holds another design, or one that was edited, which would be lost"
            raise refusal(path, "--output", cause, "Choose another file, or add --force.")
    for path in files:
        shared.save(path, text)


def _ranking(ranked: "list[Layout]") -> Iterator[str]:
    yield from ("Layouts, fewest girders first", "-" * WIDTH)
    for layout in ranked:
        result = layout.reason
        if layout.proposal and not result:
            design = layout.proposal.design
            bays = (kind_of(Length).show(bay, design.origin.units) for bay in design.bridge.bays)
            spacing = ", ".join(dict.fromkeys(bays))
            result = f"works at {spacing}, with {layout.proposal.strands} strands"
        yield from wrap(result, 26, f"{layout.count:>3} x {words.plain(layout.section)} ")
    yield ""


def _blocked(proposal: "Proposal") -> Iterator[str]:
    fixed = all(finding.stage in ("section", "loading") for finding in proposal.blockers)
    yield from wrap(
        "Nothing passes. "
        + ("No strands would mend these:" if fixed else "These rules block the nearest miss:")
    )
    for f in proposal.blockers:
        ratio = f" Ratio {words.ratio_text(f.ratio)}." if f.ratio else ""
        yield from wrap(
            f"{f.rule} ({f.subject}). {f.message}{ratio} {f.mend}", 16, LABELS[f.status]
        )


def _chosen(
    design: Design, if_straight: Mapping[str, list[str]], assumed: list[str]
) -> Iterator[str]:
    units = design.origin.units
    for name, breached in if_straight.items():
        girder, rows = design.girders[name], design.girders[name].strands.rows
        harped, debonded = (
            sum(r.harped for r in rows),
            sum(len(s.strands) for r in rows for s in r.debonded),
        )
        how = (
            f"{harped} harped" if harped else f"{debonded} debonded" if debonded else "all straight"
        )
        text = (
            f"{name}: {sum(row.count for row in rows)} strands, "
            f"{how}; f'ci {kind_of(Stress).show(girder.fci, units)}"
        )
        if girder.stirrups:
            spacings = (kind_of(Length).show(z.spacing, units) for z in girder.stirrups.zones)
            text += f"; stirrups at {', '.join(spacings)}"
        yield from wrap(text, 2, "")
        if breached:
            yield from wrap(f"All straight, they would breach {', '.join(breached)}.", 2)
    if assumed:
        yield from wrap(f"Chosen for you, so show them on the plans: {', '.join(assumed)}.")
    yield ""


def span_chart(
    file: shared.DesignArgument,
    ruleset: shared.RulesetOption,
    section: SectionsOption = None,
    spacing: Annotated[
        list[str] | None,
        typer.Option(
            "--spacing",
            "--spacings",
            metavar="LENGTH",
            help='Spacings, as in "6 ft,8 ft". Four usual ones, unless told.',
        ),
    ] = None,
    output: Annotated[
        list[Path] | None,
        typer.Option(
            "--output",
            "-o",
            metavar="FILE",
            help="A .csv table, or a .svg, .png or .pdf plot. Repeatable.",
        ),
    ] = None,
    plugin: shared.PluginOption = None,
) -> None:
    """Tabulate and plot the longest span against spacing, for the design's deck and loads."""
    from girdercheck.search.span_chart import Chart, longest_spans

    stated, rules = shared.load_both(file, ruleset, plugin, unfinished=True)
    files = outputs.claim(
        output, outputs.only((".csv", ".svg", ".png", ".pdf"), "a table or a plot")
    )
    spacings = [_spacing(text) for text in _listed(spacing)]
    usual = (
        [1800.0, 2400, 3000, 3600]
        if stated.origin.units == "si"
        else [n * FOOT for n in (6, 8, 10, 12)]
    )
    sections, spacings = _sections(section, rules), spacings or usual
    points = terminal.progress(
        longest_spans(stated, rules, sections, spacings), len(sections) * len(spacings), "Spans"
    )
    chart = Chart(stated, rules, tuple(points))
    terminal.emit(chart.to_text())
    for path, suffix in files.items():
        shared.save(path, chart.to_csv() if suffix == ".csv" else chart.to_picture(suffix[1:]))
