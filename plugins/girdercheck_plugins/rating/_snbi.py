"""The items of the national bridge inventory (SNBI) that a rating can fill."""

import contextlib
import datetime
import math
from collections.abc import Mapping
from typing import Any

from girdercheck.plugin import Design
from girdercheck.reporting import RatedVehicle, RatingSummary
from girdercheck_plugins.rating._summary import whole_tons

_POSTING_TYPES = {"single axle": "A", "tandem": "D", "gross": "G"}


def rounded_down(factor: float) -> float:
    return min(math.floor(factor * 100 + 1e-7) / 100, 99.99)


def inventory_items(
    summary: RatingSummary, codes: Mapping[str, str], design: Design
) -> dict[str, Any]:
    """By their keys. ``reasons`` says why each that is null could not be filled."""
    reasons: dict[str, str] = {}
    items: dict[str, Any] = {}
    for key, name in (("B.LR.01", "design_load"), ("B.LR.02", "design_method")):
        items[key], reasons[key] = getattr(design.rating, name), f"rating.{name} is not stated."
    items["B.LR.03"], reasons["B.LR.03"] = None, "project.date is not stated, as in 2027-01-31."
    with contextlib.suppress(ValueError):
        items["B.LR.03"] = f"{datetime.date.fromisoformat(design.project.date):%Y%m%d}"
    items["B.LR.04"], gaps = summary.method, " ".join(summary.left_out)
    for key, levels in (
        ("B.LR.05", ("inventory",)),
        ("B.LR.06", ("operating",)),
        ("B.LR.07", ("legal", "emergency")),
    ):
        own = [each for each in summary.vehicles if each.level in levels]
        whole = own and all(each.complete for each in own)
        items[key] = rounded_down(min(each.factor or 0.0 for each in own)) if whole else None
        reasons[key] = gaps if own else f"The ruleset rates no {levels[0]} load."
    items["B.EP"] = [
        record
        for each in summary.vehicles
        if each.level in ("legal", "emergency")
        for record in _records(each, codes[each.rule], summary)
    ]
    items["reasons"] = {key: why for key, why in reasons.items() if items.get(key, 0) is None}
    if any(record["B.EP.02"] is None for record in items["B.EP"]):
        items["reasons"]["B.EP.02"] = gaps
    return items


def _records(vehicle: RatedVehicle, code: str, summary: RatingSummary) -> list[dict[str, Any]]:
    """One record; or, for a posted emergency vehicle, one for each line of the sign."""
    factor = rounded_down(vehicle.factor or 0.0) if vehicle.complete else None
    signs: list[tuple[str | None, int | None]] = [(None, None)]
    if vehicle.posting is not None and vehicle.level == "emergency" and summary.emergency_limits:
        signs = [(_POSTING_TYPES.get(n, "X"), tons) for n, tons in summary.emergency_limits.items()]
    elif vehicle.posting is not None:
        signs = [("T", whole_tons(vehicle.posting))]
    return [
        {"B.EP.01": code, "B.EP.02": factor, "B.EP.03": kind, "B.EP.04": tons}
        for kind, tons in signs
    ]
