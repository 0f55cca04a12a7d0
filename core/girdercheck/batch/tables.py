"""A table's rows as items, each of which changes the template."""

import re
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

import attrs

from girdercheck.batch import sheets
from girdercheck.batch.columns import (
    ID,
    Column,
    Decimal,
    bare_name,
    column,
    names_a_key,
    refuse_split_heading,
    require_suited,
    stated,
)
from girdercheck.batch.items import Item, Table
from girdercheck.batch.workbook import Number, Shown, Workbook
from girdercheck.errors import BadValue, refusal
from girdercheck.reading.faults import blaming
from girdercheck.reading.log import Log

TEXT, WORKBOOKS = (".csv", ".tsv", ".txt"), (".xlsx", ".xlsm")
OTHER_WORKBOOKS = (".xls", ".ods", ".xlsb", ".xltx", ".xltm", ".numbers")
_TOTALS = ("total", "totals", "grand total", "subtotal", "sum", "average")
_SPAN = re.compile(r"spans\.\d+\.length")
_DECIMAL_COMMA = re.compile(r"[-+−–]?(?:0,\d|[\d. ]+,(?!\d{3}(?!\d))\d)")


@attrs.frozen
class Options:
    """How to read tables."""

    template: Path | None = None
    ignore: tuple[str, ...] = ()
    decimal: Decimal | None = None
    encoding: str | None = None
    sheet: str | None = None
    keep: tuple[str, ...] = ()


def is_table(path: Path) -> bool:
    """Whether a file's name is that of a table."""
    return path.suffix.lower() in (*TEXT, *WORKBOOKS, *OTHER_WORKBOOKS)


class TableFile:
    """One table. ``decimal_commas`` and ``kept`` are known only once it has been read through."""

    def __init__(
        self,
        path: Path,
        options: Options,
        template: Mapping[str, Any] | None,
        tell: Callable[[str], None],
    ) -> None:
        if path.suffix.lower() in OTHER_WORKBOOKS:
            cause = "is a kind of workbook that cannot be read"
            raise refusal(path, "", cause, "Save it as .xlsx or as CSV.")
        if template is None:
            cause = "is a table, and there is no template"
            raise refusal(path, "", cause, "Add --template BASE.toml.")
        with blaming(path, "read"):
            if path.stat().st_size > sheets.MAX_BYTES:
                raise refusal(path, "", "is over 1 GB", "Split it.")
        self.path, self.options, self.template, self.tell = path, options, template, tell
        self.sheet = (
            Workbook.open(path, options.sheet, tell)
            if path.suffix.lower() in WORKBOOKS
            else sheets.Csv.open(path, options.encoding, tell)
        )
        self.decimal_commas = isinstance(self.sheet, sheets.Csv) and self.sheet.delimiter == ";"
        self.kept: dict[str, int] = {}

    def __iter__(self) -> Iterator[Item]:
        rows, above = self.sheet.rows(), list[sheets.Cell]()
        number, header = next(rows, (0, above))
        while not sheets.is_header(header):
            if not (row := next(rows, None)):
                raise sheets.no_header(self.path)
            above, (number, header) = header, row
        table, headings = self._table(number, header, above), _headings(header)
        at, empty = [heading.casefold() for heading in headings].index(ID), True
        for number, cells in rows:
            if at < len(cells) and str(cells[at]).casefold().rstrip(":") in _TOTALS:
                self.tell(f"Skipped row {number} of {self.path}, which is a total.")
            elif sheets.is_header(cells[at : at + 1]) or (
                sheets.is_header(cells) and not any(str(cell)[:1].isdigit() for cell in cells)
            ):
                if _headings(cells) != headings:
                    cause, fix = "is a second, different header", "Give each table its own file."
                    raise refusal(self.path, f"row {number}", cause, fix)
            elif any(cells):
                empty = False
                yield self._item(table, number, cells, headings, at)
        if empty:
            cause = "has no rows under its header"
            raise refusal(self.path, "", cause, "Add a row for each bridge.")

    def _table(self, number: int, header: list[sheets.Cell], above: list[sheets.Cell]) -> Table:
        path, headings = self.path, _headings(header)
        log, columns, taken = Log(str(path)), [], dict[str, str]()
        ignored = {" ".join(name.casefold().split()) for name in self.options.ignore}
        if sum(map(bool, headings)) > sheets.MAX_COLUMNS:
            cause = f"has over {sheets.MAX_COLUMNS} columns"
            raise refusal(path, "", cause, "Remove those that are not needed.")
        if [heading.casefold() for heading in headings].count(ID) != 1:
            raise refusal(path, f"row {number}", "must have one id column", "Keep one.")
        for name in sorted(ignored - {heading.casefold() for heading in headings}):
            self.tell(f"{path} has no column '{name}' to ignore. Give the whole heading.")
        self.kept = self._kept(number, headings)
        for index, (heading, cell) in enumerate(zip(headings, header, strict=False)):
            if isinstance(cell, BadValue):
                log.add(f"row {number}, the heading of column {index + 1}", cell.cause, cell.mend)
            elif heading in self.kept and not names_a_key(heading):
                self.tell(f"Column '{heading}' is carried into the results, and sets nothing.")
            elif heading and heading.casefold() not in ignored:
                with log.checking(f"row {number}, column '{heading}'"):
                    group = next(filter(None, reversed(above[1 : index + 1])), "")
                    refuse_split_heading(str(group), heading)
                    if found := column(index, heading, self.template):
                        _take(found, taken)
                        columns.append(found)
        log.raise_if_any()
        for found in columns:
            with log.checking(f"row {number}, column '{found.heading}'"):
                require_suited(found, columns, self.template)
                _refuse_within(found, columns)
        log.raise_if_any()
        present = "rating.wearing_surface"
        future = taken.get("loads.wearing_surface")
        if future and present not in taken and stated(self.template, present) is not None:
            self.tell(
                f"A rating takes the template's {present}, and not column '{future}'. "
                "For a rating, head it: present wearing surface"
            )
        return Table(str(path), tuple(columns), self.template, str(self.options.template))

    def _kept(self, number: int, headings: list[str]) -> dict[str, int]:
        """The place of each column to keep, by its heading."""
        kept: dict[str, int] = {}
        for name in self.options.keep:
            found = [n for n, heading in enumerate(headings) if is_named(heading, name)]
            if len(found) > 1:
                cause, fix = f"has several columns '{name}' to keep", "Give each its own heading."
                raise refusal(self.path, f"row {number}", cause, fix)
            kept |= {headings[n]: n for n in found}
        return kept

    def _item(
        self, table: Table, number: int, cells: list[sheets.Cell], headings: list[str], at: int
    ) -> Item:
        log, values = Log(table.file), list[Any]()
        if isinstance(self.sheet, sheets.Csv) and any(headings[len(cells) :]):
            fix = "Give it a cell, even a blank one, under each heading."
            log.add(f"row {number}", "has fewer cells than the header", fix)
        cells = [*cells, *[""] * (len(headings) - len(cells))]
        stray = (cell for n, cell in enumerate(cells) if n >= len(headings) or not headings[n])
        if any(cell and not isinstance(cell, sheets.Covered) for cell in stray):
            fix = "Head its column, or quote a cell that holds a comma."
            log.add(f"row {number}", "has a value under no heading", fix)
        name = cells[at] or BadValue("is blank", "Give each row an id.")
        if isinstance(name, BadValue):
            log.add(f"row {number}, column 'id'", name.cause, name.mend)
            name = ""
        for item in table.columns:
            values.append(None)
            with log.checking(f"row {number}, column '{item.heading}'"):
                values[-1] = self._value(item, cells[item.index])
        source = f"{table.file}, row {number}"
        kept = tuple((heading, _kept_text(cells[n])) for heading, n in self.kept.items())
        return Item(str(name), source, b"", table, number, tuple(values), tuple(log.problems), kept)

    def _value(self, item: Column, cell: sheets.Cell) -> Any:
        if not cell:
            if _SPAN.fullmatch(item.keys[0]):
                raise BadValue("is blank", "State the span; the template's does not stand in.")
            return None
        measured = isinstance(cell, Shown) and item.numeric and not item.whole
        text = cell.measure if isinstance(cell, Shown) and measured else cell
        if isinstance(text, BadValue):
            raise text
        if isinstance(cell, Number):
            return item.value(str(text), "point")
        if item.numeric and not item.notation and _DECIMAL_COMMA.match(text):
            self.decimal_commas = True
        mark = self.options.decimal or ("either" if self.decimal_commas else None)
        return item.value(str(text), mark)


def is_named(heading: str, name: str) -> bool:
    """Whether an option names a heading, with or without its unit."""
    wanted = " ".join(name.casefold().split())
    return bool(wanted) and wanted in (heading.casefold(), bare_name(heading))


def _kept_text(cell: sheets.Cell) -> str:
    if isinstance(cell, BadValue):
        return cell.text if isinstance(cell, sheets.NoValue) else ""
    return str(cell)


def _refuse_within(own: Column, columns: list[Column]) -> None:
    """Refuse a column that sets a part of what a notation states whole."""
    for other in columns:
        wholes = tuple(f"{key}." for key in other.keys if other.notation)
        if any(key.startswith(wholes) for key in own.keys):
            raise BadValue(
                f"sets a part of what '{other.heading}' does", "Keep one, or --ignore it."
            )


def _take(found: Column, taken: dict[str, str]) -> None:
    for key in found.keys:
        if key in taken:
            raise BadValue(f"sets {key}, as '{taken[key]}' does", "Keep one, or --ignore it.")
        taken[key] = found.heading


def _headings(cells: list[sheets.Cell]) -> list[str]:
    headings = [" ".join(str(cell).split()) for cell in cells]
    while headings and not headings[-1]:
        headings.pop()
    return headings
