"""Flexural strength."""

import attrs

from girdercheck.plugin import Array, Girder, Outcome, Rule, at_most, hookimpl, not_checked
from girdercheck.units import Moment
from girdercheck_plugins.methods.continuity._connection import (
    RESISTANCES,
    over_piers,
    positive_resistance,
    unstated_connection,
)


def enough_resistance(girder: Girder, demand: Array, what: str) -> Outcome:
    """Compare a positive moment with the resistance, some of which may be only a lower bound.

    The stations over a pier are left to the rule on the connection, if the ruleset has it.
    """
    positive, exact = positive_resistance(girder), girder["flexure.exact"]
    terms = (
        demand,
        positive.resistance,
        Moment,
        what,
        "Add strands or bars, or use a deeper section.",
    )
    own = ~(over_piers(girder) & (RESISTANCES in girder.bridge.ruleset.quantities))
    outcome, note = at_most(*terms, where=own), girder.note_on("flexure.nominal")
    if not outcome.breached:
        return outcome.noting(note)
    if (settled := at_most(*terms, where=own & exact & ~positive.unstated)).breached:
        return settled.noting(note)
    if at_most(*terms, where=own & positive.unstated).breached:
        return not_checked(f"There is positive moment near a pier. {unstated_connection(girder)}")
    return not_checked(f"{note} That bound is not enough to settle this.")


@attrs.frozen
class Flexure(Rule):
    """Ask for factored resistance of at least the Strength I moment, at every station."""

    id = "flexure"
    title = "Flexural strength"

    @hookimpl
    def check_limit_state(self, girder: Girder) -> Outcome:
        return enough_resistance(girder, girder["moment.strength"], "The factored moment")
