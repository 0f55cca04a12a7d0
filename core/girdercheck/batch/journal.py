"""Finished rows, kept on disk as they come so that a run can be resumed."""

import contextlib
import json
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

from girdercheck.errors import refusal
from girdercheck.reading.faults import blaming
from girdercheck.reading.writing import copy_permissions


def beside(output: Path) -> Path:
    """Where the journal of a run with this output is."""
    return output.with_name(f"{output.name}.partial")


class Journal:
    """A line that says what the run is, and then a line of JSON for each finished row."""

    def __init__(self, output: Path, run: Mapping[str, str | None]) -> None:
        self.output, self.path, self.run = output, beside(output), {"format": 1, **run}

    def resume(self) -> int:
        """How many rows are done. A last line that was cut short is dropped."""
        with self._open("r+b") as file:
            header = _parsed(file.readline())
            if header is None:
                return 0
            for key, value in self.run.items():
                if header.get(key) != value:
                    cause = f"cannot be resumed, as the {key} changed since it was begun"
                    raise refusal(
                        self.path, "", cause, "Undo the change, or run again without --resume."
                    )
            done, end = 0, file.tell()
            while _parsed(file.readline()) is not None:
                done, end = done + 1, file.tell()
            file.truncate(end)
        return done

    @contextlib.contextmanager
    def adding(self, fresh: bool) -> Iterator[Callable[[Mapping[str, Any]], None]]:
        """A function that saves one row."""
        with self._open("wb" if fresh else "ab") as file:

            def add(row: Mapping[str, Any]) -> None:
                file.write(json.dumps(row).encode() + b"\n")
                file.flush()

            if fresh:
                copy_permissions(self.output, self.path)
                add(self.run)
            yield add

    def rows(self) -> Iterator[dict[str, Any]]:
        """The finished rows, in order."""
        with self._open("rb") as file:
            file.readline()
            yield from map(json.loads, file)

    def remove(self) -> None:
        """Delete it, once the results are written."""
        with blaming(self.path, "removed"):
            self.path.unlink()

    @contextlib.contextmanager
    def _open(self, mode: str) -> Iterator[Any]:
        verb = "read" if mode == "rb" else "written"
        with blaming(self.path, verb), self.path.open(mode) as file:
            yield file


def _parsed(line: bytes) -> dict[str, Any] | None:
    with contextlib.suppress(ValueError):
        if line.endswith(b"\n") and isinstance(row := json.loads(line), dict):
            return row
    return None
