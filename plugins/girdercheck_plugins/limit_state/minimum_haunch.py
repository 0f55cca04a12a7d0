"""Room between a cambered girder and its slab."""

import attrs

from girdercheck.plugin import (
    Girder,
    Outcome,
    Rule,
    at_least,
    equation,
    hookimpl,
    not_applicable,
    worst,
)
from girdercheck.units import Length


@equation("t_mid", "Geometry")
def midspan_haunch(t_bearing: Length, Delta: Length) -> Length:
    """Haunch at midspan under a straight roadway."""
    return t_bearing - Delta


@attrs.frozen
class MinimumHaunch(Rule):
    """Ask for a least haunch at the bearings, and at midspan once the camber has taken its part."""

    id = "minimum-haunch"
    title = "Minimum haunch"
    lower_limits = ("at_bearings", "at_midspan")

    at_bearings: Length
    at_midspan: Length

    @hookimpl
    def check_limit_state(self, girder: Girder) -> Outcome:
        deck = girder.bridge.deck
        if deck is None:
            return not_applicable("There is no cast deck.")
        haunch = deck.haunch_at_bearings
        middle = midspan_haunch(haunch, girder["camber.after_deck"])
        key = "bearing_haunch" if isinstance(deck.haunches, float) else "haunch.bearing"
        mend = f"Raise deck.{key}."
        return worst(
            at_least(middle, self.at_midspan, Length, "The haunch at midspan", mend),
            at_least(haunch, self.at_bearings, Length, "The haunch at the bearings", mend),
        )
