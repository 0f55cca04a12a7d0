"""Effective flange width, as LRFD has given it since 2008."""

from typing import Any

import attrs

from girdercheck.plugin import Girder, Method, quantity
from girdercheck.units import Length


@attrs.frozen
class TributaryFlange(Method):
    """The whole width of deck that the girder carries; in a flared span, at the narrow end."""

    slot = "flange_width"
    id = "tributary"

    @quantity("composite.width", Length)
    def width(self, girder: Girder) -> Any:
        """Effective width of the compression flange."""
        if girder.bridge.deck is None:
            return girder["section.top_width"]
        narrowing = girder.line.tributary_width - min(c.tributary_width for c in girder.line.cuts)
        return girder["load.tributary_width"] - narrowing
