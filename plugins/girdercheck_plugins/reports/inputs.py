"""What the check was given, and what it took for granted."""

import contextlib
from collections.abc import Iterator, Mapping
from typing import Any

from girdercheck.plugin import Bridge, Ruleset
from girdercheck.reporting import (
    Block,
    Calculation,
    Heading,
    Paragraph,
    ReportSection,
    Table,
    defaults_used,
    typed,
)
from girdercheck_plugins.reports._rated import uses_design_load, vehicle_names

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
IN_A_RATING = (
    "The rating summary lists the rating's own assumptions. Where a step finds a cracked or a "
    "damaged section, that takes the place of the gross one."
)
NO_DESIGN_LOAD = (
    "The ruleset's design live load and load combinations are not listed, as that load is not "
    "rated. In the calculations it chooses the direction in which shear is rated, and it is taken "
    "out of the service stress to leave the permanent stress. Other parameters that are set for "
    "design may go unused."
)
_FOR_DESIGN = ("live_load", "combinations")


def _assumptions(bridge: Bridge) -> Iterator[str]:
    yield from (*ASSUMPTIONS, BY_LINE if bridge.by_line else BY_POSITION)
    if bridge.ruleset.is_rating:
        yield IN_A_RATING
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
    """Those that load the bridge; none if the ruleset's method has none for it."""
    with contextlib.suppress(LookupError):
        for name in vehicle_names(bridge):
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
        defaults = list(defaults_used(calculation.report).items()) + [
            (f"ages.{key}", f"creep.{key}_age below, where a method needs it")
            for key in ("transfer", "deck", "final")
            if getattr(design.ages, key) is None and "creep" in ruleset.methods
        ]
        yield Table(("Key left out", "Taken as"), defaults, "lw")
        yield Heading("Methods")
        idle = () if uses_design_load(calculation.bridge) else _FOR_DESIGN
        methods = (m for m in ruleset.methods.values() if m.slot not in idle)
        rows = [(m.slot, m.id, m.set_by, m.citation) for m in methods]
        yield Table(("Part of the analysis", "Method", "Chosen by", "Source"), rows, "lllw")
        yield Heading("The methods' parameters")
        read = [row for row in _parameters(ruleset) if row[0].partition(".")[0] not in idle]
        yield Table(("Key", "Value", "Set by"), read, "lwl")
        if idle:
            yield Paragraph(NO_DESIGN_LOAD, "faint")
        if vehicles := list(_vehicles(calculation.bridge)):
            yield Heading(
                "The ruleset's rating vehicles"
                if ruleset.is_rating
                else "The vehicles of the design live load"
            )
            yield Table(("Vehicle", "As the ruleset states it"), vehicles, "lw")
        yield Heading("Assumptions")
        yield from map(Paragraph, _assumptions(calculation.bridge))
