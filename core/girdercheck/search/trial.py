"""Judge one candidate for one kind of girder, wherever it stands in the bridge."""

import collections
from collections.abc import Iterator

import attrs
import numpy as np

from girdercheck.analysis.judge import Judgement, judge
from girdercheck.analysis.subjects import Bridge
from girdercheck.design.girder import GirderTable
from girdercheck.design.model import Design
from girdercheck.framework.bases import InputRule
from girdercheck.framework.outcome import Comparison
from girdercheck.ruleset.model import Ruleset, SelectedRule

BLOCKING = ("fail", "needs-approval", "error", "not-checked")
_Key = tuple[str, str, str]


def comparisons(judgement: Judgement) -> list[Comparison]:
    """A judgement's comparisons that run along the girder."""
    outcome = judgement.outcome
    parts = () if outcome is None else outcome.parts or (outcome.comparison,)
    return [part for part in parts if part and part.values is not None and part.bounds is not None]


def excess(comparison: Comparison) -> np.ndarray:
    """How far each station is beyond its bound; NaN where the rule does not apply."""
    assert comparison.values is not None and comparison.bounds is not None
    over = (comparison.values - comparison.bounds) * (1 if comparison.upper else -1)
    beyond: np.ndarray = over - 1e-9 * np.where(comparison.bounds == 0, 1, abs(comparison.bounds))
    return beyond


@attrs.frozen(eq=False)
class Trial:
    """A candidate, with the judgements that stop it."""

    table: GirderTable
    bridge: Bridge
    blockers: tuple[Judgement, ...]

    @property
    def passes(self) -> bool:
        return not self.blockers

    @property
    def at_midspan(self) -> dict[tuple[object, ...], float]:
        """The stress and strength limits that it breaches at midspan, and by how much."""
        return {
            (j.rule.id, j.girder.span.number, j.girder.line.number, part.what): float(over)
            for j in self.blockers
            if j.girder and j.status != "not-checked"
            for part in comparisons(j)
            if (over := excess(part)[j.girder.midspan]) > 0
        }

    @property
    def shortfall(self) -> float:
        """A measure of how far it is from passing, for choosing the nearest miss."""
        ratios = (j.comparison.ratio if j.comparison else None for j in self.blockers)
        return sum(2.0 if ratio is None or ratio <= 1 else min(ratio, 5) - 1 for ratio in ratios)


@attrs.define
class Jury:
    """The rules, as they judge candidates for the girder of one name."""

    design: Design
    ruleset: Ruleset
    name: str
    excused: set[_Key] = attrs.Factory(set)
    order: list[SelectedRule] = attrs.field(init=False)
    trials: int = 0
    stops: collections.Counter[str] = attrs.Factory(collections.Counter)

    def __attrs_post_init__(self) -> None:
        self.order = list(self.ruleset.rules)

    def bridge(self, table: GirderTable) -> Bridge:
        design = attrs.evolve(self.design, girders={**self.design.girders, self.name: table})
        return Bridge(design, self.ruleset, design.origin.units)

    def judgements(self, bridge: Bridge, rule: SelectedRule) -> Iterator[Judgement]:
        """A rule's judgements on this girder, and on the spans and the bridge that hold it."""
        girders = [girder for girder in bridge.girders if girder.name == self.name]
        if rule.scope == "girder":
            yield from (judge(rule, bridge, girder.span, girder) for girder in girders)
        elif rule.scope == "span":
            spans = dict.fromkeys(bridge.spans[g.span.number - 1] for g in girders)
            yield from (judge(rule, bridge, span, None) for span in spans)
        else:
            yield judge(rule, bridge, None, None)

    def excuse(self, table: GirderTable) -> None:
        """Overlook what the plainest candidate already lacks or is advised of."""
        bridge = self.bridge(table)
        for rule in self.order:
            for j in self.judgements(bridge, rule):
                if j.status in ("not-checked", "advisory"):
                    self.excused.add(self._key(j))

    def _key(self, j: Judgement) -> _Key:
        return (
            j.rule.id,
            j.status,
            j.message if j.status == "not-checked" else "",
        )

    def blocks(self, j: Judgement) -> bool:
        """Whether a judgement stops a candidate. New advice on the strands themselves does."""
        if j.status == "advisory":
            return j.rule.stage == "prestress" and self._key(j) not in self.excused
        if j.status == "not-checked":
            required = j.severity != "advisory" and not isinstance(j.rule.plugin, InputRule)
            return required and self._key(j) not in self.excused
        return j.status in BLOCKING

    def trial(self, table: GirderTable, whole: bool = False) -> Trial:
        """Judge a candidate: by every rule, or up to the first that stops it."""
        self.trials += 1
        bridge, blockers = self.bridge(table), []
        for rule in self.order:
            blockers += [j for j in self.judgements(bridge, rule) if self.blocks(j)]
            if blockers and not whole:
                self.stops[rule.id] += 1
                # The next candidate is likely to stop at the same rule, so try it early.
                self.order.remove(rule)
                self.order.insert(0, rule)
                break
        return Trial(table, bridge, tuple(blockers))
