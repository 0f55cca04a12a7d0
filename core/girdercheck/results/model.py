"""The result of a check. Fields mirror the JSON, and numbers are in the units that they name."""

import itertools
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal, get_args

import attrs

from girdercheck.design.layout import Position
from girdercheck.design.model import Confirmation
from girdercheck.framework.hooks import Stage
from girdercheck.results.rating import RatingSummary
from girdercheck.ruleset.file import Severity
from girdercheck.ruleset.model import Departure
from girdercheck.units.kinds import System

Status = Literal[
    "error",
    "fail",
    "needs-approval",
    "not-checked",
    "advisory",
    "approved",
    "pass",
    "not-applicable",
]
WORST_FIRST: tuple[Status, ...] = get_args(Status)
Verdict = Literal["compliant", "non-compliant", "incomplete"]
EXIT_STATUS: dict[Verdict, int] = {"compliant": 0, "non-compliant": 1, "incomplete": 3}


@attrs.frozen(kw_only=True)
class Finding:
    """One rule's result for one thing that it judges, at its governing station.

    Where each line is reported, ``lines`` lists those that have this same result.
    """

    rule: str
    title: str
    stage: Stage
    span: int | None
    position: Position | None
    status: Status
    demand: float | None
    limit: float | None
    unit: str
    ratio: float | None
    x: float | None
    citation: str
    message: str
    mend: str
    severity: Severity
    set_by: str
    line: int | None = None
    lines: tuple[int, ...] = ()

    @property
    def needs_attention(self) -> bool:
        return self.status not in ("approved", "pass", "not-applicable")

    @property
    def subject(self) -> str:
        """What was judged, as in ``span 1 interior`` or ``span 1 lines 2-4``."""
        return subject_of(self.span, self.position, self.lines)


def lines_text(lines: Sequence[int]) -> str:
    """Line numbers in words, as in ``line 3`` or ``lines 1, 3-5``."""
    runs = (
        [n for _, n in run] for _, run in itertools.groupby(enumerate(lines), lambda p: p[1] - p[0])
    )
    parts = (f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs)
    return f"line{'s' * (len(lines) > 1)} {', '.join(parts)}"


def subject_of(span: int | None, position: Position | None, lines: Sequence[int] = ()) -> str:
    """The bridge, a span or a girder, in words."""
    if lines:
        return f"span {span} {lines_text(lines)}"
    return f"span {span} {position or ''}".strip() if span else "bridge"


@attrs.frozen(kw_only=True)
class Value:
    """A quantity's one value, or its values at the stations."""

    unit: str
    value: float | None = None
    values: tuple[float, ...] | None = None
    given: bool = False
    note: str = ""


@attrs.frozen(kw_only=True)
class GirderResult:
    """The named quantities of one girder. ``span_length`` is in the stations' unit."""

    span: int
    position: Position
    girder: str
    section: str
    stations: Value
    quantities: Mapping[str, Value]
    unavailable: Mapping[str, str]
    line: int | None = None
    lines: tuple[int, ...] = ()
    span_length: float | None = None

    @property
    def subject(self) -> str:
        """Where it stands, with the lines that have the same results."""
        return subject_of(self.span, self.position, self.lines)


@attrs.frozen
class DesignStamp:
    """Which design was checked."""

    name: str
    sha256: str
    project: Mapping[str, str] = attrs.Factory(dict)


@attrs.frozen(kw_only=True)
class RulesetStamp:
    """Which ruleset it was checked against."""

    name: str
    version: str
    fingerprint: str
    title: str
    provisional: bool
    methods: Mapping[str, str]
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    departures: tuple[Departure, ...] = ()


@attrs.frozen
class GivenValue:
    """A value that the design states in place of a computed one."""

    girder: str
    quantity: str
    value: float
    unit: str


@attrs.frozen
class ApprovalUsed:
    """An approval that lifted a finding."""

    rule: str
    by: str
    reference: str


@attrs.frozen(kw_only=True)
class Report:
    """Every finding and quantity of one check."""

    format: Literal[1] = 1
    task: Literal["check", "rating"] = "check"
    verdict: Verdict
    units: System
    design: DesignStamp
    ruleset: RulesetStamp
    versions: Mapping[str, str]
    unchecked: tuple[str, ...]
    given: tuple[GivenValue, ...]
    approvals: tuple[ApprovalUsed, ...]
    confirmed: tuple[Confirmation, ...] = ()
    defaults: Mapping[str, str]
    summary: Mapping[str, str]
    findings: tuple[Finding, ...]
    girders: tuple[GirderResult, ...]
    rating: RatingSummary | None = None
    snbi: Mapping[str, Any] | None = None
    # The design and the ruleset, for the calculation report. Saved results have neither.
    source: Any = attrs.field(default=None, eq=False, repr=False)

    @property
    def exit_status(self) -> int:
        """0 for compliant, 1 for non-compliant and 3 for incomplete."""
        return EXIT_STATUS[self.verdict]

    @property
    def scope(self) -> list[str]:
        """What the verdict leaves out and what it rests on."""
        counts = (
            (len(self.given), "given value"),
            (len(self.confirmed), "confirmed input"),
            (len(self.approvals), "approval"),
        )
        rests = " and ".join(f"{n} {noun}{'s' * (n != 1)}" for n, noun in counts if n)
        provisional = "provisional ruleset" if self.ruleset.provisional else ""
        warned = len(self.ruleset.warnings)
        return list(
            filter(
                None,
                (
                    "load rating, which does not replace a check" * (self.task == "rating"),
                    *self.unchecked,
                    rests and f"rests on {rests}",
                    provisional,
                    f"{warned} ruleset warning{'s' * (warned != 1)}" if warned else "",
                ),
            )
        )

    @property
    def distinct_findings(self) -> list[Finding]:
        """The findings, with one for all the lines that share it."""
        return [f for f in self.findings if f.line not in f.lines[1:]]

    @property
    def distinct_girders(self) -> list[GirderResult]:
        """The girders, with one for all the lines that share its results."""
        return [g for g in self.girders if g.line not in g.lines[1:]]

    def governing(self) -> dict[str, Finding]:
        """The worst finding of each rule, in the rules' order."""
        worst: dict[str, Finding] = {}
        for finding in self.findings:
            worst[finding.rule] = min(worst.get(finding.rule, finding), finding, key=gravity)
        return worst

    def to_json(self) -> str:
        """The report as JSON text."""
        from girdercheck.results.saved import to_json

        return to_json(self)


def gravity(finding: Finding) -> tuple[int, float]:
    """A sort key that puts the worst finding first."""
    unbounded = finding.ratio is None and finding.demand is not None and finding.needs_attention
    ratio = float("inf") if unbounded else round(finding.ratio or 0, 9)
    return WORST_FIRST.index(finding.status), -ratio


def verdict_of(findings: Iterable[Finding]) -> Verdict:
    """The verdict that a set of findings comes to."""
    statuses = {f.status for f in findings if (f.status, f.severity) != ("not-checked", "advisory")}
    if statuses & {"fail", "needs-approval"}:
        return "non-compliant"
    return "incomplete" if statuses & {"error", "not-checked"} else "compliant"
