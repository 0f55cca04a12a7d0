"""Everything that a rule can look up by name: the design's inputs, and the named quantities."""

from __future__ import annotations

import functools
import math
import operator
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Annotated, Any, Literal, get_args, get_origin

import attrs

from girdercheck.analysis.rated import rated
from girdercheck.design.girder import GirderTable
from girdercheck.design.handling import Handling
from girdercheck.design.layout import POSITIONS, Layout, SpanTable
from girdercheck.design.loads import Loads
from girdercheck.design.model import Ages, Deck, Details
from girdercheck.design.pairs import items, one_value
from girdercheck.design.rating import Rating
from girdercheck.design.section import Shape
from girdercheck.errors import need
from girdercheck.formulas.compile import FLAG
from girdercheck.reading.log import Unusable
from girdercheck.reading.structure import field_types, members
from girdercheck.units.kinds import (
    Angle,
    Area,
    Distance,
    Kind,
    Length,
    Percent,
    Ratio,
    Stress,
    UnitWeight,
    Within,
    kind_of,
    marker,
)
from girdercheck.units.parse import parse_amount

if TYPE_CHECKING:
    from girdercheck.analysis.girder import Girder
    from girdercheck.analysis.subjects import Bridge, Span
    from girdercheck.ruleset.model import Ruleset, Scope


@attrs.frozen
class Measure:
    """A number, or with no ``kind`` a word, that belongs to the bridge, a span or a girder."""

    name: str
    kind: Kind | None
    scope: Scope
    description: str
    get: Callable[[Any], Any]
    along: bool = False
    choices: tuple[str, ...] = ()
    is_input: bool = True
    # The values that a design can give it, and whether they are whole numbers.
    range: tuple[float, float] = (-math.inf, math.inf)
    whole: bool = False

    def read(self, bridge: Bridge, span: Span | None, girder: Girder | None) -> Any:
        """Its value. An input that the design leaves out stops the rule as not checked."""
        scope, key = self.scope, self.name
        value = self.get(girder if scope == "girder" else span if scope == "span" else bridge)
        if type(value) is float:
            return value
        if isinstance(value, Unusable):
            raise value.error()
        if self.scope == "girder" and girder:
            key = key.replace("girder", girder.key, 1)
        elif self.scope == "span" and span:
            key = key.replace("span", f"spans.{span.number}", 1)
        value = need(value, key)
        return str(value).lower() if isinstance(value, bool) else value


def _follow(path: tuple[str, ...], subject: Any) -> Any:
    for step in path:
        subject = None if subject is None else getattr(subject, step)
    return subject


def _typed(name: str, annotation: Any, scope: Scope, get: Callable[[Any], Any]) -> Measure | None:
    """The measure of a key with this annotation; None if that is not a number or a word."""
    base = get_args(annotation)[0] if get_origin(annotation) is Annotated else annotation
    if base in (str, bool) or get_origin(base) is Literal:
        return Measure(name, None, scope, "", get, choices=FLAG if base is bool else get_args(base))
    if base not in (float, int):
        return None
    found = Measure(name, marker(annotation, Kind) or kind_of(Ratio), scope, "", get)
    if within := marker(annotation, Within):
        low, high = (parse_amount(end).value for end in (within.low, within.high))
        found = attrs.evolve(found, range=(low, high))
    return attrs.evolve(found, whole=base is int)


def _stated(prefix: str, cls: type, scope: Scope, path: tuple[str, ...]) -> Iterator[Measure]:
    """A measure for each single value of one table of the design file."""
    for key, annotation in field_types(cls).items():
        name, option = f"{prefix}.{key}", members(annotation)[0]
        if found := _typed(name, option, scope, functools.partial(_follow, (*path, key))):
            yield found
        elif attrs.has(option) and option.__module__ == cls.__module__:
            yield from _stated(name, option, scope, (*path, key))


def _span_length(span: Span, parts: int = 1) -> float:
    """A girder's own, or else that of each line; or one of so many equal parts of it."""
    if span is not span.bridge.spans[span.number - 1]:
        return span.length / parts
    return one_value(
        [line.length / parts for line in span.lines], f"the length of span {span.number}"
    )


def _debonded_length(girder: Girder) -> float:
    sleeves = girder.strands.sleeves
    lengths: list[float] = sorted(sleeves[sleeves > 0].tolist())
    return one_value(lengths or [0.0], "the debonded lengths")


_DERIVED: tuple[tuple[str, Any, str, Callable[[Any], Any]], ...] = (
    (
        "bridge.skew",
        Angle,
        "The skew, either way.",
        lambda b: one_value([abs(s) for s in items(b.layout.skews, 1)], "bridge.skew"),
    ),
    (
        "bridge.grade",
        Percent,
        "The grade, up or down.",
        lambda b: b.layout.grade and abs(b.layout.grade),
    ),
    ("bridge.width", Distance, "From one deck edge to the other.", lambda b: b.layout.width),
    ("bridge.span_count", Ratio, "Number of spans.", lambda b: len(b.spans)),
    ("bridge.longest_span", Distance, "On the axis.", lambda b: max(s.length for s in b.spans)),
    ("bridge.shortest_span", Distance, "On the axis.", lambda b: min(s.length for s in b.spans)),
    ("span.diaphragms.count", Ratio, "Intermediate diaphragms.", lambda s: len(s.diaphragm_places)),
    (
        "span.diaphragms.spacing",
        Distance,
        "Between diaphragms or bearings.",
        lambda s: _span_length(s, len(s.diaphragm_places) + 1),
    ),
    ("span.length", Distance, "From bearing to bearing.", _span_length),
    ("span.girder_count", Ratio, "Number of girders.", lambda s: s.plan.count),
    (
        "span.girder_spacing",
        Length,
        "Each bay.",
        lambda s: one_value([bay for cut in s.plan.cuts for bay in cut.bays], "girder_spacing"),
    ),
    (
        "span.overhang",
        Length,
        "Each side's.",
        lambda s: one_value(s.plan.cuts[0].overhangs, "overhang"),
    ),
    ("girder.fc", Stress, "", lambda g: g.fc),
    ("girder.fci", Stress, "", lambda g: g.fci),
    ("girder.length", Distance, "From end to end.", lambda g: g.length),
    (
        "girder.overhang",
        Length,
        "An exterior girder's own; zero for an interior one.",
        lambda g: g.line.cuts[0].overhang if g.position == "exterior" else 0.0,
    ),
    (
        "girder.spacing",
        Length,
        "The mean of the bays beside this girder.",
        lambda g: one_value([cut.spacing for cut in g.line.cuts], "girder.spacing"),
    ),
    ("girder.position", None, "Interior or exterior.", lambda g: g.position),
    ("girder.section", None, "The section's name.", lambda g: g.section.name),
    ("girder.shape", None, "The section's family.", lambda g: g.section.shape),
    ("girder.unit_weight", UnitWeight, "With its steel.", lambda g: g["concrete.unit_weight"]),
    (
        "girder.plain_unit_weight",
        UnitWeight,
        "For the modulus.",
        lambda g: g["concrete.plain_unit_weight"],
    ),
    ("girder.strands.ep", Stress, "The strand's modulus.", lambda g: g["strands.modulus"]),
    (
        "girder.strands.initial_stress",
        Stress,
        "Before transfer.",
        lambda g: g.strands.initial_stress,
    ),
    (
        "deck.bearing_haunch",
        Length,
        "The haunch at the bearings.",
        lambda b: b.deck and b.deck.haunch_at_bearings,
    ),
    (
        "girder.strands.temporary.count",
        Ratio,
        "Temporary top strands; zero if there is none.",
        lambda g: g.stated.strands.temporary.count if g.stated.strands.temporary else 0,
    ),
    ("girder.strands.area", Area, "Of one strand.", lambda g: g.strands.area),
    ("girder.strands.fpy", Stress, "The strand's yield strength.", lambda g: g.strands.fpy),
    ("girder.strands.harp_point", Distance, "From the girder end.", lambda g: g.strands.harp_point),
    (
        "girder.strands.debonded_length",
        Distance,
        "Each debonded strand's, from the girder end; zero if there is none.",
        _debonded_length,
    ),
)


@functools.cache
def inputs() -> dict[str, Measure]:
    """The design's inputs, by name."""
    found = [
        *_stated("bridge", Layout, "bridge", ("layout",)),
        *_stated("deck", Deck, "bridge", ("deck",)),
        *_stated("loads", Loads, "bridge", ("loads",)),
        *_stated("details", Details, "bridge", ("details",)),
        *_stated("ages", Ages, "bridge", ("design", "ages")),
        *_stated("handling", Handling, "bridge", ("design", "handling")),
        *_stated("rating", Rating, "bridge", ("design", "rating")),
        *_stated("span", SpanTable, "span", ("stated",)),
        *_stated("girder", GirderTable, "girder", ("stated",)),
    ]
    named = {each.name: each for each in found if each.name != "girder.fabrication_length"}
    choices = {"girder.position": POSITIONS, "girder.shape": get_args(Shape)}
    for name, kind, description, get in _DERIVED:
        scope: Any = name.split(".")[0].replace("deck", "bridge")
        low, high = named[name].range if name in named else (0.0, math.inf)
        named[name] = Measure(
            name,
            kind and kind_of(kind),
            scope,
            description,
            get,
            choices=choices.get(name, ()),
            range=(0.0 if name.endswith("temporary.count") else max(low, 0.0), high),
            whole=name.endswith("count"),
        )
    return named


def measure(ruleset: Ruleset, name: str) -> Measure | None:
    """The input, the named quantity or the rating of this name."""
    table, _, key = name.partition(".")
    if table == "inputs" and (declared := ruleset.inputs.get(key)):
        found = _typed(name, declared.annotation, "bridge", lambda b: b.inputs.get(key))
        return found and attrs.evolve(found, description=declared.description)
    item = ruleset.rated[name][0] if name in ruleset.rated else ruleset.quantities.get(name)
    if item is None or item.kind is None:
        return inputs().get(name)
    get = functools.partial(rated, name) if name in ruleset.rated else operator.itemgetter(name)
    return Measure(name, item.kind, "girder", item.description, get, item.along, is_input=False)


def measures(ruleset: Ruleset) -> dict[str, Measure]:
    """Every input, and then every named quantity."""
    declared = (f"inputs.{name}" for name in ruleset.inputs)
    names = (*sorted([*inputs(), *declared]), *ruleset.quantities, *ruleset.rated)
    return {item.name: item for item in (measure(ruleset, name) for name in names) if item}


def scope_of(*names: str) -> Scope:
    """The widest subject that has all of these measures."""
    own = (name for name in names if not name.startswith("inputs."))
    scopes = {inputs()[name].scope if name in inputs() else "girder" for name in own}
    return "girder" if "girder" in scopes else "span" if "span" in scopes else "bridge"
