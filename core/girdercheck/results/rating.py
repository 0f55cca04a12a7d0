"""What a load rating comes to. Fields mirror the JSON, and loads are in US tons."""

from collections.abc import Mapping
from typing import Literal

import attrs

from girdercheck.design.layout import Position

Level = Literal["inventory", "operating", "legal", "emergency", "permit"]
Outcome = Literal["no-posting", "post", "close", "incomplete"]


@attrs.frozen(kw_only=True)
class RatedVehicle:
    """One vehicle on the whole bridge, at the place that governs.

    Unless it is ``complete``, its factor is only an upper bound, and it has no tons or posting.
    ``posting`` is None where none is needed, and zero where the vehicle is barred.
    """

    rule: str
    name: str
    level: Level
    complete: bool
    factor: float | None = None
    weight: float | None = None
    tons: float | None = None
    posting: float | None = None
    limit_state: str = ""
    span: int | None = None
    position: Position | None = None
    lines: tuple[int, ...] = ()
    x: float | None = None
    live_factor: float | None = None
    distribution: float | None = None


@attrs.frozen(kw_only=True)
class RatingSummary:
    """``statement`` is the outcome in a rater's words, and ``left_out`` what keeps it incomplete.

    ``emergency_limits`` has a sign's whole tons, by name, if emergency vehicles must be posted.
    """

    method: str
    outcome: Outcome
    statement: str
    vehicles: tuple[RatedVehicle, ...]
    emergency_limits: Mapping[str, int]
    assumptions: Mapping[str, str]
    left_out: tuple[str, ...]
