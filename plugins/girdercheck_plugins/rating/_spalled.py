"""A girder with some of its concrete gone."""

from collections.abc import Iterator
from typing import Any

from girdercheck.plugin import Array, Damage, Girder

SPALLED = "rating.spalled"
_FEELS_SPALL = 3.0
_KEPT = (
    "load.girder",
    *(f"distribution.{name}" for name in ("moment", "shear", "moment_single", "shear_single")),
)
"""The loss is local, so the girder weighs the same and takes the same share of the traffic."""


def spalled(girder: Girder) -> list[tuple[Any, Girder]]:
    """For each loss of concrete: its stations, and the girder with that section all along."""
    return list(_cases(girder, [each for each in girder.damage if each.spall or each.web_loss]))


def feels_spall(girder: Girder, negative: Array) -> bool:
    """Whether a spall lies where negative moment rates so low that the loss could govern."""
    spalls = (each for each in girder.damage if each.spall)
    return any((negative[girder.beyond(each) <= 0] < _FEELS_SPALL).any() for each in spalls)


def _cases(girder: Girder, losses: list[Damage]) -> Iterator[tuple[Any, Girder]]:
    within = [girder.beyond(each) <= 0 for each in losses]
    together = {tuple(bool(zone[n]) for zone in within) for n in range(len(girder.x))}
    for chosen in sorted(together - {(False,) * len(losses)}):
        own = [each for each, taken in zip(losses, chosen, strict=True) if taken]
        stations: Any = True
        for zone, taken in zip(within, chosen, strict=True):
            stations = stations & (zone == taken)
        values = {name: girder[name] for name in _KEPT} | _section(girder, own) | {SPALLED: ()}
        yield stations, girder.assuming(values, ", ".join(dict.fromkeys(d.name for d in own)))


def _section(girder: Girder, losses: list[Damage]) -> dict[str, float]:
    """Losses that overlap are added. The composite section loses the same, however it was found."""
    values = _without(girder, "section", losses) | _without(girder, "composite", losses)
    inertia, centroid = (girder.number(f"composite.{n}") for n in ("inertia", "centroid"))
    rise = values["composite.centroid"] - centroid
    share = values["composite.inertia"] / inertia * centroid / (centroid + rise)
    values["composite.modulus_bottom"] = girder.number("composite.modulus_bottom") * share
    values["composite.top_distance"] = girder.number("composite.top_distance") - rise
    if web := sum(each.web_loss or 0.0 for each in losses):
        values["section.web_width"] = max(girder.number("section.web_width") - web, 1.0)
    return values


def _without(girder: Girder, section: str, losses: list[Damage]) -> dict[str, float]:
    names = [f"{section}.{name}" for name in ("area", "centroid", "inertia")]
    area, centroid, inertia = map(girder.number, names)
    first, second = area * centroid, inertia + area * centroid**2
    for spall in (each.spall for each in losses if each.spall):
        gone = spall.width * spall.depth
        area, first = area - gone, first - gone * spall.depth / 2
        second -= gone * spall.depth**2 / 3
    return dict(zip(names, (area, first / area, second - first**2 / area), strict=True))
