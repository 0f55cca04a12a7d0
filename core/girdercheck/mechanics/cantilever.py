"""What a cantilever at either end of a beam adds to the envelope of a vehicle."""

import itertools
from collections.abc import Callable, Iterator

import attrs
import numpy as np

from girdercheck.mechanics import SAME_PLACE, Array
from girdercheck.mechanics.continuous import Beam
from girdercheck.mechanics.moving import Envelope, Train
from girdercheck.mechanics.simple_beam import on_span

_SIGNS = np.array([1, -1, 1, -1])[:, None]
_LANE = Train((0.0,), (), lane=1.0)


@attrs.frozen(eq=False)
class Overhung:
    """Stations of one span of a beam whose deck reaches so far past its first and last supports.

    With ``reactions``, the stations are the span's supports, and each shear is what bears there.
    """

    beam: Beam
    span: int
    reach: tuple[float, float]
    x: Array
    reactions: bool = False

    @property
    def _tips(self) -> tuple[float, float]:
        first, last = self.beam.supports[[0, -1]] - self.beam.supports[self.span]
        return first - self.reach[0], last + self.reach[1]

    def _harm(self, places: Array) -> Array:
        """What a unit load adds to each of the four extremes. The last axis is the stations'."""
        x, length, (first, last) = self.x, self.beam.spans[self.span], self._tips
        low = first if self.span == 0 else 0.0
        high = last if self.span == len(self.beam.spans) - 1 else length
        own, far = (places > low - SAME_PLACE) & (places < high + SAME_PLACE), places / length
        moment = (1 - far) * np.maximum(x, 0) + far * np.maximum(x - length, 0)
        moment = own * (moment - np.maximum(x - places, 0))
        held = (1 - far) * (x > -SAME_PLACE) + far * (x > length + SAME_PLACE)
        # An axle on the station stands on whichever side of it is worse.
        passed = [x > 0] * 2 if self.reactions else [places < x + s * SAME_PLACE for s in (-1, 1)]
        most, least = (own * (held - each) for each in passed)
        if len(self.beam.spans) > 1:
            along = places + self.beam.supports[self.span]
            left, right = (self.beam.under_loads(n, along) for n in (self.span, self.span + 1))
            inside = on_span(length, x)
            moment = moment + inside * (left + (right - left) * x / length)
            most, least = (shear + inside * (right - left) / length for shear in (most, least))
        on_deck = (places > first - SAME_PLACE) & (places < last + SAME_PLACE)
        harm: Array = np.array([moment, -moment, most, -least]) * on_deck
        return harm * (harm > 1e-8)  # Round-off must not leave a moment at a free end.

    def _lane_areas(self) -> Array:
        """Of the harmful parts of the influence lines over the cantilevers, which are straight."""
        (first, last), areas = self._tips, np.zeros((4, len(self.x)))
        for low, high in ((first, first + self.reach[0]), (last - self.reach[1], last)):
            station = self.x.clip(low, high)
            for start, stop in ((low, station), (station, high)):
                areas += (stop - start) * self._harm(np.add(start, stop) / 2)
        return areas

    def _layouts(self, train: Train, anchors: list[Array]) -> Iterator[Array]:
        """The axles' places: closest, farthest, and with an axle on each of two anchors."""
        close = train.places[:, None] + 0 * self.x
        yield close
        if train.stretch:
            behind = np.arange(len(close))[:, None] > train.gap
            yield close + behind * train.stretch
            pairs = itertools.product(close[: train.gap + 1], close[train.gap + 1 :])
            for (front, rear), (one, other) in itertools.product(
                pairs, itertools.combinations(anchors, 2)
            ):
                yield close + behind * (abs(one - other) - (rear - front)).clip(0, train.stretch)

    def _axles(self, train: Train) -> Array:
        """The extremes with an axle on a tip or on the station, where the influence lines peak."""
        anchors = [self.x, *(np.full_like(self.x, tip) for tip in self._tips)]
        best = np.zeros((4, len(self.x)))
        for places in self._layouts(train, anchors):
            offsets = places - places[:, None]
            for anchor in anchors:
                harm = self._harm(anchor + np.concatenate([offsets, -offsets]))
                best = np.maximum(best, (np.array(train.axles) @ harm).max(axis=1))
        return best

    def envelope(
        self, train: Train, piers_only: bool, within: Callable[[Train, bool], Envelope]
    ) -> Envelope:
        """A train's extremes, given those of any train that stays between the outer supports."""

        def sizes(found: Envelope) -> Array:
            extremes: Array = np.array(attrs.astuple(found, recurse=False)) * _SIGNS
            return extremes

        plain, lane = sizes(within(train, piers_only)), train.lane * self._lane_areas()
        if piers_only:
            worst = plain + lane * (plain > 0)
        else:
            anchored = self._axles(train) + train.lane * sizes(within(_LANE, False))
            worst = np.maximum(plain, anchored) + lane
        return Envelope(*(worst * (worst > 1e-6) * _SIGNS + 0.0))
