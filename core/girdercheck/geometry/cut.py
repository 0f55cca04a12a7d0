"""The bridge's cross-section at one place, as one girder line stands in it."""

import itertools

import attrs

from girdercheck.design.layout import Layout
from girdercheck.design.pairs import both


@attrs.frozen
class Cut:
    """Bays, overhangs and curbs from the left, square to the axis. Lines count from 0.

    A curb is the distance from the deck's edge to the traffic face. ``index`` is the line in
    question, and ``interiors`` the interior lines that it stands for, or else stands beside.
    """

    bays: tuple[float, ...]
    overhangs: tuple[float, float]
    curbs: tuple[float, float]
    index: int = 0
    interiors: tuple[int, ...] = ()

    @classmethod
    def of(cls, layout: Layout) -> "Cut":
        bays, overhangs = layout.bays, both(layout.overhangs)
        if layout.curb_faces is not None:
            return cls(bays, overhangs, both(layout.curb_faces))
        assert layout.roadway is not None
        return cls(bays, overhangs, both((sum(bays) + sum(overhangs) - layout.roadway) / 2))

    @property
    def count(self) -> int:
        """The number of girders."""
        return len(self.bays) + 1

    @property
    def width(self) -> float:
        """From one deck edge to the other."""
        return sum(self.bays) + sum(self.overhangs)

    @property
    def roadway(self) -> float:
        """Between the traffic faces."""
        return self.width - sum(self.curbs)

    @property
    def places(self) -> tuple[float, ...]:
        """Each line's distance from the left edge of the deck."""
        return tuple(itertools.accumulate(self.bays, initial=self.overhangs[0]))

    def from_axis(self, index: int) -> float:
        """A line's distance to the right of the axis, which is midway between the outer lines."""
        return (sum(self.bays[:index]) - sum(self.bays[index:])) / 2

    @property
    def own_bays(self) -> tuple[float, ...]:
        """The one or two bays beside the line."""
        return self.bays[max(self.index - 1, 0) : self.index + 1]

    @property
    def spacing(self) -> float:
        """S: the mean of those bays."""
        return sum(bays := self.own_bays) / len(bays)

    @property
    def sides(self) -> tuple[int, ...]:
        """The deck edge beside an exterior line, 0 or 1; both for an interior one."""
        return (0,) if self.index == 0 else (1,) if self.index == len(self.bays) else (0, 1)

    @property
    def overhang(self) -> float:
        """The deck beyond an exterior line; none for an interior one."""
        return self.overhangs[sides[0]] if len(sides := self.sides) == 1 else 0.0

    @property
    def tributary_width(self) -> float:
        """Half of each bay beside the line, and its overhang."""
        return sum(self.own_bays) / 2 + self.overhang

    @property
    def curb_offset(self) -> float:
        """From an exterior line out to its traffic face; for an interior one, the greater."""
        return max(self.overhangs[side] - self.curbs[side] for side in self.sides)

    def widened(self, left: float, right: float) -> "Cut":
        """With the traffic faces so much farther out."""
        return attrs.evolve(self, curbs=(self.curbs[0] - left, self.curbs[1] - right))
