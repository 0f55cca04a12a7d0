"""The working behind one rule or quantity, for the terminal."""

from collections.abc import Iterable, Iterator

import numpy as np

from girdercheck.analysis.girder import Girder
from girdercheck.errors import refusal, suggest
from girdercheck.report import words
from girdercheck.report.calculation import Calculation, Entry
from girdercheck.report.formula import Step
from girdercheck.report.rating_words import result_cell
from girdercheck.report.words import WIDTH, wrap
from girdercheck.results.model import Report


def explain(report: Report, name: str, girder: str | None = None, at: float = 0.5) -> str:
    """Each step from the inputs to a rule's finding, or to a quantity at a share of the span."""
    calculation, name = Calculation(report), name.strip().lower()
    ruleset = calculation.bridge.ruleset
    labels = calculation.bridge.labels()
    if girder is not None and girder not in labels:
        raise refusal("", "--girder", f"the design has no girder {girder}", suggest(girder, labels))
    girders = labels[girder] if girder else calculation.bridge.girders
    quantities = [key for key, item in ruleset.quantities.items() if item.kind]
    rules = [rule.id for rule in ruleset.rules]
    if name not in (*rules, *quantities):
        cause = f"'{name}' is not a rule or a quantity of {ruleset.name}"
        raise refusal("", "RULE_OR_QUANTITY", cause, suggest(name, [*rules, *quantities]))
    lines = [line for label, text in words.stamps(report) for line in wrap(text, 9, label)]
    lines += (
        _rule(calculation, name, girders)
        if name in rules
        else _quantity(calculation, name, girders, at)
    )
    return "\n".join([*lines, "", *wrap(words.FUNCTIONS)]) + "\n"


def _rule(calculation: Calculation, name: str, girders: list[Girder]) -> Iterator[str]:
    for judgement in calculation.judgements:
        if judgement.rule.id != name or judgement.girder not in (None, *girders):
            continue
        finding = judgement.finding()
        yield from ("", *wrap(f"{name}: {words.place(finding, calculation.report)}"), "=" * WIDTH)
        entries, steps = calculation.of_rule(judgement)
        yield from _entries(entries)
        yield from wrap(f"{finding.title} [{finding.citation}; set by {finding.set_by}]")
        yield from (
            wrap(words.parameters(judgement.rule), 2) if words.parameters(judgement.rule) else ()
        )
        yield from _steps(steps)
        yield ""
        yield from wrap(finding.message, 16, result_cell(finding, calculation.report).text)
        yield from wrap(f"Mend: {finding.mend}", 16) if finding.mend else ()


def _quantity(
    calculation: Calculation, name: str, girders: list[Girder], at: float
) -> Iterator[str]:
    for girder in girders:
        yield from ("", f"{name}: {girder.subject}", "=" * WIDTH)
        try:
            station = int(np.abs(girder.x - at * girder.span.length).argmin())
            yield from _entries(calculation.of_quantity(girder, name, station))
        except Exception as reason:
            yield from wrap(f"It cannot be found. {reason}")


def _entries(entries: Iterable[Entry]) -> Iterator[str]:
    for entry in entries:
        place = f" at {entry.place}" if entry.place else ""
        value = f" = {entry.value}{' (GIVEN)' * entry.given}" if entry.value else ""
        yield from wrap(f"{entry.name}{place}{value}", 2, "")
        sources = f"From {', '.join(entry.uses)}." if entry.uses and not entry.steps else ""
        yield from wrap(f"{entry.description} {sources} {entry.note}", 2)
        yield from _steps(entry.steps)
        yield ""


def _steps(steps: Iterable[Step]) -> Iterator[str]:
    for step in steps:
        lead = " " * (len(step.symbol) + 4)
        yield from wrap(
            f"{step.description} [{'; '.join(filter(None, (step.clause, step.units)))}]", 4
        )
        yield from wrap(step.formula, len(lead) + 3, f"    {step.symbol} =")
        if step.numbers != step.formula:
            yield from wrap(step.numbers, len(lead) + 3, f"{lead} =")
        yield from wrap(
            step.result + (f" ({step.branch})" if step.branch else ""), len(lead) + 3, f"{lead} ="
        )
