"""A ruleset as one file with no parent."""

from collections.abc import Iterator, Mapping
from typing import Any

import tomlkit

from girdercheck.load.content import merged
from girdercheck.report.words import departures, wrap
from girdercheck.ruleset.layers import Layer, merge, overlays
from girdercheck.ruleset.model import Ruleset, SelectedRule
from girdercheck.version import VERSION


def flattened(ruleset: Ruleset, layers: list[Layer]) -> str:
    """TOML that judges as the ruleset does, and has its fingerprint.

    It leaves out the parameters that no selected rule or chosen method reads.
    """
    chain = ", ".join(f"{layer.content.name} {layer.content.version}" for layer in layers[::-1])
    about = [f"Flattened by girdercheck {VERSION} from {chain}.", *departures(ruleset.departures)]
    head = {
        "format": 1,
        "name": ruleset.name,
        "title": ruleset.title,
        "version": ruleset.version,
        "provisional": ruleset.provisional,
        "notes": ruleset.content.get("notes", []),
    }
    lines = [f"# {line}" for text in about for line in wrap(text, 2, "")]
    lines += _pairs({key: value for key, value in head.items() if value})
    for path, table in _tables(ruleset, layers):
        if table or len(path) > 1:
            lines += ["", f"[{'.'.join(map(_key, path))}]", *_pairs(table)]
    for key, reason in ruleset.content.get("confirmed", {}).items():
        lines += ["", "[[confirmed]]", *_pairs({"key": key, "reason": reason})]
    return "\n".join(lines) + "\n"


def _tables(ruleset: Ruleset, layers: list[Layer]) -> Iterator[tuple[tuple[str, ...], Any]]:
    report = {"sections": [part.id for part in ruleset.sections], "summary": list(ruleset.summary)}
    yield ("report",), report
    yield from (((name,), ruleset.typed[name]) for name in ("inputs", "defaults"))
    yield ("methods",), {slot: method.id for slot, method in ruleset.methods.items()}
    for slot, method in ruleset.methods.items():
        cited = {"citation": method.citation} if method.citation else {}
        if table := cited | ruleset.typed["parameters"][slot]:
            yield ("parameters", slot), table
    for name in ("vehicles", "sections"):
        yield from (((name, key), table) for key, table in ruleset.typed[name].items())
    for group, rules in (("rules", ruleset.rules), ("ratings", ruleset.ratings)):
        selected = {rule.id: rule for rule in rules}
        for id, settings in merge(layers, group, []).items():
            if id in selected:
                yield (group, id), _own(selected[id])
            else:
                named = settings.get("plugin")
                yield (group, id), {"enabled": False} | ({"plugin": named.raw} if named else {})
    yield ("clauses",), ruleset.clauses
    for name, added in overlays(layers).items():
        tables = merged(added)
        yield ("rating_methods", name), {"notes": tables.pop("notes")} if "notes" in tables else {}
        for group, table in tables.items():
            if group in ("methods", "clauses"):
                yield ("rating_methods", name, group), table
            else:
                yield from ((("rating_methods", name, group, id), t) for id, t in table.items())


def _own(rule: SelectedRule) -> dict[str, Any]:
    return {key: setting.raw for key, setting in rule.settings.items() if key != "enabled"}


def _key(name: str) -> str:
    return tomlkit.key(name).as_string()


def _pairs(table: Mapping[str, Any]) -> list[str]:
    return [f"{_key(key)} = {_value(value, long=True)}" for key, value in table.items()]


def _value(value: Any, long: bool = False) -> str:
    """On one line, unless it is a ``long`` list."""
    if isinstance(value, Mapping):
        pairs = ", ".join(f"{_key(key)} = {_value(item)}" for key, item in value.items())
        return f"{{ {pairs} }}" if pairs else "{}"
    if not isinstance(value, list | tuple):
        return str(tomlkit.item(value).as_string())
    items = [_value(item) for item in value]
    if long and sum(map(len, items)) > 70:
        return "[\n" + "".join(f"  {item},\n" for item in items) + "]"
    return f"[{', '.join(items)}]"
