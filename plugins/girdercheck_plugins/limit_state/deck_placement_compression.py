"""Compression while the bare girder carries the wet deck."""

import attrs

from girdercheck_plugins.limit_state._stress_limits import Compression


@attrs.frozen
class DeckPlacementCompression(Compression):
    """Limit compression under prestress and the loads on the bare girder to a share of f'c."""

    id = "deck-placement-compression"
    title = "Compression at deck placement"
    faces = ("stress.placement_top", "stress.placement_bottom")
