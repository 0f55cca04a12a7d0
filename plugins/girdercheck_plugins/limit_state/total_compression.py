"""Compression under all service loads."""

import attrs

from girdercheck_plugins.limit_state._stress_limits import Compression


@attrs.frozen
class TotalCompression(Compression):
    """Limit compression under Service I to a share of f'c."""

    id = "total-compression"
    title = "Compression under Service I"
    faces = ("stress.service_top", "stress.service_bottom_max")
