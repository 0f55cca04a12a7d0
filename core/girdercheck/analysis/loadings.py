"""Where each permanent load lies along a girder, from its left bearing."""

from collections.abc import Callable

from girdercheck.analysis.girder import Girder
from girdercheck.analysis.weights import slab_thickness
from girdercheck.design.pairs import both
from girdercheck.framework.equation import equation
from girdercheck.framework.quantity import quantity, working
from girdercheck.geometry.cut import Cut
from girdercheck.mechanics.simple_beam import Loading, Spread
from girdercheck.units import Force, Length, LineLoad

Along = Callable[[float], float]


def _spread(
    girder: Girder, load: float, more: Along | None = None, reach: tuple[float, float] | None = None
) -> Loading:
    """A line load, with any ``more`` at each place, out to the deck's ends or to a ``reach``."""
    span, (before, after) = girder.line.length, reach or girder.line.cantilevers
    if not (more or (load and (before or after))):
        return Loading(load)

    def whole(x: float) -> float:
        return load + more(x) if more else load

    ends = (Spread.of(whole, a, b) for a, b in ((-before, 0.0), (span, span + after)) if b > a)
    return Loading(load, (), (*ends, *([Spread.of(more, 0.0, span)] if more else [])))


def _flare(girder: Girder, width: Callable[[Cut], float], pressure: float) -> Along | None:
    """How much more a load is than at midspan, if the width that it covers changes."""
    cuts, span = girder.line.cuts, girder.line.length
    change = (width(cuts[-1]) - width(cuts[0])) * pressure
    return (lambda x: change * (x / span - 0.5)) if change else None


@working("load.end_blocks")
def end_blocks(girder: Girder) -> Loading:
    """The weight that end blocks add."""
    if not (blocks := girder.stated.end_blocks):
        return Loading()
    spreads, w = [], blocks.weight
    for end, full, taper in zip(
        girder.ends, both(blocks.lengths), both(blocks.tapers), strict=True
    ):
        tip, inner, last = girder.from_one_end(end, 0.0, full, full + taper)
        for a, b, values in ((tip, inner, (w, w, w)), (inner, last, (w, w / 2, 0.0))):
            if a != b:
                spreads.append(Spread(a, b, values) if a < b else Spread(b, a, values[::-1]))
    return Loading(spreads=tuple(spreads))


@equation("W")
def whole_weight(w: LineLoad, L: Length, W_blocks: Force) -> Force:
    """Weight of the girder from end to end, with any end blocks."""
    return w * L + W_blocks


@quantity("girder.weight", Force)
def girder_weight(girder: Girder) -> float:
    """Weight of the girder as it is lifted and hauled."""
    blocks: Loading = girder["load.end_blocks"]
    added = sum(blocks.reactions(girder.line.length))
    return whole_weight(girder.number("load.girder"), girder.length, added)


def _carried(girder: Girder) -> tuple[float, float]:
    """How far past each bearing the girder's weight bends it: only at a cantilever."""
    start, end = (each.distance if each.cantilever else 0.0 for each in girder.ends)
    return start, end


def own_weight(girder: Girder) -> Loading:
    before, after = _carried(girder)
    loading = _spread(girder, girder["load.girder"], reach=(before, after))
    if girder.stated.end_blocks:
        blocks: Loading = girder["load.end_blocks"]
        return loading + blocks.between(-before, girder.line.length + after)
    return loading


def projections(girder: Girder) -> tuple[float, float]:
    """The weight of the girder past each bearing that ``own_weight`` leaves out."""
    span, (start, end) = girder.line.length, girder.ends
    blocks: Loading = girder["load.end_blocks"]
    parts = blocks.between(-start.distance, 0), blocks.between(span, span + end.distance)
    before, after = (
        0.0
        if each.cantilever
        else girder["load.girder"] * each.distance + sum(part.reactions(span))
        for each, part in zip(girder.ends, parts, strict=True)
    )
    return before, after


def slab(girder: Girder) -> Loading:
    pressure = (
        slab_thickness(girder) * girder.bridge.design.deck_unit_weight
        if girder.line.cuts[1:]
        else 0
    )
    return _spread(
        girder, girder["load.slab"], _flare(girder, lambda cut: cut.tributary_width, pressure)
    )


def haunch(girder: Girder) -> Loading:
    bearing, midspan = girder.bridge.deck.haunch_depths if girder.bridge.deck else (0.0, 0.0)
    added = (bearing - midspan) * girder.section.top_width * girder.bridge.design.deck_unit_weight

    def more(x: float) -> float:
        return added * min(abs(2 * x / girder.line.length - 1), 1) ** 2

    return _spread(girder, girder["load.haunch"], more if added else None)


def diaphragms(girder: Girder) -> Loading:
    return Loading(0.0, tuple((x, girder["load.diaphragm"]) for x in girder.span.diaphragm_places))


def wearing_surface(girder: Girder) -> Loading:
    pressure = (girder.bridge.loads.wearing_surface or 0.0) / girder.line.count
    more = _flare(girder, lambda cut: cut.roadway, pressure)
    return _spread(girder, girder["load.wearing_surface"], more)


def extra(category: str, section: str) -> Callable[[Girder], Loading]:
    """The extra loads of one category on one section."""

    def loading(girder: Girder) -> Loading:
        total, span = Loading(), girder.line.length
        for load in girder.extra_loads:
            if (load.category, load.section) != (category, section):
                continue
            if load.at:
                total += Loading(points=((load.at.of(span), load.point or 0.0),))
            elif load.start and load.end:
                part = Spread(load.start.of(span), load.end.of(span), (load.line or 0.0,) * 3)
                total += Loading(spreads=(part,))
            else:
                total += _spread(girder, load.line or 0.0)
        return total

    return loading


def composite_dc(girder: Girder) -> Loading:
    edges = _spread(girder, girder["load.barrier"] + girder["load.sidewalk"])
    return edges + extra("DC", "composite")(girder)
