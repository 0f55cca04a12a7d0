"""A girder in other concretes, as the ruleset's own rules judge it."""

import bisect
import contextlib
import functools
import math
from collections.abc import Iterator
from typing import Any

import attrs

from girdercheck.plugin import (
    Girder,
    InputRule,
    NotChecked,
    judge_girder,
    limited_strength,
)
from girdercheck.reporting import Judgement
from girdercheck.units import KSI

KEYS = {"fci": "f'ci", "fc": "f'c"}
STRONGEST = 15 * KSI
"""No rule is met by raising a strength beyond this, where LRFD's provisions end."""
RISES = (1.1, 1.25, 1.5, 2.0, 4.0)
"""The multiples of a strength at which a rule is tried, before the least is found between two."""
CLOSE = 0.97
"""From this ratio up, the stations could tip a rule, so the girder is analyzed afresh."""
_MET = ("pass", "approved", "not-applicable")


@attrs.frozen
class Strengths:
    """f'ci and f'c."""

    fci: float
    fc: float

    def having(self, key: str, value: float) -> "Strengths":
        """With one of them changed, and the other following if f'ci would be above f'c."""
        if key == "fci":
            return Strengths(value, max(self.fc, value))
        return Strengths(min(self.fci, value), value)


class Trials:
    """The trials of one girder, in whole steps of strength."""

    def __init__(self, girder: Girder, step: float) -> None:
        ruleset = girder.bridge.ruleset
        self.girder, self.step = girder, step
        self.stated = Strengths(girder.fci, girder.fc)
        self.rules = [
            rule
            for rule in ruleset.check_rules or ruleset.rules
            if not isinstance(rule.plugin, InputRule) and rule.feels_concrete
        ]
        self._quick = functools.cache(self._copy)
        self._whole = functools.cache(self._recast)

    def _steps(self, strength: float) -> int:
        return math.ceil(strength / self.step - 1e-9)

    def rounded_up(self, strength: float) -> float:
        return self._steps(strength) * self.step

    def _copy(self, strengths: Strengths) -> Girder:
        """The girder at its present stations, which keeps what the strengths do not change."""
        trial = self.girder.with_strengths(strengths.fci, strengths.fc)
        with contextlib.suppress(NotChecked, LookupError):  # The critical sections are stations.
            trial = trial.assuming({"shear.usual_ends": self.girder["shear.usual_ends"]})
        return trial

    def _recast(self, strengths: Strengths) -> Girder:
        """The girder as a check of the changed design would see it, stations and all."""
        design, table = self.girder.bridge.design, self.girder.stated
        table = attrs.evolve(table, fci=strengths.fci, fc=strengths.fc)
        girders = {**design.girders, self.girder.name: table}
        return self.girder.in_design(attrs.evolve(design, girders=girders))

    def _judge(self, rule: Any, strengths: Strengths) -> Judgement:
        return judge_girder(
            rule, (self._quick if rule.scope == "girder" else self._whole)(strengths)
        )

    def _verified(self, rule: Any, strengths: Strengths) -> Judgement:
        """As a check would judge it. A stress on a simple span hardly feels the stations."""
        quick = self._judge(rule, strengths)
        ratio = quick.comparison.ratio if quick.comparison and quick.station is not None else None
        steady = limited_strength(rule.plugin) and not self.girder.continuous
        if ratio and CLOSE < ratio < 1 / CLOSE and not steady:
            return judge_girder(rule, self._whole(strengths))
        return quick

    def objections(self, strengths: Strengths) -> Iterator[Judgement]:
        """What the rules find against these strengths, less what the design lacks anyway.

        Advice counts if it bounds the materials, or if the stated strengths draw none.
        """
        judged = (self._verified(rule, strengths) for rule in self.rules)
        return (
            j
            for j in judged
            if j.status not in _MET
            and (
                j.status in ("fail", "needs-approval")
                or (j.breached and j.rule.stage == "section")
                or self._judge(j.rule, self.stated).status != j.status
            )
        )

    def raised_for(self, objection: Judgement, strengths: Strengths) -> Strengths | None:
        """The least raise that meets a rule: of one strength, or of both toward those stated."""
        own = limited_strength(objection.rule.plugin)
        for key in (own,) if own else ("fc", "fci"):
            probes = self._probes(objection, strengths, key)
            if found := self._least(objection.rule, strengths, key, probes):
                return found
        fci, fc = (max(getattr(self.stated, key), getattr(strengths, key)) for key in KEYS)
        top = Strengths(fci, fc)
        if top == strengths or self._judge(objection.rule, top).status not in _MET:
            return None
        for key in KEYS:
            start = attrs.evolve(top, **{key: getattr(strengths, key)})
            top = self._least(objection.rule, start, key, [self._steps(getattr(top, key))]) or top
        return top

    def _least(self, rule: Any, start: Strengths, key: str, probes: list[int]) -> Strengths | None:
        """Raise one strength to the first probe that meets a rule, and close in from there."""

        def meets(steps: int) -> bool:
            return self._judge(rule, start.having(key, steps * self.step)).status in _MET

        low = math.floor(getattr(start, key) / self.step + 1e-6)
        for high in probes:
            if meets(high):
                least = bisect.bisect_left(range(high), True, min(low + 1, high), key=meets)
                return start.having(key, least * self.step)
            low = high
        return None

    def _probes(self, objection: Judgement, strengths: Strengths, key: str) -> list[int]:
        """Where to try a rule, in steps. It may hold in a narrow range, so try its own bound."""
        now = getattr(strengths, key)
        values = [getattr(self.stated, key), *(min(rise * now, STRONGEST) for rise in RISES)]
        if (found := objection.comparison) and found.kind.dimension == "stress":
            values += [found.bound] * (found.bound <= STRONGEST)
        return sorted(n for n in set(map(self._steps, values)) if n > now / self.step + 1e-6)

    def too_high(self, objection: Judgement, strengths: Strengths, key: str) -> bool:
        """Whether a rule caps this strength, or would be met with the lower one that is stated."""
        now, stated, found = (
            getattr(strengths, key),
            getattr(self.stated, key),
            objection.comparison,
        )
        lower = stated if stated < now else now - self.step
        other = self._judge(objection.rule, attrs.evolve(strengths, **{key: lower}))
        caps = found and found.upper and found.value == now
        return other.status in _MET or bool(
            caps and other.comparison and other.comparison.value < now
        )
