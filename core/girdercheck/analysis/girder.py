"""One girder: its stations, and the named quantities that are computed on it."""

from __future__ import annotations

import collections
import copy
import functools
import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import attrs
import numpy as np
from numpy.typing import NDArray

from girdercheck.analysis.stations import fixed_stations, merge_stations
from girdercheck.design.damage import Damage
from girdercheck.design.girder import GirderTable
from girdercheck.design.layout import Position
from girdercheck.design.model import Design
from girdercheck.design.strands import Strands
from girdercheck.errors import NoMethod, NotChecked, suggest
from girdercheck.formulas.parameters import working_for
from girdercheck.formulas.subject import Subject, current
from girdercheck.framework.equation import Asked, Trace, active_trace, tracing
from girdercheck.framework.quantity import Quantity
from girdercheck.geometry.line import End, Line
from girdercheck.mechanics import Array
from girdercheck.results.model import subject_of

if TYPE_CHECKING:
    from girdercheck.analysis.subjects import Span

_STRENGTHS = "#strengths"
_AS_BUILT = ("loss.", "prestress.development_")


class Girder:
    """One girder. ``girder["name"]`` gives a named quantity, computed once when first asked for.

    ``line`` is its place in the bridge, and ``ends`` its two ends.
    """

    def __init__(
        self,
        span: Span,
        position: Position,
        name: str,
        x: Array | None = None,
        stated: GirderTable | None = None,
        line: Line | None = None,
    ) -> None:
        self.line = line or next(each for each in span.lines if each.position == position)
        self.span, self.bridge = span.along(self.line), span.bridge
        self.position, self.name, self.key = position, name, f"girders.{name}"
        self.stated = stated or self.bridge.design.girders[name]
        self.is_aside = stated is not None  # Made from another girder, to answer one question
        self.ends, self.section, self.joined = self.line.ends, self.line.section, self.line.joined
        self.length = self.line.length + (self.ends[0].distance + self.ends[1].distance)
        self.lines: tuple[int, ...] = (self.line.number,) if self.bridge.by_line else ()
        self.continuous = len(self.line.unit) > 1
        self.takes_negative_moment = self.continuous or any(self.line.cantilevers)
        self.extra_loads = list(self.line.extra_loads)
        self.damage = self.line.damage if self.bridge.ruleset.is_rating else ()
        self.point_load_places = self.span.diaphragm_places + [
            load.at.of(self.line.length) for load in self.extra_loads if load.at
        ]
        self.notes: dict[str, str] = {}
        self.traces: dict[str, Trace] = {}
        self.case = ""
        self.case_of: Girder | None = None
        self._x = x
        self._has_lost = any(row.lost for row in self.stated.strands.rows) or any(
            each.lost or each.spall or each.web_loss for each in self.damage
        )
        self._sound: tuple[GirderTable, Girder] | None = None
        self._cache: dict[str, Any] = {}
        self._errors: dict[str, Exception] = {}
        self._computing: list[str] = []
        self._users: dict[str, set[str]] = collections.defaultdict(set)

    @functools.cached_property
    def strands(self) -> Strands:
        return Strands.lay_out(self.stated.strands, self.length)

    @property
    def x(self) -> Array:
        """The stations, from the left bearing."""
        if self._x is None:
            self._x = self._find_stations()
        return self._x

    @property
    def subject(self) -> str:
        """Where it stands, as in ``span 1 interior`` or ``span 1 lines 2-4``."""
        return subject_of(self.span.number, self.position, self.lines)

    @functools.cached_property
    def from_ends(self) -> tuple[Array, Array]:
        """Each station's distance from the girder's start, and from its end."""
        return self.x + self.ends[0].distance, self.line.length - self.x + self.ends[1].distance

    @functools.cached_property
    def from_end(self) -> Array:
        """Each station's distance from the nearer girder end."""
        return np.minimum(*self.from_ends)

    @functools.cached_property
    def nearer_end(self) -> NDArray[np.int_]:
        """At each station, 0 if that is the start and 1 if it is the end."""
        return (self.from_ends[0] >= self.from_ends[1]).astype(int)

    @property
    def strand_ends(self) -> list[tuple[Strands, Array]]:
        """The strands as each end has them, with the stations' distances from it; one if alike."""
        ends = self.strands.ends
        return list(zip(ends, self.from_ends if ends[1:] else [self.from_end], strict=True))

    @functools.cached_property
    def midspan(self) -> int:
        """The index of the midspan station."""
        return self.station(self.line.length / 2)

    @functools.cached_property
    def mid_length(self) -> int:
        """The index of the station midway between the girder's ends."""
        return self.station(self.length / 2 - self.ends[0].distance)

    @functools.cached_property
    def bearings(self) -> tuple[int, int]:
        """The indices of the stations at the two bearings."""
        return self.station(0), self.station(self.line.length)

    def station(self, place: float) -> int:
        """The index of the station nearest to a place."""
        return int(np.abs(self.x - place).argmin())

    def at_bearings(self, start: float, end: float) -> Array:
        """These values at the bearings' stations, and zero at the others."""
        values = np.zeros_like(self.x)
        values[list(self.bearings)] = start, end
        return values

    def from_one_end(self, end: End, *distances: float) -> list[float]:
        """The places, from the left bearing, that lie these distances from one girder end."""
        near = [d - end.distance for d in distances if d <= self.length / 2]
        return [self.line.length - x for x in near] if end.side else near

    def from_both_ends(self, *distances: float) -> list[float]:
        """The same, from each girder end."""
        return [x for end in self.ends for x in self.from_one_end(end, *distances)]

    @property
    def fc(self) -> float:
        """The concrete's strength in service."""
        return self._strengths().fc

    @property
    def fci(self) -> float:
        """The concrete's strength at transfer."""
        return self._strengths().fci

    def _strengths(self) -> GirderTable:
        if self._computing:
            self._users[_STRENGTHS].add(self._computing[-1])
        return self.stated

    def with_strengths(self, fci: float, fc: float) -> Girder:
        """This girder in another concrete, at the same stations."""
        table, design = attrs.evolve(self.stated, fci=fci, fc=fc), self.bridge.design
        formulas = (each.default.formula for each in self.bridge.filled.values())
        if any({"girder.fc", "girder.fci"} & set(f.names) for f in formulas if f):
            design = attrs.evolve(design, girders={**design.girders, self.name: table})
            return self.in_design(design).at_stations(self.x)
        other = self.assuming({_STRENGTHS: None})
        other.stated = table
        return other

    def assuming(self, values: Mapping[str, Any], case: str = "") -> Girder:
        """This girder with some quantities set. Only those that rest on them are found afresh.

        Reports show the working of a named ``case``, and not that of a trial with no name.
        """
        stale, pending = set(self._computing), list(values)
        while pending:
            if (name := pending.pop()) not in stale:
                stale.add(name)
                pending += self._users.get(name, ())
        other = copy.copy(self)
        other.strands = self.strands
        other._cache = {k: v for k, v in self._cache.items() if k not in stale} | dict(values)
        other._computing, other._errors, other.notes = [], {}, {}
        other.traces = {name: [] for name in values}
        other.case = ", ".join(filter(None, (self.case, case)))
        other.case_of = self if case else None
        return other

    def without_given(self, *names: str) -> Girder:
        """This girder with these given quantities computed, or all, at the same stations."""
        names = names or tuple(self.stated.given)
        other = self.assuming(dict.fromkeys(names))
        kept = {name: value for name, value in self.stated.given.items() if name not in names}
        other.stated = attrs.evolve(self.stated, given=kept)
        for name in names:
            del other._cache[name]
        return other

    def in_design(self, design: Design) -> Girder:
        """The girder of this span and line in another design, analyzed afresh."""
        span = self.bridge.of(design).spans[self.span.number - 1]
        return span.girder_on(self.line.number)

    def beyond(self, damage: Damage) -> Array:
        """How far each station lies outside a damaged length; not above zero within it."""
        start, end = (place.of(self.line.length) for place in damage.places.values())
        return np.maximum(start - self.x, self.x - end).round(6)

    def _as_built(self) -> Girder:
        """This girder with all its strands, which is how its losses came about."""
        stated = self._strengths()
        if self._sound is None or self._sound[0] is not stated:
            rows = tuple(attrs.evolve(row, lost=()) for row in stated.strands.rows)
            table = attrs.evolve(stated, strands=attrs.evolve(stated.strands, rows=rows))
            line = attrs.evolve(self.line, damage=())
            sound = Girder(self.span, self.position, self.name, self.x, table, line)
            sound.case, sound.case_of = "as built", self
            self._sound = stated, sound
        return self._sound[1]

    def on_span_of(self, length: float) -> Girder:
        """This girder as if its span had another length, for quantities that need no stations."""
        line = attrs.evolve(self.line, length=length)
        return Girder(self.span, self.position, self.name, None, self.stated, line)

    def at_stations(self, x: Array) -> Girder:
        """This girder at other stations, analyzed afresh."""
        other = Girder(self.span, self.position, self.name, x, self.stated, self.line)
        other.strands = self.strands
        return other

    def __getitem__(self, name: str) -> Any:
        if self.bridge.traced and (trace := active_trace.get()) is not None:
            trace.append(Asked(self, name))
        if self._computing:
            self._users[name].add(self._computing[-1])
        return self._cache[name] if name in self._cache else self._find(name)

    def number(self, name: str) -> float:
        """``girder[name]``, for a quantity that has one value."""
        if type(value := self[name]) is not float:
            if np.ndim(value):
                raise TypeError(f"{name} varies along the girder; ask for it with array()")
            return float(value)
        return value

    def array(self, name: str) -> Array:
        """``girder[name]``, for a quantity that has a value at each station."""
        if not isinstance(value := self[name], np.ndarray):
            raise TypeError(f"{name} has one value; ask for it with number()")
        return value

    def mid(self, name: str) -> Any:
        """A quantity's value at midspan."""
        return self.at(name, self.midspan)

    def single(self, name: str) -> float:
        """A quantity's one value; if it varies along the girder, that at midspan."""
        along = self.bridge.ruleset.quantities[name].along
        return float(self.mid(name) if along else self[name])

    def at(self, name: str, stations: Any) -> Any:
        """A quantity at one station's index, or at an index for each station."""
        if self.bridge.traced and (trace := active_trace.get()) is not None:
            trace.append(Asked(self, name, stations))
            with tracing(None):
                return self[name][stations]
        return self[name][stations]

    def is_given(self, name: str) -> bool:
        """Whether the design states this quantity in place of its computed value."""
        return name in self.stated.given

    def note(self, text: str) -> None:
        """From a method: say something about the quantity being computed, for reports."""
        name = self._computing[-1]
        self.notes[name] = f"{self.notes.get(name, '')} {text}".strip()

    def note_on(self, name: str) -> str:
        """What the method said about a quantity."""
        self[name]
        return self.notes.get(name, "")

    def show(self, value: float, kind: Any, digits: int = 4) -> str:
        """A value with its unit, as the report will print it."""
        return self.bridge.show(value, kind, digits)

    def as_subject(self) -> Subject:
        """For a formula to be worked on."""
        return Subject(self.bridge, self.span, self)

    def _find(self, name: str) -> Any:
        if name in self._errors:
            raise self._errors[name].with_traceback(None)
        if name in self._computing:
            raise RecursionError(f"{name} depends on itself: {' -> '.join(self._computing)}")
        self._computing.append(name)
        token = current.set(self.as_subject()) if self.bridge.ruleset.varies else None
        try:
            value = self._cache[name] = self._compute(name)
        except Exception as error:
            self._errors[name] = error
            raise
        finally:
            self._computing.pop()
            if token:
                current.reset(token)
        return value

    def _compute(self, name: str) -> Any:
        quantities = self.bridge.ruleset.quantities
        if name not in quantities:
            advice = suggest(name, quantities)
            advice = advice if advice.endswith("?") else ""
            raise NoMethod(name, advice)
        item = quantities[name]
        if name in self.stated.given:
            value = self._given(item)
        elif self._has_lost and name.startswith(_AS_BUILT) and item.kind and not item.along:
            with tracing(self.traces.setdefault(name, []) if self.bridge.traced else None):
                value = self._as_built()[name]
        elif self.bridge.traced:
            with tracing(self.traces.setdefault(name, []) if item.traced else None):
                value = item.compute(self)
        else:
            value = item.compute(self)
        return value if item.kind is None else self._checked(item, value)

    def _checked(self, item: Quantity, value: Any) -> Any:
        if item.along:
            x = self.x
            if type(value) is not np.ndarray or value.shape != x.shape or value.dtype != x.dtype:
                value = np.full(x.shape, value, dtype=float)
            value.setflags(write=False)  # It is shared by every rule.
        else:
            value = float(value)
        if not math.isfinite(value.dot(value) if item.along else value):
            raise ArithmeticError(f"{item.name} is not a finite number")
        return value

    def _given(self, item: Quantity) -> Any:
        amount = self.stated.given[item.name]
        if item.along:
            share = (self.x / self.span.length).clip(0, 1)
            return 4 * amount.value * share * (1 - share)
        if item.name.startswith("loss."):
            return amount.of(self.strands.initial_stress)
        return amount.value

    def _find_stations(self) -> Array:
        fixed = fixed_stations(self)
        first_pass = self.at_stations(fixed)
        added: list[float] = []
        with tracing(None), working_for(first_pass.as_subject()):
            for hook in self.bridge.ruleset.station_hooks:
                try:
                    for place in hook(first_pass):
                        added.append(float(place))
                except NotChecked:
                    continue  # The rules that need these places lack the same input.
        return merge_stations(self, fixed, added)
