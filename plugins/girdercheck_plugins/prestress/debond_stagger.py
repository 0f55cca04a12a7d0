"""The distance between the sections at which sleeves end."""

from typing import Annotated

import attrs
import numpy as np

from girdercheck.plugin import Girder, Outcome, Strands, at_least, not_applicable
from girdercheck.units import Length, Ratio, Within
from girdercheck_plugins.prestress._each_end import StrandEndRule


@attrs.frozen
class DebondStagger(StrandEndRule):
    """Keep the sections at which sleeves end so many strand diameters apart, and any set length."""

    id = "debond-stagger"
    title = "Distance between sleeve ends"
    lower_limits = ("diameters",)

    diameters: Annotated[Ratio, Within(0, 500)]
    min_distance: Length = 0.0

    def judge(self, girder: Girder, strands: Strands) -> Outcome:
        sections = list(strands.terminations())
        if len(sections) < 2:
            return not_applicable("Sleeves end at no more than one section.")
        limit = max(self.diameters * strands.diameter, self.min_distance)
        what = "The least distance between sleeve ends"
        return at_least(np.diff(sections).min(), limit, Length, what, "Stagger them further.")
