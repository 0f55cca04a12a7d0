"""The force that moment and shear together put in the longitudinal steel."""

from typing import Any

import attrs
import numpy as np

from girdercheck.maths import cot, minimum
from girdercheck.plugin import Array, Girder, equation, only_at
from girdercheck.units import Angle, Force, Length, Moment, Ratio
from girdercheck_plugins.methods.continuity._deck_bars import from_tips, least_moment, pier_ends
from girdercheck_plugins.methods.shear._base import held

CLAUSE = "LRFD 5.7.3.5"


@equation("T", CLAUSE)
def tie_force(
    M_u: Moment,
    phi_f: Ratio,
    d_v: Length,
    V_u: Force,
    phi_v: Ratio,
    V_p: Force,
    V_s: Force,
    theta: Angle,
) -> Force:
    """Tension in the longitudinal steel."""
    return M_u / (phi_f * d_v) + (abs(V_u / phi_v - V_p) - 0.5 * minimum(V_s, V_u / phi_v)) * cot(
        theta
    )


@equation("T", CLAUSE)
def capped_force(T: Force, M_max: Moment, phi_f: Ratio, d_v: Length) -> Force:
    """It need not exceed what the greatest moment alone asks, with that section's phi and dv."""
    return minimum(T, M_max / (phi_f * d_v))


@attrs.frozen(eq=False)
class Tie:
    """The force at each station, and the stations at which it is judged."""

    force: Array
    region: Any


@attrs.frozen(eq=False)
class Peak:
    """The greatest moment and its station; one of each for every station that has its own load."""

    moment: Any
    station: Any

    @classmethod
    def of(cls, moments: Array) -> "Peak":
        return cls(moments.max(), moments.argmax())


def free_ends(girder: Girder) -> list[tuple[int, int]]:
    """For each end that is not continuous, its bearing's inner edge and its critical section."""
    ends, piers = girder["shear.ends"], pier_ends(girder)
    pairs = enumerate(zip(ends.edges, ends.critical, strict=True), girder.span.number)
    return [pair for support, pair in pairs if support not in piers]


def _face(girder: Girder, hogging: Any, case: str) -> Girder:
    """The girder with one face in tension, since each tie has its own dv and theta."""
    if not girder.takes_negative_moment:
        return girder
    return girder.assuming({"shear.hogging": hogging, "shear.ends": girder["shear.ends"]}, case)


def _force(face: Girder, moment: Array, phi: Array) -> Any:
    steel = face["shear.steel"]
    return tie_force(
        moment,
        phi,
        face["shear.depth"],
        face["shear.demand"],
        face["shear.phi"],
        held(face, "shear.prestress_relief"),
        np.minimum(steel, held(face, "shear.steel")),
        held(face, "shear.theta"),
    )


def _capped(face: Girder, force: Array, peak: Peak, phi: Array) -> Any:
    depth, at = face["shear.depth"], peak.station
    depth = depth[at] if depth.ndim == 1 else np.take_along_axis(depth, at, axis=-1)
    return capped_force(force, np.maximum(peak.moment, 0), phi[at], depth)


def bottom_tie(girder: Girder, peak: Peak | None = None) -> Tie:
    """The tie in the strands and bars. If each station has a load of its own, give the ``peak``."""
    at_edge = np.zeros_like(girder.x, dtype=bool)
    at_edge[[edge for edge, _ in free_ends(girder)]] = True
    positive, phi = np.where(at_edge, 0, girder["moment.strength"]), girder["flexure.phi"]
    hogging = girder.takes_negative_moment and girder["shear.hogging"] & (positive <= 0)
    face = _face(girder, hogging, "bottom in tension")
    force = _force(face, np.maximum(positive, 0), phi)
    with only_at(~at_edge):
        capped = _capped(face, force, peak or Peak.of(positive), phi)
    between = np.arange(len(girder.x)) == girder["shear.ends"].stand_in
    return Tie(np.where(at_edge, force, capped), at_edge | (between & (positive > 0)))


def top_tie(girder: Girder, peak: Peak | None = None) -> Tie:
    """The tie in the deck bars. Any ``peak`` is the size of a negative moment."""
    negative, phi = np.maximum(-least_moment(girder), 0), girder["negative.phi"]
    face = _face(girder, negative > 0, "top in tension")
    force = _capped(face, _force(face, negative, phi), peak or Peak.of(negative), phi)
    between = np.arange(len(girder.x)) == girder["shear.ends"].stand_in
    # Within a depth of a cantilever's tip, a load goes down to the girder with no tie above it.
    return Tie(force, between & (negative > 0) & (from_tips(girder) > girder["composite.depth"]))
