"""Cover to the strands."""

import attrs
import numpy as np

from girdercheck.plugin import Girder, Outcome, Rule, at_least, hookimpl, need, worst
from girdercheck.units import Length


@attrs.frozen
class StrandFit(Rule):
    """Ask for this much concrete over every strand, along its whole path. It needs an outline."""

    id = "strand-fit"
    title = "Cover to the strands"

    min_cover: Length

    @hookimpl
    def check_prestress(self, girder: Girder) -> Outcome:
        strands, outline = girder.strands, girder.section.outline
        if outline:
            clearance = outline.clearance(strands.offset, strands.height, strands.end_height)
        else:
            heights = np.array([strands.height, strands.end_height])
            clearance = np.minimum(heights, girder.section.depth - heights).min(axis=0)
        nearest = np.round(clearance, 9).argmin()
        what = f"The least cover (row {strands.row[nearest]})"
        cover = clearance[nearest] - strands.diameter / 2
        outcome = at_least(
            cover, self.min_cover, Length, what, "Move the strands in from the face."
        )
        if temporary := girder.stated.strands.temporary:
            over = girder.section.depth - temporary.height - strands.diameter / 2
            what, fix = "The cover over the temporary strands", "Lower them."
            outcome = worst(outcome, at_least(over, self.min_cover, Length, what, fix))
        if not outcome.breached:
            need(outline, f"{girder.key}.section.half_outline")
        return outcome
