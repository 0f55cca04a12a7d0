"""Load factor rating, by the Standard Specifications."""

from collections.abc import Mapping
from typing import Any, ClassVar

import attrs
import numpy as np

from girdercheck.maths import minimum
from girdercheck.plugin import Array, Bridge, Girder, equation, need, profile, untraced
from girdercheck.units import Distance, Force, Length, Moment, Percent, Ratio, Share, Stress
from girdercheck_plugins.methods.continuity._connection import over_piers
from girdercheck_plugins.methods.loads.combinations import LoadFactor
from girdercheck_plugins.methods.shear._base import held
from girdercheck_plugins.methods.stresses.elastic import composite_at
from girdercheck_plugins.rating._cracked import later_gain, lowest_height
from girdercheck_plugins.rating._method import RatingMethod, bounded
from girdercheck_plugins.rating._rated_load import Effects
from girdercheck_plugins.rating._rating import STATES, Rating

CLAUSE = "MBE 6B.5.3.3"


@equation("I", "Std. 3.8.2.1")
def impact_fraction(L_1: Length, L: Length, L_2: Length, I_max: Ratio) -> Ratio:
    """Impact, for a loaded length."""
    return minimum(L_1 / (L + L_2), I_max)


@equation("M_LL", "Std. 3.8.2.1")
def moment_and_impact(M: Moment, I: Ratio) -> Moment:
    """Positive moment with impact."""
    return M * (1 + I)


@equation("V_LL", "Std. 3.8.2.1")
def shear_and_impact(V: Force, I: Ratio) -> Force:
    """Shear with impact."""
    return V * (1 + I)


@equation("V_LL", "Std. 3.23.1.2")
def with_end_axle(V: Force, g_lever: Ratio, g: Ratio, P: Force, k: Ratio) -> Force:
    """Shear at a support, where the nearest axle goes by the lever rule. k is its influence."""
    return V + (g_lever - g) * P * k


@equation("RF", CLAUSE)
def allowed_factor(k: Ratio, f: Stress, k_D: Ratio, f_permanent: Stress, f_LL: Stress) -> Ratio:
    """Rating factor for a stress that may reach a share of a strength."""
    return (k * f - k_D * f_permanent) / f_LL


@equation("V_nh", "Std. 9.20.4.3")
def horizontal_shear(phi: Ratio, v: Stress, b_v: Length, d: Length) -> Force:
    """Factored shear that the interface can carry."""
    return phi * v * b_v * d


@attrs.frozen(kw_only=True)
class Impact:
    """``over`` divided by the loaded length ``plus`` a constant, up to ``most``."""

    over: Distance
    plus: Distance
    most: Share


@attrs.frozen(kw_only=True)
class Interface:
    """The stress that it carries if it is roughened or tied, and if it is both.

    Ties count from a clamping stress of ``least_ties``, up to a spacing. With both, each unit of
    clamping stress beyond that adds ``per_clamping``.
    """

    either: Stress
    both: Stress
    least_ties: Stress
    max_spacing: Length
    per_clamping: Ratio


@attrs.frozen(kw_only=True)
class Lfr(RatingMethod):
    """Flexure, shear, the interface and the strands' stress; at inventory, the concrete's too.

    Legal and permit loads are rated as at the operating level, and posted at their weight times
    their factor. A rating's own load factor, impact and service limit states play no part.
    """

    id = "lfr"
    name = "LFR"
    state_names: ClassVar[Mapping[str, str]] = STATES | {"service": "concrete tension"}
    unread = ("live_factor", "impact", "service", "strand", "barred_below", "types")
    upper_limits = (
        "dc_min",
        "dw_min",
        "compression_share",
        "half_compression",
        "strand_inventory",
        "strand_operating",
    )
    lower_limits = ("dc", "dw", "dw_measured", "inventory", "operating", "over", "most")

    inventory: LoadFactor
    operating: LoadFactor
    impact: Impact
    compression_share: Share
    half_compression: Share
    strand_inventory: Share
    strand_operating: Share
    horizontal: Interface

    def states(self, rating: Rating) -> dict[str, bool]:
        concrete = ("service", "compression") if rating.category == "inventory" else ()
        return dict.fromkeys(
            ("flexure", "negative", "shear", "interface", *concrete, "strand"), True
        )

    def barred_below(self, rating: Rating) -> float | None:
        return None if rating.barred_below is None else 0.0

    def service_factor(self, girder: Girder, rating: Rating) -> float:
        return 1.0

    def factors_used(self, bridge: Bridge) -> dict[str, str]:
        stated, show = bridge.design.rating.impact, bridge.show
        over, plus = show(self.impact.over, Distance), show(self.impact.plus, Distance)
        impact = f"{over} / (L + {plus}), at most {show(self.impact.most, Percent)}"
        impact += "" if stated is None else f"; on legal and permit loads, {show(stated, Percent)}"
        factors = (
            f"{self.dc:g} on dead load; {self.inventory:g} and {self.operating:g} on live load"
        )
        said = {"Load factors": f"{factors}; no condition or system factor", "Impact": impact}
        given = (name for each in bridge.design.girders.values() for name in each.given)
        if unused := sorted({name for name in given if name.startswith("moment.live")}):
            said["Not used"] = f"the given {' and '.join(unused)}, as HS20 is worked out"
        return said

    def _impacts(self, girder: Girder, rating: Rating) -> list[Any]:
        """For positive moment, negative moment and shear. A cantilever takes the most."""
        stated, line = girder.bridge.design.rating.impact, girder.line
        if stated is not None and rating.category not in ("inventory", "operating"):
            return [stated] * 3
        span, x = line.length, girder.x
        beside = [
            (span + line.unit_lengths[line.place_in_unit + (-1, 1)[end.side]]) / 2
            if end.continuous
            else 0.0
            if end.cantilever
            else span
            for end in girder.ends
        ]
        to_far_support = np.where(girder["shear.sense"] > 0, span - x, x) * ((x >= 0) & (x <= span))
        return [
            impact_fraction(self.impact.over, length, self.impact.plus, self.impact.most)
            for length in (span, np.where(x < span / 2, *beside), to_far_support)
        ]

    def effects(self, girder: Girder, rating: Rating) -> Effects:
        factor = self.inventory if rating.category == "inventory" else self.operating
        static = rating.distributed(girder, factor, 0.0, rating.is_alone())
        positive, negative, shear = self._impacts(girder, rating)
        return attrs.evolve(
            static,
            sagging=moment_and_impact(static.sagging, positive),
            hogging=static.hogging * (1 + negative),
            shear=shear_and_impact(self._at_supports(girder, rating, static), shear),
        )

    def _at_supports(self, girder: Girder, rating: Rating, static: Effects) -> Array:
        """The shear, with the heaviest axle by the lever rule out to each critical section."""
        lever = girder[f"distribution.shear_at_support{'_single' * rating.is_alone()}"]
        if lever <= static.shear_lanes or not girder.stated.stirrups:
            return static.shear
        axle = max(truck.factor * max(truck.axles) for truck in rating.trucks(girder))
        (first, last), stations = girder["shear.ends"].critical, np.arange(len(girder.x))
        share = (girder.x / girder.span.length).clip(0, 1)
        influence = np.where(stations <= first, 1 - share, np.where(stations >= last, share, 0))
        shear: Array = with_end_axle(static.shear, lever, static.shear_lanes, axle, influence)
        return shear

    def shear(self, girder: Girder, effects: Effects) -> Any:
        """The rating factor for shear, with the resistance that the factored vehicle leaves."""
        with untraced():
            loading = self._loading(girder, effects)
        loaded = loading.under(np.ones_like(girder.x), "under this vehicle")
        dead = self._dead(girder, "shear", girder["shear.sense"])
        return self._for_shear(girder, effects, loaded["shear.resistance"], dead)

    def compression(self, girder: Girder, effects: Effects, rating: Rating) -> Any:
        """The least factor at either face, with all of the permanent stress and with half of it."""
        factors = []
        for face in ("top", "bottom"):
            moments = (effects.sagging, -effects.hogging)
            live = np.maximum(*(composite_at(girder, face, moment) for moment in moments))
            permanent = girder[f"stress.permanent_{face}"]
            for share, part in ((self.compression_share, 1.0), (self.half_compression, 0.5)):
                found = allowed_factor(share, girder.fc, part, permanent, np.maximum(live, 1e-9))
                factors.append(bounded(found, live > 1e-9, ~over_piers(girder)))
        return np.min(factors, axis=0)

    def strand(self, girder: Girder, effects: Effects, rating: Rating) -> Any:
        """The rating factor for the stress in the lowest strand, on the uncracked section."""
        share = self.strand_inventory if rating.category == "inventory" else self.strand_operating
        height = lowest_height(girder)
        gain = later_gain(girder, height, 0.0)
        live = later_gain(girder, height, effects.sagging) - gain
        permanent = girder["prestress.stress_final"] + gain
        factor = allowed_factor(share, girder.strands.fpy, 1.0, permanent, np.maximum(live, 1e-9))
        return bounded(factor, live > 1e-9)

    @profile("interface.allowed_shear", Force)
    def allowed_shear(self, girder: Girder) -> Any:
        """Factored shear that the interface can carry."""
        deck, joint = need(girder.bridge.deck, "deck"), self.horizontal
        stirrups = need(girder.stated.stirrups, f"{girder.key}.stirrups")
        rough = need(deck.interface, "deck.interface") == "roughened"
        crossing = need(stirrups.into_deck, f"{girder.key}.stirrups.into_deck")
        width, force = (
            girder["section.top_width"],
            girder["shear.stirrup_area"] * girder["shear.stirrup_yield"],
        )
        clamping = crossing * force / (width * girder["shear.stirrup_spacing"])
        close = girder["shear.widest_spacing"] <= joint.max_spacing * (1 + 1e-9)
        tied = close & (clamping >= joint.least_ties * (1 - 1e-9))
        full = joint.both + joint.per_clamping * (clamping - joint.least_ties)
        stress = np.where(tied & rough, full, joint.either * (tied | rough))
        return horizontal_shear(
            girder["shear.phi"], stress, width, held(girder, "shear.steel_depth")
        )
