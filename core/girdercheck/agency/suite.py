"""Run a folder of cases, compare them with their baselines, and find what they leave untested."""

import functools
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Literal

import attrs

from girdercheck.agency import baseline
from girdercheck.agency.case import Case
from girdercheck.errors import InputError, Problem, refusal
from girdercheck.framework.registry import PluginFiles
from girdercheck.load.ruleset import load_ruleset
from girdercheck.reading.files import read_toml
from girdercheck.reading.folders import Listing, toml_files
from girdercheck.reading.log import INVALID, Log
from girdercheck.reading.structure import fold_keys, structure
from girdercheck.results.model import Report, RulesetStamp

BASELINES = "baselines"
_SIDES = {"pass": "pass", "approved": "pass"} | dict.fromkeys(
    ("fail", "needs-approval", "advisory"), "fail"
)


@attrs.frozen(kw_only=True)
class CaseFile:
    """A file of cases. Each starts from ``defaults``."""

    format: Literal[1] = 1
    defaults: Mapping[str, Any] = attrs.Factory(dict)
    case: tuple[Mapping[str, Any], ...]


@attrs.define
class Coverage:
    """For each rule of one ruleset: whether it sets the rule itself, and the sides seen."""

    stamp: RulesetStamp
    own: set[str] = attrs.Factory(set)
    seen: dict[str, set[str]] = attrs.Factory(dict)

    def add(self, report: Report) -> None:
        for finding in report.findings:
            sides = self.seen.setdefault(finding.rule, set())
            if finding.status in _SIDES:
                sides.add(_SIDES[finding.status])
            if finding.set_by == self.stamp.name:
                self.own.add(finding.rule)

    def gaps(self, own: bool) -> dict[str, str]:
        """The ruleset's own or inherited rules that lack a side, and what each lacks."""
        lacking = {
            rule: sorted({"pass", "fail"} - sides, reverse=True)
            for rule, sides in self.seen.items()
        }
        return {
            r: " or ".join(sides)
            for r, sides in lacking.items()
            if sides and (r in self.own) == own
        }


@attrs.define
class Results:
    """What a run found. ``failures`` holds the reasons of each case or ruleset that failed."""

    passed: int = 0
    unsaved: int = 0
    failures: dict[str, list[str]] = attrs.Factory(dict)
    coverage: dict[str, Coverage] = attrs.Factory(dict)
    unreadable: list[Problem] = attrs.Factory(list)
    notices: list[str] = attrs.Factory(list)


def find_cases(target: Path, notices: list[str]) -> dict[Path, list[Case]]:
    """The cases of a file, or of every TOML file under a folder that has some."""
    listing = toml_files(target) if target.is_dir() else Listing([target])
    problems = [problem for error in listing.unreadable.values() for problem in error.problems]
    notices += listing.notices
    found = {}
    for path in listing.files:
        log = Log(str(path), problems)
        try:
            tables = read_toml(path)
        except InputError as error:
            problems += error.problems
            continue
        keys = {key.lower() for key in tables}
        # A ruleset has defaults too, and a version.
        if (
            path == target
            or {"case", "cases"} & keys
            or {"defaults"} == {"defaults", "version"} & keys
        ):
            found[path] = _cases(tables, log)
    if problems:
        raise InputError(problems)
    if not any(found.values()):
        raise refusal(target, "", "holds no cases", "Add a TOML file with a [[case]] table.")
    return found


def _cases(tables: Mapping[str, Any], log: Log) -> list[Case]:
    cases: list[Case] = []
    with log.checking():
        file: CaseFile = structure(tables, CaseFile, log)
        defaults = fold_keys(file.defaults, "defaults", log)
        for number, table in enumerate(file.case, 1):
            key = f"case.{number}"
            case: Case = structure(defaults | fold_keys(table, key, log), Case, log, key)
            if case.name is not INVALID and any(
                c.name is not INVALID and c.name == case.name for c in cases
            ):
                log.add(f"{key}.name", "is the name of an earlier case too", "Rename one.")
            cases.append(case)
    return cases


def run_suite(target: Path, update: bool = False, plugins: PluginFiles = ()) -> Results:
    """Run every case. With ``update``, save new baselines, unless something else is wrong."""
    results, pending = Results(), {}
    files = find_cases(target, results.notices)
    root = target if target.is_dir() else target.parent
    load = functools.cache(functools.partial(load_ruleset, plugins=tuple(plugins)))
    for path, cases in files.items():
        store = path.parent / BASELINES / f"{path.stem}.json"
        old, new = {} if update else baseline.read(store), {}
        for case in cases:
            try:
                report, reasons = case.run(path.parent, load)
            except InputError as error:
                report, reasons = None, [str(problem) for problem in error.problems]
                results.unreadable += error.problems
            if report:
                coverage = results.coverage.setdefault(
                    report.ruleset.name, Coverage(report.ruleset)
                )
                if coverage.stamp.fingerprint == report.ruleset.fingerprint:
                    coverage.add(report)
                else:
                    name = report.ruleset.name
                    reasons.append(
                        f"another ruleset of these cases is also named {name}. Rename one."
                    )
            if report and case.baseline:
                new[case.name] = baseline.snapshot(report)
                if case.name in old:
                    reasons += [
                        f"baseline: {d}"
                        for d in baseline.differences(old[case.name], new[case.name])
                    ]
                elif store.parent.is_dir() and not update:
                    reasons.append("baseline: there is none for this case")
                else:
                    results.unsaved += not update
            if reasons:
                results.failures[f"{path.relative_to(root).as_posix()}: {case.name}"] = reasons
            results.passed += not reasons
        if new:
            pending[store] = new
    store = root / BASELINES / "_rulesets.json"
    pending[store] = _versions(baseline.read(store), results)
    if update and not results.failures:
        baseline.write(pending)
    return results


def _versions(
    saved: dict[str, baseline.Snapshot], results: Results
) -> dict[str, baseline.Snapshot]:
    """Fail a ruleset whose content has changed under the same version."""
    now = {name: baseline.stamp(item.stamp) for name, item in results.coverage.items()}
    for name, stamp in now.items():
        if (
            name in saved
            and saved[name] != stamp
            and saved[name].get("version") == stamp["version"]
        ):
            reason = f"its content has changed, but its version is still {stamp['version'][0]}"
            results.failures[f"ruleset {name}"] = [f"{reason}. Give it a new version."]
    return dict(sorted((saved | now).items()))
