"""A formula or a condition as a ruleset states it: plain, as text, or as ``cases``."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Self

import numpy as np

from girdercheck.errors import BadKey, BadValue
from girdercheck.formulas import older
from girdercheck.formulas.compile import Lookup, Part, as_condition, compiled, fits, values_read
from girdercheck.formulas.parse import looks_like_formula, parse
from girdercheck.formulas.subject import Subject
from girdercheck.formulas.tokens import value_node
from girdercheck.formulas.tree import Node, Place
from girdercheck.framework.equation import Worked, active_trace
from girdercheck.reading.log import join
from girdercheck.reading.structure import UNSET, fold_keys
from girdercheck.reading.structure import Node as Typed
from girdercheck.units.kinds import Kind

MOST_CASES = 200
_UNITS = 'Check its units. The root of a strength takes a factor such as "0.19 sqrt(ksi)".'
_ROW = 'Write each row as a condition and a value, as in [["span.length <= 50 ft", 1], ...].'


def is_cases(raw: object) -> bool:
    """Whether a table is meant as ``cases``."""
    return isinstance(raw, dict) and any(key.strip().lower() == "cases" for key in raw)


def read_cases(typed: Typed, result: Callable[[Typed], Node]) -> Node:
    """The tree of a table of ``cases``, given how to read each result."""
    table, place = fold_keys(typed.raw, typed.key, typed.log), Place(typed.key)
    for key in table.keys() - {"cases", "otherwise"}:
        cause = "is not a key of a table of cases"
        raise BadKey(cause, "It has cases, and perhaps otherwise.", join(typed.key, key))
    rows = typed.child("cases", table["cases"])
    if not isinstance(rows.raw, list) or not 0 < len(rows.raw) <= MOST_CASES:
        raise BadKey(f"must be a list of 1 to {MOST_CASES} rows", _ROW, rows.key)
    nodes = []
    for number, row in enumerate(rows.raw, 1):
        key = join(rows.key, number)
        if not (isinstance(row, list) and len(row) == 2 and isinstance(row[0], str)):
            raise BadKey("is not a condition and a value", _ROW, key)
        nodes += [parse(row[0], key), result(rows.child(number, row[1]))]
    if "otherwise" in table:
        nodes.append(result(typed.child("otherwise", table["otherwise"])))
    return Node("cases", place, tuple(nodes))


class Formula:
    """A parameter that its plugin works out itself, so that it may vary along the girder."""

    part: Part

    def __init__(self, tree: Node) -> None:
        self.tree, self.text, self.key, self.file = tree, str(tree), tree.place.key, ""
        self.uses = 0  # So that a trial can tell whether a quantity rests on it
        self.kind: Kind | None = None  # How its value is shown; None if it is not a number.

    @classmethod
    def from_file(cls, typed: Typed) -> Self:
        """From a ruleset's table."""
        formula = cls(cls._tree(typed))
        formula.key = typed.key
        typed.log.formulas.append(formula)
        return formula

    @classmethod
    def _tree(cls, typed: Typed) -> Node:
        if is_cases(typed.raw):
            return read_cases(typed, cls._tree)
        if isinstance(typed.raw, dict):
            return older.bound(typed)
        if typed.raw == UNSET:
            raise BadKey("cannot be none in a case", "Give the rule a when instead.", typed.key)
        try:
            return value_node(typed.raw, Place(typed.key))
        except BadValue:
            if not (looks_like_formula(typed.raw) or str(typed.raw)[:1].isalpha()):
                raise
        return parse(str(typed.raw), typed.key)

    def link(self, lookup: Lookup) -> None:
        """Check its names and units, and compile it."""
        self.part = compiled(self.tree, lookup)
        for result in self.part.results:
            if result.sort.what == "condition" or (result.sort.what == "word" and self.tree.args):
                cause = f"comes to {result.sort}, where a number should be"
                raise result.node.place.fault(cause, "Choose between numbers with cases.")
        if self.part.sort.kind is None:
            raise BadKey(f"comes to {self.part.sort}", "Check the units.", self.key)
        self.kind = self.part.sort.kind if self.part.sort.what == "number" else None

    @property
    def names(self) -> list[str]:
        """The inputs and quantities that it reads."""
        return self.tree.names

    @property
    def along(self) -> bool:
        """Whether it has a value for each station."""
        return self.part.sort.along

    def require_like(self, other: Formula) -> None:
        """Refuse it unless it comes to the other's dimension. It is then shown in its units."""
        assert other.kind
        for result in self.part.results:
            if result.sort.what != "number":
                raise result.node.place.fault(f"is {result.sort}", f"Give {other.part.sort}.")
            if not fits(result, other.part.sort):
                units = " or ".join(dict.fromkeys((other.kind.si, other.kind.us)))
                mend = f"Write it with a unit such as {units}." if units else "Write a bare number."
                cause = f"is {result.sort}, and {other} is {other.part.sort}"
                plain = result.node.op == "value"
                raise Place(result.node.place.key).fault(cause, mend if plain else _UNITS)
        self.kind = other.kind

    def require_room(self, upper: Formula) -> None:
        """Refuse a plain lower bound that is above a plain upper one."""
        older.require_room(self.tree, upper.tree)

    def values_read(self, subject: Subject, station: int | None = None) -> str:
        """The values of its names, as in ``, with span.length = 80 ft``."""
        values = values_read([self.part], subject, station)
        return f", with {values}" if values else ""

    def __call__(self, subject: Subject) -> Any:
        """Its value. A missing input, or no case that holds, raises ``NotChecked``."""
        self.uses += 1
        value = self.part.run(subject)
        if subject.bridge.traced and self.tree.args and (trace := active_trace.get()) is not None:
            trace.append(Worked(self, subject))
        return value

    def __str__(self) -> str:
        return self.text


class Condition(Formula):
    """A formula that is true or false. A list of them must all hold."""

    @classmethod
    def _tree(cls, typed: Typed) -> Node:
        if isinstance(typed.raw, list):
            items = (typed.child(n, raw) for n, raw in enumerate(typed.raw, 1))
            nodes = tuple(map(cls._tree, items)) or (parse("1 == 1", typed.key),)
            return Node("and", Place(typed.key), nodes) if nodes[1:] else nodes[0]
        if is_cases(typed.raw):
            return read_cases(typed, cls._tree)
        if isinstance(typed.raw, dict):
            return older.condition(typed, Formula._tree)
        if not isinstance(typed.raw, str):
            raise BadKey("must be a condition", 'Write it as in "span.length > 80 ft".', typed.key)
        return parse(typed.raw, typed.key)

    def link(self, lookup: Lookup) -> None:
        part = compiled(self.tree, lookup)
        for result in part.results if self.tree.op == "cases" else ():
            if result.sort.what != "condition":
                raise result.node.place.fault(f"is {result.sort}", "Write a comparison.")
        self.part = as_condition(part)

    def __call__(self, subject: Subject) -> Any:
        """Whether it holds, or at which stations."""
        truth = super().__call__(subject)
        if type(truth) is bool:
            return truth
        if np.isnan(truth).any():
            raise ArithmeticError(f"{self} compares a number that is not finite")
        return truth == 1 if np.ndim(truth) else bool(truth)
