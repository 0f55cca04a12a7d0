"""The modulus from density and strength, as LRFD has given it since 2015."""

from typing import Annotated, Any

import attrs

from girdercheck.maths import power
from girdercheck.plugin import equation
from girdercheck.units import In, Ksi, Ratio, UnitWeight, Within
from girdercheck_plugins.methods.materials._moduli import ModuliByWeight


@equation("E_c", "LRFD 5.4.2.4")
def modulus(K_1: Ratio, w_c: Annotated[UnitWeight, In("kcf")], fc: Ksi) -> Ksi:
    """Modulus of concrete."""
    return 120000 * K_1 * w_c**2 * power(fc, 0.33)


@attrs.frozen
class PowerModulus(ModuliByWeight):
    """120 000 K1 w² times the strength to the power 0.33, in kcf and ksi."""

    id = "power"

    aggregate_factor: Annotated[Ratio, Within(0.5, 1.5)]

    def formula(self, strength: float, unit_weight: float) -> Any:
        return modulus(self.aggregate_factor, self.in_range(unit_weight), strength)
