"""The design that a row's values make of the template, and what it takes over unchanged."""

import copy
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from girdercheck.batch.columns import Column, one_kind_of_span, stated
from girdercheck.design.catalogue import Catalogue
from girdercheck.design.edit import edited, locate
from girdercheck.design.model import Design
from girdercheck.errors import BadValue
from girdercheck.reading.structure import UNSET
from girdercheck.units.parse import parse_amount

Cells = Sequence[tuple[Column, Any]]
"""A row's columns with their values, less the blank ones."""

INHERITED = {
    part: f"the template's {part}, though the row changes the"
    for part in ("strands", "stirrups", "deck bars")
}
SHARES = "one strand pattern for spans of different lengths"


def tables(template: Mapping[str, Any], name: str, cells: Cells) -> dict[str, Any]:
    """What a design file would state for the row."""
    changes, last = dict[str, Any](name=name), dict[str, Any]()
    for column, value in cells:
        if column.notation == "stirrups":  # The template's into_deck goes with its own stirrups.
            for table in dict.fromkeys(key.rpartition(".")[0] for key in column.keys):
                changes |= {f"{table}.{k}": v for k, v in ({"into_deck": UNSET} | value).items()}
                last |= {} if value else {table: UNSET}
        elif column.notation != "spans":
            changes |= dict.fromkeys(column.keys, value)
    made = edited(template, changes | last)
    for column, value in cells:
        if column.notation == "spans":
            span = one_kind_of_span(made)
            parent, key = locate(made, "spans")
            parent[key] = [{"length": length} | copy.deepcopy(span) for length in value]
    if any(_unjoins(column, value) for column, value in cells):
        made.pop(locate(made, "piers")[1], None)
    return made


def _unjoins(column: Column, value: Any) -> bool:
    """Whether a cell says that no girders are joined, so that the template's piers are not."""
    if column.notation == "spans":
        return len(value) == 1
    return column.plain == "bridge.continuity" and str(value).casefold() in ("none", "deck")


def borrowed(
    template: Mapping[str, Any], cells: Cells, design: Design, catalogue: Catalogue
) -> Iterator[str]:
    """For the verdict's scope: where steel serves a girder that it was not stated for."""
    values = {key.lower(): value for column, value in cells for key in column.keys}
    changed: dict[str, set[str]] = {part: set() for part in INHERITED}
    joined = design.bridge.continuity == "live-load" and len(design.spans) > 1
    for number, span in enumerate(design.spans, 1):
        for name in design.names_in(span).values():
            girder = f"girders.{name.lower()}"
            own = {"span"} if not _has_length(template, number, span.length) else set()
            own |= {
                "section"
                for key, value in values.items()
                if f"{key}.".startswith(f"{girder}.section.")
                and not _same(stated(template, key), value, catalogue)
            }
            for part, prefix, present in (
                ("strands", f"{girder}.strands.rows", True),
                ("stirrups", f"{girder}.stirrups.zones", design.girders[name].stirrups),
                ("deck bars", "deck.bars", joined and design.deck and design.deck.bars),
            ):
                if present and not any(key.startswith(prefix) for key in values):
                    changed[part] |= own
    for part, what in changed.items():
        if what:
            yield f"{INHERITED[part]} {' and the '.join(sorted(what, reverse=True))}"
    lengths = {round(span.length) for span in design.spans}
    if len(lengths) > 1 and any(column.notation == "spans" for column, _ in cells):
        yield SHARES


def _has_length(template: Mapping[str, Any], number: int, length: float) -> bool:
    """Whether the template's span of this number, or else its last, is as long."""
    own = stated(template, f"spans.{min(number, len(stated(template, 'spans')))}.length")
    try:
        return abs(parse_amount(own).value / length - 1) < 1e-3
    except BadValue:
        return False


def _same(old: Any, new: Any, catalogue: Catalogue) -> bool:
    """Whether two values are one amount, or name one section."""
    try:
        first, second = parse_amount(old).value, parse_amount(new).value
    except BadValue:
        entry = catalogue.find(old) if isinstance(old, str) else None
        return bool(old == new or (entry and entry is catalogue.find(str(new))))
    return abs(first - second) <= 1e-3 * abs(first)
