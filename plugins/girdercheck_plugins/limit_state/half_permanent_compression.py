"""Compression under live load and half of the permanent stress."""

import attrs

from girdercheck_plugins.limit_state._stress_limits import Compression


@attrs.frozen
class HalfPermanentCompression(Compression):
    """Limit compression under live load and half of prestress and permanent loads."""

    id = "half-permanent-compression"
    title = "Compression under live and half permanent loads"
    faces = ("stress.half_permanent_top", "stress.half_permanent_bottom")
