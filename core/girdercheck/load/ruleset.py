"""Read a ruleset by name or path."""

import difflib
import functools
import hashlib
import json
import os
from collections.abc import Collection, Mapping
from typing import Any

import attrs

from girdercheck.design.catalogue import Catalogue, name_key
from girdercheck.design.section import SectionTable, resolve
from girdercheck.design.vehicle import Vehicle
from girdercheck.errors import InputError, Problem, refusal, suggest
from girdercheck.framework.bases import InputRule
from girdercheck.framework.hooks import CHECK_HOOKS, PROJECT
from girdercheck.framework.protocols import PerDesign, ValidatesRuleset
from girdercheck.framework.registry import PluginFiles, Registry, blaming_plugin, discover
from girdercheck.lint.chain import Chain
from girdercheck.lint.review import reviewed
from girdercheck.load.content import merged, plain, selected
from girdercheck.load.link import linked
from girdercheck.load.trial_designs import trial_designs
from girdercheck.load.vocabulary import guarded, vocabulary
from girdercheck.reading.log import Log
from girdercheck.reading.structure import field_types, fold_keys, structure
from girdercheck.ruleset.declared import (
    default_settings,
    input_settings,
    read_defaults,
    read_inputs,
)
from girdercheck.ruleset.layers import Layer, Setting, Settings, merge, overlays, read_chain
from girdercheck.ruleset.model import Departure, Ruleset, SelectedRule
from girdercheck.ruleset.select import Selector
from girdercheck.version import VERSION

_NO = Setting(False, PROJECT, PROJECT, -1)


def load_ruleset(name_or_path: str | os.PathLike[str], plugins: PluginFiles = ()) -> Ruleset:
    """Read an installed ruleset or a file, raising ``InputError`` with every problem in it.

    ``plugins`` are Python files to run, for rules and methods beyond the installed ones.
    """
    return load_chain(name_or_path, plugins)[0]


def load_chain(
    name_or_path: str | os.PathLike[str], plugins: PluginFiles = (), thorough: bool = False
) -> tuple[Ruleset, list[Layer]]:
    """A ruleset and its files. Those that come with the program are linted only if ``thorough``."""
    registry = discover(plugins)
    problems: list[Problem] = []
    layers = read_chain(os.fspath(name_or_path), registry.rulesets, problems)
    ruleset = _build(layers, registry, problems)
    ours = [folder for plugin in registry.plugins[:1] for folder in plugin.folders]
    linted = [
        layer
        for layer in layers
        if thorough or not any(layer.path.is_relative_to(folder) for folder in ours)
    ]
    ruleset = guarded(reviewed(Chain(ruleset, layers, registry, linted, trial_designs)))
    files, others = {layer.path for layer in linted}, {}
    for name, added in overlays(layers).items():
        own = [layer for layer in added if layer.path in files]
        others[name] = functools.cache(
            functools.partial(_for_method, name, ruleset, layers, added, own, registry)
        )
    # One that a user's file changes is built now, so that its faults show when the ruleset loads.
    built = [
        others[n]() for n, added in overlays(layers).items() if files & {a.path for a in added}
    ]
    slips = dict.fromkeys(slip for each in (ruleset, *built) for slip in each.warnings)
    return attrs.evolve(ruleset, rating_methods=others, warnings=tuple(slips)), layers


def _for_method(
    name: str,
    base: Ruleset,
    under: list[Layer],
    added: list[Layer],
    linted: list[Layer],
    registry: Registry,
) -> Ruleset:
    """The ruleset that rates by another method.

    It has only the rules that a rating runs, and those that the method's own tables name.
    """
    layers, usual = [*under, *added], {rule.id for rule in base.ratings}

    def placed(key: str, file: str) -> str:
        return f"rating_methods.{name}.{key}" if any(str(x.path) == file for x in linted) else key

    try:
        named = {id for layer in added for id in layer.content.rules}
        found = _build(layers, registry, [], named)
        found = reviewed(Chain(found, layers, registry, linted, trial_designs))
    except InputError as error:
        problems = (attrs.evolve(p, key=placed(p.key, p.file)) for p in error.problems)
        raise InputError(problems) from None
    slips = (attrs.evolve(slip, key=placed(slip.key, slip.file)) for slip in found.warnings)
    doubts = {rule.id: rule.doubts for rule in (*base.rules, *base.ratings)}

    cited = {old: new for layer in added for old, new in layer.content.clauses.items()}

    def carried(rule: SelectedRule) -> SelectedRule:
        citation = cited.get(rule.citation, rule.citation)
        return attrs.evolve(
            rule, citation=citation, doubts=(*doubts.get(rule.id, ()), *rule.doubts)
        )

    return attrs.evolve(
        found,
        **{
            key: getattr(base, key)
            for key in ("name", "title", "version", "fingerprint", "lineage")
        },
        rules=tuple(map(carried, found.rules)),
        ratings=tuple(sorted(map(carried, found.ratings), key=lambda rule: rule.id in usual)),
        warnings=(*base.warnings, *slips),
        departures=(*base.departures, *_eased_by_users(found, linted)),
    )


def _eased_by_users(ruleset: Ruleset, linted: list[Layer]) -> list[Departure]:
    """What the program's own tables for a method change is that method, and no easing."""
    return [each for each in ruleset.departures if each.by in (x.content.name for x in linted)]


def _build(
    layers: list[Layer], registry: Registry, problems: list[Problem], only: set[str] | None = None
) -> Ruleset:
    selector = Selector(registry, problems)
    choices = {
        slot: layer.setting(choice)
        for layer in layers
        for slot, choice in fold_keys(
            layer.table("methods"), "methods", Log(str(layer.path), problems)
        ).items()
    }
    methods = selector.methods(choices, merge(layers, "parameters", problems))
    tables = merge(layers, "rules", problems)
    stated = set(tables)
    tables = _with_input_rules(tables, registry)
    wanted = {
        id: settings
        for id, settings in tables.items()
        if only is None or id in only or str(settings.get("for_rating", _NO).raw).lower() == "true"
    }
    rules = [rule for id, settings in wanted.items() if (rule := selector.rule(id, settings))]
    rules.sort(key=lambda rule: list(CHECK_HOOKS.values()).index(rule.stage))
    rating_tables = merge(layers, "ratings", problems)
    ratings = [
        r for id, settings in rating_tables.items() if (r := selector.rule(id, settings, "ratings"))
    ]
    vehicles = {}
    vehicle_tables = merge(layers, "vehicles", problems)
    for name, settings in vehicle_tables.items():
        selector.known_keys(settings, field_types(Vehicle), f"vehicles.{name}")
        vehicles[name] = selector.build(Vehicle, settings, f"vehicles.{name}")
    catalogue, sections = _sections(layers, registry, problems)
    declared = input_settings(layers, problems)
    inputs = read_inputs(declared, problems)
    stated_defaults = default_settings(layers)
    defaults = read_defaults(stated_defaults, inputs, problems)
    if problems:
        raise InputError(problems)
    own = layers[-1]
    if not (own_rules := [rule for rule in rules if rule.id in stated]) and only is None:
        raise refusal(own.path, "rules", "selects no rule", 'Add one, or extends = "lrfd-2".')
    clauses = {old: new for layer in layers for old, new in layer.content.clauses.items()}
    provisional = any(layer.content.provisional for layer in layers)
    notes = tuple(dict.fromkeys(note for layer in layers for note in layer.content.notes))
    quantities = vocabulary(selector, own)
    single = [name for name, item in quantities.items() if item.kind and not item.along]
    summary = _listed(layers, "summary", single, "a quantity with one value")
    parts = _listed(layers, "sections", registry.sections, "a report section")
    content = selected(own_rules, ratings, methods) | plain(
        {
            "vehicles": vehicles,
            "sections": sections,
            "clauses": clauses,
            "provisional": provisional,
            "report": {"summary": summary, "sections": parts},
        }
    )
    optional = {
        "notes": notes,
        "inputs": {name: (each.type, each.min, each.max) for name, each in inputs.items()},
        "defaults": {key: default.value for key, default in defaults.items()},
        "rating_methods": {name: merged(added) for name, added in overlays(layers).items()},
        "confirmed": {c.key: c.reason for layer in layers for c in layer.content.confirmed},
    }
    content |= {key: plain(value) for key, value in optional.items() if value}
    ruleset = Ruleset(
        name=own.content.name,
        title=own.content.title,
        version=own.content.version,
        fingerprint=hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:16],
        provisional=provisional,
        notes=notes,
        inputs=inputs,
        defaults=defaults,
        formulas=(
            *(f for rule in (*rules, *ratings) for f in rule.formulas),
            *(f for method in methods.values() for f in method.formulas),
            *(f for name in vehicles for f in selector.formulas[f"vehicles.{name}"]),
            *(default.formula for default in defaults.values() if default.formula),
        ),
        rated={
            item.name: (item, rule.id)
            for rule in ratings
            if not isinstance(rule.plugin, PerDesign)
            for item in rule.plugin.provide_quantities()
            if item.kind and not item.along
        },
        lineage=tuple(layer.content.name for layer in reversed(layers)),
        rules=tuple(rules),
        ratings=tuple(ratings),
        methods=methods,
        vehicles=vehicles,
        clauses=clauses,
        catalogue=catalogue,
        summary=summary,
        sections=tuple(registry.sections[id] for id in parts),
        quantities=quantities,
        station_hooks=tuple(i.function for i in selector.manager.hook.add_stations.get_hookimpls()),
        known_rules=frozenset([*tables, *rating_tables, *registry.rules]),
        content=content,
        typed={
            "rules": {rule.id: _raw(rule.settings) for rule in rules},
            "ratings": {rule.id: _raw(rule.settings) for rule in ratings},
            "parameters": {slot: _raw(method.settings) for slot, method in methods.items()},
            "vehicles": {name: _raw(settings) for name, settings in vehicle_tables.items()},
            "inputs": _raw(declared),
            "defaults": _raw(stated_defaults),
            "sections": {k: v for layer in layers for k, v in layer.table("sections").items()},
        },
        versions={p.name: p.version for p in registry.plugins} | {PROJECT: VERSION},
    )
    ruleset = linked(ruleset)
    _check_references(ruleset, str(own.path))
    _refuse_misspelt_vehicles(layers)
    cautions = (text for method in methods.values() for text in method.plugin.cautions(ruleset))
    return attrs.evolve(ruleset, notes=(*notes, *cautions))


def _with_input_rules(tables: dict[str, Settings], registry: Registry) -> dict[str, Settings]:
    """The rules' tables, laid over those that every ruleset starts with."""
    standing = {
        id: {
            key: Setting(raw, PROJECT, PROJECT, -1)
            for key, raw in (("citation", cls.citation), ("for_rating", True), ("", None))
        }
        for id, cls in registry.rules.items()
        if issubclass(cls, InputRule)
    }
    return standing | {id: standing.get(id, {}) | settings for id, settings in tables.items()}


def _raw(settings: Mapping[str, Setting]) -> dict[str, Any]:
    return {key: setting.raw for key, setting in settings.items() if key}


def _sections(
    layers: list[Layer], registry: Registry, problems: list[Problem]
) -> tuple[Catalogue, dict[str, SectionTable]]:
    entries = []
    tables: dict[str, SectionTable] = {}
    for layer in layers:
        for name, raw in layer.table("sections").items():
            log, key = Log(str(layer.path)), f"sections.{name}"
            tables[name] = structure({**raw, "name": name}, SectionTable, log, key)
            if not log.problems and (tables[name].depth or tables[name].half_outline):
                with log.checking(key):
                    resolve(tables[name])
            entry = registry.catalogue.find(name)
            if entry and name_key(entry.name) != name_key(name):
                log.add(key, f"is another name of '{entry.name}'", "Write that, or a new name.")
            problems += log.problems
            entries.append((log.file, name, raw))
    if not entries:
        return registry.catalogue, tables
    return Catalogue([*registry.catalogue.entries.values(), *entries]), tables


def _listed(layers: list[Layer], key: str, known: Collection[str], what: str) -> tuple[str, ...]:
    """One list of ``[report]``. An inherited name that means nothing any more is dropped."""
    for name in getattr(layers[-1].content.report, key) or ():
        if name not in known:
            raise refusal(
                layers[-1].path, f"report.{key}", f"'{name}' is not {what}", suggest(name, known)
            )
    lists = [names for layer in layers if (names := getattr(layer.content.report, key)) is not None]
    return tuple(dict.fromkeys(name for name in (lists[-1] if lists else ()) if name in known))


def _check_references(ruleset: Ruleset, file: str) -> None:
    """Let each plugin that names other parts of the ruleset check that they exist."""
    log = Log(file)
    plugins: dict[str, Any] = {f"rules.{rule.id}": rule.plugin for rule in ruleset.rules}
    plugins |= {f"ratings.{rule.id}": rule.plugin for rule in ruleset.ratings}
    plugins |= {f"parameters.{slot}": item.plugin for slot, item in ruleset.methods.items()}
    for key, plugin in plugins.items():
        if isinstance(plugin, ValidatesRuleset):
            with blaming_plugin(key), log.checking(key):
                plugin.validate_in(ruleset)
    log.raise_if_any()


def _refuse_misspelt_vehicles(layers: list[Layer]) -> None:
    """Refuse a new vehicle that nothing names, if its letters are nearly an inherited one's."""
    inherited: list[str] = []
    for layer in layers:
        own = [name.strip().lower() for name in layer.table("vehicles")]
        for name in sorted(set(own) - set(inherited)):
            numbered = any(map(str.isdigit, name))  # Type 3S3 is no slip for Type 3S2.
            alike = [old for old in inherited if not numbered or name_key(old) == name_key(name)]
            if close := difflib.get_close_matches(name, alike, 1, 0.85):
                parts = ("rules", "ratings", "parameters")
                users = [each.table(part) for each in layers for part in parts]
                if json.dumps(name) not in json.dumps(users, default=str).lower():
                    cause, mend = "is used by nothing", f"Did you mean '{close[0]}'?"
                    raise refusal(layer.path, f"vehicles.{name}", cause, mend)
        inherited += own
