"""A beam that is continuous over simple supports, with its own stiffness in each span."""

import functools
import math
from collections.abc import Callable, Iterable
from typing import Any

import attrs
import numpy as np
from numpy.typing import NDArray

from girdercheck.mechanics import Array
from girdercheck.mechanics.moving import Envelope, Train
from girdercheck.mechanics.simple_beam import Loading, on_span

FAINT = 0.02
"""Axles stay off far spans with under this share of the influence of a near one of like sign.

Lane load goes on every span.
"""
BLOCK = 20_000
"""About so many ordinates are worked on at once."""
STEPS = 50
"""Axles move in steps of at most the shortest span within reach over this."""
_TABLE = np.linspace(0, 1, 401)
# Simpson's rule, with its points crowded toward the station: near a pier, only a short length
# of the influence line about the station is sagging.
_ALONG = np.linspace(0, 1, 49) ** 2
_NODES = np.linspace(0, 1, 4)
_SPREAD = np.linalg.solve(np.vander(_NODES).T, np.vander(_ALONG, 4).T)  # a cubic, from its nodes
_SIMPSON = np.array([1, *[4, 2] * 23, 4, 1]) / 144 * 2 * np.sqrt(_ALONG)
# Freeing one large block stops glibc from handing back, and faulting in again, each sweep's memory.
np.empty(500_000)


@attrs.frozen(eq=False)
class Beam:
    """Spans and their EI. Supports and spans are counted from 0, and sagging is positive."""

    spans: Array
    stiffness: Array

    @functools.cached_property
    def supports(self) -> Array:
        return np.concatenate([[0.0], np.cumsum(self.spans)])

    @functools.cached_property
    def _response(self) -> Array:
        """The moment at each support (a row) that closes a unit kink at each support (a column)."""
        give = self.spans / self.stiffness
        flexibility = np.diag((give[:-1] + give[1:]) / 3)
        flexibility += (np.diag(give[1:-1], 1) + np.diag(give[1:-1], -1)) / 6
        response = np.zeros((len(self.supports),) * 2)
        response[1:-1, 1:-1] = -np.linalg.inv(flexibility)
        return response

    @functools.cached_property
    def _under_uniform(self) -> Array:
        """The moment at each support (a row) from a unit uniform load on each span (a column)."""
        rotation = self.spans**3 / (24 * self.stiffness)
        moments: Array = (self._response[:, :-1] + self._response[:, 1:]) * rotation
        return moments

    def _under_point(self, support: int, span: int, share: Array) -> Array:
        """The moment at a support from a unit load at these shares of a span."""
        left, right = self._response[support, span : span + 2]
        scale = self.spans[span] ** 2 / (6 * self.stiffness[span])
        level, slope = scale * (2 * left + right), scale * (right - left)
        moment: Array = share * (1 - share) * (level + slope * share)
        return moment

    def under_loads(self, support: int, places: Array) -> Array:
        """The moment at a support from a unit load at each place, on a cantilever or within."""
        span = (np.searchsorted(self.supports, places) - 1).clip(0, len(self.spans) - 1)
        share = (places - self.supports[span]) / self.spans[span]
        within, beyond = share.clip(0, 1), np.minimum(share, 0) - np.maximum(share - 1, 0)
        left, right = self._response[support, span], self._response[support, span + 1]
        scale = self.spans[span] ** 2 / (6 * self.stiffness[span])
        inner = within * (1 - within) * (left * (2 - within) + right * (1 + within))
        moments: Array = scale * (inner + beyond * (left + right))  # An abutment's own is zero.
        return moments

    def support_moments(self, loadings: list[Loading]) -> Array:
        """The moment at each support, under a loading on each span."""
        moments: Array = self._under_uniform @ np.array([load.uniform for load in loadings])
        for span, loading in enumerate(loadings):
            if loading.points or loading.spreads:
                turns = Loading(0.0, loading.points, loading.spreads).rotations(self.spans[span])
                moments += self._response[:, span : span + 2] @ turns / self.stiffness[span]
        return moments

    def restraint(self, stations: list[Array], free_moments: list[Array]) -> Array:
        """The support moments that undo the end rotations that these simple-span moments cause."""
        kinks = np.zeros(len(self.supports))
        for span, (x, moment) in enumerate(zip(stations, free_moments, strict=True)):
            x = x.clip(0, self.spans[span])
            for end, weight in enumerate((1 - x / self.spans[span], x / self.spans[span])):
                curvature = moment * weight / self.stiffness[span]
                kinks[span + end] += np.diff(x) @ (curvature[1:] + curvature[:-1]) / 2
        moments: Array = self._response @ kinks
        return moments

    def hogging(self, span: int, x: Array) -> NDArray[np.bool_]:
        """Where a uniform load on all spans gives negative moment: the regions of the piers."""
        length, (left, right) = self.spans[span], self._under_uniform[span : span + 2].sum(axis=1)
        x = x.clip(0, length)
        moment = left + (right - left) * x / length + x * (length - x) / 2
        region: NDArray[np.bool_] = moment < -1e-9 * length**2
        return region

    def envelope(self, span: int, x: Array, trains: Iterable[tuple[Train, bool]]) -> Envelope:
        """The extreme effects of any one train at stations of one span.

        A train marked True counts only for hogging near the piers. The axles sweep both ways in
        steps that land each of them on each station, so the peak of every influence line is met
        exactly. An axle that would relieve the effect is left off.
        """
        share, region = (x / self.spans[span]).clip(0, 1), self.hogging(span, x)
        lanes, worst = self._lane_areas(span, share), np.zeros((4, len(x)))
        near, origin = self._within_reach(span), self.supports[span]
        places = np.concatenate([self.supports[n] - origin + _TABLE * self.spans[n] for n in near])
        left, right = (
            np.concatenate([self._under_point(end, n, _TABLE) for n in near])
            for end in (span, span + 1)
        )
        table = places, left + 1j * (right - left) / self.spans[span]
        peaks = np.full_like(worst, 1e30)  # Finite, since a train may have no axles.
        longest = float(self.spans[near.start : near.stop].min()) / STEPS
        for train, piers_only in trains:
            step = _step(train, longest)
            # Skip a station where all the axles, heaped on its line's peak, would not govern.
            may_govern = sum(train.axles) * peaks + train.lane * lanes > worst
            rows = np.flatnonzero(region & may_govern[1] if piers_only else may_govern.any(axis=0))
            # A few stations at a time keep the arrays in the processor's cache.
            size = max(int(BLOCK * step / (places[-1] - places[0])), 1)
            for first in range(0, len(rows), size):
                block = rows[first : first + size]
                lines = _influence(table, self.spans[span], share[block], step)
                effects: list[int] = np.flatnonzero(may_govern[:, block].any(axis=1)).tolist()
                for effect in [1] if piers_only else effects:
                    line = lines(effect)
                    value = _sweep(train, line, step) + train.lane * lanes[effect, block]
                    worst[effect, block] = np.maximum(worst[effect, block], value)
                    peaks[effect, block] = 1.01 * line.max(axis=0)  # A step may miss it by a hair.
        if span == len(self.spans) - 1:  # Round-off must not leave a moment at the last abutment.
            worst[:2, share == 1] = 0
        inside = on_span(self.spans[span], x)
        return Envelope(worst[0], 0.0 - worst[1], inside * worst[2], 0.0 - inside * worst[3])

    def _within_reach(self, span: int) -> range:
        """The spans on which an axle matters to this one. Their influence alternates in sign."""
        influence = np.abs(self._under_uniform[span : span + 2]).max(axis=0) / self.spans
        away = np.arange(len(self.spans)) - span
        alike = span + np.sign(away) * (2 - away % 2)
        felt = np.flatnonzero(influence >= FAINT * influence[alike])
        return range(felt[0], felt[-1] + 1)

    def _lane_areas(self, span: int, share: Array) -> Array:
        """The areas of the positive and negative parts of each influence line."""
        length, t = self.spans[span], share[:, None]
        left, right = self._under_uniform[span : span + 2] * (np.arange(len(self.spans)) != span)
        loads = np.array([t - t * _NODES, t + (1 - t) * _NODES])  # each side of the station
        sides = np.array([share, 1 - share]) * length
        own_left, own_right = (self._under_point(end, span, loads) for end in (span, span + 1))
        simple = np.array([-loads[0], 1 - loads[1]])
        moment = (
            own_left * (1 - t)
            + own_right * t
            + length * np.array([loads[0] * (1 - t), simple[1] * t])
        )
        own = np.array([moment, (own_right - own_left) / length + simple])
        others = np.array([left * (1 - t) + right * t, (right - left) / length + 0 * t])
        lines = own.reshape(-1, len(_NODES)) @ _SPREAD
        areas = (
            ((np.maximum(sign * lines, 0) @ _SIMPSON).reshape(2, 2, -1) * sides).sum(axis=1)
            + np.maximum(sign * others, 0).sum(axis=2)
            for sign in (1, -1)
        )
        return np.stack(list(areas), axis=1).reshape(4, -1)


def _step(train: Train, longest: float) -> float:
    """A step that divides every fixed spacing, or failing that a very short one."""
    fixed = [s for n, s in enumerate(train.spacings) if train.stretch < 10_000 or n != train.gap]
    common = math.gcd(*(round(10 * spacing) for spacing in fixed)) / 10 or longest
    return max(common / math.ceil(common / longest), 10.0)


def _influence(
    table: tuple[Array, Any], length: float, share: Array, step: float
) -> Callable[[int], Array]:
    """The harmful part of each influence line: sagging, hogging, positive and negative shear.

    A line has a column for each station, and a row for each step of a load that does harm.
    The table's real part is the moment at the span's left support, and its imaginary part the
    shear from both supports' moments.
    """
    x, places = share * length, table[0]
    # Each column has its own phase, so that one of its steps lands on the station.
    own = np.floor(x / step)
    first, last = math.floor(places[0] / step) - 1, math.ceil(places[-1] / step)
    steps = np.arange(first, last + 1.0)[:, None]
    at = steps * step + (x - own * step)
    supports = np.interp(at, *table)
    shear = supports.imag.copy()
    moment = x * shear
    moment += supports.real
    within = slice(-first, math.ceil(length / step) + 1 - first)
    simple = np.minimum(at[within] / length, 1)
    ahead = steps[within] >= own
    simple -= ahead
    shear[within] -= simple
    moment[within] += simple * (length * ~ahead - x)
    station = own.astype(int) - first, np.arange(len(x))

    # Seven digits are plenty for the sweep, and take half the time.
    both: list[Any] = [moment.astype(np.float32), shear.astype(np.float32)]

    def line(effect: int) -> Array:
        ordinates: Array = np.maximum(-both[effect // 2] if effect % 2 else both[effect // 2], 0)
        if effect == 3:  # An axle on the station stands just to its left.
            ordinates[station] = np.maximum(1 - shear[station], 0)
        loaded = np.flatnonzero(ordinates.any(axis=1))
        return ordinates[loaded[0] : loaded[-1] + 1] if len(loaded) else ordinates[:1]

    return line


def _sweep(train: Train, line: Array, step: float) -> Array:
    """The greatest sum of the axles times a line's ordinates, which are zero or more."""
    places = [place / step for place in train.places.tolist()]
    reach, pad = min(float(train.stretch / step), len(line)), math.ceil(places[-1]) + 2
    if reach and all(abs(place - round(place)) < 1e-6 for place in places) and _one_hump(line):
        reach = 0  # The axles then do most harm close together.
    symmetric = (train.axles, train.spacings) == (train.axles[::-1], train.spacings[::-1])
    ways, rows, stations = 1 if symmetric and not reach else 2, len(line) + pad, line.shape[1]
    # The second half of the columns has the line reversed, for travel the other way.
    padded = np.zeros((rows + pad + math.ceil(reach) + 2, ways * stations), line.dtype)
    padded[pad:rows, -stations:], padded[pad:rows, :stations] = line[::-1], line
    split = train.gap + 1 if reach else len(train.axles)
    total = _group(train.axles[:split], places[:split], padded, rows)
    if reach:
        gap = places[split]
        behind = [place - gap for place in places[split:]]
        rear = _group(train.axles[split:], behind, padded, len(padded) - pad + math.ceil(gap))
        front, total = total, total + _window(rear, gap, gap + reach, rows)
        whole, part = divmod(gap + reach, 1)
        if part > 1e-6:  # At full stretch, a rear axle must land on the station too.
            stretched = part * front[:-1] + (1 - part) * front[1:]
            stretched += rear[int(whole) + 1 :][: rows - 1]
            np.maximum(total[1:], stretched, out=total[1:])
    best: Array = total.reshape(-1, stations).max(axis=0)
    return best


def _one_hump(line: Array) -> bool:
    """Whether every column only rises to its peak, and only falls after it."""
    past = np.arange(1, len(line))[:, None] > line.argmax(axis=0)
    return not ((past & (line[1:] > line[:-1])) | (~past & (line[1:] < line[:-1]))).any()


def _group(axles: tuple[float, ...], places: list[float], line: Array, rows: int) -> Array:
    """The effect of axles at fixed spacings, for each place of the first."""
    total = axles[0] * line[:rows]
    for axle, place in zip(axles[1:], places[1:], strict=True):
        total += axle * line[round(place) : round(place) + rows]
    return total


def _window(values: Array, start: float, stop: float, rows: int) -> Array:
    """For each row, the greatest value from ``start`` to ``stop`` rows further on."""
    first, last = math.ceil(start - 1e-6), math.floor(stop + 1e-6)
    best, covered = values[first : last + rows], 1
    while covered <= last - first:
        shift = min(covered, last - first + 1 - covered)
        best, covered = np.maximum(best[:-shift], best[shift:]), covered + shift
    ends = []
    for edge, whole in ((start, first), (stop, last)):
        if abs(edge - whole) > 1e-6:  # This end of the range falls between two steps.
            low, part = math.floor(edge), edge - math.floor(edge)
            ends.append(
                (1 - part) * values[low : low + rows] + part * values[low + 1 : low + 1 + rows]
            )
    return functools.reduce(np.maximum, [best] * (first <= last) + ends)
