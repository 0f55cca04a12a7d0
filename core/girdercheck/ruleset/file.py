"""One ruleset file, as frozen classes. Field names are the file's keys."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal

import attrs

from girdercheck.errors import BadValue
from girdercheck.framework.hooks import Stage
from girdercheck.mechanics.moving import Train
from girdercheck.reading.structure import Items
from girdercheck.units.kinds import Distance, Force, LineLoad, Ratio, Within

Severity = Literal["fail", "approval", "advisory"]
Table = Mapping[str, Any]
Spacing = Annotated[Distance, Within("100 mm", "20000 m")]


@attrs.frozen(kw_only=True)
class ReportTable:
    """What reports show. ``summary`` names the quantities listed for each girder, and ``sections``
    the parts of the calculation report that follow the findings.
    """

    sections: tuple[str, ...] | None = None
    summary: tuple[str, ...] | None = None


@attrs.frozen(kw_only=True)
class RulesetFile:
    """A ruleset's own keys, before it is laid over the one that it extends."""

    format: Literal[1]
    name: str
    version: str
    title: str = ""
    extends: str | None = None
    provisional: bool = False
    notes: tuple[str, ...] = ()
    methods: Mapping[str, str] = attrs.Factory(dict)
    parameters: Mapping[str, Table] = attrs.Factory(dict)
    rules: Mapping[str, Table] = attrs.Factory(dict)
    ratings: Mapping[str, Table] = attrs.Factory(dict)
    vehicles: Mapping[str, Table] = attrs.Factory(dict)
    sections: Mapping[str, Table] = attrs.Factory(dict)
    clauses: Mapping[str, str] = attrs.Factory(dict)
    report: ReportTable = attrs.Factory(ReportTable)


@attrs.frozen(kw_only=True)
class RuleSettings:
    """The keys that every ``[rules.ID]`` table may hold beside the rule's parameters."""

    citation: str = ""
    enabled: bool = True
    severity: Severity = "fail"
    approver: str | None = None
    plugin: str | None = None
    title: str | None = None
    stage: Stage | None = None
    for_rating: bool = False

    def validate(self) -> None:
        if self.enabled and not self.citation.strip():
            raise BadValue("is missing", "Say which clause the rule comes from.", "citation")
        if self.enabled and self.severity == "approval" and not (self.approver or "").strip():
            raise BadValue("is missing", "Name the authority who may approve.", "approver")


@attrs.frozen(kw_only=True)
class Vehicle:
    """Axle loads from front to back, and the lane load that goes with them.

    One spacing may vary, up to its item in ``max_spacings``. ``factor`` scales the whole, and a
    vehicle for ``piers_only`` counts for negative moment between the points of contraflexure.
    """

    axles: Annotated[tuple[Annotated[Force, Within("1 kN", "2000 kN")], ...], Items(1, 60)]
    spacings: tuple[Spacing, ...]
    max_spacings: tuple[Spacing, ...] | None = None
    lane: Annotated[LineLoad, Within("0 kN/m", "100 kN/m")] = 0.0
    factor: Annotated[Ratio, Within(0.1, 10)] = 1.0
    piers_only: bool = False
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
