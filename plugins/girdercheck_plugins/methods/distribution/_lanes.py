"""Design lanes, and the shares of a lane that statics gives a girder."""

from collections.abc import Iterable
from typing import Annotated

import attrs
import numpy as np

from girdercheck.plugin import Array, BadValue, Cut, Girder, equation
from girdercheck.units import Area, Length, Ratio, Within
from girdercheck_plugins.methods.distribution._place import cut_of


@equation("g_lever", "LRFD 4.6.2.2")
def lever_factor(m: Ratio, sum_arms: Length, S: Length) -> Ratio:
    """Lever rule: half a lane on each wheel line, by its distance from the hinge."""
    return m * sum_arms / (2 * S)


@equation("g_rigid", "LRFD 4.6.2.2.2d")
def rigid_factor(
    m: Ratio, N_L: Ratio, N_b: Ratio, X_ext: Length, sum_e: Length, sum_x2: Area
) -> Ratio:
    """Exterior girder's reaction if the cross-section deflects and turns as a rigid body."""
    return m * (N_L / N_b + X_ext * sum_e / sum_x2)


@attrs.frozen
class Lanes:
    """Where trucks may stand across the roadway. A rating may take two lanes on a narrower one."""

    width: Annotated[Length, Within("2 m", "6 m")]
    two_lane_roadway: Length
    wheel_gauge: Length
    wheel_to_edge: Length
    multiple_presence: tuple[Annotated[Ratio, Within(0.1, 2)], ...]
    two_lane_rated: Length | None = None

    def validate(self) -> None:
        if not self.multiple_presence:
            raise BadValue("is empty", "List the factors from one lane up.", "multiple_presence")

    def count(self, roadway: float, girder: Girder | None = None) -> int:
        """The number of design lanes; for a girder that is being rated, those of a rating."""
        whole, two = int(roadway / self.width + 1e-9), self.two_lane_roadway
        if girder and girder.bridge.ruleset.is_rating and self.two_lane_rated:
            two = min(two, self.two_lane_rated)
        return max(whole, 2 if roadway >= two * (1 - 1e-9) else 1)

    def presence(self, loaded: int) -> float:
        """The multiple presence factor."""
        return self.multiple_presence[min(loaded, len(self.multiple_presence)) - 1]

    def all_loaded(self, lanes: int) -> float:
        """The most that up to so many lanes weigh together, with multiple presence."""
        return max(n * self.presence(n) for n in range(1, lanes + 1))

    def loaded(self, girder: Girder, several: bool) -> range:
        """The numbers of loaded lanes to try."""
        return range(2, self.count(cut_of(girder).roadway, girder) + 1) if several else range(1, 2)

    def _most_on(self, cut: Cut, index: int, count: int) -> float:
        """The most wheel lines that an interior girder takes from trucks as close as may be."""
        pitch, place = self.wheel_gauge + 2 * self.wheel_to_edge, cut.places[index]
        wheels = (pitch * np.arange(count)[:, None] + [0, self.wheel_gauge]).ravel()
        first = cut.curbs[0] + self.wheel_to_edge
        last = cut.width - cut.curbs[1] - self.wheel_to_edge - wheels[-1]
        # The reaction peaks with a wheel over the girder, or with the trucks against a curb.
        starts = np.clip(place - wheels, min(first, last), max(first, last))
        hinges = -cut.bays[max(index - 1, 0)], 0.0, cut.bays[min(index, cut.count - 2)]
        shares = np.interp(starts[:, None] + wheels - place, hinges, (0, 1, 0))
        return float(shares.sum(axis=1).max())

    def interior_lever(self, girder: Girder, loaded: Iterable[int]) -> float:
        """An interior girder's factor; if it stands for several, the worst one's."""
        cut = cut_of(girder)
        cases = [
            (self.presence(count), self._most_on(cut, index, count) * cut.spacing, cut.spacing)
            for count in loaded
            for index in cut.interiors or (cut.index,)
        ]
        return lever_factor(*max(cases, key=lambda case: case[0] * case[1]))

    def _outer_wheels(self, cut: Cut, count: int) -> Array:
        """Each truck's outer wheel, inward from the curb, with all as far out as they may be."""
        lane = min(self.width, cut.roadway / max(self.count(cut.roadway), count))
        return self.wheel_to_edge + lane * np.arange(count, dtype=float)

    def exterior_lever(
        self, girder: Girder, loaded: Iterable[int], presence: float | None = None
    ) -> float:
        """The exterior girder's factor, with the deck hinged over the next girder."""
        cut, cases = cut_of(girder), []
        for count in loaded:
            wheels = self._outer_wheels(cut, count)[:, None] + [0, self.wheel_gauge]
            arms = np.maximum(cut.spacing + cut.curb_offset - wheels, 0).sum()
            cases.append((presence or self.presence(count), float(arms), cut.spacing))
        return lever_factor(*max(cases, key=lambda case: case[0] * case[1]))

    def rigid_section(self, girder: Girder, loaded: Iterable[int]) -> float:
        """The exterior girder's factor if the cross-section stays straight."""
        cut, cases = cut_of(girder), []
        places = np.array(cut.places) - np.mean(cut.places)
        own = abs(float(places[cut.index]))
        for count in loaded:
            trucks = own + cut.curb_offset - self._outer_wheels(cut, count) - self.wheel_gauge / 2
            sums = float(trucks.sum()), float(places @ places)
            cases.append((self.presence(count), count, cut.count, own, *sums))
        return rigid_factor(*max(cases, key=lambda case: rigid_factor.quietly(*case)))
