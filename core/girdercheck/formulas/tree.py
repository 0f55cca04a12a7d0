"""A formula's tree, and how it is printed."""

from collections.abc import Callable, Iterator
from typing import Any

import attrs

from girdercheck.errors import BadKey

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_BINDING = {"or": 1, "and": 2, "not": 3, "is": 4, "is not": 4, **dict.fromkeys(COMPARISONS, 4)}
_BINDING |= {"+": 5, "-": 5, "*": 6, "/": 6, "negative": 7, "^": 8}
_TIGHTEST = 9


@attrs.frozen
class Place:
    """Where a part of a formula was typed. Columns count from 1, and 0 means the key's whole."""

    key: str
    source: str = ""
    column: int = 0

    def fault(self, cause: str, mend: str = "") -> BadKey:
        if self.column:
            start = max(self.column - 40, 0)
            shown = "..." * bool(start) + self.source[start : start + 80]
            shown += "..." * (start + 80 < len(self.source))
            cause = f'{cause}, at column {self.column} of "{shown}"'
        return BadKey(cause, mend, self.key)


@attrs.frozen(eq=False)
class Node:
    """An operator or a function with its arguments, or else a leaf.

    The leaves are ``value`` (an ``Amount``), ``name``, ``words`` (a tuple) and ``fixed`` (anything
    that a parameter may be). ``cases`` has a condition and a result for each row, and then the
    result ``otherwise`` if there is one.
    """

    op: str
    place: Place
    args: tuple["Node", ...] = ()
    text: str = ""
    content: Any = None

    def walk(self) -> Iterator["Node"]:
        yield self
        for argument in self.args:
            yield from argument.walk()

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(node.text for node in self.walk() if node.op == "name"))

    @property
    def rows(self) -> list[tuple["Node", "Node"]]:
        """Of ``cases``: each condition with its result."""
        return list(zip(self.args[::2], self.args[1::2], strict=False))

    @property
    def otherwise(self) -> "Node | None":
        return self.args[-1] if len(self.args) % 2 else None

    @property
    def results(self) -> list["Node"]:
        """What it may come to: each result of ``cases``, at any depth, or else itself."""
        if self.op != "cases":
            return [self]
        own = [*self.args[1::2], *filter(None, [self.otherwise])]
        return [each for node in own for each in node.results]

    def __str__(self) -> str:
        return self.printed(lambda leaf: leaf.text)

    def printed(self, leaf: Callable[["Node"], str]) -> str:
        """The formula as text, with these words for its leaves and for any part that has some."""
        return self._printed(leaf)[0]

    def _printed(self, leaf: Callable[["Node"], str]) -> tuple[str, int]:
        if (text := leaf(self)) or not self.args:
            signed, has_unit = text.startswith("-"), " " in text
            return text, _BINDING["negative"] if signed else _TIGHTEST - has_unit
        if self.op == "cases":
            rows = [f"{result.printed(leaf)} if {when.printed(leaf)}" for when, result in self.rows]
            rows += [f"otherwise {self.otherwise.printed(leaf)}"] if self.otherwise else []
            return "; ".join(rows), 0
        if (binding := _BINDING.get(self.op)) is None:
            return f"{self.op}({', '.join(each.printed(leaf) for each in self.args)})", _TIGHTEST
        parts = []
        for number, argument in enumerate(self.args):
            text, inner = argument._printed(leaf)
            after_sign = bool(number) and binding > _BINDING["<"] and text.startswith("-")
            least = binding + bool(number or self.op in ("^", "negative"))
            mixed = (self.op, argument.op) == ("or", "and")
            parts.append(f"({text})" if inner < least or after_sign or mixed else text)
        if self.op in ("not", "negative"):
            return ("not " if self.op == "not" else "-") + parts[0], binding
        return ("^" if self.op == "^" else f" {self.op} ").join(parts), binding
