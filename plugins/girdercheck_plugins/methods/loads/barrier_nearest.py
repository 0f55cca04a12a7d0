"""Barriers carried by the girders beside them."""

import attrs

from girdercheck_plugins.methods.loads._edge_loads import EdgeLoads, Girders


@attrs.frozen
class NearestBarriers(EdgeLoads):
    """Each barrier goes equally to its nearest girders, as far as the middle of the bridge."""

    id = "nearest"

    girders: Girders

    def most(self) -> int:
        return self.girders
