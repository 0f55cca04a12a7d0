"""Barriers carried by the girders beside them."""

from typing import Annotated, Any

import attrs

from girdercheck.plugin import Girder, Method, quantity
from girdercheck.units import Ratio, Within


@attrs.frozen
class NearestBarriers(Method):
    """Each barrier goes equally to its nearest girders, as far as the middle of the bridge."""

    slot = "barrier_sharing"
    id = "nearest"

    girders: Annotated[int, Within(1, 50)]

    @quantity("load.barrier_share", Ratio)
    def share(self, girder: Girder) -> Any:
        """How many barriers' weight this girder carries."""
        if self.girders == 1 and girder.position == "interior":
            return 0.0
        return 1 / min(self.girders, girder.bridge.layout.girder_count / 2)
