"""The outermost strands of each row."""

from collections.abc import Iterator
from typing import Any, Literal

import attrs
import numpy as np

from girdercheck.plugin import (
    Girder,
    Outcome,
    Strands,
    breach,
    need,
    not_applicable,
    passed,
)
from girdercheck_plugins.prestress._each_end import StrandEndRule


@attrs.frozen
class DebondOuter(StrandEndRule):
    """Ask that the outermost strands be bonded: in every row, or in the flange's full-width rows.

    In a section with several stems, that holds for each row of each stem.
    """

    id = "debond-outer"
    title = "Outermost strands bonded"

    rows: Literal["all", "flange"]

    def judge(self, girder: Girder, strands: Strands) -> Outcome:
        if not strands.debonded.any():
            return not_applicable("No strand is debonded.")
        for row in self._rows(girder):
            if strands.debonded[row[[0, -1]]].any():
                message = f"An outermost strand of row {strands.row[row[0]]} is debonded."
                return breach(message, "Debond an inner strand in its place.")
        return passed("The outermost strands are bonded.")

    def _rows(self, girder: Girder) -> Iterator[Any]:
        strands, section = girder.strands, girder.section
        for row in strands.rows():
            if section.shape == "multi-stem":
                outline = need(section.outline, f"{girder.key}.section.half_outline")
                stems = np.searchsorted(outline.faces(strands.height[row[0]]), strands.offset[row])
                yield from (row[stems == stem] for stem in set(stems.tolist()))
            elif (
                self.rows == "all"
                or section.outline is None
                or (
                    np.ptp(section.outline.faces(strands.height[row[0]]))
                    > 0.95 * section.outline.bottom_width
                )
            ):
                yield row
