"""Symmetry of the debonding."""

import attrs
import numpy as np

from girdercheck.plugin import (
    Girder,
    Outcome,
    Strands,
    at_most,
    breach,
    not_applicable,
    passed,
)
from girdercheck.units import Length
from girdercheck_plugins.prestress._each_end import StrandEndRule


@attrs.frozen
class DebondSymmetry(StrandEndRule):
    """Ask that each debonded strand have a mirror image with the same sleeve."""

    id = "debond-symmetry"
    title = "Symmetric debonding"
    upper_limits = ("tolerance",)

    tolerance: Length

    def judge(self, girder: Girder, strands: Strands) -> Outcome:
        if not strands.debonded.any():
            return not_applicable("No strand is debonded.")
        own = np.stack([strands.offset, strands.height, strands.sleeve], axis=1)[strands.debonded]
        mismatch = abs(own[:, None] - own * [-1, 1, 1]).max(axis=2).min(axis=1)
        if at_most(mismatch.max(), self.tolerance).breached:
            row = strands.row[strands.debonded][mismatch.argmax()]
            mend = "Debond strands in mirrored pairs, with equal sleeves."
            return breach(f"The debonding of row {row} is not symmetric.", mend)
        return passed("The debonding is symmetric.")
