"""A table's rows and header, and the cells of a CSV file as text, however it was saved."""

import codecs
import csv
import itertools
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import attrs

from girdercheck.errors import BadValue, InputError, refusal
from girdercheck.reading.faults import blaming
from girdercheck.reading.files import OLD_OFFICE, ZIP, looks_western, marked_encoding

MAX_BYTES = 1_000_000_000
MAX_COLUMNS = 1000
MAX_LINE = 1_000_000
HEADER_WITHIN = 50
"""The header is the first of so many rows that has a cell reading ``id``."""
DELIMITERS = ",;\t|"

Cell = str | BadValue
Row = tuple[int, list[Cell]]


class Covered(BadValue):
    """A cell that a merge from another column covers. It is a fault only if its column is read."""


class NoValue(BadValue):
    """A cell such as a date, which no key takes. A column that is only kept takes its ``text``."""

    def __init__(self, cause: str, mend: str, text: str) -> None:
        super().__init__(cause, mend)
        self.text = text


def is_header(cells: list[Any]) -> bool:
    """Whether a row is the header."""
    return any(isinstance(cell, str) and cell.strip().casefold() == "id" for cell in cells)


def no_header(path: Path) -> InputError:
    cause = f"has no header with an id column in its first {HEADER_WITHIN} rows"
    return refusal(path, "", cause, "Head the column that names each bridge: id")


@attrs.frozen
class Csv:
    """A delimited text file."""

    path: Path
    encoding: str
    delimiter: str
    tell: Callable[[str], None]

    @classmethod
    def open(cls, path: Path, encoding: str | None, tell: Callable[[str], None]) -> "Csv":
        with blaming(path, "read"), path.open("rb") as file:
            start = file.read(8)
        if start.startswith((ZIP, OLD_OFFICE)):
            raise refusal(path, "", "is a workbook, not text", "Save it as .xlsx or as CSV.")
        known = marked_encoding(start) or encoding
        found = next(
            (
                e
                for e in ([known] if known else ["utf-8", "cp1252"])
                if _decodes(path, e, not known)
            ),
            None,
        )
        if found is None:
            raise refusal(
                path,
                "",
                f"is not text in {known or 'Unicode or the Western code page'}",
                "Save it as UTF-8, or name its --encoding.",
            )
        if found == "cp1252" and not known:
            tell(f"Read {path} as Western Windows text. If names look wrong, add --encoding.")
        lines = list(itertools.islice(_lines(path, found), HEADER_WITHIN))
        for line in lines:
            splits = {
                d: next(csv.reader([line[:100_000]], delimiter=d, skipinitialspace=True), [])
                for d in DELIMITERS
            }
            if fitting := [d for d, cells in splits.items() if is_header(cells)]:
                delimiter = max(fitting, key=lambda d: len(splits[d]))
                return cls(path, found, delimiter, tell)
        raise no_header(path)

    def rows(self) -> Iterator[Row]:
        """Each row, with its number as a spreadsheet shows it."""
        ended, taken = False, list[str]()

        def lines() -> Iterator[str]:
            nonlocal ended
            for line in _lines(self.path, self.encoding):
                taken.append(line)
                yield line
            ended = True  # A row that comes after this was cut off inside quotation marks.

        reader = csv.reader(lines(), delimiter=self.delimiter, skipinitialspace=True)
        number, width, spaced = 0, 0, False
        try:
            for number, cells in enumerate(reader, 1):
                if ended:
                    cause, fix = "a quotation mark is never closed", "Close it, or remove it."
                    raise refusal(self.path, f"row {number}", f"is not valid CSV: {cause}", fix)
                if width and taken[1:]:
                    self._look_for_rows(number, taken, width, spaced)
                if not width and is_header(cells):
                    width = max(n for n, cell in enumerate(cells, 1) if cell.strip())
                    spaced = f"{self.delimiter} " in "".join(taken)
                taken.clear()
                yield number, [cell.strip() for cell in cells]
        except csv.Error:  # All that the reader refuses, unless it is told to be strict.
            cause = f"has a cell of over {csv.field_size_limit()} characters"
            fix = "Shorten it, or look for a quotation mark that is never closed."
            raise refusal(self.path, f"row {number + 1}", cause, fix) from None

    def _look_for_rows(self, number: int, lines: list[str], width: int, spaced: bool) -> None:
        """Tell a cell of several lines from rows that two stray quotation marks have joined.

        In a note a space follows a comma; between cells none does, unless the table is so typed.
        """
        mark, needed = re.escape(self.delimiter), max(width - 1, 1)
        alike = [
            line
            for line in lines[1:]
            if line.count(self.delimiter) >= needed and any(map(str.isdigit, line))
        ]
        if not alike:
            return
        cell = rf'(?: *+"(?:[^"]|"")*+" *+|(?! *")[^{mark}\n]*+)'
        well_quoted = re.fullmatch(rf"{cell}(?:{mark}{cell})*+\n?", "".join(lines))
        spaced = spaced or f"{self.delimiter} " in lines[0].partition('"')[0]
        tight = any(len(re.findall(f"{mark}(?! )", line)) >= needed for line in alike)
        if tight or spaced or not well_quoted:
            cause = "has a line within quotation marks that looks like a row of its own"
            fix = "Remove any stray quotation mark. If it is a note, put it on one line."
            raise refusal(self.path, f"row {number}", cause, fix)
        self.tell(f"Read the {len(lines)} lines at row {number} of {self.path} as one row.")


def _decodes(path: Path, encoding: str, guessing: bool) -> bool:
    try:
        decoder = codecs.getincrementaldecoder(encoding)()
        "".encode(encoding)  # This refuses a codec that is not for text.
    except (LookupError, ValueError):
        raise refusal(
            "", "--encoding", f"'{encoding}' is not an encoding", "Write it as in cp1250."
        ) from None
    try:
        with blaming(path, "read"), path.open("rb") as file:
            while block := file.read(1 << 20):
                if guessing and encoding == "cp1252" and not looks_western(block):
                    return False
                decoder.decode(block)
        decoder.decode(b"", final=True)
    except UnicodeError:
        return False
    return True


def _lines(path: Path, encoding: str) -> Iterator[str]:
    with blaming(path, "read"), path.open(encoding=encoding, errors="replace") as file:
        while line := file.readline(MAX_LINE):
            if len(line) == MAX_LINE:
                raise refusal(
                    path,
                    "",
                    f"has a line of over {MAX_LINE} characters",
                    "Check that it is a table.",
                )
            yield line.replace("\ufeff", "").replace("\0", "").replace("\x1a", "")
