"""Saved results of cases, and the saved version of each ruleset."""

import json
import math
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from girdercheck.errors import refusal
from girdercheck.framework.hooks import PROJECT
from girdercheck.reading.faults import blaming
from girdercheck.reading.files import decode, read_bytes
from girdercheck.reading.writing import make_folder, require_writable, write_atomically
from girdercheck.results.model import Report, RulesetStamp, subject_of
from girdercheck.results.saved import dumps

Snapshot = dict[str, list[Any]]
CLOSE = 1e-4


def snapshot(report: Report) -> Snapshot:
    """The verdict, and each finding's status, demand, limit and unit."""
    saved: Snapshot = {"verdict": [report.verdict]}
    for f in report.findings:
        if (f.set_by, f.status) == (PROJECT, "pass"):
            continue  # A rule that the program itself adds is no change in the ruleset.
        figures = [float(f"{round(v, 9):.6g}") for v in (f.demand, f.limit) if v is not None]
        subject = subject_of(f.span, f.position, [f.line] if f.line and f.lines else ())
        saved[f"{f.rule} ({subject})"] = [f.status, *figures, *([f.unit] if figures else [])]
    return saved


def differences(old: Mapping[str, Any], new: Snapshot) -> Iterator[str]:
    """Each finding that is not as it was saved."""

    def same(a: Any, b: Any) -> bool:
        numbers = isinstance(a, int | float) and isinstance(b, float)
        return math.isclose(a, b, rel_tol=CLOSE, abs_tol=1e-9) if numbers else bool(a == b)

    def shown(row: list[Any]) -> str:
        return (
            f"{row[0]}, {row[1]} / {row[2]} {row[3]}".strip()
            if len(row) == 4
            else " ".join(map(str, row))
        )

    for key in {**old, **new}:
        before, after = old.get(key, ["absent"]), new.get(key, ["absent"])
        if len(before) != len(after) or not all(map(same, before, after)):
            yield f"{key} was {shown(before)} and is {shown(after)}"


def stamp(ruleset: RulesetStamp) -> Snapshot:
    """What is saved of a ruleset."""
    return {"version": [ruleset.version], "fingerprint": [ruleset.fingerprint]}


def read(path: Path) -> dict[str, Snapshot]:
    """A file of snapshots by name; none if there is no file."""
    with blaming(path, "read"):
        if not path.exists():
            return {}
    try:
        content = json.loads(decode(read_bytes(path, 200_000_000), str(path)))
        saved: dict[str, Snapshot] = content["saved"]
        if content["format"] == 1 and all(
            isinstance(r, list) for s in saved.values() for r in s.values()
        ):
            return saved
    except (json.JSONDecodeError, KeyError, TypeError, AttributeError, RecursionError):
        pass
    raise refusal(path, "", "is not a baseline", "Restore it, or delete it and run with --update.")


def write(files: Mapping[Path, Mapping[str, Snapshot]]) -> None:
    """Save each file's snapshots by name, once it is known that all the files can be written."""
    for path in files:
        make_folder(path.parent)
        require_writable(path)
    for path, saved in files.items():
        write_atomically(path, dumps({"format": 1, "saved": dict(saved)}) + "\n")
