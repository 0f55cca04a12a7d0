"""A ruleset with its ``extends`` resolved and its plugins built."""

from collections.abc import Callable, Mapping
from typing import Any, Literal

import attrs

from girdercheck.design.catalogue import Catalogue
from girdercheck.design.vehicle import Vehicle
from girdercheck.errors import BadValue, suggest
from girdercheck.formulas.formula import Condition, Formula
from girdercheck.framework.bases import Method, Rule
from girdercheck.framework.extension import ReportSection
from girdercheck.framework.hooks import Stage
from girdercheck.framework.quantity import Quantity
from girdercheck.ruleset.declared import Default, Input
from girdercheck.ruleset.file import Severity
from girdercheck.ruleset.layers import Setting

Scope = Literal["bridge", "span", "girder"]


@attrs.frozen
class Slip:
    """What looks like a mistake in a ruleset. One that ``voids`` lets nothing pass its rule.

    With a ``stricter`` hook, what passes that as well still passes.
    """

    key: str
    cause: str
    mend: str
    voids: bool = False
    file: str = ""
    stricter: Callable[..., Any] | None = None

    def __str__(self) -> str:
        return f"{self.key} {self.cause}. {self.mend}"


@attrs.frozen
class Departure:
    """A rule that a ruleset has switched off, or a limit that it has eased, from an ancestor's."""

    key: str
    change: Literal["switched-off", "replaced", "loosened", "changed"]
    by: str
    parent: str
    detail: str = ""

    def __str__(self) -> str:
        verb = {"switched-off": "switches off", "replaced": "replaces", "loosened": "loosens"}
        said = f"{self.by} {verb.get(self.change, 'changes')} {self.key} of {self.parent}"
        return said + f": {self.detail}" * bool(self.detail) + "."


@attrs.frozen(eq=False, kw_only=True)
class SelectedRule:
    """A rule with its parameters, and what the ruleset says about it."""

    id: str
    title: str
    stage: Stage
    citation: str
    severity: Severity
    approver: str | None
    for_rating: bool
    set_by: str
    plugin: Rule
    settings: Mapping[str, Setting]
    scope: Scope
    hook: Callable[..., Any]
    arguments: tuple[str, ...]
    when: Condition | None = None
    formulas: tuple[Formula, ...] = ()
    feels_concrete: bool = True  # False if it is known that no strength changes its finding.
    # Why a pass cannot be trusted, and the stricter hook that would settle it, if there is one.
    doubts: tuple[tuple[str, Callable[..., Any] | None], ...] = ()


@attrs.frozen(eq=False, kw_only=True)
class SelectedMethod:
    """A method with its parameters."""

    slot: str
    id: str
    citation: str
    set_by: str
    plugin: Method
    settings: Mapping[str, Setting]
    formulas: tuple[Formula, ...] = ()


@attrs.frozen(eq=False, kw_only=True, repr=False)
class Ruleset:
    """Everything that a check needs beside the design.

    ``name``, ``title``, ``version``, ``fingerprint`` and ``provisional`` are public.
    """

    name: str
    title: str
    version: str
    fingerprint: str
    provisional: bool
    notes: tuple[str, ...] = ()
    warnings: tuple[Slip, ...] = ()
    departures: tuple[Departure, ...] = ()
    inputs: Mapping[str, Input] = attrs.Factory(dict)
    defaults: Mapping[str, Default] = attrs.Factory(dict)
    formulas: tuple[Formula, ...] = ()
    varies: bool = False  # Whether any plain parameter is a formula or cases.
    # The ratings' factors and loads, each with its rating's id, for formulas to read in a check.
    rated: Mapping[str, tuple[Quantity, str]] = attrs.Factory(dict)
    lineage: tuple[str, ...]
    rules: tuple[SelectedRule, ...]
    ratings: tuple[SelectedRule, ...]
    methods: Mapping[str, SelectedMethod]
    vehicles: Mapping[str, Vehicle]
    clauses: Mapping[str, str]
    summary: tuple[str, ...]
    sections: tuple[type[ReportSection], ...]
    catalogue: Catalogue
    quantities: Mapping[str, Quantity]
    station_hooks: tuple[Callable[..., Any], ...]
    known_rules: frozenset[str]
    content: Mapping[str, Any]
    typed: Mapping[str, Any]
    versions: Mapping[str, str]
    # In a rating, whose ``rules`` are the ratings, these are the rules of a check.
    check_rules: tuple[SelectedRule, ...] = ()
    is_rating: bool = False
    # For each other method of rating, what gives the ruleset with its tables laid over this one.
    rating_methods: Mapping[str, Callable[[], "Ruleset"]] = attrs.Factory(dict)

    def rating_method(self, name: str | None) -> Callable[[], "Ruleset"]:
        """What gives the ruleset that rates by this method; with no name, by its own."""
        own = {self.methods["rating"].id: lambda: self} if "rating" in self.methods else {}
        known = {**own, **self.rating_methods}
        if name is None:
            return lambda: self
        if name.strip().lower() not in known:
            raise BadValue(
                f"'{name}' is not a method of rating in {self.name}", suggest(name, known)
            )
        return known[name.strip().lower()]

    def __repr__(self) -> str:
        return f"<Ruleset {self.name} {self.version}>"
