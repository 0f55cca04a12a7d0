"""Where a girder stands in the cross-section, as the distribution formulas see it."""

import functools
from collections.abc import Callable
from typing import Literal

from girdercheck.plugin import Cut, Girder, at_most

Effect = Literal["moment", "shear"]
CUTS = "distribution.cuts"
LIKE_SKEWS = 10.0
"""Skew reduces moment only if the span's two signed angles are within so many degrees."""


def cut_of(girder: Girder) -> Cut:
    """The cross-section in hand. Where a span has two, ``at_worse_end`` takes each in turn."""
    cuts: tuple[Cut, ...] = girder[CUTS]
    (cut,) = cuts
    return cut


def at_each_end(girder: Girder) -> list[Girder]:
    """The girder with each of its span's cross-sections: itself, unless the span flares."""
    if len(cuts := girder[CUTS]) == 1:
        return [girder]
    pairs = zip(cuts, girder.ends, strict=True)
    return [girder.assuming({CUTS: (cut,)}, f"at support {end.support}") for cut, end in pairs]


def at_worse_end(name: str, compute: Callable[[Girder], float]) -> Callable[[Girder], float]:
    """A quantity of one cross-section, as the greater of its values at the span's two ends."""

    @functools.wraps(compute)
    def greater(girder: Girder) -> float:
        if len(cases := at_each_end(girder)) == 1:
            return compute(girder)
        worse = max(range(2), key=lambda n: cases[n].number(name))
        girder.note(cases[worse].note_on(name))
        girder.note(f"The span flares, and is taken at support {girder.ends[worse].support}.")
        return cases[worse].number(name)

    return greater


def skew_angle(girder: Girder, effect: Effect) -> float:
    """The span's larger skew for shear. For moment the smaller, or none if the two are unlike."""
    if effect == "shear":
        return girder.line.skew
    first, last = (end.skew for end in girder.ends)
    return 0.0 if at_most(abs(first - last), LIKE_SKEWS).breached else min(abs(first), abs(last))


def beside_sidewalk(girder: Girder) -> bool:
    """Whether a sidewalk lies along its edge. If that puts de under its range, the least serves."""
    return any(girder.bridge.loads.sidewalk_by_side[side] for side in cut_of(girder).sides)
