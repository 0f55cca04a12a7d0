"""The single values inside a setting as it was typed, and which way each one eases its rule."""

import contextlib
from collections.abc import Iterator
from typing import Any, Literal

import attrs

from girdercheck.design.catalogue import name_key
from girdercheck.errors import BadValue
from girdercheck.formulas.compile import compiled, no_names
from girdercheck.formulas.formula import is_cases
from girdercheck.formulas.parse import looks_like_formula, parse
from girdercheck.framework.bases import Rule
from girdercheck.reading.files import typed
from girdercheck.reading.structure import UNSET, field_types, keyed_fields, members, reads_itself
from girdercheck.units.parse import Amount, parse_amount

Path = tuple[str, ...]
Move = Literal["same", "looser", "tighter", "changed"]
_SEVERITIES = ("advisory", "approval", "fail")


@attrs.frozen
class Leaf:
    """A value's place, and each thing that it may be: an ``Amount``, text, or None if cleared."""

    path: Path
    raw: Any
    values: tuple[Amount | str | None, ...]

    @property
    def amounts(self) -> list[Amount]:
        return [value for value in self.values if isinstance(value, Amount)]


def _single(raw: Any) -> Amount | str | None:
    with contextlib.suppress(BadValue):
        return parse_amount(raw)
    with contextlib.suppress(BadValue):
        if looks_like_formula(raw):
            part = compiled(parse(raw, ""), no_names)
            if part.sort.what == "number" and part.sort.kind:
                return Amount(part.constant, part.sort.kind.us)
    return None if raw == UNSET else " ".join(typed(raw).lower().split())


def _results(raw: Any) -> list[Any]:
    if not is_cases(raw):
        return [raw]
    table = {key.strip().lower(): value for key, value in raw.items()}
    rows = table["cases"] if isinstance(table["cases"], list) else []
    own = [row[-1] for row in rows if isinstance(row, list) and row]
    own += [table["otherwise"]] if "otherwise" in table else []
    return [each for item in own for each in _results(item)]


def _walk(path: Path, raw: Any, whole: bool) -> Iterator[tuple[Path, Any]]:
    for each in _results(raw):
        if isinstance(each, dict) and each and not whole:
            for key, item in each.items():
                yield from _walk((*path, key), item, False)
        elif isinstance(each, list) and each and isinstance(each[0], dict) and not whole:
            for number, item in enumerate(each, 1):
                yield from _walk((*path, str(number)), item, False)
        else:
            yield path, each


def leaves(plugin: Any, key: str, raw: Any) -> dict[Path, Leaf]:
    """By their paths in any letter case. With no ``raw``, those of the plugin's own default."""
    hint = field_types(type(plugin)).get(key) if plugin else None
    if (
        raw is None
        and hint
        and type(own := keyed_fields(type(plugin))[key].default) in (int, float)
    ):
        return {(name_key(key),): Leaf((key,), f"{own:g}", (Amount(own, ""),))}
    found: dict[Path, list[tuple[Path, Any]]] = {}
    whole = key == "when" or bool(hint and reads_itself(members(hint)[0]))
    for path, each in _walk((key,), raw, whole) if raw is not None else ():
        found.setdefault(tuple(map(name_key, path)), []).append((path, each))
    return {
        folded: Leaf(
            items[0][0],
            " or ".join(dict.fromkeys(typed(each) for _, each in items)),
            tuple(_single(each) for _, each in items),
        )
        for folded, items in found.items()
    }


def sense(plugin: Any, path: Path) -> int:
    """1 if a higher value allows more, -1 if a lower one does, and 0 if that is not known."""
    for name in (name.lower() for name in reversed(path)) if plugin else ():
        if name in (*plugin.upper_limits, *plugin.lower_limits):
            return 1 if name in plugin.upper_limits else -1
        if isinstance(plugin, Rule) and name.split("_")[0] in ("max", "min"):
            return 1 if name.startswith("max") else -1
    return 0


def move(plugin: Any, old: Leaf | None, new: Leaf | None) -> Move:
    """Which way a value has moved. One that is looser in any of its cases is looser."""
    leaf = new or old
    assert leaf
    before, after = (each.values if each else (None,) for each in (old, new))
    if len(before) == len(after) and all(map(_same, before, after)):
        return "same"
    if leaf.path == ("severity",):
        was, now = (_SEVERITIES.index(str(each[0] or "fail").strip()) for each in (before, after))
        return "looser" if now < was else "tighter"
    if leaf.path == ("when",):
        return "looser" if before == (None,) else "tighter" if after == (None,) else "changed"
    way, top = sense(plugin, leaf.path), len(leaf.path) == 1
    moves = {_step(way, top, a, b) for a in before for b in after}
    return next((m for m in ("looser", "changed", "tighter") if m in moves), "same")


def _same(one: Any, other: Any) -> bool:
    if isinstance(one, Amount) and isinstance(other, Amount):
        return abs(one.value - other.value) <= 1e-9 * abs(one.value)
    return bool(one == other)


def _step(way: int, top: bool, old: Any, new: Any) -> Move:
    if _same(old, new):
        return "same"
    if way and isinstance(old, Amount) and isinstance(new, Amount):
        return "looser" if way * (new.value - old.value) > 0 else "tighter"
    if way and top and None in (old, new):
        return "looser" if new is None else "tighter"
    return "changed"
