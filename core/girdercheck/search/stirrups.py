"""Stirrup zones and end steel: start with plenty, and thin them while the rules allow."""

import itertools
import math
from collections.abc import Iterable

import attrs
import numpy as np

from girdercheck.design.girder import Confinement, GirderTable, Stirrups, StirrupZone
from girdercheck.search.trial import Jury, comparisons, excess
from girdercheck.units.table import INCH, KSI


@attrs.frozen
class Stock:
    """The sizes to choose from, in one system of units. ``stirrup`` is the area of two legs."""

    spacings: tuple[float, ...]
    step: float
    stirrup: float
    fy: float
    diameters: tuple[float, ...]


STOCK = {
    "si": Stock((600, 450, 300, 200, 150, 100, 75), 100, 258, 420, (9.6, 12.7, 15.9)),
    "us": Stock(
        tuple(n * INCH for n in (24, 18, 12, 8, 6, 4, 3)),
        6 * INCH,
        0.4 * INCH**2,
        60 * KSI,
        tuple(n * INCH for n in (0.375, 0.5, 0.625)),
    ),
}
_MOST_BARS = 30


def lacks(jury: Jury, table: GirderTable, key: str) -> bool:
    """Whether some rule goes unchecked for want of a key."""
    bridge = jury.bridge(table)
    judged = (
        j
        for rule in jury.order
        if rule.severity != "advisory"
        for j in jury.judgements(bridge, rule)
    )
    return any(j.status == "not-checked" and j.message.endswith(f"{key}.") for j in judged)


def generous(jury: Jury, table: GirderTable) -> GirderTable:
    """The girder with the most steel that the search would use, where the ruleset checks shear."""
    if table.stirrups is None and not lacks(jury, table, "stirrups"):
        return table
    stock = STOCK[jury.design.origin.units]
    stirrups = table.stirrups or Stirrups(area=stock.stirrup, fy=stock.fy)
    into_deck = True if jury.design.deck and stirrups.into_deck is None else stirrups.into_deck
    zones = (StirrupZone(spacing=stock.spacings[-1]),)
    table = attrs.evolve(
        table,
        stirrups=attrs.evolve(stirrups, zones=zones, into_deck=into_deck),
        splitting_bars=_MOST_BARS * stock.stirrup,
    )
    if table.confinement or lacks(jury, table, "confinement"):
        most = Confinement(
            diameter=stock.diameters[-1], spacing=stock.spacings[-1], length=100 * stock.step
        )
        table = attrs.evolve(table, confinement=most)
    return table


def thinned(jury: Jury, table: GirderTable, stated: GirderTable) -> GirderTable:
    """A passing, generous girder with the least stirrups and end steel that still pass."""
    if table.stirrups is None:
        return table
    stock = STOCK[jury.design.origin.units]
    table = _first_passing(
        jury, table, (_zoned(table, zones) for zones in _zonings(jury, table, stock))
    )
    areas = [stated.splitting_bars, *(n * stock.stirrup for n in range(1, _MOST_BARS))]
    table = _first_passing(
        jury, table, (attrs.evolve(table, splitting_bars=area) for area in areas)
    )
    if stated.confinement:
        table = _first_passing(jury, table, [attrs.evolve(table, confinement=stated.confinement)])
    if table.confinement != stated.confinement:
        lengths = [n * stock.step for n in range(2, 100)]
        for key, options in (
            ("diameter", stock.diameters),
            ("spacing", stock.spacings),
            ("length", lengths),
        ):
            if bars := table.confinement:
                lighter = (attrs.evolve(bars, **{key: option}) for option in options)
                table = _first_passing(
                    jury, table, (attrs.evolve(table, confinement=c) for c in lighter)
                )
    return table


def _first_passing(
    jury: Jury, fallback: GirderTable, options: Iterable[GirderTable]
) -> GirderTable:
    return next((option for option in options if jury.trial(option).passes), fallback)


def _zoned(table: GirderTable, zones: tuple[StirrupZone, ...]) -> GirderTable:
    assert table.stirrups
    return attrs.evolve(table, stirrups=attrs.evolve(table.stirrups, zones=zones))


def _zonings(jury: Jury, table: GirderTable, stock: Stock) -> Iterable[tuple[StirrupZone, ...]]:
    """Zones from how far in from the ends each spacing fails; then the same, made ever longer."""
    half = max(g.length for g in jury.bridge(table).girders if g.name == jury.name) / 2
    fails_to = {}
    for spacing in stock.spacings[:-1]:
        trial, reach = jury.trial(_zoned(table, (StirrupZone(spacing=spacing),)), whole=True), 0.0
        for j in trial.blockers:
            breached = [excess(part) > 0 for part in comparisons(j) if not part.met]
            if j.girder and breached:
                # Go one station further, as the limit is crossed somewhere between the two.
                reach = max(
                    reach,
                    j.girder.from_end[np.any(breached, axis=0)].max() + j.girder.span.length / 100,
                )
            else:
                reach = math.inf
        fails_to[spacing] = reach
    for extra in (0, 1, 2, 4, 8, 16):
        zones, start = [], 0.0
        for spacing, wider in itertools.pairwise(stock.spacings[::-1]):
            end = fails_to[wider] and fails_to[wider] + extra * stock.step
            if end >= half - stock.step:
                break
            if end > start:
                start = math.ceil(end / stock.step) * stock.step
                zones.append(StirrupZone(spacing=spacing, to=start))
        else:
            spacing = stock.spacings[0]
        yield (*zones, StirrupZone(spacing=spacing))
