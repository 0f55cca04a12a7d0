"""The modulus from strength alone."""

from typing import Any

import attrs

from girdercheck.maths import sqrt
from girdercheck.plugin import equation
from girdercheck.units import RootStress, Stress
from girdercheck_plugins.methods.materials._moduli import ModuliByWeight


@equation("E_c", "LRFD 5.4.2.4")
def modulus(k: RootStress, fc: Stress) -> Stress:
    """Modulus of normal-weight concrete."""
    return k * sqrt(fc)


@attrs.frozen
class RootModulus(ModuliByWeight):
    """A multiple of the root of the strength, for normal-weight concrete."""

    id = "root"

    coefficient: RootStress

    def formula(self, strength: float, unit_weight: float) -> Any:
        self.in_range(unit_weight)
        return modulus(self.coefficient, strength)
