"""The ``girder_case`` fixture, for agencies that test with pytest. It needs pytest-regressions."""

import re
from collections.abc import Callable
from typing import Any

import pytest

from girdercheck.agency.baseline import snapshot
from girdercheck.agency.case import Case
from girdercheck.errors import InputError
from girdercheck.load.ruleset import load_ruleset
from girdercheck.reading.log import Log
from girdercheck.reading.structure import structure
from girdercheck.results.model import Report


@pytest.fixture
def girder_case(request: pytest.FixtureRequest) -> Callable[..., Report | None]:
    """Run one case, given with the keys of a ``[[case]]`` table, and return its report.

    Paths are relative to the test's file, and ``plugins`` lists plugin files. The findings are
    compared with a baseline, which ``pytest --force-regen`` saves. Give each call a ``name`` if a
    test makes several.
    """
    folder = request.path.parent

    def run(design: Any, ruleset: Any, plugins: Any = (), **keys: Any) -> Report | None:
        __tracebackhide__ = True
        log = Log(request.path.name)
        table = {key: list(item) if isinstance(item, tuple) else item for key, item in keys.items()}
        table = {"name": "", "design": str(design), "ruleset": str(ruleset)} | table
        case: Case = structure(table, Case, log)
        log.raise_if_any()
        files = [folder / file for file in plugins]
        try:
            report, reasons = case.run(
                folder, lambda reference: load_ruleset(reference, files), whole=True
            )
        except InputError as error:
            report, reasons = None, [str(error)]
        if reasons:
            pytest.fail("\n".join(reasons))
        if report and case.baseline:
            saved = {
                key: " ".join(map(_short, row)).strip() for key, row in snapshot(report).items()
            }
            basename = re.sub(r"\W", "_", f"{request.node.name} {case.name}".strip())
            request.getfixturevalue("data_regression").check(saved, basename=basename)
        return report

    return run


def _short(item: Any) -> str:
    return f"{item:.4g}" if isinstance(item, float) and abs(item) < 1e4 else str(item)
