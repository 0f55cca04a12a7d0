"""The terminal report: 80 columns, and nothing that depends on colour."""

from collections.abc import Iterator

from girdercheck.report import rating_text, rating_words, words
from girdercheck.report.words import LABELS, WIDTH, heading, plain, wrap
from girdercheck.results.model import Finding, Report
from girdercheck.units.kinds import figure

_INDENT = 16


def to_text(report: Report) -> str:
    """The verdict, what needs attention, every rule by stage, and what it all rests on."""
    if report.task == "rating":
        parts = [
            rating_text.summary(report),
            _attention(rating_words.other_attention(report)),
            rating_text.factors(report),
            _rules(rating_words.other_rules(report), report),
            _basis(report),
        ]
    else:
        parts = [
            _head(report),
            _attention(words.attention(report)),
            _rules(list(report.governing().values()), report),
            _summary(report),
            _basis(report),
        ]
    return "\n".join(line for part in parts for line in part) + "\n"


def _head(report: Report) -> Iterator[str]:
    for label, text in words.stamps(report):
        yield from wrap(text, 9, label)
    yield ""
    yield from wrap(words.verdict_line(report), 9, "Verdict")
    yield from wrap(words.tally(report), 9)
    for warning in report.ruleset.warnings:
        yield from wrap(f"In the ruleset, {warning}", 9, "Warning")


def _attention(findings: list[tuple[Finding, str]]) -> Iterator[str]:
    if findings:
        yield from heading("Needs attention")
    for finding, places in findings:
        yield from wrap(f"{finding.rule} ({places})", _INDENT, LABELS[finding.status])
        yield from wrap(finding.message, _INDENT)
        if finding.mend:
            yield from wrap(f"Mend: {finding.mend}", _INDENT)
        if (finding.status, finding.severity) == ("not-checked", "advisory"):
            yield from wrap("This is advisory, so the verdict stands.", _INDENT)


def _rules(governing: list[Finding], report: Report) -> Iterator[str]:
    for stage, title in words.STAGES.items():
        findings = [finding for finding in governing if finding.stage == stage]
        if findings:
            figures = report.task == "check" or any(f.demand is not None for f in findings)
            yield from heading(title, "demand / limit  ratio" * figures)
        for finding in findings:
            yield from _rule(finding, report)


def _rule(finding: Finding, report: Report) -> Iterator[str]:
    demand, limit, ratio = words.numbers(finding)
    figures = f"{demand} / {limit} {finding.unit}".rstrip() + ratio.rjust(7) if demand else ""
    name = plain(finding.rule)
    room = WIDTH - _INDENT - len(name)
    if len(figures) < room:
        yield (LABELS[finding.status].ljust(_INDENT) + name + figures.rjust(room)).rstrip()
    else:
        yield from wrap(name, _INDENT, LABELS[finding.status])
        yield figures.rjust(WIDTH).rstrip()
    detail = f"{finding.citation}; {words.place(finding, report)}"
    if finding.status == "approved" or not (demand or finding.needs_attention):
        detail += f". {finding.message}"
    yield from wrap(detail, _INDENT + 2)


def _summary(report: Report) -> Iterator[str]:
    for girder in report.distinct_girders if report.summary else ():
        yield from heading(girder.subject.capitalize())
        for label, value in words.summary(report, girder):
            yield from wrap(f"{label}: {value}", 2, "")


def _basis(report: Report) -> Iterator[str]:
    lists = {
        "Given in place of computed values": [
            f"{item.girder}: {item.quantity} = {figure(item.value)} {item.unit}"
            for item in report.given
        ],
        "Confirmed inputs": [f"{item.key}: {item.reason}" for item in report.confirmed],
        "Approvals": [f"{item.rule}: {item.by}, {item.reference}" for item in report.approvals],
        "Switched off or loosened": words.departures(report.ruleset.departures),
        "About this ruleset": list(report.ruleset.notes),
        "Defaults used": [
            f"{key}: {value}" for key, value in rating_words.defaults_used(report).items()
        ],
    }
    for title, items in lists.items():
        if items:
            yield from heading(title)
        for item in items:
            yield from wrap(item, 2, "")
    if report.ruleset.provisional and report.task == "check":  # A rating's summary says so.
        yield ""
        yield from wrap(words.PROVISIONAL)
