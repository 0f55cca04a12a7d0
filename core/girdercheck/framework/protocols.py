"""What a rule or a method may also offer. The core looks for these, and for nothing else."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, Protocol, cast, runtime_checkable

if TYPE_CHECKING:
    from girdercheck.analysis.girder import Girder
    from girdercheck.analysis.judge import Judgement
    from girdercheck.analysis.subjects import Bridge
    from girdercheck.design.model import Design
    from girdercheck.formulas.formula import Formula
    from girdercheck.framework.bases import Rule
    from girdercheck.results.model import Report
    from girdercheck.results.rating import RatingSummary
    from girdercheck.ruleset.model import Ruleset, Scope


@runtime_checkable
class ValidatesRuleset(Protocol):
    """It names other parts of the ruleset, and raises ``BadValue`` if one is missing."""

    def validate_in(self, ruleset: Ruleset) -> None: ...


@runtime_checkable
class ValidatesRating(Protocol):
    """A method that raises ``BadValue`` for a ``[rating]`` table that it cannot use."""

    def validate_rating(self, design: Design) -> None: ...


@runtime_checkable
class Summarizes(Protocol):
    """A method that sums up a rating: for its first page, and as national inventory items."""

    def summarize(
        self, bridge: Bridge, judgements: list[Judgement], report: Report
    ) -> tuple[RatingSummary, dict[str, Any]]: ...


@runtime_checkable
class NamesChoices(Protocol):
    """A method whose parameters say which words some inputs of a design may be."""

    def choices(self) -> Mapping[str, Iterable[str]]: ...


@runtime_checkable
class NeedsRules(Protocol):
    """A method with parameters that do nothing without one of some rules, or quantities read."""

    def needs_rules(self) -> Mapping[str, tuple[str, ...]]: ...


@runtime_checkable
class Bounds(Protocol):
    """A rule that reads nothing but its formulas. A bound has its key, and whether it is upper."""

    @property
    def quantity(self) -> Formula | None: ...

    @property
    def bounds(self) -> Iterable[tuple[str, Formula, bool]]: ...

    @property
    def magnitude(self) -> bool: ...


@runtime_checkable
class Scoped(Protocol):
    """A rule whose parameters, and not its hook's arguments, say what it judges."""

    @property
    def scope(self) -> Scope: ...


@runtime_checkable
class PerDesign(Protocol):
    """A rating that stands for several, each with a suffix to its id."""

    def for_design(self, design: Design) -> Iterable[tuple[str, Rule]]: ...


@runtime_checkable
class LimitsStress(Protocol):
    """A rule on stress that can work out the least ``strength``, fc or fci, that meets it."""

    @property
    def strength(self) -> str: ...

    def least_strength(self, girder: Girder) -> float: ...


@runtime_checkable
class AtPiers(Protocol):
    """A rule that says whether it feels the strands only through the restraint moment."""

    @property
    def by_restraint(self) -> bool: ...


@runtime_checkable
class HasReleaseFloor(Protocol):
    """A method with a least f'ci, under which no search goes."""

    @property
    def min_release_strength(self) -> float: ...


_LIMIT_STRESS: dict[type, bool] = {}


def limited_strength(rule: object) -> str:
    """The strength, fc or fci, that a rule on stress rests on; empty for any other rule."""
    if (kind := type(rule)) not in _LIMIT_STRESS:  # Testing for a protocol is slow.
        _LIMIT_STRESS[kind] = isinstance(rule, LimitsStress)
    return cast(LimitsStress, rule).strength if _LIMIT_STRESS[kind] else ""
