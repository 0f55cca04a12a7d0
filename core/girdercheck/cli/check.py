"""``girdercheck check``, ``rate``, ``explain`` and ``render``."""

import math
from pathlib import Path
from typing import Annotated, NoReturn

import typer

from girdercheck.analysis import rate as rating
from girdercheck.analysis.runner import check
from girdercheck.cli import outputs, shared, terminal
from girdercheck.errors import refusal
from girdercheck.framework.registry import discover
from girdercheck.reading.writing import write_atomically
from girdercheck.report import formats
from girdercheck.report.rating_words import outcome_line
from girdercheck.results.model import Report
from girdercheck.results.saved import load_report

FormatOption = Annotated[
    str | None,
    typer.Option(
        "--format",
        "-f",
        metavar="FORMAT",
        help="text, json, html, pdf, markdown, csv or junit. It may follow from the file's ending.",
    ),
]


def command(
    design: shared.DesignArgument,
    ruleset: shared.RulesetOption,
    format: FormatOption = None,
    units: shared.UnitsOption = None,
    output: shared.OutputOption = None,
    plugin: shared.PluginOption = None,
) -> None:
    """Check a design against a ruleset.

    Exits 0 if it is compliant, 1 if it is not, 2 on bad input and 3 if the check is incomplete.
    """
    report = check(*shared.load_both(design, ruleset, plugin), shared.system(units))
    deliver(report, format, output, plugin or [])


def rate(
    design: shared.DesignArgument,
    ruleset: shared.RulesetOption,
    format: FormatOption = None,
    units: shared.UnitsOption = None,
    output: shared.OutputOption = None,
    plugin: shared.PluginOption = None,
) -> None:
    """Rate an existing bridge for design, legal and permit loads, by LRFR or LFR.

    Exits 0 if every rating factor is at least 1, 1 if one is not, and 3 if a rating is incomplete.
    """
    report = rating.rate(*shared.load_both(design, ruleset, plugin), shared.system(units))
    deliver(report, format, output, plugin or [])


def render(
    results: Annotated[Path, typer.Argument(help="Results saved with --format json.")],
    format: FormatOption = None,
    output: shared.OutputOption = None,
    plugin: shared.PluginOption = None,
) -> None:
    """Write saved results again as a summary, without the design.

    Exits as the check did.
    """
    deliver(load_report(results), format, output, plugin or [])


def explain(
    design: shared.DesignArgument,
    name: Annotated[
        str, typer.Argument(metavar="RULE_OR_QUANTITY", help="As in flexure or loss.total.")
    ],
    ruleset: shared.RulesetOption,
    girder: Annotated[
        str | None, typer.Option(metavar="SPAN/LINE", help="One girder, as in 1/3 or 1/interior.")
    ] = None,
    at: Annotated[
        float, typer.Option(min=0, max=1, help="For a quantity: a share of the span.")
    ] = 0.5,
    units: shared.UnitsOption = None,
    plugin: shared.PluginOption = None,
) -> None:
    """Show each step from the inputs to a rule's finding, or to a quantity."""
    from girdercheck.report.explain import explain

    if math.isnan(at):  # Some versions of Typer let it through their range.
        raise refusal("", "--at", "is not a number", "Give a share of the span, from 0 to 1.")
    stated, rules = shared.load_both(design, ruleset, plugin)
    rated_by = rules.rating_method(stated.rating.method)()
    rated = name.lower().startswith(("rating.", *(rule.id for rule in rated_by.ratings)))
    report = (rating.rate if rated else check)(stated, rules, shared.system(units))
    terminal.emit(explain(report, name, girder, at))


def deliver(
    report: Report, format: str | None, output: list[Path] | None, plugins: list[Path]
) -> NoReturn:
    """Write a report wherever it is wanted, and exit with its status."""
    named = None if format is None else formats.choose(format, plugins).id
    known = list(discover(plugins).formats.values())[::-1]  # The first to offer an ending has it.
    endings = dict(sorted({end: f.id for f in known for end in f.suffixes}.items()))
    files = outputs.claim(output, outputs.by_suffix(endings, named))
    contents = {path: formats.render(report, chosen, plugins) for path, chosen in files.items()}
    for path, content in contents.items():
        write_atomically(path, content)
        terminal.tell(f"{outcome_line(report)}. Wrote {path}")
    if not files:
        chosen = named or "text"
        content = formats.render(report, chosen, plugins)
        if isinstance(content, bytes):
            cause = f"{chosen} cannot go to the terminal"
            raise refusal("", "--format", cause, "Add --output FILE.")
        terminal.emit(terminal.colored(content) if chosen == "text" else content)
    raise typer.Exit(report.exit_status)
