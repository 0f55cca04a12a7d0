"""The cells of an XLSX table as text, a row at a time, as the workbook shows them."""

import contextlib
import datetime
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import attrs

from girdercheck.batch import number_format, sheets
from girdercheck.batch.merges import unmerged
from girdercheck.batch.sheets import HEADER_WITHIN, MAX_COLUMNS, Cell, Row, is_header, no_header
from girdercheck.batch.workbook_xml import Range, Results, marked_ranges, saved_results
from girdercheck.errors import BadValue, InputError, refusal
from girdercheck.reading.faults import fault
from girdercheck.reading.files import OLD_OFFICE

_ESCAPED = re.compile(r"_x(00[01][0-9A-F]|005F)_", re.IGNORECASE)
_CALCULATE = "Open the workbook, calculate it (Ctrl+Alt+F9 in Excel) and save it again."
_SAVE_AGAIN = "Save it again as an Excel Workbook (.xlsx) or as CSV."


class Shown(str):
    """A cell's text, where its format may add to that."""

    measure: Cell = ""
    """The text with the unit that the format shows, as 0.00" klf" does."""


class Number(Shown):
    """A workbook's number as text. Its point is a decimal one, whatever the table's mark."""


@attrs.frozen
class Workbook:
    """The one visible sheet of an XLSX file that has a header, or the one that is named."""

    path: Path
    sheet: str
    results: Results
    tell: Callable[[str], None]

    @classmethod
    def open(cls, path: Path, sheet: str | None, tell: Callable[[str], None]) -> "Workbook":
        with _reading(path):
            results = _inspect(path)
            with _loaded(path, values=True) as book:
                used = {page.title: rows for page in book.worksheets if (rows := _start(page))}
                names = [page.title for page in book.worksheets]
                visible = [page.title for page in book.worksheets if page.sheet_state == "visible"]
        if not names:
            cause = "has no sheet that can be read; it may be in the Strict Open XML format"
            raise refusal(path, "", cause, _SAVE_AGAIN)
        wanted = [n for n in names if _folded(n) == _folded(sheet)] if sheet else visible
        if sheet and not wanted:
            fix = f"Choose from: {', '.join(names)}."
            raise refusal(path, "--sheet", f"there is no sheet '{sheet}'", fix)
        tables = [name for name, rows in used.items() if any(map(is_header, rows))]
        fitting = [name for name in wanted if name in tables]
        if len(fitting) > 1 or (tables and not fitting and not sheet):
            kind = "several" if fitting else "hidden"
            cause = f"has tables on {kind} sheets: {', '.join(fitting or tables)}"
            raise refusal(path, "", cause, "Choose one with --sheet.")
        if not fitting:
            raise no_header(path)
        if not sheet and (others := [name for name in used if name not in fitting]):
            tell(f"Read sheet {fitting[0]} of {path}. Not read: {', '.join(others)}.")
        return cls(path, fitting[0], results, tell)

    def rows(self) -> Iterator[Row]:
        """Each row with its number. The file is read twice over, to find its formulas."""
        with (
            _reading(self.path),
            _loaded(self.path, values=True) as values,
            _loaded(self.path, values=False) as formulas,
        ):
            pages = values[self.sheet], formulas[self.sheet]
            for page in pages:
                page.reset_dimensions()  # The stated size may be wrong, and would cut rows off.
            merges, conditional = marked_ranges(pages[0])
            yield from unmerged(self.path, self._cells(pages, conditional), merges)

    def _cells(self, pages: tuple[Any, Any], conditional: list[Range]) -> Iterator[Row]:
        arrays: list[Range] = []  # Only the first cell of an array formula is marked as a formula.
        for number, (cells, written) in enumerate(zip(*pages, strict=True), 1):
            arrays = [array for array in arrays if number <= array.bottom]
            arrays += (Range.of(c.value.ref) for c in written if getattr(c.value, "ref", None))
            row: list[Cell] = []
            for column, (cell, source) in enumerate(zip(cells, written, strict=True), 1):
                formula = source.data_type == "f" or any(a.holds(number, column) for a in arrays)
                text = (formula and self._uncalculated(cell)) or _text(cell)
                if isinstance(text, Shown) and any(r.holds(number, column) for r in conditional):
                    text.measure = BadValue(
                        "has a conditional format that may show it with a unit",
                        "Remove that format, and put the unit in the cell or the heading.",
                    )
                row.append(text)
            if arrays and (missing := max(array.right for array in arrays) - len(row)) > 0:
                row += [
                    _no_result() if any(a.holds(number, len(row) + n + 1) for a in arrays) else ""
                    for n in range(missing)
                ]
            yield number, row

    def _uncalculated(self, cell: Any) -> BadValue | None:
        """Why a formula's saved result cannot be used, if it cannot."""
        if cell.value is None and cell.data_type != "str":
            return _no_result()
        if self.results is Results.STALE:
            cause = "is a formula, and the workbook was saved without being calculated"
            return BadValue(cause, f"Turn on automatic calculation. {_CALCULATE}")
        if self.results is Results.UNCONFIRMED:
            if cell.value in (None, 0, "0"):
                return BadValue("is a formula that was never calculated", _CALCULATE)
            self.tell(
                f"{self.path} was saved by a program that does not calculate, so the results of "
                f"its formulas may be out of date. {_CALCULATE}"
            )
        return None


def _no_result() -> BadValue:
    return BadValue("is a formula with no saved result", _CALCULATE)


def _folded(name: str) -> str:
    return name.strip().casefold()


def _inspect(path: Path) -> Results:
    """Refuse what is not an XLSX workbook of a size that can be read."""
    with path.open("rb") as file:
        if file.read(4) == OLD_OFFICE:
            cause = "has a password or a sensitivity label, or is in the old .xls format"
            raise refusal(path, "", cause, "Save a copy without one, as .xlsx or as CSV.")
        with zipfile.ZipFile(file) as archive:
            if sum(item.file_size for item in archive.infolist()) > sheets.MAX_BYTES:
                raise refusal(path, "", "unpacks to over 1 GB", "Split it, or save it as CSV.")
            return saved_results(archive)


def _start(page: Any) -> list[list[str]]:
    """Those of a sheet's first rows that hold anything."""
    rows = page.iter_rows(max_row=HEADER_WITHIN, max_col=MAX_COLUMNS, values_only=True)
    return list(filter(None, ([_unescaped(c) for c in row if c is not None] for row in rows)))


@contextlib.contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:  # The library raises whatever its parsers do.
        if isinstance(error, OSError) and error.errno:
            raise fault(path, "read", error) from None
        cause = f"is not a readable XLSX workbook ({error.__cause__ or error})"
        raise refusal(path, "", cause, _SAVE_AGAIN) from None


@contextlib.contextmanager
def _loaded(path: Path, values: bool) -> Iterator[Any]:
    import openpyxl

    warnings.filterwarnings("ignore", module="openpyxl")  # on features that do not touch values
    with path.open("rb") as file:  # Given a path, the library judges it by its ending.
        yield openpyxl.load_workbook(file, read_only=True, data_only=values, keep_links=False)


def _unescaped(value: object) -> str:
    """Text with its control codes, which a workbook stores as in _x000D_ and openpyxl leaves so."""
    return _ESCAPED.sub(lambda code: chr(int(code[1], 16)), str(value)).strip()


def _text(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return sheets.NoValue(f"holds the error {value}", "Fix its formula.", str(value))
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        cause = f"holds a date or a time, by its format {cell.number_format}"
        mend = "Format the column as text, and type it again."
        return sheets.NoValue(cause, mend, str(value).removesuffix(" 00:00:00"))
    code = cell.number_format
    if isinstance(value, bool) or not isinstance(value, int | float):
        shown, unit = Shown(_unescaped(value)), number_format.text_unit(code)
        shown.measure = f"{shown} {unit}".strip()
        return shown
    if number_format.is_percent(value, code):
        shown = Number(f"{100 * value:.15g} %")
    elif isinstance(value, int):  # An id may be shown with leading zeros.
        shown = Number(f"{value:0{len(code) if set(code) == {'0'} else 1}d}")
    else:
        shown = Number(f"{value:.15g}")
    shown.measure = number_format.measure(value, code)
    return shown
