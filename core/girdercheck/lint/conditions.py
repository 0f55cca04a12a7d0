"""Conditions that no design can meet, and requirements that none can miss."""

import itertools
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from girdercheck.design.catalogue import name_key
from girdercheck.formulas.compile import Part
from girdercheck.formulas.formula import Condition
from girdercheck.formulas.operations import SINGLE
from girdercheck.formulas.tree import COMPARISONS
from girdercheck.lint.chain import Chain
from girdercheck.ruleset.model import Slip

MOST_STEPS = 20_000
Goal = tuple[Part, bool]


def impossible_conditions(chain: Chain) -> Iterator[Slip]:
    """In any ``when`` or requirement, and in each row of any ``cases``."""
    for formula in chain.formulas:
        if isinstance(formula, Condition):
            if not can_hold([(formula.part, True)]):
                mend = "Check its numbers and units. For either of two conditions, write or."
                yield Slip(formula.key, f"can never hold: {formula}", mend, True, formula.file)
            elif not formula.key.endswith(".when") and not can_hold([(formula.part, False)]):
                cause = f"holds for every design: {formula}"
                yield Slip(formula.key, cause, "Check its signs and units.", True, formula.file)
        for table in (part for part in formula.part.walk() if part.node.op == "cases"):
            rows = table.parts[: 2 * len(table.node.rows) : 2]
            for number, row in enumerate(rows):
                if not can_hold([(row, True), *((earlier, False) for earlier in rows[:number])]):
                    cause = f"is never the first case to hold: {row.node}"
                    mend = "Check its numbers and units, and put the narrower cases first."
                    yield Slip(row.node.place.key, cause, mend, True, formula.file)


def against_constant(part: Part) -> tuple[Part, Part] | None:
    """Of a comparison between a name and a constant: those two."""
    for name, constant in itertools.permutations(part.parts) if part.node.op in COMPARISONS else ():
        if name.measure and constant.constant is not None:
            return name, constant
    return None


def can_hold(goals: Sequence[Goal]) -> bool:
    """Whether some values of the names make each part as wanted. In doubt, they do.

    A name need only be tried at and beside the constants that it is compared with.
    """
    atoms = [each for part, _ in goals for each in part.walk()]
    pending: list[tuple[tuple[Goal, ...], Mapping[str, list[Any]]]] = [(tuple(goals), {})]
    for _ in range(MOST_STEPS):
        if not pending:
            return False
        left, values = pending.pop()
        if not left:
            return True
        (part, wanted), rest = left[0], left[1:]
        if part.node.op == "not":
            pending.append((((part.parts[0], not wanted), *rest), values))
        elif part.node.op in ("and", "or"):
            each = [(inner, wanted) for inner in part.parts]
            ways = [each] if (part.node.op == "and") == wanted else [[goal] for goal in each]
            pending += [((*way, *rest), values) for way in ways]
        else:
            name, tried, holds = _atom(part, atoms)
            if kept := [v for v in values.get(name) or tried() if bool(holds(v)) == wanted]:
                pending.append((rest, {**values, name: kept}))
    return True


def _atom(
    part: Part, atoms: list[Part]
) -> tuple[str, Callable[[], Sequence[Any]], Callable[[Any], Any]]:
    """What a test reads, the values to try for that, and the test."""
    if pair := against_constant(part):
        name, constant = pair
        compare, order = SINGLE[part.node.op], 1 if part.parts[0] is name else -1
        return (
            str(name.node),
            lambda: _numbers(name, atoms),
            lambda value: compare(*(value, constant.constant)[::order]),
        )
    if part.node.op in ("is", "is not") or part.measure:  # A flag may stand alone.
        name = part.parts[0] if part.parts else part
        words = part.parts[1].node.content if part.parts else ("true",)
        return (
            str(name.node),
            lambda: _words(name, atoms),
            lambda word: (name_key(word) in map(name_key, words)) == (part.node.op != "is not"),
        )
    return (
        str(part.node),
        lambda: (True, False) if part.constant is None else (part.constant,),
        bool,
    )


def _numbers(name: Part, atoms: list[Part]) -> list[float]:
    assert name.measure
    pairs = filter(None, map(against_constant, atoms))
    marks = [c.constant for n, c in pairs if n.node.text == name.node.text]
    low, high = name.measure.range
    near = [m + side * (1e-6 * abs(m) + 1e-9) for m in marks for side in (-1, 0, 1)]
    if name.measure.whole:
        near = [whole(value) for value in near for whole in (math.floor, math.ceil)]
    return [min(max(value, low), high) for value in near]


def _words(name: Part, atoms: list[Part]) -> list[str]:
    """Its choices; or, if a design may name its own, those that are tested and one other."""
    assert name.measure
    if name.measure.choices and name.measure.name != "girder.section":
        return list(name.measure.choices)
    return ["", *(word for each in atoms if each.node.op == "words" for word in each.node.content)]
