"""Girders made continuous."""

import attrs

from girdercheck.plugin import Bridge, Outcome, Rule, breach, hookimpl, not_applicable


@attrs.frozen
class ContinuityApproval(Rule):
    """Flag girders that are made continuous for live load."""

    id = "continuity-approval"
    title = "Continuity for live load"

    @hookimpl
    def check_section(self, bridge: Bridge) -> Outcome:
        if any(len(span.plan.unit) > 1 for span in bridge.spans):
            return breach("The girders are made continuous for live load.")
        return not_applicable("The girders are simply supported.")
