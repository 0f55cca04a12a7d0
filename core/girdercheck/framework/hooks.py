"""The pluggy hooks."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Literal

import pluggy

if TYPE_CHECKING:
    from girdercheck.analysis.girder import Girder
    from girdercheck.analysis.subjects import Bridge, Span
    from girdercheck.framework.bases import Method, Rule
    from girdercheck.framework.extension import ReportFormat, ReportSection
    from girdercheck.framework.outcome import Outcome
    from girdercheck.framework.quantity import Quantity

PROJECT = "girdercheck"
hookspec = pluggy.HookspecMarker(PROJECT)
hookimpl = pluggy.HookimplMarker(PROJECT)

Stage = Literal["section", "loading", "prestress", "limit-state"]
CHECK_HOOKS: dict[str, Stage] = {
    "check_section": "section",
    "check_loading": "loading",
    "check_prestress": "prestress",
    "check_limit_state": "limit-state",
}


class PackageHooks:
    """How a package or a plugin file offers its contents."""

    @hookspec
    def girdercheck_rules(self) -> Iterable[type[Rule]]:
        """Return rule classes, for rulesets to select by id."""
        raise NotImplementedError

    @hookspec
    def girdercheck_methods(self) -> Iterable[type[Method]]:
        """Return method classes, for rulesets to choose by slot and id."""
        raise NotImplementedError

    @hookspec
    def girdercheck_rulesets(self) -> Iterable[Path]:
        """Return folders that hold NAME.toml rulesets and, in ``sections``, section tables."""
        raise NotImplementedError

    @hookspec
    def girdercheck_report_sections(self) -> Iterable[type[ReportSection]]:
        """Return classes of report sections, for rulesets to list by id."""
        raise NotImplementedError

    @hookspec
    def girdercheck_report_formats(self) -> Iterable[type[ReportFormat]]:
        """Return classes of report formats, for ``--format``."""
        raise NotImplementedError


class CheckHooks:
    """A rule implements one of these.

    The narrowest argument that it takes sets what it judges: the bridge once, each span, or each
    girder.
    """

    @hookspec
    def check_section(self, bridge: Bridge, span: Span, girder: Girder) -> Outcome:
        """Judge geometry, materials or details."""
        raise NotImplementedError

    @hookspec
    def check_loading(self, bridge: Bridge, span: Span, girder: Girder) -> Outcome:
        """Judge the loads or their distribution."""
        raise NotImplementedError

    @hookspec
    def check_prestress(self, bridge: Bridge, span: Span, girder: Girder) -> Outcome:
        """Judge the strands or their losses."""
        raise NotImplementedError

    @hookspec
    def check_limit_state(self, bridge: Bridge, span: Span, girder: Girder) -> Outcome:
        """Judge a stress, a resistance or a deflection."""
        raise NotImplementedError


class MethodHooks:
    """How the methods that a ruleset chooses take part in the analysis."""

    @hookspec
    def provide_quantities(self) -> Iterable[Quantity]:
        """Return the quantities that the method computes. No two methods may share one."""
        raise NotImplementedError

    @hookspec
    def add_stations(self, girder: Girder) -> Iterable[float]:
        """Return places, from the left bearing, that must be stations.

        The girder is a first pass that has only the stations that geometry fixes.
        """
        raise NotImplementedError
