"""Options and steps that several commands share."""

import enum
from pathlib import Path
from typing import Annotated

import typer

from girdercheck.cli import terminal
from girdercheck.design.model import Design
from girdercheck.errors import InputError, Problem
from girdercheck.load.design import read_design
from girdercheck.load.ruleset import load_ruleset
from girdercheck.reading.files import parse_toml, read_bytes
from girdercheck.reading.writing import write_atomically
from girdercheck.report.words import wrap
from girdercheck.ruleset.model import Ruleset
from girdercheck.units.kinds import System

BAD_INPUT = 2


class Units(enum.StrEnum):
    si = "si"
    us = "us"


DesignArgument = Annotated[Path, typer.Argument(metavar="DESIGN", help="A design file (TOML).")]
RulesetOption = Annotated[
    str,
    typer.Option(
        "--ruleset",
        "-r",
        metavar="NAME_OR_PATH",
        help="A ruleset's name, such as mdt, or its file.",
    ),
]
UnitsOption = Annotated[
    Units | None,
    typer.Option(
        "--units", case_sensitive=False, help="Units to show. A design's own, unless told."
    ),
]
PluginOption = Annotated[
    list[Path] | None,
    typer.Option("--plugin", metavar="FILE", help="Run this Python file as a plugin. Repeatable."),
]
OutputOption = Annotated[
    list[Path] | None,
    typer.Option("--output", "-o", metavar="FILE", help="Write to this file. Repeatable."),
]


def system(units: Units | None) -> System | None:
    """The unit system that an option names."""
    return None if units is None else "si" if units is Units.si else "us"


def open_ruleset(reference: str, plugins: list[Path] | None) -> Ruleset:
    """Read a ruleset, and warn of its slips."""
    ruleset = load_ruleset(reference, plugins or ())
    warn(ruleset)
    return ruleset


def warn(ruleset: Ruleset) -> None:
    """Put a ruleset's slips on standard error."""
    for slip in ruleset.warnings:
        terminal.tell(*wrap(f"Warning: in {slip.file}, {slip}"))


def load_both(
    path: Path, reference: str, plugins: list[Path] | None, unfinished: bool = False
) -> tuple[Design, Ruleset]:
    """Read a design and a ruleset, with the problems of both in one error."""
    problems: list[Problem] = []
    ruleset = None
    try:
        ruleset = open_ruleset(reference, plugins)
    except InputError as error:
        problems += error.problems
    try:
        content = read_bytes(path)
        design = read_design(
            parse_toml(content, str(path)), str(path), content, ruleset, unfinished
        )
    except InputError as error:
        problems += error.problems
    if problems or ruleset is None:
        raise InputError(problems)
    return design, ruleset


def save(path: Path, content: str | bytes) -> None:
    """Write a result to a file, and say so."""
    write_atomically(path, content)
    terminal.tell(f"Wrote {path}")
