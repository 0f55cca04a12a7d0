"""Design every girder of a bridge, and try other sections and numbers of girders."""

import collections
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import attrs
import numpy as np

from girdercheck.analysis.subjects import Bridge
from girdercheck.design.edit import canonical, edited
from girdercheck.design.girder import GirderTable
from girdercheck.design.model import Design
from girdercheck.errors import BadValue, InputError, refusal
from girdercheck.framework.protocols import limited_strength
from girdercheck.load.design import read_design
from girdercheck.results.model import Finding, gravity
from girdercheck.ruleset.model import Ruleset
from girdercheck.search import stirrups, strands
from girdercheck.search.changes import typed_length
from girdercheck.search.patterns import Grid
from girdercheck.search.trial import Jury, Trial


@attrs.frozen(eq=False)
class Proposal:
    """A design with its girders filled in. With ``blockers``, it is the nearest miss.

    ``if_straight`` has, for each girder, the rules that its strands would breach all straight.
    ``stops`` counts the patterns that each rule was the first to stop.
    """

    design: Design
    blockers: tuple[Finding, ...] = ()
    trials: int = 0
    if_straight: Mapping[str, list[str]] = attrs.Factory(dict)
    stops: collections.Counter[str] = attrs.Factory(collections.Counter)

    @property
    def strands(self) -> int:
        """The most strands in any girder."""
        return max(
            sum(row.count for row in self.design.girders[n].strands.rows)
            for n in self.design.used_names
        )


def propose(design: Design, ruleset: Ruleset, finish: bool = True) -> Proposal:
    """The fewest strands for each girder. To ``finish`` is to find its f'ci and stirrups too."""
    if ruleset.defaults:  # The search must see them, as in the diameter or the harp point.
        design = Bridge(design, ruleset, design.origin.units).design
    stated, grids, trials, if_straight = design, {}, 0, {}
    stops = collections.Counter[str]()
    for name in design.used_names:
        try:
            grids[name] = Grid.of(
                design.girders[name], ruleset.catalogue.section(design.girders[name].section)
            )
        except BadValue as bad:
            raise refusal(
                design.origin.file, f"girders.{name}.strands", bad.cause, bad.mend
            ) from None
    with np.errstate(all="ignore"):
        # Each girder needs strands before any is judged, as continuous ones act on each other.
        start = {
            n: strands.with_rows(design.girders[n], g.straight(g.counts()[0]))
            for n, g in grids.items()
        }
        design = attrs.evolve(design, girders={**design.girders, **start})
        for name in grids:
            design = _with(
                design, name, stirrups.generous(Jury(design, ruleset, name), design.girders[name])
            )
        first = next(iter(grids))
        if design.deck and stirrups.lacks(
            Jury(design, ruleset, first), design.girders[first], "deck.interface"
        ):
            design = attrs.evolve(design, deck=attrs.evolve(design.deck, interface="roughened"))
        for name, grid in grids.items():
            jury = Jury(design, ruleset, name)
            trial = _strands(jury, grid, finish)
            table, stops = trial.table, stops + jury.stops
            if trial.passes and finish:
                straight = grid.straight(sum(row.count for row in table.strands.rows))
                plain = jury.trial(strands.with_rows(table, straight), whole=True)
                if_straight[name] = list(dict.fromkeys(j.rule.id for j in plain.blockers))
                table = stirrups.thinned(
                    jury, strands.least_release_strength(jury, table), stated.girders[name]
                )
            design, trials = _with(design, name, table), trials + jury.trials
            if not trial.passes:
                findings = sorted((j.finding() for j in trial.blockers), key=gravity)
                return Proposal(design, tuple(findings), trials, stops=stops)
    return Proposal(design, (), trials, if_straight, stops)


def _with(design: Design, name: str, table: GirderTable) -> Design:
    return attrs.evolve(design, girders={**design.girders, name: table})


def _strands(jury: Jury, grid: Grid, finish: bool) -> Trial:
    """Search at the stated f'ci, and failing that at the highest that the ruleset accepts."""
    stated = jury.design.girders[jury.name]
    table = strands.strongest_release(jury, stated, stated.fci)
    if strands.too_weak_at_release(jury, table):
        table = strands.strongest_release(jury, stated, stated.fc)
    jury.excuse(table)
    plainest = jury.trial(table, whole=True)
    _require_analysis(jury, plainest)
    if fixed := tuple(j for j in plainest.blockers if j.rule.stage in ("section", "loading")):
        return attrs.evolve(plainest, blockers=fixed)
    trial = strands.fewest_strands(jury, table, grid, first=not finish)
    if trial.passes or not finish:
        return trial
    stronger = strands.strongest_release(jury, stated, stated.fc)
    return strands.fewest_strands(jury, stronger, grid) if stronger.fci > table.fci else trial


def _require_analysis(jury: Jury, trial: Trial) -> None:
    """Refuse to design by rules that cannot see the stresses: any strands would pass them."""
    for rule in jury.ruleset.rules:
        for j in jury.judgements(trial.bridge, rule) if limited_strength(rule.plugin) else ():
            if j.status == "not-checked":
                cause = f"cannot be designed, as {rule.id} cannot be checked"
                raise refusal(jury.design.origin.file, f"girders.{jury.name}", cause, j.message)


@attrs.frozen(eq=False)
class Layout:
    """One choice of section and number of girders, and how it fares."""

    section: str
    count: int
    changes: Mapping[str, Any]
    proposal: Proposal | None
    reason: str
    weight: float = 0.0

    @property
    def rank(self) -> tuple[bool, int, float, int]:
        """Those that work come first: by girders, then by weight, then by strands."""
        return (
            bool(self.reason),
            self.count,
            self.weight,
            self.proposal.strands if self.proposal else 0,
        )


def varied(
    design: Design, ruleset: Ruleset, changes: Mapping[str, Any], section: str | None
) -> tuple[Design, dict[str, Any]]:
    """The design with changes and perhaps another section, and all that was changed."""
    changes = dict(changes)
    for name in design.used_names:
        girder = design.girders[name]
        if fixed := [key for key in girder.given if not key.startswith("loss.")]:
            cause = "holds for one layout only"
            raise refusal(
                design.origin.file,
                f"girders.{name}.given.{fixed[0]}",
                cause,
                "Remove it to compare layouts.",
            )
        entry = ruleset.catalogue.find(section) if section else None
        if section and not (entry and entry.name == ruleset.catalogue.section(girder.section).name):
            changes |= {
                f"girders.{name}.section": entry.name if entry else section,
                f"girders.{name}.strands.rows": [],
            }
    tables = edited(design.origin.typed, changes)
    return read_design(
        tables, design.origin.file, canonical(tables), ruleset, unfinished=True
    ), changes


def require_one_layout(design: Design, aim: str, lines: bool = False) -> None:
    """Refuse keys that would override a new spacing, or with ``lines`` that name girder lines."""
    typed = {
        f"spans.{n}.{key}": value
        for n, span in enumerate(design.spans, 1)
        for key, value in (
            ("girder_count", span.girder_count),
            ("girder_spacing", span.spacings),
            ("lines", lines and span.lines),
        )
    }
    typed |= {
        f"loads.extra.{n}.girder_line": lines and e.girder_line
        for n, e in enumerate(design.loads.extra, 1)
    }
    for key in (key for key, value in typed.items() if value):
        raise refusal(design.origin.file, key, "holds for one layout only", f"Remove it to {aim}.")


def layouts(
    design: Design, ruleset: Ruleset, sections: Sequence[str | None], counts: Sequence[int]
) -> Iterator[Layout]:
    """Design each section at each number of girders, keeping the deck's width and overhangs.

    Another number than the design's own is spaced equally.
    """
    bridge = design.bridge
    varied(design, ruleset, {}, None)  # What no layout could mend is bad input.
    if set(counts) != {bridge.count}:
        require_one_layout(design, "try other numbers of girders", lines=True)
    for section in sections:
        own = (
            section or ruleset.catalogue.section(design.girders[design.used_names[0]].section).name
        )
        for count in counts:
            spacing = sum(bridge.bays) / (count - 1)
            changes = {
                "bridge.girder_count": count,
                "bridge.girder_spacing": typed_length(spacing, design.origin.units),
            }
            try:
                changed, all_changes = varied(
                    design, ruleset, changes if count != bridge.count else {}, section
                )
                proposal = propose(changed, ruleset)
            except InputError as error:
                yield Layout(
                    own, count, {}, None, f"{error.problems[0].key}: {error.problems[0].cause}"
                )
                continue
            area = ruleset.catalogue.section(changed.girders[changed.used_names[0]].section).area
            blocked = ", ".join(dict.fromkeys(finding.rule for finding in proposal.blockers))
            yield Layout(
                own, count, all_changes, proposal, blocked and f"blocked by {blocked}", area
            )
