"""Cross-checks that need the ruleset: sections, given values, inputs and approvals."""

import attrs
import numpy as np

from girdercheck.design.girder import GirderTable
from girdercheck.design.model import Design
from girdercheck.design.pairs import both, items, keyed
from girdercheck.design.section import Section
from girdercheck.design.strands import Strands
from girdercheck.errors import BadValue, suggest
from girdercheck.geometry.damage import validate_damage
from girdercheck.geometry.validate import validate_fit
from girdercheck.reading.log import Log
from girdercheck.ruleset.declared import stated_inputs
from girdercheck.ruleset.model import Ruleset
from girdercheck.units.parse import Amount, as_kind


def validate_against(design: Design, ruleset: Ruleset, log: Log, need_rows: bool = True) -> None:
    """Log whatever in the design the ruleset cannot make sense of."""
    sections: dict[str, Section] = {}
    with log.checking():
        for name, girder in design.girders.items():
            with log.checking():
                _girder(design, name, ruleset, sections, log)
            with log.checking(f"girders.{name}.strands.rows"):
                if need_rows and all(len(set(r.lost)) == r.count for r in girder.strands.rows):
                    raise BadValue("has no strands", "Add a row for each height of strands.")
            with log.checking(f"girders.{name}.stirrups"):
                for key, zones in (
                    keyed(girder.stirrups.zonings, "zones") if girder.stirrups else ()
                ):
                    if need_rows and not zones:
                        fix = 'Add zones, as in [{ spacing = "300 mm" }].'
                        raise BadValue("is missing", fix, key)
    with log.checking():
        stated_inputs(design, ruleset.inputs, log)
    with log.checking():
        validate_fit(design, sections, log)
    with log.checking():
        validate_damage(design, sections, log)
    with log.checking("rating.method"):
        ruleset.rating_method(design.rating.method)
    with log.checking():
        for number, approval in enumerate(design.approvals, 1):
            with log.checking(f"approvals.{number}.rule"):
                if approval.rule.lower() not in ruleset.known_rules:
                    mend = suggest(approval.rule, ruleset.known_rules)
                    raise BadValue(f"'{approval.rule}' is not a rule", mend)


def _girder(
    design: Design, name: str, ruleset: Ruleset, sections: dict[str, Section], log: Log
) -> None:
    """Check one table, and add its section to those that are known."""
    key, girder = f"girders.{name}", design.girders[name]
    for quantity, amount in girder.given.items():
        with log.checking(f"{key}.given.{quantity}"):
            _given(design, girder, quantity, amount, ruleset)
    with log.checking(f"{key}.section"):
        stated = girder.section
        if any(problem.key.startswith(f"{key}.section") for problem in log.problems):
            return
        section = sections[name] = ruleset.catalogue.section(stated)
        with log.checking(f"{key}.strands.temporary.height"):
            temporary, radius = girder.strands.temporary, girder.strands.diameter / 2
            if temporary and not section.centroid < temporary.height <= section.depth - radius:
                cause = f"is not between the centroid and the top of '{section.name}'"
                raise BadValue(cause, "Measure it from the soffit.")
        for number, bars in enumerate(girder.bars, 1):
            with log.checking(f"{key}.bars.{number}.height"):
                if bars.height >= section.depth:
                    raise BadValue("is above the girder", "Measure it from the soffit.")
        with log.checking(f"{key}.given.composite.centroid"):
            centroid = girder.given.get("composite.centroid")
            above = design.deck.thickness + min(design.deck.haunch_depths) if design.deck else 0
            if centroid and not 0.99 * section.centroid <= centroid.value < section.depth + above:
                raise BadValue("is not between the girder's centroid and the top", "Check it.")
        if not any(problem.key.startswith(f"{key}.strands") for problem in log.problems):
            _strands_inside(girder, section, f"{key}.strands.rows", log)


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
    if name not in rules.quantities or not rules.quantities[name].givable:
        givable = {key for key, item in rules.quantities.items() if item.givable}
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
    if name.startswith("moment.") and "live-load" in items(design.bridge.continuities, 1):
        raise BadValue("a parabola cannot describe a continuous girder's moment", "Remove it.")
    if name.startswith("moment.") and any(any(both(span.cantilevers)) for span in design.spans):
        raise BadValue("a parabola cannot describe the moment beside a cantilever", "Remove it.")
