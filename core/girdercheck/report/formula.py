"""Print an equation from its own source: with symbols, with numbers, and which branch governed."""

import ast
import functools
import inspect
import math
import textwrap
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import attrs
import numpy as np

from girdercheck.framework.equation import Equation, Symbol, Use
from girdercheck.units.kinds import System, figure
from girdercheck.units.table import FACTOR

_OPERATORS: dict[type, tuple[str, int]] = {
    ast.Add: (" + ", 1),
    ast.Sub: (" - ", 1),
    ast.Mult: (" * ", 2),
    ast.Div: (" / ", 2),
    ast.Pow: ("^", 4),
}
_COMPARISONS: dict[type, str] = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}
_FUNCTIONS = {"minimum": "min", "maximum": "max", "where": "if"}
_SIGNED, _ATOM = 3, 5


@attrs.frozen
class Step:
    """One use of an equation, ready to print. ``value`` is the result in the unit ``unit``."""

    symbol: str
    description: str
    clause: str
    formula: str
    numbers: str
    value: str
    unit: str
    converted: str
    units: str
    branch: str

    @property
    def result(self) -> str:
        """The result in the equation's units, and then in the report's if they differ."""
        return " = ".join(filter(None, (f"{self.value} {self.unit}".strip(), self.converted)))


class _Unprintable(Exception):
    """The source is not at hand, or is not one plain expression."""


@functools.cache
def _expression(equation: Equation[...]) -> ast.expr:
    try:
        (function,) = ast.parse(textwrap.dedent(inspect.getsource(equation.function))).body
    except (OSError, SyntaxError, ValueError):
        raise _Unprintable from None
    body = function.body if isinstance(function, ast.FunctionDef) else []
    match [statement for statement in body if not isinstance(statement, ast.Expr)]:
        case [ast.Return(value=ast.expr() as value)]:
            return value
    raise _Unprintable


def _print(node: ast.expr, name: Callable[[str], str]) -> tuple[str, int]:
    """An expression as text, and how tightly it binds."""

    def within(child: ast.expr, least: int) -> str:
        text, binding = _print(child, name)
        return f"({text})" if binding < least or (binding == _SIGNED and least > 1) else text

    match node:
        case ast.Constant(value=int() | float() as value):
            return f"{value:.10g}", _ATOM
        case ast.Name(id=identifier):
            text = name(identifier)
            return text, _SIGNED if text.startswith("-") else _SIGNED + 1 if "e" in text and text[
                0
            ].isdigit() else _ATOM
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return "-" + within(operand, 4), _SIGNED
        case ast.Call(func=ast.Name(id="power"), args=[base, exponent]):
            return f"{within(base, _ATOM)}^{within(exponent, _ATOM)}", 4
        case ast.BinOp(left=left, op=ast.Pow(), right=right):
            return f"{within(left, _ATOM)}^{within(right, _ATOM)}", 4
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            sign, binding = _OPERATORS[type(op)]
            first, leading = _print(left, name)
            return (
                f"{f'({first})' if leading < binding else first}{sign}{within(right, binding + 1)}",
                binding,
            )
        case ast.Compare(left=left, ops=[op], comparators=[right]) if type(op) in _COMPARISONS:
            return f"{within(left, 1)} {_COMPARISONS[type(op)]} {within(right, 1)}", 0
        case ast.Call(func=ast.Name(id=function), args=arguments, keywords=[]):
            listed = ", ".join(within(argument, 0) for argument in arguments)
            return f"{_FUNCTIONS.get(function, function)}({listed})", _ATOM
    raise _Unprintable


def _branches(node: ast.expr, scope: Mapping[str, Any]) -> Iterator[str]:
    """For each choice in an expression, the alternative that was taken."""

    def value(child: ast.expr) -> Any:
        # This runs a part of the plugin's own function again, and nothing from a user's file.
        return eval(compile(ast.Expression(child), "<equation>", "eval"), dict(scope))

    children = [child for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr)]
    match node:
        case ast.Call(func=ast.Name(id="where"), args=[condition, then, otherwise]):
            children = [then if value(condition) else otherwise]
            yield f"{_print(condition, str)[0]} is {'true' if value(condition) else 'false'}"
        case ast.Call(func=ast.Name(id="minimum" | "maximum" | "clamp" as choice), args=options):
            result = value(node)
            children = [min(options, key=lambda option: abs(value(option) - result))]
            taken = _print(children[0], str)[0]
            if choice == "clamp":
                yield (
                    "within its bounds"
                    if children[0] is options[0]
                    else f"the bound {taken} governs"
                )
            else:
                yield f"{taken} governs the {_FUNCTIONS[choice]}"
    for child in children:
        yield from _branches(child, scope)


def step(
    use: Use, station: int, system: System, clauses: Mapping[str, str], within: System | None = None
) -> Step:
    """A use of an equation at one station. It has as many digits as its result needs.

    Its numbers are in the report's units, unless it holds only ``within`` another system.
    """

    def here(symbol: Symbol, value: Any) -> float:
        return float(value[station] if np.ndim(value) else value) / FACTOR[unit_of(symbol)]

    def unit_of(symbol: Symbol) -> str:
        return symbol.kind.coherent_unit(within or system) if symbol.unit is None else symbol.unit

    equation = use.equation
    *symbols, outcome = equation.symbols
    exact = {s.name: here(s, value) for s, value in zip(symbols, use.arguments, strict=True)}
    result = here(outcome, use.result)
    for digits in range(5, 12):
        shown = {name: figure(value, digits) for name, value in exact.items()}
        rounded = equation.function(*(np.float64(text) for text in shown.values()))
        if math.isclose(rounded, result, rel_tol=1e-4, abs_tol=1e-9):
            break
    else:
        if (within or system) == "us":  # It has a constant in the product's own N and mm.
            return step(use, station, system, clauses, "si")
    scope = equation.function.__globals__ | {name: np.float64(v) for name, v in exact.items()}
    try:
        tree = _expression(equation)

        def constant(name: str) -> str:
            return f"{scope[name]:.10g}" if isinstance(scope.get(name), int | float) else name

        formula = _print(tree, lambda name: name if name in shown else constant(name))[0]
        numbers = _print(tree, lambda name: shown.get(name) or constant(name))[0]
        branch = "; ".join(_branches(tree, scope))
    except _Unprintable:
        formula, numbers = (
            f"{equation.function.__name__}({', '.join(x)})" for x in (shown, shown.values())
        )
        branch = ""
    unit, display = unit_of(outcome), outcome.kind.unit(system)
    result = round(result, 12)
    return Step(
        symbol=equation.symbol,
        description=equation.description,
        clause=clauses.get(equation.clause, equation.clause),
        formula=formula,
        numbers=numbers,
        value=figure(result, 5),
        unit=unit,
        converted="" if display == unit else outcome.kind.show(result * FACTOR[unit], system, 5),
        units=", ".join(filter(None, dict.fromkeys(map(unit_of, symbols)))),
        branch=branch,
    )
