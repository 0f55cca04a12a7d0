"""Compression under the fatigue truck."""

import attrs

from girdercheck_plugins.limit_state._stress_limits import Compression


@attrs.frozen
class FatigueCompression(Compression):
    """Limit compression under Fatigue I and half of prestress and permanent loads."""

    id = "fatigue-compression"
    title = "Compression under Fatigue I"
    faces = ("stress.fatigue_top", "stress.fatigue_bottom")
