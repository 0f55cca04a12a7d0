"""One design of a batch: a file, or a row of a table."""

import re
from collections.abc import Mapping
from typing import Any

import attrs

from girdercheck.batch import rows
from girdercheck.batch.columns import Column
from girdercheck.design.edit import canonical
from girdercheck.design.model import Design
from girdercheck.errors import BadValue, InputError, Problem
from girdercheck.load.design import read_design
from girdercheck.reading.files import parse_toml
from girdercheck.ruleset.model import Ruleset


@attrs.frozen
class Table:
    """What a table's rows share: the file, its columns and the template that they change."""

    file: str
    columns: tuple[Column, ...]
    template: Mapping[str, Any]
    template_file: str


@attrs.frozen
class Item:
    """A file's bytes or a table's row, whole so that another machine can check it."""

    id: str
    source: str
    content: bytes = b""
    table: Table | None = None
    row: int = 0
    values: tuple[Any, ...] = ()
    problems: tuple[Problem, ...] = ()
    kept: tuple[tuple[str, str], ...] = ()

    @property
    def blanks(self) -> list[str]:
        """The columns in which the row left the template's value standing."""
        pairs = zip(self.table.columns if self.table else (), self.values, strict=True)
        return [item.heading for item, value in pairs if value is None]

    @property
    def _cells(self) -> rows.Cells:
        pairs = zip(self.table.columns if self.table else (), self.values, strict=True)
        return [pair for pair in pairs if pair[1] is not None]

    def borrowed(self, design: Design, ruleset: Ruleset) -> list[str]:
        """Where its design has steel that was stated for another span or section."""
        if self.table is None:
            return []
        return list(rows.borrowed(self.table.template, self._cells, design, ruleset.catalogue))

    def design(self, ruleset: Ruleset) -> Design:
        """Read it. A row's problems name its row and column."""
        if self.problems:
            raise InputError(self.problems)
        if self.table is None:
            return read_design(
                parse_toml(self.content, self.source), self.source, self.content, ruleset
            )
        try:
            tables = rows.tables(self.table.template, self.id, self._cells)
            return read_design(tables, self.source, canonical(tables), ruleset)
        except BadValue as bad:
            raise InputError([self.placed(Problem("", bad.key, bad.cause, bad.mend))]) from None
        except InputError as error:
            raise InputError(map(self.placed, error.problems)) from None

    def placed(self, problem: Problem) -> Problem:
        """A problem of the design, as one of its row."""
        if self.table is None:
            return problem
        key = f"{problem.key.lower()}."
        for item, value in zip(self.table.columns, self.values, strict=True):
            made = item.notation == "spans" and re.match(r"spans\.\d+\.length\.", key)
            if made or any(key.startswith(f"{own.lower()}.") for own in item.keys):
                detail = " (blank)" if value is None else _part(key) * bool(item.notation)
                return attrs.evolve(
                    problem,
                    file=self.table.file,
                    key=f"row {self.row}, column '{item.heading}'{detail}",
                )
        return attrs.evolve(
            problem,
            file=self.table.file,
            key=f"row {self.row}, with {self.table.template_file}: {problem.key}",
        )


def _part(key: str) -> str:
    """Which part of a cell in a notation a key is, as in ", strand row 2, harped"."""
    if not (match := re.search(r"(spans|rows|zones)\.(\d+)\.(\w*)", key)):
        return ""
    noun = {"spans": "span", "rows": "strand row", "zones": "zone"}[match[1]]
    return f", {noun} {match[2]}, {match[3].replace('_', ' ')}".rstrip(", ")
