"""A ruleset as a rating uses it, and a girder's ratings as a check's formulas read them."""

from collections.abc import Iterator

import attrs

from girdercheck.analysis.girder import Girder
from girdercheck.analysis.judge import judge_girder
from girdercheck.analysis.subjects import Bridge
from girdercheck.design.model import Design
from girdercheck.errors import InputError, NotChecked
from girdercheck.framework.equation import untraced
from girdercheck.framework.protocols import PerDesign, ValidatesRating
from girdercheck.reading.log import Log
from girdercheck.ruleset.model import Ruleset, SelectedRule


def for_rating(design: Design, ruleset: Ruleset) -> Ruleset:
    """The ruleset whose rules are the ratings for this design."""
    log = Log(design.origin.file)
    with log.checking("rating.method"):
        ruleset = ruleset.rating_method(design.rating.method)()
    log.raise_if_any()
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
    return attrs.evolve(
        ruleset,
        rules=(*(rule for rule in ruleset.rules if rule.for_rating), *ratings),
        check_rules=ruleset.rules,
        is_rating=True,
        quantities=dict(ruleset.quantities) | provided,
        summary=tuple(name for name, item in provided.items() if item.headline),
    )


def _for_design(rule: SelectedRule, design: Design) -> Iterator[SelectedRule]:
    """The rule itself; or, if it has ``for_design``, a rule for each thing that that yields."""
    if not isinstance(rule.plugin, PerDesign):
        yield rule
        return
    for suffix, made in rule.plugin.for_design(design):
        hook = getattr(made, rule.hook.__name__)
        title = made.describe() if suffix else rule.title
        yield attrs.evolve(rule, id=f"{rule.id}{suffix}", title=title, plugin=made, hook=hook)


def rated(name: str, girder: Girder) -> float:
    """A rating's factor or load, provided that it leaves out no limit state."""
    twin = girder if girder.bridge.ruleset.is_rating else _twin(girder)
    id = girder.bridge.ruleset.rated[name][1]
    if (rule := next((r for r in twin.bridge.ruleset.rules if r.id == id), None)) is None:
        raise NotChecked(f"The design's rating.method has no {id}.")
    with untraced():
        found = judge_girder(rule, twin)
        if found.outcome is None:
            raise ArithmeticError(f"{id} failed. {found.error}")
        if not (found.outcome.state == "pass" or found.breached) or found.outcome.unsettled:
            raise NotChecked(f"{name} is not known. {found.outcome.unsettled or found.message}")
        return twin.number(name)


def _twin(girder: Girder) -> Girder:
    """The same girder, in a rating."""
    own, key = girder.bridge, (girder.span.number, girder.line.number, id(girder.stated))
    if key not in own.rated:
        if other := next(iter(own.rated.values()), None):
            bridge = other.bridge
        else:
            try:
                ruleset = for_rating(own.design, own.ruleset)
            except InputError as error:
                raise NotChecked(f"The bridge cannot be rated. {error}") from None
            bridge = Bridge(own.design, ruleset, own.units, like=own, filled=own.filled)
        span = bridge.spans[girder.span.number - 1]
        own.rated[key] = Girder(
            span, girder.position, girder.name, None, girder.stated, girder.line
        )
    return own.rated[key]
