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

from girdercheck.batch import ratings
from girdercheck.batch.permits import ANSWERS
from girdercheck.batch.rows import INHERITED, SHARES
from girdercheck.batch.work import BAD_INPUT
from girdercheck.reading.writing import replacing
from girdercheck.report.markup import spreadsheet_text
from girdercheck.report.words import WIDTH, counted, plain, wrap
from girdercheck.results.model import EXIT_STATUS
from girdercheck.ruleset.model import Ruleset

Row = Mapping[str, Any]
MAX_XLSX_ROWS = 1_048_575
_SHEETS = ["Results", "Summary"]
_FIRST = ("verdict", "governing_rule", "governing_ratio")
_LAST = ("message", "scope", "source")
_COUNTED = ("fail", "needs-approval", "not-checked", "error")
_NEGATIVE = re.compile(r"-[0-9]+(?:\.[0-9]+)?")


@attrs.define
class Summary:
    """Counts over all rows, and the rules that need a column."""

    stamp: str
    rules: dict[str, collections.Counter[str]]
    verdicts: collections.Counter[str] = attrs.Factory(collections.Counter)
    factors: dict[str, None] = attrs.Factory(dict)
    with_blanks: int = 0
    about: tuple[tuple[str, str], ...] = ()
    kept: tuple[str, ...] = ()
    borrowed: collections.Counter[str] = attrs.Factory(collections.Counter)
    outcomes: collections.Counter[str] = attrs.Factory(collections.Counter)
    answers: dict[str, collections.Counter[str]] = attrs.Factory(dict)
    rating_columns: dict[ratings.Place, None] = attrs.Factory(dict)

    @classmethod
    def of(
        cls, rows: Iterable[Row], stamp: str, ruleset: Ruleset, kept: tuple[str, ...] = ()
    ) -> "Summary":
        about = [("Warning", f"In the ruleset, {slip}") for slip in ruleset.warnings]
        if eased := ", ".join(dict.fromkeys(each.key for each in ruleset.departures)):
            about.append(("Eased", f"The ruleset switches off or loosens {eased}."))
        summary = cls(stamp, {}, about=tuple(about), kept=kept)
        for row in rows:
            summary.verdicts[row["verdict"]] += 1
            summary.factors |= dict.fromkeys(row["factors"])
            summary.with_blanks += row["scope"].endswith("from the template")
            for rule, status in row["statuses"].items():
                summary.rules.setdefault(rule, collections.Counter())[status] += 1
            summary.borrowed.update(
                note for note in (*INHERITED.values(), SHARES) if note in row["scope"]
            )
            summary.rating_columns |= {place: None for place, _ in ratings.cells(row)}
            if "rating" in row and row["verdict"] != BAD_INPUT:
                summary.outcomes[row["rating"]["outcome"] if row["rating"] else "incomplete"] += 1
            for name, found in row.get("permits", {}).items():
                summary.answers.setdefault(name, collections.Counter())[found["answer"]] += 1
        return summary

    @property
    def exit_status(self) -> int:
        """Bad rows come first, then non-compliant ones, then incomplete ones.

        With permit trucks it is their answers that count: any no, and then any unknown.
        """
        if self.verdicts[BAD_INPUT]:
            return 2
        if self.answers:
            answers = sum(self.answers.values(), collections.Counter[str]())
            return 1 if answers["no"] else 3 if answers["unknown"] else 0
        return next(
            (EXIT_STATUS[v] for v in EXIT_STATUS if v != "compliant" and self.verdicts[v]), 0
        )

    def remarks(self) -> Iterator[tuple[str, str]]:
        """What the ratings come to and what they borrow, each with its label."""
        if self.outcomes:
            counts = (f"{self.outcomes[key]} {words}" for key, words in ratings.OUTCOMES.items())
            yield "Ratings", ", ".join(counts)
        for name, answers in self.answers.items():
            counts = (f"{answers[answer]} {answer}" for answer in ANSWERS)
            yield "Permit", f"Can {name} cross? {', '.join(counts)}"
        for part, note in INHERITED.items():
            if count := self.borrowed[note]:
                rows = f"{counted(count, 'row')} changed the span or the section"
                yield "Scope", f"{rows} but kept the template's {part}."
        if count := self.borrowed[SHARES]:
            yield "Scope", f"{counted(count, 'row')} used {SHARES}."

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
        yield from (line for label, text in self.remarks() for line in wrap(text, 9, label))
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
        places = sorted(self.rating_columns, key=lambda place: place[0])
        whole = [place for place in places if place[0] < ratings.FIRST_DETAIL]
        details = places[len(whole) :]
        own = [
            *(f"{name} {what}" for name in self.answers for what in ("can cross", "permit factor")),
            *_FIRST,
            *(heading for _, heading in whole),
            *self.rules,
            *(f"{rule} factor" for rule in self.factors),
            *(heading for _, heading in details),
            *_LAST,
            "ruleset",
        ]
        taken, headings = {heading.casefold() for heading in ("id", *own)}, []
        for heading in self.kept:
            while heading.casefold() in taken:
                heading = f"kept {heading}"
            taken.add(heading.casefold())
            headings.append(heading)
        yield ["id", *headings, *own]
        for row in rows:
            kept = {heading.casefold(): text for heading, text in row.get("kept", {}).items()}
            answers = (row["permits"][name] for name in self.answers)
            rating = dict(ratings.cells(row))
            yield [
                row["id"],
                *(kept.get(heading.casefold()) for heading in self.kept),
                *(c for a in answers for c in (a["answer"], ratings.rounded_down(a["factor"], 3))),
                *map(row.get, _FIRST),
                *map(rating.get, whole),
                *map(row["statuses"].get, self.rules),
                *map(row["factors"].get, self.factors),
                *map(rating.get, details),
                *map(row.get, _LAST),
                self.stamp,
            ]


def _csv(path: Path, summary: Summary, rows: Callable[[], Iterable[Row]]) -> None:
    # Excel reads UTF-8 only after a byte-order mark, which other programs would rather not see.
    ascii_only = all(str(cell).isascii() for cells in summary.table(rows()) for cell in cells)
    with path.open("w", encoding="utf-8" if ascii_only else "utf-8-sig", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        for cells in summary.table(rows()):
            writer.writerow(
                _csv_cell(cell, 0 < n <= len(summary.kept)) for n, cell in enumerate(cells)
            )


def _csv_cell(cell: Any, kept: bool) -> Any:
    """A kept number, such as a longitude, needs no guard against being run."""
    if not isinstance(cell, str) or (kept and _NEGATIVE.fullmatch(cell)):
        return cell
    return spreadsheet_text(cell)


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
    for r, pair in enumerate((*summary.about, *summary.remarks()), len(summary.rules) + 2):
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
