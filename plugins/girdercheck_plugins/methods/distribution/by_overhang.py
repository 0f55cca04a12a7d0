"""The live-load distribution of TxDOT and WSDOT."""

from typing import Annotated, Any

import attrs

from girdercheck.plugin import Girder, at_most, quantity
from girdercheck.units import Ratio, Share, Within
from girdercheck_plugins.methods.distribution._agency import EvenShare, Stems, WidthFraction
from girdercheck_plugins.methods.distribution._family import Family
from girdercheck_plugins.methods.distribution._place import Effect, cut_of
from girdercheck_plugins.methods.distribution.lrfd import Distribution, single_lane


@attrs.frozen
class Exterior:
    """The rule for one kind of exterior girder.

    With ``one_lane_roads_only``, the one-lane factor can govern only on a road of one lane. With
    ``even_if_two``, two girders share the lanes equally.
    """

    short_overhang: Share | None = None
    lever_share: Annotated[Ratio, Within(0.5, 1.5)] = 1.0
    one_lane_roads_only: bool = False
    even_if_two: bool = False


@attrs.frozen
class OverhangDistribution(Distribution):
    """LRFD's factors, but an exterior I-girder with a short overhang takes the interior ones.

    Above ``short_overhang``, a share of the spacing, it takes the lever rule with no presence
    factor for one lane and LRFD's factor for several, and never less than an interior girder.
    ``exterior_spread_box`` is such a rule for spread boxes. With ``boxes_as_unit``, adjacent boxes
    act as a unit even if keyed, and an exterior one takes at least an interior one's factor. With
    ``slab_beams``, solid ones take S/D, as joined multi-stem sections do with ``multi_stem``. With
    ``at_least_even_share``, no girder takes less than the lanes over the girders.
    """

    id = "by-overhang"

    short_overhang: Share
    at_least_even_share: bool
    exterior_spread_box: Exterior | None = None
    boxes_as_unit: bool = False
    slab_beams: bool = False
    multi_stem: Stems | None = None

    def family(self, girder: Girder) -> Family:
        section, spread = girder.section, self.exterior_spread_box
        if girder.joined and section.shape == "multi-stem" and self.multi_stem:
            return WidthFraction(self.keyed, self.multi_stem)
        if girder.joined and section.shape == "box":
            if self.slab_beams and section.outline and not section.outline.voids:
                return WidthFraction(self.keyed)
            if self.boxes_as_unit:
                return self.adjacent_box
        usual = super().family(girder)
        two = girder.line.count == 2
        return (
            EvenShare(self.spread_box)
            if usual is self.spread_box and two and spread and spread.even_if_two
            else usual
        )

    def _rule(self, girder: Girder) -> Exterior | None:
        """The agency's rule for this girder, if it is an exterior one that has a rule."""
        if girder.position != "exterior" or girder.line.count < 3:
            return None
        if (family := self.family(girder)) is self.i_girder:
            return Exterior(self.short_overhang)
        return self.exterior_spread_box if family is self.spread_box else None

    def _short(self, girder: Girder, rule: Exterior) -> bool:
        cut, share = cut_of(girder), rule.short_overhang
        return share is not None and not at_most(cut.overhang, share * cut.spacing).breached

    def _lever(self, girder: Girder, rule: Exterior) -> Any:
        return self.lanes.exterior_lever(girder, [1], rule.lever_share)

    def factor(self, girder: Girder, effect: Effect, several: bool) -> Any:
        rule, family = self._rule(girder), self.family(girder)
        unit = self.boxes_as_unit and family is self.adjacent_box and girder.position == "exterior"
        if not (rule or unit):
            return super().factor(girder, effect, several)
        interior = family.interior(girder, self.lanes, effect, several)
        if rule and self._short(girder, rule):
            girder.note("An interior girder's factor, as the overhang is short.")
            return interior
        if rule and rule.short_overhang is not None:
            girder.note("The overhang is long.")
        if rule and not several:
            girder.note("Lever rule, with the agency's factor in place of multiple presence.")
            own = self._lever(girder, rule)
        else:
            own = family.exterior(girder, self.lanes, effect, several)
        if own < interior:
            girder.note("It is raised to an interior girder's factor.")
        return max(own, interior)

    def one_lane_counts(self, girder: Girder) -> bool:
        rule = self._rule(girder)
        return not (rule and rule.one_lane_roads_only and girder["distribution.lanes"] > 1)

    def _single(self, girder: Girder, effect: Effect) -> Any:
        name, rule = f"distribution.{effect}", self._rule(girder)
        if girder.is_given(name) or rule is None or self._short(girder, rule):
            return super()._single(girder, effect)
        # The interior factor holds the presence factor, and this lever rule does not.
        interior = self.family(girder).interior(girder, self.lanes, effect, False)
        cases = [(interior, self.lanes.presence(1)), (self._lever(girder, rule), 1.0)]
        return single_lane(*max(cases, key=lambda case: case[0] / case[1]), girder[f"{name}_skew"])

    @quantity("distribution.deflection", Ratio)
    def deflection(self, girder: Girder) -> float:
        """Lanes per girder when all girders deflect equally."""
        lanes = int(girder["distribution.lanes"])
        return (
            max(self.lanes.all_loaded(lanes), self.at_least_even_share * lanes) / girder.line.count
        )

    def floor(self, girder: Girder) -> float:
        cut = cut_of(girder)
        lanes = self.lanes.count(cut.roadway, girder)
        return self.at_least_even_share * self.lanes.presence(lanes) * lanes / girder.line.count
