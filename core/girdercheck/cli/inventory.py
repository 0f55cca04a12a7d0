"""``girdercheck batch`` and ``diff``, which take many designs."""

import contextlib
import enum
import hashlib
import itertools
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from girdercheck.cli import outputs, shared, terminal
from girdercheck.cli.parsing import INTERRUPTED
from girdercheck.errors import InputError, refusal
from girdercheck.reading.writing import write_atomically
from girdercheck.report.words import counted

if TYPE_CHECKING:
    from girdercheck.batch.inputs import Inputs
    from girdercheck.batch.journal import Journal
    from girdercheck.batch.work import Job

STOPPED = 3
MOST_TOLD = 50


class Mark(enum.StrEnum):
    point = "point"
    comma = "comma"


class DiffFormat(enum.StrEnum):
    text = "text"
    markdown = "markdown"
    json = "json"


_INPUTS = "Design files, folders of them, or CSV or XLSX tables."
Template = Annotated[
    Path | None,
    typer.Option(
        "--template", "-t", metavar="BASE.toml", help="The design that a table's rows change."
    ),
]
Ignore = Annotated[
    list[str] | None,
    typer.Option("--ignore", metavar="COLUMN", help="A column to leave out. Repeatable."),
]
Decimal = Annotated[
    Mark | None,
    typer.Option(
        "--decimal", case_sensitive=False, help="A table's decimal mark, to settle 1,250."
    ),
]
Encoding = Annotated[
    str | None,
    typer.Option("--encoding", metavar="NAME", help="A CSV table's code page, as in cp1250."),
]
Sheet = Annotated[
    str | None, typer.Option("--sheet", metavar="NAME", help="The sheet of a workbook.")
]
Rate = Annotated[bool, typer.Option("--rate", help="Rate each design instead of checking it.")]
Jobs = Annotated[
    int | None,
    typer.Option(
        "--jobs", "-j", min=1, max=61, metavar="N", help="Local processes. One a core, unless told."
    ),
]
Scheduler = Annotated[
    str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Run on this Dask scheduler.")
]


def _inputs(
    paths: list[Path],
    template: Path | None,
    ignore: list[str] | None,
    decimal: Any,
    encoding: str | None,
    sheet: str | None,
    keep: list[str] | None = None,
) -> "Inputs":
    from girdercheck.batch.inputs import Inputs
    from girdercheck.batch.tables import Options

    mark = decimal and decimal.value
    options = Options(template, tuple(ignore or ()), mark, encoding, sheet, tuple(keep or ()))
    inputs = Inputs(paths, options)
    for notice in inputs.notices:
        terminal.tell(notice)
    return inputs


def batch(
    paths: Annotated[list[Path], typer.Argument(metavar="INPUT...", help=_INPUTS)],
    ruleset: shared.RulesetOption,
    output: Annotated[
        list[Path],
        typer.Option(
            "--output", "-o", metavar="FILE", help="The results: .csv, .xlsx or .jsonl. Repeatable."
        ),
    ],
    template: Template = None,
    rate: Rate = False,
    permit: Annotated[
        Path | None,
        typer.Option(
            "--permit", metavar="TRUCK.toml", help="Rate, and say which bridges it can cross."
        ),
    ] = None,
    keep: Annotated[
        list[str] | None,
        typer.Option(
            "--keep", metavar="COLUMN", help="A column to carry into the results. Repeatable."
        ),
    ] = None,
    resume: Annotated[
        bool, typer.Option("--resume", help="Complete a run that was stopped.")
    ] = False,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    ignore: Ignore = None,
    decimal: Decimal = None,
    encoding: Encoding = None,
    sheet: Sheet = None,
    plugin: shared.PluginOption = None,
) -> None:
    """Check many designs, and write a row of results for each.

    Exits 2 if any row is bad input; else 1 if any is non-compliant; else 3 if any is incomplete.
    With --permit, 1 means that some answer is no, and 3 that some is unknown.
    """
    from girdercheck.batch import outputs as results
    from girdercheck.batch.journal import Journal, beside
    from girdercheck.batch.lock import exclusive
    from girdercheck.batch.work import BAD_INPUT, Job

    job = Job.of("rate" if rate or permit else "check", [ruleset], plugin or (), permit)
    shared.warn(job.rulesets[0])
    inputs = _inputs(paths, template, ignore, decimal, encoding, sheet, keep)
    files = outputs.claim(output, outputs.only(results.WRITERS, "a table of results"))
    for path, suffix in files.items():
        if suffix == ".xlsx" and inputs.count > results.MAX_XLSX_ROWS:
            raise refusal(path, "--output", "cannot hold so many rows", "Write .csv or .jsonl.")
    with exclusive(files):
        first = next((path for path in files if beside(path).exists()), output[0])
        run = {
            "task": job.task,
            "ruleset": job.stamps[0],
            "permit": hashlib.sha256(repr(job.trucks).encode()).hexdigest() if permit else None,
            "kept columns": "\n".join(inputs.kept) or None,
            "inputs": inputs.digest,
        }
        journal = Journal(first, run)
        outputs.claim([journal.path], lambda _: "journal")
        _fill(journal, job, inputs, resume, jobs, scheduler)
        summary = results.Summary.of(journal.rows(), job.stamps[0], job.rulesets[0], inputs.kept)
        try:
            for path in files:
                results.write(path, summary, journal.rows)
        except InputError:
            _tell_kept(journal, inputs.count, inputs.count)
            raise
        if bad := summary.verdicts[BAD_INPUT]:
            for row in itertools.islice(
                (r for r in journal.rows() if r["verdict"] == BAD_INPUT), MOST_TOLD
            ):
                terminal.tell(row["message"])
            if bad > MOST_TOLD:
                terminal.tell(f"{bad - MOST_TOLD} more bad rows are in the results.")
        journal.remove()
    terminal.emit_lines(summary.lines())
    for path in files:
        terminal.tell(f"Wrote {path}")
    raise typer.Exit(summary.exit_status)


def _fill(
    journal: "Journal",
    job: "Job",
    inputs: "Inputs",
    resume: bool,
    jobs: int | None,
    scheduler: str | None,
) -> None:
    """Put a row for each input in the journal."""
    from girdercheck.batch import pools

    done = journal.resume() if resume and journal.path.exists() else 0
    if resume or journal.path.exists():
        terminal.tell(
            f"Resuming after {counted(done, 'row')}." if done else "Starting from the first row."
        )
    left = inputs.count - done
    items = itertools.islice(inputs, done, None)
    rows = pools.results(job, items, left, jobs, scheduler, terminal.tell)
    try:
        with journal.adding(fresh=not done) as add, contextlib.closing(rows):
            for row in terminal.progress(rows, left, "Designs"):
                add(row)
                done += 1
        inputs.require_unchanged()
    except InputError:
        if done:
            _tell_kept(journal, done, inputs.count)
        raise
    except (KeyboardInterrupt, pools.WorkerLost) as reason:
        lost = isinstance(reason, pools.WorkerLost)
        terminal.tell(f"A worker was lost ({reason})." if lost else "Interrupted.")
        _tell_kept(journal, done, inputs.count)
        raise typer.Exit(STOPPED if lost else INTERRUPTED) from None


def _tell_kept(journal: "Journal", done: int, count: int) -> None:
    terminal.tell(f"{done} of {count} rows are kept in {journal.path}. Add --resume to finish.")


def diff(
    old: Annotated[str, typer.Argument(help="The ruleset before: a name or a file.")],
    new: Annotated[str, typer.Argument(help="The ruleset after.")],
    designs: Annotated[list[Path] | None, typer.Argument(help=_INPUTS)] = None,
    format: Annotated[
        DiffFormat | None,
        typer.Option(
            "--format", "-f", case_sensitive=False, help="As the output's ending, or else text."
        ),
    ] = None,
    output: shared.OutputOption = None,
    rate: Rate = False,
    template: Template = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    ignore: Ignore = None,
    decimal: Decimal = None,
    encoding: Encoding = None,
    sheet: Sheet = None,
    plugin: shared.PluginOption = None,
) -> None:
    """Say what a ruleset update changes, and what that does to designs.

    Exits 1 if any finding's status changed, 0 if none did, and 2 if both rulesets refuse a design.
    """
    from girdercheck.agency import diff_text
    from girdercheck.agency.diff import Diff, Stamp, ruleset_changes
    from girdercheck.batch import pools
    from girdercheck.batch.work import Job
    from girdercheck.results.saved import to_json

    job = Job.of("rate" if rate else "check", [old, new], plugin or ())
    shared.warn(job.rulesets[1])
    inputs = _inputs(designs or [], template, ignore, decimal, encoding, sheet)
    endings = {".txt": "text", ".md": "markdown", ".markdown": "markdown", ".json": "json"}
    files = outputs.claim(output, outputs.by_suffix(endings, format))
    try:
        compared = terminal.progress(
            pools.results(job, inputs, inputs.count, jobs, scheduler, terminal.tell),
            inputs.count,
            "Designs",
        )
        listed = tuple(design for design in compared if design.changed or design.problems)
    except pools.WorkerLost as reason:
        raise refusal("", "a worker", f"was lost ({reason})", "Run it again.") from None
    inputs.require_unchanged()
    before, after = job.rulesets
    result = Diff(
        old=Stamp.of(before),
        new=Stamp.of(after),
        status_changed=any(design.changed for design in listed),
        changes=ruleset_changes(before, after),
        designs_compared=inputs.count,
        designs=listed,
    )
    writers = {"text": diff_text.to_text, "markdown": diff_text.to_markdown, "json": to_json}
    for path, kind in files.items():
        write_atomically(path, writers[kind](result))
    if not files:
        terminal.emit(writers[format or "text"](result))
    if inputs.count and not rate and any("rating" in c.key for c in result.changes):
        terminal.tell("The designs' ratings were not compared. Run it again with --rate.")
    unread = [problem for design in listed if not design.changed for problem in design.problems]
    for problem in unread[:MOST_TOLD]:
        terminal.tell(problem)
    raise typer.Exit(shared.BAD_INPUT if unread else int(result.status_changed))
