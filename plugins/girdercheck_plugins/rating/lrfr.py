"""Load and resistance factor rating: the rating factor of each limit state along the girder."""

from collections.abc import Mapping
from typing import Any

import attrs
import numpy as np

from girdercheck.plugin import (
    BadValue,
    Bridge,
    Design,
    Girder,
    NotChecked,
    at_most,
    equation,
    name_key,
    suggest,
    untraced,
    working,
)
from girdercheck.units import Count, Force, Length, Percent, Ratio, Share
from girdercheck_plugins.methods.continuity._connection import (
    over_piers,
)
from girdercheck_plugins.methods.loads._pedestrians import in_proportion
from girdercheck_plugins.methods.shear._tie import bottom_tie
from girdercheck_plugins.rating._cracked import cracked_factor
from girdercheck_plugins.rating._method import RatingMethod, bounded
from girdercheck_plugins.rating._rated_load import Effects, bracket, tie_factor
from girdercheck_plugins.rating._rating import Rating

_UNKNOWN = "unknown, so the highest load factors"
OUTWEIGH = "Bars outweigh the strands in the tie, which a check fails. The excess is not counted."


@equation("T_r", "MBE 6A.5.8")
def tie_resistance(phi_c: Ratio, T_steel: Force) -> Force:
    """Force that the developed steel holds. The rating factor is the load at which T reaches it."""
    return phi_c * T_steel


@attrs.frozen
class System:
    """The system factor of a bridge with so many girders at no more than a spacing."""

    girders: Count
    factor: Share
    max_spacing: Length | None = None


@attrs.frozen(kw_only=True)
class Lrfr(RatingMethod):
    """The factors on permanent loads, condition and system, and each limit state's rating.

    ``tension`` replaces the limits of the service-tension rule. With ``bars_up_to_strands``, the
    bars count in the longitudinal tie for no more than the strands do. From an fpc/f'c of
    ``size_waived_from``, light stirrups do not lower the closed form's beta. Under Service I
    the strands may reach ``strand_share`` of their yield strength.
    """

    id = "lrfr"
    name = "LRFR"
    stacks = True
    upper_limits = ("dc_min", "dw_min", "condition", "factor", "min_product", "strand_share")
    lower_limits = ("dc", "dw", "dw_measured")

    condition: Mapping[str, Share]
    system: tuple[System, ...]
    min_product: Share
    bars_up_to_strands: bool = False
    size_waived_from: Share | None = None
    strand_share: Share = 0.9

    def states(self, rating: Rating) -> dict[str, bool]:
        states = dict.fromkeys(("flexure", "negative", "shear", "longitudinal", "interface"), True)
        for state, how in (("service", rating.service), ("strand", rating.strand)):
            states |= {} if how == "none" else {state: how != "advisory"}
        return states

    def require(self, rating: Rating) -> None:
        for key in rating.unstated():
            raise BadValue("is missing", "Add it; it has no default.", key)

    def effects(self, girder: Girder, rating: Rating) -> Effects:
        return rating.effects(girder)

    def factors_used(self, bridge: Bridge) -> dict[str, str]:
        stated, condition = bridge.design.rating, self.condition_factor(bridge.design)
        product = min(self._product(girder) for girder in bridge.girders)
        impacts = {
            bridge.show(rule.plugin.impact_on(bridge.girders[0]), Percent): None
            for rule in bridge.ruleset.rules
            if isinstance(rule.plugin, Rating) and rule.plugin.category in ("legal", "permit")
        }
        return {
            "Condition": f"{stated.condition}, {condition:.2f}; in flexure, with the system "
            f"factor, {product:.2f}",
            "Trucks a day": _UNKNOWN if stated.adtt is None else str(stated.adtt),
            "Impact": f"{' or '.join(impacts) or 'none'} on legal and permit loads",
        }

    def strand(self, girder: Girder, effects: Effects, rating: Rating) -> Any:
        """The rating factor for the strands' stress under Service I, with the design's lanes."""
        live = in_proportion(effects.sagging, girder["distribution.moment"], effects.lanes)
        factor = cracked_factor(girder, self.strand_share, live)
        return bounded(factor, live > 1.0, ~over_piers(girder))

    def condition_factor(self, design: Design) -> float:
        """The factor for the stated condition."""
        stated = design.rating.condition
        factors = {name_key(name): factor for name, factor in self.condition.items()}
        if name_key(stated) not in factors:
            raise BadValue(
                f"'{stated}' is not a condition", suggest(stated, self.condition), "condition"
            )
        return factors[name_key(stated)]

    def validate_rating(self, design: Design) -> None:
        self.condition_factor(design)

    def _product(self, girder: Girder) -> float:
        """The condition and system factors together, for flexure."""
        design, line = girder.bridge.design, girder.line
        spacing = min(min(cut.bays) for cut in line.cuts)
        fitting = [
            row.factor
            for row in self.system
            if row.girders == line.count
            and not (row.max_spacing and at_most(spacing, row.max_spacing).breached)
        ]
        system = design.rating.system_factor or min(fitting, default=1.0)
        return max(self.condition_factor(design) * system, self.min_product)

    def _assumed(self) -> dict[str, Any]:
        return {"shear.size_waived_from": self.size_waived_from}

    def _condition(self, girder: Girder) -> float:
        """The condition factor alone, as shear takes no system factor."""
        return max(self.condition_factor(girder.bridge.design), self.min_product)

    def shear(self, girder: Girder, effects: Effects) -> Any:
        """The rating factor at which the shear meets the resistance, which falls as load rises."""
        loading, phi = self._loading(girder, effects), self._condition(girder)
        at = girder["shear.ends"].stand_in
        with untraced():
            low, high = bracket(
                lambda rf: loading.shear(rf) <= phi * loading.under(rf)["shear.resistance"],
                effects.shear.shape,
                marks=[1.0],
                halvings=15,
            )
            # Where the resistance drops in a step, the two meet on the step.
            meets = np.minimum(
                loading.under(low[..., at])["shear.resistance"], loading.shear(high)[..., at] / phi
            )
        return self._for_shear(girder, effects, meets, loading.dead_shear)

    @working("rating.remark", traced=False)
    def remark(self, girder: Girder) -> str:
        """What a check would fail in the tie, and the rating only allows for."""
        if not (self.bars_up_to_strands and girder.stated.stirrups and girder.stated.bars):
            return ""
        try:
            bars, judged = girder["flexure.bar_force"], bottom_tie(girder).region
            outweigh = judged & (2 * bars > girder["shear.bottom_chord"].capacity * (1 + 1e-9))
        except NotChecked:
            return ""
        return OUTWEIGH if outweigh.any() else ""

    def longitudinal(self, girder: Girder, effects: Effects) -> Any:
        """The rating factor at which moment and shear together use up the longitudinal steel."""
        steel, bars = girder["shear.bottom_chord"].capacity, girder["flexure.bar_force"]
        if self.bars_up_to_strands:
            steel = np.minimum(steel, 2 * (steel - bars))
        phi = self._condition(girder)
        top = (
            tie_resistance(phi, girder["negative.steel"].force)
            if girder.takes_negative_moment
            else None
        )
        return tie_factor(self._loading(girder, effects), tie_resistance(phi, steel), top)
