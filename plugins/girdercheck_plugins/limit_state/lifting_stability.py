"""Lateral stability while the girder hangs."""

import attrs

from girdercheck_plugins.limit_state._handling_rules import HandlingStability


@attrs.frozen(kw_only=True)
class LiftingStability(HandlingStability):
    """Ask for factors of safety against cracking and failure in lifting."""

    id = "lifting-stability"
    title = "Stability in lifting"
    handled = "lifting"
