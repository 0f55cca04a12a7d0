"""Quantities of the bare and the composite section."""

from collections.abc import Iterator
from typing import Any

from girdercheck.analysis.girder import Girder
from girdercheck.errors import NotChecked, need
from girdercheck.framework.equation import equation
from girdercheck.framework.quantity import Quantity, quantity
from girdercheck.units import Area, Distance, Inertia, Length, Ratio, SectionModulus, Stress


def _properties() -> Iterator[Quantity]:
    def stated(key: str) -> Any:
        return lambda girder: need(getattr(girder.section, key), f"{girder.key}.section.{key}")

    for key, kind, description in (
        ("depth", Length, "Depth of the bare girder."),
        ("area", Area, "Gross area of the bare girder."),
        ("centroid", Length, "Height of the bare girder's centroid above the soffit."),
        ("inertia", Inertia, "Second moment of area of the bare girder."),
        ("top_width", Length, "Width of the top flange."),
        ("web_width", Length, "Width of the web, or of all webs together."),
    ):
        yield Quantity(f"section.{key}", kind, description, stated(key))


PROPERTIES = tuple(_properties())


@equation("S")
def section_modulus(I: Inertia, y: Length) -> SectionModulus:
    """Section modulus at a face."""
    return I / y


@equation("n")
def modular_ratio(E_deck: Stress, E_c: Stress) -> Ratio:
    """Modular ratio of the deck to the girder."""
    return E_deck / E_c


@equation("A_t")
def transformed_area(n: Ratio, b: Length, t: Length) -> Area:
    """Area of the slab or the haunch, as girder concrete."""
    return n * b * t


@equation("A_c")
def composite_area(A: Area, A_s: Area, A_h: Area) -> Area:
    """Area of the girder, slab and haunch."""
    return A + A_s + A_h


@equation("y_bc")
def composite_centroid(
    A: Area, y_b: Length, A_s: Area, y_s: Length, A_h: Area, y_h: Length
) -> Length:
    """Height of the composite centroid."""
    return (A * y_b + A_s * y_s + A_h * y_h) / (A + A_s + A_h)


@equation("I_part")
def slab_inertia(A_t: Area, t: Length, y: Length, y_bc: Length) -> Inertia:
    """Second moment of the slab or the haunch about the composite centroid."""
    return A_t * (t**2 / 12 + (y - y_bc) ** 2)


@equation("I_c")
def composite_inertia(
    I: Inertia, A: Area, y_b: Length, y_bc: Length, I_s: Inertia, I_h: Inertia
) -> Inertia:
    """Second moment of the composite section."""
    return I + A * (y_bc - y_b) ** 2 + I_s + I_h


def _deck_levels(girder: Girder) -> tuple[float, float, float, float]:
    """The slab's thickness and centroid height, then the haunch's."""
    deck, depth = need(girder.bridge.deck, "deck"), girder.section.depth
    slab, haunch = deck.structural_thickness, girder["composite.haunch"]
    return slab, depth + haunch + slab / 2, haunch, depth + haunch / 2


@quantity("section.modulus_top", SectionModulus)
def modulus_top(girder: Girder) -> Any:
    """Section modulus of the bare girder at its top."""
    height = girder["section.depth"] - girder["section.centroid"]
    return section_modulus(girder["section.inertia"], height)


@quantity("section.modulus_bottom", SectionModulus)
def modulus_bottom(girder: Girder) -> Any:
    """Section modulus of the bare girder at its soffit."""
    return section_modulus(girder["section.inertia"], girder["section.centroid"])


@quantity("composite.modular_ratio", Ratio)
def ratio(girder: Girder) -> Any:
    """The deck's modulus over the girder's."""
    return modular_ratio(girder["deck.modulus"], girder["concrete.modulus"])


@quantity("composite.slab_area", Area)
def slab_area(girder: Girder) -> Any:
    """Transformed area of the slab, less its sacrificial layer."""
    if girder.bridge.deck is None:
        return 0.0
    thickness = girder.bridge.deck.structural_thickness
    return transformed_area(girder["composite.modular_ratio"], girder["composite.width"], thickness)


@quantity("composite.haunch_area", Area)
def haunch_area(girder: Girder) -> Any:
    """Transformed area of the haunch."""
    if not girder["composite.haunch"]:
        return 0.0
    n = girder["composite.modular_ratio"]
    return transformed_area(n, girder["section.top_width"], girder["composite.haunch"])


@quantity("composite.depth", Length)
def depth(girder: Girder) -> Any:
    """Depth from the top of the structural deck to the soffit."""
    slab = girder.bridge.deck.structural_thickness if girder.bridge.deck else 0.0
    return girder["section.depth"] + girder["composite.haunch"] + slab


@quantity("composite.area", Area)
def area(girder: Girder) -> Any:
    """Transformed area of the composite section."""
    slab, haunch = girder["composite.slab_area"], girder["composite.haunch_area"]
    return composite_area(girder["section.area"], slab, haunch)


@quantity("composite.centroid", Length)
def centroid(girder: Girder) -> Any:
    """Height of the composite centroid above the soffit."""
    if girder.bridge.deck is None:
        return girder["section.centroid"]
    _, y_s, _, y_h = _deck_levels(girder)
    slab, haunch = girder["composite.slab_area"], girder["composite.haunch_area"]
    bare = girder["section.area"], girder["section.centroid"]
    return composite_centroid(*bare, slab, y_s, haunch, y_h)


@quantity("composite.inertia", Inertia)
def inertia(girder: Girder) -> Any:
    """Second moment of area of the composite section."""
    if girder.bridge.deck is None:
        return girder["section.inertia"]
    t_s, y_s, t_h, y_h = _deck_levels(girder)
    y_bc = girder["composite.centroid"]
    return composite_inertia(
        girder["section.inertia"],
        girder["section.area"],
        girder["section.centroid"],
        y_bc,
        slab_inertia(girder["composite.slab_area"], t_s, y_s, y_bc),
        slab_inertia(girder["composite.haunch_area"], t_h, y_h, y_bc) if t_h else 0.0,
    )


@quantity("composite.modulus_bottom", SectionModulus)
def composite_modulus_bottom(girder: Girder) -> Any:
    """Section modulus of the composite section at the soffit."""
    return section_modulus(girder["composite.inertia"], girder["composite.centroid"])


@equation("S_e", "LRFD 9.7.2.3")
def slab_span(S: Length, b_f: Length, b_w: Length) -> Length:
    """Distance between the flange tips, plus one flange's reach from its web."""
    return S - b_f + (b_f - b_w) / 2


@quantity("deck.effective_span", Distance)
def effective_span(girder: Girder) -> float:
    """The slab's effective span in the wider bay beside an I-girder, if the next is like it."""
    if girder.bridge.deck is None or girder.section.shape != "i-girder":
        raise NotChecked("The slab's effective span is found only for a deck on I-girders.")
    bays = (
        cut.bays[max(girder.line.number - 2, 0) : girder.line.number] for cut in girder.line.cuts
    )
    spacing = max(bay for own in bays for bay in own)
    return slab_span(
        spacing, girder.number("section.top_width"), girder.number("section.web_width")
    )
