"""Cross-checks that need the ruleset: sections, given values and approvals."""

import attrs
import numpy as np

from girdercheck.design.model import POSITIONS, Design, GirderTable
from girdercheck.design.section import Section
from girdercheck.design.strands import Strands
from girdercheck.errors import BadValue, suggest
from girdercheck.reading.log import Log
from girdercheck.ruleset.model import Ruleset
from girdercheck.units.parse import Amount, as_kind


def validate_against(design: Design, ruleset: Ruleset, log: Log, need_rows: bool = True) -> None:
    """Log whatever in the design the ruleset cannot make sense of."""
    with log.checking():
        for name, girder in design.girders.items():
            with log.checking():
                _girder(design, name, girder, ruleset, log)
            with log.checking(f"girders.{name}.strands.rows"):
                if need_rows and all(len(set(r.lost)) == r.count for r in girder.strands.rows):
                    raise BadValue("has no strands", "Add a row for each height of strands.")
            with log.checking(f"girders.{name}.stirrups.zones"):
                if need_rows and girder.stirrups and not girder.stirrups.zones:
                    raise BadValue("is missing", 'Add zones, as in [{ spacing = "300 mm" }].')
    with log.checking():
        for number, approval in enumerate(design.approvals, 1):
            with log.checking(f"approvals.{number}.rule"):
                if approval.rule.lower() not in ruleset.known_rules:
                    mend = suggest(approval.rule, ruleset.known_rules)
                    raise BadValue(f"'{approval.rule}' is not a rule", mend)


def _girder(design: Design, name: str, girder: GirderTable, ruleset: Ruleset, log: Log) -> None:
    key = f"girders.{name}"
    for quantity, amount in girder.given.items():
        with log.checking(f"{key}.given.{quantity}"):
            _given(design, girder, quantity, amount, ruleset)
    with log.checking(f"{key}.section"):
        stated = girder.section
        if any(problem.key.startswith(f"{key}.section") for problem in log.problems):
            return
        section = ruleset.catalogue.section(stated)
        if any(design.girder_name(span, p) == name for span in design.spans for p in POSITIONS):
            _on_bridge(design, section, log)
        for number, bars in enumerate(girder.bars, 1):
            with log.checking(f"{key}.bars.{number}.height"):
                if bars.height >= section.depth:
                    raise BadValue("is above the girder", "Measure it from the soffit.")
        with log.checking(f"{key}.given.composite.centroid"):
            centroid = girder.given.get("composite.centroid")
            above = design.deck.thickness + design.deck.haunch if design.deck else 0
            if centroid and not 0.99 * section.centroid <= centroid.value < section.depth + above:
                raise BadValue("is not between the girder's centroid and the top", "Check it.")
        if not any(problem.key.startswith(f"{key}.strands") for problem in log.problems):
            _strands_inside(girder, section, f"{key}.strands.rows", log)


def _on_bridge(design: Design, section: Section, log: Log) -> None:
    with log.checking("deck"):
        if design.deck is None and not section.joined_at(design.bridge.girder_spacing):
            mend = "Add a [deck] table. Only boxes and tees that stand side by side need none."
            raise BadValue(f"is missing, and '{section.name}' needs one at this spacing", mend)
    with log.checking("bridge.overhang"):
        if section.top_width / 2 > design.bridge.overhang + 2 and design.deck is None:
            raise BadValue(f"is less than half the width of '{section.name}'", "Lengthen it.")
    with log.checking("bridge.girder_spacing"):
        if max(section.top_width, section.bottom_width or 0) > design.bridge.girder_spacing + 2:
            raise BadValue(f"is less than the width of '{section.name}'", "Widen the spacing.")


def _strands_inside(girder: GirderTable, section: Section, key: str, log: Log) -> None:
    # Only the heights matter here, so any girder length serves.
    strands = Strands.lay_out(attrs.evolve(girder.strands, harp_point=None), 2.0)
    radius = strands.diameter / 2
    if section.outline:
        clear = section.outline.clearance(strands.offset, strands.height, strands.end_height)
        outside = clear < radius
    else:
        # No I-girder's bottom flange is twice as wide as its top one.
        widest = max(section.top_width, section.bottom_width or 2 * section.top_width)
        outside = np.maximum(strands.height, strands.end_height) > section.depth - radius
        outside |= np.abs(strands.offset) > widest / 2 - radius
    for row in sorted(set(strands.row[outside].tolist())):
        log.add(
            f"{key}.{row}",
            f"puts a strand outside the concrete of '{section.name}'",
            "Check the row's count, height and end_height, or give its offsets."
            + " State the section's bottom_width too." * (section.bottom_width is None),
        )


def _given(design: Design, girder: GirderTable, name: str, amount: Amount, rules: Ruleset) -> None:
    givable = {key for key, item in rules.quantities.items() if item.givable}
    if name not in givable:
        cause = "cannot be given" if name in rules.quantities else "is not a quantity"
        raise BadValue(cause, suggest(name, givable))
    kind = rules.quantities[name].kind
    assert kind is not None
    if name.startswith("loss."):
        initial = girder.strands.initial_stress.of(girder.strands.fpu)
        if amount.dimension not in ("ratio", "stress") or not 0 <= amount.of(initial) < initial:
            raise BadValue(
                "is not a loss between nothing and the stress before transfer",
                'Write a share, as in "20 %", or a stress, as in "280 MPa".',
            )
        return
    value = as_kind(amount, kind, "the value")
    if value < 0 or (value == 0 and not name.startswith(("moment.", "load."))):
        raise BadValue("must be above zero", "Check the value.")
    least = {"distribution": 0.05, "moment": 1e5}.get(name.partition(".")[0], 0)
    if 0 < value < least:
        cause = f"is under {kind.show(least, 'si')}, which is not sensible"
        raise BadValue(cause, "Check the number and its unit.")
    if name.startswith("moment.") and design.bridge.continuity == "live-load":
        raise BadValue("a parabola cannot describe a continuous girder's moment", "Remove it.")
