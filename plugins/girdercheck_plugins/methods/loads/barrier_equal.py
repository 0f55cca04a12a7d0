"""Barriers shared by all girders."""

import attrs

from girdercheck_plugins.methods.loads._edge_loads import EdgeLoads


@attrs.frozen
class EqualBarriers(EdgeLoads):
    """Every girder carries an equal part of both barriers, unless the design names fewer.

    With a sidewalk and no ``loads.barrier_girders``, ``with_sidewalk`` girders carry each side.
    """

    id = "equal"
