"""The results table and its summary."""

import collections
import csv
import datetime
import json
import re
import tempfile
import zipfile
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

import attrs

from girdercheck.batch.work import BAD_INPUT
from girdercheck.reading.writing import replacing
from girdercheck.report.markup import spreadsheet_text
from girdercheck.report.words import WIDTH, counted, plain, wrap
from girdercheck.results.model import EXIT_STATUS
from girdercheck.ruleset.model import Ruleset

Row = Mapping[str, Any]
MAX_XLSX_ROWS = 1_048_575
_SHEETS = ["Results", "Summary"]
_FIRST = ("id", "verdict", "governing_rule", "governing_ratio")
_LAST = ("message", "scope", "source")
_COUNTED = ("fail", "needs-approval", "not-checked", "error")


@attrs.define
class Summary:
    """Counts over all rows, and the rules that need a column."""

    stamp: str
    rules: dict[str, collections.Counter[str]]
    verdicts: collections.Counter[str] = attrs.Factory(collections.Counter)
    factors: dict[str, None] = attrs.Factory(dict)
    with_blanks: int = 0
    about: tuple[tuple[str, str], ...] = ()

    @classmethod
    def of(cls, rows: Iterable[Row], stamp: str, ruleset: Ruleset) -> "Summary":
        about = [("Warning", f"In the ruleset, {slip}") for slip in ruleset.warnings]
        if eased := ", ".join(dict.fromkeys(each.key for each in ruleset.departures)):
            about.append(("Eased", f"The ruleset switches off or loosens {eased}."))
        summary = cls(stamp, {}, about=tuple(about))
        for row in rows:
            summary.verdicts[row["verdict"]] += 1
            summary.factors |= dict.fromkeys(row["factors"])
            summary.with_blanks += row["scope"].endswith("from the template")
            for rule, status in row["statuses"].items():
                summary.rules.setdefault(rule, collections.Counter())[status] += 1
        return summary

    @property
    def exit_status(self) -> int:
        """Bad rows come first, then non-compliant ones, then incomplete ones."""
        if self.verdicts[BAD_INPUT]:
            return 2
        return next(
            (EXIT_STATUS[v] for v in EXIT_STATUS if v != "compliant" and self.verdicts[v]), 0
        )

    def lines(self) -> Iterator[str]:
        parts = ", ".join(
            f"{self.verdicts[v]} {v.replace('bad-', 'bad ')}"
            for v in (*EXIT_STATUS, BAD_INPUT)
            if self.verdicts[v]
        )
        yield from wrap(self.stamp, 9, "Ruleset")
        yield from (line for label, text in self.about for line in wrap(text, 9, label))
        yield from wrap(f"{counted(self.verdicts.total(), 'design')}: {parts}", 9, "Results")
        if self.with_blanks:
            yield from wrap(
                f"In {counted(self.with_blanks, 'row')}, a blank cell left the template's value. "
                "See the scope column.",
                9,
            )
        counts = {rule: [seen[status] for status in _COUNTED] for rule, seen in self.rules.items()}
        if troubled := sorted(
            (rule for rule in counts if any(counts[rule])),
            key=lambda rule: [-n for n in counts[rule]],
        ):
            yield from (
                "",
                "Designs by rule                     fail   needs approval   not checked    error",
                "-" * WIDTH,
            )
        for rule in troubled:
            yield f"{plain(rule):<32}" + "".join(
                f"{n:>{w}}" for n, w in zip(counts[rule], (8, 17, 14, 9), strict=True)
            )

    def table(self, rows: Iterable[Row]) -> Iterator[list[Any]]:
        """The header, and then each row with a column for each rule."""
        yield [
            *_FIRST,
            *self.rules,
            *(f"{rule} factor" for rule in self.factors),
            *_LAST,
            "ruleset",
        ]
        for row in rows:
            statuses, factors = (
                map(row["statuses"].get, self.rules),
                map(row["factors"].get, self.factors),
            )
            yield [*map(row.get, _FIRST), *statuses, *factors, *map(row.get, _LAST), self.stamp]


def _csv(path: Path, summary: Summary, rows: Callable[[], Iterable[Row]]) -> None:
    # Excel reads UTF-8 only after a byte-order mark, which other programs would rather not see.
    ascii_only = all(str(cell).isascii() for cells in summary.table(rows()) for cell in cells)
    with path.open("w", encoding="utf-8" if ascii_only else "utf-8-sig", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        for cells in summary.table(rows()):
            writer.writerow(
                [spreadsheet_text(cell) if isinstance(cell, str) else cell for cell in cells]
            )


def _jsonl(path: Path, summary: Summary, rows: Callable[[], Iterable[Row]]) -> None:
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.writelines(json.dumps({**row, "ruleset": summary.stamp}) + "\n" for row in rows())


def _xlsx(path: Path, summary: Summary, rows: Callable[[], Iterable[Row]]) -> None:
    import xlsxwriter  # type: ignore[import-untyped]

    # The library leaves its temporary files behind when it fails, so it gets a folder for them.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder, path.open("wb") as file:
        large = summary.verdicts.total() > 200_000
        book = xlsxwriter.Workbook(
            file, {"constant_memory": True, "use_zip64": large, "tmpdir": folder}
        )
        _fill(book, summary, rows())
        try:
            book.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from None  # the system's own error
        except xlsxwriter.exceptions.FileSizeError:
            raise OSError("it is too large for a workbook; write .csv or .jsonl") from None


def _fill(book: Any, summary: Summary, rows: Iterable[Row]) -> None:
    book.set_properties({"created": datetime.datetime(2000, 1, 1)})  # the same bytes every time
    sheet, totals = map(book.add_worksheet, _SHEETS)
    bold = book.add_format({"bold": True})
    sheet.freeze_panes(1, 2)
    for r, cells in enumerate(summary.table(rows)):
        if r == 0:
            sheet.set_column(0, len(cells) - 1, 18)
            sheet.autofilter(0, 0, summary.verdicts.total(), len(cells) - 1)
        for c, cell in enumerate(cells):
            if isinstance(cell, str):
                sheet.write_string(r, c, _cell_text(cell), None if r else bold)
            elif cell is not None:
                sheet.write_number(r, c, cell)
    totals.set_column(0, 4, 30)
    totals.write_row(0, 0, ["rule", *_COUNTED], bold)
    for r, (rule, seen) in enumerate(summary.rules.items(), 1):
        totals.write_string(r, 0, _cell_text(rule))
        totals.write_row(r, 1, [seen[status] for status in _COUNTED])
    for r, pair in enumerate(summary.about, len(summary.rules) + 2):
        for c, text in enumerate(pair):
            totals.write_string(r, c, _cell_text(text))


def _cell_text(text: str) -> str:
    """XlsxWriter would take text that is wrapped in <r> for its own markup."""
    return plain(text) + " " * text.rstrip().endswith("</r>")


def is_results_workbook(path: Path) -> bool:
    """Whether a file is a workbook with the sheets of results, and no others."""
    try:
        with zipfile.ZipFile(path) as archive, archive.open("xl/workbook.xml") as part:
            text = part.read(1 << 20).decode(errors="replace")
    except Exception:  # The library raises whatever its decoders do.
        return False
    return re.findall(r'<(?:\w+:)?sheet\b[^>]*?\sname="([^"]*)"', text) == _SHEETS


WRITERS = {".csv": _csv, ".jsonl": _jsonl, ".xlsx": _xlsx}


def write(output: Path, summary: Summary, rows: Callable[[], Iterable[Row]]) -> None:
    """Write the results in the format of the file's ending, atomically."""
    with replacing(output) as scratch:
        WRITERS[output.suffix.lower()](scratch, summary, rows)
