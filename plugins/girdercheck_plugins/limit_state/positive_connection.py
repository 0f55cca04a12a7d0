"""The connection that carries sagging moment across a pier."""

from typing import Any

import attrs
import numpy as np

from girdercheck.maths import clamp, maximum
from girdercheck.plugin import (
    Girder,
    Outcome,
    Strands,
    at_most,
    breach,
    equation,
    need,
    not_checked,
    working,
    worst,
)
from girdercheck.units import (
    Factor,
    Force,
    Inches,
    Ksi,
    Length,
    Moment,
    Ratio,
    RootStress,
    SectionModulus,
    Share,
    Stress,
)
from girdercheck_plugins.limit_state._pier_rules import PierRule
from girdercheck_plugins.methods.continuity._connection import RESISTANCES, over_pier
from girdercheck_plugins.methods.continuity._deck_bars import (
    diaphragm_strength,
    pier_ends,
    pier_table,
)
from girdercheck_plugins.methods.flexure.cracking import rupture_modulus

CLAUSE = "LRFD 5.12.3.3"


@equation("f_pul", CLAUSE)
def bent_strand_stress(l_dsh: Inches, f_pu: Ksi) -> Ksi:
    """Stress that a bent strand develops in the diaphragm at the strength limit state."""
    return clamp((l_dsh - 8) / 0.163, 0, f_pu)


@equation("M_r", CLAUSE)
def resistance(phi: Ratio, T: Force, d: Length, fc: Stress, b: Length) -> Moment:
    """Factored resistance of the connection."""
    return phi * T * (d - T / (1.7 * fc * b))


@equation("M_min", CLAUSE)
def needed(k: Ratio, f_r: Stress, S_c: SectionModulus, M_u: Moment, M_rest: Moment) -> Moment:
    """The greatest of a multiple of Mcr, the factored sagging moment and the restraint alone."""
    return maximum(k * f_r * S_c, M_u, M_rest)


def _strands_at(girder: Girder, support: int) -> Strands:
    return girder.strands.at_end(support - girder.span.number)


@attrs.frozen
class PositiveConnection(PierRule):
    """Ask for steel across each pier that resists the factored sagging moment, with restraint.

    It also resists the restraint with no relief from dead load, and a multiple of the cracking
    moment: ``waived_factor`` where the girders are old enough for restraint to be left out, and
    ``computed_factor`` where they are not.
    """

    id = "positive-connection"
    title = "Positive-moment connection"
    upper_limits = ("phi",)
    lower_limits = ("rupture", "waived_factor", "computed_factor")

    phi: Share
    rupture: RootStress
    waived_factor: Factor
    computed_factor: Factor

    def judge(self, girder: Girder) -> Outcome:
        need(girder.bridge.design.ages.deck, "ages.deck, the girders' age at continuity")
        return worst(*(self._at(girder, support) for support in pier_ends(girder)))

    @working(RESISTANCES)
    def resistances(self, girder: Girder) -> dict[int, float]:
        """The factored resistance of each connection that the design states, by support."""
        piers = {support: pier_table(girder, support) for support in pier_ends(girder)}
        return {
            support: self._resistance(girder, support, pier)
            for support, pier in piers.items()
            if pier and (pier.bars or pier.strands)
        }

    def _resistance(self, girder: Girder, support: int, pier: Any) -> float:
        strands, force, moment = _strands_at(girder, support), 0.0, 0.0
        if pier.bars:
            force = pier.bars.area * pier.bars.fy
            moment = force * pier.bars.height
        if pier.strands:
            heights = np.sort(strands.end_height[~strands.debonded])[: pier.strands.count]
            each = strands.area * bent_strand_stress(pier.strands.extension, strands.fpu)
            force, moment = force + each * len(heights), moment + each * heights.sum()
        depth, deck = girder["composite.depth"] - moment / max(force, 1e-9), girder.bridge.deck
        weaker = min(diaphragm_strength(girder, support), deck.fc if deck else girder.fc)
        return float(resistance(self.phi, force, depth, weaker, girder["composite.width"]))

    def _at(self, girder: Girder, support: int) -> Outcome:
        if (capacity := girder[RESISTANCES].get(support)) is None:
            return not_checked(
                f"The design has no [[piers]] bars or strands for support {support}."
            )
        extended = pier_table(girder, support).strands
        bonded = (~_strands_at(girder, support).debonded).sum()
        if extended and bonded < extended.count:
            return breach(
                f"The girder has only {bonded} bonded strands to extend.", "Extend fewer."
            )
        strength = diaphragm_strength(girder, support)
        waived = girder["restraint.state"] == "waived"
        least = needed(
            self.waived_factor if waived else self.computed_factor,
            rupture_modulus(self.rupture, 1.0, strength),
            girder["composite.modulus_bottom"],
            girder["moment.strength"],
            girder["restraint.moment"],
        )
        what, mend = (
            f"The resistance needed at support {support}",
            "Add bars, or extend more strands.",
        )
        on_span = abs(girder.x - girder.span.length / 2) < girder.span.length / 2 + 1e-6
        outcome = at_most(least, capacity, Moment, what, mend, over_pier(girder, support) & on_span)
        return outcome.noting(
            "The girders are old enough for restraint to be left out." if waived else ""
        )
