"""Design lanes, and the shares of a lane that statics gives a girder."""

from collections.abc import Iterable
from typing import Annotated, Any

import attrs
import numpy as np

from girdercheck.plugin import BadValue, Girder, equation
from girdercheck.units import Area, Length, Ratio, Within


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
    """Where trucks may stand across the roadway."""

    width: Annotated[Length, Within("2 m", "6 m")]
    two_lane_roadway: Length
    wheel_gauge: Length
    wheel_to_edge: Length
    multiple_presence: tuple[Annotated[Ratio, Within(0.1, 2)], ...]

    def validate(self) -> None:
        if not self.multiple_presence:
            raise BadValue("is empty", "List the factors from one lane up.", "multiple_presence")

    def count(self, roadway: float) -> int:
        """The number of design lanes."""
        whole = int(roadway / self.width + 1e-9)
        return max(whole, 2 if roadway >= self.two_lane_roadway * (1 - 1e-9) else 1)

    def presence(self, loaded: int) -> float:
        """The multiple presence factor."""
        return self.multiple_presence[min(loaded, len(self.multiple_presence)) - 1]

    def interior_lever(self, girder: Girder, loaded: Iterable[int]) -> Any:
        """The worst interior girder's factor, with the trucks as close as they may stand."""
        layout, cases = girder.bridge.layout, []
        spacing, pitch = layout.girder_spacing, self.wheel_gauge + 2 * self.wheel_to_edge
        middle = 0.0 if layout.girder_count % 2 else spacing / 2
        edge = layout.roadway_width / 2 - self.wheel_to_edge
        for count in loaded:
            wheels = (pitch * np.arange(count)[:, None] + [0, self.wheel_gauge]).ravel()
            # The reaction peaks with a wheel over the girder, or with the trucks against a curb.
            starts = np.clip(middle - wheels, -edge, max(edge - wheels[-1], -edge))
            arms = np.maximum(spacing - abs(starts[:, None] + wheels - middle), 0).sum(axis=1)
            cases.append((self.presence(count), float(arms.max()), spacing))
        return lever_factor(*max(cases, key=lambda case: case[0] * case[1]))

    def loaded(self, girder: Girder, several: bool) -> range:
        """The numbers of loaded lanes to try."""
        return (
            range(2, self.count(girder.bridge.layout.roadway_width) + 1) if several else range(1, 2)
        )

    def _outer_wheels(self, girder: Girder, count: int) -> Any:
        """Each truck's outer wheel, inward from the curb, with all as far out as they may be."""
        roadway = girder.bridge.layout.roadway_width
        return self.wheel_to_edge + min(self.width, roadway / self.count(roadway)) * np.arange(
            count
        )

    def exterior_lever(
        self, girder: Girder, loaded: Iterable[int], presence: float | None = None
    ) -> Any:
        """The exterior girder's factor, with the deck hinged over the next girder."""
        layout, cases = girder.bridge.layout, []
        for count in loaded:
            wheels = self._outer_wheels(girder, count)[:, None] + [0, self.wheel_gauge]
            arms = np.maximum(layout.girder_spacing + layout.curb_offset - wheels, 0).sum()
            cases.append((presence or self.presence(count), float(arms), layout.girder_spacing))
        return lever_factor(*max(cases, key=lambda case: case[0] * case[1]))

    def rigid_section(self, girder: Girder, loaded: Iterable[int]) -> Any:
        """The exterior girder's factor if the cross-section stays straight."""
        layout, cases = girder.bridge.layout, []
        places = (
            np.arange(layout.girder_count) - (layout.girder_count - 1) / 2
        ) * layout.girder_spacing
        for count in loaded:
            offsets = (
                layout.roadway_width / 2 - self._outer_wheels(girder, count) - self.wheel_gauge / 2
            )
            sums = float(offsets.sum()), float(places @ places)
            cases.append(
                (self.presence(count), count, layout.girder_count, float(places[-1]), *sums)
            )
        return rigid_factor(*max(cases, key=lambda case: rigid_factor.quietly(*case)))
