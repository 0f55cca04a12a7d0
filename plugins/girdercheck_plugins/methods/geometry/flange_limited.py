"""Effective flange width, as LRFD limited it to 2007."""

from typing import Any

import attrs

from girdercheck.maths import maximum, minimum
from girdercheck.plugin import Girder, Method, equation, quantity
from girdercheck.units import Length


@equation("b_e", "LRFD 4.6.2.6.1")
def interior_width(L: Length, t_s: Length, b_w: Length, b_top: Length, S: Length) -> Length:
    """Effective flange width of an interior girder."""
    return minimum(L / 4, 12 * t_s + maximum(b_w, b_top / 2), S)


@equation("b_e", "LRFD 4.6.2.6.1")
def exterior_width(
    b_int: Length, L: Length, t_s: Length, b_w: Length, b_top: Length, overhang: Length
) -> Length:
    """Effective flange width of an exterior girder."""
    return b_int / 2 + minimum(L / 8, 6 * t_s + maximum(b_w / 2, b_top / 4), overhang)


@attrs.frozen
class LimitedFlange(Method):
    """The least of limits from the span, the slab's thickness and the spacing."""

    slot = "flange_width"
    id = "limited"

    @quantity("composite.width", Length)
    def width(self, girder: Girder) -> Any:
        """Effective width of the compression flange."""
        section, deck = girder.section, girder.bridge.deck
        cut = min(girder.line.cuts, key=lambda each: each.spacing)
        if deck is None:
            return girder["section.top_width"]
        span, slab = girder["span.effective_length"], deck.structural_thickness
        if girder.joined:
            slab += section.flange_thickness or 0.0
        terms = span, slab, section.web_width or 0.0, section.top_width
        width = interior_width(*terms, cut.spacing)
        if girder.position == "exterior":
            return exterior_width(width, *terms, cut.overhang)
        return width
