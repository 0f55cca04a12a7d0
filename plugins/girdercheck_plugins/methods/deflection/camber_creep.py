"""Camber from the creep coefficients."""

from typing import Any

import attrs

from girdercheck.plugin import Girder, equation, quantity
from girdercheck.units import Inertia, Length, Ratio
from girdercheck_plugins.methods.deflection._camber import Camber


@equation("Delta")
def at_erection(Delta_p: Length, Delta_g: Length, psi_di: Ratio, share_lost: Ratio) -> Length:
    """Camber at erection: the initial one with its creep, less that of the force lost since."""
    return (Delta_p - Delta_g) * (1 + psi_di) - share_lost * Delta_p * (1 + 0.7 * psi_di)


@equation("Delta")
def less_early_loss(
    Delta_erection: Length, share_lost: Ratio, Delta_p: Length, psi_di: Ratio
) -> Length:
    """That upper bound, less the camber of the force lost before the deck is placed."""
    return Delta_erection - share_lost * Delta_p * (1 + 0.7 * psi_di)


@equation("Delta")
def in_the_end(
    Delta_erection: Length,
    Delta_p: Length,
    Delta_g: Length,
    psi_later: Ratio,
    share_lost: Ratio,
    I: Inertia,
    I_c: Inertia,
    Delta_bare: Length,
    Delta_s: Length,
    psi_fd: Ratio,
) -> Length:
    """Long-term camber. After the deck is placed, creep acts on the composite section."""
    return (
        Delta_erection
        - Delta_bare
        - Delta_s * (1 + psi_fd)
        + I
        / I_c
        * (
            (Delta_p - Delta_g) * psi_later
            - Delta_bare * psi_fd
            - share_lost * Delta_p * (1 + 0.7 * psi_fd)
        )
    )


@attrs.frozen
class CreepCamber(Camber):
    """Elastic deflections grown by the creep coefficients, with the loss keeping pace.

    Without ``loss_before_deck``, the camber at erection is an upper bound that no loss lowers.
    """

    id = "creep"

    loss_before_deck: bool = True

    def _lost(self, girder: Girder) -> tuple[float, float]:
        """The share of the force at transfer that is lost before and after the deck is placed."""
        lost = 1 - girder["prestress.stress_final"] / girder["prestress.stress_transfer"]
        early = girder["creep.transfer_to_deck"] / girder["creep.transfer_to_final"]
        return lost * early, lost * (1 - early)

    @quantity("camber.erection", Length)
    def at_erection(self, girder: Girder) -> Any:
        """Camber above the bearings at erection, before the deck is placed."""
        elastic = girder["camber.prestress"], girder["camber.self_weight"]
        lost = self._lost(girder)[0] if self.loss_before_deck else 0.0
        return at_erection(*elastic, girder["creep.transfer_to_deck"], lost)

    @quantity("camber.final", Length)
    def final(self, girder: Girder) -> Any:
        """Long-term camber under all permanent loads."""
        start = girder["camber.erection"]
        if not self.loss_before_deck:
            creep, lost = girder["creep.transfer_to_deck"], self._lost(girder)[0]
            start = less_early_loss(start, lost, girder["camber.prestress"], creep)
        return in_the_end(
            start,
            girder["camber.prestress"],
            girder["camber.self_weight"],
            girder["creep.transfer_to_final"] - girder["creep.transfer_to_deck"],
            self._lost(girder)[1],
            girder["section.inertia"],
            girder["composite.inertia"],
            girder.mid("deflection.bare"),
            girder.mid("deflection.superimposed"),
            girder["creep.deck_to_final"],
        )
