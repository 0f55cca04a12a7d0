"""Build the rules and methods that a ruleset selects, and register them with pluggy."""

import collections
from collections.abc import Collection, Mapping
from typing import Any

import attrs
import pluggy

from girdercheck.errors import Problem, suggest
from girdercheck.formulas.formula import Formula
from girdercheck.formulas.parameters import Formulas
from girdercheck.framework.hooks import CHECK_HOOKS, PROJECT, CheckHooks, MethodHooks
from girdercheck.framework.protocols import Scoped
from girdercheck.framework.registry import Registry
from girdercheck.reading.log import Log
from girdercheck.reading.structure import UNSET, field_types, structure
from girdercheck.ruleset.file import RuleSettings
from girdercheck.ruleset.layers import Setting, Settings
from girdercheck.ruleset.model import Scope, SelectedMethod, SelectedRule

_SCOPES: tuple[Scope, ...] = ("girder", "span", "bridge")


class _Manager(pluggy.PluginManager):
    """Looks only at members that are named as hooks. Misspelt ones were refused at loading."""

    def parse_hookimpl_opts(self, plugin: object, name: str) -> Any:
        return (
            super().parse_hookimpl_opts(plugin, name)
            if hasattr(self.hook, name) and name[0] != "_"
            else None
        )


def stated(settings: Mapping[str, Setting], table: str, key: str) -> Setting:
    """The setting under which a dotted key of a table lies, or else the table's own."""
    return settings.get(key.removeprefix(table).lstrip(".").split(".")[0], settings[""])


class Selector:
    """Holds the plugin manager of one ruleset, which has only what that ruleset selects."""

    def __init__(self, registry: Registry, problems: list[Problem]) -> None:
        self.registry, self.problems = registry, problems
        self.formulas: dict[str, list[Formula]] = collections.defaultdict(list)
        self.manager = _Manager(PROJECT)
        self.manager.add_hookspecs(CheckHooks)
        self.manager.add_hookspecs(MethodHooks)

    def refuse(self, setting: Setting, key: str, cause: str, mend: str) -> None:
        self.problems.append(Problem(setting.file, key, cause, mend))

    def build(self, cls: Any, settings: Settings, key: str, complete: bool = True) -> Any:
        """Read a class from its keys, blaming the file that set each. None if any is bad."""
        log = Log("", dialect=None if cls is RuleSettings else Formulas())
        raw = {name: item.raw for name, item in settings.items() if name in field_types(cls)}
        try:
            built = structure(raw, cls, log, key)
        except Exception as error:  # An outside plugin's annotations or validation
            log.add(key, f"cannot be read as {cls.__name__}: {error}", "Mend the plugin.")
            complete = True
        for problem in log.problems:
            if complete or stated(settings, key, problem.key) is not settings[""]:
                file = stated(settings, key, problem.key).file
                self.problems.append(attrs.evolve(problem, file=file))
        for formula in log.formulas:
            formula.file = stated(settings, key, formula.key).file
        self.formulas[key] += log.formulas
        return None if log.problems else built

    def known_keys(self, settings: Settings, known: Collection[str], key: str) -> None:
        for name, setting in settings.items():
            if name and name not in known:
                self.refuse(setting, f"{key}.{name}", "is not a known key", suggest(name, known))

    def rule(self, id: str, settings: Settings, group: str = "rules") -> SelectedRule | None:
        """The rule of one ``[rules.ID]`` table; None if it is disabled or bad."""
        key = f"{group}.{id}"
        if "enabled" in settings and settings["enabled"].depth < settings[""].depth:
            # A file that tunes a rule selects it, though a parent had switched it off.
            settings = {name: item for name, item in settings.items() if name != "enabled"}
        named = settings.get("plugin")
        plugin_id = str(named.raw).lower() if named else id
        cls = self.registry.rules.get(plugin_id)
        if cls is None:
            cause = f"there is no rule named '{plugin_id}'"
            mend = (
                f'{suggest(plugin_id, self.registry.rules)} A new rule needs plugin = "limit", '
                "or its plugin loaded."
            )
            self.refuse(named or settings[""], key, cause, mend)
            return None
        known = [*field_types(cls), *field_types(RuleSettings)]
        if named:  # Another plugin under an inherited id has no use for the old one's parameters.
            settings = {k: v for k, v in settings.items() if k in known or v.depth >= named.depth}
        self.known_keys(settings, known, key)
        # A plugin that has a `when` of its own reads it itself.
        shared = {k: v for k, v in settings.items() if k not in field_types(cls)}
        common: RuleSettings | None = self.build(RuleSettings, shared, key)
        plugin = self.build(cls, settings, key, complete=bool(common and common.enabled))
        if not (common and common.enabled) or plugin is None:
            return None
        if not self.manager.is_registered(plugin):  # Two ids may have the same parameters.
            self.manager.register(plugin, key)
        hook, implementation = next(
            (name, found)
            for name in CHECK_HOOKS
            for found in getattr(self.manager.hook, name).get_hookimpls()
            if found.plugin is plugin or found.plugin == plugin
        )
        arguments = implementation.argnames
        scope: Scope = next((s for s in _SCOPES if s in arguments), _SCOPES[-1])
        return SelectedRule(
            id=id,
            title=common.title or plugin.describe(),
            stage=common.stage or CHECK_HOOKS[hook],
            citation=common.citation,
            severity=common.severity,
            approver=common.approver if common.severity == "approval" else None,
            set_by=max(settings.values(), key=lambda setting: setting.depth).ruleset,
            for_rating=common.for_rating,
            plugin=plugin,
            settings={name: item for name, item in settings.items() if name},
            scope=plugin.scope if isinstance(plugin, Scoped) else scope,
            hook=implementation.function,
            arguments=arguments,
            when=common.when,
            formulas=tuple(self.formulas[key]),
        )

    def methods(
        self, choices: Mapping[str, Setting], parameters: Mapping[str, Settings]
    ) -> dict[str, SelectedMethod]:
        """The chosen method of each slot. A slot's methods share one table of parameters."""
        slots = self.registry.methods
        for slot, settings in parameters.items():
            if slot in slots:
                known = {name for cls in slots[slot].values() for name in field_types(cls)}
                self.known_keys(settings, known | {"citation"}, f"parameters.{slot}")
                if citation := settings.get("citation"):
                    log = Log(citation.file, self.problems)
                    structure(citation.raw, str, log, f"parameters.{slot}.citation")
            else:
                cause = "is not a kind of method"
                self.refuse(settings[""], f"parameters.{slot}", cause, suggest(slot, slots))
        selected = {}
        for slot, choice in choices.items():
            id = choice.raw.lower()
            if slot not in slots:
                cause = "is not a kind of method"
                self.refuse(choice, f"methods.{slot}", cause, suggest(slot, slots))
            elif id in slots[slot]:
                settings = parameters.get(slot, {}) | {"": choice}
                if method := self._method(slots[slot][id], settings):
                    selected[slot] = method
            elif id != UNSET:
                cause = f"there is no method named '{id}'"
                self.refuse(choice, f"methods.{slot}", cause, suggest(id, slots[slot]))
        return selected

    def _method(self, cls: Any, settings: Settings) -> SelectedMethod | None:
        plugin = self.build(cls, settings, f"parameters.{cls.slot}")
        if plugin is None:
            return None
        self.manager.register(plugin, f"method:{cls.slot}")
        return SelectedMethod(
            slot=cls.slot,
            id=cls.id,
            citation=str(settings["citation"].raw) if "citation" in settings else "",
            set_by=settings[""].ruleset,
            plugin=plugin,
            settings={name: item for name, item in settings.items() if name in field_types(cls)},
            formulas=tuple(self.formulas[f"parameters.{cls.slot}"]),
        )
