"""A rating for the terminal: the summary to seal, and then each girder's factors."""

import itertools
import textwrap
from collections.abc import Iterator

from girdercheck.report import rating_sheet, rating_words, words
from girdercheck.report.blocks import Table
from girdercheck.report.rating_findings import preface
from girdercheck.report.words import WIDTH, heading, plain, wrap
from girdercheck.results.model import Report

_PROJECT = {
    "name": "Project",
    "number": "Number",
    "designer": "Rater",
    "checker": "Checker",
    "date": "Date",
}
_SHORT = {
    "Weight": "Wt",
    "interior": "int",
    "exterior": "ext",
    "negative moment": "neg. moment",
    "longitudinal steel": "long. steel",
    "interface shear": "interface",
    "concrete tension": "tension",
    "concrete compression": "compression",
    "strand stress": "strand",
}
_NAME_WIDTH = 15


def summary(report: Report) -> Iterator[str]:
    """All that the first page of the PDF holds."""
    for label, text in words.stamps(report):
        yield from wrap(text, 9, "Bridge" if label == "Design" else label)
    for key, label in _PROJECT.items():
        yield from wrap(text, 9, label) if (text := report.design.project.get(key, "")) else ()
    yield ""
    yield from wrap(rating_words.outcome_line(report), 9, "Outcome")
    yield from wrap(rating_sheet.statement(report), 9)
    for cell, text in rating_sheet.flags(report):
        yield from wrap(text, 10 if cell.text == "CONFIRMED" else 9, cell.text.capitalize())
    yield ""
    yield from _table(rating_sheet.vehicle_table(report))
    if report.rating and (limits := rating_sheet.emergency_limits(report.rating)):
        yield from wrap(limits)
    yield from wrap(rating_sheet.legend(report, "<="))
    if report.rating:
        yield from heading("Assumptions")
        for label, text in rating_sheet.assumptions(report.rating):
            yield from wrap(f"{label}: {text}", 2, "")
    if report.snbi:
        yield from heading("National bridge inventory (SNBI)")
        items = [f"{k} {name}: {v}" for k, name, v in rating_sheet.inventory_items(report.snbi)]
        half = (len(items) + 1) // 2
        for left, right in itertools.zip_longest(items[:half], items[half:], fillvalue=""):
            yield f"{plain(left):<39} {plain(right)}".rstrip()
        for text in rating_sheet.inventory_notes(report.snbi):
            yield from wrap(text, 2, "")
    if eased := ", ".join(dict.fromkeys(each.key for each in report.ruleset.departures)):
        yield from ("", *wrap(f"Switched off or loosened by the ruleset: {eased}."))
    if report.ruleset.provisional:
        yield from ("", *wrap(words.PROVISIONAL))
    for who in ("Rater", "Checker"):
        yield from ("", f"{who:<9}{'_' * 34}  Date {'_' * 12}  Seal")
    yield "=" * WIDTH


def _short(text: str) -> str:
    return _SHORT.get(text, text.replace(rating_words.AT_MOST, "<="))


def _table(table: Table) -> Iterator[str]:
    """Columns under their heads. A long name has a line to itself, and other long text wraps."""
    rows = [list(table.head), *([plain(cell.text) for cell in row] for row in table.cells)]
    rows = [[name, *map(_short, rest)] for name, *rest in rows]
    right = [side == "r" for side in table.align]
    if "Span" in rows[0]:
        at = rows[0].index("Span")
        del right[at]
        for row in rows:
            row[at : at + 2] = ["Girder" if row is rows[0] else "/".join(row[at : at + 2])]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    while sum(widths) + len(widths) - 1 > WIDTH:
        widest = max(range(1, len(widths)), key=widths.__getitem__)
        widths[0 if widths[0] > _NAME_WIDTH else widest] -= 1
    for number, (name, *rest) in enumerate(rows):
        if len(name) > widths[0]:
            yield from wrap(name)
            name = ""
        cells = map(textwrap.wrap, (name, *rest), widths)
        for line in itertools.zip_longest(*cells, fillvalue=""):
            set_out = zip(line, widths, right, strict=True)
            yield " ".join(t.rjust(w) if r else t.ljust(w) for t, w, r in set_out).rstrip()
        yield from ["-" * WIDTH] * (number in (0, len(rows) - 1))


def factors(report: Report) -> Iterator[str]:
    """Each girder's rating factors, with what governs them."""
    for n, (subject, own) in enumerate(rating_words.by_girder(report).items()):
        yield from ("", *wrap(preface(report))) if n == 0 else ()
        yield from heading(subject.capitalize(), "rating factor")
        for finding, found in own:
            *lines, last = wrap(finding.title, 16, rating_words.result_cell(finding, report).text)
            text = found.text
            fits = len(last) + len(text) < WIDTH
            yield from lines
            yield from [last + text.rjust(WIDTH - len(last))] if fits else [last, text.rjust(WIDTH)]
            where = words.place(finding, report).removeprefix(subject)
            yield from wrap(f"{finding.citation}; {found.limit_state}{where}. {found.remarks}", 18)
