"""The tables of a design file that describe continuity over the piers."""

from typing import Annotated

import attrs

from girdercheck.design.ranges import MAX_SPANS, BarArea, Height, Reach, Strength, Yield
from girdercheck.errors import BadValue
from girdercheck.units.kinds import Area, Length, Within

PierNumber = Annotated[int, Within(2, MAX_SPANS)]


@attrs.frozen(kw_only=True)
class DeckBars:
    """Longitudinal deck bars. Those with no ``support`` run the whole bridge.

    The area is of one bar, and the depth is below the top of the structural deck.
    """

    area: BarArea
    spacing: Annotated[Length, Within("40 mm", "1 m")]
    depth: Annotated[Length, Within("10 mm", "600 mm")]
    fy: Yield
    development_length: Annotated[Length, Within("100 mm", "10 m")]
    support: Annotated[int, Within(1, MAX_SPANS + 1)] | None = None
    left: Reach | None = None
    right: Reach | None = None

    def validate(self) -> None:
        if len({value is None for value in (self.support, self.left, self.right)}) > 1:
            mend = "State all three for bars over one pier, or none for bars along the bridge."
            raise BadValue("has only some of support, left and right", mend)


@attrs.frozen(kw_only=True)
class ConnectionBars:
    """Bars that are developed in both the girder and the diaphragm. The area is of them all."""

    area: Annotated[Area, Within("10 mm2", "0.1 m2")]
    height: Height
    fy: Yield


@attrs.frozen(kw_only=True)
class ConnectionStrands:
    """Bonded strands from the lowest rows, bent up into the diaphragm over a total extension."""

    count: Annotated[int, Within(1, 200)]
    extension: Annotated[Length, Within("200 mm", "3 m")]


@attrs.frozen(kw_only=True)
class Pier:
    """The diaphragm and the positive-moment connection at one pier, or with no support at all."""

    support: PierNumber | None = None
    fc: Strength | None = None
    confined: bool = False
    bars: ConnectionBars | None = None
    strands: ConnectionStrands | None = None
