"""Moments, shears, reactions and deflections under the permanent loads."""

from collections.abc import Callable, Iterator
from typing import Any

import attrs
import numpy as np

from girdercheck.analysis import loadings
from girdercheck.analysis.continuity import (
    continuity_deflection,
    continuity_moment,
    continuity_shear,
)
from girdercheck.analysis.girder import Girder
from girdercheck.framework.equation import equation
from girdercheck.framework.quantity import Quantity, profile
from girdercheck.maths import maximum, minimum, where
from girdercheck.mechanics import SAME_PLACE, Array
from girdercheck.mechanics.simple_beam import Loading, on_span, toward_support
from girdercheck.units import Force, Length, LineLoad, Moment


@equation("M")
def uniform_moment(w: LineLoad, L: Length, x: Length) -> Moment:
    """Moment under a uniform load on a simple span."""
    return w * x * (L - x) / 2


@equation("V")
def uniform_shear(w: LineLoad, L: Length, x: Length) -> Force:
    """Shear under a uniform load on a simple span."""
    return w * (L / 2 - x)


@equation("M")
def point_moment(P: Force, a: Length, L: Length, x: Length) -> Moment:
    """Moment under a point load on a simple span."""
    return P * minimum(x, a) * (L - maximum(x, a)) / L


@equation("V")
def point_shear(P: Force, a: Length, L: Length, x: Length) -> Force:
    """Shear under a point load on a simple span."""
    return where(x < a, P * (L - a) / L, -P * a / L)


@equation("M_DC1")
def dc1_moment(
    M_g: Moment, M_slab: Moment, M_haunch: Moment, M_diaphragm: Moment, M_extra: Moment
) -> Moment:
    """Moment from the structure's weight on the bare girder."""
    return M_g + M_slab + M_haunch + M_diaphragm + M_extra


@equation("M_SDL")
def superimposed_moment(M_DC2: Moment, M_DW: Moment, M_DW_bare: Moment) -> Moment:
    """Moment from permanent loads, less any DW that the bare girder carries."""
    return M_DC2 + M_DW - M_DW_bare


@equation("V_DC1")
def dc1_shear(
    V_g: Force, V_slab: Force, V_haunch: Force, V_diaphragm: Force, V_extra: Force
) -> Force:
    """Shear from the structure's weight on the bare girder."""
    return V_g + V_slab + V_haunch + V_diaphragm + V_extra


@equation("M")
def free_body_moment(R_1: Force, a_1: Length, R_2: Force, a_2: Length, M_w: Moment) -> Moment:
    """Moment from varying, partial and cantilever loads, by the free body to the left."""
    return R_1 * a_1 + R_2 * a_2 - M_w


@equation("V")
def free_body_shear(R_left: Force, W_left: Force) -> Force:
    """Shear from varying, partial and cantilever loads, by the free body to the left."""
    return R_left - W_left


@equation("R")
def reaction(R_span: Force, V_c: Force, W_end: Force) -> Force:
    """Reaction: that of a simple span, the shear from continuity and the girder's projection."""
    return R_span + V_c + W_end


def _parts(loading: Loading, span: float) -> tuple[Loading, Loading | None]:
    """The uniform load and the point loads between the bearings, and the rest if there is any."""
    outside = tuple(point for point in loading.points if not 0 <= point[0] <= span)
    if not (outside or loading.spreads):
        return loading, None
    inside = tuple(point for point in loading.points if point not in outside)
    return Loading(loading.uniform, inside), Loading(0.0, outside, loading.spreads)


def _by_free_body(loading: Loading, span: float, x: Array) -> Any:
    (left, right), own = loading.reactions(span), loading.integral(1, span, x)
    moment = free_body_moment(left, np.maximum(x, 0), right, np.maximum(x - span, 0), own)
    return np.where(abs(moment) > 1e-3, moment, 0.0)  # Round-off is no moment at a free end.


@attrs.frozen
class Case:
    """One permanent load, and whether the composite section carries it."""

    what: str
    loading: Callable[[Girder], Loading]
    composite: bool = False

    def support_moments(self, girder: Girder) -> tuple[float, float] | None:
        """The moments that continuity gives at the span's two ends, if it gives any."""
        if not (self.composite and girder.continuous):
            return None
        loads = [self.loading(g) for g in girder.bridge.unit(girder.line)]
        place = girder.line.place_in_unit
        left, right = girder["live.beam"].support_moments(loads)[place : place + 2]
        return (left, right) if left or right else None

    def moment(self, girder: Girder) -> Any:
        span = girder.line.length
        (plain, rest), x = _parts(self.loading(girder), span), girder.x.clip(0, span)
        moment = uniform_moment(plain.uniform, span, x) if plain.uniform else 0.0
        if ends := self.support_moments(girder):
            moment = moment + continuity_moment(*ends, span, x)
        if rest:
            moment = moment + _by_free_body(rest, span, girder.x)
        return moment + sum(point_moment(force, a, span, x) for a, force in plain.points)

    def shear(self, girder: Girder) -> Any:
        span, x = girder.line.length, girder.x
        plain, rest = _parts(self.loading(girder), span)
        shear = uniform_shear(plain.uniform, span, x) if plain.uniform else 0.0
        for a, force in plain.points:
            shear = shear + point_shear(force, a, span, toward_support(span, x))
        if ends := self.support_moments(girder):
            shear = shear + continuity_shear(*ends, span)
        shear = shear * on_span(span, x) if np.any(shear) else 0.0
        if rest:
            left, right = rest.reactions(span)
            held = left * (x > -SAME_PLACE) + right * (x > span + SAME_PLACE)
            shear = shear + free_body_shear(held, rest.integral(0, span, x))
        return shear

    def deflection(self, girder: Girder) -> Any:
        inertia = girder["composite.inertia" if self.composite else "section.inertia"]
        span, (start, end) = girder.line.length, girder.line.cantilevers
        x = girder.x.clip(-np.inf if start else 0, np.inf if end else span)
        bending = self.loading(girder).deflection(span, x)
        if ends := self.support_moments(girder):
            bending = bending + continuity_deflection(*ends, span, x)
        return bending / (girder["concrete.modulus"] * inertia)


CASES = {
    "girder": Case("the girder's weight, on its bearings", loadings.own_weight),
    "slab": Case("the slab", loadings.slab),
    "haunch": Case("the haunch", loadings.haunch),
    "diaphragm": Case("the intermediate diaphragms", loadings.diaphragms),
    "extra_dc1": Case("extra DC loads on the bare girder", loadings.extra("DC", "bare")),
    "extra_dw1": Case("extra DW loads on the bare girder", loadings.extra("DW", "bare")),
    "dc2": Case(
        "the barriers, sidewalks and extra DC loads on the composite section",
        loadings.composite_dc,
        True,
    ),
    "extra_dw2": Case(
        "extra DW loads on the composite section", loadings.extra("DW", "composite"), True
    ),
    "wearing_surface": Case("the wearing surface (DW)", loadings.wearing_surface, True),
}
_DC1 = ("girder", "slab", "haunch", "diaphragm", "extra_dc1")
_DW = ("wearing_surface", "extra_dw1", "extra_dw2")
_LATER = ("dc2", "wearing_surface", "extra_dw2")
_SUMS = {
    "moment.dw": (Moment, "Moment from the wearing surface and extra DW loads.", _DW),
    "shear.dw": (Force, "Shear from the wearing surface and extra DW loads.", _DW),
    "moment.bare": (Moment, "Moment from all loads on the bare girder.", ("dc1", "extra_dw1")),
    "shear.permanent": (Force, "Shear from all permanent loads.", ("dc1", "dc2", "dw")),
    "deflection.bare": (
        Length,
        "Deflection from loads placed on the bare girder.",
        (*_DC1[1:], "extra_dw1"),
    ),
    "deflection.superimposed": (
        Length,
        "Deflection from permanent loads on the composite section.",
        _LATER,
    ),
    "deflection.dead_load": (
        Length,
        "Deflection, downward, from the slab, haunch, diaphragms, barriers and extra DC loads.",
        (*_DC1[1:], "dc2"),
    ),
}


def _sum(effect: str, parts: tuple[str, ...]) -> Callable[[Girder], Any]:
    return lambda girder: sum(girder[f"{effect}.{part}"] for part in parts)


def _effects() -> Iterator[Quantity]:
    for name, case in CASES.items():
        yield Quantity(f"moment.{name}", Moment, f"Moment from {case.what}.", case.moment, True)
        yield Quantity(f"shear.{name}", Force, f"Shear from {case.what}.", case.shear, True)
        description = f"Elastic deflection, downward, from {case.what}."
        yield Quantity(f"deflection.{name}", Length, description, case.deflection, True)
    for name, (kind, description, parts) in _SUMS.items():
        yield Quantity(name, kind, description, _sum(name.split(".")[0], parts), True)


EFFECTS = tuple(_effects())


@profile("moment.dc1", Moment)
def moment_dc1(girder: Girder) -> Any:
    """Moment from the structure's weight on the bare girder (DC1)."""
    return dc1_moment(*(girder[f"moment.{name}"] for name in _DC1))


@profile("moment.superimposed", Moment)
def moment_superimposed(girder: Girder) -> Any:
    """Moment from permanent loads on the composite section."""
    return superimposed_moment(*(girder[f"moment.{name}"] for name in ("dc2", "dw", "extra_dw1")))


@profile("shear.dc1", Force)
def shear_dc1(girder: Girder) -> Any:
    """Shear from the structure's weight on the bare girder (DC1)."""
    return dc1_shear(*(girder[f"shear.{name}"] for name in _DC1))


@profile("moment.transfer", Moment)
def moment_transfer(girder: Girder) -> Any:
    """Moment from the girder's weight at transfer, when it rests on its ends."""
    moment = uniform_moment(girder["load.girder"], girder.length, girder.from_ends[0])
    if not girder.stated.end_blocks:
        return moment
    blocks = girder["load.end_blocks"].moved(girder.ends[0].distance)
    return moment + _by_free_body(blocks, girder.length, girder.from_ends[0])


def _reactions(girder: Girder, names: tuple[str, ...], projections: tuple[float, float]) -> Any:
    span, cases = girder.line.length, [CASES[name] for name in names]
    simple = sum((case.loading(girder) for case in cases), Loading()).reactions(span)
    moments = filter(None, (case.support_moments(girder) for case in cases))
    shear = sum(right - left for left, right in moments) / span
    return reaction(*(girder.at_bearings(*pair) for pair in (simple, (shear, -shear), projections)))


@profile("reaction.dc", Force)
def reaction_dc(girder: Girder) -> Any:
    """Upward reaction at each bearing from DC loads, without end diaphragms."""
    return _reactions(girder, (*_DC1, "dc2"), loadings.projections(girder))


@profile("reaction.dw", Force)
def reaction_dw(girder: Girder) -> Any:
    """Upward reaction at each bearing from the wearing surface and extra DW loads."""
    return _reactions(girder, _DW, (0.0, 0.0))
