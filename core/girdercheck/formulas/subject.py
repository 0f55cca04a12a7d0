"""What a formula is worked for, and how its names are read there."""

from __future__ import annotations

import contextvars
import itertools
import math
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, TypeVar

import attrs
import numpy as np

from girdercheck.errors import NotChecked, Varies

if TYPE_CHECKING:
    from girdercheck.analysis.girder import Girder
    from girdercheck.analysis.measures import Measure
    from girdercheck.analysis.subjects import Bridge, Span

T = TypeVar("T")
MOST_WAYS = 10_000


@attrs.define(on_setattr=attrs.setters.NO_OP)
class Subject:
    """A bridge, a span or a girder. With ``at``, names are read at that share of the span."""

    bridge: Bridge
    span: Span | None
    girder: Girder | None
    at: float | None = None
    # For each input that has several values, the one to take. Others that are met are noted.
    chosen: Mapping[str, Any] | None = None
    several: dict[str, tuple[Any, ...]] | None = None

    def read(self, measure: Measure) -> Any:
        try:
            value = measure.read(self.bridge, self.span, self.girder)
        except Varies as varies:
            if self.several is None or self.chosen is None or not measure.is_input:
                raise
            self.several[measure.name] = varies.values
            return self.chosen.get(measure.name, varies.values[0])
        return self.at_share(value, self.at) if measure.along and self.at is not None else value

    def at_share(self, values: Any, share: float) -> float:
        """Values along the girder, at a share of the span."""
        assert self.girder
        x = self.girder.x
        return float(np.interp(share * self.girder.span.length, x, values + 0 * x))

    def each_way(self, work: Callable[[Subject], T]) -> tuple[list[T], list[str]]:
        """The results for every choice among the inputs that have several values, and those names.

        Such an input is a skew for each support, or unequal bays.
        """
        try:
            return [work(self)], []
        except Varies:
            pass
        several: dict[str, tuple[Any, ...]] = {}
        tried, results = -1, []
        while len(several) > tried:  # A condition that now holds may read a further input.
            tried, names = len(several), list(several)
            if math.prod(map(len, several.values())) > MOST_WAYS:
                raise NotChecked(f"There are too many values of {' and '.join(names)}.")
            ways = [dict(zip(names, w, strict=True)) for w in itertools.product(*several.values())]
            results = [work(attrs.evolve(self, chosen=way, several=several)) for way in ways]
        return results, sorted(several)


current: contextvars.ContextVar[Subject | None] = contextvars.ContextVar("subject", default=None)
"""What is being judged or computed, for the parameters that depend on it."""
