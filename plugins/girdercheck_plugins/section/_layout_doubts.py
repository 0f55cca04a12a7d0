"""Parts of the bridge that do not suit one another."""

import contextlib
from collections.abc import Iterator

import attrs

from girdercheck.plugin import Girder, NotChecked, at_least, at_most
from girdercheck.units import Distance, Force, Length, LineLoad
from girdercheck_plugins.section._doubts import FOOT, INCH, KIP, Doubt, turned_rule

SHORTEST_SPAN = 4.0
"""In girder depths."""
SHORT_SPAN, IDLE = 6.5, 0.25
"""A span in meters, typed as feet, is under so many depths and uses under this share of Mr."""
USUAL_PROJECTION = 4 * FOOT
THINNEST_SLAB = 4.3 * INCH
LIGHT_AXLE, LIGHT_TRUCK = 17 * KIP, 80 * KIP
"""A truck under both is lighter than the legal loads."""
WIDEST_AXLE_GROUP = 25 * FOOT
USUAL_BARRIER = 0.5 * KIP / FOOT
"""What is tried where a design states none."""
_FACTORS = ("distribution.moment", "distribution.shear")


def layout_doubts(girder: Girder, edges: float) -> Iterator[Doubt]:
    """``edges`` is the most that the two barriers are taken to cover of the deck's width."""
    bridge, span, section = girder.bridge, girder.span, girder.section
    deck = bridge.deck
    yield from _roadway(girder, edges)
    for end in girder.ends:
        if at_most(end.distance - end.cantilever, USUAL_PROJECTION).breached:
            shown, most = (
                girder.show(v, Length, 3) for v in (end.distance, end.cantilever + USUAL_PROJECTION)
            )
            yield Doubt(f"{girder.key}.end_distance", f"is {shown}, and over {most} is unusual")
    if bridge.loads.sidewalks and "load.pedestrian" not in bridge.ruleset.quantities:
        yield Doubt("loads.sidewalks", "carry no pedestrians under this ruleset's live_load method")
    if (depths := span.length / section.depth) < SHORT_SPAN:
        key, text = f"spans.{span.number}.length", f"is only {depths:.2g} times the girder's depth"
        if at_least(depths, SHORTEST_SPAN).breached:
            yield Doubt(key, text)
        elif _idle(girder):
            yield Doubt(key, f"{text}, and the strands suit a far longer span")
    if deck and not girder.joined and deck.thickness < THINNEST_SLAB:
        text = f"is {girder.show(deck.thickness, Length)}, too thin to span between girders"
        yield Doubt("deck.thickness", text)
    overhang = girder.line.cuts[0].overhang
    if girder.position == "exterior" and overhang < section.top_width / 2 - 2 * INCH:
        table = "bridge" if span.stated.overhangs is None else f"spans.{span.number}"
        yield Doubt(f"{table}.overhang", "ends the deck inside the girder's top flange")
    if any(_parted(girder, p.support) for p in bridge.design.piers if p.bars or p.strands):
        yield Doubt("bridge.continuity", "is none, though [[piers]] joins the girders")
    yield from _barrier(girder)
    yield from _deck_bars(girder)
    yield from _permits(girder)


def _parted(girder: Girder, support: int | None) -> bool:
    """Whether the design has no continuity at a support, or with no number at any."""
    stated = girder.bridge.layout.continuities
    piers = stated if isinstance(stated, tuple) else (stated,)
    return set(piers[support - 2 : support - 1] if support and piers[1:] else piers) == {"none"}


def _roadway(girder: Girder, edges: float) -> Iterator[Doubt]:
    """Deck that neither the roadway, the barriers nor a sidewalk covers."""
    cut, bridge = girder.line.cuts[0], girder.bridge
    spare = sum(cut.curbs) - sum(sidewalk.width for sidewalk in bridge.loads.sidewalks)
    if not at_most(spare, edges).breached:
        return
    shown = girder.show(spare, Distance)
    if bridge.layout.curb_faces is not None:
        yield Doubt("bridge.curbs", f"leave {shown} of deck with no traffic and no sidewalk")
    elif _roadway_matters(girder, cut.width - edges):
        text = "less than the deck's width, and trucks are taken to stay on a centered roadway"
        yield Doubt("bridge.roadway_width", f"is {shown} {text}")


def _idle(girder: Girder) -> bool:
    with contextlib.suppress(NotChecked, LookupError):
        return bool(girder["moment.strength"].max() < IDLE * girder["flexure.resistance"].max())
    return True


def _roadway_matters(girder: Girder, wider: float) -> bool:
    """Whether a roadway that is wider or off center adds live load here, or fails a rule."""
    computed = [name for name in _FACTORS if not girder.is_given(name)]
    if girder.position == "exterior" and computed:
        return True
    design = girder.bridge.design
    layout = attrs.evolve(design.bridge, roadway_width=wider)
    other = girder.in_design(attrs.evolve(design, bridge=layout))
    with contextlib.suppress(NotChecked, LookupError):  # The rules say what the factors lack.
        if any(other[name] > 1.001 * girder[name] for name in computed):
            return True
    return bool(girder.bridge.loads.wearing_surface and turned_rule(girder, other))


def _barrier(girder: Girder) -> Iterator[Doubt]:
    """A deck may have no wearing surface, but a barrier that is left out has been forgotten."""
    design = girder.bridge.design
    if design.loads.barriers is not None:
        return
    loads = attrs.evolve(design.loads, barrier=USUAL_BARRIER)
    if rule := turned_rule(girder, girder.in_design(attrs.evolve(design, loads=loads))):
        usual = girder.show(USUAL_BARRIER, LineLoad)
        yield Doubt("loads.barrier", f"is not stated, and one of {usual} would fail {rule}")


def _deck_bars(girder: Girder) -> Iterator[Doubt]:
    bridge = girder.bridge
    for number, bars in enumerate(bridge.deck.bars if bridge.deck else (), 1):
        if bars.support is None:
            continue
        for span in bridge.spans[max(bars.support - 2, 0) : bars.support]:
            side = "left" if span.number < bars.support else "right"
            if at_most(getattr(bars, side), span.length + 3 * FOOT).breached:
                yield Doubt(
                    f"deck.bars.{number}.{side}", f"reaches past the end of span {span.number}"
                )


def _permits(girder: Girder) -> Iterator[Doubt]:
    for number, truck in enumerate(girder.bridge.design.rating.permits, 1):
        key = f"rating.permits.{number}"
        if max(truck.axles) < LIGHT_AXLE and sum(truck.axles) < LIGHT_TRUCK:
            text = f"are {girder.show(max(truck.axles), Force)} at most, light for a permit"
            yield Doubt(f"{key}.axles", text)
        if len(truck.spacings) > 1 and min(truck.spacings) > WIDEST_AXLE_GROUP:
            text = f"are all over {girder.show(WIDEST_AXLE_GROUP, Distance, 3)}, which is unusual"
            yield Doubt(f"{key}.spacings", text)
