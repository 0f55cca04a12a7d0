"""What a ruleset says, whichever files and units it was written in. Its fingerprint is of this."""

from collections.abc import Iterable, Mapping
from typing import Any

import attrs

from girdercheck.formulas.formula import Formula
from girdercheck.formulas.parameters import Varying
from girdercheck.formulas.tree import Node
from girdercheck.reading.structure import field_types
from girdercheck.ruleset.layers import Layer, Settings, merge
from girdercheck.ruleset.model import SelectedMethod, SelectedRule
from girdercheck.units.parse import Amount

_DESCRIBED = ("title", "stage", "citation", "severity", "approver", "for_rating")


def selected(
    rules: Iterable[SelectedRule],
    ratings: Iterable[SelectedRule],
    methods: Mapping[str, SelectedMethod],
) -> dict[str, Any]:
    """The rules, the ratings and the methods."""

    def said(rule: SelectedRule) -> Any:
        common = {key: getattr(rule, key) for key in _DESCRIBED}
        common |= {"when": plain(rule.when)} if rule.when else {}
        return common | {"plugin": rule.plugin.id} | plain(rule.plugin)

    return {
        "rules": {rule.id: said(rule) for rule in rules},
        "ratings": {rule.id: said(rule) for rule in ratings},
        "methods": {slot: method.id for slot, method in methods.items()},
        "parameters": {
            slot: {"citation": method.citation} | plain(method.plugin)
            for slot, method in methods.items()
        },
    }


def merged(layers: list[Layer]) -> dict[str, Any]:
    """The tables of an overlay as they were typed, merged over its files."""
    found: dict[str, Any] = {"notes": [note for layer in layers for note in layer.content.notes]}
    for key in ("methods", "clauses"):
        found[key] = {name: raw for layer in layers for name, raw in layer.table(key).items()}
    for key in ("parameters", "rules", "ratings", "vehicles"):
        found[key] = {
            id: {name: each.raw for name, each in settings.items() if name}
            | ({"enabled": True} if _restored(settings) else {})
            for id, settings in merge(layers, key, []).items()
        }
    return {key: value for key, value in found.items() if value}


def _restored(settings: Settings) -> bool:
    return "enabled" in settings and settings["enabled"].depth < settings[""].depth


def plain(value: Any) -> Any:
    """A value as JSON can hold it."""
    if isinstance(value, Varying | Formula):
        tree = value.formula.tree if isinstance(value, Varying) else value.tree
        return plain(tree.content) if tree.op == "value" else tree.printed(_leaf)
    if isinstance(value, Amount):
        return [plain(value.value), value.dimension]
    if attrs.has(type(value)):
        stated = {name: getattr(value, name) for name in field_types(type(value))}
        return {name: plain(item) for name, item in stated.items() if item is not None}
    if isinstance(value, Mapping):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, tuple | list):
        return [plain(item) for item in value]
    return float(f"{value or 0:.10g}") if isinstance(value, float) else value


def _leaf(node: Node) -> str:
    if node.op == "fixed":
        return repr(plain(node.content.value))
    return repr(plain(node.content)) if node.op == "value" else node.text.lower()
