"""A rating's findings, for the formats that lay out pages: factors, where a check has ratios."""

from collections.abc import Iterator

from girdercheck.report import basis, rating_words, words
from girdercheck.report.blocks import Block, Cell, Heading, Paragraph, Table
from girdercheck.results.model import Report
from girdercheck.units.kinds import Distance, kind_of


def preface(report: Report) -> str:
    """What a girder's own figures do not say."""
    text = "Each girder's capacity and posting are its own. The summary gives the bridge's."
    if report.rating and report.rating.left_out:
        text += " Part of the rating is left out, so a girder that passes here may yet be posted."
    return text


def findings(report: Report) -> Iterator[Block]:
    """What needs attention, each girder's factors, and the rules that give none."""
    yield from basis.attention_table(rating_words.other_attention(report), report)
    unit = kind_of(Distance).unit(report.units)
    for n, (subject, own) in enumerate(rating_words.by_girder(report).items()):
        yield Heading(f"Rating factors: {subject}")
        yield from [Paragraph(preface(report), "faint")] * (n == 0)
        rows = [
            (
                Cell(f.title, link=basis.anchor(f, report)),
                found.text,
                rating_words.result_cell(f, report),
                found.limit_state,
                "" if f.x is None else f"{round(f.x, 2) + 0:.2f}",
                found.remarks,
            )
            for f, found in own
        ]
        narrow = all(len(f.title) < 36 for f, _ in own)
        head = "Vehicle", "RF", "Result", "Limit state", f"x ({unit})", "Remarks"
        yield Table(head, rows, ("l" if narrow else "w") + "rllrw")
    if others := rating_words.other_rules(report):
        yield Heading("Other rules")
        listed = [
            (
                Cell(f.rule, link=basis.anchor(f, report)),
                basis.status_cell(f),
                f"{f.citation}; {words.place(f, report)}. {f.message}",
            )
            for f in others
        ]
        yield Table(("Rule", "Result", "Worst finding"), listed, "llw")
    yield from basis.given_and_eased(report)
