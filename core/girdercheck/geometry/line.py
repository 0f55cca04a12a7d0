"""One girder line of one span, with all that its methods and rules need to know of the layout."""

import operator
from collections.abc import Iterator, Sequence
from typing import Any

import attrs

from girdercheck.design.catalogue import Catalogue
from girdercheck.design.damage import Damage
from girdercheck.design.girder import StirrupZone
from girdercheck.design.layout import Position
from girdercheck.design.loads import ExtraLoad
from girdercheck.design.model import Design
from girdercheck.design.pairs import ENDS, both
from girdercheck.design.section import Section
from girdercheck.geometry.cut import Cut
from girdercheck.geometry.plan import Plan


@attrs.frozen(kw_only=True)
class End:
    """One end of a girder. ``side`` is 0 at the start and 1 at the end.

    ``distance`` runs from the bearing to the girder's end, and ``cantilever`` to the deck's.
    """

    side: int
    support: int
    distance: float
    skew: float
    cantilever: float
    continuous: bool
    zones: tuple[StirrupZone, ...]

    @property
    def name(self) -> str:
        return ENDS[self.side]


@attrs.frozen(kw_only=True, eq=False)
class Line:
    """A girder line, numbered from 1 at the left. ``length`` is from bearing to bearing.

    ``cuts`` has the cross-section, or that at each end if the span flares, and ``mountable`` the
    width of sidewalk on each side that trucks can reach. ``beside`` has the section on each line
    of the span. ``unit`` has the numbers of the spans that act as one beam with it, whose lengths
    on this line and outer cantilevers follow. A line that is not ``named`` only completes a unit.
    """

    span: int
    number: int
    position: Position
    girder: str
    named: bool
    stands_for: tuple[int, ...]
    length: float
    ends: tuple[End, End]
    cuts: tuple[Cut, ...]
    mountable: tuple[float, float]
    beside: tuple[Section, ...]
    joined: bool
    extra_loads: tuple[ExtraLoad, ...]
    unit: range
    unit_lengths: tuple[float, ...]
    unit_cantilevers: tuple[float, float]
    damage: tuple[Damage, ...] = ()

    @property
    def section(self) -> Section:
        return self.beside[self.number - 1]

    @property
    def count(self) -> int:
        """The number of girders in the span."""
        return self.cuts[0].count

    @property
    def all_joined(self) -> bool:
        """Whether only joints lie between all the girders of the span."""
        return all(is_joined(self.cuts, self.beside, index) for index in range(self.count))

    @property
    def place_in_unit(self) -> int:
        """Which span of its continuous beam this is, from 0."""
        return self.span - self.unit.start

    @property
    def cantilevers(self) -> tuple[float, float]:
        return self.ends[0].cantilever, self.ends[1].cantilever

    @property
    def skew(self) -> float:
        """The larger of its two skews, either way."""
        return max(abs(end.skew) for end in self.ends)

    @property
    def tributary_width(self) -> float:
        """At midspan."""
        return (self.cuts[0].tributary_width + self.cuts[-1].tributary_width) / 2

    @property
    def roadway(self) -> float:
        """Between the curb faces, at midspan."""
        return (self.cuts[0].roadway + self.cuts[-1].roadway) / 2

    def edge_shares(self, girders: float) -> tuple[float, float]:
        """Its share of each side's edge loads, if so many lines carry them, up to the middle."""
        sharing = min(girders, self.count / 2)
        left, right = (
            min(max(sharing - nearer, 0), 1) / sharing
            for nearer in (self.number - 1, self.count - self.number)
        )
        return left, right

    @property
    def likeness(self) -> tuple[Any, ...]:
        """What must be the same in two lines of a span, even if mirrored, to share results."""
        sizes = (
            (*sorted(cut.own_bays), cut.overhang, cut.curb_offset, *self.unit_lengths)
            for cut in self.cuts
        )
        rounded = tuple(round(size, 6) for each in sizes for size in each)
        return self.girder, self.position, self.joined, self.extra_loads, self.damage, rounded


def resolve_lines(design: Design, catalogue: Catalogue) -> list[tuple[Plan, list[Line]]]:
    """Each span's plan and its lines: all of them, or those that stand for the others."""
    plans = [Plan.of(design, number) for number in range(1, len(design.spans) + 1)]
    sections = {n: catalogue.section(design.girders[n].section) for n in design.used_names}
    by_line = design.by_line
    return [(plan, list(_lines(design, plans, plan, sections, by_line))) for plan in plans]


def resolves_alike(one: Design, other: Design) -> bool:
    """Whether two designs share every table that their lines are resolved from."""

    def sources(design: Design) -> list[object]:
        found: list[object] = [design.bridge, design.spans, design.loads, design.deck]
        found.append(design.rating)
        for name, table in design.girders.items():
            found += name, table.section, table.end_distances, table.stirrups, table.strands
        return found

    first, second = sources(one), sources(other)
    return len(first) == len(second) and all(map(operator.is_, first, second))


def line_names(design: Design, plan: Plan) -> list[str | None]:
    """The girder that the span names for each line, from the left."""
    span = design.spans[plan.number - 1]
    if span.lines:
        return [design.girder_key(name) for name in span.lines]
    inner, outer = design.girder_name(span, "interior"), design.girder_name(span, "exterior")
    return [outer, *[inner] * (plan.count - 2), outer]


def is_joined(cuts: Sequence[Cut], beside: Sequence[Section], index: int) -> bool:
    """Whether only a joint lies between a line and each of its neighbors."""
    own = beside[index]
    return all(
        own.joined_at(cut.bays[min(index, other)] + (own.width - beside[other].width) / 2)
        for cut in cuts
        for other in (index - 1, index + 1)
        if 0 <= other < len(beside)
    )


def _lines(
    design: Design, plans: list[Plan], plan: Plan, sections: dict[str, Section], by_line: bool
) -> Iterator[Line]:
    named, count = line_names(design, plan), plan.count
    names = [name or next(filter(None, named)) for name in named]
    inner, all_sections = tuple(range(2, count)), tuple(sections[name] for name in names)
    groups = [(n,) for n in range(1, count + 1)] if by_line else [inner, (1, count)]
    left, right = (s.width if s and s.mountable else 0.0 for s in design.loads.sidewalk_by_side)
    unit = [plans[n - 1] for n in plan.unit]
    for group in filter(None, groups):
        number, position = group[0], plan.position(group[0])
        name, nearest = names[number - 1], min(max(number, 2), count - 1)
        interiors = tuple(n - 1 for n in inner if n == nearest or not by_line)
        cuts = tuple(Cut(c.bays, c.overhangs, c.curbs, number - 1, interiors) for c in plan.cuts)
        beside = all_sections if by_line else (sections[name],) * count
        lengths = tuple(each.line_length(number) for each in unit)
        yield Line(
            span=plan.number,
            number=number,
            position=position,
            girder=name,
            named=named[number - 1] is not None,
            stands_for=group,
            length=lengths[plan.number - plan.unit.start],
            ends=(_end(design, plan, name, 0), _end(design, plan, name, 1)),
            cuts=cuts,
            mountable=(left, right),
            beside=beside,
            joined=is_joined(cuts, beside, number - 1),
            extra_loads=tuple(
                load for load in design.loads.extra if load.is_on(plan.number, number, position)
            ),
            damage=tuple(d for d in design.rating.damage if d.is_on(plan.number, number, position)),
            unit=plan.unit,
            unit_lengths=lengths,
            unit_cantilevers=(unit[0].cantilevers[0], unit[-1].cantilevers[1]),
        )


def _end(design: Design, plan: Plan, name: str, side: int) -> End:
    table = design.girders[name]
    return End(
        side=side,
        support=plan.number + side,
        distance=both(table.end_distances)[side],
        skew=plan.skews[side],
        cantilever=plan.cantilevers[side],
        continuous=plan.number + (-1, 1)[side] in plan.unit,
        zones=both(table.stirrups.zonings)[side] if table.stirrups else (),
    )
