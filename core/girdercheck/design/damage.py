"""A ``[[rating.damage]]`` table of a design file."""

from typing import Annotated

import attrs

from girdercheck.design.layout import Position
from girdercheck.design.loads import LineNumber
from girdercheck.design.pairs import items
from girdercheck.design.ranges import MAX_GIRDERS, MAX_SPANS
from girdercheck.errors import BadValue
from girdercheck.reading.structure import Items
from girdercheck.units.kinds import Length, Percent, Within
from girdercheck.units.parse import Amount

Numbered = Annotated[int, Within(1, 200)]
Lost = Annotated[Length, Within("3 mm", "2 m")]


@attrs.frozen(kw_only=True)
class LostStrands:
    """Strands of one row, both numbered from 1 as the girder's table has them."""

    row: Numbered
    strands: Annotated[tuple[Numbered, ...], Items(1, 200)]


@attrs.frozen(kw_only=True)
class Spall:
    """A rectangle of concrete that is gone from the soffit."""

    width: Lost
    depth: Lost


@attrs.frozen(kw_only=True)
class Damage:
    """What each girder that it applies to has lost, from ``start`` to ``end``."""

    name: str = "Damage"
    start: Amount
    end: Amount
    span: Annotated[int, Within(1, MAX_SPANS)] | None = None
    position: Position | None = None
    girder_line: LineNumber | Annotated[tuple[LineNumber, ...], Items(1, MAX_GIRDERS)] | None = None
    lost: Annotated[tuple[LostStrands, ...], Items(0, 100)] | None = None
    spall: Spall | None = None
    web_loss: Lost | None = None
    stirrup_loss: Annotated[Percent, Within("1 %", "100 %")] | None = None

    def validate(self) -> None:
        if not (self.lost or self.spall or self.web_loss or self.stirrup_loss):
            raise BadValue("names no loss", "State lost, spall, web_loss or stirrup_loss.")
        if self.position and self.girder_line:
            raise BadValue("is stated beside position", "Keep one of them.", "girder_line")
        for key, place in self.places.items():
            if place.dimension not in ("ratio", "length"):
                raise BadValue("is neither a share nor a distance", 'Write 0.5, or "14 m".', key)

    @property
    def places(self) -> dict[str, Amount]:
        return {"start": self.start, "end": self.end}

    @property
    def girder_lines(self) -> tuple[int, ...]:
        return items(self.girder_line, 1) if self.girder_line else ()

    def is_on(self, span: int, number: int, position: Position) -> bool:
        """Whether it applies to a girder line."""
        chosen = number in (self.girder_lines or (number,)) and self.position in (None, position)
        return chosen and self.span in (None, span)
