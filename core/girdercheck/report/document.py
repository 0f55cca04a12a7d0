"""A report as titled parts, for the formats that lay out pages."""

from collections.abc import Iterator

import attrs
import numpy as np

from girdercheck.errors import refusal
from girdercheck.report import basis, rating_findings, rating_sheet, words
from girdercheck.report.basis import TONES, anchor, status_cell
from girdercheck.report.blocks import Block, Cell, Heading, Paragraph, Table
from girdercheck.report.calculation import Calculation
from girdercheck.results.model import Report


@attrs.frozen
class Part:
    """A titled run of blocks."""

    id: str
    title: str
    blocks: tuple[Block, ...]


def document(report: Report, brief: bool = False) -> list[Part]:
    """The summary, the findings, and then the ruleset's sections if the design is at hand."""
    if report.task == "rating":
        title, summary = "Rating summary", rating_sheet.sheet(report)
        findings = rating_findings.findings(report)
    else:
        title, summary, findings = "Compliance summary", _summary(report), _findings(report)
    parts = [Part("summary", title, tuple(summary)), Part("findings", "Findings", tuple(findings))]
    if report.source is None:
        return parts
    calculation = Calculation(report)
    for section in calculation.bridge.ruleset.sections:
        if section.brief or not brief:
            try:
                with np.errstate(all="ignore"):
                    parts.append(
                        Part(section.id, section.title, tuple(section().blocks(calculation)))
                    )
            except Exception as error:
                cause = f"could not be written: {type(error).__name__}: {error}"
                mend = "Mend its plugin, or take it out of the ruleset's report.sections."
                raise refusal("", f"report section {section.id}", cause, mend) from error
    return parts


def _summary(report: Report) -> Iterator[Block]:
    yield basis.title_block(report)
    yield Paragraph(f"{words.verdict_line(report)}. {words.tally(report)}.", TONES[report.verdict])
    rests = [
        *basis.caveats(report),
        *((Cell("NOT CHECKED", "warn"), text.capitalize()) for text in report.unchecked),
    ]
    if rests:
        yield Table((), rests, "lw")
    rows = [
        (
            Cell(f.rule, "strong" if f.needs_attention else "", anchor(f, report)),
            status_cell(f),
            words.ratio_text(f.ratio),
            f.citation,
        )
        for f in report.governing().values()
    ]
    yield Table(("Rule", "Result", "Ratio", "Clause"), rows, "llrw", compact=True)
    notes = [
        "Each rule shows its worst finding. A ratio above 1 is a breach.",
        *basis.notes(report),
    ]
    yield Paragraph(" ".join(notes), "faint")


def _findings(report: Report) -> Iterator[Block]:
    yield from basis.attention_table(words.attention(report), report)
    if compared := words.compared(report):
        yield Heading("Demands and limits")
        yield Table(
            ("Rule", "Place", "Demand", "Limit", "Unit", "Ratio", "Result"),
            [
                (
                    Cell(f.rule, link=anchor(f, report)),
                    places,
                    *words.numbers(f)[:2],
                    f.unit,
                    words.numbers(f)[2],
                    status_cell(f),
                )
                for f, places in compared
            ],
            "lwrrlrl",
        )
        yield Paragraph("Where the limit is a minimum, the ratio is limit over demand.", "faint")
    yield from basis.given_and_eased(report)
    for girder in report.distinct_girders if report.summary else ():
        yield Heading(f"Main results: {girder.subject}")
        yield Table((), words.summary(report, girder), "ww")
