"""The permanent loads on one girder. One that varies along it is given at midspan."""

from typing import Any

from girdercheck.analysis.girder import Girder
from girdercheck.design.pairs import both
from girdercheck.errors import NotChecked, need
from girdercheck.framework.equation import equation
from girdercheck.framework.quantity import quantity
from girdercheck.units import (
    Area,
    Force,
    Length,
    LineLoad,
    Pressure,
    Ratio,
    UnitWeight,
)

GROUTED_JOINT = 26.0
"""The widest gap between flanges, in mm, whose fill is too light to count."""


@equation("w_g")
def self_weight(A: Area, gamma: UnitWeight) -> LineLoad:
    """Weight of the girder."""
    return A * gamma


@equation("w")
def layer_weight(b: Length, t: Length, gamma: UnitWeight) -> LineLoad:
    """Weight of the slab or the haunch."""
    return b * t * gamma


@equation("w_b")
def barrier_weight(w_barrier: LineLoad, share: Ratio) -> LineLoad:
    """This girder's share of the barriers."""
    return w_barrier * share


@equation("w")
def edge_weight(w_left: LineLoad, k_left: Ratio, w_right: LineLoad, k_right: Ratio) -> LineLoad:
    """This girder's share of a load along each edge."""
    return w_left * k_left + w_right * k_right


@equation("w_ws")
def surface_weight(q: Pressure, W_road: Length, N_b: Ratio) -> LineLoad:
    """An equal share of the wearing surface."""
    return q * W_road / N_b


@quantity("concrete.unit_weight", UnitWeight)
def unit_weight(girder: Girder) -> Any:
    """Unit weight of the girder's concrete."""
    return girder.stated.unit_weight or girder.bridge.loads.unit_weight


@quantity("concrete.plain_unit_weight", UnitWeight)
def plain_unit_weight(girder: Girder) -> Any:
    """Unit weight that sets the girder concrete's modulus and density factor."""
    return girder.stated.plain_unit_weight or girder["concrete.unit_weight"]


@quantity("load.tributary_width", Length)
def tributary_width(girder: Girder) -> float:
    """Width of deck that the girder carries."""
    return girder.line.tributary_width


@quantity("load.girder", LineLoad)
def girder_load(girder: Girder) -> Any:
    """Self-weight of the girder."""
    published, own = girder.section.weight, girder.stated.unit_weight
    if published and not own and published > girder.section.area * girder["concrete.unit_weight"]:
        girder.note("The section's stated weight, which is above its area times the unit weight.")
        return published
    return self_weight(girder["section.area"], girder["concrete.unit_weight"])


def slab_thickness(girder: Girder) -> float:
    """The deck's; with none, that of the closure pours, or zero if the joints are only grouted."""
    if deck := girder.bridge.deck:
        return deck.thickness
    if girder["load.tributary_width"] - girder.section.top_width <= GROUTED_JOINT:
        return 0.0
    return need(girder.section.flange_thickness, f"{girder.key}.section.flange_thickness")


@quantity("load.slab", LineLoad)
def slab_load(girder: Girder) -> float:
    """Weight of the slab, with its sacrificial layer; with no deck, of the closure pours."""
    width, thickness = girder.number("load.tributary_width"), slab_thickness(girder)
    if not thickness:
        return 0.0
    if girder.bridge.deck is None:
        girder.note("The width beyond the flange is taken as filled to the flange's thickness.")
        width -= girder.section.top_width
    return layer_weight(width, thickness, girder.bridge.design.deck_unit_weight)


@quantity("load.haunch", LineLoad)
def haunch_load(girder: Girder) -> float:
    """Weight of the haunch."""
    deck = girder.bridge.deck
    if deck is None or not (depth := deck.haunch_depths[1]):
        return 0.0
    width = girder.number("section.top_width")
    return layer_weight(width, depth, girder.bridge.design.deck_unit_weight)


@quantity("load.diaphragm", Force)
def diaphragm_load(girder: Girder) -> Any:
    """Weight of one intermediate diaphragm on this girder; half on an exterior one."""
    diaphragms = girder.span.diaphragms
    weight = diaphragms.weight if diaphragms else 0.0
    return weight / 2 if girder.position == "exterior" else weight


def edge_shares(girder: Girder) -> tuple[float, float]:
    """This girder's share of the loads along the left and the right edge."""
    if "load.edge_shares" not in girder.bridge.ruleset.quantities:
        raise NotChecked("The ruleset's barrier_sharing method does not tell the two sides apart.")
    shares: tuple[float, float] = girder["load.edge_shares"]
    return shares


@quantity("load.barrier", LineLoad)
def barrier_load(girder: Girder) -> float:
    """Weight of barrier on this girder."""
    loads = girder.bridge.loads
    left, right = both(loads.barriers or 0.0)
    if left == right and not loads.barrier_girders:
        return barrier_weight(left, girder.number("load.barrier_share"))
    shares = edge_shares(girder)
    if girder.is_given("load.barrier_share"):
        return barrier_weight(max(left, right), girder.number("load.barrier_share"))
    return edge_weight(left, shares[0], right, shares[1])


@quantity("load.sidewalk", LineLoad)
def sidewalk_load(girder: Girder) -> float:
    """Weight of sidewalk on this girder."""
    if not girder.bridge.loads.sidewalks:
        return 0.0
    left, right = (each.weight if each else 0.0 for each in girder.bridge.loads.sidewalk_by_side)
    shares = edge_shares(girder)
    return edge_weight(left, shares[0], right, shares[1])


@quantity("load.wearing_surface", LineLoad)
def surface_load(girder: Girder) -> float:
    """Weight of wearing surface on this girder."""
    pressure = girder.bridge.loads.wearing_surface or 0.0
    return surface_weight(pressure, girder.line.roadway, girder.line.count)
