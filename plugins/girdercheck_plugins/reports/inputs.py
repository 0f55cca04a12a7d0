"""What the check was given, and what it took for granted."""

import contextlib
from collections.abc import Iterator, Mapping
from typing import Any

from girdercheck.plugin import Bridge, NotChecked, Ruleset
from girdercheck.reporting import (
    Block,
    Calculation,
    Heading,
    Paragraph,
    ReportSection,
    Table,
    typed,
)

ASSUMPTIONS = (
    "Compression and sagging are positive, and x runs from the left bearing. Sections are gross, "
    "elastic and uncracked.",
    "At transfer the girder rests on its ends, and afterwards on its bearings. The bare girder "
    "carries itself, the slab, the haunch and the diaphragms. The composite section carries the "
    "barriers, the wearing surface and the live load.",
    "Losses are found at midspan and hold along the girder. Strand force builds linearly from the "
    "girder's end, or from the end of a sleeve.",
)
BY_POSITION = (
    "An interior girder stands for the worst interior girder. Only the positions that a span names "
    "are judged."
)
BY_LINE = (
    "Girder lines are numbered from the left, looking ahead from support 1. Each has its own span, "
    "bays and loads, and lines with the same results are shown once."
)


def _assumptions(bridge: Bridge) -> Iterator[str]:
    yield from (*ASSUMPTIONS, BY_LINE if bridge.by_line else BY_POSITION)
    lines = [girder.line for girder in bridge.girders]
    if any(line.unit[1:] for line in lines):
        yield (
            "The loads on the composite section act on a continuous beam, with each span's "
            "gross stiffness and no gap between the bearings at a pier."
        )
    if any(line.cuts[1:] for line in lines):
        yield (
            "In a flared span the deck's weight follows its width. Each distribution factor is the "
            "greater of the two ends', and the flange is the narrower."
        )
    if bridge.loads.sidewalks:
        yield (
            "Pedestrians add in full to the trucks, except in fatigue, deflection and ratings. "
            "Trucks may stand on a mountable sidewalk, which then carries no pedestrians."
        )


def _rows(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    """A table as keys and values. Each item of a list of tables is one row."""
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _rows(value, f"{prefix}{key}.")
        elif isinstance(value, list) and value and isinstance(value[0], dict):
            yield from ((f"{prefix}{key}.{n}", typed(v)[1:-1]) for n, v in enumerate(value, 1))
        else:
            yield f"{prefix}{key}", typed(value)


def _parameters(ruleset: Ruleset) -> Iterator[tuple[str, str, str]]:
    """What each chosen method reads. A long table is left to the ruleset's file."""
    for slot, method in ruleset.methods.items():
        for key, item in method.settings.items():
            if key != "citation" and key in ruleset.content["parameters"][slot]:
                text = typed(item.raw)
                yield f"{slot}.{key}", text if len(text) < 250 else "(a long table)", item.ruleset


def _vehicles(bridge: Bridge) -> Iterator[tuple[str, str]]:
    """Those of the design's live load; none if the ruleset's method has none for it."""
    with contextlib.suppress(LookupError, NotChecked):
        for name in bridge.girders[0]["live.vehicles"]:
            yield name, typed(bridge.ruleset.typed["vehicles"][name.lower()])[1:-1]


class Inputs(ReportSection):
    """The design as it was typed, the defaults applied, the methods and the assumptions."""

    id = "inputs"
    title = "Inputs and assumptions"

    def blocks(self, calculation: Calculation) -> Iterator[Block]:
        design, ruleset = calculation.bridge.design, calculation.bridge.ruleset
        yield Heading("The design, as it was typed")
        yield Table(("Key", "Value"), list(_rows(design.origin.typed)), "lw")
        yield Heading("Defaults that were applied")
        defaults = list(calculation.report.defaults.items()) + [
            (f"ages.{key}", f"creep.{key}_age below, where a method needs it")
            for key in ("transfer", "deck", "final")
            if getattr(design.ages, key) is None and "creep" in ruleset.methods
        ]
        yield Table(("Key left out", "Taken as"), defaults, "lw")
        yield Heading("Methods")
        rows = [(m.slot, m.id, m.set_by, m.citation) for m in ruleset.methods.values()]
        yield Table(("Part of the analysis", "Method", "Chosen by", "Source"), rows, "lllw")
        yield Heading("The methods' parameters")
        yield Table(("Key", "Value", "Set by"), list(_parameters(ruleset)), "lwl")
        if vehicles := list(_vehicles(calculation.bridge)):
            yield Heading("The vehicles of the design live load")
            yield Table(("Vehicle", "As the ruleset states it"), vehicles, "lw")
        yield Heading("Assumptions")
        yield from map(Paragraph, _assumptions(calculation.bridge))
