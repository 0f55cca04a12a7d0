"""What the rules on the concrete's specified strengths share."""

import attrs

from girdercheck.plugin import BadValue, Girder, Outcome, Rule, at_least, at_most, worst
from girdercheck.units import Stress


@attrs.frozen(kw_only=True)
class StrengthBounds(Rule):
    """An agency's range, and the ``floor`` of the code that it rests on."""

    lower_limits = ("floor",)

    max_strength: Stress | None = None
    min_strength: Stress | None = None
    floor: Stress | None = None

    def within(self, girder: Girder, key: str, what: str) -> Outcome:
        """Judge ``fc`` or ``fci``."""
        strength, name = getattr(girder, key), f"{girder.key}.{key}"
        sides = [
            compare(strength, bound, Stress, what, f"{verb} {name}.")
            for compare, bound, verb in (
                (at_least, self.floor, "Raise"),
                (at_least, self.min_strength, "Raise"),
                (at_most, self.max_strength, "Lower"),
            )
            if bound is not None
        ]
        if self.floor is not None and sides[0].breached:
            return sides[0].at_any_severity()
        return worst(*sides)

    def validate(self) -> None:
        if self.max_strength is None and self.min_strength is None and self.floor is None:
            raise BadValue("is missing", "State it, or min_strength or floor.", "max_strength")
