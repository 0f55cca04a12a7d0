"""The length to which a girder is cast."""

import attrs

from girdercheck.plugin import Girder, Outcome, Rule, at_most, hookimpl, not_applicable
from girdercheck.units import Length


@attrs.frozen
class FabricationLength(Rule):
    """Ask that a stated casting length agree with the computed one."""

    id = "fabrication-length"
    title = "Fabrication length"
    upper_limits = ("tolerance",)

    tolerance: Length

    @hookimpl
    def check_section(self, girder: Girder) -> Outcome:
        stated = girder.stated.fabrication_length
        if stated is None and girder.bridge.layout.grade is None:
            return not_applicable("None is stated, and none can be computed without bridge.grade.")
        needed = girder["girder.fabrication_length"]
        shown = girder.show(needed, Length, 6)
        if stated is None:
            return not_applicable(f"None is stated. Cast the girder {shown} long.")
        what = f"The stated length's difference from {shown}"
        mend = f'Set {girder.key}.fabrication_length = "{shown}".'
        return at_most(abs(stated - needed), self.tolerance, Length, what, mend)
