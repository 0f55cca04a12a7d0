"""Cross-checks of a design's damage against the girders that it is on."""

from collections.abc import Mapping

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
    for number, damage in enumerate(design.rating.damage, 1):
        plans = (Plan.of(design, span) for span in range(1, len(design.spans) + 1))
        names = {
            name: None
            for plan in plans
            for line, name in enumerate(line_names(design, plan), 1)
            if name and damage.is_on(plan.number, line, plan.position(line))
        }
        with log.checking(f"rating.damage.{number}"):
            if not names:
                raise BadValue("is on no girder that a span names", "Name a girder for its line.")
            for name in names:
                _strands(damage, design.girders[name], f"girders.{name}")
                _concrete(damage, design.girders[name], sections[name])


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


def _concrete(damage: Damage, girder: GirderTable, section: Section) -> None:
    if damage.web_loss and damage.web_loss >= (section.web_width or float("inf")):
        raise BadValue("leaves no web", "State the thickness that is lost.", "web_loss")
    if not (spall := damage.spall):
        return
    if spall.width > (section.bottom_width or 2 * section.top_width) + 1:
        raise BadValue("is wider than the girder's soffit", "Check it.", "spall.width")
    if max(spall.depth / section.depth, spall.width * spall.depth / section.area) > LARGEST_SPALL:
        cause = "takes over a quarter of the girder's depth or area, which is not analyzed"
        raise BadValue(cause, "Check it, or analyze this girder by other means.", "spall")
    reach = spall.depth + girder.strands.diameter / 2
    if damage.lost is None and any(row.height < reach for row in girder.strands.rows):
        mend = "List those that are cut, corroded or exposed in lost, or write lost = []."
        raise BadValue("reaches the strands", mend, "spall.depth")
