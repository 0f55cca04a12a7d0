"""Rate a design: a check whose rules are the ruleset's ratings."""

from collections.abc import Iterator

import attrs

from girdercheck.analysis.runner import check
from girdercheck.design.model import Design
from girdercheck.design.rating import Rating
from girdercheck.errors import refusal
from girdercheck.framework.protocols import PerDesign, ValidatesRating
from girdercheck.reading.log import Log
from girdercheck.results.model import Report
from girdercheck.ruleset.model import Ruleset, SelectedRule
from girdercheck.units.kinds import System


def rate(
    design: Design, ruleset: Ruleset, units: System | None = None, *, quantities: bool = True
) -> Report:
    """Rate every girder for each of the ruleset's vehicles and the design's permit trucks.

    A rating factor under 1 is a breach. The report is that of a check, in every format.
    """
    require_ratings(ruleset)
    log = Log(design.origin.file)
    ratings: list[SelectedRule] = []
    for rule in ruleset.ratings:
        with log.checking("rating"):
            ratings += _for_design(rule, design)
    for method in ruleset.methods.values():
        with log.checking("rating"):
            if isinstance(method.plugin, ValidatesRating):
                method.plugin.validate_rating(design)
    log.raise_if_any()
    provided = {item.name: item for rule in ratings for item in rule.plugin.provide_quantities()}
    for_rating = attrs.evolve(
        ruleset,
        rules=(*(rule for rule in ruleset.rules if rule.for_rating), *ratings),
        check_rules=ruleset.rules,
        quantities=dict(ruleset.quantities) | provided,
        summary=tuple(name for name, item in provided.items() if item.headline),
    )
    report = check(design, for_rating, units, quantities=quantities)
    defaults = {
        f"rating.{field.name}": field.metadata["shown"]
        for field in attrs.fields(Rating)
        if "shown" in field.metadata and getattr(design.rating, field.name) == field.default
    }
    return attrs.evolve(report, task="rating", defaults=dict(report.defaults) | defaults)


def _for_design(rule: SelectedRule, design: Design) -> Iterator[SelectedRule]:
    """The rule itself; or, if it has ``for_design``, a rule for each thing that that yields."""
    if not isinstance(rule.plugin, PerDesign):
        yield rule
        return
    for suffix, made in rule.plugin.for_design(design):
        hook = getattr(made, rule.hook.__name__)
        title = made.describe() if suffix else rule.title
        yield attrs.evolve(rule, id=f"{rule.id}{suffix}", title=title, plugin=made, hook=hook)


def require_ratings(ruleset: Ruleset) -> None:
    """Refuse a ruleset that has nothing to rate with."""
    if not ruleset.ratings:
        mend = 'Add [ratings.ID] tables, or extend "lrfd-9" or "lrfd-2".'
        raise refusal("", "--ruleset", f"{ruleset.name} has no ratings", mend)
