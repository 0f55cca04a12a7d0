"""The ``[rating]`` table of a design file."""

from typing import Annotated, Literal

import attrs

from girdercheck.design.damage import Damage
from girdercheck.design.ranges import require_per_cent, require_weight
from girdercheck.design.vehicle import Vehicle
from girdercheck.errors import BadValue
from girdercheck.reading.structure import Items, default
from girdercheck.units.kinds import Percent, Pressure, Ratio, Within

DesignLoad = Literal[
    "H10", "H15", "H20", "HS15", "HS20", "HS20M", "HS20Plus", "HL93", "HL93Plus", "RR", "U", "X"
]


@attrs.frozen(kw_only=True)
class Permit(Vehicle):
    """A permit truck. The ruleset says what each ``type`` of permit means."""

    name: str
    type: str

    def validate(self) -> None:
        Vehicle.validate(self)
        if self.only_for:
            raise BadValue("would leave out an effect of the truck", "Remove it.", "only_for")


@attrs.frozen(kw_only=True)
class Rating:
    """The state of an existing bridge, and its traffic. Trucks a day are in one direction."""

    method: str | None = default(None, "the ruleset's")
    condition: str = default("good", "good")
    adtt: Annotated[int, Within(0, 100_000)] | None = default(None, "unknown, so the highest")
    system_factor: Annotated[Ratio, Within(0.5, 1)] | None = default(None, "the ruleset's")
    wearing_surface_measured: bool = default(False, "false")
    impact: Annotated[Percent, Within("0 %", "100 %")] | None = default(None, "the ruleset's")
    permits: Annotated[tuple[Permit, ...], Items(0, 50)] = ()
    wearing_surface: Annotated[Pressure, Within("0 kPa", "25 kPa")] | None = default(
        None, "loads.wearing_surface"
    )
    damage: Annotated[tuple[Damage, ...], Items(0, 200)] = default((), "none")
    design_load: DesignLoad | None = None
    design_method: Literal["ASD", "LFD", "LRFD", "U", "X"] | None = None

    def validate(self) -> None:
        require_per_cent(self.impact)
        require_weight(self.wearing_surface, "0.05 kPa", "wearing_surface")
        if len({slug(permit.name) for permit in self.permits}) < len(self.permits):
            raise BadValue("have two trucks of much the same name", "Rename one.", "permits")


def slug(name: str) -> str:
    """A name as it stands in a rule's id or a quantity's name."""
    return "_".join("".join(c if c.isalnum() else " " for c in name.lower()).split())
