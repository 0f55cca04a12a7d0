"""Transfer and development of strand force."""

from collections.abc import Iterator
from typing import Annotated, Any

import attrs
import numpy as np

from girdercheck.plugin import Girder, Method, at_most, equation, hookimpl, quantity, working
from girdercheck.units import Factor, Length, PerStress, Ratio, Stress, Within


@equation("l_t", "LRFD 5.9.4.3.1")
def transfer_length(n: Ratio, d_b: Length) -> Length:
    """Transfer length."""
    return n * d_b


@equation("l_d", "LRFD 5.9.4.3.2")
def development_length(
    kappa: Ratio, k_1: PerStress, f_ps: Stress, k_2: PerStress, f_pe: Stress, d_b: Length
) -> Length:
    """Development length."""
    return kappa * (k_1 * f_ps - k_2 * f_pe) * d_b


@attrs.frozen
class LinearBond(Method):
    """Stress builds linearly to fpe over the transfer length, and on to fps at development."""

    slot = "bond"
    id = "linear"

    transfer_diameters: Annotated[Ratio, Within(10, 200)]
    fps_factor: PerStress
    fpe_factor: PerStress
    kappa: Factor
    kappa_debonded: Factor
    kappa_shallow: Factor
    shallow_depth: Length

    @hookimpl
    def add_stations(self, girder: Girder) -> Iterator[float]:
        transfer = girder["prestress.transfer_length"]
        ends = [(end, set(girder.strands.at_end(end.side).sleeve.tolist())) for end in girder.ends]
        for damage in (each for each in girder.damage if each.lost):
            yield damage.start.of(girder.span.length) - transfer
            yield damage.end.of(girder.span.length) + transfer
        if girder.stated.strands.temporary:
            yield from girder.from_both_ends(transfer)
        for end, sleeves in ends:
            yield from girder.from_one_end(end, *(sleeve + transfer for sleeve in sleeves))
        for end, sleeves in ends:
            for sleeve in sleeves:
                name = f"prestress.development_length{'_debonded' if sleeve else ''}"
                yield from girder.from_one_end(end, sleeve + girder[name])

    def _length(self, girder: Girder, kappa: float) -> Any:
        ultimate, effective = (
            girder["prestress.development_stress"],
            girder["prestress.stress_final"],
        )
        return development_length(
            kappa, self.fps_factor, ultimate, self.fpe_factor, effective, girder.strands.diameter
        )

    @quantity("prestress.transfer_length", Length)
    def transfer(self, girder: Girder) -> Any:
        """Length over which a strand hands its force to the concrete."""
        return transfer_length(self.transfer_diameters, girder.strands.diameter)

    @quantity("prestress.development_stress", Stress)
    def developed(self, girder: Girder) -> Any:
        """Stress that a strand must develop: that at midspan, at nominal resistance."""
        return girder.mid("flexure.full_stress")

    @quantity("prestress.development_length", Length)
    def development(self, girder: Girder) -> Any:
        """Bonded length that a strand needs to reach its midspan stress at nominal resistance."""
        deep = at_most(girder.section.depth, self.shallow_depth).breached
        return self._length(girder, self.kappa if deep else self.kappa_shallow)

    @quantity("prestress.development_length_debonded", Length)
    def development_debonded(self, girder: Girder) -> Any:
        """Development length of a debonded strand, from the end of its sleeve."""
        return self._length(girder, self.kappa_debonded)

    @working("prestress.bond")
    def bond(self, girder: Girder) -> Any:
        """The share of each strand's force (a row) that is transferred at each station."""
        return (girder["strands.bonded_lengths"] / girder["prestress.transfer_length"]).clip(0, 1)

    @working("prestress.bond_stress")
    def bond_stress(self, girder: Girder) -> Any:
        """The most stress that bond can hold in each strand at each station; fpu once developed."""
        transfer, effective = girder["prestress.transfer_length"], girder["prestress.stress_final"]
        beyond: Any = np.inf
        for strands, from_end in girder.strand_ends:
            full = np.full((strands.count, 1), girder["prestress.development_length"])
            if strands.debonded.any():
                full[strands.debonded] = girder["prestress.development_length_debonded"]
            own = (strands.bonded_lengths(from_end) - transfer) / np.maximum(full - transfer, 1)
            beyond = np.minimum(beyond, own)
        if girder.damage:  # A cut strand develops as a debonded one does.
            ramp = max(girder["prestress.development_length_debonded"] - transfer, 1)
            beyond = np.minimum(beyond, (girder["strands.from_damage"] - transfer) / ramp)
        gain = max(girder["prestress.development_stress"] - effective, 0)
        partial = effective * girder["prestress.bond"] + gain * beyond.clip(0, 1)
        return np.where(beyond > 1 - 1e-9, girder.strands.fpu, partial)
