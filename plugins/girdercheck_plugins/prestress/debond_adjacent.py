"""Debonded strands side by side."""

import attrs
import numpy as np

from girdercheck.plugin import (
    Girder,
    Outcome,
    Strands,
    breach,
    not_applicable,
    passed,
)
from girdercheck.units import Factor
from girdercheck_plugins.prestress._each_end import StrandEndRule


@attrs.frozen
class DebondAdjacent(StrandEndRule):
    """Ask that no two debonded strands be neighbours, across a row or up a column.

    Strands further apart than ``reach`` times the spacing are not neighbours.
    """

    id = "debond-adjacent"
    title = "No neighbouring debonded strands"
    lower_limits = ("reach",)

    reach: Factor

    def judge(self, girder: Girder, strands: Strands) -> Outcome:
        if not strands.debonded.any():
            return not_applicable("No strand is debonded.")
        across = strands.offset - strands.offset[:, None]
        up = strands.height - strands.height[:, None]
        reach = self.reach * girder.stated.strands.spacing
        for along, aside in ((across, up), (up, across)):
            gaps = np.where((along > 0) & (abs(aside) < strands.diameter), along, np.inf)
            neighbour = gaps.argmin(axis=1)
            paired = strands.debonded & strands.debonded[neighbour] & (gaps.min(axis=1) <= reach)
            if paired.any():
                message = (
                    f"A debonded strand of row {strands.row[paired][0]} has a debonded neighbour."
                )
                return breach(message, "Put a bonded strand between them.")
        return passed("Bonded strands lie between the debonded ones.")
