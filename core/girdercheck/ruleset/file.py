"""One ruleset file, as frozen classes. Field names are the file's keys."""

from collections.abc import Mapping
from typing import Any, Literal

import attrs

from girdercheck.design.model import Confirmation
from girdercheck.errors import BadValue
from girdercheck.formulas.formula import Condition
from girdercheck.framework.hooks import Stage

Severity = Literal["fail", "approval", "advisory"]
Table = Mapping[str, Any]


@attrs.frozen(kw_only=True)
class ReportTable:
    """What reports show. ``summary`` names the quantities listed for each girder, and ``sections``
    the parts of the calculation report that follow the findings.
    """

    sections: tuple[str, ...] | None = None
    summary: tuple[str, ...] | None = None


@attrs.frozen(kw_only=True)
class Overlay:
    """What another method of rating changes. It is laid over the whole ruleset."""

    notes: tuple[str, ...] = ()
    methods: Mapping[str, str] = attrs.Factory(dict)
    parameters: Mapping[str, Table] = attrs.Factory(dict)
    rules: Mapping[str, Table] = attrs.Factory(dict)
    ratings: Mapping[str, Table] = attrs.Factory(dict)
    vehicles: Mapping[str, Table] = attrs.Factory(dict)
    clauses: Mapping[str, str] = attrs.Factory(dict)


@attrs.frozen(kw_only=True)
class RulesetFile:
    """A ruleset's own keys, before it is laid over the one that it extends."""

    format: Literal[1]
    name: str
    version: str
    title: str = ""
    extends: str | None = None
    provisional: bool = False
    notes: tuple[str, ...] = ()
    inputs: Table = attrs.Factory(dict)
    defaults: Table = attrs.Factory(dict)
    methods: Mapping[str, str] = attrs.Factory(dict)
    parameters: Mapping[str, Table] = attrs.Factory(dict)
    rules: Mapping[str, Table] = attrs.Factory(dict)
    ratings: Mapping[str, Table] = attrs.Factory(dict)
    rating_methods: Mapping[str, Overlay] = attrs.Factory(dict)
    vehicles: Mapping[str, Table] = attrs.Factory(dict)
    sections: Mapping[str, Table] = attrs.Factory(dict)
    clauses: Mapping[str, str] = attrs.Factory(dict)
    report: ReportTable = attrs.Factory(ReportTable)
    confirmed: tuple[Confirmation, ...] = ()


@attrs.frozen(kw_only=True)
class RuleSettings:
    """The keys that every ``[rules.ID]`` table may hold beside the rule's parameters."""

    citation: str = ""
    enabled: bool = True
    severity: Severity = "fail"
    approver: str | None = None
    plugin: str | None = None
    title: str | None = None
    stage: Stage | None = None
    for_rating: bool = False
    when: Condition | None = None

    def validate(self) -> None:
        if self.enabled and not self.citation.strip():
            raise BadValue("is missing", "Say which clause the rule comes from.", "citation")
        if self.enabled and self.severity == "approval" and not (self.approver or "").strip():
            raise BadValue("is missing", "Name the authority who may approve.", "approver")
