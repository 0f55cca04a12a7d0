"""A girder under a multiple of a vehicle, and the search for the multiple that it can carry."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import attrs
import numpy as np

from girdercheck.plugin import Array, Girder, untraced
from girdercheck_plugins.methods.shear._tie import Peak, bottom_tie, free_ends, top_tie

UNLOADED = 99.0
"""The rating factor where live load does no harm, and the most that is reported."""
TIE_MARKS = (0.0, 0.3, 0.6, 0.8, 1.0, 1.2, 1.5, 2.0, 3.0, 5.0)
"""A tie can fail and then hold again, as more load steepens the crack. These find the first."""
LOADS = ("shear.strength", "moment.strength", "moment.strength_min")


@attrs.frozen(eq=False)
class Effects:
    """One vehicle's effects on the girder, with impact, and its load factor at strength.

    Those of a stack of vehicles have a row for each.
    """

    factor: Any
    sagging: Array
    hogging: Array
    shear: Array
    lanes: float = 0.0  # The distribution factors that they hold, for moment and for shear
    shear_lanes: float = 0.0

    @classmethod
    def stack(cls, each: Sequence["Effects"]) -> "Effects":
        rows = zip(*(([float(e.factor)], e.sagging, e.hogging, e.shear) for e in each), strict=True)
        factor, sagging, hogging, shear = map(np.array, rows)
        return cls(factor, sagging, hogging, shear)


@attrs.frozen(eq=False)
class Loading:
    """A vehicle, the factored permanent effects, and the quantities that no load changes.

    For a stack of vehicles, ``stacked`` makes the trials.
    """

    girder: Girder
    effects: Effects
    dead_shear: Array
    dead_positive: Array
    dead_negative: Array
    kept: Mapping[str, Any]
    stacked: Callable[..., Girder] | None = None

    def shear(self, multiple: Array) -> Any:
        return self.dead_shear + multiple * self.effects.factor * self.effects.shear

    def positive(self, multiple: Array) -> Any:
        return self.dead_positive + multiple * self.effects.factor * self.effects.sagging

    def negative(self, multiple: Array) -> Any:
        return self.dead_negative + multiple * self.effects.factor * self.effects.hogging

    def under(self, multiple: Array, case: str = "") -> Girder:
        """The girder with each station under its own multiple of the vehicle."""
        shear = np.maximum(self.shear(multiple), 0)
        loads = shear, self.positive(multiple), -self.negative(multiple)
        if self.stacked:
            return self.stacked(*loads)
        return self.girder.assuming({**dict(zip(LOADS, loads, strict=True)), **self.kept}, case)


def peaks(dead: Array, factor: Any, live: Array) -> Callable[[Array], Peak]:
    """For each station's multiple of a vehicle, the greatest moment anywhere under that multiple.

    Each station's moment is a straight line in the multiple. One that is under another at both
    ends of the range is never the greatest, which leaves few to compare.
    """
    full = dead + UNLOADED * factor * live
    slack = 1e-9 * abs(full).max()
    near = dead >= dead[full.argmax(axis=-1)][..., None] - slack
    near &= full >= full[..., dead.argmax(), None] - slack
    rivals = np.argsort(~near, axis=-1, kind="stable")[..., : near.sum(axis=-1).max()]
    deads, lives = dead[rivals], np.take_along_axis(live, rivals, axis=-1)
    first = np.arange(0, rivals.size, rivals.shape[-1]).reshape(*rivals.shape[:-1], 1)

    def peak(multiple: Array) -> Peak:
        scale = multiple * factor
        best = first + (deads[..., None] + scale[..., None, :] * lives[..., None]).argmax(axis=-2)
        return Peak(deads.take(best) + scale * lives.take(best), rivals.take(best))

    return peak


def bracket(
    holds: Callable[[Array], Any], shape: tuple[int, ...], marks: Iterable[float], halvings: int
) -> tuple[Array, Array]:
    """At each station, a multiple that holds, or zero, and one just above it that does not.

    The marks are tried in turn, and the search closes in below the first that fails.
    """
    low, high = np.zeros(shape), np.full(shape, UNLOADED)
    for mark in marks:
        open_ = high == UNLOADED
        good = holds(np.full(shape, mark))
        low, high = np.where(open_ & good, mark, low), np.where(open_ & ~good, mark, high)
    for _ in range(halvings):
        middle = np.sqrt((low + 0.5) * (high + 0.5)) - 0.5  # finer where the factor is small
        good = holds(middle)
        low, high = np.where(good, middle, low), np.where(good, high, middle)
    return low, high


def tie_factor(loading: Loading, bottom: Array, top: Array | None) -> Any:
    """The multiple at which the tie in either face reaches the force that its steel holds.

    A bearing's tie rests on the shear at its critical section, so the two are searched as one, and
    both show the lesser factor.
    """
    ends, effects = free_ends(loading.girder), loading.effects
    sagging = peaks(loading.dead_positive, effects.factor, effects.sagging)
    hogging = None if top is None else peaks(loading.dead_negative, effects.factor, effects.hogging)

    def spare(multiple: Array) -> Any:
        girder = loading.under(multiple)
        tie = bottom_tie(girder, sagging(multiple))
        least = np.where(tie.region, bottom - tie.force, np.inf)
        if top is None or hogging is None:
            return least
        tie = top_tie(girder, hogging(multiple))
        return np.where(tie.region, np.minimum(least, top - tie.force), least)

    def holds(multiple: Array) -> Any:
        good = spare(multiple) >= 0
        for edge, critical in ends:
            good[..., edge] = good[..., critical] = good[..., edge] & good[..., critical]
        return good

    with untraced():
        low, high = bracket(holds, effects.shear.shape, TIE_MARKS, 8)
        beyond = spare(high)
    within = spare(low).clip(0)  # Reports show the force under this load.
    share = np.where(np.isfinite(within), within, 0) / np.maximum(
        within - np.minimum(beyond, 0), 1e-9
    )
    return np.where(beyond < 0, low + share * (high - low), high)
