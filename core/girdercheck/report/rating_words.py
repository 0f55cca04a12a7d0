"""A rater's words for an outcome and for a finding. A check keeps its own."""

import math
import re

import attrs

from girdercheck.report import words
from girdercheck.report.basis import TONES, status_cell
from girdercheck.report.blocks import Cell, Tone
from girdercheck.results.model import Finding, Report
from girdercheck.results.rating import RatedVehicle

DESIGN_LEVELS = ("inventory", "operating")
AT_MOST = "at most "
_OUTCOMES: dict[str, tuple[str, Tone]] = {
    "no-posting": ("NO POSTING REQUIRED", "good"),
    "post": ("POSTING REQUIRED", "bad"),
    "close": ("CLOSE THE BRIDGE", "bad"),
    "incomplete": ("RATING INCOMPLETE", "warn"),
}
_FACTOR = re.compile(
    r"The rating factor for (.+?) is \S+ (?:\(at least 1\)|below the limit of 1)\."
)


def rounded_down(value: float, places: int = 2) -> str:
    """A rating factor or a load, which must never read as more than it is."""
    return f"{math.floor((value + 1e-9) * 10**places) / 10**places:.{places}f}"


def is_under_one(vehicle: RatedVehicle) -> bool:
    """Whether it has a factor, and that falls short."""
    return vehicle.factor is not None and vehicle.factor < 1 - 1e-9


def outcome(report: Report) -> Cell:
    """A check's verdict or a rating's outcome in a few capitals, with its tone."""
    if report.task != "rating":
        return Cell(report.verdict.upper(), TONES[report.verdict])
    if (rating := report.rating) is None:
        return _without_summary(report)
    text, tone = _OUTCOMES[rating.outcome]
    short = {each.level for each in rating.vehicles if is_under_one(each)}
    if rating.outcome == "incomplete" and short & {"legal", "emergency"}:
        return Cell(f"{text}; A LEGAL LOAD RATES UNDER 1", "bad")
    if rating.outcome == "no-posting" and "permit" in short:
        text, tone = f"{text}; A PERMIT RATES UNDER 1", "warn"
    if rating.outcome != "incomplete" and rating.left_out:
        text, tone = f"{text}; PARTLY RATED", "bad" if tone == "bad" else "warn"
    return Cell(text, tone)


def _without_summary(report: Report) -> Cell:
    """Results that hold only findings do not say which vehicles post a bridge."""
    if report.verdict == "compliant":
        return Cell("NO RATING FACTOR IS UNDER 1", "good")
    if any(each.factor < 1 for f in report.findings if (each := rated(f, report))):
        return Cell("A RATING FACTOR IS UNDER 1", "bad")
    return Cell(_OUTCOMES["incomplete"][0], TONES[report.verdict])


def outcome_line(report: Report) -> str:
    """The outcome with its scope."""
    scope = "; ".join(report.scope)
    return outcome(report).text + (f" ({scope})" if scope else "")


@attrs.frozen
class Rated:
    """A finding as a rating factor. Unless it is ``whole``, that is only an upper bound."""

    factor: float
    whole: bool
    limit_state: str
    remarks: str

    @property
    def text(self) -> str:
        return AT_MOST * (not self.whole) + rounded_down(self.factor)


def rated(finding: Finding, report: Report) -> Rated | None:
    """None for a finding that holds no rating factor."""
    found = _FACTOR.match(finding.message) if report.task == "rating" else None
    if found is None or finding.demand is None:
        return None
    rest = finding.message[found.end() :]
    whole = finding.status != "not-checked" and "It leaves out" not in rest
    return Rated(finding.demand, whole, found[1], f"{rest} {finding.mend}".strip())


def result_cell(finding: Finding, report: Report) -> Cell:
    """A finding's status. A rating factor is under 1, which need not mean that anything fails."""
    found = rated(finding, report)
    if found and finding.status == "not-checked":
        return Cell("INCOMPLETE", "warn")
    if not found or finding.status != "fail":
        return status_cell(finding)
    vehicles = report.rating.vehicles if report.rating else ()
    design = any(v.rule == finding.rule and v.level in DESIGN_LEVELS for v in vehicles)
    return Cell("UNDER 1", "warn" if design else "bad")


def by_girder(report: Report) -> dict[str, list[tuple[Finding, Rated]]]:
    """Each girder's rating factors."""
    girders: dict[str, list[tuple[Finding, Rated]]] = {}
    for finding in report.distinct_findings:
        if found := rated(finding, report):
            girders.setdefault(finding.subject, []).append((finding, found))
    return girders


def other_attention(report: Report) -> list[tuple[Finding, str]]:
    """What needs attention, apart from the rating factors."""
    return [(f, places) for f, places in words.attention(report) if not rated(f, report)]


def other_rules(report: Report) -> list[Finding]:
    """The worst finding of each rule that gives no rating factor."""
    vehicles = {f.rule for f in report.findings if rated(f, report)}
    return [f for rule, f in report.governing().items() if rule not in vehicles]


def defaults_used(report: Report) -> dict[str, str]:
    """The defaults, without a design live load that a rating does not rate."""
    defaults, key = dict(report.defaults), "loads.live_load"
    if report.rating and not any(defaults.get(key, "") in v.name for v in report.rating.vehicles):
        defaults.pop(key, None)
    return defaults
