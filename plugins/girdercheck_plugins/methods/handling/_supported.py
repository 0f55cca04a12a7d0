"""A girder's own weight on two supports that stand in from its ends."""

import attrs
import numpy as np

from girdercheck.plugin import Array, Girder, Loading
from girdercheck_plugins.methods.handling import _equations as eq


@attrs.frozen(eq=False)
class Supported:
    """The girder, and each support's distance from its own end. ``k`` is the factor for impact."""

    girder: Girder
    overhangs: tuple[float, float]
    k: float = 1.0

    @property
    def _between(self) -> float:
        return self.girder.length - sum(self.overhangs)

    @property
    def _blocks(self) -> Loading:
        """The end blocks, from the first support."""
        blocks: Loading = self.girder["load.end_blocks"]
        return blocks.moved(self.girder.ends[0].distance - self.overhangs[0])

    @property
    def _own_weight(self) -> float:
        return self.girder.number("load.girder") * self.girder.length

    @property
    def weight(self) -> float:
        return self.k * (self._own_weight + sum(self._blocks.reactions(self._between)))

    def _block_moment(self) -> Array:
        places = self.girder.from_ends[0] - self.overhangs[0]
        return self.k * self._blocks.moment(self._between, places)

    def moment(self) -> Array:
        """The moment at each station."""
        girder, overhangs = self.girder, np.array(self.overhangs)
        near, far = overhangs[girder.nearer_end], overhangs[1 - girder.nearer_end]
        terms = self.k, girder["load.girder"], girder.length, near, far, girder.from_end
        moment: Array = eq.overhang_moment(*terms)
        return moment + self._block_moment() if girder.stated.end_blocks else moment

    def offset_factor(self) -> float:
        """The offset of the bowed girder's center of gravity from its supports, over its bow."""
        girder, between = self.girder, self._between
        own = eq.offset_factor(girder.length, *self.overhangs)
        if not girder.stated.end_blocks:
            return own
        # A parabola's offset at x from the first support is 4 x (l - x) / L^2 of its bow.
        tip, last = np.array([between + self.overhangs[1]]), self.overhangs[1]
        weight, first, second = (self._blocks.integral(n, between, tip)[0] for n in range(3))
        total = first * (between + 2 * last) - 2 * second - weight * last * (between + last)
        return float(own * self._own_weight + 4 * total / girder.length**2) * self.k / self.weight

    def sideways_sag(self, moment: Array, modulus: float, inertia: float) -> float:
        """The center of gravity's movement, which is the strain energy twice over the weight."""
        girder = self.girder
        terms = self.k, girder.number("load.girder"), self._between, *self.overhangs
        own = eq.sideways_sag(*terms, modulus, inertia)
        if not girder.stated.end_blocks:
            return own
        added = moment**2 - (moment - self._block_moment()) ** 2
        work = float((added[1:] + added[:-1]) @ np.diff(girder.x)) / (2 * modulus * inertia)
        return (own * self.k * self._own_weight + work) / self.weight
