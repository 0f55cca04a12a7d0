"""Values that may differ between the two sides or the two ends, or from one item to the next.

A field that may hold several has its key as its alias. A property under that key gives the one
value where there is one, and otherwise stops the rule that asked.
"""

import math
from collections.abc import Iterator, Sequence
from typing import Any, Generic, TypeVar

import attrs

from girdercheck.errors import Varies

T = TypeVar("T")
T_co = TypeVar("T_co", covariant=True)
SIDES, ENDS = ("left", "right"), ("start", "end")


@attrs.frozen
class Sides(Generic[T_co]):
    """A value for each side, as seen from support 1."""

    left: T_co
    right: T_co


@attrs.frozen
class Ends(Generic[T_co]):
    """A value for each end. The start is the end nearer to support 1."""

    start: T_co
    end: T_co


def both(value: Sides[T] | Ends[T] | T) -> tuple[T, T]:
    """The value at each side or each end. One value serves both."""
    if isinstance(value, Sides):
        return value.left, value.right
    return (value.start, value.end) if isinstance(value, Ends) else (value, value)


def keyed(value: Sides[T] | Ends[T] | T, key: str) -> Iterator[tuple[str, T]]:
    """The value at each side or each end, with the key that states it."""
    names = SIDES if isinstance(value, Sides) else ENDS if isinstance(value, Ends) else ("", "")
    for name, item in zip(names, both(value), strict=True):
        yield f"{key}.{name}".strip("."), item


def items(value: tuple[T, ...] | T, count: int) -> tuple[T, ...]:
    """The value for each of so many things. One value serves them all."""
    return value if isinstance(value, tuple) else (value,) * count


def _same(one: Any, other: Any) -> bool:
    numbers = isinstance(one, float) and isinstance(other, float)
    return math.isclose(one, other, rel_tol=1e-12, abs_tol=1e-9) if numbers else bool(one == other)


def one_value(values: Sequence[T], key: str) -> T:
    """The value that all of these share. If they differ, the rule that asked is not checked."""
    first = values[0]
    if all(value is first or _same(value, first) for value in values):
        return first
    raise Varies(key, dict.fromkeys(values))
