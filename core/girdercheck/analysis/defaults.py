"""Fill in the ruleset's defaults where a design is silent."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import TYPE_CHECKING, Any

import attrs

from girdercheck.design.model import Design
from girdercheck.design.validate import validate
from girdercheck.errors import NotChecked, Problem
from girdercheck.formulas.subject import Subject
from girdercheck.geometry.validate import validate_layout
from girdercheck.reading.files import typed
from girdercheck.reading.log import Log, Unusable
from girdercheck.reading.structure import Validates, keyed_fields
from girdercheck.ruleset.against import validate_against
from girdercheck.ruleset.declared import FOLLOWERS, Default
from girdercheck.units.parse import Amount

if TYPE_CHECKING:
    from girdercheck.analysis.subjects import Bridge

Path = tuple[str, ...]
_OWN = object()


class Unknown(Unusable):
    """A default that cannot be worked out. Whatever uses it is not checked."""

    def __init__(self, reason: str) -> None:
        self.reason = reason

    def error(self) -> Exception:
        return NotChecked(self.reason)


@attrs.frozen(eq=False)
class Filled:
    """A default that a design took."""

    value: Any
    default: Default


def _is_typed(node: Any, path: Path) -> bool:
    for step in path:
        keys = {key.strip().lower(): key for key in node} if isinstance(node, Mapping) else {}
        if (key := step if step in keys.values() else keys.get(step)) is None:
            return False
        node = node[key]
    return True


def _holder(node: Any, path: Path) -> Any:
    """The table that a path leads to; None if the design lacks it."""
    for step in path:
        if node is not None:
            own = isinstance(node, Mapping)
            node = node[step] if own else getattr(node, keyed_fields(type(node))[step].name)
    return node


def _silent(design: Design, key: str) -> Iterator[Path]:
    """Each place of a key at which the design has the table, and says nothing."""
    table, *rest = key.split(".")
    heads = [("girders", name) for name in design.used_names] if table == "girder" else [(table,)]
    for path in ((*head, *rest) for head in heads):
        if _holder(design, path[:-1]) is not None and not _is_typed(design.origin.typed, path):
            yield path


def _with(node: Any, path: Path, value: Any, said: Callable[[Path], bool], at: Path = ()) -> Any:
    """A copy with one key set. The keys whose own defaults follow it are found again."""
    step, rest = path[0], path[1:]
    if rest:
        value = _with(_holder(node, (step,)), rest, value, said, (*at, step))
    if isinstance(node, Mapping):
        return {**node, step: value}
    fields = keyed_fields(type(node))
    kept = {f.alias: getattr(node, f.name) for f in attrs.fields(type(node))} | {step: value}
    following = (k for k, f in fields.items() if getattr(f.default, "takes_self", False))
    for key in [step] * (value is _OWN) + [
        k for k in following if k != step and not said((*at, k))
    ]:
        kept.pop(key)
    return type(node)(**kept)


def with_filled(design: Design, filled: Mapping[Path, Any]) -> Design:
    """The design with these values. Those of declared inputs stay with the bridge."""

    def said(path: Path) -> bool:
        return path in filled or _is_typed(design.origin.typed, path)

    changed = design
    for path, value in filled.items():
        if path[0] != "inputs":
            changed = _with(changed, path, value, said)
    return changed


def fill(
    design: Design,
    defaults: Mapping[str, Default],
    bridge_of: Callable[[Design, dict[Path, Filled]], Bridge],
) -> tuple[Design, dict[Path, Filled]]:
    """The design with its defaults, and those. Any that it took before are worked afresh."""
    places = [(key, path) for key in defaults for path in _silent(design, key)]
    design = with_filled(design, {path: _OWN for _, path in places})
    filled: dict[Path, Filled] = {}

    def so_far() -> Design:
        return with_filled(design, {path: each.value for path, each in filled.items()})

    for key, path in places:
        default, value = defaults[key], defaults[key].value
        if default.formula:
            try:
                bridge = bridge_of(so_far(), dict(filled))
                value = _worked(default, bridge, path)
                filled |= _pinned(default, bridge, path)
            except (NotChecked, ArithmeticError) as reason:
                lead = f"The design does not state {'.'.join(path)}, and its default is not known."
                value = Unknown(f"{lead} {reason}")
        filled[path] = Filled(value, default)
    return so_far(), filled


def _worked(default: Default, bridge: Bridge, path: Path) -> Any:
    """Its one value on all the girders that it is for."""
    assert default.formula
    lines = [(span, line) for span in bridge.spans for line in span.lines if line.named]
    own = (s.girder_on(n.number) for s, n in lines if path[0] != "girders" or n.girder == path[1])
    first, *others = (default.formula.value(Subject(bridge, g.span, g)) for g in own)
    if any(value != first for value in others):
        raise NotChecked("It differs from one span or girder to another.")
    return first


def _pinned(default: Default, bridge: Bridge, path: Path) -> dict[Path, Filled]:
    """A key that would follow this one keeps the value that the formula read for it."""
    assert default.formula
    follower, found = (*path[:-1], FOLLOWERS.get(path[-1], "")), {}
    for part in default.formula.part.walk():
        named = part.measure and part.measure.name.rpartition(".")[2] == follower[-1]
        keys = (
            keyed_fields(type(_holder(bridge.design, path[:-1])))
            if named and path[0] != "inputs"
            else ()
        )
        if follower[-1] in keys and _holder(bridge.design, follower) is None:
            girder = next(g for g in bridge.girders if path[0] != "girders" or g.name == path[1])
            value = part.run(girder.as_subject())
            said = f"{bridge.show(value, part.sort.kind)}, as read for {path[-1]}"
            found[follower] = Filled(value, Default(value, attrs.evolve(default.setting, raw=said)))
    return found


def listed(bridge: Bridge) -> dict[str, str]:
    """The defaults that were taken, in words."""

    def shown(each: Filled) -> str:
        formula, value = each.default.formula, each.value
        text = typed(each.default.setting.raw)
        if isinstance(value, Unknown):
            text += ", which is not known here"
        elif formula:
            number = isinstance(value, float) and formula.wanted
            result = bridge.show(value, formula.wanted) if number else typed(value)
            if isinstance(value, Amount):
                result = str(value)
            text = f"{result}, from {formula}"
        source = "; ".join(filter(None, (each.default.setting.ruleset, each.default.citation)))
        return f"{text} (the default of {source})"

    return {".".join(path): shown(each) for path, each in bridge.filled.items()}


def problems_of(design: Design, bridge: Bridge) -> list[Problem]:
    """What the defaults contradict in the rest of the design."""
    known = {
        p: each.value for p, each in bridge.filled.items() if not isinstance(each.value, Unknown)
    }
    if not known:
        return []
    log, changed = Log(design.origin.file), with_filled(design, known)
    for path in known:
        with log.checking(".".join(path[:-1])):
            if isinstance(table := _holder(changed, path[:-1]), Validates):
                table.validate()
    validate_layout(changed, log)
    validate(changed, log)
    validate_against(changed, bridge.ruleset, log)
    taken = f"The ruleset gives defaults for {', '.join('.'.join(path) for path in known)}."
    return [attrs.evolve(each, mend=f"{each.mend} {taken}") for each in log.problems]
