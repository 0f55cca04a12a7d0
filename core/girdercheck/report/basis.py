"""The blocks that a check and a rating share: what was judged, and what the result rests on."""

from collections.abc import Iterator

from girdercheck.report import words
from girdercheck.report.blocks import Block, Cell, Heading, Table, Tone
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


def anchor(finding: Finding, report: Report) -> str:
    """The anchor of a finding's calculation."""
    return f"finding-{report.findings.index(finding) + 1}"


def status_cell(finding: Finding) -> Cell:
    """A finding's status. Capitals, and not only colour, mark one that needs a look."""
    return Cell(words.LABELS[finding.status], TONES[finding.status])


def title_block(report: Report, subject: str = "Design", author: str = "Designer") -> Table:
    """The project beside the design, the ruleset and the program."""
    project, stamps = report.design.project, dict(words.stamps(report))
    pairs = [
        ("Project", project.get("name", ""), subject, report.design.name),
        ("Number", project.get("number", ""), "Ruleset", stamps["Ruleset"]),
        (author, project.get("designer", ""), "Version", stamps["Version"]),
        ("Checker", project.get("checker", ""), "Program", stamps["Program"]),
        (
            "Date",
            project.get("date", ""),
            "Checksum",
            f"{report.design.sha256[:16]} (SHA-256 of the design)",
        ),
    ]
    return Table((), [(Cell(a, "faint"), b, Cell(c, "faint"), d) for a, b, c, d in pairs], "lwlw")


def caveats(report: Report) -> list[tuple[Cell, str]]:
    """The ruleset's warnings, and the given values, confirmed inputs and approvals."""
    return [
        *((Cell("WARNING", "warn"), f"In the ruleset, {text}") for text in report.ruleset.warnings),
        *(
            (Cell("GIVEN", "warn"), f"{g.girder}: {g.quantity} = {figure(g.value)} {g.unit}")
            for g in report.given[:6]
        ),
        *([(Cell("GIVEN", "warn"), "More are listed under Findings.")] if report.given[6:] else []),
        *((Cell("CONFIRMED", "warn"), f"{c.key}: {c.reason}") for c in report.confirmed),
        *((Cell("APPROVED", "warn"), f"{a.rule}: {a.by}, {a.reference}") for a in report.approvals),
    ]


def notes(report: Report) -> list[str]:
    """The small print under a summary."""
    ruleset, said = report.ruleset, []
    skipped = (f for f in report.findings if f.status == "not-checked" and f.severity == "advisory")
    if names := ", ".join(dict.fromkeys(f.rule for f in skipped)):
        said.append(f"Not checked but only advisory, so with no effect on the verdict: {names}.")
    if eased := ", ".join(dict.fromkeys(each.key for each in ruleset.departures)):
        said.append(f"Switched off or loosened by the ruleset, as listed under Findings: {eased}.")
    said += ruleset.notes
    said += [words.PROVISIONAL] * ruleset.provisional
    if report.source is None:
        said.append("This summary was made from saved results, without the design.")
    return said


def attention_table(findings: list[tuple[Finding, str]], report: Report) -> Iterator[Block]:
    """Findings that need a look, each with its places."""
    if findings:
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
                for f, places in findings
            ],
            "llw",
        )


def given_and_eased(report: Report) -> Iterator[Block]:
    """Every given value, and all that the ruleset switches off or loosens."""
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
