"""Stresses while the girder is on a truck."""

import attrs

from girdercheck_plugins.limit_state._handling_rules import HandlingStress


@attrs.frozen(kw_only=True)
class HaulingStress(HandlingStress):
    """Limit the stresses in hauling, with impact and tilt, by the strength at that time."""

    id = "hauling-stress"
    title = "Stresses in hauling"
    handled = "hauling"
