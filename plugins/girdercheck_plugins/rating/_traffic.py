"""What the traffic on a bridge sets in a rating: the load factor, and a lane load."""

from typing import Annotated

import attrs
import numpy as np

from girdercheck.plugin import (
    Design,
    Envelope,
    Girder,
    Items,
    Vehicle,
    at_least,
    envelope,
)
from girdercheck.units import Count, Distance, LineLoad
from girdercheck_plugins.methods.loads.combinations import LoadFactor


@attrs.frozen
class ByTraffic:
    """A load factor at a number of trucks a day."""

    adtt: Count
    factor: LoadFactor


Factors = Annotated[tuple[ByTraffic, ...], Items(1, 20)]


def by_traffic(factors: Factors, design: Design) -> float:
    """The factor, interpolated for the design's traffic; the highest if that is unknown."""
    if design.rating.adtt is None:
        return max(row.factor for row in factors)
    traffic, values = np.array(sorted((row.adtt, row.factor) for row in factors)).T
    return float(np.interp(design.rating.adtt, traffic, values))


@attrs.frozen
class Following:
    """The lane load of the traffic around a vehicle, on long spans and around piers.

    On a shorter continuous span it adds to negative moment, and to shear near the piers.
    """

    load: LineLoad
    spans_from: Distance
    adtt_over: Count | None = None

    def is_long(self, girder: Girder) -> bool:
        return not at_least(girder.span.length, self.spans_from).breached

    def applies(self, girder: Girder) -> bool:
        adtt = girder.bridge.design.rating.adtt
        busy = adtt is None or self.adtt_over is None or adtt > self.adtt_over
        return busy and (girder.continuous or self.is_long(girder))

    def added(self, girder: Girder, trucks: list[Vehicle], impact: float) -> Envelope:
        """The trucks' envelope with it. A truck with a heavier lane load keeps its own."""
        laden = [attrs.evolve(t, lane=max(t.lane, self.load / t.factor)) for t in trucks]
        lane = envelope(girder, laden, impact)
        if self.is_long(girder):
            return lane
        alone, near = envelope(girder, trucks, impact), girder["live.pier_region"]
        return Envelope(
            alone.moment_max,
            lane.moment_min,
            np.where(near, lane.shear_max, alone.shear_max),
            np.where(near, lane.shear_min, alone.shear_min),
        )
