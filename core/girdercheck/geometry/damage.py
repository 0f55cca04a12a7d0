"""Cross-checks of a design's damage against the girders that it is on."""

from collections.abc import Iterator, Mapping

from girdercheck.design.damage import Damage
from girdercheck.design.girder import GirderTable
from girdercheck.design.model import Design
from girdercheck.design.section import Section
from girdercheck.errors import BadValue
from girdercheck.geometry.line import line_names
from girdercheck.geometry.plan import Plan
from girdercheck.reading.log import Log

LARGEST_SPALL = 0.25
"""The share of a section's area, and of its depth, up to which a spall is analyzed."""


def validate_damage(design: Design, sections: Mapping[str, Section], log: Log) -> None:
    """Log the damage that is on no girder, or that its girders cannot have."""
    if log.problems:
        return
    everywhere = list(_lines(design)) if design.rating.damage else []
    for number, damage in enumerate(design.rating.damage, 1):
        lines = [line for line in everywhere if damage in line[2]]
        with log.checking(f"rating.damage.{number}"):
            if not lines:
                raise BadValue("is on no girder that a span names", "Name a girder for its line.")
            for name, span, others in lines:
                _strands(damage, design.girders[name], f"girders.{name}")
                gone = sum(_spalled(each, damage.start.of(span), span) for each in others)
                _concrete(damage, design.girders[name], sections[name], gone)
    with log.checking("rating.wearing_surface"):
        _wearing_surface(design)


def _lines(design: Design) -> Iterator[tuple[str, float, list[Damage]]]:
    """Each line's girder and span length, and the damage on it."""
    for number, span in enumerate(design.spans, 1):
        plan = Plan.of(design, number)
        for line, name in enumerate(line_names(design, plan), 1):
            own = [d for d in design.rating.damage if d.is_on(number, line, plan.position(line))]
            if name:
                yield name, span.length, own


def _spalled(damage: Damage, x: float, span: float) -> float:
    """The area that it takes from the soffit at a place."""
    there = damage.start.of(span) <= x <= damage.end.of(span)
    return damage.spall.width * damage.spall.depth if damage.spall and there else 0.0


def _wearing_surface(design: Design) -> None:
    if design.rating.wearing_surface is None:
        return
    for name, girder in design.girders.items():
        for given in ("load.wearing_surface", "moment.wearing_surface", "moment.dw"):
            if given in girder.given:
                cause = f"would have no effect, as girders.{name} gives {given}"
                raise BadValue(cause, "Keep one of them.")


def _strands(damage: Damage, girder: GirderTable, key: str) -> None:
    rows = girder.strands.rows
    for number, each in enumerate(damage.lost or (), 1):
        if rows and each.row > len(rows):
            raise BadValue(f"is not a row of {key}", f"Use 1 to {len(rows)}.", f"lost.{number}.row")
        if rows and max(each.strands) > (count := rows[each.row - 1].count):
            cause = "names a strand that the row lacks"
            raise BadValue(cause, f"Use 1 to {count}.", f"lost.{number}.strands")
    if damage.stirrup_loss and not girder.stirrups:
        raise BadValue(f"is stated, but {key} has no stirrups", "State them.", "stirrup_loss")


def _concrete(damage: Damage, girder: GirderTable, section: Section, gone: float) -> None:
    """``gone`` is the area of all the spalls where this damage starts."""
    if damage.web_loss and damage.web_loss >= (section.web_width or float("inf")):
        raise BadValue("leaves no web", "State the thickness that is lost.", "web_loss")
    if not (spall := damage.spall):
        return
    if spall.width > (section.bottom_width or 2 * section.top_width) + 1:
        raise BadValue("is wider than the girder's soffit", "Check it.", "spall.width")
    if max(spall.depth / section.depth, gone / section.area) > LARGEST_SPALL:
        cause = "takes, with any that overlap it, over a quarter of the girder's depth or area"
        raise BadValue(cause, "That is not analyzed. Check it, or use other means.", "spall")
    reach = spall.depth + girder.strands.diameter / 2
    if damage.lost is None and any(row.height < reach for row in girder.strands.rows):
        mend = "List those that are cut, corroded or exposed in lost, or write lost = []."
        raise BadValue("reaches the strands", mend, "spall.depth")
