"""Diagonal tension in the web in service."""

import functools
from typing import Any

import attrs
import numpy as np

from girdercheck.maths import sqrt
from girdercheck.plugin import (
    Girder,
    Outcome,
    Rule,
    at_most,
    equation,
    hookimpl,
    need,
    not_applicable,
    profile,
)
from girdercheck.units import Force, Inertia, Length, Moment, RootStress, SectionModulus, Stress
from girdercheck_plugins.limit_state._shear_rules import governing
from girdercheck_plugins.limit_state._stress_limits import allowed_tension
from girdercheck_plugins.methods.geometry._web_shape import web_corners, width_at
from girdercheck_plugins.methods.loads.combinations import restraint_shear
from girdercheck_plugins.methods.stresses.elastic import bare_loads_at, elastic

CLAUSE = "LRFD 5.9.2.3.3"


@equation("tau", CLAUSE)
def shear_stress(V: Force, Q_c: SectionModulus, I_c: Inertia, b_w: Length) -> Stress:
    """Shear stress at a height in the web. V is net of the harped strands' force."""
    return V * Q_c / (I_c * b_w)


@equation("f", CLAUSE)
def axial_stress(
    f_b: Stress, f_t: Stress, y: Length, h: Length, M_c: Moment, y_bc: Length, I_c: Inertia
) -> Stress:
    """Stress at a height y. f_b and f_t are those at the faces, without the composite loads."""
    return f_b + (f_t - f_b) * y / h + M_c * (y - y_bc) / I_c


@equation("f_principal", CLAUSE)
def principal_tension(f: Stress, tau: Stress) -> Stress:
    """Principal tension."""
    return sqrt((f / 2) ** 2 + tau**2) - f / 2


@attrs.frozen
class PrincipalTension(Rule):
    """Limit the web's principal tension under Service III, in concrete stronger than ``above``.

    It is judged between the critical sections for shear: at the web's top and bottom, and at the
    bare and the composite centroid. It needs an outline.
    """

    id = "principal-tension"
    title = "Principal tension in the web"
    upper_limits = ("coefficient", "above")

    coefficient: RootStress
    above: Stress

    @hookimpl
    def check_limit_state(self, girder: Girder) -> Outcome:
        if not at_most(girder.fc, self.above).breached:
            return not_applicable(f"It is for f'c above {girder.show(self.above, Stress)}.")
        section = girder.section
        need(section.outline, f"{girder.key}.section.half_outline")
        centroids = (
            y for y in (section.centroid, girder["composite.centroid"]) if y < section.depth
        )
        heights = sorted({*web_corners(section), *centroids})
        outcomes, n = governing(girder, [functools.partial(self._at, girder, y) for y in heights])
        return outcomes[n].noting(f"That is {girder.show(heights[n], Length)} above the soffit.")

    def _at(self, girder: Girder, height: float) -> Outcome:
        section, factor = girder.section, girder["factor.service_iii_live"]
        assert section.outline
        first_moment = section.outline.moment_below(height, girder["composite.centroid"])
        tau = shear_stress(
            girder["shear.service"],
            first_moment,
            girder["composite.inertia"],
            width_at(section, height),
        )
        centroid, restraint = elastic(girder, "composite", "centroid"), girder["restraint.moment"]
        added = np.where(
            height < centroid,
            factor * girder["moment.live"] + np.maximum(restraint, 0),
            factor * girder["moment.live_min"] + np.minimum(restraint, 0),
        )
        faces = [
            girder[f"stress.prestress_{face}"]
            + girder[f"stress.secondary_{face}"]
            + bare_loads_at(girder, face)
            for face in ("bottom", "top")
        ]
        composite = girder["moment.superimposed"] + added, centroid
        inertia = elastic(girder, "composite", "inertia")
        axial = axial_stress(*faces, height, section.depth, *composite, inertia)
        return at_most(
            principal_tension(axial, tau),
            allowed_tension(girder, self.coefficient, girder.fc, None),
            Stress,
            "The principal tension",
            "Use a thicker web or more girders, or harp more strands.",
            np.arange(len(girder.x)) == girder["shear.ends"].stand_in,
        )

    @profile("shear.service", Force)
    def service_shear(self, girder: Girder) -> Any:
        """Greatest Service III shear of either sign, less the harped strands' upward force."""
        relief = girder["shear.prestress"] * (1 - 2 * girder.nearer_end)
        net, factor = girder["shear.permanent"] - relief, girder["factor.service_iii_live"]
        return np.maximum(
            net + factor * girder["shear.live_max"] + restraint_shear(girder, 1),
            -net - factor * girder["shear.live_min"] + restraint_shear(girder, -1),
        )
