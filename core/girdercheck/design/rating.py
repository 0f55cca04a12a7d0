"""The ``[rating]`` table of a design file."""

from typing import Annotated

import attrs

from girdercheck.design.ranges import require_per_cent
from girdercheck.design.vehicle import Vehicle
from girdercheck.errors import BadValue
from girdercheck.reading.structure import Items, default
from girdercheck.units.kinds import Percent, Ratio, Within


@attrs.frozen(kw_only=True)
class Permit(Vehicle):
    """A permit truck. The ruleset says what each ``type`` of permit means."""

    name: str
    type: str


@attrs.frozen(kw_only=True)
class Rating:
    """The state of an existing bridge, and its traffic. Trucks a day are in one direction."""

    condition: str = default("good", "good")
    adtt: Annotated[int, Within(0, 100_000)] | None = default(None, "unknown, so the highest")
    system_factor: Annotated[Ratio, Within(0.5, 1)] | None = default(None, "the ruleset's")
    wearing_surface_measured: bool = default(False, "false")
    impact: Annotated[Percent, Within("0 %", "100 %")] | None = default(None, "the ruleset's")
    permits: Annotated[tuple[Permit, ...], Items(0, 50)] = ()

    def validate(self) -> None:
        require_per_cent(self.impact)
        if len({slug(permit.name) for permit in self.permits}) < len(self.permits):
            raise BadValue("have two trucks of much the same name", "Rename one.", "permits")


def slug(name: str) -> str:
    """A name as it stands in a rule's id or a quantity's name."""
    return "_".join("".join(c if c.isalnum() else " " for c in name.lower()).split())
