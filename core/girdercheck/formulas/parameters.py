"""Formulas and cases in place of any plugin's plain parameters, with no help from the plugin.

Such a parameter holds a ``Varying``. Its record takes a subclass that works the formula whenever
the parameter is read, for the girder in hand, so a missing input stops only what reads it.
"""

from __future__ import annotations

import contextlib
import contextvars
import functools
import math
from collections.abc import Iterator, Mapping
from typing import Annotated, Any, TypeVar, get_args, get_origin

import attrs

from girdercheck.errors import BadKey, BadValue, InputError, NotChecked, Problem
from girdercheck.formulas.compile import Lookup, Part, as_condition, compiled, no_names
from girdercheck.formulas.formula import Formula, is_cases, read_cases
from girdercheck.formulas.parse import looks_like_formula, parse
from girdercheck.formulas.sorts import BARE, POWERS, Sort
from girdercheck.formulas.subject import Subject, current
from girdercheck.formulas.tree import Node, Place
from girdercheck.framework.equation import untraced
from girdercheck.reading.files import typed as as_typed
from girdercheck.reading.log import Log, Unusable
from girdercheck.reading.structure import Node as Typed
from girdercheck.reading.structure import Validates, keyed_fields, members, reads_itself, structure
from girdercheck.units.kinds import Kind, marker
from girdercheck.units.parse import Amount, parse_amount
from girdercheck.units.table import FACTOR

T = TypeVar("T")
_validating = contextvars.ContextVar("validating", default=False)


class TooEarly(InputError):
    """A parameter that varies was read with no girder in hand."""


@attrs.frozen(repr=False)
class _Result(Amount):
    """A formula's result, as the reader of a plain value takes it."""

    def __repr__(self) -> str:
        return f"{self.value / FACTOR[self.unit]:.6g} {self.unit}".strip()


def single_value(annotation: Any) -> tuple[Any, Kind | None]:
    """The type of the single value that an annotation takes, with its kind; None for no such."""
    for option in members(annotation):
        base = get_args(option)[0] if get_origin(option) is Annotated else option
        if base in (float, int, bool, Amount):
            return base, marker(option, Kind) or (Kind("", "") if base in (float, int) else None)
    return None, None


class Parameter(Formula):
    """The formula behind one parameter. Each result is held to the parameter's range."""

    def __init__(self, tree: Node, key: str, annotation: Any) -> None:
        super().__init__(tree)
        self.key, self.annotation = key, annotation
        self.base, self.wanted = single_value(annotation)
        self._checked = functools.lru_cache(maxsize=64)(self._check)

    def link(self, lookup: Lookup) -> None:
        part = compiled(self.tree, lookup)
        self.part = as_condition(part) if self.base is bool and part.node.op != "cases" else part
        if part.sort.along:
            mend = "Take one value, with at(name, 0.5), greatest(name) or least(name)."
            raise BadKey("varies along the girder, and must have one value", mend, self.key)
        worked = [result for result in self.part.results if result.node.op != "fixed"]
        for result in worked:
            self._require_sort(result)
        self.wanted = self.wanted or (worked[0].sort.kind if worked else None)

    def _require_sort(self, result: Part) -> None:
        sort, place = result.sort, Place(result.node.place.key)
        if self.base is bool:
            if sort.what != "condition":
                raise place.fault(f"comes to {sort}, and must be true or false", "Compare it.")
        elif sort.what != "number" or sort.kind is None:
            raise place.fault(f"comes to {sort}", "Check its names and units.")
        elif self.wanted and sort.powers != POWERS[self.wanted.dimension]:
            cause = f"comes to {sort}, and must be {Sort.of(self.wanted)}"
            raise place.fault(cause, "Check its names and units.")

    def _check(self, result: float | bool) -> Any:
        raw: Any = result
        if self.base is int:
            raw = round(result) if math.isclose(result, round(result), abs_tol=1e-9) else result
        elif self.base is not bool:
            assert self.wanted
            bare = POWERS[self.wanted.dimension] == BARE and self.base is Amount
            raw = _Result(result, "" if bare else self.wanted.us)
        log = Log("")
        value = structure(raw, self.annotation, log)
        for problem in log.problems:
            cause = problem.cause if repr(raw) in problem.cause else f"{raw!r} {problem.cause}"
            raise BadKey(f"its result {cause}", problem.mend, self.key)
        return value

    def value(self, subject: Subject) -> Any:
        """The parameter, as if this value had been typed."""
        results, several = subject.each_way(self)
        first = results[0]
        if any(each is not first and not _same(each, first) for each in results):
            raise NotChecked(f"{self.key} differs among the values of {' and '.join(several)}.")
        if isinstance(first, _Fixed):
            return worked(first.value, subject)
        try:
            return self._checked(first)
        except BadValue as bad:
            raise NotChecked(f"The ruleset's {self.key} cannot be used: {bad.cause}.") from None


@attrs.frozen(eq=False)
class _Fixed:
    value: Any


def _same(one: Any, other: Any) -> bool:
    return isinstance(one, float) and isinstance(other, float) and math.isclose(one, other)


class Varying(Unusable):
    """Stands for a parameter until there is a girder to work it for."""

    def __init__(self, formula: Parameter) -> None:
        self.formula = formula

    def error(self) -> Exception:
        cause = "cannot vary, as it is read before any girder is in hand"
        return TooEarly([Problem(self.formula.file, self.formula.key, cause, "State one value.")])


def _varies(value: Any) -> bool:
    if isinstance(value, tuple | dict):
        return any(map(_varies, value.values() if isinstance(value, dict) else value))
    return isinstance(value, Varying | _Worked)


def worked(value: Any, subject: Subject) -> Any:
    """A value with every formula in it worked for this subject, at any depth."""
    if isinstance(value, Varying):
        return value.formula.value(subject)
    if not _varies(value):
        return value
    if isinstance(value, tuple):
        return tuple(worked(item, subject) for item in value)
    if isinstance(value, dict):
        return {key: worked(item, subject) for key, item in value.items()}
    plain = type(value).__mro__[1]
    fields = (field for field in attrs.fields(plain) if field.init)
    with working_for(subject):
        return plain(**{field.alias: getattr(value, field.name) for field in fields})


@contextlib.contextmanager
def working_for(subject: Subject | None) -> Iterator[None]:
    """Have the parameters that vary read as they are for this subject."""
    token = current.set(subject)
    try:
        yield
    finally:
        current.reset(token)


class _Worked:
    """Marks a record that has parameters which vary."""


@attrs.frozen
class _Field:
    """Reads one such parameter."""

    name: str
    key: str

    def __set__(self, record: object, value: Any) -> None:
        vars(record)[self.name] = value

    def __get__(self, record: object, _: object = None) -> Any:
        if record is None:
            return self
        if (subject := current.get()) is None:
            return vars(record)[self.name]
        value = worked(vars(record)[self.name], subject)
        if not _validating.get() and issubclass(type(record), Validates):
            self._validate(record)
        return value

    def _validate(self, record: Any) -> None:
        token = _validating.set(True)
        try:
            with untraced(), contextlib.suppress(NotChecked):
                record.validate()
        except BadValue as bad:
            key = ".".join(filter(None, (self.key, bad.key)))
            raise NotChecked(f"For this design, the ruleset's {key} {bad.cause}.") from None
        finally:
            _validating.reset(token)


class Formulas:
    """The dialect of a ruleset's tables, in which a formula or cases may stand for a value."""

    def stands_for(self, typed: Typed, annotation: Any) -> bool:
        """Whether what does not read as a plain value is one of ours."""
        if is_cases(typed.raw):
            log = Log("")
            structure(typed.raw, annotation, log)  # A plugin may have a key named cases.
            return bool(log.problems) and not reads_itself(members(annotation)[0])
        if not (looks_like_formula(typed.raw) and single_value(annotation)[0]):
            return False
        with contextlib.suppress(BadValue):
            return not parse_amount(typed.raw)
        return True

    def read(self, typed: Typed, annotation: Any) -> Any:
        """Its value if it reads no name, or else a ``Varying``."""

        def result(item: Typed) -> Node:
            value = structure(item.raw, annotation, item.log, item.key)
            if isinstance(value, Varying):
                item.log.formulas.remove(value.formula)
                return value.formula.tree
            return Node("fixed", Place(item.key), text=as_typed(item.raw), content=_Fixed(value))

        key = typed.key
        tree = read_cases(typed, result) if is_cases(typed.raw) else parse(typed.raw, key)
        formula = Parameter(tree, key, annotation)
        if tree.names or tree.op == "cases":
            typed.log.formulas.append(formula)
            return Varying(formula)
        formula.link(no_names)
        return formula._checked(formula.part.constant)

    def record(self, cls: type[T], values: Mapping[str, Any], key: str) -> T:
        """A record, of a subclass if any of its parameters vary."""
        fields = keyed_fields(cls)
        names = [fields[alias].name for alias, value in values.items() if _varies(value)]
        if not names:
            return cls(**values)
        members = (item for base in cls.__mro__ for item in vars(base).items())
        if any(n == "__getattr__" or isinstance(m, functools.cached_property) for n, m in members):
            cause = "cannot vary, as its plugin keeps results from one girder to the next"
            raise BadValue(cause, "State one value.", names[0])
        own = {"__doc__": cls.__doc__} | {name: _Field(name, key) for name in names}
        record: T = type(cls.__name__, (cls, _Worked), own)(**values)
        return record

    def validate(self, record: Validates) -> None:
        """What rests on a parameter that varies is checked when that is worked."""
        with contextlib.suppress(TooEarly):
            record.validate()
