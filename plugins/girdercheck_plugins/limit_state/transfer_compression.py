"""Compression at transfer."""

import attrs

from girdercheck_plugins.limit_state._stress_limits import Compression


@attrs.frozen
class TransferCompression(Compression):
    """Limit compression just after transfer to a share of f'ci."""

    id = "transfer-compression"
    title = "Compression at transfer"
    faces = ("stress.transfer_top", "stress.transfer_bottom")
    strength = "fci"
    mend = "Raise f'ci, or harp or debond more strands."
