"""What every method for sharing the barriers, sidewalks and pedestrians has in common."""

from typing import Annotated

import attrs

from girdercheck.plugin import Girder, Method, quantity, working
from girdercheck.units import Ratio, Within

Girders = Annotated[int, Within(1, 50)]


@attrs.frozen
class EdgeLoads(Method):
    """Each side's loads go to the fewest girders that the ruleset or the design names.

    ``with_sidewalk`` stands in for ``loads.barrier_girders`` on a bridge that has a sidewalk.
    """

    slot = "barrier_sharing"

    with_sidewalk: Girders = attrs.field(default=3, kw_only=True)

    def most(self) -> int | None:
        """The ruleset's number of girders for each side; None for all of them."""
        return None

    @working("load.edge_shares")
    def shares(self, girder: Girder) -> tuple[float, float]:
        """This girder's share of the loads along the left and the right edge."""
        loads = girder.bridge.loads
        stated = loads.barrier_girders or (self.with_sidewalk if loads.sidewalks else None)
        if counts := [count for count in (stated, self.most()) if count]:
            return girder.line.edge_shares(min(counts))
        return 1 / girder.line.count, 1 / girder.line.count

    @quantity("load.barrier_share", Ratio)
    def share(self, girder: Girder) -> float:
        """How many barriers' weight this girder carries."""
        return float(sum(girder["load.edge_shares"]))
