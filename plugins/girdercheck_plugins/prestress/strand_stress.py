"""The stress in the strands."""

import attrs

from girdercheck.plugin import Girder, Outcome, Rule, at_most, equation, hookimpl, worst
from girdercheck.units import Ratio, Share, Stress


@equation("f_limit", "LRFD 5.9.2.2")
def strand_limit(k: Ratio, f_strand: Stress) -> Stress:
    """Limit on strand stress, as a share of fpu or fpy."""
    return k * f_strand


@attrs.frozen
class StrandStress(Rule):
    """Limit strand stress to a share of fpu before transfer, and of fpy in service.

    The first limit takes no credit for relaxation in the bed, whose time is only assumed.
    """

    id = "strand-stress"
    title = "Strand stress"
    upper_limits = ("before_transfer", "before_transfer_stress_relieved", "in_service")

    before_transfer: Share
    before_transfer_stress_relieved: Share
    in_service: Share

    @hookimpl
    def check_prestress(self, girder: Girder) -> Outcome:
        strands, mend = girder.strands, f"Lower {girder.key}.strands.initial_stress."
        relieved = min(self.before_transfer, self.before_transfer_stress_relieved)
        k = self.before_transfer if strands.low_relaxation else relieved
        what = "Strand stress before transfer"
        before = at_most(strands.initial_stress, strand_limit(k, strands.fpu), Stress, what, mend)
        if before.breached:
            return before
        stress, limit = girder["prestress.stress_final"], strand_limit(self.in_service, strands.fpy)
        if girder["gain.counted"] and "gain.whole" in girder.bridge.ruleset.quantities:
            stress = stress + girder["gain.whole"]
        elif girder["gain.counted"]:  # An outside method
            stress = stress + girder["gain.permanent"] + girder["gain.live"]
        return worst(before, at_most(stress, limit, Stress, "Strand stress in service", mend))
