"""Losses by TxDOT's method, from report FHWA/TX-12/0-6374-2."""

from typing import Annotated, Any

import attrs

from girdercheck.maths import maximum
from girdercheck.plugin import Girder, NotChecked, at_most, equation, quantity
from girdercheck.units import In, Ksi, Percent, Ratio, Share, Stress, Within
from girdercheck_plugins.methods.losses._base import Losses, concrete_stress, require_range
from girdercheck_plugins.methods.losses.itemized import long_term

CLAUSE = "FHWA/TX-12/0-6374-2"
Humidity = Annotated[Percent, In("%")]


@equation("loss_ES", CLAUSE)
def shortening(E_p: Stress, E_ci: Stress, f_cgp: Stress) -> Stress:
    """Loss from elastic shortening."""
    return E_p / E_ci * f_cgp


@equation("loss_SR", CLAUSE)
def shrinkage(E_p: Ksi, H: Humidity, fci: Ksi) -> Ksi:
    """Loss from shrinkage."""
    return 0.000044 * E_p * (140 - H) / (4.8 + fci)


@equation("loss_CR", CLAUSE)
def creep(H: Humidity, fci: Ksi, E_p: Ksi, E_ci: Ksi, f_cgp: Ksi, Delta_f_cd: Ksi) -> Ksi:
    """Loss from creep."""
    return 0.1 * (195 - H) / (4.8 + fci) * E_p / E_ci * maximum(f_cgp - 0.6 * Delta_f_cd, 0)


@equation("loss_R", CLAUSE)
def relaxation(f_pt: Stress, K_L: Ratio, f_py: Stress) -> Stress:
    """Loss from relaxation."""
    return 2 * f_pt / K_L * maximum(f_pt / f_py - 0.55, 0)


@attrs.frozen
class TxdotLosses(Losses):
    """Shortening, shrinkage, creep and relaxation, from an assumed strand stress after transfer."""

    id = "txdot"

    assumed_stress: Share
    max_initial_stress: Share
    relaxation_divisor: Annotated[Ratio, Within(1, 100)]

    @quantity("loss.concrete_stress", Stress)
    def assumed(self, girder: Girder) -> Any:
        """Concrete stress at the strands at midspan, just after transfer."""
        share = girder.strands.initial_stress / girder.strands.fpu
        require_range(girder, "TxDOT", at_most(share, self.max_initial_stress, Ratio, "fpi/fpu"))
        stress = self.assumed_stress * girder.strands.fpu
        return concrete_stress(girder, girder.mid("prestress.area") * stress)

    @quantity("loss.transfer", Stress)
    def shortening(self, girder: Girder) -> Any:
        """Loss at transfer, by elastic shortening."""
        moduli = girder["strands.modulus"], girder["concrete.modulus_transfer"]
        return shortening(*moduli, girder["loss.concrete_stress"])

    @quantity("loss.shrinkage", Stress)
    def shrinkage(self, girder: Girder) -> Any:
        """Loss from shrinkage."""
        return shrinkage(girder["strands.modulus"], girder.bridge.layout.humidity, girder.fci)

    @quantity("loss.creep", Stress)
    def creep(self, girder: Girder) -> Any:
        """Loss from creep."""
        moduli = girder["strands.modulus"], girder["concrete.modulus_transfer"]
        stresses = girder["loss.concrete_stress"], girder["loss.concrete_relief"]
        return creep(girder.bridge.layout.humidity, girder.fci, *moduli, *stresses)

    @quantity("loss.relaxation", Stress)
    def relaxation(self, girder: Girder) -> Any:
        """Loss from relaxation after transfer."""
        strands = girder.strands
        if not strands.low_relaxation:
            raise NotChecked("The TxDOT losses are for low-relaxation strand.")
        return relaxation(self.assumed_stress * strands.fpu, self.relaxation_divisor, strands.fpy)

    @quantity("loss.long_term", Stress)
    def long_term(self, girder: Girder) -> Any:
        """Loss from shrinkage, creep and relaxation."""
        return long_term(girder["loss.shrinkage"], girder["loss.creep"], girder["loss.relaxation"])
