"""Fifty-four requirements of twelve states, as a test of what a ruleset can say plainly.

A case's name starts with its requirement's number. One that runs under ``lrfd-9`` is a control: it
shows that the state's ruleset is what changed the finding.
"""

import tomllib
from collections import defaultdict
from pathlib import Path

import pytest

from girdercheck import load_ruleset
from girdercheck.agency.suite import run_suite

FOLDER = Path(__file__).parent
RULESETS = sorted((FOLDER / "rulesets").glob("*.toml"))
BREACHES = {"fail", "needs-approval", "advisory"}


def test_the_cases_pass():
    assert run_suite(FOLDER).failures == {}


@pytest.mark.parametrize("path", RULESETS, ids=lambda path: path.stem)
def test_each_ruleset_loads_with_no_warning_and_confirms_none(path):
    assert not load_ruleset(path).warnings
    assert "confirmed" not in tomllib.loads(path.read_text(encoding="utf-8"))


def test_at_least_48_requirements_have_a_rule_that_both_passes_and_does_not():
    statuses = defaultdict(set)
    for path in FOLDER.glob("*.toml"):
        for case in tomllib.loads(path.read_text(encoding="utf-8"))["case"]:
            if case.get("ruleset") != "lrfd-9":
                row = int(case["name"].partition(".")[0])
                for rule, status in case["status"].items():
                    statuses[row, rule].add(status)
    proved = {row for (row, _), seen in statuses.items() if "pass" in seen and seen & BREACHES}
    rows = set(range(1, 55))
    assert proved <= rows
    assert len(proved) >= 48, f"not proved: {sorted(rows - proved)}"
