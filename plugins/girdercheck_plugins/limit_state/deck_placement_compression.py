"""Compression while the bare girder carries the wet deck."""

import attrs

from girdercheck.plugin import Array, Girder
from girdercheck_plugins.limit_state._stress_limits import Compression
from girdercheck_plugins.methods.loads._construction import while_placing


@attrs.frozen
class DeckPlacementCompression(Compression):
    """Limit compression under prestress and the loads on the bare girder to a share of f'c."""

    id = "deck-placement-compression"
    title = "Compression at deck placement"

    def stresses(self, girder: Girder) -> list[Array]:
        return [girder[while_placing(girder, "top")], girder["stress.placement_bottom"]]
