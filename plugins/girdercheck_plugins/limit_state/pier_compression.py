"""Compression in the bottom flange near the piers."""

import attrs

from girdercheck.plugin import Girder, Outcome, at_most
from girdercheck.units import Share, Stress
from girdercheck_plugins.limit_state._pier_rules import PierRule
from girdercheck_plugins.limit_state._stress_limits import compression_limit


@attrs.frozen
class PierCompression(PierRule):
    """Limit Service I compression at the soffit near the piers to a share of f'c."""

    id = "pier-compression"
    title = "Bottom compression near the piers"
    upper_limits = ("coefficient",)
    by_restraint = False

    coefficient: Share

    def judge(self, girder: Girder) -> Outcome:
        stress, limit = (
            girder["stress.service_bottom_max"],
            compression_limit(self.coefficient, girder.fc),
        )
        mend = "Raise f'c, or harp or debond more strands."
        return at_most(
            stress, limit, Stress, "Compression at the bottom", mend, girder["live.pier_region"]
        )
