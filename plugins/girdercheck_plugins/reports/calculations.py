"""The steps behind every finding."""

from collections.abc import Iterator

from girdercheck.plugin import Girder
from girdercheck.reporting import (
    FUNCTIONS,
    Block,
    Calculation,
    Cell,
    Entry,
    Heading,
    Judgement,
    Paragraph,
    ReportSection,
    Table,
    Working,
    anchor,
    parameters,
    place,
    rated,
    result_cell,
)
from girdercheck_plugins.reports._rated import unread_keys

_ORDER = ("section", "concrete", "deck", "composite", "load", "distribution", "strands", "loss")


def _rank(name: str) -> int:
    """Properties come first, then loads, then prestress."""
    group = name.partition(".")[0]
    return _ORDER.index(group) if group in _ORDER else len(_ORDER)


def _entry_anchor(girder: Girder, entry: Entry) -> str:
    name = "-".join([entry.name, *entry.case.replace(",", "").split()])
    return f"q-{girder.span.number}-{girder.line.number}-{name}-{entry.station}"


def _value(entry: Entry, link: str = "") -> Cell:
    return (
        Cell(f"GIVEN {entry.value}", "warn", link) if entry.given else Cell(entry.value, link=link)
    )


def _working(girder: Girder, entry: Entry, dated: bool) -> Working:
    sources = f"From {', '.join(entry.uses)}." if entry.uses and not entry.steps else ""
    where = f" At {entry.place}." if dated and entry.place else ""
    note = f"{sources} {entry.note}".strip()
    title = entry.description + where
    return Working(
        title, entry.name, _value(entry), note, entry.steps, _entry_anchor(girder, entry)
    )


class Calculations(ReportSection):
    """For each girder, what its rules share, and then each rule at its governing station."""

    id = "calculations"
    title = "Calculations"

    def blocks(self, calculation: Calculation) -> Iterator[Block]:
        yield Paragraph(
            "Each step gives its equation, the same with numbers, and the result. The numbers are "
            "in the units in square brackets. "
            "A small table under a rule lists the values that were found earlier, with links to "
            f"them. {FUNCTIONS}"
        )
        if general := [j for j in calculation.judgements if j.girder is None]:
            yield Heading("The bridge and its spans")
            for judgement in general:
                yield from self._rule(calculation, judgement, [], set())
        for girder in calculation.bridge.girders:
            yield from self._girder(calculation, girder)

    def _girder(self, calculation: Calculation, girder: Girder) -> Iterator[Block]:
        label = f"{girder.subject.capitalize()} ({girder.name})"
        rules = [
            (j, calculation.of_rule(j)[0]) for j in calculation.judgements if j.girder is girder
        ]
        singles = [
            e.name for _, entries in rules for e in entries if e.station is None and not e.case
        ]
        shared = {
            entry.key: entry
            for name in sorted(dict.fromkeys(singles), key=_rank)
            for entry in calculation.of_quantity(girder, name, girder.midspan)
        }
        if shared:
            yield Heading(f"{label}: properties, loads and losses")
        yield from (_working(girder, entry, True) for entry in shared.values())
        if rules:
            yield Heading(f"{label}: rules")
        shown = set(shared)
        for judgement, entries in rules:
            yield from self._rule(calculation, judgement, entries, shown)

    def _rule(
        self,
        calculation: Calculation,
        judgement: Judgement,
        entries: list[Entry],
        shown: set[tuple[str, int | None, str]],
    ) -> Iterator[Block]:
        finding, girder, report = judgement.finding(), judgement.girder, calculation.report
        yield Heading(
            f"{finding.title} ({finding.rule}): {place(finding, report)}",
            3,
            anchor(finding, report),
        )
        of_vehicle = hasattr(judgement.rule.plugin, "barred_below")
        limits = parameters(
            judgement.rule, unread_keys(girder.bridge) if of_vehicle and girder else ()
        )
        yield Paragraph(
            f"{finding.citation}. Set by {finding.set_by}{f': {limits}' if limits else '.'}",
            "faint",
        )
        if girder:
            fresh = [entry for entry in entries if entry.key not in shown]
            wanted = {name for entry in fresh for name in entry.uses} | judgement.asked
            here = {e.name for e in entries if e.station == judgement.station}
            rows = []
            for e in entries:
                # Losses rest on midspan values, which must not pass for this station's.
                elsewhere = e.station not in (None, judgement.station)
                if (
                    e in fresh
                    or e.name not in wanted
                    or not e.value
                    or (elsewhere and e.name in here)
                ):
                    continue
                name = f"{e.name} at {e.place}" if elsewhere else e.name
                name += f" ({e.case})" if e.case else ""
                rows.append((Cell(name, "faint"), _value(e, _entry_anchor(girder, e))))
            if rows:
                yield Table((), rows, "wr", compact=True)
            yield from (
                _working(girder, e, bool(finding.x is None or e.station != judgement.station))
                for e in fresh
            )
            shown.update(entry.key for entry in fresh)
        if steps := calculation.of_rule(judgement)[1]:
            yield Working("The rule's own steps.", steps=steps)
        ratio = (
            ""
            if rated(finding, report) or finding.ratio is None
            else f" Ratio {finding.ratio:.3f}."
        )
        result = result_cell(finding, report)
        text = f"{result.text.upper()}. {finding.message}{ratio} {finding.mend}"
        yield Paragraph(text, "strong" if finding.status == "pass" else result.tone)
