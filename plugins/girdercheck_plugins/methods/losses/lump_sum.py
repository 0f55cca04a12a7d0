"""Long-term losses from the lump-sum table of LRFD's early editions."""

from collections.abc import Mapping
from typing import Annotated, Any

import attrs

from girdercheck.plugin import Girder, NotChecked, at_least, equation, quantity
from girdercheck.units import Area, Force, Ratio, Share, Stress, Within
from girdercheck_plugins.methods.losses._base import Losses, require_range


@equation("loss_LT", "LRFD Table 5.9.5.3-1 (to 2004)")
def lump_sum(
    f_0: Stress, k: Ratio, fc: Stress, f_ref: Stress, f_ppr: Stress, PPR: Ratio, f_lr: Stress
) -> Stress:
    """Time-dependent loss, less the deduction for low-relaxation strand."""
    return f_0 * (1 - k * (fc - f_ref) / f_ref) + f_ppr * PPR - f_lr


@equation("PPR", "LRFD 5.5.4.2")
def partial_prestress_ratio(A_ps: Area, f_py: Stress, T_s: Force) -> Ratio:
    """The strands' share of the yield force of all tension steel."""
    return A_ps * f_py / (A_ps * f_py + T_s)


@attrs.frozen
class Row:
    """One row of the table."""

    base: Stress
    strength_slope: Share
    per_ppr: Stress
    low_relaxation: Stress


@attrs.frozen
class LumpSumLosses(Losses):
    """A lump sum by shape of section and concrete strength."""

    id = "lump-sum"
    holds_gains = True

    table: Mapping[str, Row]
    reference_strength: Annotated[Stress, Within("10 MPa", "200 MPa")]
    min_release_strength: Stress

    @quantity("loss.long_term", Stress)
    def long_term(self, girder: Girder) -> Any:
        """Loss from shrinkage, creep and relaxation."""
        least = at_least(girder.fci, self.min_release_strength, Stress, "f'ci")
        require_range(girder, "lump-sum", least)
        row, strands = self.table.get(girder.section.shape), girder.strands
        if row is None:
            raise NotChecked(f"The lump-sum table has no row for a {girder.section.shape}.")
        ppr = 1.0
        if girder.stated.bars:
            bars = girder.mid("flexure.bar_force")
            ppr = partial_prestress_ratio(strands.total_area, strands.fpy, bars)
        return lump_sum(
            row.base,
            row.strength_slope,
            girder.fc,
            self.reference_strength,
            row.per_ppr,
            ppr,
            row.low_relaxation if strands.low_relaxation else 0.0,
        )
