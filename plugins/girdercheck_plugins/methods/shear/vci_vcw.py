"""The concrete's shear resistance as the lesser of Vci and Vcw."""

from typing import Any

import attrs
import numpy as np

from girdercheck.maths import maximum, minimum, sqrt
from girdercheck.plugin import Girder, equation, need, profile
from girdercheck.units import (
    Angle,
    Force,
    Length,
    Moment,
    Ratio,
    RootStress,
    SectionModulus,
    Share,
    Stress,
)
from girdercheck_plugins.methods.continuity._deck_bars import least_moment
from girdercheck_plugins.methods.shear._base import Shear, held
from girdercheck_plugins.methods.stresses.elastic import elastic

CLAUSE = "MDT 17.5.4.1"
LEAST_MOMENT = 1e6
"""A floor in N mm for the applied moment. At a bearing there is none, and Vcw governs."""


@equation("M_cr", CLAUSE)
def cracking_moment(S_c: SectionModulus, k: RootStress, fc: Stress, f_permanent: Stress) -> Moment:
    """Moment from applied loads that cracks the tension face."""
    return S_c * maximum(k * sqrt(fc) + f_permanent, 0)


@equation("V_ci", CLAUSE)
def flexure_shear(
    k: RootStress,
    fc: Stress,
    b_w: Length,
    d: Length,
    V_d: Force,
    V_i: Force,
    M_cr: Moment,
    M_max: Moment,
    k_min: RootStress,
) -> Force:
    """Shear at which a flexural crack turns into an inclined one."""
    return maximum(k * sqrt(fc) * b_w * d + V_d + V_i * M_cr / M_max, k_min * sqrt(fc) * b_w * d)


@equation("V_cw", CLAUSE)
def web_shear(
    k: RootStress, fc: Stress, k_pc: Ratio, f_pc: Stress, b_w: Length, d: Length, V_p: Force
) -> Force:
    """Shear at which the web cracks."""
    return (k * sqrt(fc) + k_pc * f_pc) * b_w * d + V_p


@equation("V_c", CLAUSE)
def concrete_shear(V_ci: Force, V_cw: Force, V_p: Force) -> Force:
    """The lesser of the two, less Vp, which the nominal resistance adds back once."""
    return minimum(V_ci, V_cw) - V_p


@attrs.frozen
class VciVcwShear(Shear):
    """Vc is the lesser of Vci and Vcw, and stirrups cross a 45 degree crack over the depth d."""

    id = "vci-vcw"
    stacks = True

    flexure_shear: RootStress
    flexure_shear_floor: RootStress
    web_shear: RootStress
    precompression: Share
    cracking: RootStress

    def stirrup_depth(self, girder: Girder) -> Any:
        return held(girder, "shear.steel_depth")

    def _strength(self, girder: Girder) -> Any:
        return girder["concrete.lambda"] ** 2 * girder.fc

    @profile("shear.theta", Angle)
    def theta(self, girder: Girder) -> Any:
        """Angle of the diagonal compression."""
        return 45.0

    @profile("shear.vci", Force)
    def vci(self, girder: Girder) -> Any:
        """Shear at which a flexural crack turns into an inclined one."""
        strength, modulus = self._strength(girder), elastic(girder, "composite", "modulus_bottom")
        dead_shear = girder["shear.sense"] * girder["shear.permanent"]
        applied = girder["moment.strength"] - girder["moment.bare"] - girder["moment.superimposed"]
        cracking = cracking_moment(
            modulus, self.cracking, strength, girder["stress.permanent_bottom"]
        )
        applied = np.maximum(applied, LEAST_MOMENT)
        if girder.takes_negative_moment:
            deck, modulus = need(girder.bridge.deck, "deck"), girder["composite.modulus_deck"]
            permanent = girder["moment.superimposed"] / modulus
            cracks_deck = cracking_moment(
                modulus, self.cracking, girder["deck.lambda"] ** 2 * deck.fc, permanent
            )
            dead = girder["moment.bare"] + girder["moment.superimposed"]
            least = least_moment(girder)
            hogging = np.maximum(dead - least, LEAST_MOMENT)
            # Where the moment can take either sign, the face that cracks first governs.
            hogs = (least < 0) & (cracks_deck / hogging < cracking / applied)
            cracking = np.where(hogs, cracks_deck, cracking)
            applied = np.where(hogs, hogging, applied)
        return flexure_shear(
            self.flexure_shear,
            strength,
            girder["section.web_width"],
            girder["shear.steel_depth"],
            dead_shear,
            girder["shear.strength"] - dead_shear,
            cracking,
            applied,
            self.flexure_shear_floor,
        )

    @profile("shear.vcw", Force)
    def vcw(self, girder: Girder) -> Any:
        """Shear at which the web cracks."""
        return web_shear(
            self.web_shear,
            self._strength(girder),
            self.precompression,
            girder["shear.precompression"],
            girder["section.web_width"],
            girder["shear.steel_depth"],
            girder["shear.prestress_relief"],
        )

    @profile("shear.concrete", Force)
    def concrete(self, girder: Girder) -> Any:
        """Shear that the concrete resists, without the strands' upward force."""
        return concrete_shear(
            girder["shear.vci"], girder["shear.vcw"], girder["shear.prestress_relief"]
        )
