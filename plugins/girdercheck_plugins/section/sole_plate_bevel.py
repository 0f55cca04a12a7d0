"""Sole plates on a grade."""

import attrs

from girdercheck.plugin import Bridge, Outcome, Rule, at_least, breach, hookimpl, need, passed
from girdercheck.units import Percent


@attrs.frozen
class SolePlateBevel(Rule):
    """Ask for beveled sole plates where the grade, up or down, is this steep or steeper."""

    id = "sole-plate-bevel"
    title = "Beveled sole plates on a grade"
    upper_limits = ("grade",)

    grade: Percent

    @hookimpl
    def check_section(self, bridge: Bridge) -> Outcome:
        if bridge.details.sole_plates == "beveled":
            return passed("The sole plates are beveled.")
        grade = abs(need(bridge.layout.grade, "bridge.grade"))
        actual, limit = bridge.show(grade, Percent), bridge.show(self.grade, Percent)
        if at_least(grade, self.grade).breached:
            return passed(f"The grade, {actual}, is under {limit}.")
        need(bridge.details.sole_plates, "details.sole_plates")
        return breach(
            f"The sole plates are flat on a grade of {actual}; from {limit} they must be beveled.",
            'Bevel them, and set details.sole_plates = "beveled".',
        )
