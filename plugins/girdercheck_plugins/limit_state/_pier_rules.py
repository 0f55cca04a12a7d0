"""What the rules on girders made continuous share."""

from typing import Any, ClassVar

import numpy as np

from girdercheck.plugin import Girder, Outcome, Rule, hookimpl, not_applicable
from girdercheck_plugins.methods.continuity._deck_bars import least_moment


class PierRule(Rule):
    """A rule that applies only where the girders are continuous for live load.

    One that is ``at_cantilevers`` applies over a cantilever's bearing as well.
    With ``by_restraint``, it feels the strands only through the restraint moment, so the search
    for strands can tell from the extreme patterns that none of a count would meet it.
    """

    by_restraint: ClassVar[bool] = True
    at_cantilevers: ClassVar[bool] = False

    @hookimpl
    def check_limit_state(self, girder: Girder) -> Outcome:
        if girder.takes_negative_moment if self.at_cantilevers else girder.continuous:
            return self.judge(girder)
        return not_applicable("The girders are simply supported.")

    def judge(self, girder: Girder) -> Outcome:
        raise NotImplementedError


def hogging_moment(girder: Girder) -> Any:
    """The size of the Strength I hogging moment; zero where there is none."""
    return np.maximum(-least_moment(girder), 0)
