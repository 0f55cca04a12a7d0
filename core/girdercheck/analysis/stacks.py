"""Many trials of one girder at once, on arrays that have a row of stations for each."""

import contextlib
import math
from collections.abc import Callable, Container, Mapping
from typing import Any, Self

import numpy as np

from girdercheck.analysis.girder import Girder
from girdercheck.formulas.subject import Subject
from girdercheck.framework.quantity import Quantity
from girdercheck.mechanics import Array


def stacking(
    girder: Girder, varied: tuple[str, ...], kept: Mapping[str, Any], able: Container[str]
) -> Callable[..., Girder]:
    """A maker of untraced trials, each of which holds many values of the ``varied`` quantities.

    It takes an array for each, with a row of stations for each value. ``kept`` is assumed.
    What rests on none of them is found once. What does must be named in ``able``, as working
    row by row, or asking for it raises ``LookupError``.
    """
    fixed = _Unvaried.like(girder.assuming({**dict.fromkeys(varied), **kept}))
    fixed.varied = varied
    for name in varied:
        del fixed._cache[name]

    def trial(*values: Array) -> Girder:
        stack = _Stack.like(fixed)
        stack.fixed, stack.able, stack.shape = fixed, able, values[0].shape
        stack._cache.update(zip(varied, values, strict=True))
        return stack

    return trial


class _VariesError(LookupError):
    """A quantity rests on one that varies from trial to trial."""


class _Trial(Girder):
    @classmethod
    def like(cls, girder: Girder) -> Self:
        other = object.__new__(cls)
        vars(other).update(vars(girder))
        other._cache, other._computing = dict(girder._cache), []
        other._errors, other.notes = {}, {}
        return other


class _Unvaried(_Trial):
    """What a search's trials have in common."""

    varied: tuple[str, ...]

    def _compute(self, name: str) -> Any:
        if name in self.varied:
            raise _VariesError(name)
        return super()._compute(name)


class _Stack(_Trial):
    """Many trials at once. A quantity that differs among them has a row for each."""

    fixed: _Unvaried
    able: Container[str]
    shape: tuple[int, ...]
    altered = False

    def assuming(self, values: Mapping[str, Any], case: str = "") -> Girder:
        other = super().assuming(values, case)
        vars(other)["altered"] = True
        return other

    def at(self, name: str, stations: Any) -> Any:
        return self[name].take(stations, axis=-1)

    def as_subject(self) -> Subject:
        return self.fixed.as_subject()  # A formula knows nothing of rows.

    def _compute(self, name: str) -> Any:
        if name not in self.able:
            return self.fixed[name]
        if not self.altered and name not in self.fixed._errors:
            with contextlib.suppress(_VariesError):
                return self.fixed[name]
        return super()._compute(name)

    def _checked(self, item: Quantity, value: Any) -> Any:
        if not item.along or getattr(value, "shape", None) != self.shape:
            return super()._checked(item, value)
        if not math.isfinite(np.vdot(value, value)):
            raise ArithmeticError(f"{item.name} is not a finite number")
        return value
