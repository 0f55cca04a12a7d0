"""A rating as a row of results holds it, and as the columns of a table show it."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import attrs

from girdercheck.results.model import Report

OUTCOMES = {
    "no-posting": "no posting",
    "post": "post",
    "close": "close",
    "incomplete": "incomplete",
}
_SAVED = ("rule", "name", "level", "complete", "factor", "tons", "posting", "limit_state", "span")
_POSTED = ("legal", "emergency")
Place = tuple[int, str]
"""A column: the group that it stands in, and its heading."""

_OUTCOME, _ITEMS, _REASONS, _TONS, _POSTING, _EMERGENCY, _RECORDS = range(7)
FIRST_DETAIL = _TONS
"""The groups before this one are for the whole bridge, and the rest for a vehicle."""


def saved(report: Report | None) -> dict[str, Any]:
    """The keys that a rating adds to its row. Their names are those of ``rate``'s JSON."""
    if report is None or (summary := report.rating) is None:
        return {"rating": None, "snbi": None}
    rating = {
        "method": summary.method,
        "outcome": summary.outcome,
        "statement": summary.statement,
        "vehicles": [
            attrs.asdict(each, filter=lambda field, _: field.name in _SAVED)
            for each in summary.vehicles
        ],
        "emergency_limits": dict(summary.emergency_limits),
        "left_out": list(summary.left_out),
    }
    return {"rating": rating, "snbi": report.snbi and dict(report.snbi)}


def rounded_down(value: float | None, places: int) -> float | None:
    """A load or a factor that rounding has not flattered."""
    return None if value is None else math.floor(value * 10.0**places + 1e-6) / 10.0**places


def cells(row: Mapping[str, Any]) -> Iterator[tuple[Place, Any]]:
    """A row's rating, column by column."""
    if not (rating := row.get("rating")):
        return
    yield (_OUTCOME, "outcome"), OUTCOMES[rating["outcome"]]
    yield (_OUTCOME, "statement"), rating["statement"]
    yield (_OUTCOME, "left_out"), " ".join(rating["left_out"])
    for each in rating["vehicles"]:
        if each["level"] in (*_POSTED, "permit") or each["tons"] is not None:
            yield (_TONS, f"{each['rule']} tons"), rounded_down(each["tons"], 1)
        if each["level"] in _POSTED:
            tons = None if each["posting"] is None else math.floor(each["posting"] + 1e-9)
            yield (_POSTING, f"{each['rule']} posting"), tons
    for name, tons in rating["emergency_limits"].items():
        yield (_EMERGENCY, f"emergency {name} tons"), tons
    yield from _items(row["snbi"] or {})


def _items(snbi: Mapping[str, Any]) -> Iterator[tuple[Place, Any]]:
    yield from (((_ITEMS, key), snbi[key]) for key in snbi if key.startswith("B.LR."))
    reasons: dict[str, list[str]] = {}
    for key, why in snbi.get("reasons", {}).items():
        reasons.setdefault(why, []).append(key)
    said = (f"{', '.join(keys)}: {why}" for why, keys in reasons.items())
    yield (_REASONS, "snbi_reasons"), " ".join(said)
    vehicles: dict[str, list[Mapping[str, Any]]] = {}
    for record in snbi.get("B.EP", ()):
        vehicles.setdefault(record["B.EP.01"], []).append(record)
    for code, records in vehicles.items():
        yield (_RECORDS, f"B.EP.02 {code}"), records[0]["B.EP.02"]
        for key in ("B.EP.03", "B.EP.04"):  # An emergency vehicle's sign has several lines.
            lines = [record[key] for record in records]
            yield (_RECORDS, f"{key} {code}"), "; ".join(map(str, lines)) if lines[1:] else lines[0]
