"""The sizes in which joined sections are made."""

from collections.abc import Iterator, Mapping

import attrs

from girdercheck.plugin import (
    Girder,
    Outcome,
    Rule,
    Ruleset,
    at_least,
    at_most,
    hookimpl,
    name_key,
    not_applicable,
    worst,
)
from girdercheck.units import Length


@attrs.frozen
class Sizes:
    """A range of flange widths, and either a range of depths or a list of them."""

    min_width: Length
    max_width: Length
    min_depth: Length | None = None
    max_depth: Length | None = None
    depths: tuple[Length, ...] = ()


@attrs.frozen
class JoinedSectionSize(Rule):
    """Keep a joined section's depth and flange width to those that are made, within a tolerance."""

    id = "joined-section-size"
    title = "Size of a joined section"
    upper_limits = ("tolerance",)

    sizes: Mapping[str, Sizes]
    tolerance: Length

    def validate_in(self, ruleset: Ruleset) -> None:
        ruleset.catalogue.require(self.sizes, "sizes")

    @hookimpl
    def check_section(self, girder: Girder) -> Outcome:
        section = girder.section
        sizes = {name_key(key): s for key, s in self.sizes.items()}.get(name_key(section.name))
        if sizes is None:
            return not_applicable(f"No sizes are set for {section.name}.")
        low, high = sizes.min_depth, sizes.max_depth
        if sizes.depths:
            low = high = min(sizes.depths, key=lambda depth: abs(depth - section.depth))
        return worst(
            *self._between(section.depth, low, high, "The depth"),
            *self._between(section.top_width, sizes.min_width, sizes.max_width, "The flange width"),
        )

    def _between(
        self, value: float, low: float | None, high: float | None, what: str
    ) -> Iterator[Outcome]:
        mend = "Use a size that is made."
        if low is not None:
            yield at_least(value, low - self.tolerance, Length, what, mend)
        if high is not None:
            yield at_most(value, high + self.tolerance, Length, what, mend)
