"""Whether a rating may count on the deck, and the girder that is left if it may not."""

import attrs

from girdercheck.plugin import Girder, Outcome, Rule, breach, hookimpl, need, not_applicable, passed
from girdercheck_plugins.methods.shear._cases import both_faces, end_cases
from girdercheck_plugins.rating._rated_load import Effects
from girdercheck_plugins.rating._together import FLEET

BARE = "rating.bare"


def bare_girder(girder: Girder, prefixes: tuple[str, ...]) -> Girder:
    """The girder with its deck as a load only, for some ratings. Its live load stays the same."""
    section = girder.section
    values = {
        f"composite.{n}": girder[f"section.{n}"] for n in ("depth", "area", "centroid", "inertia")
    }
    values |= {
        "composite.haunch": 0.0,
        "composite.width": section.top_width,
        "composite.modulus_bottom": girder["section.modulus_bottom"],
        "composite.top_distance": section.depth - section.centroid,
        FLEET: girder[FLEET],
    }
    values |= {f"{prefix}.loose": False for prefix in prefixes}
    for name in ("moment", "shear", "moment_single", "shear_single"):
        values[f"distribution.{name}"] = girder[f"distribution.{name}"]
    return girder.assuming(values, "without the deck")


def is_reported(girder: Girder) -> bool:
    """Whether the design leaves the interface unsaid, and the rule below tells of that."""
    deck, stirrups = girder.bridge.deck, girder.stated.stirrups
    unsaid = deck and (deck.interface is None or not stirrups or stirrups.into_deck is None)
    rules = girder.bridge.ruleset.rules
    return bool(unsaid) and any(isinstance(r.plugin, CompositeAction) and not r.when for r in rules)


@attrs.frozen
class CompositeAction(Rule):
    """In a rating, ask that the design describe the joint between girder and deck.

    One that cannot carry even the permanent loads draws advice, as each rating allows for it.
    """

    id = "composite-action"
    title = "Composite action of the deck"

    @hookimpl
    def check_limit_state(self, girder: Girder) -> Outcome:
        quantities = girder.bridge.ruleset.quantities
        if girder.bridge.deck is None:
            return not_applicable("There is no cast deck.")
        if "interface.allowed_shear" not in quantities or "rating.method" not in quantities:
            return not_applicable("The ruleset does not rate interface shear.")
        need(girder.bridge.deck.interface, "deck.interface")
        zero = 0 * girder.x
        nothing = Effects(1.0, zero, zero, zero)
        rate = girder["rating.method"].interface
        if all(rate(case, nothing).min() > 0 for case in both_faces(end_cases(girder))):
            return passed(
                "The interface carries the permanent loads, and is rated for each vehicle."
            )
        message = "The interface cannot carry the permanent loads, so " + (
            "every factor is 0: negative moment is not rated without the deck."
            if girder.takes_negative_moment
            else "the girder is rated without its deck."
        )
        return attrs.evolve(breach(message, "Check deck.interface and the stirrups."), advice=True)
