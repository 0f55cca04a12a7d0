"""The tie that moment and shear together need."""

from collections.abc import Iterable

import attrs

from girdercheck.plugin import Girder, Outcome, at_most, worst
from girdercheck.units import Force
from girdercheck_plugins.limit_state._shear_rules import WebRule, governing
from girdercheck_plugins.methods.shear._cases import shear_cases
from girdercheck_plugins.methods.shear._tie import bottom_tie, top_tie


@attrs.frozen
class LongitudinalSteel(WebRule):
    """Ask for developed steel on the tension side that resists moment and shear together.

    At a simple end's bearing there is no moment, and the shear is the critical section's. Elsewhere
    the steel needs no more than the greatest moment alone asks of it. With ``bars_up_to_strands``,
    the developed bars in the bottom may not be stronger than the developed strands.
    """

    id = "longitudinal-steel"
    title = "Longitudinal steel for shear"

    bars_up_to_strands: bool = False

    def cases(self, girder: Girder) -> Iterable[Girder]:
        return shear_cases(girder)  # It takes each face in turn itself.

    def _bottom(self, girder: Girder) -> Outcome:
        tie, capacity = bottom_tie(girder), girder["shear.bottom_chord"].capacity
        mend = (
            "Add straight bonded strands, bars or stirrups, or lengthen the end past the bearing."
        )
        outcome = at_most(tie.force, capacity, Force, "The tie force", mend, tie.region)
        if not (self.bars_up_to_strands and (bars := girder["flexure.bar_force"]).any()):
            return outcome
        mend = "The strands must hold more: add bonded ones, or lengthen the end past the bearing."
        share = at_most(bars, capacity - bars, Force, "The bars' yield force", mend, tie.region)
        return worst(outcome, share) if share.breached else outcome

    def _top(self, girder: Girder) -> Outcome:
        tie, mend = top_tie(girder), "Add deck bars, or lengthen them."
        capacity = girder["negative.steel"].force
        return at_most(tie.force, capacity, Force, "The deck's tie force", mend, tie.region)

    def judge_case(self, girder: Girder) -> Outcome:
        if not girder.takes_negative_moment:
            return self._bottom(girder)
        return worst(
            *governing(girder, [lambda: self._bottom(girder), lambda: self._top(girder)])[0]
        )
