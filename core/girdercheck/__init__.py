"""Check precast prestressed concrete bridge girders against an agency's rules.

These names are the public API for running checks. Plugins use the modules ``plugin``, ``units``,
``maths``, ``reporting`` and ``drawing``. Every other module is private.
"""

import importlib
from typing import TYPE_CHECKING, Any

from girdercheck.version import VERSION as __version__

if TYPE_CHECKING:
    from girdercheck.analysis.rate import rate
    from girdercheck.analysis.runner import check
    from girdercheck.design.model import Design
    from girdercheck.errors import InputError, Problem
    from girdercheck.load.design import load_design
    from girdercheck.load.ruleset import load_ruleset
    from girdercheck.report.formats import render
    from girdercheck.results.model import Finding, Report
    from girdercheck.results.saved import load_report
    from girdercheck.ruleset.model import Ruleset

__all__ = [
    "Design",
    "Finding",
    "InputError",
    "Problem",
    "Report",
    "Ruleset",
    "__version__",
    "check",
    "load_design",
    "load_report",
    "load_ruleset",
    "rate",
    "render",
]

# Each name loads on first use, so that the command line can tune its process before numpy loads.
_HOMES = {
    "Design": "design.model",
    "Finding": "results.model",
    "InputError": "errors",
    "Problem": "errors",
    "Report": "results.model",
    "Ruleset": "ruleset.model",
    "check": "analysis.runner",
    "load_design": "load.design",
    "load_report": "results.saved",
    "load_ruleset": "load.ruleset",
    "rate": "analysis.rate",
    "render": "report.formats",
}


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


def _load(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'girdercheck' has no attribute {name!r}")
    return getattr(importlib.import_module(f"girdercheck.{_HOMES[name]}"), name)


if not TYPE_CHECKING:  # A type checker must still refuse a name that is not listed.
    __getattr__ = _load
