"""``girdercheck lint``, ``flatten``, ``test`` and ``schema``."""

import enum
import json
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from girdercheck.cli import outputs, shared, terminal
from girdercheck.errors import InputError, Problem
from girdercheck.framework.registry import discover
from girdercheck.load.ruleset import load_chain
from girdercheck.reading.writing import write_atomically
from girdercheck.report.words import WIDTH, counted, departures, wrap
from girdercheck.ruleset.model import Ruleset

if TYPE_CHECKING:
    from girdercheck.agency.suite import Results


class FileKind(enum.StrEnum):
    design = "design"
    ruleset = "ruleset"


Named = Annotated[str, typer.Argument(metavar="RULESET", help="A ruleset's name or file.")]


def lint(ruleset: Named, plugin: shared.PluginOption = None) -> None:
    """Look for slips in a ruleset, and list what it switches off or loosens.

    Exits 0 if it finds no slip, 1 if it finds any, and 2 if the ruleset cannot be read.
    """
    found, _ = load_chain(ruleset, plugin or (), thorough=True)
    terminal.emit_lines(_lint_lines(found))
    raise typer.Exit(int(bool(found.warnings)))


def _lint_lines(ruleset: Ruleset) -> Iterator[str]:
    for slip in ruleset.warnings:
        yield from wrap(f"{slip.file}: {slip.key}", 9, "Warning")
        yield from wrap(f"It {slip.cause}. {slip.mend}", 9)
        if slip.voids:
            hit = "A design that this decides" if slip.stricter else "Every design"
            yield from wrap(f"{hit} is incomplete until this is fixed or confirmed.", 9)
        yield ""
    if eased := departures(ruleset.departures):
        yield from ("Switched off or loosened", "-" * WIDTH)
        yield from (line for text in eased for line in wrap(text, 2, ""))
        yield ""
    if ruleset.warnings:
        yield from wrap("To keep what is meant, add [[confirmed]] with its key and a reason.")
    yield from wrap(
        f"{ruleset.name} {ruleset.version}: {counted(len(ruleset.warnings), 'warning')}"
    )


def flatten(
    ruleset: Named, output: shared.OutputOption = None, plugin: shared.PluginOption = None
) -> None:
    """Print a ruleset with all that it inherits and no parent, so that no upgrade changes it."""
    from girdercheck.agency.flatten import flattened

    found, layers = load_chain(ruleset, plugin or ())
    if voiding := [slip for slip in found.warnings if slip.voids]:
        fix = "Fix or confirm it first: a flat ruleset could not tell."
        raise InputError(Problem(s.file, s.key, s.cause, f"{s.mend} {fix}") for s in voiding)
    shared.warn(found)
    content = flattened(found, layers)
    for path in outputs.claim(output, outputs.by_suffix({".toml": "toml"}, None, "toml")):
        shared.save(path, content)
    if not output:
        terminal.emit(content)


def test(
    folder: Annotated[
        Path, typer.Argument(metavar="DIR", help="A folder of case files, or one file.")
    ],
    update: Annotated[
        bool, typer.Option("--update", help="Accept the results as the baselines.")
    ] = False,
    strict: Annotated[
        bool,
        typer.Option(
            "--strict", help="Fail if a ruleset's own rule lacks a passing or a failing case."
        ),
    ] = False,
    plugin: shared.PluginOption = None,
) -> None:
    """Run an agency's cases, and compare them with their saved baselines.

    Exits 1 if any case fails, and 2 if a file cannot be read or written.
    """
    from girdercheck.agency.suite import run_suite

    results = run_suite(folder, update, plugin or ())
    gaps = strict and any(coverage.gaps(own=True) for coverage in results.coverage.values())
    lines = list(_test_lines(results, update))
    if gaps:
        lines.append("--strict fails: a ruleset's own rule lacks a passing or a failing case.")
    for notice in results.notices:
        terminal.tell(notice)
    terminal.emit_lines(lines)
    if results.unreadable:
        raise InputError(results.unreadable)
    raise typer.Exit(int(bool(results.failures or gaps)))


def _test_lines(results: "Results", update: bool) -> Iterator[str]:
    for name, reasons in results.failures.items():
        yield from wrap(name, 6, "FAIL")
        yield from (line for reason in reasons for line in wrap(reason, 8, "      "))
        yield ""
    for name, coverage in results.coverage.items():
        if own := coverage.gaps(own=True):
            yield from wrap(f"Rules that {name} sets, and that no cases make both pass and fail:")
            yield from (
                line
                for rule, side in own.items()
                for line in wrap(f"{rule}: no case makes it {side}", 4, "  ")
            )
        if inherited := coverage.gaps(own=False):
            yield from wrap(
                f"Rules that {name} inherits, and that no cases here make both pass and fail: "
                f"{', '.join(inherited)}."
            )
        if own or inherited:
            yield ""
    if update:
        yield (
            "No baseline was saved: mend the failures first."
            if results.failures
            else "The baselines are saved."
        )
    elif any(r.startswith("baseline") for reasons in results.failures.values() for r in reasons):
        yield "If a change from a baseline is intended, accept it with --update."
    elif results.unsaved:
        yield (
            f"No baseline is saved for {counted(results.unsaved, 'case')}. Save them with --update."
        )
    yield f"{results.passed} passed, {len(results.failures)} failed"


def schema(
    kind: Annotated[
        FileKind, typer.Argument(help="Which kind of file.", case_sensitive=False)
    ] = FileKind.design,
    output: shared.OutputOption = None,
    plugin: shared.PluginOption = None,
) -> None:
    """Print the JSON Schema of design or ruleset files, for editors."""
    from girdercheck.agency.schema import design_schema, ruleset_schema

    make = design_schema if kind is FileKind.design else ruleset_schema
    content = json.dumps(make(discover(plugin or ())), indent=1) + "\n"
    for path in outputs.claim(output, outputs.by_suffix({".json": "json"}, None, "json")):
        write_atomically(path, content)
    if not output:
        terminal.emit(content)
