"""What rules judge and methods compute on: a bridge and its spans, which hold the girders."""

from __future__ import annotations

import copy
import functools
from typing import TYPE_CHECKING, Any

import attrs

from girdercheck.analysis.alike import distinct
from girdercheck.analysis.defaults import Filled, Path, fill
from girdercheck.analysis.girder import Girder
from girdercheck.analysis.stations import fixed_stations
from girdercheck.design.layout import Position, SpanTable
from girdercheck.design.model import Design
from girdercheck.design.pairs import items, one_value
from girdercheck.errors import NotChecked
from girdercheck.geometry.line import Line, resolve_lines, resolves_alike
from girdercheck.geometry.plan import Plan
from girdercheck.reading.log import Log
from girdercheck.ruleset.declared import stated_inputs
from girdercheck.units.kinds import System, kind_of

if TYPE_CHECKING:
    from girdercheck.design.vehicle import Vehicle
    from girdercheck.ruleset.model import Ruleset


class Bridge:
    """A design under a ruleset. With ``traced``, each quantity keeps the steps behind it.

    Its ``design`` has the ruleset's defaults, which are ``filled``. A bridge that it is ``like``
    lends it its girder lines.
    """

    def __init__(
        self,
        design: Design,
        ruleset: Ruleset,
        units: System,
        traced: bool = False,
        *,
        like: Bridge | None = None,
        filled: dict[Path, Filled] | None = None,
    ) -> None:
        if filled is None and ruleset.defaults:
            design, filled = fill(
                design, ruleset.defaults, lambda d, f: Bridge(d, ruleset, units, filled=f)
            )
            like = None
        if ruleset.is_rating and (present := design.rating.wearing_surface) is not None:
            design = attrs.evolve(design, loads=attrs.evolve(design.loads, wearing_surface=present))
        self.filled = filled or {}
        self.design, self.ruleset, self.units, self.traced = design, ruleset, units, traced
        self.layout, self.deck = design.bridge, design.deck
        self.loads, self.details = design.loads, design.details
        self.by_line: bool = like.by_line if like else design.by_line
        self.resolved: list[tuple[Plan, list[Line]]] = (
            like.resolved if like else resolve_lines(design, ruleset.catalogue)
        )
        self.spans = [Span(self, number, span) for number, span in enumerate(design.spans, 1)]
        self._units: dict[tuple[int, int], list[Girder]] = {}
        self.rated: dict[tuple[int, int, int], Girder] = {}

    @functools.cached_property
    def girders(self) -> list[Girder]:
        """The girders of every span."""
        return [girder for span in self.spans for girder in span.girders]

    @functools.cached_property
    def inputs(self) -> dict[str, Any]:
        """The values of the inputs that the ruleset declares, by name."""
        taken = {path[1]: each.value for path, each in self.filled.items() if path[0] == "inputs"}
        return taken | stated_inputs(self.design, self.ruleset.inputs, Log(""))

    @property
    def continuous(self) -> bool:
        """Whether the girders are continuous at every pier, or else at none."""
        kinds = items(self.layout.continuities, 1)
        return one_value([kind == "live-load" for kind in kinds], "bridge.continuity")

    def of(self, design: Design) -> Bridge:
        """Another design under the same ruleset."""
        like = self if resolves_alike(design, self.design) else None
        return Bridge(design, self.ruleset, self.units, like=like)

    def unit(self, line: Line) -> list[Girder]:
        """A line's girder in each span of its continuous beam, at the stations that geometry fixes.

        Where a span does not name one for this line, the girder that it does name stands in.
        """
        key = line.unit.start, line.number
        if key not in self._units:
            self._units[key] = [self.spans[n - 1].stand_in(line.number) for n in line.unit]
        return self._units[key]

    def line(self, position: Position) -> list[Girder]:
        """Such a girder in every span, of a bridge whose lines of one position are alike."""
        if self.by_line:
            raise NotChecked(
                "This needs one girder line of each position, and the bridge has more."
            )
        return [span.stand_in(1 + (position == "interior")) for span in self.spans]

    def labels(self) -> dict[str, list[Girder]]:
        """The girders that a label such as ``1/interior`` or ``1/3`` means."""
        found: dict[str, list[Girder]] = {}
        for girder in self.girders:
            for name in (girder.position, *(girder.lines or girder.line.stands_for)):
                found.setdefault(f"{girder.span.number}/{name}", []).append(girder)
        return found

    def show(self, value: float, kind: Any, digits: int = 4) -> str:
        """A value with its unit, as the report will print it."""
        return kind_of(kind).show(value, self.units, digits)

    def method(self, slot: str) -> str | None:
        """The id of the method that the ruleset chose for a slot."""
        chosen = self.ruleset.methods.get(slot)
        return chosen.id if chosen else None

    def vehicle(self, name: str) -> Vehicle:
        """One of the ruleset's vehicles."""
        return self.ruleset.vehicles[name.lower()]


class Span:
    """One span, numbered from 1, and the girders that the design names in it.

    Its ``length`` is on the bridge's axis. A girder's own ``span`` has the length of its line.
    """

    def __init__(self, bridge: Bridge, number: int, stated: SpanTable) -> None:
        self.bridge, self.number, self.stated = bridge, number, stated
        self.plan, self.lines = bridge.resolved[number - 1]
        self.length, self.diaphragms = stated.length, stated.diaphragms
        self._girders: list[Girder] = []

    @property
    def diaphragm_places(self) -> list[float]:
        count = self.stated.diaphragm_count
        return [self.length * n / (count + 1) for n in range(1, count + 1)]

    @property
    def girders(self) -> list[Girder]:
        """A girder for each distinct line. Its ``lines`` lists those that share its results."""
        if not self._girders:
            whole = self.bridge.spans[self.number - 1]
            named = (whole.girder_on(line.number) for line in self.lines if line.named)
            self._girders += distinct(named) if self.bridge.by_line else named
        return self._girders

    def along(self, line: Line) -> Span:
        """The span as one line has it."""
        if all(each.length == self.length for each in (line, *self.lines)):
            return self
        other = copy.copy(self)
        other.length = line.length
        return other

    def girder_on(self, number: int) -> Girder:
        """A new girder on the line of this number."""
        line = next(line for line in self.lines if number in line.stands_for)
        return Girder(self, line.position, line.girder, line=line)

    def stand_in(self, number: int) -> Girder:
        """The same, at the stations that geometry fixes."""
        girder = self.girder_on(number)
        return girder.at_stations(fixed_stations(girder))
