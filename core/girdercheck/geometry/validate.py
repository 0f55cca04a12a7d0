"""Cross-checks of a design's layout, and of what must fit in each of its girder lines."""

from collections.abc import Iterator, Mapping

from girdercheck.design.damage import Damage
from girdercheck.design.girder import GirderTable
from girdercheck.design.loads import ExtraLoad
from girdercheck.design.model import Design
from girdercheck.design.pairs import ENDS, SIDES, Ends, both, items, keyed
from girdercheck.design.ranges import ROUNDING
from girdercheck.design.section import Section
from girdercheck.errors import BadValue
from girdercheck.geometry.cut import Cut
from girdercheck.geometry.line import is_joined, line_names
from girdercheck.geometry.plan import Plan
from girdercheck.reading.log import Log, Unreadable

SHORTEST_LINE = NARROWEST_ROADWAY = 3000.0
LONGEST_PROJECTION = 2000.0
"""How far a girder may reach past its bearing, or past the end of a cantilevered deck, in mm."""


def validate_layout(design: Design, log: Log) -> None:
    """Log whatever in the layout contradicts the rest of the design."""
    with log.checking("bridge"):
        _roadway_keys(design)
    for key, things, fewer in (("skew", "support", -1), ("continuity", "pier", 1)):
        with log.checking(f"bridge.{key}"):
            stated = design.bridge.skews if key == "skew" else design.bridge.continuities
            _require_count(stated, len(design.spans) - fewer, things, "spans")
    with log.checking("bridge.girder_spacing"):
        _require_count(
            design.bridge.spacings, design.bridge.count - 1, "bay", "bridge.girder_count"
        )
    with log.checking():
        for number in range(1, len(design.spans) + 1):
            with log.checking():
                _span_keys(design, number, log)
            with log.checking():
                _span(design, number, log)
    with log.checking():
        for number, load in enumerate(design.loads.extra, 1):
            with log.checking(f"loads.extra.{number}"):
                _on_its_spans(design, load)
    with log.checking():
        for number, damage in enumerate(design.rating.damage, 1):
            with log.checking(f"rating.damage.{number}"):
                _on_its_spans(design, damage)
    with log.checking("bridge.continuity"):
        _continuity(design)


def _require_count(stated: object, count: int, thing: str, other: str) -> None:
    if isinstance(stated, tuple) and len(stated) != count:
        has = f"{len(stated)} item{'s' * (len(stated) != 1)}"
        cause = f"has {has}, and {other} makes {count} {thing}{'s' * (count != 1)}"
        raise BadValue(cause, f"Give one for each {thing}, or correct {other}.")


def _roadway_keys(design: Design) -> None:
    layout, example = design.bridge, 'curbs = { left = "7 ft", right = "1.5 ft" }'
    if layout.curb_faces is not None:
        if layout.roadway is not None:
            raise BadValue("is stated beside bridge.curbs", "Keep one of them.", "roadway_width")
        return
    needing = [
        f"spans.{n}.girder_spacing"
        for n, s in enumerate(design.spans, 1)
        if isinstance(s.spacings, Ends)
    ]
    if needing := ["loads.sidewalks"] * bool(design.loads.sidewalks) + needing:
        fix = f"Write {example}, from each deck edge, in place of bridge.roadway_width."
        raise BadValue(f"is missing, and {needing[0]} needs it", fix, "curbs")
    if layout.roadway is None:
        fix = f"Add it for a centered roadway, or else add {example}."
        raise BadValue("is missing", fix, "roadway_width")


def _key(design: Design, number: int, name: str) -> str:
    """The key that sets a span's girder_count, girder_spacing or overhang."""
    span = design.spans[number - 1]
    own = {"girder_count": span.girder_count, "girder_spacing": span.spacings}
    return f"bridge.{name}" if own.get(name, span.overhangs) is None else f"spans.{number}.{name}"


def _span_keys(design: Design, number: int, log: Log) -> None:
    span, key = design.spans[number - 1], f"spans.{number}"
    count, counted = span.girder_count or design.bridge.count, _key(design, number, "girder_count")
    stated = span.spacings or (design.bridge.spacings if span.girder_count else None)
    for name, bays in keyed(stated, _key(design, number, "girder_spacing")):
        with log.checking(name):
            _require_count(bays, count - 1, "bay", counted)
    with log.checking(f"{key}.lines"):
        _require_count(span.lines, count, "line", counted)
    with log.checking(f"{key}.interior"):
        if span.interior is not None and count < 3:
            raise BadValue("a two-girder bridge has no interior girder", "Remove it.")
    outer = number == 1, number == len(design.spans)
    for (name, length), allowed in zip(
        keyed(span.cantilevers, f"{key}.cantilever"), outer, strict=True
    ):
        with log.checking(name):
            if length and not allowed:
                fix = (
                    'Only the bridge\'s two ends have one. Write { start = "6 ft", end = "0 ft" }.'
                )
                raise BadValue("is at a pier", fix)


def _plan(design: Design, number: int) -> Plan:
    """A span's plan. Where the keys do not make one, each fault has a message of its own."""
    bridge, span = design.bridge, design.spans[number - 1]
    supports, layouts = len(design.spans) + 1, bridge.in_span(span)
    if (
        any(len(layout.bays) != layout.count - 1 for layout in layouts)
        or len(items(bridge.skews, supports)) != supports
        or len(items(bridge.continuities, supports - 2)) != supports - 2
        or (span.lines and len(span.lines) != layouts[0].count)
        or (bridge.curb_faces is None and (bridge.roadway is None or design.loads.sidewalks))
    ):
        raise Unreadable
    return Plan.of(design, number)


def _span(design: Design, number: int, log: Log) -> None:
    span = design.spans[number - 1]
    placed = {(name, span.length) for name in design.names_in(span).values()}
    with log.checking():
        plan = _plan(design, number)
        for cut in plan.cuts:
            _cross_section(design, number, cut, log)
        lengths = [plan.line_length(line) for line in range(1, plan.count + 1)]
        if min(lengths) < min(SHORTEST_LINE, span.length):
            line = 1 + lengths.index(min(lengths))
            cause = f"leaves line {line} under 3 m long, with spans.{number}.length"
            raise BadValue(cause, "Check each angle and its sign.", "bridge.skew")
        placed = {(n, x) for n, x in zip(line_names(design, plan), lengths, strict=True) if n}
    for name, length in sorted(placed):
        with log.checking():
            if name in design.girders:
                _girder_in_span(
                    design, design.girders[name], f"girders.{name}", number, length, log
                )


def _cross_section(design: Design, number: int, cut: Cut, log: Log) -> None:
    count, spacing, overhang = (
        _key(design, number, k) for k in ("girder_count", "girder_spacing", "overhang")
    )
    deck = f"the deck that {count}, {spacing} and {overhang} give".replace("bridge.", "")
    if min(cut.curbs) < -ROUNDING / 2:
        log.add("bridge.roadway_width", f"is wider than {deck}", "Correct one of the four.")
    if cut.roadway < NARROWEST_ROADWAY - ROUNDING:
        log.add(
            "bridge.curbs",
            f"leave under 3 m of roadway on {deck}",
            "Measure each from its own deck edge.",
        )
    for n, sidewalk in enumerate(design.loads.sidewalks, 1):
        with log.checking(f"loads.sidewalks.{n}.width"):
            if sidewalk.width > cut.curbs[SIDES.index(sidewalk.side)] + ROUNDING:
                cause = f"is more than bridge.curbs leaves on the {sidewalk.side}"
                raise BadValue(
                    cause, "A curb runs from the deck edge to the roadway, sidewalk and all."
                )


def _girder_in_span(
    design: Design, girder: GirderTable, key: str, number: int, span: float, log: Log
) -> None:
    cantilevers = both(design.spans[number - 1].cantilevers or 0.0)
    distances = keyed(girder.end_distances, f"{key}.end_distance")
    for (name, distance), cantilever, end in zip(distances, cantilevers, ENDS, strict=True):
        with log.checking(name):
            _projection(distance, cantilever, f"spans.{number}.cantilever.{end}")
    length = span + sum(both(girder.end_distances))
    for name, point in keyed(girder.strands.harp_points, f"{key}.strands.harp_point"):
        with log.checking(name):
            if point and point.dimension not in ("ratio", "length"):
                raise BadValue("is neither a share nor a distance", 'Write 0.4, or "14 m".')
            if point and not 0.02 * length <= point.of(length) <= length / 2 + ROUNDING:
                raise BadValue(
                    f"does not lie between the girder end and the middle of span {number}'s girder",
                    "Give a share of the girder length up to 0.5, or a distance with its unit.",
                )
    for stage, table in (
        ("lifting", design.handling.lifting),
        ("hauling", design.handling.hauling),
    ):
        with log.checking():
            for name, overhang in (
                keyed(table.overhangs, f"handling.{stage}.overhang") if table else ()
            ):
                with log.checking(name):
                    if not 0 <= overhang.of(length) <= 0.35 * length:
                        raise BadValue(
                            f"is not 0 to 0.35 of the girder in span {number}", "Check it."
                        )
    with log.checking(f"{key}.end_blocks.length"):
        if blocks := girder.end_blocks:
            for full, taper in zip(both(blocks.lengths), both(blocks.tapers), strict=True):
                if full + taper > length / 2:
                    cause = f"and end_blocks.taper reach past mid-length in span {number}"
                    raise BadValue(cause, "Measure the length from each girder end.")
    for r, row in enumerate(girder.strands.rows, 1):
        with log.checking():
            for s, sleeve in enumerate(row.debonded, 1):
                for name, reach in keyed(
                    sleeve.lengths, f"{key}.strands.rows.{r}.debonded.{s}.length"
                ):
                    with log.checking(name):
                        if reach >= length / 2:
                            raise BadValue(
                                f"the sleeve reaches past midspan of span {number}",
                                "Keep it under half the girder's length, from each end.",
                            )


def _projection(distance: float, cantilever: float, other: str) -> None:
    if distance < cantilever - ROUNDING:
        raise BadValue(
            f"does not reach as far as {other}", "The girder must carry the deck to its end."
        )
    if distance > cantilever + LONGEST_PROJECTION + ROUNDING:
        cause = (
            f"is over 2 m more than {other}"
            if cantilever
            else "is outside the sensible range, 0 mm to 2 m"
        )
        raise BadValue(
            cause,
            f"Check the number and its unit, or state {other} for a deck past the bearing.",
        )


def _on_its_spans(design: Design, load: ExtraLoad | Damage) -> None:
    if load.span is not None and load.span > len(design.spans):
        raise BadValue("is not a span of this bridge", f"Use 1 to {len(design.spans)}.", "span")
    if any(place.dimension not in ("ratio", "length") for place in load.places.values()):
        return
    for number in (load.span,) if load.span else range(1, len(design.spans) + 1):
        span = design.spans[number - 1]
        count = span.girder_count or design.bridge.count
        if max(load.girder_lines, default=0) > count:
            cause = f"is more than {_key(design, number, 'girder_count')}"
            raise BadValue(cause, f"Use 1 to {count}, or state its span.", "girder_line")
        before, after = both(span.cantilevers or 0.0)
        if isinstance(load, Damage):  # It may reach out to the girder's ends.
            before, after = before + LONGEST_PROJECTION, after + LONGEST_PROJECTION
        for length in _loaded_lengths(design, load, number):
            places = {key: place.of(length) for key, place in load.places.items()}
            for key, place in places.items():
                if not -before - 1e-6 <= place <= length + after + 1e-6:
                    fix = "Give a share of the span, or a distance from its left bearing."
                    raise BadValue(f"is not within span {number}", fix, key)
            if places.get("start", 0) >= places.get("end", 1):
                raise BadValue("is not before end", "Measure both from the left bearing.", "start")


def _loaded_lengths(design: Design, load: ExtraLoad | Damage, number: int) -> Iterator[float]:
    try:
        plan = _plan(design, number)
    except Unreadable:
        yield design.spans[number - 1].length
        return
    lines = range(1, plan.count + 1)
    yield from {plan.line_length(n) for n in lines if load.is_on(number, n, plan.position(n))}


def _continuity(design: Design) -> None:
    piers = items(design.bridge.continuities, len(design.spans) - 1)
    if design.bridge.continuities == "live-load" and not piers:
        raise BadValue("is live-load, but there is one span", 'Add a span, or write "none".')
    joined = [support for support, kind in enumerate(piers, 2) if kind == "live-load"]
    if set(joined) & set(design.details.expansion_joints or ()):
        raise BadValue(
            "is live-load, but details.expansion_joints has a joint over a pier",
            'List the continuity at each pier, as in ["live-load", "none"].',
        )
    counts = [span.girder_count or design.bridge.count for span in design.spans]
    for support in joined if len(piers) < len(counts) else ():
        if counts[support - 2] != counts[support - 1]:
            left, right = (_key(design, n, "girder_count") for n in (support - 1, support))
            cause = f"is live-load at support {support}, where {left} and {right} differ"
            raise BadValue(
                cause, "Give continuous spans one count, or list the continuity at each pier."
            )


def validate_fit(design: Design, sections: Mapping[str, Section], log: Log) -> None:
    """Log the girders that do not fit side by side, or that need a deck between them."""
    for number in range(1, len(design.spans) + 1):
        with log.checking():
            plan = _plan(design, number)
            names, by_line = line_names(design, plan), design.by_line
            for index, name in enumerate(names):
                if name and name in sections:
                    own = sections[name]
                    beside = [sections.get(n or "", own) if by_line else own for n in names]
                    _fit(design, plan, beside, index, log)


def _fit(design: Design, plan: Plan, beside: list[Section], index: int, log: Log) -> None:
    section = beside[index]
    if design.deck is None and not is_joined(plan.cuts, beside, index):
        fix = "Add a [deck] table. Only boxes and tees that stand side by side need none."
        log.add("deck", f"is missing, and '{section.name}' needs one at this spacing", fix)
    if design.deck is None:
        for side, overhang in enumerate(plan.cuts[0].overhangs):
            if beside[-side].top_width / 2 > overhang + 2:
                cause = f"is less than half the width of '{beside[-side].name}'"
                log.add(_key(design, plan.number, "overhang"), cause, "Lengthen it.")
    for other in {max(index - 1, 0), min(index + 1, plan.count - 1)} - {index}:
        bay = min(cut.bays[min(index, other)] for cut in plan.cuts)
        if (section.width + beside[other].width) / 2 > bay + 2:
            pair = " and ".join(f"'{name}'" for name in sorted({section.name, beside[other].name}))
            cause = (
                f"is less than the {'mean ' * (section.name != beside[other].name)}width of {pair}"
            )
            log.add(_key(design, plan.number, "girder_spacing"), cause, "Widen the spacing.")
