"""The weakest concrete that the ruleset accepts."""

import contextvars
import math
from typing import Any

import attrs

from girdercheck.plugin import (
    Girder,
    Method,
    NotChecked,
    limited_strength,
    plugins_for,
    quantity,
    working,
)
from girdercheck.reporting import Judgement
from girdercheck.units import KSI, Stress
from girdercheck_plugins.methods.stresses._strength_trials import KEYS, Strengths, Trials
from girdercheck_plugins.methods.stresses._temporary import JudgesCut

ROUNDS = 30
_searching = contextvars.ContextVar("searching", default=False)


@attrs.frozen
class Least:
    """The strengths found, why either has no value, and the rules that each leaves unmet."""

    strengths: Strengths
    missing: dict[str, str] = attrs.Factory(dict)
    notes: dict[str, list[str]] = attrs.Factory(dict)


@attrs.frozen
class LeastStrength(Method):
    """The least f'ci and f'c that together meet every rule that a strength can meet.

    Moduli and losses are found afresh for each trial. The results are whole steps of 0.1 MPa or
    0.01 ksi, and not under the floors.
    """

    slot = "least_strength"
    id = "stress-limits"

    min_release_strength: Stress
    min_strength: Stress

    def _needs(self, girder: Girder, trials: Trials, key: str) -> float:
        """From the rules that can work out their own ``least_strength``."""
        rules = plugins_for(girder, limited_strength)
        needs = [rule.least_strength(girder) for rule in rules if rule.strength == key]
        if key == "fc" and girder.stated.strands.temporary:
            needs += [r.least_strength_cut(girder) for r in rules if isinstance(r, JudgesCut)]
        most = max([self.min_release_strength if key == "fci" else self.min_strength, *needs])
        return trials.rounded_up(most) if most < 200 else math.inf

    def _for_stresses(self, girder: Girder, trials: Trials) -> Least:
        """Where no strength passes the stress limits, the stated one is kept."""
        trial, tried, rising = girder, set(), False
        for _ in range(ROUNDS):
            needs = {key: self._needs(trial, trials, key) for key in KEYS}
            fci = girder.fci if math.isinf(needs["fci"]) else needs["fci"]
            fc = max(girder.fc if math.isinf(needs["fc"]) else needs["fc"], fci)
            rising = rising or (fci, fc) in tried  # Rounding has made a cycle: go only upward.
            if rising:
                fci, fc = max(fci, trial.fci), max(fc, trial.fc)
            if (fci, fc) == (trial.fci, trial.fc):
                why = "No strength would pass: change the strands."
                return Least(Strengths(fci, fc), {k: why for k in KEYS if math.isinf(needs[k])})
            tried.add((fci, fc))
            trial = girder.with_strengths(fci, fc)
        raise NotChecked("The search for the least strengths did not settle.")

    def _for_all_rules(self, trials: Trials, least: Least) -> Least:
        """Raise the strengths for each rule that objects to them, until none can be met so."""
        strengths = least.strengths
        for _ in range(ROUNDS):
            objections = []
            for objection in trials.objections(strengths):  # The later rules can wait for a raise.
                if higher := trials.raised_for(objection, strengths):
                    break
                objections.append(objection)
            else:
                unmet = {limited_strength(j.rule.plugin) for j in objections}
                missing = {key: why for key, why in least.missing.items() if key in unmet}
                return _settled(trials, strengths, objections, missing)
            strengths = higher
        raise NotChecked("The search for the least strengths did not settle.")

    @working("concrete.least", traced=False)
    def search(self, girder: Girder) -> Least:
        """Both strengths."""
        if _searching.get():  # A rule that bounds the least strengths is judging a trial of them.
            return Least(Strengths(girder.fci, girder.fc))
        token = _searching.set(True)
        try:
            trials = Trials(girder, 0.1 if girder.bridge.units == "si" else KSI / 100)
            return self._for_all_rules(trials, self._for_stresses(girder, trials))
        finally:
            _searching.reset(token)

    def _found(self, girder: Girder, key: str) -> Any:
        least: Least = girder["concrete.least"]
        if key in least.missing:
            raise NotChecked(least.missing[key])
        girder.note(" ".join(least.notes.get(key, ())))
        return getattr(least.strengths, key)

    @quantity("concrete.least_fci", Stress)
    def at_release(self, girder: Girder) -> Any:
        """Least f'ci that the rules ask for."""
        return self._found(girder, "fci")

    @quantity("concrete.least_fc", Stress)
    def in_service(self, girder: Girder) -> Any:
        """Least f'c that they ask for, with that f'ci."""
        return self._found(girder, "fc")


def _settled(
    trials: Trials, needed: Strengths, objections: list[Judgement], missing: dict[str, str]
) -> Least:
    """The result, given the rules that no raise would meet. A forbidden strength says so."""
    notes: dict[str, list[str]] = {key: [] for key in KEYS}
    unmet = []
    for objection in objections:
        rule = objection.rule
        too_high = [key for key in KEYS if trials.too_high(objection, needed, key)]
        for key in too_high:
            notes[key].append(
                f"That is more than {rule.id} advises."
                if objection.status == "advisory"
                else f"Do not specify it: {rule.id} forbids it. Change the strands or the section."
            )
        if not too_high and rule.stage == "limit-state":
            unmet.append(rule.id)
    for key in KEYS if unmet else ():
        notes[key].append(f"Stronger concrete would not meet {', '.join(unmet)}.")
    return Least(needed, missing, notes)
