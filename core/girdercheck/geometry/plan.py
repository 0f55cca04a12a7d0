"""The spans in plan: their cross-sections, skews and cantilevers, and which are continuous."""

import math

import attrs

from girdercheck.design.layout import Position
from girdercheck.design.model import Design
from girdercheck.design.pairs import both, items
from girdercheck.geometry.cut import Cut


@attrs.frozen(kw_only=True)
class Plan:
    """One span. ``cuts`` has one item, or one for each end if the span flares.

    ``unit`` holds the numbers of the spans that are continuous with it, and its own.
    """

    number: int
    length: float
    cuts: tuple[Cut, ...]
    skews: tuple[float, float]
    cantilevers: tuple[float, float]
    unit: range

    @classmethod
    def of(cls, design: Design, number: int) -> "Plan":
        span = design.spans[number - 1]
        skews = items(design.bridge.skews, len(design.spans) + 1)
        return cls(
            number=number,
            length=span.length,
            cuts=tuple(dict.fromkeys(map(Cut.of, design.bridge.in_span(span)))),
            skews=(skews[number - 1], skews[number]),
            cantilevers=both(span.cantilevers or 0.0),
            unit=unit_of(design, number),
        )

    @property
    def count(self) -> int:
        """The number of girder lines."""
        return self.cuts[0].count

    def position(self, line: int) -> Position:
        return "exterior" if line in (1, self.count) else "interior"

    def line_length(self, line: int) -> float:
        """A line's span, from bearing to bearing. Lines count from 1 at the left."""
        start, end = self.cuts[0].from_axis(line - 1), self.cuts[-1].from_axis(line - 1)
        first, last = (math.tan(math.radians(skew)) for skew in self.skews)
        along = self.length + (end * last - start * first)
        return math.copysign(math.hypot(along, end - start), along)


def unit_of(design: Design, number: int) -> range:
    """The spans that act as one beam with a span, by their numbers."""
    piers = items(design.bridge.continuities, len(design.spans) - 1)
    first = last = number
    while first > 1 and piers[first - 2] == "live-load":
        first -= 1
    while last <= len(piers) and piers[last - 1] == "live-load":
        last += 1
    return range(first, last + 1)
