"""Losses by the Standard Specifications."""

import attrs

from girdercheck.plugin import Girder, equation, quantity
from girdercheck.units import Share, Stress
from girdercheck_plugins.methods.losses._base import concrete_stress
from girdercheck_plugins.methods.losses.itemized import ItemisedLosses


@equation("ES", "Std. 9.16.2.1.2")
def shortening(E_s: Stress, E_ci: Stress, f_cir: Stress) -> Stress:
    """Loss from elastic shortening."""
    return E_s / E_ci * f_cir


@attrs.frozen(kw_only=True)
class StandardLosses(ItemisedLosses):
    """The itemized losses, with fcir from an assumed share of the stress before transfer."""

    id = "standard"

    kept_low_relaxation: Share
    kept_stress_relieved: Share

    @quantity("loss.concrete_stress", Stress)
    def concrete_stress(self, girder: Girder) -> float:
        """Concrete stress at the strands at midspan, just after transfer, fcir."""
        low = girder.strands.low_relaxation
        kept = self.kept_low_relaxation if low else self.kept_stress_relieved
        stress = kept * girder.number("prestress.stress_initial")
        return float(concrete_stress(girder, stress * girder.mid("prestress.area")))

    def shortening_loss(self, girder: Girder) -> float:
        moduli = girder.number("strands.modulus"), girder.number("concrete.modulus_transfer")
        return shortening(moduli[0], moduli[1], girder.number("loss.concrete_stress"))
