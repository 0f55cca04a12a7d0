"""A girder's section, concrete and bars, where they do not suit one another."""

import contextlib
from collections.abc import Iterator
from typing import Any

from girdercheck.plugin import BadValue, Girder, at_most
from girdercheck.units import Area, Distance, Length, Stress
from girdercheck_plugins.methods.materials.modulus_density import modulus
from girdercheck_plugins.section._doubts import INCH, Doubt, Impossible

MODULI = 0.6, 1.45
"""The range of a stated modulus, over that of the formula from density and strength."""
MOST_BARS, MOST_PIER_BARS = 0.04, 0.015
"""As shares of the girder's area."""
CLOSE_STIRRUPS = 3.5 * INCH
MOST_SPLITTING_BARS = 0.15
"""As a share of the web's area in plan, over a quarter of the depth."""
AGREEMENT = 0.1
"""How far a stated property may be from that of the outline or the catalog."""


def girder_doubts(girder: Girder) -> Iterator[Doubt]:
    if not isinstance(girder.stated.section, str):
        yield from _section_bounds(girder)
        yield from _section_departures(girder)
    yield from _concrete(girder)
    yield from _bars(girder)
    yield from _zones(girder)


def _section_bounds(girder: Girder) -> Iterator[Doubt]:
    """Properties beyond those of any shape that has this section's size."""
    section, key = girder.section, f"{girder.key}.section"
    # No I-girder's bottom flange is twice as wide as its top one.
    width = max(section.top_width, section.bottom_width or 2 * section.top_width)
    lateral = section.area * width**2 / 4
    for name, most in (
        ("area", 1.02 * width * section.depth),
        ("flange_thickness", section.depth),
        ("web_width", width),
        ("web_offset", width / 2),
        ("lateral_inertia", lateral),
        ("torsion", section.inertia + (section.lateral_inertia or lateral)),
    ):
        if at_most(getattr(section, name) or 0.0, most).breached:
            yield Impossible(f"{key}.{name}", "is more than a section of this size can have")
    if section.perimeter and section.perimeter < 1.8 * section.depth + section.top_width:
        yield Doubt(f"{key}.perimeter", "is too short to go around the section")
    if (section.flange_thickness or 0) * section.top_width > 1.02 * section.area:
        yield Doubt(f"{key}.flange_thickness", "makes the flange larger than the whole section")


def _section_departures(girder: Girder) -> Iterator[Doubt]:
    """Stated properties that the outline, or the catalog's section of this name, belies."""
    section, key = girder.section, f"{girder.key}.section"
    for name in ("lateral_inertia", "bottom_width") if section.outline else ():
        drawn = getattr(section.outline, name)
        if drawn and abs(getattr(section, name) / drawn - 1) > AGREEMENT:
            yield Doubt(f"{key}.{name}", "does not agree with the outline")
    with contextlib.suppress(BadValue):
        listed = girder.bridge.ruleset.catalogue.section(section.name) if section.altered else None
        for name in ("depth", "area", "centroid", "inertia") if listed else ():
            if abs(getattr(section, name) / getattr(listed, name) - 1) > AGREEMENT:
                yield Doubt(f"{key}.{name}", f"is far from that of the catalog's {section.name}")


def _concrete(girder: Girder) -> Iterator[Doubt]:
    stated, deck = girder.stated, girder.bridge.deck
    plain, whole = girder["concrete.plain_unit_weight"], girder["concrete.unit_weight"]
    moduli = [
        (f"{girder.key}.ec", stated.ec, girder.fc, plain),
        (f"{girder.key}.eci", stated.eci, girder.fci, plain),
    ]
    if deck:
        moduli.append(("deck.ec", deck.ec, deck.fc, girder.bridge.design.deck_unit_weight))
    for key, value, strength, weight in moduli:
        if value and not MODULI[0] <= value / (usual := modulus(weight, strength)) <= MODULI[1]:
            shown, near = (girder.show(v, Stress) for v in (value, usual))
            yield Doubt(key, f"is {shown}, where such concrete has about {near}")
    if stated.ec and stated.eci and stated.eci > 1.01 * stated.ec:
        yield Doubt(f"{girder.key}.eci", "is above ec")
    if plain > 1.01 * whole:
        yield Doubt(f"{girder.key}.plain_unit_weight", "is above the unit weight with the steel")


def _bars(girder: Girder) -> Iterator[Doubt]:
    stated, section, design = girder.stated, girder.section, girder.bridge.design
    groups = [(f"{girder.key}.bars.{n}", bars, MOST_BARS) for n, bars in enumerate(stated.bars, 1)]
    at_piers = [(f"piers.{n}.bars", p.bars, MOST_PIER_BARS) for n, p in enumerate(design.piers, 1)]
    for key, bars, most in (*groups, *at_piers):
        if bars and bars.area > most * section.area:
            text = f"is {girder.show(bars.area, Area)}, over {100 * most:g} % of the girder's area"
            yield Doubt(f"{key}.area", text)
    zone = (section.web_width or section.top_width) * section.depth / 4
    if (area := stated.splitting_bars or 0.0) > MOST_SPLITTING_BARS * zone:
        text = f"is {girder.show(area, Area)}, more than the end of the web is likely to hold"
        yield Doubt(f"{girder.key}.splitting_bars", text)


def _zones(girder: Girder) -> Iterator[Doubt]:
    """A table that serves several spans may have zones for the longest of them."""
    stated = girder.stated
    half = max(g.length for g in girder.bridge.girders if g.name == girder.name) / 2
    for zones in dict.fromkeys(end.zones for end in girder.ends):
        yield from _zoning(girder, zones, half)
    if stated.confinement and stated.confinement.length > 2 * half:
        yield Doubt(f"{girder.key}.confinement.length", "is more than the girder's length")


def _zoning(girder: Girder, zones: Any, half: float) -> Iterator[Doubt]:
    if len(zones) > 1 and zones[-1].spacing < min(CLOSE_STIRRUPS, zones[-2].spacing):
        text = f"is {girder.show(zones[-1].spacing, Length)} at midspan, closer than further out"
        yield Doubt(f"{girder.key}.stirrups.zones.{len(zones)}.spacing", text)
    for number, zone in enumerate(zones, 1):
        if zone.to and zone.to > half + 1:
            text = (
                f"run past midspan: zone {number} ends {girder.show(zone.to, Distance)} from the "
                "girder end, which hides the zones after it"
            )
            yield Doubt(f"{girder.key}.stirrups.zones", text)
            break
