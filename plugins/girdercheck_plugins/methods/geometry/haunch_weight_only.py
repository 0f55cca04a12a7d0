"""A haunch that only weighs."""

from typing import Any

import attrs

from girdercheck.plugin import Girder, Method, quantity
from girdercheck.units import Length


@attrs.frozen
class WeightOnlyHaunch(Method):
    """The haunch counts in weight. For stiffness and strength the slab sits on the girder."""

    slot = "haunch"
    id = "weight-only"

    @quantity("composite.haunch", Length)
    def haunch(self, girder: Girder) -> Any:
        """Depth of haunch that counts in the section's properties."""
        return 0.0
