"""Equations that know their symbol, clause and units, and can be recorded as they are used."""

import contextlib
import contextvars
import functools
import inspect
from collections.abc import Callable, Iterator
from typing import Any, Generic, ParamSpec, get_type_hints, overload

import attrs

from girdercheck.framework.quantity import summary
from girdercheck.mechanics import Array
from girdercheck.units.kinds import In, Kind, Ratio, kind_of, marker
from girdercheck.units.table import FACTOR

STATICS = "Statics"
P = ParamSpec("P")


@attrs.frozen
class Symbol:
    """An argument or the result of an equation. ``unit`` is set if the formula fixes it."""

    name: str
    kind: Kind
    unit: str | None

    @property
    def scale(self) -> float:
        return FACTOR[self.unit or ""]


@attrs.frozen(eq=False)
class Use:
    """One call of an equation, with its values in the product's own units."""

    equation: "Equation[...]"
    arguments: tuple[Any, ...]
    result: Any
    where: Any = None


@attrs.frozen
class Asked:
    """A request for a girder's quantity, wherever its user looks or else at other ``stations``."""

    girder: Any
    name: str
    stations: Any = None
    where: Any = None


@attrs.frozen(eq=False)
class Worked:
    """A ruleset's formula, and the subject that it was worked for."""

    formula: Any
    subject: Any
    where: Any = None


Trace = list[Use | Asked | Worked]
active_trace: contextvars.ContextVar[Trace | None] = contextvars.ContextVar("trace", default=None)


@contextlib.contextmanager
def tracing(trace: Trace | None) -> Iterator[None]:
    """Send the equations used and the quantities asked for to this list, or nowhere."""
    token = active_trace.set(trace)
    try:
        yield
    finally:
        active_trace.reset(token)


def untraced() -> contextlib.AbstractContextManager[None]:
    """Keep a search's trials out of the recorded calculation."""
    return tracing(None)


@contextlib.contextmanager
def only_at(stations: Any) -> Iterator[None]:
    """Have reports show the steps inside only at the stations where this mask is true."""
    trace = active_trace.get()
    start = len(trace or ())
    try:
        yield
    finally:
        if trace is not None:
            trace[start:] = [
                attrs.evolve(item, where=stations if item.where is None else item.where & stations)
                for item in trace[start:]
            ]


def used_at(trace: Trace, station: int) -> Trace:
    """The part of a trace that bears on one station."""
    return [item for item in trace if item.where is None or item.where[station]]


class Equation(Generic[P]):
    """A pure function of one ``return`` statement, whose source is what reports print.

    It has the function's own signature. With an array for any argument, it gives an array.
    """

    def __init__(self, function: Callable[P, float], symbol: str, clause: str) -> None:
        self.function: Callable[..., Any] = function
        self.__wrapped__, self.__name__ = function, function.__name__
        self.symbol, self.clause = symbol, clause
        self.description = summary(function)
        self.__doc__ = function.__doc__

    @functools.cached_property
    def symbols(self) -> tuple[Symbol, ...]:
        """The arguments in order, and then the result."""
        code = self.function.__code__
        hints = get_type_hints(self.function, include_extras=True)
        found = []
        for name in (*code.co_varnames[: code.co_argcount], "return"):
            hint = Ratio if hints[name] in (float, int) else hints[name]
            fixed = marker(hint, In)
            label = self.symbol if name == "return" else name
            found.append(Symbol(label, kind_of(hint), fixed.unit if fixed else None))
        return tuple(found)

    @functools.cached_property
    def _scales(self) -> tuple[float, ...] | None:
        scales = tuple(symbol.scale for symbol in self.symbols)
        return scales if any(scale != 1 for scale in scales) else None

    def _in_order(self, arguments: tuple[Any, ...], named: dict[str, Any]) -> tuple[Any, ...]:
        return inspect.signature(self.function).bind(*arguments, **named).args

    def _evaluate(self, arguments: tuple[Any, ...]) -> Any:
        scales = self._scales
        if scales is None:
            return self.function(*arguments)
        pairs = zip(arguments, scales[:-1], strict=True)
        scaled = [value if scale == 1 else value / scale for value, scale in pairs]
        return self.function(*scaled) * scales[-1]

    @overload
    def quietly(self, *arguments: P.args, **named: P.kwargs) -> float: ...
    @overload
    def quietly(self, *arguments: float | Array, **named: float | Array) -> Any: ...
    def quietly(self, *arguments: Any, **named: Any) -> Any:
        """Evaluate without being recorded, as inside an iteration."""
        return self._evaluate(self._in_order(arguments, named) if named else arguments)

    @overload
    def __call__(self, *arguments: P.args, **named: P.kwargs) -> float: ...
    @overload
    def __call__(self, *arguments: float | Array, **named: float | Array) -> Any: ...
    def __call__(self, *arguments: Any, **named: Any) -> Any:
        """Evaluate, on numbers or on arrays over the stations, in the product's own units."""
        if named:
            arguments = self._in_order(arguments, named)
        result = self._evaluate(arguments) if self._scales else self.function(*arguments)
        if (trace := active_trace.get()) is not None:
            trace.append(Use(self, arguments, result))
        return result


def equation(symbol: str, clause: str = STATICS) -> Callable[[Callable[P, float]], Equation[P]]:
    """Mark a function as an equation for this symbol, from this clause.

    Annotate each argument and the result with its kind. An empirical formula adds the units that
    it needs, as in ``fc: Ksi``, and values are converted at its edge.
    """
    return lambda function: Equation(function, symbol, clause)
