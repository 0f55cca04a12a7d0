"""Barriers shared by all girders."""

from typing import Any

import attrs

from girdercheck.plugin import Girder, Method, quantity
from girdercheck.units import Ratio


@attrs.frozen
class EqualBarriers(Method):
    """Every girder carries an equal part of both barriers."""

    slot = "barrier_sharing"
    id = "equal"

    @quantity("load.barrier_share", Ratio)
    def share(self, girder: Girder) -> Any:
        """How many barriers' weight this girder carries."""
        return 2 / girder.bridge.layout.girder_count
