"""The working behind a report: the same check again, with every equation recorded."""

import functools
from collections.abc import Iterator

import attrs
import numpy as np

from girdercheck.analysis.girder import Girder
from girdercheck.analysis.judge import Judgement, judge_all
from girdercheck.analysis.subjects import Bridge
from girdercheck.framework.equation import Asked, Trace, Use, Worked, used_at
from girdercheck.report.formula import Step, step
from girdercheck.report.worked import worked_step
from girdercheck.results.model import Report
from girdercheck.units.kinds import Distance


@attrs.frozen
class Entry:
    """One quantity and the steps that gave it. ``station`` is None for one that does not vary.

    ``case`` names the assumption under which it was found, if there was one.
    """

    name: str
    station: int | None
    description: str
    place: str
    value: str
    note: str
    given: bool
    steps: tuple[Step, ...]
    uses: tuple[str, ...]
    case: str = ""

    @property
    def key(self) -> tuple[str, int | None, str]:
        return self.name, self.station, self.case


def _source(asked: Asked, girder: Girder) -> Girder | None:
    """The girder, or the case of it, that computed what was asked for; None for any other."""
    cases: list[Girder] = [asked.girder]
    while parent := cases[-1].case_of:
        cases.append(parent)
    if cases[-1] is not girder:
        return None
    return next((case for case in cases if asked.name in case.traces), girder)


class Calculation:
    """A report's bridge with its judgements, in the order of its findings."""

    def __init__(self, report: Report) -> None:
        if report.source is None:
            raise ValueError("a saved report has no design to calculate")
        self.report = report
        design, ruleset = report.source
        self.bridge = Bridge(design, ruleset, report.units, traced=True)
        # Many rules rest on the same steps, so each is printed once.
        self._step = functools.cache(
            functools.partial(step, system=report.units, clauses=ruleset.clauses)
        )

    @functools.cached_property
    def judgements(self) -> list[Judgement]:
        with np.errstate(all="ignore"):
            return [j for rule in self.bridge.ruleset.rules for j in judge_all(rule, self.bridge)]

    def of_rule(self, judgement: Judgement) -> tuple[list[Entry], tuple[Step, ...]]:
        """What a rule rests on at its governing station, first things first, and its own steps."""
        outcome, girder, trace = judgement.outcome, judgement.girder, judgement.trace or []
        if outcome is None:
            return [], ()
        if outcome.comparison is None:  # A rule in TOML still shows its conditions.
            trace = [item for item in trace if isinstance(item, Worked)]
        if girder is None:
            return [], self._steps(trace, 0)
        station = judgement.station
        station = girder.midspan if station is None else station
        return list(self._entries(girder, trace, station, set())), self._steps(trace, station)

    def of_quantity(self, girder: Girder, name: str, station: int) -> list[Entry]:
        """A quantity and all that it rests on, first things first."""
        with np.errstate(all="ignore"):
            girder[name]
        return list(self._entries(girder, [Asked(girder, name)], station, set(), always=name))

    def _steps(self, trace: Trace, station: int) -> tuple[Step, ...]:
        with np.errstate(all="ignore"):
            steps = [
                self._step(item, station) if isinstance(item, Use) else worked_step(item, station)
                for item in used_at(trace, station)
                if isinstance(item, Use | Worked)
            ]
        return tuple(dict.fromkeys(steps))

    def _entries(
        self,
        girder: Girder,
        trace: Trace,
        station: int,
        seen: set[tuple[str, int | None, str]],
        always: str = "",
    ) -> Iterator[Entry]:
        for asked in used_at(trace, station):
            if (
                not isinstance(asked, Asked)
                or (source := _source(asked, girder)) is None
                or (item := self.bridge.ruleset.quantities.get(asked.name)) is None
            ):
                continue
            single = item.kind is not None and not item.along
            at = girder.midspan if single else station
            if asked.stations is not None:
                picked = np.ravel(np.arange(len(girder.x))[asked.stations])
                at = int(picked[station if len(picked) == len(girder.x) else 0])
            key = item.name, None if single else at, source.case
            if key in seen:
                continue
            seen.add(key)
            try:
                value = source[item.name]
            except Exception:  # Its user went on without it.
                continue
            own = used_at(source.traces.get(item.name, []), at)
            yield from self._entries(girder, own, at, seen)
            steps, given = self._steps(own, at), girder.is_given(item.name)
            number = (value[at] if item.along else value) if item.kind else 0
            if steps or number or given or item.name == always:
                asks = (a.name for a in own if isinstance(a, Asked) and _source(a, girder))
                yield Entry(
                    *key[:2],
                    case=source.case,
                    description=f"{item.description} Case: {source.case}."
                    if source.case
                    else item.description,
                    place=""
                    if single
                    else f"x = {girder.show(round(girder.x[at], 3), Distance, 5)}",
                    value=girder.show(round(number, 12), item.kind, 5) if item.kind else "",
                    note=source.notes.get(item.name, ""),
                    given=given,
                    steps=steps,
                    uses=tuple(
                        n for n in dict.fromkeys(asks) if self.bridge.ruleset.quantities[n].kind
                    ),
                )
