"""The longest span for each standard section."""

from collections.abc import Mapping

import attrs

from girdercheck.plugin import (
    Girder,
    Outcome,
    Rule,
    Ruleset,
    at_most,
    hookimpl,
    name_key,
    not_applicable,
)
from girdercheck.units import Distance


@attrs.frozen
class SpanLimit(Rule):
    """Limit the span by girder section. A section that is not listed has no limit."""

    id = "span-limit"
    title = "Span limit for the section"
    upper_limits = ("continuous_allowance",)

    max_span: Mapping[str, Distance]
    continuous_allowance: Distance

    def validate_in(self, ruleset: Ruleset) -> None:
        ruleset.catalogue.require(self.max_span, "max_span")

    @hookimpl
    def check_section(self, girder: Girder) -> Outcome:
        name = girder.section.name
        limit = {name_key(key): span for key, span in self.max_span.items()}.get(name_key(name))
        if limit is None:
            return not_applicable(f"No span limit is set for {name}.")
        if girder.continuous:
            limit += self.continuous_allowance
        mend = "Shorten the span or use a deeper section."
        return at_most(girder.span.length, limit, Distance, f"The span of {name}", mend)
