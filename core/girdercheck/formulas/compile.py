"""Check a formula's names and units, and turn its tree into nested functions, once."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, Any, cast

import attrs
import numpy as np

from girdercheck.design.catalogue import name_key
from girdercheck.errors import BadValue, NotChecked, Varies, suggest
from girdercheck.formulas.operations import ALONG, SINGLE
from girdercheck.formulas.sorts import BARE, POWERS, Sort, combined
from girdercheck.formulas.subject import Subject
from girdercheck.formulas.tree import COMPARISONS, Node

if TYPE_CHECKING:
    from girdercheck.analysis.measures import Measure

Run = Callable[[Subject], Any]
Lookup = Callable[[str], "Measure"]
FLAG = ("true", "false")
_NOWHERE = cast(Subject, None)


@attrs.frozen(eq=False)
class Part:
    """A node, ready to work. ``constant`` is its value if it reads no name."""

    node: Node
    sort: Sort
    run: Run
    parts: tuple[Part, ...] = ()
    constant: Any = None
    measure: Measure | None = None

    def walk(self) -> list[Part]:
        return [self, *(each for part in self.parts for each in part.walk())]

    @property
    def results(self) -> list[Part]:
        """What it may come to: each result of ``cases``, or else itself."""
        nodes = self.node.results
        return [part for part in self.walk() if part.node in nodes]


def compiled(node: Node, lookup: Lookup) -> Part:
    """Raises ``BadValue`` at the first name or unit that is wrong."""
    if node.op == "value":
        return _constant(node, Sort("number", POWERS[node.content.dimension]), node.content.value)
    if node.op in ("fixed", "words"):
        return Part(node, Sort("fixed"), lambda _: node.content)
    if node.op == "name":
        return _name(node, lookup)
    parts = tuple(compiled(argument, lookup) for argument in node.args)
    if node.op in ("is", "is not"):
        return _is(node, *parts)
    if node.op == "cases":
        return _cases(node, parts)
    if node.op in ("and", "or", "not"):
        parts = tuple(map(as_condition, parts))
        sort = Sort("condition", along=any(part.sort.along for part in parts))
    else:
        sort = _arithmetic(node, parts)
    run = _runner(node, sort, [part.run for part in parts])
    if any(part.constant is None for part in parts):
        return Part(node, sort, run, parts)
    try:
        return attrs.evolve(_constant(node, sort, run(_NOWHERE)), parts=parts)
    except ArithmeticError:
        raise node.place.fault("does not come to a finite number", "Check it.") from None


def no_names(name: str) -> Measure:
    """The look-up for a formula that should be constant."""
    raise BadValue(f"reads {name}")


def _constant(node: Node, sort: Sort, value: Any) -> Part:
    return Part(node, sort, lambda _: value, constant=value)


def _name(node: Node, lookup: Lookup) -> Part:
    try:
        measure = lookup(node.text)
    except BadValue as bad:
        raise node.place.fault(bad.cause, bad.mend) from None
    sort = Sort.of(measure.kind, measure.along) if measure.kind else Sort("word")
    get, owner = measure.get, operator.attrgetter(measure.scope)

    def read(subject: Subject) -> Any:
        """Nearly every name has one plain number, which needs none of the reader's care."""
        try:
            if type(value := get(owner(subject))) is float:
                return value
        except Varies:
            pass
        return subject.read(measure)

    plain = measure.kind and not measure.along
    return Part(node, sort, read if plain else lambda s: s.read(measure), measure=measure)


def as_condition(part: Part) -> Part:
    """The part, provided that it is true or false. A name that is one or the other will do."""
    if part.sort.what == "condition":
        return part
    if part.measure and part.measure.choices == FLAG:
        return attrs.evolve(part, sort=Sort("condition"), run=lambda s: part.run(s) == "true")
    mend = "Compare it, as in span.length > 80 ft, or girder.shape is box."
    raise part.node.place.fault(f"has {part.sort} where a condition should be", mend)


def _is(node: Node, name: Part, words: Part) -> Part:
    if name.sort.what != "word" or name.measure is None:
        mend = "Compare a number with ==, < or >, and put the name of a choice before is."
        raise node.place.fault(f"has is after {name.sort}", mend)
    choices, listed = name.measure.choices, words.node.content
    if words.node.op != "words":
        raise words.node.place.fault("has more than a word after is", "Join it with and, or or.")
    for word in listed if choices else ():
        if name_key(word) not in map(name_key, choices):
            cause = f"'{word}' is not one of the choices of {name.node}"
            raise words.node.place.fault(cause, suggest(word, choices))
    keys, wanted = {name_key(word) for word in listed}, node.op == "is"
    return Part(
        node, Sort("condition"), lambda s: (name_key(name.run(s)) in keys) == wanted, (name, words)
    )


def fits(part: Part, sort: Sort) -> bool:
    """Whether a part may be set against a number of this sort.

    A bare zero fits any. No other bare number fits a percentage, as 25 could be meant for 25 %.
    """
    if part.constant == 0 and part.sort.powers == BARE:
        return True
    bare = part.node.op == "value" and not part.node.content.unit
    return part.sort.powers == sort.powers and not (bare and sort.kind and sort.kind.si == "%")


def _alike(node: Node, parts: Sequence[Part], verb: str) -> Sort:
    """The one dimension of parts that are added or compared."""
    first = max(parts, key=lambda part: (bool(part.sort.own_kind), part.sort.powers != BARE))
    for part in (part for part in parts if not fits(part, first.sort)):
        one, other = (each.sort for each in sorted({first, part}, key=parts.index))
        mend, kind = "Check the units of both.", first.sort.kind
        if part.node.op == "value" and kind and kind.si:
            units = " or ".join(dict.fromkeys((kind.si, kind.us)))
            mend = f"Write {part.node} with a unit such as {units}."
        raise node.place.fault(f"{verb} {one} and {other}", mend)
    return attrs.evolve(first.sort, along=any(part.sort.along for part in parts))


def _arithmetic(node: Node, parts: tuple[Part, ...]) -> Sort:
    op, first, last = node.op, parts[0].sort, parts[-1].sort
    for part in parts:
        if part.sort.what != "number":
            mend = "Test a word with is, as in girder.shape is box, and choose numbers with cases."
            raise part.node.place.fault(f"has {part.sort} where a number should be", mend)
    along = any(part.sort.along for part in parts)
    if op in COMPARISONS:
        return Sort("condition", along=_alike(node, parts, "compares").along)
    if op in ("*", "/"):
        powers = combined(last.powers, 1 if op == "*" else -1, first.powers)
        kinds = (s.own_kind for s in (first, last) if s.powers == powers != BARE)
        return Sort("number", powers, along, next(filter(None, kinds), None))
    if op in ("^", "sqrt"):
        exponent = 0.5 if op == "sqrt" else parts[1].constant
        if op == "^" and (last.powers != BARE or (exponent is None and first.powers != BARE)):
            raise node.place.fault("has an exponent that is not a plain number", "Write it as 2.")
        return Sort("number", combined(first.powers, exponent or 0), along)
    if op in ("sin", "cos", "tan"):
        if first.powers != POWERS["angle"]:
            raise node.place.fault(f"takes the {op} of {first}", "Give it an angle, as in 30 deg.")
        return Sort("number", along=along)
    if op in ("at", "greatest", "least"):
        if op == "at" and not (first.along and last.powers == BARE and _is_share(parts[1])):
            mend = "Write it as in at(moment.live, 0.5)."
            raise node.place.fault("needs values along the girder, and a share of the span", mend)
        return attrs.evolve(first, along=False)
    if op.startswith("round") and not parts[1:] and first.powers != BARE:
        raise node.place.fault(
            "rounds to no step", f"Write it as in {op}(deck.thickness, 0.25 in)."
        )
    return _alike(node, parts, {"+": "adds", "-": "takes the difference of"}.get(op, "mixes"))


def _is_share(part: Part) -> bool:
    return part.constant is not None and 0 <= part.constant <= 1


def _runner(node: Node, sort: Sort, runs: list[Run]) -> Run:
    first, last = runs[0], runs[-1]
    if node.op in ("and", "or"):
        return _joined(runs, node.op == "or", sort.along)
    if node.op == "at":
        return lambda s: _finite(node, s.at_share(first(_everywhere(s)), last(s)))
    if node.op in ("greatest", "least"):
        pick = np.max if node.op == "greatest" else np.min

        def extreme(s: Subject) -> float:
            ways = first(s) if s is _NOWHERE else _everywhere(s, True).each_way(first)[0]
            return _finite(node, float(pick(ways)))

        return extreme
    if sort.along:
        by_station = ALONG[node.op]
        return lambda s: by_station(*[run(s) for run in runs])
    operation, count = SINGLE[node.op], len(runs)

    def single(s: Subject) -> Any:
        values = (first(s), last(s)) if count == 2 else [run(s) for run in runs]
        try:
            result = operation(*values)
        except (ArithmeticError, ValueError):
            result = math.nan
        return result if result - result == 0 else _finite(node, result)

    return single


def _everywhere(subject: Subject, afresh: bool = False) -> Subject:
    if afresh:
        return Subject(subject.bridge, subject.span, subject.girder)
    return attrs.evolve(subject, at=None)


def _finite(node: Node, value: float) -> float:
    if not math.isfinite(value):
        raise ArithmeticError(f"{node} is not a finite number")
    return value


def _joined(runs: list[Run], settled_by: bool, along: bool) -> Run:
    """``and`` and ``or`` read from the left, and stop once the answer is settled."""

    def single(s: Subject) -> bool:
        for run in runs:
            if bool(run(s)) is settled_by:
                return settled_by
        return not settled_by

    def by_station(s: Subject) -> Any:
        truth: Any = float(not settled_by)
        for run in runs:
            if np.any(open_ := truth == (not settled_by)):
                truth = np.where(open_, run(s), truth)
        return truth

    return by_station if along else single


def _cases(node: Node, parts: tuple[Part, ...]) -> Part:
    count = len(node.rows)
    conditions = [as_condition(part) for part in parts[: 2 * count : 2]]
    results = [*parts[1::2], *parts[2 * count :]]
    rows = [(a.run, b.run) for a, b in zip(conditions, results, strict=False)]
    rows += [(lambda _: True, results[-1].run)] if node.otherwise else []
    along = any(part.sort.along for part in parts)
    if all(result.sort.what == "number" for result in results):
        sort = _alike(node, results, "has cases that give")
    else:
        sort = next(result.sort for result in results if result.sort.what != "number")

    def unmatched(s: Subject) -> NotChecked:
        where = f" for {values}" if (values := values_read(conditions, s)) else ""
        return NotChecked(f"No case of {node.place.key} holds{where}, and it has no otherwise.")

    def single(s: Subject) -> Any:
        for holds, result in rows:
            if holds(s):
                return result(s)
        raise unmatched(s)

    def by_station(s: Subject) -> Any:
        value: Any = np.nan
        open_: Any = np.True_
        for holds, result in rows:
            if open_.any():
                truth = holds(s)
                if (taken := open_ & (truth == 1)).any():
                    value = np.where(taken, result(s), value)
                open_ = open_ & (truth == 0)
        if open_.any():
            raise unmatched(s)
        return value

    paired = (part for row in zip(conditions, results, strict=False) for part in row)
    ordered = (*paired, *parts[2 * count :])
    return Part(node, attrs.evolve(sort, along=along), by_station if along else single, ordered)


def shown(part: Part, subject: Subject, station: int | None, digits: int = 4) -> str:
    """A name's value with its unit; empty if it has none there."""
    assert part.measure
    try:
        value = subject.read(part.measure)
    except NotChecked:
        return ""
    if np.ndim(value):
        if station is None:
            return ""
        value = value[station]
    kind = part.measure.kind
    return subject.bridge.show(round(value, 12), kind, digits) if kind else str(value)


def values_read(parts: Iterable[Part], subject: Subject, station: int | None = None) -> str:
    """The names in these parts with their values, as in ``span.length = 80 ft``."""
    named = {str(each.node): each for part in parts for each in part.walk() if each.measure}
    values = {name: shown(part, subject, station) for name, part in named.items()}
    return ", ".join(f"{name} = {value}" for name, value in values.items() if value)
