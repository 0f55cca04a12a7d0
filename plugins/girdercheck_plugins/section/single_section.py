"""One section in a structure."""

import math

import attrs

from girdercheck.plugin import Bridge, Outcome, Rule, Section, breach, hookimpl, name_key, passed
from girdercheck.units import Share


def _same(one: Section, other: Section, tolerance: float) -> bool:
    return name_key(one.name) == name_key(other.name) and all(
        math.isclose(getattr(one, key), getattr(other, key), rel_tol=tolerance)
        for key in ("depth", "area", "inertia")
    )


@attrs.frozen
class SingleSection(Rule):
    """Ask for the same section, by name and by properties, in every span and position."""

    id = "single-section"
    title = "One girder section in the structure"
    upper_limits = ("tolerance",)

    tolerance: Share

    @hookimpl
    def check_section(self, bridge: Bridge) -> Outcome:
        first = bridge.girders[0]
        for girder in bridge.girders:
            if not _same(first.section, girder.section, self.tolerance):
                return breach(
                    f"{girder.name} ({girder.section.name}) differs in section from "
                    f"{first.name} ({first.section.name}).",
                    "Use one section throughout.",
                )
        return passed(f"Every girder is {first.section.name}.")
