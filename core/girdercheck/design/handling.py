"""The ``[handling]`` table of a design file."""

from typing import Annotated

import attrs

from girdercheck.design.pairs import Ends, both, keyed, one_value
from girdercheck.design.ranges import Strength, require_per_cent
from girdercheck.errors import BadValue
from girdercheck.reading.structure import default
from girdercheck.units.kinds import Length, Percent, RollStiffness, Within
from girdercheck.units.parse import Amount

Tolerance = Annotated[Length, Within("0 mm", "500 mm")]


@attrs.frozen(kw_only=True)
class Handled:
    """What lifting and hauling share. The overhang is from each girder end to its support."""

    overhangs: Amount | Ends[Amount] = attrs.field(alias="overhang")
    impact: Annotated[Percent, Within("0 %", "80 %")]
    sweep: Tolerance | None = default(None, "the ruleset's")
    offset: Tolerance | None = default(None, "the ruleset's")
    camber: Tolerance | None = default(None, "computed")

    def validate(self) -> None:
        require_per_cent(self.impact)
        for key, overhang in keyed(self.overhangs, "overhang"):
            if overhang.dimension not in ("ratio", "length"):
                raise BadValue("is neither a share nor a distance", 'Write 0.05, or "2 m".', key)

    @property
    def overhang(self) -> Amount:
        return one_value(both(self.overhangs), "the handling overhang")

    def supports(self, length: float) -> tuple[float, float]:
        """How far each support is from its own end of a girder of this length."""
        start, end = both(self.overhangs)
        return start.of(length), end.of(length)


@attrs.frozen(kw_only=True)
class Lifting(Handled):
    """Lifting from the bed on upright cables, at the strength at transfer."""

    loop_height: Annotated[Length, Within("0 mm", "2 m")] = default(0.0, "none")


@attrs.frozen(kw_only=True)
class Hauling(Handled):
    """Hauling on a truck. Heights are of the roll centre above the road and the soffit above it."""

    roll_stiffness: Annotated[RollStiffness, Within("500 kN*m/rad", "50000 kN*m/rad")]
    roll_centre_height: Annotated[Length, Within("0 mm", "3 m")]
    soffit_height: Annotated[Length, Within("0 mm", "4 m")]
    wheel_track: Annotated[Length, Within("1 m", "8 m")]
    slope: Annotated[Percent, Within("0 %", "20 %")]
    fc: Strength | None = default(None, "the girder's fc")


@attrs.frozen(kw_only=True)
class Handling:
    """How the girders are lifted and hauled."""

    lifting: Lifting | None = None
    hauling: Hauling | None = None
