"""Live-load distribution by the LRFD formulas."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any

import attrs

from girdercheck.maths import maximum
from girdercheck.plugin import (
    Cut,
    Girder,
    Method,
    Outcome,
    Quantity,
    equation,
    need,
    quantity,
    working,
)
from girdercheck.units import Inertia, Length, Ratio, Share, Within
from girdercheck_plugins.methods.distribution._adjacent_box import AdjacentBoxes
from girdercheck_plugins.methods.distribution._family import Family, layout_ranges
from girdercheck_plugins.methods.distribution._i_girder import IGirders
from girdercheck_plugins.methods.distribution._keyed import KeyedBoxes, KeyedTees
from girdercheck_plugins.methods.distribution._lanes import Lanes
from girdercheck_plugins.methods.distribution._place import (
    CUTS,
    Effect,
    at_each_end,
    at_worse_end,
    cut_of,
    skew_angle,
)
from girdercheck_plugins.methods.distribution._spread_box import SpreadBoxes
from girdercheck_plugins.methods.distribution._torsion import torsion_constant


@equation("g", "LRFD 4.6.2.2")
def governing(g_1: Ratio, g_2: Ratio, r_skew: Ratio) -> Ratio:
    """The worse of one lane and several, corrected for skew."""
    return maximum(g_1, g_2) * r_skew


@equation("g", "LRFD 3.6.1.1.2")
def single_lane(g_1: Ratio, m: Ratio, r_skew: Ratio) -> Ratio:
    """One lane without its multiple presence factor."""
    return g_1 / m * r_skew


def _between_curbs(girder: Girder, name: str) -> float:
    if not any(girder.line.mountable):
        return girder.number(name)
    return girder.assuming({CUTS: girder.line.cuts}, "between the curbs").number(name)


@attrs.frozen
class Distribution(Method):
    """The approximate formulas of each kind of cross-section, and the lever rule where called for.

    With ``rigid_section``, that rule is a floor for exterior girders where there are diaphragms.
    The formulas are taken to hold up to ``max_stiffness_ratio`` between the girders of a span, and
    while no bay widens by more than ``max_flare`` of the span.
    """

    slot = "distribution"
    id = "lrfd"

    lanes: Lanes
    i_girder: IGirders
    spread_box: SpreadBoxes
    adjacent_box: AdjacentBoxes
    keyed: KeyedTees
    rigid_section: bool
    max_stiffness_ratio: Annotated[Ratio, Within(1, 10)] = attrs.field(default=1.4, kw_only=True)
    max_flare: Share = attrs.field(default=0.1, kw_only=True)

    def family(self, girder: Girder) -> Family:
        """The formulas for this kind of cross-section."""
        box, connection = girder.section.shape == "box", girder.bridge.layout.connection
        if not girder.joined:
            return self.spread_box if box else self.i_girder
        if girder.bridge.deck is None:
            need(connection, "bridge.connection")
        if connection == "keyed":
            return KeyedBoxes(self.keyed, self.adjacent_box) if box else self.keyed
        return self.adjacent_box if box else self.i_girder

    def factor(self, girder: Girder, effect: Effect, several: bool) -> Any:
        """The factor for one lane or for several, before skew."""
        family = self.family(girder)
        if girder.position == "interior":
            return family.interior(girder, self.lanes, effect, several)
        factor = family.exterior(girder, self.lanes, effect, several)
        if self.rigid_section and girder.span.diaphragm_places and not girder.joined:
            rigid = self.lanes.rigid_section(girder, self.lanes.loaded(girder, several))
            if rigid > factor:
                girder.note("The rigid-section rule gives more, and governs.")
                return rigid
        return factor

    def single_presence(self, girder: Girder, effect: Effect) -> float:
        """The multiple presence factor that the one-lane factor holds."""
        return self.lanes.presence(1)

    def floor(self, girder: Girder) -> float:
        """The least that a governing factor may be."""
        return 0.0

    def one_lane_counts(self, girder: Girder) -> bool:
        """Whether the factor for one lane may govern."""
        return True

    def _several(self, girder: Girder, effect: Effect) -> Any:
        if self.lanes.count(cut_of(girder).roadway, girder) < 2:
            girder.note("The roadway has one lane.")
            return 0.0
        return self.factor(girder, effect, True)

    def _governing(self, girder: Girder, effect: Effect) -> Any:
        one, several = f"distribution.{effect}_one_lane", f"distribution.{effect}_several_lanes"
        alone = girder[one] if self.one_lane_counts(girder) else 0.0
        name = several if girder[several] >= alone else one
        girder.note("Two or more lanes govern." if name == several else "One lane governs.")
        girder.note(girder.note_on(name))
        factor = governing(alone, girder[several], girder[f"distribution.{effect}_skew"])
        if factor < self.floor(girder):
            girder.note("It is raised to the agency's least factor.")
        return max(factor, self.floor(girder))

    def _single(self, girder: Girder, effect: Effect) -> Any:
        name = f"distribution.{effect}"
        if girder.is_given(name):
            girder.note(f"The given {name}, which is an upper bound.")
            return girder[name]
        presence = self.single_presence(girder, effect)
        return single_lane(girder[f"{name}_one_lane"], presence, girder[f"{name}_skew"])

    def provide(self) -> Iterator[Quantity]:
        for effect in ("moment", "shear"):
            yield from self._of_effect(effect)

    def _of_effect(self, effect: Effect) -> Iterator[Quantity]:
        def skew(girder: Girder) -> Any:
            return self.family(girder).skew(girder, effect) if skew_angle(girder, effect) else 1.0

        about = f"Lanes per girder for {effect}"
        single = f"{about} from one truck, as for fatigue: with skew and no presence factor."
        for suffix, description, compute in (
            ("", f"{about}, with skew.", lambda g: self._governing(g, effect)),
            ("_one_lane", f"{about}: one lane loaded.", lambda g: self.factor(g, effect, False)),
            ("_several_lanes", f"{about}: two or more.", lambda g: self._several(g, effect)),
            ("_single", single, lambda g: self._single(g, effect)),
            ("_skew", f"Skew correction for {effect}.", skew),
        ):
            name = f"distribution.{effect}{suffix}"
            yield Quantity(name, Ratio, description, at_worse_end(name, compute))
        yield Quantity(
            f"distribution.{effect}_between_curbs",
            Ratio,
            f"{about}, with the trucks kept off the sidewalks.",
            lambda g: _between_curbs(g, f"distribution.{effect}"),
        )

    @quantity("distribution.lanes", Ratio)
    def lane_count(self, girder: Girder) -> float:
        """Number of design lanes."""
        return max(self.lanes.count(cut.roadway, girder) for cut in girder[CUTS])

    @quantity("distribution.offset", Length)
    def offset(self, girder: Girder) -> float:
        """Distance from the outermost web out to the roadway's edge, de."""
        web = need(girder.section.web_offset, f"{girder.key}.section.web_offset")
        return float(max(cut.curb_offset for cut in girder[CUTS]) - web)

    @quantity("distribution.deflection", Ratio)
    def deflection(self, girder: Girder) -> float:
        """Lanes per girder when all girders deflect equally."""
        return self.lanes.all_loaded(int(girder["distribution.lanes"])) / girder.line.count

    @working(CUTS)
    def cuts(self, girder: Girder) -> tuple[Cut, ...]:
        """The span's cross-sections, with the roadway out over any mountable sidewalk."""
        line = girder.line
        return (
            tuple(c.widened(*line.mountable) for c in line.cuts)
            if any(line.mountable)
            else line.cuts
        )

    @quantity("distribution.stiffness", Inertia)
    def stiffness(self, girder: Girder) -> Any:
        """Longitudinal stiffness parameter, Kg."""
        return self.i_girder.girder_stiffness(girder)

    @quantity("distribution.torsion", Inertia)
    def torsion(self, girder: Girder) -> Any:
        """St. Venant torsion constant, J."""
        return torsion_constant(girder)

    @working("distribution.ranges")
    def ranges(self, girder: Girder) -> Mapping[str, list[Outcome]]:
        """For moment and for shear, the bridge against each bound of the formulas used."""
        family, cases = self.family(girder), at_each_end(girder)
        layout = list(layout_ranges(girder.line, self.max_stiffness_ratio, self.max_flare))
        effects: tuple[Effect, ...] = ("moment", "shear")
        return {e: [c for case in cases for c in family.ranges(case, e)] + layout for e in effects}
