"""The strand's type and grade."""

import attrs

from girdercheck.plugin import Girder, Outcome, Rule, at_most, breach, hookimpl, passed
from girdercheck.units import Stress


@attrs.frozen
class StrandMaterial(Rule):
    """Ask for low-relaxation strand of one grade. The tolerance covers its SI and US names."""

    id = "strand-material"
    title = "Strand type and grade"
    upper_limits = ("tolerance",)

    fpu: Stress
    tolerance: Stress

    @hookimpl
    def check_prestress(self, girder: Girder) -> Outcome:
        strands, actual = girder.strands, girder.show(girder.strands.fpu, Stress)
        mend = f"Use low-relaxation strand with fpu = {girder.show(self.fpu, Stress)}."
        if not strands.low_relaxation:
            return breach("The strand is stress-relieved.", mend)
        if at_most(abs(strands.fpu - self.fpu), self.tolerance).breached:
            return breach(f"The strand has fpu = {actual}.", mend)
        return passed(f"The strand is low-relaxation, with fpu = {actual}.")
