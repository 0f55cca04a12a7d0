"""A rule that a ruleset writes for itself, with no Python."""

from typing import Any, Literal

import attrs
import numpy as np

from girdercheck.plugin import (
    BadValue,
    Bridge,
    Condition,
    Formula,
    Girder,
    Outcome,
    Rule,
    Ruleset,
    Span,
    Subject,
    Varies,
    at_least,
    at_most,
    breach,
    hookimpl,
    measure,
    name_key,
    not_applicable,
    not_checked,
    passed,
    suggest,
    worst,
)
from girdercheck.units import Distance, Share

_FOR_NUMBERS = 'Use min or max, or require = "girder.fc == 6 ksi or girder.fc == 8 ksi".'


@attrs.frozen(kw_only=True)
class Limit(Rule):
    """Bound an input, a named quantity or a formula, or else ``require`` a condition.

    ``above`` and ``below`` are strict bounds. What varies along the girder is judged at every
    station, or only ``at`` a share of the span. ``magnitude`` drops the quantity's sign. An input
    that has several values, such as a skew for each support, is bounded in each. If a condition
    or a bound reads one, and only some of its values meet the rule, it is not checked.
    """

    id = "limit"
    title = "A limit"

    quantity: Formula | None = None
    min: Formula | None = None
    max: Formula | None = None
    above: Formula | None = None
    below: Formula | None = None
    one_of: tuple[str, ...] | None = None
    require: Condition | None = None
    when: Condition | None = None
    at: Share | None = None
    magnitude: bool = False
    mend: str = ""
    # Each bound's key, with its formula and whether it is an upper one.
    bounds: tuple[tuple[str, Formula, bool], ...] = attrs.field(init=False, eq=False)

    upper_limits = ("below",)
    lower_limits = ("above",)

    @bounds.default
    def _bounds(self) -> tuple[tuple[str, Formula, bool], ...]:
        stated = {"min": self.min, "above": self.above, "max": self.max, "below": self.below}
        return tuple((k, f, k in ("max", "below")) for k, f in stated.items() if f is not None)

    def validate(self) -> None:
        if self.require:
            if self.quantity or self.bounds or self.one_of is not None:
                raise BadValue("takes no quantity or bound", "Give each its own rule.", "require")
        elif self.quantity is None:
            raise BadValue("is missing", "Say what to bound, or require a condition.", "quantity")
        elif bool(self.bounds) == (self.one_of is not None):
            mend = "State min, max or both for a number, or one_of for a word."
            raise BadValue("needs a bound", mend)
        if self.one_of == ():
            raise BadValue("is empty", "List at least one word.", "one_of")
        if self.min and self.max:
            self.min.require_room(self.max)

    @property
    def scope(self) -> Literal["bridge", "span", "girder"]:
        """The widest. The names that its formulas read narrow it."""
        return "bridge"

    def describe(self) -> str:
        return f"Limit on {self.quantity}" if self.quantity else f"Requirement that {self.require}"

    def validate_in(self, ruleset: Ruleset) -> None:
        if (quantity := self.quantity) is None:
            return
        if (quantity.kind is None) != (self.one_of is not None):
            said = ("a number", _FOR_NUMBERS) if quantity.kind else ("a word", "Use one_of.")
            raise BadValue(f"{quantity} is {said[0]}", said[1], "quantity")
        for _, bound, _ in self.bounds:
            bound.require_like(quantity)
        if self.one_of and (found := measure(ruleset, str(quantity))):
            choices = ruleset.catalogue.names if found.name == "girder.section" else found.choices
            for word in self.one_of if choices else ():
                if name_key(word) not in map(name_key, choices):
                    cause = f"'{word}' is not one of its choices"
                    raise BadValue(cause, suggest(word, choices), "one_of")

    @hookimpl
    def check_limit_state(self, bridge: Bridge, span: Span, girder: Girder) -> Outcome:
        subject = Subject(bridge, span, girder, self.at)
        try:
            return self._judge(subject)
        except Varies:
            ways, several = subject.each_way(lambda way: (way.chosen, self._judge(way)))
        bounded = self.quantity or self.require
        assert bounded
        # Each value of one bounded input must meet it, whichever value any other input takes.
        own = [name for name in several if name in bounded.names][:1]
        groups: dict[object, list[Outcome]] = {}
        for chosen, outcome in ways:
            groups.setdefault(tuple((chosen or {}).get(n) for n in own), []).append(outcome)
        others = " and ".join(name for name in several if name not in own)
        undecided = not_checked(f"It holds for only some values of {others}.")
        return worst(
            *(
                undecided if len({each.breached for each in group}) > 1 else worst(*group)
                for group in groups.values()
            )
        )

    def _judge(self, subject: Subject) -> Outcome:
        region = self.when(subject) if self.when else True
        if region is not True and not np.any(region):
            return not_applicable(f"It applies only where {self.when}.")
        if self.require:
            return self._required(self.require, subject, region)
        assert self.quantity
        value = self.quantity(subject)
        if self.one_of is not None:
            message = f"{self.quantity} is {value}."
            if name_key(value) in map(name_key, self.one_of):
                return passed(message)
            return breach(message, self.mend or f"Use {' or '.join(self.one_of)}.")
        value, where = abs(value) if self.magnitude else value, None if region is True else region
        outcomes = [self._side(*bound, subject, value, where) for bound in self.bounds]
        outcome = worst(*outcomes) if outcomes[1:] else outcomes[0]
        found = outcome.comparison
        if found and found.value < 0 <= found.bound and found.upper:
            shown = subject.bridge.show(found.value, found.kind)
            return outcome.noting(f"It is {shown}; magnitude = true drops the sign.")
        return outcome

    def _side(
        self, key: str, bound: Formula, upper: bool, subject: Subject, value: Any, where: Any
    ) -> Outcome:
        assert self.quantity
        what, strict = self.quantity.text, key in ("above", "below")
        compare, verb = (at_most, "Lower") if upper else (at_least, "Raise")
        mend = self.mend or f"{verb} {what}."
        return compare(value, bound(subject), self.quantity.kind, what, mend, where, strict=strict)

    def _required(self, condition: Condition, subject: Subject, region: Any) -> Outcome:
        unmet = np.logical_and(region, np.logical_not(condition(subject)))
        if not unmet.any():
            return passed(f"{condition} holds{condition.values_read(subject)}.")
        station, place = int(unmet.argmax()), ""
        if subject.girder and unmet.ndim:
            place = f" at x = {subject.girder.show(subject.girder.x[station], Distance)}"
        said = f"{condition} does not hold{place}{condition.values_read(subject, station)}."
        return breach(said, self.mend or "Change the design to meet it.")
