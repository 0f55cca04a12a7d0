"""The modulus from density and strength, as LRFD gave it to 2014."""

from typing import Annotated, Any

import attrs

from girdercheck.maths import power, sqrt
from girdercheck.plugin import equation
from girdercheck.units import In, MPa, UnitWeight
from girdercheck_plugins.methods.materials._moduli import ModuliByWeight


@equation("E_c", "LRFD 5.4.2.4")
def modulus(w_c: Annotated[UnitWeight, In("kg/m3")], fc: MPa) -> MPa:
    """Modulus of concrete."""
    return 0.043 * power(w_c, 1.5) * sqrt(fc)


@attrs.frozen
class DensityModulus(ModuliByWeight):
    """0.043 w^1.5 times the root of the strength, in kg/m3 and MPa."""

    id = "density"

    def formula(self, strength: float, unit_weight: float) -> Any:
        return modulus(self.in_range(unit_weight), strength)
