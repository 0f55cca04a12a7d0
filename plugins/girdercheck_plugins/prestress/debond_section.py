"""How many sleeves end at one section."""

import attrs

from girdercheck.plugin import Girder, Outcome, Strands, at_most, not_applicable
from girdercheck.units import Count, Distance, Length, Ratio, Share
from girdercheck_plugins.prestress._each_end import StrandEndRule


@attrs.frozen
class Few:
    """A lower count, for girders with up to so many debonded strands."""

    up_to: Count
    max_count: Count


@attrs.frozen
class Large:
    """A count that is never exceeded, for strand above a diameter."""

    above: Length
    max_count: Count


@attrs.frozen
class DebondSection(StrandEndRule):
    """Limit the sleeves that end at one section to the greater of a count and a share of them."""

    id = "debond-section"
    title = "Sleeves ending at one section"
    stand_ins = (("max_count", "few", None), ("max_count", "max_share", 0.0))

    max_count: Count
    max_share: Share
    few: Few | None = None
    large: Large | None = None

    def judge(self, girder: Girder, strands: Strands) -> Outcome:
        ends = strands.terminations()
        if not ends:
            return not_applicable("No strand is debonded.")
        length, total = max(ends, key=lambda length: ends[length]), sum(ends.values())
        count = self.few.max_count if self.few and total <= self.few.up_to else self.max_count
        what = f"The number of sleeves that end at {girder.show(length, Distance)}"
        limit = max(count, self.max_share * total)
        if self.large and strands.diameter > self.large.above:
            limit = min(limit, self.large.max_count)
        return at_most(ends[length], limit, Ratio, what, "Stagger the sleeve lengths.")
