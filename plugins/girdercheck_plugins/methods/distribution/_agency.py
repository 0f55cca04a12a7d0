"""Rules of TxDOT and WSDOT that stand in for LRFD's formulas for some cross-sections."""

from typing import Annotated, Any

import attrs

from girdercheck.maths import minimum
from girdercheck.plugin import Girder, Outcome, equation
from girdercheck.units import Angle, Factor, Length, Ratio, Within
from girdercheck_plugins.methods.distribution._family import within
from girdercheck_plugins.methods.distribution._keyed import KeyedTees, moment
from girdercheck_plugins.methods.distribution._lanes import Lanes
from girdercheck_plugins.methods.distribution._place import Effect, cut_of
from girdercheck_plugins.methods.distribution._spread_box import SpreadBoxes

CLAUSE = "TxDOT BDM-LRFD, via PGSuper"


@equation("C", CLAUSE)
def stated_stiffness(K: Ratio, W: Length, L: Length) -> Ratio:
    """Stiffness parameter, from the agency's K."""
    return K * minimum(W / L, 1)


@equation("g", CLAUSE)
def capped(g: Ratio, S: Length, D_min: Length) -> Ratio:
    """The factor, with its cap."""
    return minimum(g, S / D_min)


@equation("g", CLAUSE)
def even_share(m: Ratio, N_L: Ratio, N_b: Ratio) -> Ratio:
    """An equal share of the loaded lanes."""
    return m * N_L / N_b


@attrs.frozen
class Stems:
    """The K of a multi-stem section, and the least D."""

    stiffness: Factor
    min_width: Annotated[Length, Within("1 m", "10 m")]


@attrs.frozen
class WidthFraction:
    """LRFD's S/D for keyed units, for every beam and effect, with no correction for skew."""

    tees: KeyedTees
    stems: Stems | None = None

    def interior(self, girder: Girder, lanes: Lanes, effect: Effect, several: bool) -> Any:
        girder.note("S/D, as the agency takes for every beam of this kind.")
        if self.stems is None:
            return self.tees.interior(girder, lanes, "moment", several)
        cut, count = cut_of(girder), girder["distribution.lanes"]
        c = stated_stiffness(self.stems.stiffness, cut.width, girder.span.length)
        factor = moment(cut.spacing, self.tees.unit_width, min(count, 10), c)
        return capped(factor, cut.spacing, self.stems.min_width)

    exterior = interior

    def skew(self, girder: Girder, effect: Effect) -> Any:
        return 1.0

    def ranges(self, girder: Girder, effect: Effect) -> list[Outcome]:
        return self.tees.unit_ranges(girder)


@attrs.frozen
class EvenShare:
    """Each box takes an equal share of the lanes, which neither presence nor skew lowers."""

    boxes: SpreadBoxes

    def interior(self, girder: Girder, lanes: Lanes, effect: Effect, several: bool) -> Any:
        girder.note("The lanes over the girders, as there are two.")
        loaded = lanes.loaded(girder, several)[-1]
        return even_share(max(lanes.presence(loaded), 1), loaded, girder.line.count)

    exterior = interior

    def skew(self, girder: Girder, effect: Effect) -> Any:
        return self.boxes.skew(girder, effect) if effect == "shear" else 1.0

    def ranges(self, girder: Girder, effect: Effect) -> list[Outcome]:
        return within(girder.line.skew, None, self.boxes.max_skew, Angle, "the skew")
