"""A report as titled parts, for the formats that lay out pages."""

from collections.abc import Iterator

import attrs
import numpy as np

from girdercheck.errors import refusal
from girdercheck.report import words
from girdercheck.report.blocks import Block, Cell, Heading, Paragraph, Table, Tone
from girdercheck.report.calculation import Calculation
from girdercheck.results.model import Finding, Report, Status, Verdict
from girdercheck.units.kinds import figure

TONES: dict[Status | Verdict, Tone] = {
    "error": "bad",
    "fail": "bad",
    "needs-approval": "bad",
    "not-checked": "warn",
    "advisory": "warn",
    "approved": "warn",
    "pass": "",
    "not-applicable": "faint",
    "compliant": "good",
    "non-compliant": "bad",
    "incomplete": "warn",
}


@attrs.frozen
class Part:
    """A titled run of blocks."""

    id: str
    title: str
    blocks: tuple[Block, ...]


def anchor(finding: Finding, report: Report) -> str:
    """The anchor of a finding's calculation."""
    return f"finding-{report.findings.index(finding) + 1}"


def status_cell(finding: Finding) -> Cell:
    """A finding's status. Capitals, and not only colour, mark one that needs a look."""
    return Cell(words.LABELS[finding.status], TONES[finding.status])


def document(report: Report, brief: bool = False) -> list[Part]:
    """The summary, the findings, and then the ruleset's sections if the design is at hand."""
    parts = [
        Part(
            "summary",
            "Rating summary" if report.task == "rating" else "Compliance summary",
            tuple(_summary(report)),
        ),
        Part("findings", "Findings", tuple(_findings(report))),
    ]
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
    project, ruleset, stamps = report.design.project, report.ruleset, dict(words.stamps(report))
    pairs = [
        ("Project", project.get("name", ""), "Design", report.design.name),
        ("Number", project.get("number", ""), "Ruleset", stamps["Ruleset"]),
        ("Designer", project.get("designer", ""), "Version", stamps["Version"]),
        ("Checker", project.get("checker", ""), "Program", stamps["Program"]),
        (
            "Date",
            project.get("date", ""),
            "Checksum",
            f"{report.design.sha256[:16]} (SHA-256 of the design)",
        ),
    ]
    yield Table((), [(Cell(a, "faint"), b, Cell(c, "faint"), d) for a, b, c, d in pairs], "lwlw")
    yield Paragraph(f"{words.verdict_line(report)}. {words.tally(report)}.", TONES[report.verdict])
    rests = [
        *((Cell("WARNING", "warn"), f"In the ruleset, {text}") for text in ruleset.warnings),
        *(
            (Cell("GIVEN", "warn"), f"{g.girder}: {g.quantity} = {figure(g.value)} {g.unit}")
            for g in report.given[:6]
        ),
        *([(Cell("GIVEN", "warn"), "More are listed under Findings.")] if report.given[6:] else []),
        *((Cell("CONFIRMED", "warn"), f"{c.key}: {c.reason}") for c in report.confirmed),
        *((Cell("APPROVED", "warn"), f"{a.rule}: {a.by}, {a.reference}") for a in report.approvals),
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
    notes = ["Each rule shows its worst finding. A ratio above 1 is a breach."]
    skipped = (f for f in report.findings if f.status == "not-checked" and f.severity == "advisory")
    if names := ", ".join(dict.fromkeys(f.rule for f in skipped)):
        notes.append(f"Not checked but only advisory, so with no effect on the verdict: {names}.")
    if eased := ", ".join(dict.fromkeys(each.key for each in ruleset.departures)):
        notes.append(f"Switched off or loosened by the ruleset, as listed under Findings: {eased}.")
    notes += ruleset.notes
    notes += [words.PROVISIONAL] * ruleset.provisional
    notes += ["This summary was made from saved results, without the design."] * (
        report.source is None
    )
    yield Paragraph(" ".join(notes), "faint")


def _findings(report: Report) -> Iterator[Block]:
    if attention := words.attention(report):
        yield Heading("What needs attention")
        yield Table(
            ("Result", "Rule", "Finding"),
            [
                (
                    status_cell(f),
                    Cell(f.rule, "strong", anchor(f, report)),
                    (
                        f"{places[0].upper()}{places[1:]}. "
                        f"{f.message} {f'Mend: {f.mend}' if f.mend else ''}"
                    ).strip(),
                )
                for f, places in attention
            ],
            "llw",
        )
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
    if report.given:
        yield Heading("Given in place of computed values")
        rows = [
            (g.girder, g.quantity, Cell(f"{figure(g.value)} {g.unit}", "warn"))
            for g in report.given
        ]
        yield Table(("Girder", "Quantity", "Value"), rows, "lwr")
    if eased := words.departures(report.ruleset.departures):
        yield Heading("Switched off or loosened by the ruleset")
        yield Table((), [(text,) for text in eased], "w")
    for girder in report.distinct_girders if report.summary else ():
        yield Heading(f"Main results: {girder.subject}")
        yield Table((), words.summary(report, girder), "ww")
