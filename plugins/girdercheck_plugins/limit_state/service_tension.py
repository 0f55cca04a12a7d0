"""Tension in service."""

from typing import Any

import attrs
import numpy as np

from girdercheck.maths import maximum
from girdercheck.plugin import (
    Girder,
    NotChecked,
    Outcome,
    Rule,
    at_most,
    equation,
    hookimpl,
    quantity,
)
from girdercheck.units import Area, Force, Length, Ratio, SectionModulus, Stress
from girdercheck_plugins.limit_state._stress_limits import TensionLimits, strength_for_tension
from girdercheck_plugins.methods.continuity._connection import over_piers


@equation("P_req")
def required_force(
    f_loads: Stress, f_limit: Stress, A: Area, e: Length, S_b: SectionModulus
) -> Force:
    """Prestress that brings the bottom stress to its limit."""
    return maximum(-f_loads - f_limit, 0) / (1 / A + e / S_b)


@attrs.frozen
class ServiceTension(TensionLimits, Rule):
    """Limit bottom tension under Service III to a multiple of the root of f'c, by exposure.

    The tip of a continuous girder, over its bearing at a pier, is part of the connection.
    """

    id = "service-tension"
    title = "Tension under Service III"
    strength = "fc"
    upper_limits = ("coefficient", "severe_coefficient", "severe_max_stress")

    @hookimpl
    def check_limit_state(self, girder: Girder) -> Outcome:
        tension, limit = -girder["stress.service_bottom"], self.allowed(girder)
        outcome = at_most(tension, limit, Stress, "Tension at the bottom", "", ~over_piers(girder))
        if not outcome.breached:
            return outcome
        mend = "Add or lower strands, or use more or deeper girders."
        if girder.mid("prestress.eccentricity") > 0:
            count = girder["prestress.required_strands"]
            if count > girder.strands.count:
                mend += f" At the present eccentricity and losses, midspan needs {count:g} strands."
        return attrs.evolve(outcome, mend=mend)

    def least_strength(self, girder: Girder) -> Any:
        tension = -girder["stress.service_bottom"][~over_piers(girder)].min()
        return float(strength_for_tension(girder, tension, *self.terms(girder)))

    @quantity("stress.tension_limit", Stress)
    def limit(self, girder: Girder) -> Any:
        """Tension allowed at the bottom under Service III."""
        return self.allowed(girder)

    @quantity("prestress.required_force", Force)
    def force(self, girder: Girder) -> Any:
        """Force after losses that midspan service tension needs at the present eccentricity."""
        area, modulus = girder["section.area"], girder["section.modulus_bottom"]
        eccentricity = girder.mid("prestress.eccentricity")
        if eccentricity <= -modulus / area:
            raise NotChecked("The strands are too high to compress the soffit.")
        loads = girder.mid("stress.service_bottom") - girder.mid("stress.prestress_bottom")
        return required_force(loads, girder["stress.tension_limit"], area, eccentricity, modulus)

    @quantity("prestress.required_strands", Ratio)
    def strands(self, girder: Girder) -> Any:
        """Strands that give that force at the present losses, rounded up to an even number."""
        each = girder.strands.area * girder["prestress.stress_final"]
        return 2 * np.ceil(girder["prestress.required_force"] / each / 2 - 1e-9)
