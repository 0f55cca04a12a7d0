"""Check the names and units of a ruleset's formulas, once its methods say what there is."""

import contextlib
import functools

import attrs

from girdercheck.analysis.measures import Measure, inputs, measure, measures, scope_of
from girdercheck.errors import BadValue, InputError, Problem, suggest
from girdercheck.formulas.formula import Formula
from girdercheck.formulas.parameters import Parameter, TooEarly
from girdercheck.framework.protocols import Bounds, NamesChoices
from girdercheck.reading.log import Log
from girdercheck.ruleset.model import Ruleset, Scope, SelectedRule

_NARROWEST_FIRST: tuple[Scope, ...] = ("girder", "span", "bridge")
_BEFORE_ANALYSIS = ("section.", "strands.count", "strands.total_area", "deck.effective_span")


def linked(ruleset: Ruleset) -> Ruleset:
    """The ruleset with its formulas compiled, and each rule judging what its formulas read."""
    formulas, problems = ruleset.formulas, list[Problem]()
    lookup = functools.cache(functools.partial(_lookup, ruleset))
    for formula in formulas:
        with Log(formula.file, problems).checking(formula.key):
            formula.link(lookup)
            if formula.key.startswith("defaults."):
                _require_inputs(formula)
            elif formula.along and any(
                formula is r.when for r in (*ruleset.rules, *ruleset.ratings)
            ):
                mend = 'Use greatest(name), least(name) or at(name, 0.5), or plugin = "limit".'
                raise BadValue("varies along the girder, and the rule is judged whole", mend)
    if problems:
        raise InputError(problems)
    return attrs.evolve(
        ruleset,
        rules=tuple(_scoped(rule, ruleset) for rule in ruleset.rules),
        ratings=tuple(_scoped(rule, ruleset) for rule in ruleset.ratings),
        varies=any(
            isinstance(f, Parameter) and not f.key.startswith("defaults.") for f in formulas
        ),
    )


def _lookup(ruleset: Ruleset, name: str) -> Measure:
    if (found := measure(ruleset, name)) is None:
        mend = f"{suggest(name, measures(ruleset))} `girdercheck quantities` lists them."
        mend += " Or declare it in [inputs]." * name.startswith("inputs.")
        raise BadValue(f"'{name[:60]}' is not an input or a quantity", mend)
    choices = {"girder.section": tuple(ruleset.catalogue.names)}
    for method in ruleset.methods.values() if found.kind is None else ():
        with contextlib.suppress(TooEarly):
            if isinstance(method.plugin, NamesChoices):
                choices |= {key: tuple(words) for key, words in method.plugin.choices().items()}
    return attrs.evolve(found, choices=choices[name]) if name in choices else found


def _require_inputs(formula: Formula) -> None:
    for part in formula.part.walk():
        found = part.measure
        if found and not found.is_input and not found.name.startswith(_BEFORE_ANALYSIS):
            cause = f"reads {found.name}, which is found from the design with its defaults"
            raise part.node.place.fault(cause, "Use the design's inputs and section alone.")


def _scoped(rule: SelectedRule, ruleset: Ruleset) -> SelectedRule:
    if not rule.formulas:
        return rule
    names = {name for formula in rule.formulas for name in formula.names}
    worked = any(default.formula for default in ruleset.defaults.values())
    results = (name for name in names if name not in inputs() and not name.startswith("inputs."))
    return attrs.evolve(
        rule,
        scope=min(rule.scope, scope_of(*names), key=_NARROWEST_FIRST.index),
        feels_concrete=not isinstance(rule.plugin, Bounds)
        or bool(names & {"girder.fc", "girder.fci"} or worked)
        or not all(name.startswith(_BEFORE_ANALYSIS) for name in results),
    )
