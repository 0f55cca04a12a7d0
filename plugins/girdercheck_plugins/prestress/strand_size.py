"""The strand's diameter."""

import attrs

from girdercheck.plugin import BadValue, Girder, Outcome, Rule, at_most, breach, hookimpl, passed
from girdercheck.units import Length


@attrs.frozen
class StrandSize(Rule):
    """Ask for one of the listed diameters, or for one of at most ``max_diameter``.

    With both, the severity is for the list, and an unlisted strand that is too large always fails.
    """

    id = "strand-size"
    title = "Strand diameter"
    upper_limits = ("tolerance",)
    stand_ins = (("max_diameter", "diameters", ()),)

    tolerance: Length
    diameters: tuple[Length, ...] = ()
    max_diameter: Length | None = None

    def validate(self) -> None:
        if not self.diameters and self.max_diameter is None:
            raise BadValue("is missing", "List the diameters, or state max_diameter.", "diameters")

    @hookimpl
    def check_prestress(self, girder: Girder) -> Outcome:
        diameter = girder.strands.diameter
        message = f"The strand diameter is {girder.show(diameter, Length)}."
        if any(self._same(diameter, listed) for listed in self.diameters):
            return passed(message)
        if (most := self.max_diameter) is not None:
            mend = "Use smaller strand, or a ruleset that covers this size."
            size = most if self._same(diameter, most) else diameter
            outcome = at_most(size, most, Length, "The strand diameter", mend)
            if not self.diameters:
                return outcome
            if outcome.breached:
                return outcome.at_any_severity()
        listed = " or ".join(girder.show(d, Length) for d in self.diameters)
        return breach(message, f"Use {listed}.")

    def _same(self, one: float, other: float) -> bool:
        return not at_most(abs(one - other), self.tolerance).breached
