"""A checker who keys each printed line into a calculator gets the printed result."""

import ast
import functools
import importlib
import inspect
import math
import operator
import pkgutil
from pathlib import Path

import numpy as np
import pytest

import girdercheck
import girdercheck_plugins
import support
from girdercheck.framework.equation import Equation, Use, equation
from girdercheck.report.formula import step
from girdercheck.reporting import Calculation

FUNCTIONS = {
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "log10": math.log10,
    "clamp": lambda value, low, high: min(max(value, low), high),
    "tan": lambda angle: math.tan(math.radians(angle)),
    "cot": lambda angle: 1 / math.tan(math.radians(angle)),
}
OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}
# Each unit's dimension, and its size in N and mm, from 1 in = 25.4 mm and 1 lb = 4.448 222 N.
UNITS = {
    unit: (dimension, size)
    for dimension, sizes in {
        "ratio": {"": 1, "%": 0.01},
        "length": {"mm": 1, "m": 1000, "in": 25.4, "ft": 304.8},
        "area": {"mm2": 1, "in2": 645.16},
        "force": {"N": 1, "kN": 1000, "kip": 4448.222},
        "moment": {"N*mm": 1, "kN*m": 1e6, "kip*in": 112_984.8, "kip*ft": 1_355_818},
        "stress": {"MPa": 1, "kPa": 0.001, "ksi": 6.894757, "psi": 0.006894757, "ksf": 0.04788026},
        "line load": {"N/mm": 1, "kN/m": 1, "kip/in": 175.1268, "kip/ft": 14.59390},
        "unit weight": {"N/mm3": 1, "kN/m3": 1e-6, "kip/in3": 0.2714471, "pcf": 1.570875e-7},
    }.items()
    for unit, size in sizes.items()
}
CHECKS = [
    ("mdt-m72", "mdt"),
    ("given-moments", "lrfd-2"),
    ("adjacent-boxes", "lrfd-9"),
    ("tx34", "txdot"),
    ("type6-skewed", "wsdot"),
]


@functools.cache
def evaluate(text):
    """A printed line's value, with none of the product's mathematics."""

    def value(node):
        match node:
            case ast.Constant(number):
                return number
            case ast.UnaryOp(ast.USub(), operand):
                return -value(operand)
            case ast.BinOp(left, op, right) | ast.Compare(left, [op], [right]):
                return OPERATORS[type(op)](value(left), value(right))
            case ast.Call(ast.Name("choose"), [condition, then, otherwise]):
                return value(then if value(condition) else otherwise)
            case ast.Call(ast.Name(name), arguments) if name in FUNCTIONS:
                return FUNCTIONS[name](*map(value, arguments))
        pytest.fail(f"a calculator has no key for {ast.unparse(node)} in {text}")

    return value(ast.parse(text.replace("^", "**").replace("if(", "choose("), mode="eval").body)


def faults(printed):
    """How a step's lines disagree. Five printed digits allow 2 parts in 10 000."""
    if printed.value in ("true", "false"):  # A ruleset's condition
        return
    result = float(printed.value)
    if not math.isclose(evaluate(printed.numbers), result, rel_tol=2e-4, abs_tol=1e-8):
        yield f"{printed.symbol} = {printed.numbers} is not {printed.result}"
    if printed.converted:
        number, _, unit = printed.converted.partition(" ")
        (dimension, size), (other, other_size) = UNITS[printed.unit], UNITS[unit]
        same = math.isclose(float(number) * other_size, result * size, rel_tol=2e-4)
        if dimension != other or not same:
            yield f"{printed.symbol}: {printed.result} is not a true conversion"


def every_step(report):
    """The steps of each rule, and of each quantity near the end of the span."""
    calculation = Calculation(report)
    for judgement in calculation.judgements:
        entries, own = calculation.of_rule(judgement)
        yield from own
        yield from (printed for entry in entries for printed in entry.steps)
    for girder, result in zip(calculation.bridge.girders, report.girders, strict=True):
        seen = set()
        for name in reversed(result.quantities):
            if name not in seen:
                entries = calculation.of_quantity(girder, name, 2)
                seen |= {entry.name for entry in entries}
                yield from (printed for entry in entries for printed in entry.steps)


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize(("example", "rules"), CHECKS)
def test_each_printed_line_gives_its_printed_result(example, rules, units):
    steps = set(every_step(support.check(example, rules, units=units)))
    assert len(steps) > 50
    assert any(printed.converted for printed in steps)
    assert sorted(fault for printed in steps for fault in faults(printed)) == []


def printed_with(item, *arguments):
    arguments = tuple(map(np.float64, arguments))
    with np.errstate(all="ignore"):
        return step(Use(item, arguments, item.quietly(*arguments)), 0, "si", {})


def test_every_built_in_equation_prints_its_formula():
    found, declared = set(), 0
    for package in (girdercheck, girdercheck_plugins):
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            path = module.module_finder.find_spec(module.name).origin
            lines = Path(path).read_text(encoding="utf-8").splitlines()
            if count := sum(line.lstrip().startswith("@equation(") for line in lines):
                declared += count
                members = inspect.getmembers(importlib.import_module(module.name))
                found |= {member for _, member in members if isinstance(member, Equation)}
    assert len(found) == declared > 100
    for item in found:
        printed = printed_with(item, *(2 + n / 7 for n in range(len(item.symbols) - 1)))
        assert not printed.formula.startswith(f"{item.function.__name__}("), printed.description
        calls = ast.walk(ast.parse(printed.numbers.replace("if(", "max(")))
        assert {node.id for node in calls if isinstance(node, ast.Name)} <= set(FUNCTIONS)


def test_an_equation_of_several_statements_prints_as_a_call():
    @equation("y")
    def doubled(a: float) -> float:
        """Twice a."""
        twice = 2 * a
        return twice + 0

    printed = printed_with(doubled, 3)
    assert (printed.formula, printed.numbers, printed.value) == ("doubled(a)", "doubled(3)", "6")


def test_negative_numbers_keep_their_brackets():
    @equation("y")
    def mixed(a: float, b: float) -> float:
        """Signs in each place that could change the meaning."""
        return a**2 - (a - b) / (a * b) - b

    printed = printed_with(mixed, -3, -2)
    assert printed.numbers == "(-3)^2 - (-3 - (-2)) / (-3 * (-2)) - (-2)"
    assert printed.value == "11.167"  # 9 + 1/6 + 2


def test_a_small_difference_gets_the_digits_that_it_needs():
    @equation("y")
    def difference(a: float, b: float) -> float:
        """Two values that are equal to five digits."""
        return a - b

    printed = printed_with(difference, 1000.003, 1000.001)
    assert (printed.numbers, printed.value) == ("1000.003 - 1000.001", "0.002")
