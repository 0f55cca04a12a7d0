"""The arithmetic of formulas, on single numbers and on arrays over the stations.

A single number that is not finite raises. In an array it is NaN, as a condition may yet leave that
station out. An array of conditions holds 1, 0, or NaN where it is not known.
"""

import functools
import math
import operator
from collections.abc import Callable
from typing import Any

import numpy as np

from girdercheck.framework.outcome import TOLERANCE

Operation = Callable[..., Any]


def _slack(a: Any, b: Any) -> Any:
    """A value at a limit is at it in any unit, and round-off is no difference from zero."""
    return TOLERANCE * (abs(a) + abs(b)) / 2 + 1e-12


_COMPARISONS: dict[str, Operation] = {
    "<": lambda a, b: b - a > _slack(a, b),
    "<=": lambda a, b: a - b <= _slack(a, b),
    ">": lambda a, b: a - b > _slack(a, b),
    ">=": lambda a, b: b - a <= _slack(a, b),
    "==": lambda a, b: abs(a - b) <= _slack(a, b),
    "!=": lambda a, b: abs(a - b) > _slack(a, b),
}


def _stepped(down: Operation, sign: int, offset: float) -> Operation:
    """Rounding to a step. A value that is on a step, but for round-off, stays there."""

    def rounded(value: Any, step: Any = 1.0) -> Any:
        steps = sign * value / abs(step) + offset
        return sign * down(steps + TOLERANCE * (abs(steps) + 1)) * abs(step)

    return rounded


def _table(lib: Any, least: Operation, greatest: Operation, power: Operation) -> dict[str, Any]:
    nearest = _stepped(lib.floor, 1, 0.5)
    return {
        "+": operator.add,
        "-": operator.sub,
        "*": operator.mul,
        "/": operator.truediv,
        "^": power,
        "negative": operator.neg,
        "min": least,
        "max": greatest,
        "abs": abs,
        "sqrt": lib.sqrt,
        "round": lambda value, step=1.0: lib.copysign(nearest(abs(value), step), value),
        "round_up": _stepped(lib.floor, -1, 0.0),
        "round_down": _stepped(lib.floor, 1, 0.0),
        "sin": lambda angle: lib.sin(lib.radians(angle)),
        "cos": lambda angle: lib.cos(lib.radians(angle)),
        "tan": lambda angle: lib.tan(lib.radians(angle)),
    }


def _by_station(compare: Operation) -> Operation:
    return lambda a, b: np.where(np.isfinite(a - b), compare(a, b), np.nan)


def _over(pairwise: Operation) -> Operation:
    return lambda *values: functools.reduce(pairwise, values)


SINGLE: dict[str, Operation] = _table(math, min, max, math.pow) | _COMPARISONS
SINGLE["not"] = operator.not_
ALONG: dict[str, Operation] = _table(np, _over(np.minimum), _over(np.maximum), np.power)
ALONG |= {sign: _by_station(compare) for sign, compare in _COMPARISONS.items()}
ALONG |= {"/": np.divide, "not": lambda truth: 1.0 - truth}
