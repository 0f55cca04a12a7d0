"""Strands, stirrups and span lengths, each written in one cell.

A cell is read into the tables that a design file would state. The design's reader checks the rest.
"""

import re
from collections.abc import Callable
from typing import Any

from girdercheck.errors import BadValue
from girdercheck.units.parse import Amount, parse_amount

Number = Callable[[str], str]
"""Settles the decimal mark of a value."""

MAX_CELL = 4000
BAR_AREAS = {2: 0.05, 3: 0.11, 4: 0.20, 5: 0.31, 6: 0.44, 7: 0.60, 8: 0.79}
"""By US bar size, in in2. Larger numbers are left out, as #10 is also a metric #3."""

_AT = r"(?:@|\bat\b)"
_ROW = re.compile(rf"(\d+) ?{_AT} ?(.+)", re.IGNORECASE)
_CLAUSE = re.compile(r"(?<![a-z])(?=harp|drape|debond|lost)", re.IGNORECASE)
_HARP = re.compile(r"(?:harp|harped|drape|draped) ?(\d+) to (.+)", re.IGNORECASE)
_DEBOND = re.compile(r"debond(?:ed)? ?((?:#\d+ ?)+) for (.+)", re.IGNORECASE)
_LOST = re.compile(r"lost ?((?:#\d+ ?)+)", re.IGNORECASE)
_ZONE = re.compile(rf"(.*?) ?{_AT} ?(.+?)(?: to (.+))?", re.IGNORECASE)
_BARS = re.compile(r"(\d+) ?(?:legs?(?: of)?|[-x×])? ?#(\d+)", re.IGNORECASE)
_DECK = re.compile(r"(not )?into (?:the )?deck", re.IGNORECASE)
_REPEATED = re.compile(rf"(\d+) ?(?:{_AT}|[x×]) ?(.+)", re.IGNORECASE)
_ROWS = "Write each row as in 12@2 in, with semicolons between rows."
_ZONES = "Write it as in 2 legs #4 @ 6 in to 10 ft; @ 12 in; into deck."
_SPANS = "Write it as in 60 ft; 80 ft; 60 ft, or as in 3@60 ft."


def strands(cell: str, unit: str, number: Number) -> list[dict[str, Any]]:
    """The ``rows`` of a cell such as ``12@2 debond #2 #11 for 6 ft; 10@4 harp 2 to 48``."""
    rows = []
    for part in _parts(re.sub(r"[()]|, |,(?=#)", " ", cell), _ROWS):
        head, *clauses = (text.strip() for text in _CLAUSE.split(part))
        if not (match := _ROW.fullmatch(head)):
            raise BadValue(f"{part!r} is not a row of strands", _ROWS)
        row = {"count": match[1], "height": _length(match[2], unit, number, _ROWS)}
        for clause in clauses:
            _add_clause(row, clause, unit, number)
        rows.append(row)
    return rows


def _add_clause(row: dict[str, Any], clause: str, unit: str, number: Number) -> None:
    if (match := _HARP.fullmatch(clause)) and "harped" not in row:
        row |= {"harped": match[1], "end_height": _length(match[2], unit, number, _ROWS)}
    elif match := _DEBOND.fullmatch(clause):
        sleeve = {"strands": re.findall(r"\d+", match[1]), "length": _along(match[2], number)}
        row.setdefault("debonded", []).append(sleeve)
    elif match := _LOST.fullmatch(clause):
        row.setdefault("lost", []).extend(re.findall(r"\d+", match[1]))
    else:
        mend = {
            "deb": "Number the strands across the row, as in debond #2 #11 for 6 ft.",
            "los": "Number the strands across the row, as in lost #1 #2.",
        }.get(
            clause[:3].lower(),
            "Say once in a row how many, and their end height, as in 12@2 in harp 2 to 48 in.",
        )
        raise BadValue(f"{clause!r} cannot be read", mend)


def stirrups(cell: str, unit: str, number: Number) -> dict[str, Any]:
    """The table of a cell such as ``2 legs #4 @ 6 to 10 ft; @ 12; into deck``; empty if unknown."""
    if cell.casefold() == "unknown":
        return {}
    table: dict[str, Any] = {"zones": []}
    area = ""
    for part in _parts(cell, _ZONES):
        if (match := _DECK.fullmatch(part)) and "into_deck" not in table:
            table["into_deck"] = not match[1]
            continue
        if not (match := _ZONE.fullmatch(part)):
            raise BadValue(f"{part!r} is not a zone of stirrups", f"{_ZONES} Or write unknown.")
        if not (area := _area(match[1], number) if match[1] else area):
            raise BadValue(f"{part!r} does not give the bars", _ZONES)
        zone = {"spacing": _length(match[2], unit, number, _ZONES)}
        if match[3]:
            zone["to"] = _along(match[3], number)
        if area != table.setdefault("area", area):
            zone["area"] = area
        table["zones"].append(zone)
    if not area:
        raise BadValue("gives no bars or spacing", _ZONES)
    *inner, last = table["zones"]
    if "to" in last or not all("to" in zone for zone in inner):
        cause = "needs an end for each zone but the last, which runs to midspan"
        raise BadValue(cause, _ZONES)
    return table


def _area(text: str, number: Number) -> str:
    """That of all legs."""
    mend = "Give the legs and a bar size from #2 to #8, as in 2 legs #4, or the area of all legs, "
    mend += "as in 0.40 in2."
    if "#" not in text and _amount(area := number(text), mend).dimension == "area":
        return area
    if not (match := _BARS.fullmatch(text)) or int(match[2]) not in BAR_AREAS:
        raise BadValue(f"{text!r} is not a number of legs with a bar size, or an area", mend)
    if not 1 <= int(match[1]) <= 8:
        raise BadValue(f"{text!r} has {match[1]} legs", "Count the legs of one stirrup, 1 to 8.")
    return f"{int(match[1]) * BAR_AREAS[int(match[2])]:.2f} in2"


def spans(cell: str, unit: str, number: Number) -> list[str]:
    """The lengths of a cell such as ``60; 2@80; 60``."""
    lengths: list[str] = []
    for part in _parts(cell, _SPANS):
        count, length = match.groups() if (match := _REPEATED.fullmatch(part)) else ("1", part)
        if not 1 <= int(count) <= 100 - len(lengths):
            raise BadValue(f"{part!r} does not make 1 to 100 spans", _SPANS)
        lengths += [_length(length, unit, number, _SPANS)] * int(count)
    return lengths


def _parts(cell: str, mend: str) -> list[str]:
    """What stands between semicolons or line breaks."""
    if len(cell) > MAX_CELL:
        raise BadValue(f"has over {MAX_CELL} characters", "Give this bridge a design file.")
    parts = [" ".join(part.split()) for part in re.split(r"[;\r\n]", cell) if part.strip()]
    if not parts:
        raise BadValue(f"{cell!r} holds no value", mend)
    return parts


def _amount(text: str, mend: str) -> Amount:
    try:
        return parse_amount(text)
    except BadValue as bad:
        raise BadValue(bad.cause, mend) from None


def _length(text: str, unit: str, number: Number, mend: str) -> str:
    """A length, with the heading's unit if it has none."""
    text = number(text)
    if re.fullmatch(r"[\d\s.,/¼½¾⅛⅜⅝⅞-]+", text):
        if not unit:
            raise BadValue(f"{text!r} has no unit", "Put one in the heading, or after each length.")
        text = f"{text} {unit}"
    if _amount(text, mend).dimension != "length":
        raise BadValue(f"{text!r} is not a length", mend)
    return text


def _along(text: str, number: Number) -> str:
    """A distance along the girder. The heading's unit is for heights and spacings, so is no use."""
    mend = "Give a distance along the girder its own unit, as in 6 ft, and end a part with ;."
    if _amount(text := number(text), mend).dimension != "length":
        raise BadValue(f"{text!r} has no unit of length", mend)
    return text


READERS: dict[str, Callable[[str, str, Number], Any]] = {
    "strands": strands,
    "stirrups": stirrups,
    "spans": spans,
}
