"""The share of one row that is debonded."""

import attrs

from girdercheck.plugin import Girder, Outcome, Strands, at_most, not_applicable
from girdercheck.units import Percent, Share
from girdercheck_plugins.prestress._each_end import StrandEndRule


@attrs.frozen
class DebondRow(StrandEndRule):
    """Limit the share of any one row that is debonded."""

    id = "debond-row"
    title = "Debonded share of a row"

    max_share: Share

    def judge(self, girder: Girder, strands: Strands) -> Outcome:
        if not strands.debonded.any():
            return not_applicable("No strand is debonded.")
        row = max(strands.rows(), key=lambda row: strands.debonded[row].mean())
        what = f"The debonded share of row {strands.row[row[0]]}"
        mend = "Spread the debonding over more rows."
        return at_most(strands.debonded[row].mean(), self.max_share, Percent, what, mend)
