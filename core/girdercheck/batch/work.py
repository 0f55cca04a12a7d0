"""What a worker does: check or rate a chunk of items, or compare them under two rulesets."""

import functools
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Literal

import attrs

from girdercheck.agency.diff import DesignChange, status_changes
from girdercheck.analysis.rate import rate, require_ratings
from girdercheck.analysis.runner import check
from girdercheck.batch import permits, ratings
from girdercheck.batch.items import Item
from girdercheck.design.rating import Permit
from girdercheck.errors import InputError, refusal
from girdercheck.load.ruleset import load_ruleset
from girdercheck.reading.files import remembering
from girdercheck.results.model import Finding, Report, gravity
from girdercheck.ruleset.model import Ruleset

BAD_INPUT = "bad-input"


@attrs.frozen
class Job:
    """A task under one ruleset, or under two that are compared.

    It carries their files and any permit trucks, so a worker needs no shared disk.
    """

    task: Literal["check", "rate"]
    references: tuple[str, ...]
    plugins: tuple[str, ...]
    files: tuple[tuple[str, bytes], ...]
    stamps: tuple[str, ...]
    trucks: tuple[Permit, ...] = ()

    @classmethod
    def of(
        cls,
        task: Any,
        references: Sequence[str],
        plugins: Sequence[Path],
        permit: Path | None = None,
    ) -> "Job":
        absolute, files = tuple(str(path.absolute()) for path in plugins), dict[str, bytes]()
        with remembering(files):
            rulesets = [load_ruleset(reference, absolute) for reference in references]
        for ruleset in rulesets if task == "rate" else ():
            require_ratings(ruleset)
        stamps = tuple(map(stamp, rulesets))
        trucks = permits.read_permits(permit, rulesets[0]) if permit else ()
        return cls(task, tuple(references), absolute, tuple(files.items()), stamps, trucks)

    @property
    def rulesets(self) -> list[Ruleset]:
        return _rulesets(self)


def stamp(ruleset: Ruleset) -> str:
    """A ruleset and the code behind it, on one line."""
    provisional = " (provisional)" * ruleset.provisional
    programs = ", ".join(f"{name} {version}" for name, version in ruleset.versions.items())
    return f"{ruleset.name} {ruleset.version}{provisional} {ruleset.fingerprint}; {programs}"


@functools.lru_cache(maxsize=4)
def _rulesets(job: Job) -> list[Ruleset]:
    with remembering(dict(job.files)):
        rulesets = [load_ruleset(reference, job.plugins) for reference in job.references]
    for ruleset, wanted in zip(rulesets, job.stamps, strict=True):
        if stamp(ruleset) != wanted:
            raise refusal(
                "",
                "a worker",
                f"has {stamp(ruleset)}, not {wanted}",
                "Install the same versions everywhere.",
            )
    return rulesets


def run_chunk(job: Job, items: Sequence[Item]) -> list[Any]:
    """A result for each item, in order."""
    rulesets = job.rulesets
    return [
        _compared(item, rulesets, job) if rulesets[1:] else _row(item, rulesets[0], job)
        for item in items
    ]


@attrs.frozen
class _Done:
    """An item's report, and what its scope must say of the template's steel."""

    report: Report
    borrowed: list[str]


def _report(item: Item, ruleset: Ruleset, job: Job) -> _Done | tuple[str, ...]:
    """An item's report, or else what is wrong with it."""
    try:
        design = item.design(ruleset)
        if job.trucks:
            design = permits.carrying(design, job.trucks)
        try:
            report = (rate if job.task == "rate" else check)(design, ruleset, quantities=False)
            return _Done(report, item.borrowed(design, ruleset))
        except InputError as error:
            raise InputError(map(item.placed, error.problems)) from None
    except InputError as error:
        return tuple(map(str, error.problems))
    except Exception as error:  # One item must never stop the rest.
        return (f"{item.source}: could not be read: {type(error).__name__}: {error}",)


def _governing(report: Report) -> Finding | None:
    """The finding behind the verdict; for a compliant design, the limit state nearest its limit."""
    if report.verdict == "compliant":
        rated = [f for f in report.findings if f.ratio is not None and f.status == "pass"]
        return min(
            [f for f in rated if f.stage == "limit-state"] or rated, key=gravity, default=None
        )
    breaches = [f for f in report.findings if f.status in ("fail", "needs-approval")]
    return min(
        breaches or [f for f in report.findings if f.severity != "advisory" or f.status == "error"],
        key=gravity,
    )


def _row(item: Item, ruleset: Ruleset, job: Job) -> Mapping[str, Any]:
    done = _report(item, ruleset, job)
    row, report = _verdict(item, done, ruleset, job.task), None
    if isinstance(done, _Done):
        report = done.report
    if job.task == "rate":
        row |= ratings.saved(report)
    if job.trucks:
        summary = report.rating if report else None
        row["permits"] = {t.name: permits.answer(t, summary, ruleset) for t in job.trucks}
    if item.kept:
        row["kept"] = dict(item.kept)
    return row


def _verdict(
    item: Item, done: _Done | tuple[str, ...], ruleset: Ruleset, task: str
) -> dict[str, Any]:
    row: dict[str, Any] = {
        "id": item.id,
        "verdict": BAD_INPUT,
        "governing_rule": None,
        "governing_ratio": None,
    }
    if isinstance(done, tuple):
        return row | {
            "message": " ".join(done),
            "scope": "",
            "source": item.source,
            "statuses": {},
            "factors": {},
        }
    report = done.report
    governing, worst, checks = (
        _governing(report),
        report.governing(),
        {rule.id for rule in ruleset.rules},
    )
    blanks = [f"{', '.join(item.blanks)} from the template"] if item.blanks else []
    factors: dict[str, float] = {}
    for f in report.findings if task == "rate" else ():
        if f.rule not in checks and f.demand is not None:
            factors[f.rule] = round(min(factors.get(f.rule, f.demand), f.demand), 6)
    return row | {
        "verdict": report.verdict,
        "governing_rule": governing and governing.rule,
        "governing_ratio": governing and governing.ratio and round(governing.ratio, 6),
        "message": f"{governing.subject.capitalize()}: {governing.message}" if governing else "",
        "scope": "; ".join([*report.scope, *done.borrowed, *blanks]),
        "source": item.source,
        "statuses": {rule: finding.status for rule, finding in worst.items()},
        "factors": factors,
    }


def _compared(item: Item, rulesets: list[Ruleset], job: Job) -> DesignChange:
    sides = (_report(item, ruleset, job) for ruleset in rulesets)
    old, new = (side.report if isinstance(side, _Done) else side for side in sides)
    if isinstance(old, Report) and isinstance(new, Report):
        return DesignChange(
            item.id, old.verdict, new.verdict, status_changes(old.findings, new.findings)
        )
    verdicts = [BAD_INPUT if isinstance(side, tuple) else side.verdict for side in (old, new)]
    problems = dict.fromkeys(
        text for side in (old, new) if isinstance(side, tuple) for text in side
    )
    return DesignChange(item.id or item.source, verdicts[0], verdicts[1], (), tuple(problems))
