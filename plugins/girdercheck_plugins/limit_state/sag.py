"""A girder that sags under its deck."""

import attrs

from girdercheck.plugin import Girder, Outcome, Rule, at_least, hookimpl
from girdercheck.units import Length, Share
from girdercheck_plugins.methods.materials._aging import Age


@attrs.frozen
class Sag(Rule):
    """Ask that a share of the camber at erection make up for the deflection under dead load.

    With ``earliest_deck``, it is the camber at that age, if the deck's own is later.
    """

    id = "sag"
    title = "No sag under dead load"
    upper_limits = ("camber_share",)

    camber_share: Share
    earliest_deck: Age | None = None

    @hookimpl
    def check_limit_state(self, girder: Girder) -> Outcome:
        young = girder
        if self.earliest_deck and girder["age.transfer"] < self.earliest_deck < girder["age.deck"]:
            young = girder.assuming({"age.deck": self.earliest_deck}, "earliest deck")
        camber = young["camber.erection"]
        counted = min(camber, self.camber_share * camber)
        what, mend = "The camber counted on", "Add or lower strands, or use a deeper section."
        return at_least(counted, girder.mid("deflection.dead_load"), Length, what, mend)
