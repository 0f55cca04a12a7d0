"""A comparison of rulesets for the terminal and for a pull request."""

from collections.abc import Iterator

from girdercheck.agency.diff import Change, DesignChange, Diff, Stamp, StatusChange
from girdercheck.report.markup import markdown_table, markdown_text
from girdercheck.report.words import WIDTH, counted, ratio_text, wrap
from girdercheck.results.model import subject_of


def _stamp(stamp: Stamp) -> str:
    return f"{stamp.name} {stamp.version} (fingerprint {stamp.fingerprint})"


def _side(status: str | None, ratio: float | None) -> str:
    return (status or "absent") + ("" if ratio is None else f" ({ratio_text(ratio)})")


def _cells(change: StatusChange) -> tuple[str, str, str, str]:
    before, after = (
        _side(change.old_status, change.old_ratio),
        _side(change.new_status, change.new_ratio),
    )
    return (
        change.rule,
        subject_of(change.span, change.position, [change.line] if change.line else ()),
        before,
        after,
    )


def _verdicts(design: DesignChange) -> str:
    if design.old_verdict == design.new_verdict:
        return f"{design.id}: still {design.new_verdict}"
    return f"{design.id}: {design.old_verdict} -> {design.new_verdict}"


def _setting(change: Change) -> str:
    if change.change == "changed":
        return f"{change.key}: {change.old} -> {change.new}"
    return f"{change.key}: {change.new or change.old}"


def _notes(diff: Diff) -> Iterator[str]:
    if not diff.changes:
        yield "The rulesets say the same."
    elif (diff.old.name, diff.old.version) == (diff.new.name, diff.new.version):
        yield "The content changed and the version did not."
    if diff.designs_compared:
        changed = sum(design.changed for design in diff.designs)
        yield f"A status changed in {changed} of {counted(diff.designs_compared, 'design')}."
    else:
        yield "No designs were given, so no statuses were compared."


def to_text(diff: Diff) -> str:
    """The comparison at 80 columns."""
    lines = [*wrap(_stamp(diff.old), 5, "Old"), *wrap(_stamp(diff.new), 5, "New")]
    if diff.changes:
        lines += ["", "Changes to the ruleset", "-" * WIDTH]
    for change in diff.changes:
        lines += wrap(_setting(change), 9, change.change)
    for design in diff.designs:
        lines += ["", *wrap(_verdicts(design)), "-" * WIDTH]
        for rule, subject, before, after in map(_cells, design.findings):
            lines += wrap(f"{rule} ({subject}): {before} -> {after}", 2, "")
        lines += [line for problem in design.problems for line in wrap(problem, 2, "")]
    return "\n".join([*lines, "", *_notes(diff)]) + "\n"


def to_markdown(diff: Diff) -> str:
    """The comparison as Markdown."""
    parts = [
        "## Ruleset update",
        markdown_text(f"From {_stamp(diff.old)} to {_stamp(diff.new)}. {' '.join(_notes(diff))}"),
    ]
    if diff.changes:
        rows = [(c.key, c.change, c.old or "", c.new or "") for c in diff.changes]
        parts.append(markdown_table(("Key", "Change", "Old", "New"), rows))
    for design in diff.designs:
        parts.append(f"### {markdown_text(_verdicts(design).replace(' -> ', ' → '))}")
        if design.findings:
            head = ("Rule", "Of", "Before (ratio)", "After (ratio)")
            parts.append(markdown_table(head, map(_cells, design.findings)))
        parts += map(markdown_text, design.problems)
    return "\n\n".join(parts) + "\n"
