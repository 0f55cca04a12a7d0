"""A ruleset with its ``extends`` resolved and its plugins built."""

from collections.abc import Callable, Mapping
from typing import Any, Literal

import attrs

from girdercheck.design.catalogue import Catalogue
from girdercheck.design.vehicle import Vehicle
from girdercheck.framework.bases import Method, Rule
from girdercheck.framework.extension import ReportSection
from girdercheck.framework.hooks import Stage
from girdercheck.framework.quantity import Quantity
from girdercheck.ruleset.file import Severity
from girdercheck.ruleset.layers import Setting

Scope = Literal["bridge", "span", "girder"]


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


@attrs.frozen(eq=False, kw_only=True)
class SelectedMethod:
    """A method with its parameters."""

    slot: str
    id: str
    citation: str
    set_by: str
    plugin: Method
    settings: Mapping[str, Setting]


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
    gaps: tuple[str, ...] = ()  # The notes that name a method which its rules lack.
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

    def __repr__(self) -> str:
        return f"<Ruleset {self.name} {self.version}>"
