"""What the rules on shear and on the end zones share."""

import functools
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from girdercheck.plugin import (
    Girder,
    Outcome,
    Rule,
    hookimpl,
    need,
    not_applicable,
    untraced,
    worst,
)
from girdercheck_plugins.methods.shear._cases import NOTES, both_faces, end_cases, shear_cases
from girdercheck_plugins.methods.shear._ends import Ends


class ShearRule(Rule):
    """A rule that the shear method may waive for a standard section."""

    @hookimpl
    def check_limit_state(self, girder: Girder) -> Outcome:
        if why := girder["shear.exemption"]:
            return not_applicable(why)
        return self.judge(girder)

    def judge(self, girder: Girder) -> Outcome:
        raise NotImplementedError


class WebRule(ShearRule):
    """A rule that rests on the web's shear, and so on where and which way that acts."""

    def cases(self, girder: Girder) -> Iterable[Girder]:
        return both_faces(shear_cases(girder))

    def judge(self, girder: Girder) -> Outcome:
        need(girder.stated.stirrups, f"{girder.key}.stirrups")
        cases = list(self.cases(girder))
        outcomes, n = governing(girder, [functools.partial(self.judge_case, c) for c in cases])
        notes = (note for name, note in NOTES.items() if name in cases[n].case)
        return outcomes[n].noting(" ".join(notes))

    def judge_case(self, girder: Girder) -> Outcome:
        raise NotImplementedError


class EndRule(WebRule):
    """Such a rule, if a reversed shear near midspan cannot govern it."""

    def cases(self, girder: Girder) -> Iterable[Girder]:
        return both_faces(end_cases(girder))


def governing(girder: Girder, ways: list[Callable[[], Outcome]]) -> tuple[list[Outcome], int]:
    """The outcome of each way to judge, and which governs. Reports show that one's working."""
    if len(ways) == 1:
        return [ways[0]()], 0
    with untraced():
        outcomes = [way() for way in ways]
    found = worst(*outcomes).comparison
    n = next(n for n, outcome in enumerate(outcomes) if outcome.comparison is found)
    if girder.bridge.traced:
        ways[n]()
    return outcomes, n


def design_region(girder: Girder) -> Any:
    """The stations between the critical sections, and those beyond with other stirrups or web."""
    stirrups = np.array(
        [girder[f"shear.{name}"] for name in ("stirrup_area", "stirrup_spacing", "widest_spacing")]
    )
    ends: Ends = girder["shear.ends"]
    stations, like = np.arange(len(girder.x)), ends.stand_in
    differ = (stirrups != stirrups[:, like]).any(axis=0)
    for damage in (each for each in girder.damage if each.web_loss):
        differ = differ | (girder.beyond(damage) <= 0)
    return (stations == like) | (differ & (stations >= ends.edges[0]) & (stations <= ends.edges[1]))
