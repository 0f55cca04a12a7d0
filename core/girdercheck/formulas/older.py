"""Bounds and conditions that are written as tables, read into the trees of the same formulas."""

from collections.abc import Callable, Mapping
from typing import Annotated, Any

import attrs

from girdercheck.design.catalogue import name_key
from girdercheck.errors import BadKey, BadValue
from girdercheck.formulas.tokens import words_node
from girdercheck.formulas.tree import Node, Place
from girdercheck.framework.outcome import at_most
from girdercheck.reading.log import Log, join
from girdercheck.reading.structure import UNSET, T, structure
from girdercheck.reading.structure import Node as Typed
from girdercheck.units.kinds import Ratio, Within
from girdercheck.units.parse import Amount


@attrs.frozen(kw_only=True)
class BoundTable:
    """A multiple of another ``quantity`` or of its ``sqrt``, or a value ``by_section``."""

    quantity: str | None = None
    sqrt: str | None = None
    times: Amount | None = None
    over: Annotated[Ratio, Within(1e-6, 1e9)] = 1.0
    by_section: Mapping[str, Amount] | None = None
    otherwise: Amount | None = None

    def validate(self) -> None:
        if sum(form is not None for form in (self.quantity, self.sqrt, self.by_section)) != 1:
            mend = 'Write a formula, as in "span.length / 800", or state all of the cases.'
            raise BadValue("needs one of cases, quantity, sqrt and by_section", mend)
        if self.otherwise is not None and self.by_section is None:
            raise BadValue("goes with cases or by_section", "Remove it.", "otherwise")
        names = list(self.by_section or ())
        for number, name in enumerate(names):
            if name_key(name) in map(name_key, names[:number]):
                raise BadValue("is listed twice", "Keep one.", f"by_section.{name}")


@attrs.frozen(kw_only=True)
class ConditionTable:
    """A bound on a number, or a list of words that a choice must be among."""

    quantity: str
    min: Any = UNSET
    max: Any = UNSET
    one_of: tuple[str, ...] | None = None

    def validate(self) -> None:
        if (self.min == self.max == UNSET) == (self.one_of is None):
            mend = "State min, max or both for a number, or one_of for a word."
            raise BadValue("needs a bound", mend)
        if self.one_of == ():
            raise BadValue("is empty", "List at least one word.", "one_of")


def _table(typed: Typed, cls: type[T]) -> T:
    log = Log("")
    table: T = structure(typed.raw, cls, log, typed.key)
    for problem in log.problems:
        raise BadKey(problem.cause, problem.mend, problem.key)
    return table


def _value(amount: Amount, key: str) -> Node:
    return Node("value", Place(key), text=str(amount), content=amount)


def _name(name: str, key: str) -> Node:
    return Node("name", Place(key), text=name)


def bound(typed: Typed) -> Node:
    """The tree of a table such as ``{ quantity = "span.length", over = 800 }``."""
    table, key, place = _table(typed, BoundTable), typed.key, Place(typed.key)
    if table.by_section is not None:
        nodes = []
        for name, amount in table.by_section.items():
            row = Place(f"{key}.by_section.{name}")
            test = Node("is", row, (_name("girder.section", key), words_node((name,), row)))
            nodes += [test, _value(amount, row.key)]
        nodes += [_value(table.otherwise, f"{key}.otherwise")] if table.otherwise else []
        if not nodes:
            raise BadKey("is empty", "List a section, or state otherwise.", f"{key}.by_section")
        tree = Node("cases", place, tuple(nodes))
    elif table.sqrt is not None:
        tree = Node("sqrt", place, (_name(table.sqrt, f"{key}.sqrt"),))
    else:
        tree = _name(str(table.quantity), f"{key}.quantity")
    if table.times:
        tree = Node("*", place, (_value(table.times, key), tree))
    if table.over != 1:
        tree = Node("/", place, (tree, _value(Amount(table.over, ""), key)))
    return tree


def condition(typed: Typed, formula: Callable[[Typed], Node]) -> Node:
    """The tree of a table such as ``{ quantity = "bridge.skew", min = "30 deg" }``."""
    table, key = _table(typed, ConditionTable), typed.key
    name = _name(table.quantity, f"{key}.quantity")
    if table.one_of:
        place = Place(f"{key}.one_of")
        return Node("is", place, (name, words_node(table.one_of, place)))
    sides = tuple(
        Node(sign, Place(join(key, side)), (name, formula(typed.child(side, raw))))
        for side, sign, raw in (("min", ">=", table.min), ("max", "<=", table.max))
        if raw != UNSET
    )
    if sides[1:]:
        require_room(*(side.args[1] for side in sides))
    return Node("and", Place(key), sides) if sides[1:] else sides[0]


def require_room(low: Node, high: Node) -> None:
    """Refuse a plain lower bound that is above a plain upper one."""
    if low.op == high.op == "value" and at_most(low.content.value, high.content.value).breached:
        raise low.place.fault("is above max, so nothing lies between them", "Check both.")
