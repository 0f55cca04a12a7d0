"""Parse a formula. Python's parser orders its pieces, and sees none of the user's own text."""

import ast
import itertools
import re

import attrs

from girdercheck.formulas.tokens import NAME, tokens
from girdercheck.formulas.tree import Node, Place
from girdercheck.units.parse import Amount

LONGEST = 1000
DEEPEST = 40
PATTERN = (
    r"[A-Za-z_]\.[A-Za-z_]|[*+^<>=×÷≤≥]|[0-9A-Za-z)] ?/ ?[0-9(]| [-−] |(^|[^t])\(|sqrt\([^A-Za-z]"
)
"""Text that is not a plain value is taken for a formula if this is found in it."""

_LEAVES = ("value", "name", "words", "function")
_WIDTH = 8
_ARGUMENTS = {"min": (2, LONGEST), "max": (2, LONGEST), "at": (2, 2)}
_ARGUMENTS |= dict.fromkeys(("round", "round_up", "round_down"), (1, 2))
_ARGUMENTS |= dict.fromkeys(("abs", "sqrt", "sin", "cos", "tan", "greatest", "least"), (1, 1))


def looks_like_formula(raw: object) -> bool:
    """Whether text that does not read as a value was meant as a formula."""
    return isinstance(raw, str) and bool(re.search(PATTERN, raw) or re.search(NAME, raw))


def parse(text: str, key: str) -> Node:
    """The tree of a formula, or ``BadValue`` with the place of its first fault."""
    whole = Place(key)
    if len(text) > LONGEST:
        raise whole.fault(f"is over {LONGEST} characters long", "Split it into cases or rules.")
    if not (pieces := list(tokens(text, key))):
        raise whole.fault("is blank", "Write a value or a formula.")
    _match_brackets(pieces)
    # Each piece takes the same room, so that a column of this line tells which piece it is.
    spelt = ("x" if p.op in _LEAVES else "**" if p.op == "^" else p.op for p in pieces)
    line = "".join(piece.ljust(_WIDTH) for piece in spelt).rstrip()
    try:
        body = ast.parse(line, mode="eval").body
    except SyntaxError:
        raise _misplaced(pieces).place.fault(
            "lacks a value or a sign", "Put one sign, such as *, between each two values."
        ) from None
    except (RecursionError, MemoryError):
        raise _too_deep(whole) from None
    return _Converter(pieces).node(body, 0)


def _too_deep(place: Place) -> Exception:
    return place.fault(f"nests over {DEEPEST} operations deep", "Split it into cases or rules.")


def _match_brackets(pieces: list[Node]) -> None:
    opened: list[Node] = []
    for piece in pieces:
        if piece.op == "(":
            opened.append(piece)
        elif piece.op == ")" and not opened:
            raise piece.place.fault("closes a parenthesis that is not open", "Remove it.")
        elif piece.op == ")":
            opened.pop()
        if len(opened) > DEEPEST:
            raise _too_deep(piece.place)
    if opened:
        raise opened[-1].place.fault("leaves a parenthesis open", "Close it.")


def _misplaced(pieces: list[Node]) -> Node:
    """The first piece that is a value where a sign should stand, or the other way round."""
    wants_value = True
    for piece in pieces:
        starts_value = piece.op in (*_LEAVES, "(", "not")
        if starts_value != wants_value and not (wants_value and piece.op in "+-"):
            return piece
        wants_value = piece.op not in ("value", "name", "words", ")")
    return pieces[-1]


@attrs.frozen
class _Converter:
    """Turns the few kinds of Python's nodes that a formula may have into ours."""

    pieces: list[Node]

    def first(self, node: ast.expr) -> Node:
        return self.pieces[node.col_offset // _WIDTH]

    def after(self, node: ast.expr) -> Node:
        """The sign that follows a part."""
        rest = self.pieces[((node.end_col_offset or 1) - 1) // _WIDTH + 1 :]
        return next((piece for piece in rest if piece.op != ")"), self.pieces[-1])

    def node(self, node: ast.expr, depth: int) -> Node:
        first = self.first(node)
        if depth > DEEPEST:
            raise _too_deep(first.place)

        def joined(sign: Node, *parts: ast.expr) -> Node:
            return attrs.evolve(sign, args=tuple(self.node(part, depth + 1) for part in parts))

        match node:
            case ast.Name():
                return first
            case ast.UnaryOp(op=ast.UAdd(), operand=operand):
                return self.node(operand, depth + 1)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return _negative(joined(first, operand))
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return joined(first, operand)
            case ast.BinOp(left=left, right=right):
                return joined(self.after(left), left, right)
            case ast.BoolOp(values=values):
                return joined(self.after(values[0]), *values)
            case ast.Compare(left=left, comparators=others):
                pairs = itertools.pairwise([left, *others])
                links = tuple(joined(self.after(a), a, b) for a, b in pairs)
                return Node("and", links[0].place, links) if links[1:] else links[0]
            case ast.Call(func=ast.Name() as function, args=[_, *_] as arguments, keywords=[]):
                if (named := self.first(function)).op == "function":
                    return joined(_function(named, len(arguments)), *arguments)
        stray = _misplaced(self.pieces)
        if isinstance(node, ast.Tuple) and node.elts:
            mend = "Join conditions with and, or with or. Commas part a function's arguments."
            raise self.after(node.elts[0]).place.fault("has a comma out of place", mend)
        raise stray.place.fault(
            "lacks a value or a sign", "Put one sign, such as *, between each two values."
        )


def _function(named: Node, count: int) -> Node:
    if named.text not in _ARGUMENTS:
        mend = f"The functions are {', '.join(sorted(_ARGUMENTS))}."
        raise named.place.fault(f"'{named.text}' is not a function", mend)
    least, most = _ARGUMENTS[named.text]
    if not least <= count <= most:
        wanted = least if least == most else f"{least} or {'more' if most > 2 else most}"
        cause = f"gives {named.text} {count} value{'s' * (count > 1)}"
        raise named.place.fault(cause, f"Give it {wanted}.")
    return Node(named.text, named.place)


def _negative(sign: Node) -> Node:
    """A minus before a value is part of that value."""
    (inner,) = sign.args
    if inner.op != "value" or inner.text.startswith("-"):
        return attrs.evolve(sign, op="negative")
    amount = Amount(-inner.content.value, inner.content.unit)
    return Node("value", sign.place, text=f"-{inner.text}", content=amount)
