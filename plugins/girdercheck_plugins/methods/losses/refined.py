"""Long-term losses by LRFD's refined method."""

from typing import Annotated, Any, Literal

import attrs

from girdercheck.maths import log10, maximum
from girdercheck.plugin import Girder, NotChecked, equation, need, quantity
from girdercheck.units import Area, Force, Inertia, Length, Ratio, Share, Stress, Time, Within
from girdercheck_plugins.methods.flexure._stress_block import acting_deck
from girdercheck_plugins.methods.losses._base import Losses, composite_eccentricity
from girdercheck_plugins.methods.losses._two_groups import loss_on_cutting, shortening_of
from girdercheck_plugins.methods.stresses.elastic import is_transformed

CLAUSE = "LRFD 5.9.3.4"


@equation("K", CLAUSE)
def section_factor(
    E_p: Stress, E_ci: Stress, A_ps: Area, A: Area, e: Length, I: Inertia, psi_fi: Ratio
) -> Ratio:
    """Transformed-section coefficient, of the bare or the composite section."""
    return 1 / (1 + E_p / E_ci * A_ps / A * (1 + A * e**2 / I) * (1 + 0.7 * psi_fi))


@equation("loss_SH", CLAUSE)
def shrinkage(epsilon_sh: Ratio, E_p: Stress, K: Ratio) -> Stress:
    """Loss from the girder's shrinkage over a period."""
    return epsilon_sh * E_p * K


@equation("loss_CR", CLAUSE)
def creep(E_p: Stress, E_c: Stress, f_c: Stress, psi: Ratio, K: Ratio) -> Stress:
    """Loss from creep over a period, under a concrete stress at the strands."""
    return E_p / E_c * f_c * psi * K


@equation("loss_R", CLAUSE)
def relaxation(f_pt: Stress, K_L: Ratio, f_py: Stress) -> Stress:
    """Loss from relaxation over one period."""
    return f_pt / K_L * maximum(f_pt / f_py - 0.55, 0)


@equation("loss_R", CLAUSE)
def timed_relaxation(
    f_pt: Stress, K_L: Ratio, t_d: Time, t_i: Time, f_py: Stress, loss_SC: Stress, K_id: Ratio
) -> Stress:
    """Loss from relaxation over one period, allowing for the shrinkage and creep in it."""
    return (
        f_pt
        / K_L
        * log10(24 * t_d)
        / log10(24 * t_i)
        * maximum(f_pt / f_py - 0.55, 0)
        * maximum(1 - 3 * loss_SC / f_pt, 0)
        * K_id
    )


@equation("Delta_f_c", CLAUSE)
def stress_change(
    Delta_f_cd: Stress, A_ps: Area, loss: Stress, A: Area, e: Length, I: Inertia
) -> Stress:
    """Change of concrete stress at the strands from the later loads and the loss so far."""
    return -(Delta_f_cd + A_ps * loss * (1 / A + e**2 / I))


@equation("P_ds", CLAUSE)
def deck_force(epsilon_deck: Ratio, A_d: Area, E_deck: Stress, psi_deck: Ratio) -> Force:
    """The force with which the deck's shrinkage shortens the composite section."""
    return epsilon_deck * A_d * E_deck / (1 + 0.7 * psi_deck)


@equation("f_ds", CLAUSE)
def deck_stress(P_ds: Force, A_c: Area, e_d: Length, y: Length, I_c: Inertia) -> Stress:
    """Stress from that force at a height y above the composite centroid."""
    return P_ds * (1 / A_c + e_d * y / I_c)


@equation("gain_SS", CLAUSE)
def deck_gain(E_p: Stress, E_c: Stress, f_ds: Stress, K_df: Ratio, psi_fd: Ratio) -> Stress:
    """Gain of prestress from the deck's shrinkage."""
    return -E_p / E_c * f_ds * K_df * (1 + 0.7 * psi_fd)


@equation("loss", CLAUSE)
def period(loss_SH: Stress, loss_CR: Stress, loss_R: Stress) -> Stress:
    """Loss over one period."""
    return loss_SH + loss_CR + loss_R


@equation("loss", CLAUSE)
def with_cutting(loss_aging: Stress, loss_cut: Stress) -> Stress:
    """Loss before the deck is placed, with that from cutting the temporary strands."""
    return loss_aging + loss_cut


@equation("loss_LT", CLAUSE)
def long_term(loss_id: Stress, loss_df: Stress, gain_SS: Stress) -> Stress:
    """Loss before and after the deck is placed."""
    return loss_id + loss_df - gain_SS


@attrs.frozen
class Relaxation:
    """The form of the relaxation loss, and its divisor KL for each type of strand."""

    form: Literal["short", "timed"]
    low_relaxation: Annotated[Ratio, Within(1, 100)]
    stress_relieved: Annotated[Ratio, Within(1, 100)]

    def divisor(self, girder: Girder) -> float:
        return self.low_relaxation if girder.strands.low_relaxation else self.stress_relieved


@attrs.frozen
class RefinedLosses(Losses):
    """Shrinkage, creep and relaxation before and after the deck is placed.

    ``deck_shrinkage`` is the share of that effect to count: its gain of prestress and its stress in
    the girder go together.
    """

    id = "refined"

    relaxation: Relaxation
    deck_shrinkage: Share

    def _factor(self, girder: Girder, section: str, eccentricity: float) -> Any:
        if not self.in_use(girder):
            raise NotChecked("The losses are not by the refined method.")
        steel = girder.mid("prestress.area")
        area, inertia = girder[f"{section}.area"], girder[f"{section}.inertia"]
        if is_transformed(girder):
            girder.note("On the net section.")
            shift = steel * eccentricity / (area - steel)
            inertia += area * shift**2 - steel * (eccentricity + shift) ** 2
            area, eccentricity = area - steel, eccentricity + shift
        return section_factor(
            girder["strands.modulus"],
            girder["concrete.modulus_transfer"],
            steel,
            area,
            eccentricity,
            inertia,
            girder["creep.transfer_to_final"],
        )

    def _initial_creep(self, girder: Girder, coefficient: float, factor: float) -> Any:
        moduli = girder["strands.modulus"], girder["concrete.modulus_transfer"]
        return creep(*moduli, girder["loss.concrete_stress"], coefficient, factor)

    def in_use(self, girder: Girder) -> bool:
        """Whether this girder's losses are by the refined method."""
        return True

    def counts_temporary(self, girder: Girder) -> bool:
        """Whether temporary strands change the losses. A transformed section holds their effect."""
        if not girder.stated.strands.temporary or girder.is_given("loss.transfer"):
            return False
        return self.in_use(girder) and not is_transformed(girder)

    def shortening_loss(self, girder: Girder) -> Any:
        if self.counts_temporary(girder):
            return shortening_of(girder, temporary=False)
        return super().shortening_loss(girder)

    def stress_in_temporary(self, girder: Girder) -> float:
        if self.counts_temporary(girder):
            return girder.number("prestress.stress_initial") - shortening_of(girder, temporary=True)
        return super().stress_in_temporary(girder)

    def counts_deck_shrinkage(self, girder: Girder) -> bool:
        return bool(self.deck_shrinkage and acting_deck(girder)) and self.in_use(girder)

    def stress_at_deck(self, girder: Girder) -> Any:
        if not self.in_use(girder):
            return super().stress_at_deck(girder)
        return girder["prestress.stress_transfer"] - girder["loss.to_deck"]

    def deck_stress(self, girder: Girder, height: Any) -> Any:
        """The counted stress from the deck's shrinkage, at a height above the soffit."""
        thickness = need(girder.bridge.deck, "deck").structural_thickness
        area, centroid = girder["composite.width"] * thickness, girder["composite.centroid"]
        strain, modulus = girder["shrinkage.of_deck"], girder["deck.modulus"]
        force = self.deck_shrinkage * deck_force(strain, area, modulus, girder["creep.of_deck"])
        arm, inertia = (
            girder["composite.depth"] - thickness / 2 - centroid,
            girder["composite.inertia"],
        )
        return deck_stress(force, girder["composite.area"], arm, height - centroid, inertia)

    def secondary_stress(self, girder: Girder, face: str) -> Any:
        stress = super().secondary_stress(girder, face)
        if not self.counts_deck_shrinkage(girder):
            return stress
        # The stress is nothing at a free end, and builds from there as the prestress does.
        built = (girder.from_end / girder["prestress.transfer_length"]).clip(0, 1)
        return stress + built * self.deck_stress(girder, girder["section.depth"] * (face == "top"))

    @quantity("loss.factor_bare", Ratio)
    def factor_bare(self, girder: Girder) -> Any:
        """Transformed-section coefficient before the deck is placed, Kid."""
        return self._factor(girder, "section", girder.mid("prestress.eccentricity"))

    @quantity("loss.factor_composite", Ratio)
    def factor_composite(self, girder: Girder) -> Any:
        """Transformed-section coefficient afterwards, Kdf."""
        return self._factor(girder, "composite", composite_eccentricity(girder))

    @quantity("loss.shrinkage_to_deck", Stress)
    def shrinkage_before(self, girder: Girder) -> Any:
        """Loss from shrinkage between transfer and deck placement."""
        strain = girder["shrinkage.transfer_to_deck"]
        return shrinkage(strain, girder["strands.modulus"], girder["loss.factor_bare"])

    @quantity("loss.creep_to_deck", Stress)
    def creep_before(self, girder: Girder) -> Any:
        """Loss from creep between transfer and deck placement."""
        return self._initial_creep(
            girder, girder["creep.transfer_to_deck"], girder["loss.factor_bare"]
        )

    @quantity("loss.relaxation_to_deck", Stress)
    def relaxation_before(self, girder: Girder) -> Any:
        """Loss from relaxation between transfer and deck placement; as much again follows."""
        factor = girder["loss.factor_bare"]
        stress, divisor = girder["prestress.stress_transfer"], self.relaxation.divisor(girder)
        if self.relaxation.form == "short":
            return relaxation(stress, divisor, girder.strands.fpy)
        ages = girder["age.deck"], girder["age.transfer"]
        others = girder["loss.shrinkage_to_deck"] + girder["loss.creep_to_deck"]
        return timed_relaxation(stress, divisor, *ages, girder.strands.fpy, others, factor)

    @quantity("loss.to_deck", Stress)
    def before(self, girder: Girder) -> Any:
        """Long-term loss between transfer and deck placement."""
        loss = period(*(girder[f"loss.{n}_to_deck"] for n in ("shrinkage", "creep", "relaxation")))
        return (
            with_cutting(loss, loss_on_cutting(girder)) if self.counts_temporary(girder) else loss
        )

    @quantity("loss.shrinkage_after_deck", Stress)
    def shrinkage_after(self, girder: Girder) -> Any:
        """Loss from the girder's shrinkage after deck placement."""
        strain = girder["shrinkage.transfer_to_final"] - girder["shrinkage.transfer_to_deck"]
        return shrinkage(strain, girder["strands.modulus"], girder["loss.factor_composite"])

    @quantity("loss.creep_after_deck", Stress)
    def creep_after(self, girder: Girder) -> Any:
        """Loss from creep after deck placement. It may be negative."""
        factor = girder["loss.factor_composite"]
        remaining = girder["creep.transfer_to_final"] - girder["creep.transfer_to_deck"]
        change = stress_change(
            girder["loss.concrete_relief"],
            girder.mid("prestress.area"),
            girder["loss.to_deck"],
            girder["section.area"],
            girder.mid("prestress.eccentricity"),
            girder["section.inertia"],
        )
        moduli = girder["strands.modulus"], girder["concrete.modulus"]
        later = creep(*moduli, change, girder["creep.deck_to_final"], factor)
        return self._initial_creep(girder, remaining, factor) + later

    @quantity("gain.deck_shrinkage", Stress)
    def gain(self, girder: Girder) -> Any:
        """Counted gain of prestress from the deck's shrinkage."""
        if not self.counts_deck_shrinkage(girder):
            return 0.0
        stress = self.deck_stress(girder, girder.mid("prestress.height"))
        moduli = girder["strands.modulus"], girder["concrete.modulus"]
        return deck_gain(
            *moduli, stress, girder["loss.factor_composite"], girder["creep.deck_to_final"]
        )

    def refined(self, girder: Girder) -> Any:
        """The long-term loss by this method."""
        after = period(
            girder["loss.shrinkage_after_deck"],
            girder["loss.creep_after_deck"],
            girder["loss.relaxation_to_deck"],
        )
        return long_term(girder["loss.to_deck"], after, girder["gain.deck_shrinkage"])

    @quantity("loss.long_term", Stress)
    def long_term(self, girder: Girder) -> Any:
        """Loss from shrinkage, creep and relaxation."""
        return self.refined(girder)
