"""The named quantities of a ruleset: those of statics, its methods and its rules."""

import functools
from typing import Any

import attrs

from girdercheck.analysis.girder import Girder
from girdercheck.analysis.vocabulary import STATICS
from girdercheck.errors import NotChecked, refusal
from girdercheck.framework.quantity import Quantity
from girdercheck.framework.registry import blaming_plugin
from girdercheck.ruleset.layers import Layer
from girdercheck.ruleset.model import Ruleset, SelectedRule
from girdercheck.ruleset.select import Selector

Offers = list[tuple[SelectedRule, Quantity]]


def vocabulary(selector: Selector, own: Layer) -> dict[str, Quantity]:
    """Every quantity by name, provided that no two plugins compute one."""
    quantities = dict(STATICS)
    owners = dict.fromkeys(STATICS, "the core")
    types: dict[str, type] = {}
    for implementation in selector.manager.hook.provide_quantities.get_hookimpls():
        if implementation.plugin_name.startswith("ratings."):
            continue  # Their quantities join the others when a bridge is rated.
        with blaming_plugin(implementation.plugin_name):
            offered = list(implementation.function())  # type: ignore[call-overload]
        for item in offered:
            if item.name in quantities:
                if type(implementation.plugin) is types.get(item.name):
                    continue  # One rule under two ids: the first declares its quantities.
                cause = f"{implementation.plugin_name} and {owners[item.name]} both compute"
                raise refusal(own.path, "methods", f"{cause} {item.name}", "Choose one of them.")
            quantities[item.name], owners[item.name] = item, implementation.plugin_name
            types[item.name] = type(implementation.plugin)
    return dict(sorted(quantities.items()))


def guarded(ruleset: Ruleset) -> Ruleset:
    """The ruleset, with a rule's own quantities had only where it applies and can be trusted.

    A rating borrows such a quantity, as it does the limit on tension.
    """
    kinds = {type(rule.plugin).id for rule in ruleset.rules if rule.when or rule.doubts}
    offers: dict[str, Offers] = {}
    for rule in (rule for rule in ruleset.rules if rule.plugin.id in kinds):
        for item in rule.plugin.provide_quantities():
            offers.setdefault(item.name, []).append((rule, item))
    chosen = {
        name: attrs.evolve(each[0][1], compute=functools.partial(_of_first_that_applies, each))
        for name, each in offers.items()
    }
    return attrs.evolve(ruleset, quantities={**ruleset.quantities, **chosen})


def _of_first_that_applies(offers: Offers, girder: Girder) -> Any:
    for rule, item in offers:
        if not rule.when or any(girder.as_subject().each_way(rule.when)[0]):
            for why, stricter in rule.doubts:
                if not stricter:
                    raise NotChecked(why)
            return item.compute(girder)
    raise NotChecked(f"{item.name} comes from {rule.id}, which applies only where {rule.when}.")
