"""Flexural resistance from LRFD's approximate strand stress."""

from collections.abc import Callable
from typing import Annotated, Any, Literal

import attrs
import numpy as np

from girdercheck.plugin import (
    Array,
    BadValue,
    Girder,
    Method,
    NotChecked,
    at_least,
    need,
    only_at,
    profile,
    quantity,
    untraced,
    working,
)
from girdercheck.units import Area, Force, Length, Moment, Ratio, Share, Stress, Within
from girdercheck_plugins.methods.flexure._equations import (
    block_depth,
    couple,
    deck_only_moment,
    factored_resistance,
    flange_arm,
    flange_force,
    neutral_axis,
    nominal_moment,
    over_reinforced_moment,
    positive_flange_arm,
    strand_factor,
    strand_stress,
)
from girdercheck_plugins.methods.flexure._strain_balance import (
    Balance,
    Steel,
    StrandCurve,
    balance,
    concrete_table,
)
from girdercheck_plugins.methods.flexure._stress_block import (
    CONCRETE_STRAIN,
    StressBlock,
    acting_deck,
)


@attrs.frozen(eq=False)
class Compression:
    """The compression zone at each station: the block's width and strength, and the flanges."""

    c: Array
    alpha: float
    beta: float
    strength: Array
    width: Array
    flange_force: Array
    flange_depth: float
    flanged: Array
    known_to: float


def tension_bars(girder: Girder) -> tuple[Array, Array]:
    """The developed yield force of the bars in the lower half, and its depth from the top."""
    force = moment = np.zeros_like(girder.x)
    depth = girder["composite.depth"]
    for bars in girder.stated.bars:
        if bars.height < depth / 2:
            share = bars.developed(girder.from_end)
            force = force + share * bars.area * bars.fy
            moment = moment + share * bars.area * bars.fy * bars.height
    return force, depth - moment / np.maximum(force, 1e-9)


def _either(strained: Any, formula: Callable[[], Any], by_strain: Callable[[], Any]) -> Any:
    """A result by strain compatibility at the stations of a mask, and by formula at the others."""
    if not strained.any():
        return formula()
    with only_at(strained):
        exact = by_strain()
    if strained.all():
        return exact
    with only_at(~strained):
        return np.where(strained, exact, formula())


@attrs.frozen
class ApproximateFlexure(Method):
    """The stress block on a rectangular or flanged section, with strand development.

    ``flanged_when`` says what must pass the flange's underside for the section to be flanged: the
    neutral axis, with beta 1 in the flange's force, or the block, without it. In the first
    case the block may still lie within the flange, and the flange's term in Mn is then negative;
    ``negative_flange_term`` keeps it. Above ``over_reinforced``, a ratio c/de, Mn is capped.

    With ``beyond_flange = "strain-compatibility"``, that method takes over at each station where
    the block leaves the deck, or the top flange of a girder with no deck, if the web is known.
    """

    slot = "flexure"
    id = "approximate"

    block: StressBlock
    flanged_when: Literal["neutral-axis", "block"]
    negative_flange_term: bool
    min_effective_stress: Share
    bar_modulus: Annotated[Stress, Within("150 GPa", "250 GPa")]
    over_reinforced: Share | None = None
    beyond_flange: Literal["tee", "strain-compatibility"] = "tee"
    strand_curve: StrandCurve | None = None

    def validate(self) -> None:
        if self.beyond_flange != "tee" and self.strand_curve is None:
            raise BadValue("is missing", "Strain compatibility needs it.", "strand_curve")

    def by_strain(self, girder: Girder, area: Array, depth: Array) -> Any:
        """Where this strand area, at this depth, calls for strain compatibility."""
        if self.beyond_flange == "tee" or not girder.section.web_width:
            return np.zeros_like(girder.x, dtype=bool)
        strength, h_f = self._flange(girder)
        alpha, beta = self.block.factors(strength)
        steel = area, girder.strands.fpu, girder["flexure.bar_force"], 0
        concrete = alpha, strength, beta, girder["composite.width"]
        return beta * neutral_axis(*steel, *concrete, girder["flexure.strand_factor"], depth) > h_f

    def _flange(self, girder: Girder) -> tuple[float, float]:
        """The strength and thickness of the deck, or with none of the top flange."""
        if deck := acting_deck(girder):
            return deck.fc, deck.structural_thickness
        key = f"{girder.key}.section.flange_thickness"
        return girder.fc, need(girder.section.flange_thickness, key)

    def _balance(self, girder: Girder, at: Any, bond: Array, held: Array) -> Balance:
        """Equilibrium, with this share of each strand's prestress and this cap on its stress."""
        curve = need(self.strand_curve, "strand_curve").of(girder.strands)
        steel = Steel(girder, curve, self.bar_modulus, at, bond, held)
        return balance(girder, girder["flexure.concrete"], steel, at)

    def strand_terms(self, girder: Girder, area: Array, depth: Array) -> tuple[Any, float]:
        """The strands' stress with no compression zone, and the factor k by which it falls."""
        return girder.strands.fpu, girder["flexure.strand_factor"]

    def compression(self, girder: Girder, area: Array, depth: Array) -> Compression:
        """The compression zone that balances this strand area at this depth, and the bars."""
        section, deck = girder.section, acting_deck(girder)
        strength, h_f = self._flange(girder)
        width, haunch = girder["composite.width"], girder["composite.haunch"]
        if deck and girder.joined and section.flange_thickness:  # A topping and the flange under it
            strength, h_f = min(strength, girder.fc), h_f + haunch + section.flange_thickness
            width, haunch = min(width, section.top_width), 0.0
        alpha, beta = self.block.factors(strength)
        kappa = beta if self.flanged_when == "neutral-axis" else 1.0
        stress, k = self.strand_terms(girder, area, depth)
        steel = area, stress, girder["flexure.bar_force"]
        trial = neutral_axis.quietly(*steel, 0, alpha, strength, beta, width, k, depth)
        flanged = beta * trial > kappa * h_f
        web = min(section.web_width or section.top_width, width)
        c_f = flange_force(alpha, kappa, strength, width, np.where(flanged, web, width), h_f)
        b = np.where(flanged, web, width)
        fc = np.where(flanged, min(strength, girder.fc), strength)
        c = neutral_axis(*steel, c_f, alpha, fc, beta, b, k, depth)
        reach = np.inf if section.web_width else kappa * (h_f + haunch) / beta
        return Compression(c, alpha, beta, fc, b, c_f, h_f, flanged, reach)

    def require_range(self, girder: Girder) -> None:
        """Stop where the approximate strand stress does not hold."""
        share = girder["prestress.stress_final"] / girder.strands.fpu
        if at_least(share, self.min_effective_stress).breached:
            raise NotChecked(
                f"The approximate strand stress needs fpe of at least "
                f"{self.min_effective_stress:g} fpu, and it is {share:.2f} fpu."
            )
        for bars in girder.stated.bars:
            c = girder["flexure.neutral_axis"][~girder["flexure.by_strain"]].max()
            depth = girder["composite.depth"] - bars.height
            yields = CONCRETE_STRAIN * (depth - c) / c >= bars.fy / self.bar_modulus
            if bars.height < girder["composite.depth"] / 2 and not yields:
                raise NotChecked("The bars do not yield, as the approximate method assumes.")

    @quantity("flexure.strand_factor", Ratio)
    def k(self, girder: Girder) -> Any:
        """The factor k for the type of strand."""
        return strand_factor(girder.strands.fpy, girder.strands.fpu)

    @profile("flexure.bar_force", Force)
    def bar_force(self, girder: Girder) -> Any:
        """Yield force of the developed bars in the lower half of the section."""
        return tension_bars(girder)[0]

    @profile("flexure.full_stress", Stress)
    def full_stress(self, girder: Girder) -> Any:
        """Strand stress at nominal resistance if every strand bonded here were developed."""
        strands, bonded = girder.strands, girder["strands.bonded_lengths"] > -1e-6
        depth = girder["composite.depth"] - strands.centroid(girder["strands.heights"], bonded)
        area = bonded.sum(axis=0) * strands.area
        with untraced():
            strained = self.by_strain(girder, area, depth)

        def formula() -> Any:
            c = self.compression(girder, area, depth).c
            return strand_stress(*self.strand_terms(girder, area, depth), c, depth)

        def by_strain() -> Any:
            mean = self._balance(girder, strained, bonded, bonded * strands.fpu).low_stress
            return np.maximum(mean, girder["prestress.stress_final"])

        return _either(strained, formula, by_strain)

    @working("flexure.developed")
    def developed(self, girder: Girder) -> Any:
        """The share of that stress that each strand (a row) can reach at each station."""
        return (girder["prestress.bond_stress"] / girder["flexure.full_stress"]).clip(0, 1)

    @profile("flexure.strand_area", Area)
    def strand_area(self, girder: Girder) -> Any:
        """Strand area, with each strand counted by how far it is developed."""
        return girder["flexure.developed"].sum(axis=0) * girder.strands.area

    @profile("flexure.strand_depth", Length)
    def strand_depth(self, girder: Girder) -> Any:
        """Depth of the strands' force below the top of the deck, dp."""
        height = girder.strands.centroid(girder["strands.heights"], girder["flexure.developed"])
        return girder["composite.depth"] - height

    @profile("flexure.effective_depth", Length)
    def effective_depth(self, girder: Girder) -> Any:
        """Depth of the force in the strands and bars together, de."""
        if not girder.stated.bars:
            return girder["flexure.strand_depth"]
        bars, bar_depth = tension_bars(girder)
        strands = girder["flexure.strand_area"] * girder["flexure.full_stress"] + 1e-9
        return (strands * girder["flexure.strand_depth"] + bars * bar_depth) / (strands + bars)

    @working("flexure.zone")
    def zone(self, girder: Girder) -> Compression:
        """The compression zone at nominal resistance."""
        return self.compression(
            girder, girder["flexure.strand_area"], girder["flexure.strand_depth"]
        )

    @working("flexure.by_strain", traced=False)
    def strained(self, girder: Girder) -> Any:
        """Where the resistance is by strain compatibility."""
        return self.by_strain(girder, girder["flexure.strand_area"], girder["flexure.strand_depth"])

    @working("flexure.concrete")
    def concrete(self, girder: Girder) -> Any:
        """The force in the concrete's true shape, at each depth of the neutral axis."""
        return concrete_table(girder, self.block)

    @working("flexure.balance")
    def balanced(self, girder: Girder) -> Balance:
        """The neutral axis at which the concrete balances the steel."""
        bond = girder["prestress.bond"], girder["prestress.bond_stress"]
        return self._balance(girder, girder["flexure.by_strain"], *bond)

    @working("flexure.exact")
    def exact(self, girder: Girder) -> Any:
        """Where the resistance is its true value and not a lower bound."""
        strained = girder["flexure.by_strain"]
        return _either(
            strained,
            lambda: girder["flexure.zone"].c <= girder["flexure.zone"].known_to,
            lambda: strained,
        )

    @profile("flexure.neutral_axis", Length)
    def axis(self, girder: Girder) -> Any:
        """Depth of the neutral axis at nominal resistance, c."""
        return _either(
            girder["flexure.by_strain"],
            lambda: girder["flexure.zone"].c,
            lambda: girder["flexure.balance"].c,
        )

    @profile("flexure.block_depth", Length)
    def block_depth(self, girder: Girder) -> Any:
        """Depth of the stress block, a; by strain compatibility, twice that of its force."""
        return _either(
            girder["flexure.by_strain"],
            lambda: block_depth(girder["flexure.zone"].beta, girder["flexure.neutral_axis"]),
            lambda: 2 * girder["flexure.balance"].concrete_depth,
        )

    @profile("flexure.nominal", Moment)
    def nominal(self, girder: Girder) -> Any:
        """Nominal resistance to sagging moment."""
        strained = girder["flexure.by_strain"]
        if strained.any() and not strained.all():
            girder.note("By strain compatibility where the stress block leaves the flange.")
        if strained.any() and not girder.section.outline:
            flange = (
                "the flange's least thickness" if girder.section.flange_thickness else "no flange"
            )
            girder.note(
                f"The design does not state {girder.key}.section.half_outline, so a block in the "
                f"girder has the web and {flange}, which gives a lower bound."
            )

        def by_strain() -> Any:
            found = girder["flexure.balance"]
            girder["flexure.neutral_axis"]  # Reports show it.
            return couple(found.tension, found.steel_depth, found.concrete_depth)

        return np.maximum(_either(strained, lambda: self._by_formula(girder), by_strain), 0)

    def _by_formula(self, girder: Girder) -> Any:
        self.require_range(girder)
        zone, exact = girder["flexure.zone"], girder["flexure.exact"]
        strands = (girder[f"flexure.{n}"] for n in ("strand_area", "full_stress", "strand_depth"))
        flange, d_e = (zone.flange_force, zone.flange_depth), girder["flexure.effective_depth"]
        a = girder["flexure.block_depth"]
        arm = (flange_arm if self.negative_flange_term else positive_flange_arm)(
            a, zone.flange_depth
        )
        moment = nominal_moment(*strands, *tension_bars(girder), a, zone.flange_force, arm)
        if not exact.all():
            a = zone.beta * zone.known_to
            web = zone.alpha * zone.strength * zone.width * a
            moment = np.where(exact, moment, deck_only_moment(*flange, web, a, d_e))
            girder.note(
                "The compression zone reaches into the girder, and the design does not state "
                f"{girder.key}.section.web_width, so the deck and haunch alone give a lower bound."
            )
        elif (zone.flanged & ~girder["flexure.by_strain"]).any() and girder.section.web_width:
            girder.note(
                "The compression zone reaches below the flange, and is taken as a tee of the web's "
                "width in the weaker concrete. The strain-compatibility method uses the true shape."
            )
        if self.over_reinforced and (over := zone.c > self.over_reinforced * d_e).any():
            cap = over_reinforced_moment(zone.beta, zone.strength, zone.width, d_e, *flange)
            moment = np.where(over, np.minimum(moment, cap), moment)
        return moment

    @profile("flexure.resistance", Moment)
    def resistance(self, girder: Girder) -> Any:
        """Factored resistance to sagging moment."""
        return factored_resistance(girder["flexure.phi"], girder["flexure.nominal"])
