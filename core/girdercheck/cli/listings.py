"""Commands that list what there is to choose from."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Annotated

import typer

from girdercheck.analysis.measures import Measure, measures
from girdercheck.cli import shared, terminal
from girdercheck.cli.shared import open_ruleset
from girdercheck.design.catalogue import Catalogue
from girdercheck.errors import BadValue, refusal
from girdercheck.framework.registry import Registry, discover
from girdercheck.load.ruleset import load_ruleset
from girdercheck.reading.files import typed
from girdercheck.report.words import PROVISIONAL, STAGES, WIDTH, departures, plain, wrap
from girdercheck.ruleset.layers import Setting
from girdercheck.ruleset.model import Ruleset
from girdercheck.units.kinds import Area, Inertia, Length, System, figure, kind_of
from girdercheck.units.table import FACTOR

RulesetArgument = Annotated[
    str | None, typer.Argument(metavar="[RULESET]", help="A ruleset's name or file.")
]
OptionalRuleset = Annotated[
    str | None, typer.Option("--ruleset", "-r", metavar="NAME_OR_PATH", help="The same.")
]


def rules(
    name: RulesetArgument = None,
    ruleset: OptionalRuleset = None,
    plugin: shared.PluginOption = None,
) -> None:
    """List a ruleset's rules and methods, with each limit and the ruleset that set it.

    With no ruleset named, list the installed rulesets.
    """
    reference = _reference(name, ruleset)
    terminal.emit_lines(
        _rules(open_ruleset(reference, plugin)) if reference else _rulesets(plugin or [])
    )


def sections(
    name: RulesetArgument = None,
    ruleset: OptionalRuleset = None,
    units: shared.UnitsOption = None,
    plugin: shared.PluginOption = None,
) -> None:
    """List the catalogue of sections, with those that a ruleset adds."""
    reference = _reference(name, ruleset)
    catalogue = (
        load_ruleset(reference, plugin or ()) if reference else discover(plugin or ())
    ).catalogue
    terminal.emit_lines(_sections(catalogue, shared.system(units) or "si"))


def quantities(
    name: RulesetArgument = None,
    ruleset: OptionalRuleset = None,
    plugin: shared.PluginOption = None,
) -> None:
    """List the inputs and named quantities that a rule can bound.

    With no ruleset named, list those of every installed one.
    """
    reference = _reference(name, ruleset)
    references = [reference] if reference else discover(plugin or ()).rulesets
    found = {r: measures(load_ruleset(r, plugin or ())) for r in references}
    terminal.emit_lines(_quantities(found))


def plugins(plugin: shared.PluginOption = None) -> None:
    """Show which plugins loaded, from where, and what each offers."""
    terminal.emit_lines(_plugins(discover(plugin or ())))


def _reference(name: str | None, option: str | None) -> str | None:
    """The ruleset that the argument or the option names."""
    if name and option and name != option:
        cause = f"is '{option}', but the command also names '{name}'"
        raise refusal("", "--ruleset", cause, "Keep one.")
    return option or name


def _rulesets(files: list[Path]) -> Iterator[str]:
    for name in discover(files).rulesets:
        found = load_ruleset(name, files)
        yield from wrap(f"{found.title} (version {found.version})", 14, f"{name} ")
    yield ""
    yield "List one's rules with: girdercheck rules NAME"


def _settings(settings: Mapping[str, Setting]) -> Iterator[str]:
    for key, setting in settings.items():
        if key not in ("enabled", "title", "stage"):
            yield from wrap(f"{key} = {typed(setting.raw)} [{setting.ruleset}]", 6, "    ")


def _declared(ruleset: Ruleset, table: str) -> list[str]:
    return [f"{key} = {typed(raw)}" for key, raw in ruleset.typed[table].items()]


def _rules(ruleset: Ruleset) -> Iterator[str]:
    yield from wrap(f"{ruleset.name} {ruleset.version}: {ruleset.title}")
    yield from wrap(f"Fingerprint {ruleset.fingerprint}; {' extends '.join(ruleset.lineage)}.")
    yield "The ruleset that set each value is in brackets."
    if ruleset.provisional:
        yield from wrap(PROVISIONAL)
    for note in ruleset.notes:
        yield from wrap(note)
    for title, lines in {
        "Switched off or loosened": departures(ruleset.departures),
        "Inputs that a design states": _declared(ruleset, "inputs"),
        "Defaults, where a design is silent": _declared(ruleset, "defaults"),
    }.items():
        yield from ("", title, "-" * WIDTH) if lines else ()
        yield from (line for text in lines for line in wrap(text, 2, ""))
    for stage, title in STAGES.items():
        yield from ("", title, "-" * WIDTH)
        for rule in ruleset.rules:
            if rule.stage == stage:
                yield from wrap(f"{rule.id}: {rule.title}", 2, "")
                yield from _settings(rule.settings)
    if ruleset.ratings:
        yield from ("", "Ratings, for girdercheck rate", "-" * WIDTH)
    for rule in ruleset.ratings:
        yield from wrap(f"{rule.id}: {rule.title}", 2, "")
        yield from _settings(rule.settings)
    if ruleset.rating_methods:
        yield from wrap(
            f"A design's rating.method may also be {', '.join(ruleset.rating_methods)}."
        )
    yield from ("", "Methods", "-" * WIDTH)
    for slot, method in ruleset.methods.items():
        yield from wrap(f"{slot} = {method.id} [{method.set_by}] {method.citation}", 2, "")
        yield from _settings(method.settings)


def _sections(catalogue: Catalogue, system: System) -> Iterator[str]:
    columns = {"depth": Length, "top_width": Length, "area": Area, "inertia": Inertia}
    units = [kind_of(kind).unit(system) for kind in columns.values()]

    def line(name: str, shape: str, cells: Iterable[str], outline: str) -> str:
        return (
            f"{plain(name):<17} {shape:<11}{''.join(f'{c:>10}' for c in cells)}  {outline}".rstrip()
        )

    yield line("Name", "Shape", ["Depth", "Top width", "Area", "Inertia"], "Outline")
    yield line("", "", units, "")
    yield "-" * WIDTH
    for name in catalogue.names:
        try:
            section = catalogue.section(name)
        except BadValue:
            yield f"{plain(name):<17} known by name only: a design states its properties"
            continue
        cells = (
            figure(getattr(section, key) / FACTOR[u]) for key, u in zip(columns, units, strict=True)
        )
        yield line(name, section.shape, cells, "yes" if section.outline else "no")


def _quantities(found: Mapping[str, Mapping[str, Measure]]) -> Iterator[str]:
    every = {name: item for each in found.values() for name, item in each.items()}
    yield "A name marked * varies along the girder."
    for title, wanted in (("Inputs", True), ("Named quantities", False)):
        yield from ("", title, "-" * WIDTH)
        for name, item in sorted(every.items()):
            if item.is_input != wanted:
                continue
            if item.kind:
                units = " or ".join(dict.fromkeys((item.kind.si, item.kind.us))) or "number"
            else:
                units = " | ".join(item.choices) or "text"
            yield from wrap(units, 38, f"{name}{' *' * item.along} ")
            users = [ruleset for ruleset, each in found.items() if name in each]
            only = f" Only under {', '.join(users)}." if len(users) < len(found) else ""
            if item.description:
                yield from wrap(item.description + only, 4)


def _plugins(registry: Registry) -> Iterator[str]:
    for plugin in registry.plugins:
        yield from wrap(f"{plugin.name} {plugin.version}")
        yield f"  from      {plain(plugin.location)}"
        for label, names in (
            ("rules", sorted(rule.id for rule in plugin.rules)),
            ("methods", sorted(f"{method.slot}={method.id}" for method in plugin.methods)),
            ("rulesets", [path.stem for path in plugin.rulesets]),
            ("report", [section.id for section in plugin.sections]),
            ("formats", [format.id for format in plugin.formats]),
        ):
            if names:
                yield from wrap(", ".join(names), 12, f"  {label}")
