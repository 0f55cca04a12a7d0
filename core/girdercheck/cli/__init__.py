"""The command line. Results go to standard output and messages to standard error."""

import io
import os
import sys
from collections.abc import Callable, Sequence
from typing import Annotated

import typer

from girdercheck.cli import agency, check, design, init, inventory, listings, parsing, terminal
from girdercheck.cli.shared import BAD_INPUT
from girdercheck.errors import FileProblem, InputError, Problem
from girdercheck.reading.faults import fault
from girdercheck.reading.files import noting_inputs
from girdercheck.report.words import counted
from girdercheck.version import VERSION

app = typer.Typer(
    cls=parsing.Group,
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
_COMMANDS: dict[str, Callable[..., None]] = {
    "check": check.command,
    "rate": check.rate,
    "design": design.design,
    "span-chart": design.span_chart,
    "explain": check.explain,
    "render": check.render,
    "init": init.command,
    "rules": listings.rules,
    "sections": listings.sections,
    "quantities": listings.quantities,
    "plugins": listings.plugins,
    "batch": inventory.batch,
    "diff": inventory.diff,
    "lint": agency.lint,
    "flatten": agency.flatten,
    "test": agency.test,
    "schema": agency.schema,
    "new-plugin": init.new_plugin,
}
for _name, _command in _COMMANDS.items():
    app.command(_name, cls=parsing.Command)(_command)


def _version(wanted: bool) -> None:
    if wanted:
        terminal.emit(f"girdercheck {VERSION}\n")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Check precast prestressed concrete bridge girders against an agency's rules."""


def main(arguments: list[str] | None = None) -> None:
    """Run a command, and exit with its status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    if arguments is None and os.name == "nt":
        arguments = list(parsing.expanded(sys.argv[1:]))
    terminal.lost.clear()
    status: str | int | None = BAD_INPUT
    problems: Sequence[Problem] = ()
    try:
        with noting_inputs():
            app(arguments, prog_name="girdercheck")
    except SystemExit as stop:
        status = stop.code
    except InputError as error:
        problems = error.problems
    except OSError as error:  # Typer could not show its own message.
        problems = fault("standard error", "written", error).problems
    terminal.flush()
    if problems or terminal.lost:
        _report(list(dict.fromkeys([*problems, *terminal.lost])))
        status = BAD_INPUT
    sys.exit(status)


def _report(problems: Sequence[Problem]) -> None:
    of_files = all(isinstance(problem, FileProblem) for problem in problems)
    subject = "reading or writing" if of_files else "the input"
    terminal.tell(f"girdercheck: {counted(len(problems), 'problem')} with {subject}")
    for problem in problems:
        place = ": ".join(filter(None, (problem.file, problem.key)))
        terminal.tell()
        terminal.tell(*filter(None, (place, problem.cause, problem.mend)))
