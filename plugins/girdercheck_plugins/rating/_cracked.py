"""The strands' stress in service, once the soffit has cracked."""

from typing import Any

import numpy as np

from girdercheck.maths import sqrt, where
from girdercheck.plugin import Array, Girder, equation
from girdercheck.units import Area, Inertia, Length, Moment, Ratio, SectionModulus, Stress
from girdercheck_plugins.methods.flexure._stress_block import acting_deck
from girdercheck_plugins.methods.stresses.elastic import elastic

CLAUSE = "MBE 6A.5.4.2.2b"


@equation("c")
def cracked_depth(nA: Area, b: Length, t: Length, d: Length) -> Length:
    """Neutral axis of the cracked section, in which only the flange takes compression."""
    return where(
        2 * nA * (d - t) > b * t**2,
        (b * t**2 / 2 + nA * d) / (b * t + nA),
        (sqrt(nA**2 + 2 * b * nA * d) - nA) / b,
    )


@equation("I_cr")
def cracked_inertia(b: Length, t_c: Length, c: Length, nA: Area, d: Length) -> Inertia:
    """Its second moment of area. t_c is the depth of flange above the neutral axis."""
    return b * t_c * (t_c**2 / 12 + (c - t_c / 2) ** 2) + nA * (d - c) ** 2


@equation("M_0")
def decompression(f_permanent: Stress, S_b: SectionModulus) -> Moment:
    """Live-load moment that takes the soffit's compression away."""
    return f_permanent * S_b


@equation("RF", CLAUSE)
def cracked_rating(
    M_0: Moment,
    k: Ratio,
    f_py: Stress,
    f_0: Stress,
    I_cr: Inertia,
    n: Ratio,
    y: Length,
    M_LL: Moment,
) -> Ratio:
    """Rating factor for Service I. f_0 is the lowest strand's stress at M_0, and y its arm."""
    return (M_0 + (k * f_py - f_0) * I_cr / (n * y)) / M_LL


def lowest_height(girder: Girder) -> Array:
    """At each station, the height of the lowest strand that holds any force."""
    heights = np.where(girder["prestress.bond"] > 0, girder["strands.heights"], np.inf)
    lowest: Array = np.minimum(heights.min(axis=0), girder["prestress.height"])
    return lowest


def later_gain(girder: Girder, height: Array, moment: Any) -> Array:
    """The uncracked rise in a strand's stress under the loads after transfer and a live moment."""
    n = girder["strands.modulus"] / girder["concrete.modulus"]
    bare = (girder["moment.bare"] - girder["moment.girder"]) / elastic(girder, "bare", "inertia")
    whole = (girder["moment.superimposed"] + moment) / elastic(girder, "composite", "inertia")
    arms = (elastic(girder, stage, "centroid") - height for stage in ("bare", "composite"))
    gain: Array = n * (bare * next(arms) + whole * next(arms))
    return gain


def cracked_factor(girder: Girder, share: float, live: Array) -> Any:
    """The multiple of a live moment at which the lowest strand reaches a share of its yield."""
    deck, depth = acting_deck(girder), girder["composite.depth"]
    n, lowest = girder["strands.modulus"] / girder["concrete.modulus"], lowest_height(girder)
    width = girder["composite.width"] * (girder["composite.modular_ratio"] if deck else 1.0)
    flange = deck.structural_thickness if deck else girder.section.flange_thickness or depth / 10
    steel, arm = n * np.maximum(girder["prestress.area"], 1e-3), depth - girder["prestress.height"]
    axis = cracked_depth(steel, width, flange, arm)
    inertia = cracked_inertia(width, np.minimum(axis, flange), axis, steel, arm)
    modulus = elastic(girder, "composite", "modulus_bottom")
    opens = decompression(girder["stress.permanent_bottom"], modulus)
    stress = girder["prestress.stress_final"] + later_gain(girder, lowest, opens)
    reach = np.maximum(depth - lowest - axis, 1.0)
    return cracked_rating(
        opens, share, girder.strands.fpy, stress, inertia, n, reach, np.maximum(live, 1.0)
    )
