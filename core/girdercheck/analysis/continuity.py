"""A line of girders made continuous: the beam that they form, and what it does to one span."""

from typing import Any

import numpy as np

from girdercheck.analysis.girder import Girder
from girdercheck.framework.equation import equation
from girdercheck.framework.quantity import quantity, working
from girdercheck.mechanics.continuous import Beam
from girdercheck.units import Distance, Force, Length, Moment


@equation("M")
def continuity_moment(M_left: Moment, M_right: Moment, L: Length, x: Length) -> Moment:
    """Moment from those at the supports, which the three-moment equations give."""
    return M_left * (1 - x / L) + M_right * x / L


@equation("V")
def continuity_shear(M_left: Moment, M_right: Moment, L: Length) -> Force:
    """Shear from the moments at the supports."""
    return (M_right - M_left) / L


def continuity_deflection(left: float, right: float, span: float, x: Any) -> Any:
    """Downward deflection times EI, from the moments at the supports."""
    on = x.clip(0, span)  # A cantilever turns with its support.
    beyond = np.minimum(x, 0) * (2 * left + right) - np.maximum(x - span, 0) * (left + 2 * right)
    within = on * (span - on) * (left * (2 * span - on) + right * (span + on))
    return within / (6 * span) + beyond * span / 6


@working("live.beam")
def beam(girder: Girder) -> Beam:
    """The continuous beam of this girder's line, with each span's composite stiffness."""
    line = girder.bridge.unit(girder.line)
    return Beam(
        np.array([g.span.length for g in line]),
        np.array([g["concrete.modulus"] * g["composite.inertia"] for g in line]),
    )


@working("live.pier_region")
def pier_region(girder: Girder) -> Any:
    """The stations between a pier and its point of contraflexure under uniform load."""
    if not girder.continuous:
        return np.zeros_like(girder.x, dtype=bool)
    return girder["live.beam"].hogging(girder.line.place_in_unit, girder.x)


def _hogging_lengths(girder: Girder, span: int) -> tuple[float, float]:
    """How far a uniform load's hogging reaches from each end of a span of the unit."""
    spans = np.array(girder.line.unit_lengths)
    x = (np.arange(1000) + 0.5) / 1000 * spans[span]
    hogs = Beam(spans, np.ones_like(spans)).hogging(span, x)
    left, right = (np.cumprod(side).mean() * spans[span] for side in (hogs, hogs[::-1]))
    return left, right


@working("span.pier_lengths")
def pier_lengths(girder: Girder) -> dict[int, float]:
    """For each pier of the span, by support, the length between its points of contraflexure."""
    piers = (
        (end.support, girder.line.place_in_unit + end.side) for end in girder.ends if end.continuous
    )
    return {
        support: _hogging_lengths(girder, after - 1)[1] + _hogging_lengths(girder, after)[0]
        for support, after in piers
    }


@quantity("span.effective_length", Distance)
def effective_length(girder: Girder) -> Any:
    """The span; if continuous, a length over which a uniform load's moment keeps its sign."""
    if not girder.continuous:
        return girder.span.length
    hogging = min(sum(_hogging_lengths(girder, girder.line.place_in_unit)), girder.span.length)
    return max(hogging, girder.span.length - hogging)
