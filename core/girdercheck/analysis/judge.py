"""Call one rule on one subject, and turn its outcome into a finding."""

from collections.abc import Callable, Iterator
from typing import Any

import attrs

from girdercheck.analysis.girder import Girder
from girdercheck.analysis.subjects import Bridge, Span
from girdercheck.design.model import Approval
from girdercheck.errors import NotChecked
from girdercheck.formulas.parameters import worked
from girdercheck.formulas.subject import Subject, current
from girdercheck.framework.bases import Rule
from girdercheck.framework.equation import Asked, Trace, tracing, untraced
from girdercheck.framework.outcome import Comparison, Outcome, not_applicable, not_checked
from girdercheck.results.model import Finding, Status
from girdercheck.ruleset.file import Severity
from girdercheck.ruleset.model import SelectedRule
from girdercheck.units.kinds import Distance, kind_of
from girdercheck.units.table import FACTOR


@attrs.frozen(eq=False)
class Judgement:
    """What a rule made of one subject. With no outcome, ``error`` says what went wrong."""

    rule: SelectedRule
    bridge: Bridge
    span: Span | None
    girder: Girder | None
    outcome: Outcome | None
    error: str = ""
    trace: Trace | None = None

    @property
    def severity(self) -> Severity:
        """The rule's, unless the outcome sets its own."""
        if self.outcome is not None and (self.outcome.advice or self.outcome.binding):
            return "advisory" if self.outcome.advice else "fail"
        return self.rule.severity

    @property
    def status(self) -> Status:
        outcome, severity = self.outcome, self.severity
        if outcome is None:
            return "error"
        if outcome.state != "breach":
            return outcome.state
        if severity == "advisory":
            return "advisory"
        if severity == "fail" or not outcome.approvable:
            return "fail"
        if not self.approval:
            return "needs-approval"
        return "not-checked" if outcome.unsettled else "approved"

    @property
    def comparison(self) -> Comparison | None:
        return None if self.outcome is None else self.outcome.comparison

    @property
    def message(self) -> str:
        """What the rule said beside its comparison, or the error."""
        return self.error if self.outcome is None else self.outcome.message

    @property
    def breached(self) -> bool:
        return self.outcome is not None and self.outcome.breached

    @property
    def station(self) -> int | None:
        """The index of the governing station, if the rule looked along the girder."""
        return self.comparison.station if self.comparison else None

    @property
    def asked(self) -> set[str]:
        """The quantities that the rule itself asked for, if it was traced."""
        return {item.name for item in self.trace or () if isinstance(item, Asked)}

    @property
    def approval(self) -> Approval | None:
        """The design's approval for this rule, if it is by the authority that the ruleset names."""
        authority = (self.rule.approver or "").casefold().split()
        return next((a for a in self._approvals() if a.by.casefold().split() == authority), None)

    def _approvals(self) -> list[Approval]:
        return [a for a in self.bridge.design.approvals if a.rule.lower() == self.rule.id]

    def finding(self) -> Finding:
        rule, outcome, units = self.rule, self.outcome, self.bridge.units
        comparison = self.comparison
        demand = limit = x = None
        unit, sentences = "", [self.message]
        if comparison:
            unit = comparison.kind.unit(units)
            demand, limit = (value / FACTOR[unit] for value in comparison.magnitudes)
            sentences.insert(0, comparison.sentence(units))
            if comparison.station is not None and self.girder:
                x = float(self.girder.x[comparison.station]) / FACTOR[kind_of(Distance).unit(units)]
        status, mend = self.status, ""
        if outcome is not None and outcome.breached:
            mend = "" if status == "approved" else outcome.mend
            if status == "needs-approval":
                mend += f" {'Or r' if mend else 'R'}ecord the approval of the {rule.approver}."
            sentences += [
                "" if outcome.unsettled in outcome.message else outcome.unsettled,
                self._about_approvals(status),
            ]
        return Finding(
            rule=rule.id,
            title=rule.title,
            stage=rule.stage,
            span=self.span.number if self.span else None,
            position=self.girder.position if self.girder else None,
            status=status,
            demand=demand,
            limit=limit,
            unit=unit,
            ratio=comparison.ratio if comparison else None,
            x=x,
            citation=rule.citation,
            message=" ".join(filter(None, sentences)),
            mend=mend.strip(),
            severity=self.severity,
            set_by=rule.set_by,
            line=self.girder.line.number if self.girder else None,
            lines=self.girder.lines if self.girder else (),
        )

    def _about_approvals(self, status: Status) -> str:
        if status == "approved" and (approval := self.approval):
            return f"Approved by the {self.rule.approver}: {approval.reference}."
        if not (offered := self._approvals()):
            return ""
        if status == "needs-approval":
            return f"The approval by {offered[0].by} is not the {self.rule.approver}'s."
        return "No approval can lift this." if status == "fail" else ""


def judge_all(rule: SelectedRule, bridge: Bridge) -> Iterator[Judgement]:
    """Apply a rule to everything in its scope."""
    if rule.scope == "bridge":
        yield judge(rule, bridge, None, None)
    elif rule.scope == "span":
        yield from (judge(rule, bridge, span, None) for span in bridge.spans)
    else:
        yield from (judge(rule, bridge, girder.span, girder) for girder in bridge.girders)


def judge_girder(rule: SelectedRule, girder: Girder) -> Judgement:
    """Apply one of the ruleset's rules to a girder, or to the span or the bridge that holds it."""
    own = girder.span if rule.scope == "girder" else girder.bridge.spans[girder.span.number - 1]
    span = None if rule.scope == "bridge" else own
    return judge(rule, girder.bridge, span, girder if rule.scope == "girder" else None)


def judge(
    rule: SelectedRule, bridge: Bridge, span: Span | None, girder: Girder | None
) -> Judgement:
    """Apply a rule to one subject. Whatever the plugin raises ends up in the judgement."""
    subject = Subject(bridge, span, girder)
    trace: Trace | None = [] if bridge.traced else None
    token = current.set(subject) if bridge.ruleset.varies else None
    try:
        if trace is None:
            outcome = _outcome(rule, rule.hook, subject)
        else:
            with tracing(trace):
                outcome = _outcome(rule, rule.hook, subject)
        if rule.doubts:
            outcome = _doubted(rule, outcome, subject)
    except (Exception, SystemExit) as error:
        message = f"The rule could not run: {type(error).__name__}: {error}"
        return Judgement(rule, bridge, span, girder, None, message, trace)
    finally:
        if token:
            current.reset(token)
    return Judgement(rule, bridge, span, girder, outcome, "", trace)


def _outcome(rule: SelectedRule, hook: Callable[..., Any], subject: Subject) -> Outcome:
    try:
        holds, several = subject.each_way(rule.when) if rule.when else ((True,), ())
        if not any(holds):
            return not_applicable(f"It applies only where {rule.when}.")
        outcome = hook(*[getattr(subject, name) for name in rule.arguments])
    except NotChecked as reason:
        return not_checked(str(reason))
    if not isinstance(outcome, Outcome):
        raise TypeError(f"it returned {type(outcome).__name__}, not an outcome")
    if not isinstance(outcome.message, str) or not isinstance(outcome.mend, str):
        raise TypeError("its message and its mend must be text")
    if several and outcome.breached and not all(holds):
        names = " and ".join(several)
        return not_checked(f"It is not met, but it applies for only some values of {names}.")
    return _placed(outcome, subject.girder)


def _doubted(rule: SelectedRule, outcome: Outcome, subject: Subject) -> Outcome:
    """The outcome of a rule that a slip in the ruleset keeps from doing its work."""
    for why, stricter in rule.doubts:
        with untraced():
            if stricter and not _outcome(rule, stricter, subject).breached:
                continue
        if outcome.breached and rule.severity != "advisory" and not outcome.advice:
            return outcome.left_open(why)
        return attrs.evolve(not_checked(why), binding=True)
    return outcome


def plugins_for(girder: Girder, wanted: Callable[[Rule], object]) -> list[Any]:
    """The wanted rules of a check that apply to a girder, with their parameters worked for it."""
    ruleset, subject = girder.bridge.ruleset, girder.as_subject()
    with untraced():
        return [
            worked(rule.plugin, subject)
            for rule in ruleset.check_rules or ruleset.rules
            if wanted(rule.plugin) and (not rule.when or any(subject.each_way(rule.when)[0]))
        ]


def _is_stray(part: Comparison, girder: Girder | None) -> bool:
    return part.values is not None and (girder is None or part.values.shape != girder.x.shape)


def _placed(outcome: Outcome, girder: Girder | None) -> Outcome:
    """The outcome, with no place for a comparison over anything but the girder's stations."""
    found = outcome.comparison
    for part in (found, *outcome.parts):
        if part and _is_stray(part, girder):
            break
    else:
        return outcome
    if found and _is_stray(found, girder):
        found = attrs.evolve(found, station=None, values=None, bounds=None)
    return attrs.evolve(outcome, comparison=found, parts=())
