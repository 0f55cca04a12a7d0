"""Flexural resistance by strain compatibility."""

from typing import Any

import attrs
import numpy as np

from girdercheck.plugin import Array, Girder
from girdercheck_plugins.methods.flexure._strain_balance import StrandCurve
from girdercheck_plugins.methods.flexure.approximate import ApproximateFlexure


@attrs.frozen(kw_only=True)
class StrainCompatibility(ApproximateFlexure):
    """Each strand and bar at its own strain, and each concrete's stress block on its true shape."""

    id = "strain-compatibility"

    strand_curve: StrandCurve

    def by_strain(self, girder: Girder, area: Array, depth: Array) -> Any:
        return np.ones_like(girder.x, dtype=bool)
