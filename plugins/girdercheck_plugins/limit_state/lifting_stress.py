"""Stresses while the girder hangs."""

import attrs

from girdercheck_plugins.limit_state._handling_rules import HandlingStress


@attrs.frozen(kw_only=True)
class LiftingStress(HandlingStress):
    """Limit the stresses in lifting, with impact and tilt, by the strength at transfer."""

    id = "lifting-stress"
    title = "Stresses in lifting"
    handled = "lifting"
