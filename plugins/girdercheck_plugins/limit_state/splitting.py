"""Splitting of the girder's ends at transfer."""

from typing import Annotated, Any

import attrs

from girdercheck.plugin import Girder, Outcome, Strands, at_least, equation, need
from girdercheck.units import Area, Length, Ratio, Share, Stress, Within
from girdercheck_plugins.limit_state._shear_rules import ShearRule
from girdercheck_plugins.methods.stresses._temporary import (
    temporary_area,
)
from girdercheck_plugins.prestress._each_end import worse_end


@equation("A_s", "LRFD 5.9.4.4.1")
def steel_needed(k: Ratio, A_ps: Area, f_pi: Stress, f_s: Stress) -> Area:
    """Upright steel needed in the end zone."""
    return k * A_ps * f_pi / f_s


@attrs.frozen
class Splitting(ShearRule):
    """Ask for upright steel near each end that resists a share of the force before transfer.

    The zone is a share of the girder's depth; with ``lesser_dimension``, of a box's width if that
    is less. Only strands that are bonded at the end count, temporary ones too, with no credit for
    relaxation.
    """

    id = "splitting"
    title = "Splitting resistance at the ends"
    upper_limits = ("steel_stress", "zone")
    lower_limits = ("force_share",)

    force_share: Share
    steel_stress: Annotated[Stress, Within("10 MPa", "600 MPa")]
    zone: Share
    lesser_dimension: bool = False

    def judge(self, girder: Girder) -> Outcome:
        each = need(girder.stated.stirrups, f"{girder.key}.stirrups").area
        girder["strands.bonded_lengths"]  # This stops a post-tensioned girder.
        ends = dict.fromkeys((end.zones, girder.strands.at_end(end.side)) for end in girder.ends)
        return worse_end(girder, [self._at(girder, each, *end) for end in ends])

    def _at(self, girder: Girder, each: float, zones: Any, strands: Strands) -> Outcome:
        size = girder.section.depth
        if self.lesser_dimension and girder.section.shape == "box":
            size = min(size, girder.section.width)
        reach, start = self.zone * size, 0.0
        area = girder.stated.splitting_bars or 0.0
        for zone in zones:
            end = reach if zone.to is None else min(zone.to, reach)
            area += (zone.area or each) * (end - start) / zone.spacing
            start = end
        bonded = strands.area * (~strands.debonded).sum() + temporary_area(girder)
        stress = girder.strands.initial_stress
        needed = steel_needed(self.force_share, bonded, stress, self.steel_stress)
        what = f"The upright steel within {girder.show(reach, Length)} of the end"
        mend = f"Add bars there, and state their area as {girder.key}.splitting_bars."
        return at_least(area, needed, Area, what, mend)
