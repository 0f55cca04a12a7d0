"""Permanent loads that are easily forgotten."""

import attrs

from girdercheck.plugin import Bridge, Outcome, Rule, breach, hookimpl, passed


@attrs.frozen
class PermanentLoads(Rule):
    """Ask that the barrier and the wearing surface be stated, even if as zero."""

    id = "permanent-loads"
    title = "Barrier and wearing surface stated"

    @hookimpl
    def check_loading(self, bridge: Bridge) -> Outcome:
        stated = {"barrier": bridge.loads.barriers, "wearing_surface": bridge.loads.wearing_surface}
        nothing = {key: load for key, load in stated.items() if not load}
        if omitted := [f"loads.{key}" for key, load in nothing.items() if load is None]:
            return breach(
                f"Not stated, and taken as zero: {', '.join(omitted)}.",
                "State each, as zero if there is none.",
            )
        return passed("Both are stated.")
