"""Effective flange width, as LRFD has given it since 2008."""

from typing import Any

import attrs

from girdercheck.plugin import Girder, Method, quantity
from girdercheck.units import Length


@attrs.frozen
class TributaryFlange(Method):
    """The whole width of deck that the girder carries."""

    slot = "flange_width"
    id = "tributary"

    @quantity("composite.width", Length)
    def width(self, girder: Girder) -> Any:
        """Effective width of the compression flange."""
        return girder["load.tributary_width" if girder.bridge.deck else "section.top_width"]
