"""A haunch that is part of the composite section."""

from typing import Any

import attrs

from girdercheck.plugin import Girder, Method, quantity
from girdercheck.units import Length


@attrs.frozen
class CountedHaunch(Method):
    """The haunch counts in weight, and at its least depth in stiffness and strength."""

    slot = "haunch"
    id = "counted"

    @quantity("composite.haunch", Length)
    def haunch(self, girder: Girder) -> Any:
        """Depth of haunch that counts in the section's properties."""
        return min(girder.bridge.deck.haunch_depths) if girder.bridge.deck else 0.0
