"""What rules judge and methods compute on: a bridge, its spans and their girders."""

from __future__ import annotations

import collections
import copy
import functools
import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import attrs
import numpy as np

from girdercheck.analysis.stations import fixed_stations, merge_stations
from girdercheck.design.model import POSITIONS, Design, GirderTable, Position, SpanTable
from girdercheck.design.strands import Strands
from girdercheck.errors import NoMethod, NotChecked, suggest
from girdercheck.framework.equation import Asked, Trace, active_trace, tracing
from girdercheck.framework.quantity import Quantity
from girdercheck.mechanics import Array
from girdercheck.units.kinds import System, kind_of

if TYPE_CHECKING:
    from girdercheck.design.vehicle import Vehicle
    from girdercheck.ruleset.model import Ruleset

_STRENGTHS = "#strengths"


class Bridge:
    """A design under a ruleset. With ``traced``, each quantity keeps the steps behind it."""

    def __init__(
        self, design: Design, ruleset: Ruleset, units: System, traced: bool = False
    ) -> None:
        self.design, self.ruleset, self.units, self.traced = design, ruleset, units, traced
        self.layout, self.deck = design.bridge, design.deck
        self.loads, self.details = design.loads, design.details
        self.continuous = design.bridge.continuity == "live-load"
        self.spans = [Span(self, number, span) for number, span in enumerate(design.spans, 1)]
        self.girders = [girder for span in self.spans for girder in span.girders]
        self._lines: dict[Position, list[Girder]] = {}

    def line(self, position: Position) -> list[Girder]:
        """A girder for each span, at the stations that geometry fixes.

        Where a span does not name this position, the girder that it does name stands in.
        """
        if position not in self._lines:
            named = (
                {g.position: g for g in span.girders}.get(position, span.girders[0])
                for span in self.spans
            )
            self._lines[position] = [
                Girder(g.span, position, g.name, fixed_stations(g)) for g in named
            ]
        return self._lines[position]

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
    """One span, numbered from 1, and the girders that the design names in it."""

    def __init__(self, bridge: Bridge, number: int, stated: SpanTable) -> None:
        self.bridge, self.number, self.stated = bridge, number, stated
        self.length, self.diaphragms = stated.length, stated.diaphragms
        count = stated.diaphragm_count
        self.diaphragm_places = [self.length * n / (count + 1) for n in range(1, count + 1)]
        self.girders = [
            Girder(self, position, name)
            for position in POSITIONS
            if (name := bridge.design.girder_name(stated, position)) is not None
        ]


class Girder:
    """One girder. ``girder["name"]`` gives a named quantity, computed once when first asked for."""

    def __init__(
        self,
        span: Span,
        position: Position,
        name: str,
        x: Array | None = None,
        stated: GirderTable | None = None,
    ) -> None:
        self.span, self.bridge, self.position, self.name = span, span.bridge, position, name
        self.key = f"girders.{name}"
        self.stated = stated or self.bridge.design.girders[name]
        self.length = span.length + 2 * self.stated.end_distance
        self.section = self.bridge.ruleset.catalogue.section(self.stated.section)
        self.joined = self.section.joined_at(self.bridge.layout.girder_spacing)
        self.extra_loads = [
            load
            for load in self.bridge.loads.extra
            if load.position in (None, position) and load.span in (None, span.number)
        ]
        self.point_load_places = span.diaphragm_places + [
            load.at.of(span.length) for load in self.extra_loads if load.at
        ]
        self.notes: dict[str, str] = {}
        self.traces: dict[str, Trace] = {}
        self.case = ""
        self.case_of: Girder | None = None
        self._x = x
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

    @functools.cached_property
    def from_end(self) -> Array:
        """Each station's distance from the nearer girder end."""
        return np.minimum(self.x, self.span.length - self.x) + self.stated.end_distance

    @functools.cached_property
    def midspan(self) -> int:
        """The index of the midspan station."""
        return int(np.abs(self.x - self.span.length / 2).argmin())

    def from_both_ends(self, *distances: float) -> list[float]:
        """The places, from the left bearing, that lie these distances from each girder end."""
        near = [d - self.stated.end_distance for d in distances if d <= self.length / 2]
        return near + [self.span.length - x for x in near]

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
        other = self.assuming({_STRENGTHS: None})
        other.stated = attrs.evolve(self.stated, fci=fci, fc=fc)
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
        """The girder of this span and position in another design, analyzed afresh."""
        span = Bridge(design, self.bridge.ruleset, self.bridge.units).spans[self.span.number - 1]
        return next(girder for girder in span.girders if girder.position == self.position)

    def on_span_of(self, length: float) -> Girder:
        """This girder as if its span had another length, for quantities that need no stations."""
        span = Span(self.bridge, self.span.number, attrs.evolve(self.span.stated, length=length))
        return Girder(span, self.position, self.name, stated=self.stated)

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

    def _find(self, name: str) -> Any:
        if name in self._errors:
            raise self._errors[name].with_traceback(None)
        if name in self._computing:
            raise RecursionError(f"{name} depends on itself: {' -> '.join(self._computing)}")
        self._computing.append(name)
        try:
            value = self._cache[name] = self._compute(name)
        except Exception as error:
            self._errors[name] = error
            raise
        finally:
            self._computing.pop()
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
        first_pass = Girder(self.span, self.position, self.name, fixed, self.stated)
        added: list[float] = []
        with tracing(None):
            for hook in self.bridge.ruleset.station_hooks:
                try:
                    for place in hook(first_pass):
                        added.append(float(place))
                except NotChecked:
                    continue  # The rules that need these places lack the same input.
        return merge_stations(self, fixed, added)
