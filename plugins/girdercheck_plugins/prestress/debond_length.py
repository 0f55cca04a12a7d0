"""The length of the sleeves."""

import attrs
import numpy as np

from girdercheck.plugin import Girder, Outcome, Strands, at_most, not_applicable
from girdercheck.units import Distance, Share
from girdercheck_plugins.prestress._each_end import StrandEndRule


@attrs.frozen
class DebondLength(StrandEndRule):
    """Limit sleeves to a share of the span and any set length.

    With ``develop_by_midspan``, they must also leave room to develop the strand by midspan.
    """

    id = "debond-length"
    title = "Length of the sleeves"
    upper_limits = ("span_share",)

    span_share: Share
    develop_by_midspan: bool
    max_length: Distance | None = None

    def judge(self, girder: Girder, strands: Strands) -> Outcome:
        if not strands.debonded.any():
            return not_applicable("No strand is debonded.")
        span = girder.span.length
        limit = min(self.span_share * span, np.inf if self.max_length is None else self.max_length)
        if self.develop_by_midspan:
            limit = min(limit, max(span / 2 - girder["prestress.development_length_debonded"], 0))
        longest = strands.sleeve.max()
        return at_most(longest, limit, Distance, "The longest sleeve", "Shorten it.")
