"""Try a ruleset's rules on a plain girder, to find a method that they need and it lacks."""

import contextlib
import functools
from pathlib import Path

import numpy as np

from girdercheck.analysis.subjects import Bridge
from girdercheck.design.model import Design
from girdercheck.errors import NoMethod
from girdercheck.framework.bases import Method
from girdercheck.framework.registry import Registry
from girdercheck.load.design import load_design
from girdercheck.ruleset.model import Ruleset


@functools.cache
def _plain_design() -> Design:
    return load_design(Path(__file__).with_name("plain_girder.toml"))


def lacking_methods(ruleset: Ruleset, registry: Registry) -> tuple[str, ...]:
    """A warning for each slot that the ruleset leaves empty, though its rules need it."""
    empty = {slot: ms for slot, ms in registry.methods.items() if slot not in ruleset.methods}
    if not empty:
        return ()
    bridge = Bridge(_plain_design(), ruleset, "us")
    subjects = {"bridge": bridge, "span": bridge.spans[0], "girder": bridge.girders[0]}
    lacking: dict[str, dict[str, str]] = {}
    for rule in ruleset.rules:
        with contextlib.suppress(Exception, SystemExit), np.errstate(all="ignore"):
            try:  # Any other fault is the rule's own, and a check reports it.
                rule.hook(*(subjects[name] for name in rule.arguments))
            except NoMethod as gap:
                slots = (s for s, ms in empty.items() if any(_offers(m, gap) for m in ms.values()))
                if slot := next(slots, None):
                    lacking.setdefault(slot, {})[rule.id] = gap.quantity
    return tuple(_warning(slot, rules, registry) for slot, rules in lacking.items())


def _offers(method: type[Method], gap: NoMethod) -> bool:
    """Whether a method declares this quantity. Its parameters play no part in that."""
    with contextlib.suppress(AttributeError):
        return gap.quantity in (item.name for item in object.__new__(method).provide_quantities())
    return False


def _warning(slot: str, rules: dict[str, str], registry: Registry) -> str:
    (first, quantity), more = next(iter(rules.items())), len(rules) - 1
    others = f", as {'does 1 other rule' if more == 1 else f'do {more} other rules'}" * bool(more)
    cause = f"chooses no method, and {first} needs one for {quantity}{others}"
    fix = f"Choose from {', '.join(registry.methods[slot])}, or switch off {', '.join(rules)}."
    return f"methods.{slot} {cause}. {fix}"
