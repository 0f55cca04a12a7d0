"""A vehicle, as a ruleset or a design's permit states it."""

from typing import Annotated, Literal

import attrs

from girdercheck.errors import BadValue
from girdercheck.mechanics.moving import Train
from girdercheck.reading.structure import Items
from girdercheck.units.kinds import Distance, Force, LineLoad, Ratio, Within

Spacing = Annotated[Distance, Within("100 mm", "20000 m")]


@attrs.frozen(kw_only=True)
class Vehicle:
    """Axle loads from front to back, and the lane load that goes with them.

    One spacing may vary, up to its item in ``max_spacings``. ``factor`` scales the whole, and a
    vehicle for ``piers_only`` counts for negative moment between the points of contraflexure.
    One may count ``only_for`` moment or shear.
    """

    upper_limits = ()
    lower_limits = ("factor", "lane")

    axles: Annotated[tuple[Annotated[Force, Within("1 kN", "2000 kN")], ...], Items(1, 60)]
    spacings: tuple[Spacing, ...]
    max_spacings: tuple[Spacing, ...] | None = None
    lane: Annotated[LineLoad, Within("0 kN/m", "100 kN/m")] = 0.0
    factor: Annotated[Ratio, Within(0.1, 10)] = 1.0
    piers_only: bool = False
    only_for: Literal["moment", "shear"] | None = None
    title: str = ""
    citation: str = ""

    def validate(self) -> None:
        for key in ("spacings", "max_spacings"):
            if getattr(self, key) is not None and len(getattr(self, key)) != len(self.axles) - 1:
                raise BadValue("must have one item fewer than axles", "Give one a gap.", key)
        stretches = self._stretches()
        if sum(s > 0 for s in stretches) > 1 or any(s < 0 for s in stretches):
            mend = "Repeat the spacings, with one of them longer."
            raise BadValue("may lengthen one spacing only", mend, "max_spacings")

    def train(self, impact: float) -> Train:
        """The loads, with this dynamic allowance on the axles."""
        stretches = self._stretches() or [0.0]
        return Train(
            axles=tuple(self.factor * (1 + impact) * axle for axle in self.axles),
            spacings=self.spacings,
            lane=self.factor * self.lane,
            gap=stretches.index(max(stretches)),
            stretch=max(stretches),
        )

    def _stretches(self) -> list[float]:
        pairs = zip(self.max_spacings or self.spacings, self.spacings, strict=True)
        return [round(longest - shortest, 6) for longest, shortest in pairs]
