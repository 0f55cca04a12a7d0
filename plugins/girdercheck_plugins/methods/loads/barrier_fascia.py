"""Barriers carried mostly by the exterior girders."""

from typing import Annotated

import attrs

from girdercheck.plugin import Girder, working
from girdercheck.units import Ratio, Within
from girdercheck_plugins.methods.loads._edge_loads import EdgeLoads


@attrs.frozen
class FasciaBarriers(EdgeLoads):
    """The girder beside a barrier takes ``exterior_share`` of it, and the interior ones the rest.

    If the design states ``loads.barrier_girders``, each girder takes the greater of the two shares.
    """

    id = "fascia"

    exterior_share: Annotated[Ratio, Within(0.1, 1)]

    @working("load.edge_shares")
    def shares(self, girder: Girder) -> tuple[float, float]:
        """This girder's share of the loads along the left and the right edge."""
        line, own = girder.line, self.exterior_share
        if girder.position == "interior":
            left = right = (1 - own) / (line.count - 2)
        else:
            far = 1 - own if line.count == 2 else 0.0
            left, right = (own, far) if line.number == 1 else (far, own)
        named = girder.bridge.loads.barrier_girders
        others = line.edge_shares(named) if named else (0.0, 0.0)
        return max(left, others[0]), max(right, others[1])
