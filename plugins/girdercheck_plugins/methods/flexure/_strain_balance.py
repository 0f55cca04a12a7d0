"""A section in equilibrium with each strand and bar at its own strain."""

import functools
from typing import Annotated, Any

import attrs
import numpy as np

from girdercheck.plugin import Array, Girder, NotChecked, Section, Strands
from girdercheck.units import Ratio, Share, Stress, Within
from girdercheck_plugins.methods.flexure._stress_block import (
    CONCRETE_STRAIN,
    StressBlock,
    acting_deck,
)

SLICES = 400
ROUNDS = 60
SHALLOWEST = 1e-3
"""The least depth of the neutral axis, in mm, for a section with no bonded steel."""


@attrs.frozen
class PowerFormula:
    """The constants of the power formula for a strand's stress at a strain."""

    q: Share
    k: Annotated[Ratio, Within(0.5, 2)]
    r: Annotated[Ratio, Within(1, 100)]

    def stress(self, strain: Array, modulus: float, strands: Strands) -> Any:
        elastic = modulus * strain
        knee = (1 + abs(elastic / (self.k * strands.fpy)) ** self.r) ** (1 / self.r)
        return np.minimum(elastic * (self.q + (1 - self.q) / knee), strands.fpu)


@attrs.frozen
class ForGrade(PowerFormula):
    """Those for strand whose fpu is above a stress."""

    above: Stress


@attrs.frozen
class StrandCurve(PowerFormula):
    """The constants, and others for stronger strand."""

    by_grade: tuple[ForGrade, ...] = ()

    def of(self, strands: Strands) -> PowerFormula:
        fitting = [curve for curve in self.by_grade if strands.fpu > curve.above]
        return max(fitting, key=lambda curve: curve.above) if fitting else self


@attrs.frozen(eq=False)
class Balance:
    """The section in equilibrium at each station; zeros at those where it was not asked for.

    ``low_stress`` is the mean stress of the bonded strands in the lower half.
    """

    c: Array
    low_stress: Array
    tension: Array
    steel_depth: Array
    concrete_depth: Array


def _sums(depths: Array, widths: Array) -> Array:
    """Rows of depth, the area above that depth, and that area's moment about the top."""
    areas = widths * np.diff(depths)
    moments = areas * (depths[1:] + depths[:-1]) / 2
    return np.array([depths, np.append(0, areas.cumsum()), np.append(0, moments.cumsum())])


@functools.lru_cache(maxsize=64)
def _girder_sums(section: Section, top: float) -> Array:
    """With no outline, the girder is a tee of its flange's least thickness and its web."""
    corners = section.depth - section.outline.levels if section.outline else np.zeros(1)
    corners = np.append(corners, section.flange_thickness or 0)
    down = np.union1d(np.linspace(0, section.depth, SLICES), corners)
    middles = (down[1:] + down[:-1]) / 2
    if section.outline:
        return _sums(top + down, section.outline.widths(section.depth - middles))
    in_flange = middles < (section.flange_thickness or 0)
    return _sums(top + down, np.where(in_flange, section.top_width, section.web_width or 0))


def concrete_table(girder: Girder, block: StressBlock) -> Array:
    """Rows of c, the concrete's force and its moment about the top. Each concrete has its block."""
    girder["section.web_width"]  # The shape is not known without it.
    section, deck = girder.section, acting_deck(girder)
    top = girder["composite.depth"] - section.depth
    parts = [(girder.fc, _girder_sums(section, top))]
    if deck:
        depths = np.union1d(np.linspace(0, top, SLICES // 2), [deck.structural_thickness])
        in_slab = depths[:-1] < deck.structural_thickness
        widths = np.where(in_slab, girder["composite.width"], section.top_width)
        parts.append((deck.fc, _sums(depths, widths)))
    factors = [block.factors(strength) for strength, _ in parts]
    pairs = list(zip(parts, factors, strict=True))
    c = np.unique(np.concatenate([[0], *(sums[0] / beta for (_, sums), (_, beta) in pairs)]))
    force, moment = (
        sum(a * fc * np.interp(b * c, sums[0], sums[row]) for (fc, sums), (a, b) in pairs)
        for row in (1, 2)
    )
    return np.array([c, force, moment])


class Steel:
    """The strands and bars at some of the stations. Strands that are alike go as one."""

    def __init__(
        self, girder: Girder, curve: PowerFormula, bar_modulus: float, at: Any, bond: Any, held: Any
    ) -> None:
        strands, height = girder.strands, girder["composite.depth"]
        kinds = np.array([strands.height, strands.end_height, *strands.sleeves])
        _, first, counts = np.unique(kinds, axis=1, return_index=True, return_counts=True)
        picked = np.ix_(first, at)
        self.curve, self.strands, self.bar_modulus = curve, strands, bar_modulus
        self.modulus, self.areas = girder["strands.modulus"], counts[:, None] * strands.area
        self.depths, self.held = height - girder["strands.heights"][picked], held[picked]
        self.locked_in = bond[picked] * girder["prestress.stress_final"] / self.modulus
        self.bars = [
            (bars.area, height - bars.height, bars.fy * bars.developed(girder.from_end[at]))
            for bars in girder.stated.bars
        ]

    def stresses(self, c: Array) -> Any:
        strain = self.locked_in + CONCRETE_STRAIN * (self.depths / c - 1)
        return self.curve.stress(strain, self.modulus, self.strands).clip(0, self.held)

    def forces(self, c: Array) -> tuple[Array, Array]:
        """The tension, and its moment about the top. Steel in compression is left out."""
        each = self.areas * self.stresses(c)
        force, moment = each.sum(axis=0), (each * self.depths).sum(axis=0)
        for area, depth, most in self.bars:
            pull = area * (self.bar_modulus * CONCRETE_STRAIN * (depth / c - 1)).clip(0, most)
            force, moment = force + pull, moment + pull * depth
        return force, moment


def _neutral_axis(concrete: Array, steel: Steel) -> Any:
    """By false position, with the Illinois step. The steel pulls less as the axis goes down."""

    def gap(c: Array) -> Any:
        return c - np.interp(steel.forces(c)[0], concrete[1], concrete[0]).clip(SHALLOWEST)

    old = np.full(steel.depths.shape[1], SHALLOWEST)
    old_gap = gap(old)
    new = old - old_gap
    new_gap = gap(new)
    for _ in range(ROUNDS):
        if not (far := abs(new_gap) > 1e-7).any():
            break
        trial = new - new_gap * (new - old) / np.where(far, new_gap - old_gap, np.inf)
        crossed = (trial_gap := gap(trial)) * new_gap < 0
        old, old_gap = np.where(crossed, new, old), np.where(crossed, new_gap, old_gap / 2)
        new, new_gap = trial, trial_gap
    return new


def balance(girder: Girder, concrete: Array, steel: Steel, at: Any) -> Balance:
    """Equilibrium at the stations of a mask."""
    c = _neutral_axis(concrete, steel)
    tension, moment = steel.forces(c)
    compression, resisting = (np.interp(c, concrete[0], concrete[row]) for row in (1, 2))
    if (compression < 0.999 * tension - 1).any():
        raise NotChecked("The concrete cannot balance the steel.")
    low = steel.areas * (steel.held > 0) * (steel.depths > girder["composite.depth"] / 2)
    mean = (steel.stresses(c) * low).sum(axis=0) / np.maximum(low.sum(axis=0), 1e-3)
    whole = np.zeros((5, len(girder.x)))
    whole[:, at] = c, mean, tension, moment / tension.clip(1e-3), resisting / compression.clip(1e-3)
    return Balance(*whole)
