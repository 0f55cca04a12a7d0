"""Resistance to hogging moment over the piers, as reinforced concrete."""

from collections.abc import Iterator
from typing import Annotated, Any

import attrs
import numpy as np

from girdercheck.plugin import (
    Array,
    Girder,
    Method,
    NotChecked,
    equation,
    hookimpl,
    need,
    profile,
    quantity,
    working,
)
from girdercheck.units import (
    Area,
    Factor,
    Force,
    Inertia,
    Length,
    Moment,
    Ratio,
    RootStress,
    SectionModulus,
    Stress,
    Within,
)
from girdercheck_plugins.methods.continuity._deck_bars import (
    DeckSteel,
    deck_steel,
    diaphragm_strength,
    extent,
    own_bars,
    pier_ends,
    pier_table,
)
from girdercheck_plugins.methods.flexure._equations import factored_resistance
from girdercheck_plugins.methods.flexure._stress_block import CONCRETE_STRAIN, StressBlock
from girdercheck_plugins.methods.flexure.cracking import rupture_modulus

SLICES = 400


@equation("A_block", "LRFD 5.6.2.2")
def block_area(T_s: Force, alpha_1: Ratio, fc: Stress) -> Area:
    """Area of the stress block, which rises from the soffit."""
    return T_s / (alpha_1 * fc)


@equation("M_n", "LRFD 5.6.3.2.2")
def nominal_moment(T_s: Force, d_s: Length, y_block: Length) -> Moment:
    """Nominal resistance: the bars' force, by its distance from the block's centroid."""
    return T_s * (d_s - y_block)


@equation("S_deck")
def deck_modulus(I_c: Inertia, n: Ratio, h: Length, y_bc: Length) -> SectionModulus:
    """Section modulus at the top of the deck, in deck concrete."""
    return I_c / (n * (h - y_bc))


@equation("M_cr", "LRFD 5.6.3.3")
def cracking_moment(gamma: Ratio, f_r: Stress, S_deck: SectionModulus) -> Moment:
    """Moment that cracks the deck."""
    return gamma * f_r * S_deck


def require_negative_moment(girder: Girder) -> None:
    if not girder.takes_negative_moment:
        raise NotChecked("The girders are simply supported.")


@attrs.frozen(eq=False)
class Block:
    """The stress block's depth and centroid, and the neutral axis, above the soffit."""

    depth: Array
    centroid: Array
    axis: Array


@attrs.frozen
class NegativeMoment(Method):
    """The deck bars in tension against a block at the soffit. The strands are left out.

    At a pier the weaker of girder and diaphragm counts, unless the diaphragm is confined. With no
    outline the block is as wide as the web. ``cracking_factor`` is gamma 1 times gamma 3.
    """

    slot = "negative_moment"
    id = "reinforced"

    block: StressBlock
    bar_modulus: Annotated[Stress, Within("150 GPa", "250 GPa")]
    rupture: RootStress
    cracking_factor: Factor

    @hookimpl
    def add_stations(self, girder: Girder) -> Iterator[float]:
        before, after = girder.line.cantilevers
        for bars in own_bars(girder) if girder.takes_negative_moment else ():
            start, end = extent(girder, bars)
            places = start, start + bars.development_length, end - bars.development_length, end
            yield from (x for x in places if -before < x < girder.span.length + after)

    @profile("negative.width", Length)
    def width(self, girder: Girder) -> Any:
        """Effective width in hogging, for the length between the nearest pier's contraflexures.

        At a cantilever that length is its own and 0.15 of the span.
        """
        require_negative_moment(girder)
        width, middle = np.full_like(girder.x, girder["composite.width"]), girder.span.length / 2
        inside = 0.15 * girder.span.length
        arms = {end.support: end.cantilever + inside for end in girder.ends if end.cantilever}
        piers = girder["span.pier_lengths"] | arms
        for support, length in piers.items():
            if length:
                pier = girder.assuming({"span.effective_length": length}, f"at support {support}")
                beside = girder.x >= middle if support > girder.span.number else girder.x <= middle
                near = beside | (len(piers) == 1)
                width[near] = np.minimum(width[near], pier["composite.width"])
        return width

    @working("negative.steel")
    def steel(self, girder: Girder) -> DeckSteel:
        """The deck bars."""
        require_negative_moment(girder)
        return deck_steel(girder)

    @profile("negative.bar_area", Area)
    def bar_area(self, girder: Girder) -> Any:
        """Developed area of the deck bars within the effective width."""
        return girder["negative.steel"].area

    @working("negative.block")
    def stress_block(self, girder: Girder) -> Block:
        """The block that balances the deck bars."""
        steel, section, strength = (
            girder["negative.steel"],
            girder.section,
            np.full_like(girder.x, girder.fc),
        )
        for support, station in pier_ends(girder).items():
            if not ((table := pier_table(girder, support)) and table.confined):
                beyond = (
                    slice(station, None) if support > girder.span.number else slice(station + 1)
                )
                strength[beyond] = min(girder.fc, diaphragm_strength(girder, support))
        alpha, beta = self.block.factors(strength)
        needed = block_area(steel.force, alpha, strength)
        levels = np.linspace(0, section.depth, SLICES + 1)
        middles = (levels[1:] + levels[:-1]) / 2
        widths = section.outline.widths(middles) if section.outline else girder["section.web_width"]
        areas = np.append(0, np.cumsum(widths * np.diff(levels)))
        moments = np.append(0, np.cumsum(widths * np.diff(levels) * middles))
        depth = np.interp(needed, areas, levels)
        return Block(
            depth, np.interp(needed, areas, moments) / np.maximum(needed, 1e-9), depth / beta
        )

    @profile("negative.neutral_axis", Length)
    def axis(self, girder: Girder) -> Any:
        """Height of the neutral axis above the soffit, at nominal resistance to hogging."""
        return girder["negative.block"].axis

    @profile("negative.nominal", Moment)
    def nominal(self, girder: Girder) -> Any:
        """Nominal resistance to hogging moment."""
        steel, axis = girder["negative.steel"], girder["negative.neutral_axis"]
        if (
            CONCRETE_STRAIN * (steel.height - axis) < axis * steel.strongest / self.bar_modulus
        ).any():
            raise NotChecked("The deck bars do not yield before the bottom flange crushes.")
        return nominal_moment(steel.force, steel.height, girder["negative.block"].centroid)

    @profile("negative.resistance", Moment)
    def resistance(self, girder: Girder) -> Any:
        """Factored resistance to hogging moment."""
        nominal = girder["negative.nominal"]
        return factored_resistance(girder["negative.phi"], nominal)

    @quantity("composite.modulus_deck", SectionModulus)
    def deck_modulus(self, girder: Girder) -> Any:
        """Section modulus at the top of the deck, in deck concrete."""
        return deck_modulus(
            *(girder[f"composite.{n}"] for n in ("inertia", "modular_ratio", "depth", "centroid"))
        )

    @quantity("negative.cracking", Moment)
    def cracking(self, girder: Girder) -> Any:
        """Hogging moment that cracks the deck, for the check of minimum reinforcement."""
        rupture = rupture_modulus(
            self.rupture, girder["deck.lambda"], need(girder.bridge.deck, "deck").fc
        )
        return cracking_moment(self.cracking_factor, rupture, girder["composite.modulus_deck"])
