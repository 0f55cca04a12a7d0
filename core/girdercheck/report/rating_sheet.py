"""The one-page summary of a rating, which the rater seals."""

from collections.abc import Iterator, Mapping
from typing import Any

from girdercheck.report import basis
from girdercheck.report.blocks import Block, Cell, Heading, Paragraph, Table
from girdercheck.report.rating_words import (
    AT_MOST,
    DESIGN_LEVELS,
    is_under_one,
    outcome,
    rated,
    result_cell,
    rounded_down,
)
from girdercheck.report.words import place
from girdercheck.results.model import Report, lines_text
from girdercheck.results.rating import RatedVehicle, RatingSummary
from girdercheck.units.kinds import Distance, kind_of

MOST_LISTED = 4
"""So many gaps, and so many advisories, are spelled out. The findings have them all."""
_LEVELS = (*DESIGN_LEVELS, "legal", "emergency", "permit")
_ITEMS = {
    "B.LR.01": "Design load",
    "B.LR.02": "Design method",
    "B.LR.03": "Rating date",
    "B.LR.04": "Rating method",
    "B.LR.05": "Inventory RF",
    "B.LR.06": "Operating RF",
    "B.LR.07": "Legal load RF",
}
_NO_SUMMARY = (
    "These results hold no posting summary. Each vehicle's posting is under Findings; "
    "rate the design again for a summary to seal."
)


def sheet(report: Report) -> Iterator[Block]:
    """The blocks above the signatures."""
    yield basis.title_block(report, "Bridge", "Rater")
    headline = outcome(report)
    yield Paragraph(headline.text, headline.tone)
    yield Paragraph(statement(report), "strong")
    if rows := flags(report):
        yield Table((), rows, "lw")
    yield vehicle_table(report)
    if report.rating and (limits := emergency_limits(report.rating)):
        yield Paragraph(limits, "strong")
    yield Paragraph(legend(report), "faint")
    if report.rating:
        yield Heading("Assumptions")
        yield Table((), [(Cell(k, "faint"), v) for k, v in assumptions(report.rating)], "lw")
    if report.snbi:
        yield Heading("National bridge inventory (SNBI)")
        if items := inventory_items(report.snbi):
            keys, names, values = zip(*items, strict=True)
            yield Table(keys, [[Cell(name, "faint") for name in names], values], "w" * len(keys))
        yield from (Paragraph(text) for text in inventory_notes(report.snbi))
    yield Paragraph(" ".join([f"Scope: {'; '.join(report.scope)}.", *basis.notes(report)]), "faint")


def statement(report: Report) -> str:
    """The outcome in full, and why a design load's factor under 1 does not change it."""
    if (rating := report.rating) is None:
        return _NO_SUMMARY
    short = [v.name for v in rating.vehicles if v.level in DESIGN_LEVELS and is_under_one(v)]
    if rating.outcome != "no-posting" or not short:
        return rating.statement
    return (
        f"{rating.statement} {' and '.join(short)} rate{'s' * (len(short) == 1)} under 1, "
        "but posting follows the legal loads, and each of those rates at least 1."
    )


def flags(report: Report) -> list[tuple[Cell, str]]:
    """What was left out, what the rating rests on, and its advisories."""
    return [
        *_listed("LEFT OUT", _gaps(report)),
        *basis.caveats(report),
        *_listed("ADVISORY", _advisories(report)),
    ]


def _listed(label: str, texts: list[str]) -> list[tuple[Cell, str]]:
    if texts[MOST_LISTED + 1 :]:
        texts = [*texts[:MOST_LISTED], f"{len(texts) - MOST_LISTED} more: see the findings."]
    return [(Cell(label, "warn"), text) for text in texts]


def _gaps(report: Report) -> list[str]:
    if report.rating is None:
        return [text.capitalize() for text in report.unchecked]
    gaps = report.rating.left_out
    return [gap for gap in gaps if not any(gap != other and gap in other for other in gaps)]


def _advisories(report: Report) -> list[str]:
    advised = [f for f in report.findings if f.status == "advisory"]
    texts = list(dict.fromkeys(f"{f.rule}: {f.message}" for f in advised if not rated(f, report)))
    vehicles: dict[str, dict[str, None]] = {}
    for f in advised:
        if rated(f, report):
            vehicles.setdefault(f.mend, {})[f.title] = None
    return texts + [
        f"{', '.join(names)}: an advisory factor is under 1; see the findings. {mend}".strip()
        for mend, names in vehicles.items()
    ]


def vehicle_table(report: Report) -> Table:
    """A row for each vehicle: the design loads, then the legal, emergency and permit loads."""
    if (rating := report.rating) is None:
        return _from_findings(report)
    head = (
        *("Vehicle", "Weight", "LF", "DF", "RF", "Tons", "Posting"),
        *("Span", "Line", f"x ({kind_of(Distance).unit(report.units)})", "Limit state"),
    )
    vehicles = sorted(rating.vehicles, key=lambda each: _LEVELS.index(each.level))
    return Table(head, [_row(each, rating, report) for each in vehicles], "wrrrrrlrlrl")


def _row(vehicle: RatedVehicle, rating: RatingSummary, report: Report) -> list[str | Cell]:
    where = vehicle.rule, vehicle.span, vehicle.position, vehicle.lines
    own = (f for f in report.findings if (f.rule, f.span, f.position, f.lines) == where)
    link = next((basis.anchor(finding, report) for finding in own), "")
    line = lines_text(vehicle.lines).partition(" ")[2] if vehicle.lines else vehicle.position
    return [
        Cell(vehicle.name, link=link),
        "-" if vehicle.weight is None else f"{vehicle.weight:.2f}",
        "-" if vehicle.live_factor is None else f"{vehicle.live_factor:.2f}",
        "-" if vehicle.distribution is None else f"{vehicle.distribution:.3f}",
        _factor(vehicle),
        "-" if vehicle.tons is None else rounded_down(vehicle.tons, 1),
        _posting(vehicle, rating),
        str(vehicle.span or "-"),
        line or "-",
        "-" if vehicle.x is None else f"{round(vehicle.x, 2) + 0:.2f}",
        vehicle.limit_state or "not rated",
    ]


def _factor(vehicle: RatedVehicle) -> Cell:
    if vehicle.factor is None:
        return Cell("-")
    text = AT_MOST * (not vehicle.complete) + rounded_down(vehicle.factor)
    if is_under_one(vehicle):
        return Cell(text, "warn" if vehicle.level in DESIGN_LEVELS else "bad")
    return Cell(text, "strong" if vehicle.complete else "")


def _posting(vehicle: RatedVehicle, rating: RatingSummary) -> Cell:
    if vehicle.level in DESIGN_LEVELS:
        return Cell("-")
    if rating.outcome == "close":
        return Cell("closed", "strong")
    if vehicle.level == "permit" and is_under_one(vehicle):
        return Cell("refused", "strong")
    if not vehicle.complete:
        return Cell("unknown")
    if vehicle.posting is None:
        passes = "allowed" if vehicle.level == "permit" else "none"
        return Cell("under 1", "strong") if is_under_one(vehicle) else Cell(passes)
    tons = rounded_down(vehicle.posting, 0)
    return Cell("barred" if tons == "0" else f"{tons} tons", "strong")


def _from_findings(report: Report) -> Table:
    rows = [
        (
            Cell(f.title, link=basis.anchor(f, report)),
            found.text if found else "-",
            result_cell(f, report),
            place(f, report),
            found.limit_state if found else "",
        )
        for f in report.governing().values()
        if (found := rated(f, report)) or f.needs_attention
    ]
    return Table(("Rating", "RF", "Result", "Place", "Limit state"), rows, "wrlwl")


def legend(report: Report, mark: str = '"At most"') -> str:
    """How to read the table of vehicles, in which ``mark`` stands before an upper bound."""
    if report.rating is None:
        bounded = any(not r.whole for f in report.findings if (r := rated(f, report)))
        text = "RF is the rating factor, rounded down."
    else:
        bounded = not all(each.complete for each in report.rating.vehicles)
        text = (
            "LF: live load factor for strength. DF: lanes per girder. Loads are in US tons. RF, "
            "tons and postings are rounded down. x runs from the span's left bearing."
        )
    return text + f" {mark} marks an upper bound: the true factor may be lower." * bounded


def assumptions(rating: RatingSummary) -> list[tuple[str, str]]:
    """The method, and what the rating took as so."""
    return [("Method", rating.method), *rating.assumptions.items()]


def emergency_limits(rating: RatingSummary) -> str:
    """The sign for emergency vehicles, or why there is none; empty if none is rated."""
    own = [each for each in rating.vehicles if each.level == "emergency"]
    if not own or rating.outcome == "close":
        return ""
    if rating.emergency_limits:
        text = ", ".join(f"{name} {tons} tons" for name, tons in rating.emergency_limits.items())
    elif all(each.complete and not is_under_one(each) for each in own):
        text = "none required"
    else:
        text = "not determined"
    return f"Emergency vehicle limits: {text}."


def inventory_items(snbi: Mapping[str, Any]) -> list[tuple[str, str, str]]:
    """Each item's key, name and value."""
    keys = [key for key in snbi if key.startswith("B.LR")]
    return [(key, _ITEMS.get(key, ""), _value(snbi[key])) for key in keys]


def inventory_notes(snbi: Mapping[str, Any]) -> Iterator[str]:
    """The legal loads' records, and why any item is blank."""
    records: dict[str, list[str]] = {}
    for record in snbi.get("B.EP") or ():
        code, factor, kind, tons = (record.get(f"B.EP.0{n}") for n in range(1, 5))
        signs = records.setdefault(f"{code}: {_value(factor)}", [])
        signs += [f"{kind} {_value(tons)}"] if kind else []
    if not all(head.endswith(": blank") for head in records):
        listed = "; ".join(", ".join([head, *signs]) for head, signs in records.items())
        yield f"B.EP.01 to B.EP.04 (vehicle: RF, posting type and tons). {listed}."
    blank: dict[str, list[str]] = {}
    for key, why in (snbi.get("reasons") or {}).items():
        factor = key in ("B.LR.05", "B.LR.06", "B.LR.07", "B.EP.02")
        # What a rating leaves out is at the top of the page, and can be long.
        short = "the rating is incomplete." if factor and "rates no" not in why else why
        blank.setdefault(short, []).append(key)
    if blank:
        yield " ".join(f"{', '.join(keys)}: {why}" for why, keys in blank.items())


def _value(item: object) -> str:
    if item is None:
        return "blank"
    return rounded_down(item) if isinstance(item, float) else str(item)
