"""Compression under permanent loads."""

import attrs

from girdercheck_plugins.limit_state._stress_limits import Compression


@attrs.frozen
class PermanentCompression(Compression):
    """Limit compression under prestress and permanent loads to a share of f'c."""

    id = "permanent-compression"
    title = "Compression under permanent loads"
    faces = ("stress.permanent_top", "stress.permanent_bottom")
