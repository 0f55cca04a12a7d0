"""Diaphragms at the supports."""

import attrs

from girdercheck.plugin import (
    Bridge,
    Outcome,
    Rule,
    breach,
    hookimpl,
    not_applicable,
    not_checked,
    passed,
    worst,
)


@attrs.frozen
class EndDiaphragms(Rule):
    """Ask for end diaphragms at every pier, along its skew, and at abutments with a joint."""

    id = "end-diaphragms"
    title = "End diaphragms"

    @hookimpl
    def check_section(self, bridge: Bridge) -> Outcome:
        return worst(self._presence(bridge), self._orientation(bridge))

    def _presence(self, bridge: Bridge) -> Outcome:
        stated, joints = bridge.details.end_diaphragms, bridge.details.expansion_joints
        supports = set(range(1, len(bridge.spans) + 2))
        needed = (supports - {1, max(supports)}) | set(joints or ())
        if stated is not None and (lacking := sorted(needed - set(stated))):
            return breach(
                f"There is no end diaphragm at support {', '.join(map(str, lacking))}.",
                "Add one, and list it in details.end_diaphragms.",
            )
        if joints is None and set(stated or ()) != supports:
            return not_checked("The design does not state details.expansion_joints.")
        if stated is None and needed:
            return not_checked("The design does not state details.end_diaphragms.")
        if not needed and not stated:
            return not_applicable("There is no pier and no expansion joint.")
        return passed("Every support that needs one has one.")

    def _orientation(self, bridge: Bridge) -> Outcome:
        key, stated = "details.end_diaphragm_orientation", bridge.details.end_diaphragm_orientation
        if not any(span.plan.skews[0] for span in bridge.spans[1:]):
            return not_applicable("There is no skewed pier.")
        if stated is None:
            return not_checked(f"The design does not state {key}.")
        if stated == "skewed":
            return passed("They follow the skew.")
        return breach("Those at the piers do not follow the skew.", f'Set {key} = "skewed".')
