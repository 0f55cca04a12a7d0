"""Check a design against a ruleset."""

import itertools
from typing import TypeVar

import attrs
import numpy as np

from girdercheck.analysis import defaults
from girdercheck.analysis.girder import Girder
from girdercheck.analysis.judge import Judgement, judge_all
from girdercheck.analysis.subjects import Bridge
from girdercheck.design.layout import POSITIONS
from girdercheck.design.layout import Position as GirderPosition
from girdercheck.design.model import Design
from girdercheck.errors import NotChecked, refusal
from girdercheck.reading.log import Log
from girdercheck.results.model import (
    ApprovalUsed,
    DesignStamp,
    Finding,
    GirderResult,
    GivenValue,
    Report,
    RulesetStamp,
    Value,
    verdict_of,
)
from girdercheck.ruleset.against import validate_against
from girdercheck.ruleset.model import Ruleset
from girdercheck.units.kinds import Distance, System, kind_of
from girdercheck.units.table import FACTOR

T = TypeVar("T", Finding, GirderResult)


def bridge_of(design: Design, ruleset: Ruleset, units: System) -> Bridge:
    """The design with the ruleset's defaults, or ``InputError`` if the two do not go together."""
    log = Log(design.origin.file)
    validate_against(design, ruleset, log)
    log.raise_if_any()
    try:
        bridge = Bridge(design, ruleset, units)
    except NotChecked as reason:  # A default that is not known shapes the bridge itself.
        raise refusal(log.file, "", str(reason).rstrip("."), "State one or the other.") from None
    log.problems += defaults.problems_of(design, bridge)
    log.raise_if_any()
    return bridge


def check(
    design: Design, ruleset: Ruleset, units: System | None = None, *, quantities: bool = True
) -> Report:
    """Judge every rule and return the finished report, in the design's own units unless told.

    Without ``quantities`` the report has the findings alone, which is quicker.
    Raises ``InputError`` if the design names a section, quantity or rule that the ruleset lacks.
    """
    return judged(design, ruleset, units, quantities)[0]


def judged(
    design: Design, ruleset: Ruleset, units: System | None, quantities: bool
) -> tuple[Report, Bridge, list[Judgement]]:
    """The report, with the bridge and the judgements that it was made from."""
    if units not in (None, "si", "us"):
        raise ValueError(f"units must be 'si' or 'us', not {units!r}")
    bridge = bridge_of(design, ruleset, units or design.origin.units)
    with np.errstate(all="ignore"):  # A NaN is caught where a quantity or a rule hands it over.
        by_rule = [list(judge_all(rule, bridge)) for rule in ruleset.rules]
        girders = [_results(girder) for girder in bridge.girders if quantities]
    judgements = [item for items in by_rule for item in items]
    found = [[item.finding() for item in items] for items in by_rule]
    if bridge.by_line:
        girders, found = _each_line(girders), [_each_line(items) for items in found]
    findings = tuple(itertools.chain.from_iterable(found))
    approvals = dict.fromkeys(
        ApprovalUsed(item.rule.id, approval.by, approval.reference)
        for item in judgements
        if item.status == "approved" and (approval := item.approval)
    )
    report = Report(
        verdict=verdict_of(findings),
        units=bridge.units,
        design=DesignStamp(
            design.name,
            design.origin.sha256,
            {k: v for k, v in attrs.asdict(design.project).items() if v},
        ),
        ruleset=RulesetStamp(
            name=ruleset.name,
            version=ruleset.version,
            fingerprint=ruleset.fingerprint,
            title=ruleset.title,
            provisional=ruleset.provisional,
            methods={slot: method.id for slot, method in ruleset.methods.items()},
            notes=(*ruleset.notes, *_unused(design, ruleset)),
            warnings=tuple(map(str, ruleset.warnings)),
            departures=ruleset.departures,
        ),
        versions=dict(ruleset.versions),
        unchecked=(*filter(None, (_unchecked(bridge, p) for p in POSITIONS)), *_unnamed(bridge)),
        given=_given(bridge),
        approvals=tuple(approvals),
        confirmed=tuple(dict.fromkeys(design.confirmed)),
        defaults=dict(design.origin.defaults) | defaults.listed(bridge),
        summary={name: ruleset.quantities[name].description for name in ruleset.summary},
        findings=findings,
        girders=tuple(girders),
        source=(design, ruleset),
    )
    return report, bridge, judgements


def _each_line(results: list[T]) -> list[T]:
    """The results, with one that several lines share repeated for each."""
    if not any(result.lines[1:] for result in results):
        return results
    repeated = (attrs.evolve(result, line=line) for result in results for line in result.lines)
    return sorted(repeated, key=lambda result: (result.span, result.line))


def _unchecked(bridge: Bridge, position: GirderPosition) -> str:
    spans = [
        str(span.number)
        for span in bridge.spans
        if any(line.position == position and not line.named for line in span.lines)
    ]
    if not spans:
        return ""
    if len(spans) == len(bridge.spans):
        return f"{position} girders not checked"
    return f"{position} girders not checked in span{'s' * (len(spans) > 1)} {', '.join(spans)}"


def _unused(design: Design, ruleset: Ruleset) -> list[str]:
    names = [f"inputs.{name}" for name in design.inputs if name.lower() not in ruleset.inputs]
    return [f"The ruleset has no use for the design's {', '.join(names)}."] * bool(names)


def _unnamed(bridge: Bridge) -> list[str]:
    named = {girder.name for girder in bridge.girders}
    left = [f"{n} is in no span, and not checked" for n in bridge.design.girders if n not in named]
    damaged = bridge.design.rating.damage and not bridge.ruleset.is_rating
    return left + ["rating.damage counts only in a rating"] * bool(damaged)


def _given(bridge: Bridge) -> tuple[GivenValue, ...]:
    values = []
    for name, stated in {girder.name: girder.stated for girder in bridge.girders}.items():
        for key, amount in stated.given.items():
            kind = bridge.ruleset.quantities[key].kind
            assert kind is not None
            unit = kind.unit(bridge.units) if amount.dimension == kind.dimension else "%"
            values.append(GivenValue(name, key, amount.value / FACTOR[unit], unit))
    return tuple(values)


def _results(girder: Girder) -> GirderResult:
    """Every quantity that can be had for a girder, and why the others cannot."""
    units = girder.bridge.units
    values, unavailable = {}, {}
    for name, item in girder.bridge.ruleset.quantities.items():
        if item.kind is None:
            continue
        try:
            value = girder[name]
        except NotChecked as reason:
            unavailable[name] = str(reason)
        except Exception as error:
            unavailable[name] = f"{type(error).__name__}: {error}"
        else:
            unit = item.kind.unit(units)
            shown = value / FACTOR[unit]
            values[name] = Value(
                unit=unit,
                value=None if item.along else shown,
                values=tuple(shown.tolist()) if item.along else None,
                given=girder.is_given(name),
                note=girder.notes.get(name, ""),
            )
    unit = kind_of(Distance).unit(units)
    try:
        stations = tuple((girder.x / FACTOR[unit]).tolist())
    except Exception:  # Every rule that needed them has reported the error.
        stations = ()
    return GirderResult(
        span=girder.span.number,
        position=girder.position,
        girder=girder.name,
        section=girder.section.name,
        stations=Value(unit=unit, values=stations),
        quantities=values,
        unavailable=unavailable,
        line=girder.line.number,
        lines=girder.lines,
        span_length=girder.line.length / FACTOR[unit],
    )
