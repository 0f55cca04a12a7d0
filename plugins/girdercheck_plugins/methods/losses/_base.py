"""What every method for losses shares: elastic shortening, and stresses at the strands."""

from collections.abc import Iterator
from typing import Any, ClassVar

import attrs

from girdercheck.plugin import (
    Array,
    Girder,
    Method,
    NotChecked,
    Outcome,
    Ruleset,
    equation,
    profile,
    quantity,
    working,
)
from girdercheck.units import Area, Force, Inertia, Length, Moment, Share, Stress
from girdercheck_plugins.methods.materials.lightweight_factor import is_lightweight
from girdercheck_plugins.methods.stresses._temporary import temporary_height
from girdercheck_plugins.methods.stresses.elastic import elastic, is_transformed, prestress_at


@equation("loss_ES", "LRFD 5.9.3.2.3a")
def elastic_shortening(
    A_ps: Area, f_pi: Stress, I: Inertia, e: Length, A: Area, M_g: Moment, E_ci: Stress, E_p: Stress
) -> Stress:
    """Elastic shortening, with the force just after transfer found in closed form."""
    return (A_ps * f_pi * (I + e**2 * A) - e * M_g * A) / (
        A_ps * (I + e**2 * A) + A * I * E_ci / E_p
    )


@equation("f_cgp")
def stress_at_strands(P: Force, A: Area, e: Length, I: Inertia, M_g: Moment) -> Stress:
    """Concrete stress at the strands just after transfer."""
    return P / A + P * e**2 / I - M_g * e / I


@equation("Delta_f_cd")
def relief_at_strands(
    M_bare: Moment, e: Length, I: Inertia, M_comp: Moment, e_c: Length, I_c: Inertia
) -> Stress:
    """Fall in concrete stress at the strands under loads added after transfer."""
    return M_bare * e / I + M_comp * e_c / I_c


@equation("gain")
def elastic_gain(E_p: Stress, E_c: Stress, Delta_f_cd: Stress) -> Stress:
    """Rise in strand stress as the concrete round it stretches."""
    return E_p / E_c * Delta_f_cd


@attrs.frozen
class GainShares:
    """How much to count of the gain under each load."""

    bare: Share = 1.0
    superimposed: Share = 1.0
    live: Share = 1.0


def composite_eccentricity(girder: Girder) -> Any:
    """The strands' distance below the composite centroid at midspan."""
    return girder["composite.centroid"] - girder.mid("prestress.height")


def concrete_stress(girder: Girder, force: float) -> Any:
    """The midspan stress at the strands under a prestress force and the girder's weight."""
    area, inertia = girder["section.area"], girder["section.inertia"]
    eccentricity, moment = girder.mid("prestress.eccentricity"), girder.mid("moment.transfer")
    return stress_at_strands(force, area, eccentricity, inertia, moment)


@attrs.frozen
class Losses(Method):
    """Losses found at midspan. A subclass adds ``loss.long_term``.

    With ``elastic_gains``, the strands regain stress as later loads stretch them;
    ``gain_shares`` counts less of that for the ``bare``, ``superimposed`` or ``live`` loads.
    """

    slot = "losses"

    holds_gains: ClassVar[bool] = False
    """Whether its long-term loss is already net of the gains under permanent loads."""

    elastic_gains: bool
    gain_shares: GainShares | None = attrs.field(default=None, kw_only=True)

    def cautions(self, ruleset: Ruleset) -> Iterator[str]:
        transformed = "transformed.shortening" in ruleset.quantities
        if self.holds_gains and (self.elastic_gains or transformed):
            yield (
                f"The {self.id} losses are net of the elastic gains under permanent loads, so "
                f"{'transformed sections count' if transformed else 'elastic_gains counts'} them "
                'twice. Choose losses = "refined", or gross sections with no gains.'
            )

    def _shares(self) -> GainShares:
        """Transformed sections hold the whole of each gain."""
        return (self.elastic_gains and self.gain_shares) or GainShares()

    def secondary_stress(self, girder: Girder, face: str) -> Any:
        """The stress at a face from permanent effects that the losses bring with them."""
        if not self.elastic_gains:
            return 0.0
        return prestress_at(girder, face, girder["prestress.area"] * girder["gain.permanent"])

    def _gain(self, girder: Girder, bare: Any, composite: Array) -> Any:
        relief = relief_at_strands(
            bare,
            elastic(girder, "bare", "centroid") - girder["prestress.height"],
            elastic(girder, "bare", "inertia"),
            composite,
            elastic(girder, "composite", "centroid") - girder["prestress.height"],
            elastic(girder, "composite", "inertia"),
        )
        return elastic_gain(girder["strands.modulus"], girder["concrete.modulus"], relief)

    def stress_at_deck(self, girder: Girder) -> Any:
        """The strand stress when the deck is placed. With no timeline, all losses have occurred."""
        return girder["prestress.stress_final"]

    @profile("prestress.force_placement", Force)
    def force_at_deck(self, girder: Girder) -> Any:
        """Prestress force when the deck is placed."""
        return girder["prestress.area"] * self.stress_at_deck(girder)

    @working("gain.counted")
    def counted(self, girder: Girder) -> bool:
        """Whether elastic gains are counted, as a term of their own or by transformed sections."""
        return self.elastic_gains or is_transformed(girder)

    @profile("gain.permanent", Stress)
    def permanent_gain(self, girder: Girder) -> Any:
        """Counted elastic gain under the permanent loads added after transfer."""
        if not girder["gain.counted"]:
            return 0.0
        later, shares = girder["moment.bare"] - girder["moment.girder"], self._shares()
        superimposed = shares.superimposed * girder["moment.superimposed"]
        return self._gain(girder, shares.bare * later, superimposed)

    @profile("gain.live", Stress)
    def live_gain(self, girder: Girder) -> Any:
        """Counted elastic gain under live load."""
        if not girder["gain.counted"]:
            return 0.0
        return self._gain(girder, 0.0, self._shares().live * girder["moment.live"])

    @working("gain.whole")
    def whole_gain(self, girder: Girder) -> Any:
        """Elastic gain under all later loads, whatever share of it the concrete is credited."""
        later = girder["moment.bare"] - girder["moment.girder"]
        return self._gain(girder, later, girder["moment.superimposed"] + girder["moment.live"])

    @working("gain.precompression")
    def precompression(self, girder: Girder) -> Any:
        """Stress at the bottom from a gain under permanent loads that is a term of its own."""
        return Losses.secondary_stress(self, girder, "bottom")

    @profile("stress.secondary_top", Stress)
    def secondary_top(self, girder: Girder) -> Any:
        """Stress at the top from any counted elastic gain and deck shrinkage."""
        return self.secondary_stress(girder, "top")

    @profile("stress.secondary_bottom", Stress)
    def secondary_bottom(self, girder: Girder) -> Any:
        """Stress at the bottom from any counted elastic gain and deck shrinkage."""
        return self.secondary_stress(girder, "bottom")

    @profile("stress.live_gain_bottom", Stress)
    def live_gain_bottom(self, girder: Girder) -> Any:
        """Stress at the bottom from any counted elastic gain under live load."""
        if not self.elastic_gains:
            return 0.0
        return prestress_at(girder, "bottom", girder["prestress.area"] * girder["gain.live"])

    @quantity("loss.transfer", Stress)
    def transfer(self, girder: Girder) -> Any:
        """Loss at transfer, by elastic shortening."""
        return self.shortening_loss(girder)

    def shortening_loss(self, girder: Girder) -> Any:
        if is_transformed(girder):
            return girder["transformed.shortening"]
        return elastic_shortening(
            girder.mid("prestress.area"),
            girder["prestress.stress_initial"],
            girder["section.inertia"],
            girder.mid("prestress.eccentricity"),
            girder["section.area"],
            girder.mid("moment.transfer"),
            girder["concrete.modulus_transfer"],
            girder["strands.modulus"],
        )

    @quantity("temporary.stress", Stress)
    def temporary_stress(self, girder: Girder) -> float:
        """Stress in the temporary strands just after transfer."""
        temporary_height(girder)  # There is none without them.
        return self.stress_in_temporary(girder)

    def stress_in_temporary(self, girder: Girder) -> float:
        return girder.number("prestress.stress_transfer")

    @quantity("loss.concrete_stress", Stress)
    def concrete_stress(self, girder: Girder) -> Any:
        """Concrete stress at the strands at midspan, just after transfer."""
        if is_transformed(girder):
            moduli = girder["concrete.modulus_transfer"] / girder["strands.modulus"]
            return girder["transformed.shortening"] * moduli
        return concrete_stress(girder, girder.mid("prestress.force_transfer"))

    @quantity("loss.concrete_relief", Stress)
    def concrete_relief(self, girder: Girder) -> Any:
        """Fall in that stress under the permanent loads added later."""
        return relief_at_strands(
            girder.mid("moment.bare") - girder.mid("moment.girder"),
            girder.mid("prestress.eccentricity"),
            girder["section.inertia"],
            girder.mid("moment.superimposed"),
            composite_eccentricity(girder),
            girder["composite.inertia"],
        )


def require_range(girder: Girder, method: str, *checks: Outcome) -> None:
    """Stop the rules that need the losses if the girder is outside a method's range."""
    if is_lightweight(girder):
        raise NotChecked(f"The {method} losses are for normal-weight concrete.")
    for check in checks:
        if check.breached and check.comparison:
            raise NotChecked(
                f"Outside the range of the {method} losses: "
                f"{check.comparison.sentence(girder.bridge.units)}"
            )
