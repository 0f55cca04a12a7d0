"""Compression at transfer."""

import attrs

from girdercheck.plugin import Girder, Outcome, at_most, hookimpl, worst
from girdercheck.units import Stress
from girdercheck_plugins.limit_state._stress_limits import Compression, compression_limit
from girdercheck_plugins.methods.stresses._temporary import CUT

_FACES = ("top", "bottom")


@attrs.frozen
class TransferCompression(Compression):
    """Limit compression just after transfer to a share of f'ci.

    Once any temporary strands are cut, the limit is that share of f'c.
    """

    id = "transfer-compression"
    title = "Compression at transfer"
    faces = ("stress.transfer_top", "stress.transfer_bottom")
    strength = "fci"
    mend = "Raise f'ci, or harp or debond more strands."

    @hookimpl
    def check_limit_state(self, girder: Girder) -> Outcome:
        outcome = super().check_limit_state(girder)
        if not girder.stated.strands.temporary:
            return outcome
        limit = compression_limit(self.coefficient, girder.fc)
        fix = "Raise f'c, or harp or debond more strands."
        cut = (
            at_most(girder[f"stress.cut_{f}"], limit, Stress, f"Compression at the {f} {CUT}", fix)
            for f in _FACES
        )
        return worst(outcome, *cut)

    def least_strength_cut(self, girder: Girder) -> float:
        return max(float(girder[f"stress.cut_{face}"].max()) for face in _FACES) / self.coefficient
