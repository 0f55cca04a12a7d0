"""What a file does to the rules that it inherits: what it eases, and what it did not mean to."""

from collections.abc import Iterator
from typing import Any

import attrs

from girdercheck.framework.bases import Rule
from girdercheck.framework.hooks import PROJECT
from girdercheck.lint.chain import Chain, Table
from girdercheck.lint.leaves import Leaf, Move, leaves, move, sense
from girdercheck.reading.files import typed
from girdercheck.reading.structure import UNSET, field_types, members, reads_itself
from girdercheck.ruleset.layers import Setting
from girdercheck.ruleset.model import Departure, SelectedRule, Slip


def _limits(table: Table) -> list[str]:
    """The keys that say what a table allows."""
    shared = ("when", "severity") if isinstance(table.plugin, Rule) else ()
    own = (*field_types(type(table.plugin)), *shared) if table.plugin else ()
    return [key for key in dict.fromkeys(own) if key in table.settings and key != "mend"]


def moves(table: Table, key: str, depth: int) -> list[tuple[Move, Leaf | None, Leaf | None]]:
    """Each value of a key that is not as the file at this depth had it."""
    raws = table.raw(key, depth), table.settings[key].raw
    old, new = (leaves(table.plugin, key, raw) for raw in raws)
    pairs = ((old.get(path), new.get(path)) for path in {**new, **old})
    return [(way, *pair) for pair in pairs if (way := move(table.plugin, *pair)) != "same"]


def _replacing(table: Table) -> Setting | None:
    """The ``plugin`` that has put another rule under an inherited id."""
    named = table.settings.get("plugin")
    while named and table.plugin:
        before = named.depth - 1
        other = str(table.raw("plugin", before) or table.id).lower() != str(named.raw).lower()
        subjects = (
            key
            for key, hint in field_types(type(table.plugin)).items()
            if reads_itself(members(hint)[0]) and key != "when" and not sense(table.plugin, (key,))
        )
        if table.is_on(before) and (
            other or any(table.raw(key, before) != table.raw(key, named.depth) for key in subjects)
        ):
            return named
        named = named.was
    return None


def departures(chain: Chain) -> Iterator[Departure]:
    """The rules that are off, replaced or looser than in some ancestor, by who made them so."""
    names = {layer.depth: layer.content.name for layer in chain.layers} | {-1: PROJECT}
    for table in chain.tables:
        held = [depth for depth in range(len(chain.layers) - 2, -2, -1) if table.is_on(depth)]
        key = table.id if table.group == "rules" else table.key
        if not held:
            continue
        if table.plugin is None:
            if table.group != "parameters":
                yield Departure(key, "switched-off", names[held[0] + 1], names[held[0]])
        elif named := _replacing(table):
            yield Departure(key, "replaced", named.ruleset, names[named.depth - 1])
        else:
            for (by, depth), found in _eased(table, held).items():
                change: Any = "loosened" if "looser" in found.values() else "changed"
                yield Departure(key, change, by, names[depth], "; ".join(found))
    for key, default in chain.ruleset.defaults.items():
        now, was = default.setting, default.setting.was
        if was and was.raw != now.raw:
            said = f"it is {typed(now.raw)}, and was {typed(was.raw)}"
            yield Departure(f"defaults.{key}", "changed", now.ruleset, was.ruleset, said)


def _eased(table: Table, held: list[int]) -> dict[tuple[str, int], dict[str, Move]]:
    """By the ruleset that did it and the nearest ancestor that was stricter: what changed.

    A change whose direction is not known is listed too. For a method, that is only of a load or
    a factor that it inherits.
    """
    eased: dict[tuple[str, int], dict[str, Move]] = {}
    for key in _limits(table):
        seen = set()
        for depth in (depth for depth in held if depth < table.settings[key].depth):
            by = table.settings[key]
            while by.was and by.was.depth > depth:
                by = by.was
            for path, way, said in _described(table, key, depth):
                if way != "tighter" and path not in seen:
                    seen.add(path)
                    eased.setdefault((by.ruleset, depth), {})[said] = way
    return eased


def _described(table: Table, key: str, depth: int) -> Iterator[tuple[str, Move, str]]:
    """Each change with its path, in words. A table that is added or cleared is one change."""
    found, was, now = moves(table, key, depth), table.raw(key, depth), table.settings[key].raw
    if found and now in (UNSET, []) and any(key == other for _, other, _ in _stand_ins(table)):
        return
    if not isinstance(table.plugin, Rule):
        inherited = bool(table.plugin.lower_limits) and key not in ("title", "citation")
        found = [f for f in found if f[0] == "looser" or (inherited and f[1] and not _adds(*f[1:]))]
    if found[1:] and (was is None or now in (UNSET, [], {})):
        yield key, "changed", f"{key} is " + (typed(now) if was is None else "cleared")
        return
    for way, old, new in found:
        path = ".".join(next(leaf.path for leaf in (new, old) if leaf))
        before = old.raw if old else "fail" if key == "severity" else UNSET
        yield path, way, f"{path} is {new.raw if new else UNSET}, and was {before}"


def _adds(old: Leaf | None, new: Leaf | None) -> bool:
    """Whether a list of names has only grown."""
    before, after = (
        set(leaf.raw.strip("[]").split(", ")) if leaf else set() for leaf in (old, new)
    )
    return before < after


def _stand_ins(table: Table) -> tuple[tuple[str, str, object], ...]:
    return table.plugin.stand_ins if isinstance(table.plugin, Rule) else ()


def replaced_rules(chain: Chain) -> Iterator[Slip]:
    """A new rule that has taken an inherited one's id. An outside plugin may well be meant."""
    for table in chain.tables:
        if (named := _replacing(table)) and named.file in chain.files:
            cause = f"takes the id of an inherited rule, so that {table.id} is no longer checked"
            ours = chain.registry.rules[table.plugin.id] in chain.registry.plugins[0].rules
            yield Slip(table.key, cause, "Give the new rule an id of its own.", ours, named.file)


def stale_citations(chain: Chain) -> Iterator[Slip]:
    """A changed limit that reports would credit to the clause of an ancestor."""
    for table in chain.tables:
        if not (cited := table.settings.get("citation")) or table.group == "vehicles":
            continue
        changed = [
            (key, setting)
            for key, setting in chain.stated(table)
            if key in _limits(table) and key != "severity" and setting.depth > cited.depth
            if moves(table, key, cited.depth)
        ]
        if changed:
            keys = " and ".join(key for key, _ in changed)
            cause = f"changes {keys}, and still cites {cited.ruleset}'s '{cited.raw}'"
            mend = "State the citation of your own clause."
            yield Slip(table.key, cause, mend, file=changed[0][1].file)


def undone_limits(chain: Chain) -> Iterator[Slip]:
    """A tighter limit in whose place an inherited key still allows more, in some designs."""
    for table in chain.tables:
        if not isinstance(rule := table.selected, SelectedRule):
            continue
        stated = dict(chain.stated(table))
        for key, other, idle in rule.plugin.stand_ins:
            if not (setting := stated.get(key)) or not (inherited := table.settings.get(other)):
                continue
            ways = {way for way, *_ in moves(table, key, inherited.depth)}
            if ways - {"looser"} and _allows_more(table.plugin, key, other, idle):
                cause = f"is tighter, but {inherited.ruleset}'s {other} may still allow more"
                hook = getattr(attrs.evolve(table.plugin, **{other: idle}), rule.hook.__name__)
                yield Slip(
                    f"{table.key}.{key}", cause, f"State {other} too.", True, setting.file, hook
                )


def _allows_more(plugin: Any, key: str, other: str, idle: Any) -> bool:
    """Not if the other parameter is idle, or has a limit of the same name that is no higher."""
    value = getattr(plugin, other)
    if attrs.has(type(value)) and key in field_types(type(value)):
        own, its = getattr(plugin, key), getattr(value, key)
        if isinstance(own, int | float) and isinstance(its, int | float):
            return its > own
    return type(value) is not type(idle) or bool(value != idle)
