"""A ruleset with its files, as the checks for slips see it."""

import functools
from collections.abc import Callable, Iterator
from typing import Any

import attrs

from girdercheck.analysis.defaults import Filled
from girdercheck.analysis.girder import Girder
from girdercheck.analysis.subjects import Bridge
from girdercheck.design.model import Design
from girdercheck.formulas.formula import Formula
from girdercheck.framework.bases import InputRule
from girdercheck.framework.registry import Registry
from girdercheck.ruleset.declared import Default
from girdercheck.ruleset.layers import Layer, Setting, Settings, as_of, merge
from girdercheck.ruleset.model import Ruleset, SelectedMethod, SelectedRule


@attrs.frozen(eq=False)
class Table:
    """One table's keys, with their history. ``selected`` is None for a rule that is off."""

    group: str
    id: str
    settings: Settings
    selected: SelectedRule | SelectedMethod | None
    plugin: Any  # Or the vehicle
    standing: bool = False  # It is in force though no file mentions it.

    @property
    def key(self) -> str:
        return f"{self.group}.{self.id}"

    def raw(self, key: str, depth: int) -> Any:
        setting = as_of(self.settings.get(key), depth)
        return setting and setting.raw

    def is_on(self, depth: int) -> bool:
        """Whether it was in force in the file at this depth."""
        mention, switch = (as_of(self.settings.get(key), depth) for key in ("", "enabled"))
        if mention is None:
            return self.standing
        return not switch or switch.depth < mention.depth or str(switch.raw).lower() != "false"


@attrs.frozen(eq=False, slots=False)
class Chain:
    """Slips are sought in the ``linted`` files alone."""

    ruleset: Ruleset
    layers: list[Layer]
    registry: Registry
    linted: list[Layer]
    designs: Callable[[], tuple[Design, ...]]

    @functools.cached_property
    def tables(self) -> list[Table]:
        ruleset, found = self.ruleset, []
        groups: dict[str, Any] = {
            "rules": {rule.id: rule for rule in ruleset.rules},
            "ratings": {rule.id: rule for rule in ruleset.ratings},
            "parameters": ruleset.methods,
            "vehicles": {},
        }
        for group, selected in groups.items():
            for id, settings in merge(self.layers, group, []).items():
                standing = group == "rules" and issubclass(
                    self.registry.rules.get(id, int), InputRule
                )
                own = selected.get(id)
                plugin = (
                    own.plugin if own else ruleset.vehicles[id] if group == "vehicles" else None
                )
                found.append(Table(group, id, settings, own, plugin, standing))
        return found

    @functools.cached_property
    def files(self) -> set[str]:
        return {str(layer.path) for layer in self.linted}

    def stated(self, table: Table) -> Iterator[tuple[str, Setting]]:
        """The keys of a table that a linted file sets."""
        return ((k, s) for k, s in table.settings.items() if k and s.file in self.files)

    @property
    def formulas(self) -> list[Formula]:
        """Those that a linted file states."""
        return [formula for formula in self.ruleset.formulas if formula.file in self.files]

    def girder(self, design: Design) -> Girder:
        """A new girder of a trial design, which states a value for every declared input."""
        filled: dict[tuple[str, ...], Filled] = {
            ("inputs", name): Filled(each.example, Default(each.example, Setting("", "", "", 0)))
            for name, each in self.ruleset.inputs.items()
        }
        return Bridge(design, self.ruleset, "us", filled=filled).girders[0]

    @functools.cached_property
    def girders(self) -> list[Girder]:
        """A small girder and a large one, which show the usual size of any quantity."""
        return [self.girder(design) for design in self.designs()]
