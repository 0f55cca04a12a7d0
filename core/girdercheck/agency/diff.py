"""What differs between two rulesets, and what that does to designs."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Literal

import attrs

from girdercheck.design.catalogue import name_key
from girdercheck.design.layout import Position
from girdercheck.reading.files import typed
from girdercheck.results.model import Finding, Status
from girdercheck.ruleset.model import Ruleset


@attrs.frozen
class Stamp:
    """One of the two rulesets."""

    name: str
    version: str
    fingerprint: str

    @classmethod
    def of(cls, ruleset: Ruleset) -> "Stamp":
        return cls(ruleset.name, ruleset.version, ruleset.fingerprint)


@attrs.frozen
class Change:
    """A key of the resolved ruleset that differs, with its values as they were typed."""

    key: str
    change: Literal["added", "removed", "changed"]
    old: str | None
    new: str | None


@attrs.frozen
class StatusChange:
    """A finding whose status differs. A status is None where the ruleset lacks the rule.

    It has a ``line`` where the design reports each line.
    """

    rule: str
    span: int | None
    position: Position | None
    old_status: Status | None
    new_status: Status | None
    old_ratio: float | None
    new_ratio: float | None
    line: int | None = None


@attrs.frozen
class DesignChange:
    """One design under both rulesets. A verdict is ``bad-input`` if that ruleset refuses it."""

    id: str
    old_verdict: str
    new_verdict: str
    findings: tuple[StatusChange, ...]
    problems: tuple[str, ...] = ()

    @property
    def changed(self) -> bool:
        return bool(self.findings) or self.old_verdict != self.new_verdict


@attrs.frozen(kw_only=True)
class Diff:
    """The whole comparison. ``designs`` holds those that changed or could not be read."""

    format: Literal[1] = 1
    old: Stamp
    new: Stamp
    status_changed: bool
    changes: tuple[Change, ...]
    designs_compared: int
    designs: tuple[DesignChange, ...]


def ruleset_changes(old: Ruleset, new: Ruleset) -> tuple[Change, ...]:
    """Every rule, method, parameter, vehicle and section that differs."""

    def walk(path: tuple[str, ...], before: Any, after: Any) -> Iterator[Change]:
        if isinstance(before, dict) and isinstance(after, dict):
            for key in {**before, **after}:
                yield from walk((*path, key), before.get(key), after.get(key))
        elif before != after:
            shown = (
                None if v is None else _as_typed(r, path, v)
                for r, v in ((old, before), (new, after))
            )
            how: Any = "added" if before is None else "removed" if after is None else "changed"
            yield Change(".".join(path), how, *shown)

    return tuple(walk((), dict(old.content), dict(new.content)))


def _as_typed(ruleset: Ruleset, path: tuple[str, ...], resolved: Any) -> str:
    node: Any = ruleset.typed
    for step in path:
        keys = {name_key(key): key for key in node} if isinstance(node, Mapping) else {}
        if name_key(step) not in keys:
            return typed(resolved)
        node = node[keys[name_key(step)]]
    return typed(node)


def status_changes(old: Sequence[Finding], new: Sequence[Finding]) -> tuple[StatusChange, ...]:
    """The findings of one design whose status differs."""
    before, after = (
        {(f.rule, f.span, f.position, f.line if f.lines else None): f for f in side}
        for side in (old, new)
    )
    pairs = ((key, before.get(key), after.get(key)) for key in {**before, **after})
    changes = (
        StatusChange(
            *key[:3],
            a.status if a else None,
            b.status if b else None,
            a.ratio if a else None,
            b.ratio if b else None,
            key[3],
        )
        for key, a, b in pairs
    )
    return tuple(change for change in changes if change.old_status != change.new_status)
