"""A rule that a ruleset writes for itself, with no Python."""

import functools
import itertools
from collections.abc import Sequence
from typing import Any, Literal

import attrs
import numpy as np

from girdercheck.plugin import (
    BadValue,
    Bridge,
    Girder,
    Outcome,
    Rule,
    Ruleset,
    Span,
    Varies,
    at_least,
    at_most,
    breach,
    hookimpl,
    name_key,
    not_applicable,
    not_checked,
    passed,
    scope_of,
    suggest,
    worst,
)
from girdercheck.units import Amount, Share
from girdercheck_plugins.limit_state._bounds import (
    Bound,
    Read,
    bound_names,
    bound_value,
    check_bound,
    known,
)


@attrs.frozen(kw_only=True)
class Condition:
    """A bound on a number, or a list of words that a choice must be among."""

    quantity: str
    min: Amount | Bound | None = None
    max: Amount | Bound | None = None
    one_of: tuple[str, ...] | None = None

    def validate(self) -> None:
        if (self.min is None and self.max is None) == (self.one_of is None):
            raise BadValue(
                "needs a bound", "State min, max or both for a number, or one_of for a word."
            )
        if self.one_of == ():
            raise BadValue("is empty", "List at least one word.", "one_of")
        low, high = self.min, self.max
        if (
            isinstance(low, Amount)
            and isinstance(high, Amount)
            and at_most(low.value, high.value).breached
        ):
            raise BadValue("is above max, so nothing lies between them", "Check both.", "min")

    @property
    def names(self) -> list[str]:
        """The inputs and quantities that it reads."""
        return [self.quantity, *bound_names(self.min), *bound_names(self.max)]

    def verify(self, ruleset: Ruleset, prefix: str) -> None:
        """Refuse unknown names, and bounds in units that do not suit the quantity."""
        found = known(ruleset, self.quantity, f"{prefix}quantity")
        if (found.kind is None) != (self.one_of is not None):
            what, mend = (
                ("a number", "Use min or max.") if found.kind else ("a word", "Use one_of.")
            )
            raise BadValue(f"{self.quantity} is {what}", mend, f"{prefix}quantity")
        choices = ruleset.catalogue.names if self.quantity == "girder.section" else found.choices
        if choices:
            self.require_among(choices, prefix)
        for key, bound in (("min", self.min), ("max", self.max)):
            if bound is not None:
                check_bound(ruleset, bound, found, f"{prefix}{key}")

    def require_among(self, choices: Sequence[str], prefix: str) -> None:
        for word in self.one_of or ():
            if name_key(word) not in map(name_key, choices):
                raise BadValue(
                    f"'{word}' is not one of its choices", suggest(word, choices), f"{prefix}one_of"
                )

    def among(self, read: Read) -> bool:
        return name_key(read(self.quantity)) in map(name_key, self.one_of or ())

    def holds(self, read: Read) -> Any:
        """Whether it holds, or at which stations."""
        if self.one_of is not None:
            return self.among(read)
        value, holds = read(self.quantity), True
        for sign, bound in ((-1, self.min), (1, self.max)):
            if bound is not None:
                limit = bound_value(bound, read)
                if not np.isfinite(limit).all():
                    raise ArithmeticError(f"the bound on {self.quantity} is not a finite number")
                holds = holds & (sign * (value - limit) <= 1e-9 * abs(limit))
        return holds


@attrs.frozen(kw_only=True)
class Limit(Condition, Rule):
    """Bound any input or named quantity, where every condition in ``when`` holds.

    A quantity that varies along the girder is bounded at every station, or only ``at`` a share of
    the span. ``magnitude`` drops its sign. An input that has several values, such as a skew for
    each support, is bounded in each. If a condition or a bound reads one, and only some of its
    values meet the rule, it is not checked.
    """

    id = "limit"
    title = "A limit"

    when: Condition | tuple[Condition, ...] = ()
    at: Share | None = None
    magnitude: bool = False
    mend: str = ""

    @property
    def conditions(self) -> tuple[Condition, ...]:
        return self.when if isinstance(self.when, tuple) else (self.when,)

    @property
    def scope(self) -> Literal["bridge", "span", "girder"]:
        """What it judges: the widest subject that has everything that it reads."""
        return scope_of(*(name for part in (self, *self.conditions) for name in part.names))

    def describe(self) -> str:
        return f"Limit on {self.quantity}"

    def validate_in(self, ruleset: Ruleset) -> None:
        self.verify(ruleset, "")
        for condition in self.conditions:
            condition.verify(ruleset, "when.")
            models = ruleset.content["parameters"].get("live_load", {}).get("models")
            if models and condition.quantity == "loads.live_load":
                condition.require_among(list(models), "when.")

    @hookimpl
    def check_limit_state(self, bridge: Bridge, span: Span, girder: Girder) -> Outcome:
        several: dict[str, tuple[Any, ...]] = {}

        def read(chosen: dict[str, Any], name: str) -> Any:
            try:
                value = known(bridge.ruleset, name).read(bridge, span, girder)
            except Varies as varies:
                if name in bridge.ruleset.quantities:
                    raise
                several[name] = varies.values
                return chosen.get(name, varies.values[0])
            if self.at is not None and np.ndim(value):
                return np.interp(self.at * span.length, girder.x, value)
            return value

        outcomes, tried = [self._judge(bridge, functools.partial(read, {}))], 0
        while len(several) > tried:  # A condition that now holds may read a further input.
            tried = len(several)
            choices = [
                dict(zip(several, each, strict=True))
                for each in itertools.product(*several.values())
            ]
            outcomes = [self._judge(bridge, functools.partial(read, each)) for each in choices]
        if (others := set(several) - {self.quantity}) and len({o.breached for o in outcomes}) > 1:
            return not_checked(f"It holds for only some values of {' and '.join(sorted(others))}.")
        return worst(*outcomes) if several else outcomes[0]

    def _judge(self, bridge: Bridge, read: Read) -> Outcome:
        applies: Any = True
        for condition in self.conditions:
            applies = applies & condition.holds(read)
            if not np.any(applies):
                return not_applicable(f"The condition on {condition.quantity} does not hold.")
        if self.one_of is not None:
            message = f"{self.quantity} is {read(self.quantity)}."
            return (
                passed(message)
                if self.among(read)
                else breach(message, self.mend or f"Use {' or '.join(self.one_of)}.")
            )
        value = abs(read(self.quantity)) if self.magnitude else read(self.quantity)
        kind, region = (
            known(bridge.ruleset, self.quantity).kind,
            applies if np.ndim(applies) else None,
        )
        sides = ((at_least, self.min, "Raise"), (at_most, self.max, "Lower"))
        outcome = worst(
            *(
                compare(
                    value,
                    bound_value(bound, read),
                    kind,
                    self.quantity,
                    self.mend or f"{verb} {self.quantity}.",
                    region,
                )
                for compare, bound, verb in sides
                if bound is not None
            )
        )
        found = outcome.comparison
        if found and found.upper and found.value < 0 <= found.bound:
            signed = f"It is {bridge.show(found.value, kind)}; magnitude = true drops the sign."
            return outcome.noting(signed)
        return outcome
