"""Pedestrians on the sidewalks, and how they combine with the trucks."""

from typing import Any

import attrs

from girdercheck.plugin import (
    Array,
    Envelope,
    Girder,
    Method,
    Vehicle,
    at_most,
    edge_shares,
    envelope,
    equation,
    greatest_reactions,
    profile,
    quantity,
    working,
)
from girdercheck.units import KSI, Force, Length, LineLoad, Pressure, Ratio

CASES = "live.with_pedestrians"
EVERYWHERE, PROTECTED = "load.pedestrian", "load.pedestrian_protected"
_UNIT_LOAD = Vehicle(axles=(0.0,), spacings=(), lane=1.0)


@equation("w_PL", "LRFD 3.6.1.6")
def pedestrian_load(q: Pressure, b: Length, k: Ratio) -> LineLoad:
    """This girder's share of the pedestrians on one sidewalk."""
    return q * b * k


def trucks_alone(girder: Girder) -> Girder:
    """The girder with no pedestrians, and with the trucks out over any mountable sidewalk."""
    return girder.assuming({CASES: ()}, "trucks alone") if _walked(girder) else girder


def _walked(girder: Girder) -> list[str]:
    """The pedestrian loads that count: that of the sidewalks, and any that is given."""
    given = [name for name in (EVERYWHERE, PROTECTED) if girder.is_given(name)]
    return list(dict.fromkeys([EVERYWHERE] * bool(girder.bridge.loads.sidewalks) + given))


def in_proportion(factor: Any, other: Any, usual: float) -> Any:
    """A factor times ``other`` over ``usual``, which is zero if no wheel reaches the girder."""
    return factor * other / usual if usual else factor


@attrs.frozen
class Pedestrians(Method):
    """``pedestrian`` acts on each sidewalk that is wider than ``pedestrian_width``."""

    pedestrian: Pressure = attrs.field(default=0.075 * KSI / 144, kw_only=True)
    pedestrian_width: Length = attrs.field(default=609.6, kw_only=True)

    def _load(self, girder: Girder, with_mountable: bool) -> float:
        total = 0.0
        for side, walk in enumerate(girder.bridge.loads.sidewalk_by_side):
            if walk and (with_mountable or not walk.mountable):
                usual = self.pedestrian * at_most(walk.width, self.pedestrian_width).breached
                pressure = usual if walk.pedestrian is None else walk.pedestrian
                total += pedestrian_load(pressure, walk.width, edge_shares(girder)[side])
        return total

    @quantity(EVERYWHERE, LineLoad)
    def everywhere(self, girder: Girder) -> float:
        """Pedestrians on this girder, from all sidewalks."""
        return self._load(girder, True)

    @quantity(PROTECTED, LineLoad)
    def protected(self, girder: Girder) -> float:
        """Pedestrians on this girder, from the sidewalks that trucks cannot mount."""
        return self._load(girder, False)

    @working(CASES)
    def cases(self, girder: Girder) -> tuple[tuple[str, str], ...]:
        """Each way that trucks and pedestrians act together: the factors' suffix and the load."""
        if not any(girder.line.mountable):
            return tuple(("", load) for load in _walked(girder))
        known = "distribution.moment_between_curbs" in girder.bridge.ruleset.quantities
        return ("", PROTECTED), ("_between_curbs" * known, EVERYWHERE)

    @working("live.unit_load")
    def unit_load(self, girder: Girder) -> Envelope:
        """The extreme effects of a unit line load that lies only where it adds."""
        return envelope(girder, [_UNIT_LOAD], 0.0)

    @profile("reaction.pedestrian", Force)
    def reaction(self, girder: Girder) -> Array | float:
        """Greatest upward reaction at each bearing from pedestrians."""
        load = girder.number(EVERYWHERE)
        return load * greatest_reactions(girder, [_UNIT_LOAD], 0.0) if load else 0.0
