"""Base classes of report sections and formats, which are plugins."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, ClassVar

if TYPE_CHECKING:
    from girdercheck.report.blocks import Block
    from girdercheck.report.calculation import Calculation
    from girdercheck.results.model import Report


class ReportSection:
    """One part of the calculation report. A ruleset lists those that follow the summary.

    A ``brief`` section is short and has no figures, so Markdown shows it too.
    """

    id: ClassVar[str]
    title: ClassVar[str]
    brief: ClassVar[bool] = False

    def blocks(self, calculation: Calculation) -> Iterable[Block]:
        """The section's content. ``calculation`` has the ``report`` and its ``bridge``."""
        raise NotImplementedError


class ReportFormat:
    """One way to write a report. A file name that ends in one of ``suffixes`` selects it."""

    id: ClassVar[str]
    suffixes: ClassVar[tuple[str, ...]]

    def render(self, report: Report) -> str | bytes:
        """The whole file. Import any heavy library here, not at the top of the module."""
        raise NotImplementedError
