"""Standard output and standard error, either of which may be closed or full."""

import contextlib
import errno
import os
import re
import sys
from collections.abc import Iterable, Iterator
from typing import TextIO, TypeVar

import typer

from girdercheck.errors import Problem
from girdercheck.reading.faults import fault
from girdercheck.report.words import plain

T = TypeVar("T")
_COLORS = {
    "red": "ERROR|FAIL|NEEDS APPROVAL|UNDER 1|Verdict  NON-COMPLIANT"
    "|Outcome  (?:POSTING|CLOSE|A RATING|RATING INCOMPLETE;)[A-Z1; ]*",
    "yellow": "NOT CHECKED|ADVISORY|APPROVED|INCOMPLETE|Verdict  INCOMPLETE"
    "|Outcome  (?:RATING INCOMPLETE|NO POSTING REQUIRED;)[A-Z1; ]*",
    "green": "pass |Verdict  COMPLIANT|Outcome  NO [A-Z1 ]*",
}
lost: list[Problem] = []
"""Why a stream could not be written. The command goes on to write its files, and then exits 2."""


def emit(content: str) -> None:
    """Write a result to standard output."""
    with _guarding("standard output", sys.stdout):
        if sys.stdout is None:
            raise OSError(errno.EBADF, "it is closed")
        typer.echo(content, nl=False)


def emit_lines(lines: Iterable[str]) -> None:
    """Write lines to standard output."""
    emit("".join(f"{line}\n" for line in lines))


def tell(*lines: str) -> None:
    """Write a message for the user. Lines after the first are indented."""
    with _guarding("standard error", sys.stderr):
        typer.echo("\n    ".join(map(plain, lines)), err=True)


def flush() -> None:
    """Write what is waiting now. A failure as Python exits would change the exit status."""
    for name, stream in (("standard output", sys.stdout), ("standard error", sys.stderr)):
        with _guarding(name, stream):
            if stream is not None:
                stream.flush()


@contextlib.contextmanager
def _guarding(name: str, stream: TextIO | None) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        lost.extend(fault(name, "written", error).problems)
        if stream is not None:
            with contextlib.suppress(OSError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
                os.dup2(nowhere.fileno(), stream.fileno())


def _is_terminal(stream: TextIO | None) -> bool:
    return stream is not None and stream.isatty()


def colored(text: str) -> str:
    """The text report with its statuses in color, if it is going to a terminal that wants it."""
    if not _is_terminal(sys.stdout) or os.environ.get("NO_COLOR"):
        return text
    for color, labels in _COLORS.items():
        text = re.sub(f"(?m)^({labels})", typer.style(r"\1", fg=color, bold=True), text)
    return text


def progress(items: Iterable[T], total: int | None, label: str) -> Iterator[T]:
    """The items, with a progress bar while they are made if messages go to a terminal."""
    if not _is_terminal(sys.stderr):
        yield from items
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(
        *columns, console=Console(stderr=True), transient=True, redirect_stdout=False
    ) as bar:
        yield from bar.track(items, total, description=label)
