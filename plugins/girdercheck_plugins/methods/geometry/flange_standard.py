"""Effective flange width, by the Standard Specifications."""

from typing import Any

import attrs

from girdercheck.maths import minimum
from girdercheck.plugin import Girder, Method, equation, quantity
from girdercheck.units import Length


@equation("b_e", "Std. 9.8.3")
def interior_width(L: Length, S: Length, t_s: Length, b_top: Length) -> Length:
    """Effective flange width of an interior girder."""
    return minimum(L / 4, S, 12 * t_s + b_top)


@equation("b_e", "Std. 9.8.3")
def exterior_width(b_int: Length, overhang: Length) -> Length:
    """Effective flange width of an exterior girder."""
    return b_int / 2 + minimum(b_int / 2, overhang)


@attrs.frozen
class StandardFlange(Method):
    """The least of a quarter of the span, the spacing, and 12 slabs plus the top flange.

    The top flange counts for at most the web and six of its thicknesses on each side.
    """

    slot = "flange_width"
    id = "standard"

    @quantity("composite.width", Length)
    def width(self, girder: Girder) -> Any:
        """Effective width of the compression flange."""
        section, deck = girder.section, girder.bridge.deck
        if deck is None:
            return girder["section.top_width"]
        cut, top = min(girder.line.cuts, key=lambda each: each.spacing), section.top_width
        if section.shape != "box":
            top = min(top, (section.web_width or 0.0) + 12 * (section.flange_thickness or 0.0))
        width = interior_width(
            girder["span.effective_length"], cut.spacing, deck.structural_thickness, top
        )
        return exterior_width(width, cut.overhang) if girder.position == "exterior" else width
