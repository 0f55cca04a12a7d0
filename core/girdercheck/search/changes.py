"""Write a proposal into the user's own file, keeping its comments."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

import attrs

from girdercheck.design.edit import locate
from girdercheck.design.girder import GirderTable, Row, StirrupZone
from girdercheck.design.model import Design
from girdercheck.design.pairs import Ends
from girdercheck.reading.files import parsed
from girdercheck.units.kinds import Area, Distance, Length, Stress, System, kind_of

_COMMENT = re.compile(r"""(?m)^(?:[^#"'\n]|"[^"\n]*"|'[^'\n]*')*#(.*)$""")


def typed_length(value: float, units: System) -> str:
    """A length as a file states it."""
    return kind_of(Length).show(value, units, 7)


def differences(before: Design, after: Design) -> dict[str, Any]:
    """What the search chose, by dotted key. None means that the key is to go."""
    changes: dict[str, Any] = {}
    if after.deck and before.deck and after.deck.interface != before.deck.interface:
        changes["deck.interface"] = after.deck.interface
    for name, girder in after.girders.items():
        old, new = (
            dict(_keys(table, after.origin.units)) for table in (before.girders[name], girder)
        )
        changes |= {
            f"girders.{name}.{key}": value for key, value in new.items() if old.get(key) != value
        }
    return changes


def _each_end(stated: Any, typed: Callable[[Any], Any]) -> Any:
    if isinstance(stated, Ends):
        return {"start": typed(stated.start), "end": typed(stated.end)}
    return typed(stated)


def _keys(girder: GirderTable, units: System) -> Iterator[tuple[str, Any]]:
    def typed(value: float | None, kind: Any) -> str | None:
        return None if value is None else kind_of(kind).show(value, units, 7)

    def row(item: Row) -> dict[str, Any]:
        table = {
            "height": typed(item.height, Length),
            "count": item.count,
            "harped": item.harped,
            "end_height": typed(item.end_height, Length),
            "offsets": [typed(round(offset, 4), Length) for offset in item.offsets or ()],
            "debonded": [
                {
                    "strands": list(s.strands),
                    "length": _each_end(s.lengths, lambda v: typed(v, Distance)),
                }
                for s in item.debonded
            ],
        }
        return {key: value for key, value in table.items() if value}

    def zones(items: Iterable[StirrupZone]) -> list[dict[str, Any]]:
        return [
            ({"to": typed(zone.to, Length)} if zone.to else {})
            | {"spacing": typed(zone.spacing, Length)}
            for zone in items
        ]

    yield "fci", typed(girder.fci, Stress)
    yield "eci", typed(girder.eci, Stress)
    yield "splitting_bars", typed(girder.splitting_bars, Area)
    if bars := girder.confinement:
        yield (
            "confinement",
            {key: typed(value, Length) for key, value in attrs.asdict(bars).items()},
        )
    yield "strands.harp_point", _each_end(girder.strands.harp_points, lambda p: p and p.value)
    yield "strands.rows", [row(item) for item in girder.strands.rows]
    if stirrups := girder.stirrups:
        yield "stirrups.area", typed(stirrups.area, Area)
        yield "stirrups.fy", typed(stirrups.fy, Stress)
        yield "stirrups.into_deck", stirrups.into_deck
        yield "stirrups.zones", _each_end(stirrups.zonings, zones)


def rewritten(text: str, changes: Mapping[str, Any]) -> str:
    """A design file's text with these keys set."""
    import tomlkit
    from tomlkit.items import AoT, InlineTable

    def inline(value: Any) -> Any:
        if isinstance(value, dict):
            table = tomlkit.inline_table()
            table.update({key: inline(item) for key, item in value.items()})
            return table
        if isinstance(value, list):
            array = tomlkit.array()
            array.extend(map(inline, value))
            return array
        return value

    document = parsed(tomlkit.parse, text)
    for key, value in changes.items():
        holder, last = locate(document, key.rpartition(".")[0])
        if last not in holder:
            holder[last] = (
                tomlkit.inline_table() if isinstance(holder, InlineTable) else tomlkit.table()
            )
        parent, last = locate(document, key)
        old, new = parent.get(last), inline(value)
        within, after = _comments(old)
        if isinstance(value, list):
            new = tomlkit.array()
            for comment in within:
                new.add_line(comment=comment, indent="  ")
            for item in value:
                new.add_line(inline(item), indent="  ")
            new.add_line(indent="")
        if isinstance(old, AoT) or (value is None and old is not None):
            del parent[last]
        if value is not None:
            parent[last] = new
        for line in after:
            parent.add(tomlkit.comment(line) if line else tomlkit.nl())
    return tomlkit.dumps(document)


def _comments(old: Any) -> tuple[list[str], list[str]]:
    """The comments within a list, and the lines of comment or space after its last table."""
    from tomlkit.items import AoT, Array

    text, after = old.as_string() if isinstance(old, Array) else "", ""
    if isinstance(old, AoT):
        text = "".join(f"{table.trivia.comment}\n{table.as_string()}" for table in old)
        text, after = re.split(r"(?m)(?=(?:^[ \t]*(?:#.*)?\n)*\Z)", text, maxsplit=1)
    lines = [line.strip().removeprefix("#").strip() for line in after.splitlines()]
    return [comment.strip() for comment in _COMMENT.findall(text)], lines
