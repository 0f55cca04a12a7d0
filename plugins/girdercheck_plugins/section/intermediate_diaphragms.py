"""Diaphragms within a span."""

import attrs

from girdercheck.plugin import (
    Outcome,
    Rule,
    Span,
    at_most,
    breach,
    hookimpl,
    not_applicable,
    not_checked,
    passed,
    worst,
)
from girdercheck.units import Distance


@attrs.frozen
class IntermediateDiaphragms(Rule):
    """Ask for intermediate diaphragms normal to the girders, and within any set spacing.

    With no spacing set, a span of I-girders that has none is pointed out, and the verdict stands.
    """

    id = "intermediate-diaphragms"
    title = "Intermediate diaphragms"

    max_spacing: Distance | None = None

    @hookimpl
    def check_section(self, span: Span) -> Outcome:
        if self.max_spacing is None:
            if not span.diaphragm_places and span.girders[0].section.shape == "i-girder":
                return not_checked(
                    f"The design has no spans.{span.number}.diaphragms, and the ruleset sets no "
                    "spacing. See whether the standard drawings call for any, and add their weight."
                ).as_advice()
            return self._orientation(span).noting("Spacing was not judged: the ruleset sets none.")
        spacing = max(line.length for line in span.lines) / (len(span.diaphragm_places) + 1)
        return worst(
            self._orientation(span),
            at_most(spacing, self.max_spacing, Distance, "Diaphragm spacing", "Add diaphragms."),
        )

    def _orientation(self, span: Span) -> Outcome:
        key = f"spans.{span.number}.diaphragms.orientation"
        if span.diaphragms is None or not span.diaphragms.count:
            return not_applicable("The span has none.")
        if span.diaphragms.orientation is None:
            return not_checked(f"The design does not state {key}.")
        if span.diaphragms.orientation == "normal":
            return passed("They are normal to the girders.")
        return breach("They are not normal to the girders.", f'Set {key} = "normal".')
