"""Cross-checks between the keys of a design. Each stands alone, so all faults show in one run."""

from typing import Any

from girdercheck.design.girder import GirderTable, Row
from girdercheck.design.layout import POSITIONS, SpanTable
from girdercheck.design.model import Design
from girdercheck.design.pairs import both, keyed
from girdercheck.design.ranges import MAX_STRANDS, ROUNDING, require_modulus, require_weight
from girdercheck.design.strands import nominal_area
from girdercheck.errors import BadValue, suggest
from girdercheck.reading.log import Log


def validate(design: Design, log: Log) -> None:
    """Log whatever in the design contradicts the rest of it."""
    with log.checking("loads"):
        for key, barrier in keyed(design.loads.barriers, "barrier"):
            require_weight(barrier, "0.1 kN/m", key)
    with log.checking("loads"):
        require_weight(design.loads.wearing_surface, "0.05 kPa", "wearing_surface")
    with log.checking("deck"):
        if design.deck:
            require_modulus(design.deck.ec, design.deck.fc, "ec")
    with log.checking("deck.sacrificial"):
        if design.deck and design.deck.sacrificial > design.deck.thickness / 2:
            raise BadValue("is over half of deck.thickness", "The thickness includes this layer.")
    with log.checking():
        for number, span in enumerate(design.spans, 1):
            with log.checking(f"spans.{number}"):
                _span(design, span, number, log)
    with log.checking():
        for name, girder in design.girders.items():
            with log.checking():
                _girder(girder, f"girders.{name}", log)
    for key in ("expansion_joints", "end_diaphragms"):
        with log.checking(f"details.{key}"):
            last = len(design.spans) + 1
            if any(support > last for support in getattr(design.details, key) or ()):
                raise BadValue("names a support that does not exist", f"Use 1 to {last}.")
    with log.checking():
        _piers(design, log)
    with log.checking():
        for number, approval in enumerate(design.approvals, 1):
            for key in ("by", "reference"):
                with log.checking(f"approvals.{number}.{key}"):
                    if not getattr(approval, key).strip():
                        raise BadValue("is blank", "Say who approved it, and in which document.")


def _piers(design: Design, log: Log) -> None:
    bars = design.deck.bars if design.deck else ()
    piers, spans = range(2, len(design.spans) + 1), (design.spans[0], design.spans[-1])
    ends = zip((1, piers.stop), spans, strict=True)
    overhung = [n for side, (n, span) in enumerate(ends) if both(span.cantilevers)[side]]
    placed: dict[str, Any] = {"deck.bars": bars, "piers": design.piers}
    for key, tables in placed.items():
        for number, table in enumerate(tables, 1):
            with log.checking(f"{key}.{number}.support"):
                if table.support not in (None, *piers, *(overhung if key == "deck.bars" else ())):
                    raise BadValue("is not a pier", "Supports count from 1 at the first abutment.")
    for number, group in enumerate(bars, 1):
        with log.checking(f"deck.bars.{number}.depth"):
            if design.deck and group.depth >= design.deck.structural_thickness:
                raise BadValue(
                    "is below the slab", "Measure it from the top of the structural deck."
                )
    with log.checking("piers"):
        if len({pier.support for pier in design.piers}) < len(design.piers):
            raise BadValue("describe one support twice", "Give each table its own support.")


def _span(design: Design, span: SpanTable, number: int, log: Log) -> None:
    if not (names := design.names_in(span)):
        raise BadValue("names no girder", 'Add interior = "NAME", exterior = "NAME" or both.')
    for key, name in names.items():
        with log.checking(f"spans.{number}.{key}"):
            if span.lines and key in POSITIONS:
                raise BadValue(f"is stated beside spans.{number}.lines", "Keep one of them.")
            if name not in design.girders:
                raise BadValue(f"there is no [girders.{name}]", suggest(name, design.girders))


def _girder(girder: GirderTable, key: str, log: Log) -> None:
    with log.checking(f"{key}.fci"):
        if girder.fci > girder.fc * (1 + 1e-9):
            raise BadValue("is above fc", "The strength at transfer cannot exceed the final one.")
    for modulus, strength in (("ec", "fc"), ("eci", "fci")):
        with log.checking(key):
            require_modulus(getattr(girder, modulus), getattr(girder, strength), modulus)
    with log.checking(f"{key}.bearing_length"):
        if girder.bearing_length > 2 * min(both(girder.end_distances)) + ROUNDING:
            raise BadValue("reaches past the girder end", "It is at most twice end_distance.")
    strands, key = girder.strands, f"{key}.strands"
    with log.checking(f"{key}.area"):
        if strands.area is None:
            nominal_area(strands)
        elif not 0.5 < strands.area / strands.diameter**2 < 0.72:
            raise BadValue("does not suit the diameter", "Give the area of one strand.")
    with log.checking(f"{key}.fpy"):
        if strands.fpy is not None and not 0.75 <= strands.fpy / strands.fpu <= 0.96:
            raise BadValue("is not 0.75 to 0.96 of fpu", "Check both.")
    with log.checking(f"{key}.initial_stress"):
        stress = strands.initial_stress
        share = stress.of(strands.fpu) / strands.fpu
        if stress.dimension not in ("ratio", "stress") or not 0.3 <= share <= 1:
            raise BadValue("is not 0.3 to 1 of fpu", 'Write a share, as in 0.75, or "1395 MPa".')
    with log.checking(f"{key}.rows"):
        if sum(row.count for row in strands.rows) > MAX_STRANDS:
            raise BadValue(f"hold over {MAX_STRANDS} strands", "Check the counts.")
    with log.checking(f"{key}.harp_point"):
        if strands.harp_points is None and any(row.harped for row in strands.rows):
            raise BadValue("is missing, and some strands are harped", "Add it, as in 0.4.")
    for number, row in enumerate(strands.rows, 1):
        for check in (_harping, _offsets, _sleeves, _lost):
            with log.checking(f"{key}.rows.{number}"):
                check(row)


def _harping(row: Row) -> None:
    if row.harped > row.count:
        raise BadValue("is more than the row's count", "The count includes them.", "harped")
    if row.harped and row.end_height is None:
        raise BadValue("is missing", "Give the harped strands' height at the end.", "end_height")
    if row.end_height is not None and not row.harped:
        raise BadValue("is stated, but no strand is harped", "Add harped = N.", "end_height")


def _offsets(row: Row) -> None:
    if row.offsets is not None and len(row.offsets) != row.count:
        raise BadValue(
            f"has {len(row.offsets)} items for {row.count} strands",
            "Give one for each strand, negative to the left of the centreline.",
            "offsets",
        )
    if row.offsets and list(row.offsets) != sorted(row.offsets):
        raise BadValue("are not in order", "List them from left to right.", "offsets")


def _lost(row: Row) -> None:
    if any(number > row.count for number in row.lost):
        raise BadValue("names a strand that the row lacks", f"Use 1 to {row.count}.", "lost")


def _sleeves(row: Row) -> None:
    numbers = [number for sleeve in row.debonded for number in sleeve.strands]
    if any(number > row.count for number in numbers):
        raise BadValue("names a strand that the row lacks", f"Use 1 to {row.count}.", "debonded")
    if len(set(numbers)) < len(numbers):
        raise BadValue("names a strand twice", "Give each strand one sleeve.", "debonded")
