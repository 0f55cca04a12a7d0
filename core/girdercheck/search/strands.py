"""Find the fewest strands that pass, and then the weakest concrete at transfer."""

import bisect
import itertools
import math
from collections.abc import Iterator

import attrs

from girdercheck.analysis.judge import Judgement, plugins_for
from girdercheck.design.girder import GirderTable
from girdercheck.formulas.parameters import worked
from girdercheck.framework.protocols import AtPiers, HasReleaseFloor, limited_strength
from girdercheck.search.patterns import Grid, Pattern
from girdercheck.search.trial import Jury, Trial
from girdercheck.units.parse import Amount
from girdercheck.units.table import KSI

HARP_POINT = Amount(0.4, "")
"""Where strands are harped, if the design does not say."""


def with_rows(table: GirderTable, rows: Pattern) -> GirderTable:
    """The girder with these strands."""
    harp_point = table.strands.harp_points or (
        HARP_POINT if any(row.harped for row in rows) else None
    )
    return attrs.evolve(
        table, strands=attrs.evolve(table.strands, rows=rows, harp_point=harp_point)
    )


def with_release_strength(table: GirderTable, fci: float) -> GirderTable:
    """The girder with another f'ci. A stated modulus follows the root of the strength."""
    return attrs.evolve(table, fci=fci, eci=table.eci and table.eci * math.sqrt(fci / table.fci))


def strength_steps(jury: Jury, low: float, high: float) -> list[float]:
    """The strengths above one and up to another, in steps of 0.1 MPa or 0.01 ksi."""
    step = 0.1 if jury.design.origin.units == "si" else KSI / 100
    return [
        n * step
        for n in range(math.floor(low / step + 1e-6) + 1, math.floor(high / step + 1e-6) + 1)
    ]


def shortest_span(jury: Jury) -> float:
    """The shortest span in which the girder stands."""
    return min(
        g.span.length
        for g in jury.bridge(jury.design.girders[jury.name]).girders
        if g.name == jury.name
    )


def fewest_strands(jury: Jury, table: GirderTable, grid: Grid, first: bool = False) -> Trial:
    """The passing candidate with the fewest strands, or else the nearest miss.

    Neither harping nor debonding helps at midspan. So a count is passed over while its straight
    pattern breaches there a limit that more strands relieve, and so is a midspan pattern that
    breaches any limit there. With ``first``, any pattern of the count will do.
    """
    counts, span = grid.counts(), shortest_span(jury)
    straight: dict[int, Trial] = {}

    def plain(n: int) -> Trial:
        if n not in straight:
            straight[n] = jury.trial(with_rows(table, grid.straight(counts[n])), whole=True)
        return straight[n]

    def too_few(n: int) -> bool:
        if not (now := plain(n).at_midspan) or n + 1 == len(counts):
            return False
        more = plain(n + 1).at_midspan
        return any(more.get(key, 0) < over for key, over in now.items() if key not in top_heavy)

    top_heavy: set[tuple[object, ...]] = set()
    misses: list[Trial] = []
    for n, count in enumerate(counts):
        if plain(n).passes:
            return plain(n)
        misses.append(plain(n))
        # A limit that was met with fewer strands is breached by too many, not too few.
        top_heavy |= {
            key for key in plain(n).at_midspan if n and key not in plain(n - 1).at_midspan
        }
        if too_few(n):
            continue
        families = [list(grid.harped(count))]
        if not plain(n).at_midspan:
            families.append(list(grid.debonded(count, span, jury.design.origin.units)))
        hopeful = not plain(n).at_midspan
        for family in families:
            if _stopped_at_piers(jury, plain(n), family):
                continue
            tried = list(_try(jury, table, family, first))
            if passing := [trial for trial in tried if trial.passes]:
                return min(passing, key=lambda trial: round(_release_need(jury, trial), 1))
            hopeful = hopeful or any(not trial.at_midspan for trial in tried)
            misses += tried
        # Until there is a pair for every row, more strands can be stacked higher up the web.
        if not hopeful and count >= 2 * len(grid.levels):
            break
    # A trial that stopped at its first blocker may have more, so judge the likeliest in full.
    nearest = (
        sorted(misses, key=lambda trial: trial.shortfall)[:12]
        + sorted(straight.values(), key=lambda t: t.shortfall)[:1]
    )
    return min(
        (jury.trial(trial.table, whole=True) for trial in nearest),
        key=lambda trial: trial.shortfall,
    )


def _stopped_at_piers(jury: Jury, straight: Trial, family: list[list[Pattern]]) -> bool:
    """Whether a rule that feels only restraint stops both ends of a family's range of restraint.

    Those are the straight pattern, and the one with the most strands raised or debonded furthest.
    """
    stopping = {j.rule for j in straight.blockers}
    rules = {r for r in stopping if isinstance(r.plugin, AtPiers) and r.plugin.by_restraint}
    if not rules or not any(family):
        return False
    extreme = max(itertools.chain(*family), key=_relief)
    bridge = jury.bridge(with_rows(straight.table, extreme))
    stopped = {_place(j) for rule in rules for j in jury.judgements(bridge, rule) if jury.blocks(j)}
    both = [j.rule.id for j in straight.blockers if _place(j) in stopped]
    jury.stops.update(dict.fromkeys(both[:1], sum(map(len, family))))
    return bool(both)


def _relief(rows: Pattern) -> float:
    """A measure, within one family, of the prestress moment that a pattern takes off the span."""
    raised = sum(row.harped * (row.height + (row.end_height or 0.0)) for row in rows)
    return raised + sum(len(s.strands) * s.length for row in rows for s in row.debonded)


def _place(j: Judgement) -> tuple[object, ...]:
    return j.rule.id, j.span and j.span.number, j.girder and j.girder.line.number


def _try(
    jury: Jury, table: GirderTable, groups: list[list[Pattern]], first: bool
) -> Iterator[Trial]:
    """Judge the groups of a family in turn. The patterns of a group are alike at midspan."""
    found = 0
    for group in groups:
        for rows in group:
            trial = jury.trial(with_rows(table, rows))
            yield trial
            if trial.passes or (trial.at_midspan and any(row.harped for row in rows)):
                found += trial.passes
                break
        if found >= (1 if first else 3):  # More harping or debonding than this gains little.
            return


def _release_need(jury: Jury, trial: Trial) -> float:
    """The f'ci that the stress limits ask for at the candidate's present losses."""
    girders = [girder for girder in trial.bridge.girders if girder.name == jury.name]
    try:
        needs = (
            rule.least_strength(girder)
            for girder in girders
            for rule in plugins_for(girder, lambda rule: limited_strength(rule) == "fci")
        )
        return float(max(needs, default=0.0))
    except Exception:  # The rule itself has reported it.
        return 0.0


def least_release_strength(jury: Jury, table: GirderTable) -> GirderTable:
    """The passing girder with the lowest f'ci at which it still passes, and draws no new advice."""
    method = jury.ruleset.methods.get("least_strength")
    girder = next(each for each in jury.bridge(table).girders if each.name == jury.name)
    plugin = method and worked(method.plugin, girder.as_subject())
    floor = plugin.min_release_strength if isinstance(plugin, HasReleaseFloor) else 10.0
    steps = strength_steps(jury, floor - 1e-3, table.fci)
    advised = _advice(jury, jury.trial(table))

    def passes(fci: float) -> bool:
        trial = jury.trial(with_release_strength(table, fci))
        return trial.passes and _advice(jury, trial) <= advised

    n = bisect.bisect_left(steps, True, key=passes)
    return with_release_strength(table, steps[n]) if n < len(steps) else table


def _advice(jury: Jury, trial: Trial) -> set[str]:
    rules = (rule for rule in jury.ruleset.rules if rule.stage == "section")
    return {
        j.rule.id for r in rules for j in jury.judgements(trial.bridge, r) if j.status == "advisory"
    }


def too_weak_at_release(jury: Jury, table: GirderTable) -> bool:
    """Whether a rule on materials refuses the girder for this very f'ci, as under its least."""
    bridge, rules = jury.bridge(table), (r for r in jury.ruleset.rules if r.stage == "section")
    found = (j.comparison for r in rules for j in jury.judgements(bridge, r) if jury.blocks(j))
    return any(c and not c.upper and c.value == table.fci for c in found)


def strongest_release(jury: Jury, table: GirderTable, most: float) -> GirderTable:
    """The girder with the highest f'ci, up to a bound, that the rules on materials accept."""
    rules = [rule for rule in jury.ruleset.rules if rule.stage == "section"]

    def objections(fci: float) -> set[str]:
        bridge = jury.bridge(with_release_strength(table, fci))
        judged = (j for rule in rules for j in jury.judgements(bridge, rule))
        breaches = (j for j in judged if j.breached and j.status != "approved")
        too_high = (j for j in breaches if j.comparison and j.comparison.upper)
        return {j.rule.id for j in too_high if fci > table.fci or j.status != "advisory"}

    anyway = objections(10.0)
    if objections(most) <= anyway:
        return with_release_strength(table, most)
    steps = strength_steps(jury, 10.0, most)
    n = bisect.bisect_left(steps, True, key=lambda fci: not objections(fci) <= anyway)
    return with_release_strength(table, steps[max(n - 1, 0)])
