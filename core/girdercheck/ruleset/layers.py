"""Follow ``extends``, and lay each ruleset's tables over its parent's."""

import contextlib
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import attrs

from girdercheck.design.catalogue import name_key
from girdercheck.errors import InputError, Problem, refusal, suggest
from girdercheck.formulas.formula import is_cases
from girdercheck.reading.files import read_toml
from girdercheck.reading.log import INVALID, Log
from girdercheck.reading.structure import fold_keys, structure
from girdercheck.ruleset.file import RulesetFile

MAX_LAYERS = 20


@attrs.frozen
class Setting:
    """A value as it was typed, and the ruleset and file that set it. ``was`` is what it replaced.

    ``own`` is the part of a table that this file itself states.
    """

    raw: Any
    ruleset: str
    file: str = attrs.field(eq=False)
    depth: int = attrs.field(eq=False)
    was: "Setting | None" = attrs.field(default=None, eq=False)
    own: Any = attrs.field(default=None, eq=False)


Settings = dict[str, Setting]


def as_of(setting: Setting | None, depth: int) -> Setting | None:
    """A setting as the file at this depth left it."""
    while setting and setting.depth > depth:
        setting = setting.was
    return setting


@attrs.frozen
class Layer:
    """One file of a chain. The root has depth 0."""

    path: Path
    content: RulesetFile
    depth: int

    def setting(self, raw: Any, was: Setting | None = None) -> Setting:
        name = self.path.stem if self.content.name is INVALID else self.content.name
        return Setting(_overlay(was and was.raw, raw), name, str(self.path), self.depth, was, raw)

    def table(self, key: str) -> Mapping[str, Any]:
        """The readable entries of one of the file's tables."""
        table = getattr(self.content, key)
        return {} if table is INVALID else {k: v for k, v in table.items() if v is not INVALID}


def read_chain(reference: str, known: Mapping[str, Path], problems: list[Problem]) -> list[Layer]:
    """The files of a ruleset, from the root down."""
    try:
        return _follow(reference, known, problems)
    except InputError as error:
        raise InputError([*problems, *error.problems]) from None


def _follow(reference: str, known: Mapping[str, Path], problems: list[Problem]) -> list[Layer]:
    found: dict[Path, tuple[Path, RulesetFile]] = {}
    child: Path | None = None
    parent: str | None = reference
    while parent is not None:
        path = _locate(parent, child, known)
        tables = read_toml(path)
        if path.resolve() in found or len(found) >= MAX_LAYERS:
            chain = " -> ".join([*(file.name for file, _ in found.values()), path.name])
            cause = "makes a cycle" if path.resolve() in found else f"is over {MAX_LAYERS} deep"
            mend = "Remove one extends, or point it at another ruleset."
            raise refusal(child, "extends", f"{cause}: {chain}", mend)
        log = Log(str(path), problems)
        content: RulesetFile = structure(tables, RulesetFile, log)
        if content.extends is INVALID:
            log.raise_if_any()
        found[path.resolve()] = path, content
        child, parent = path, content.extends
    return [Layer(*item, depth) for depth, item in enumerate(reversed(found.values()))]


def _locate(reference: str, child: Path | None, known: Mapping[str, Path]) -> Path:
    if (name := reference.strip().lower()) in known:
        return known[name]
    path = child.parent / reference.replace("\\", "/") if child else Path(reference)
    with contextlib.suppress(OSError):  # The name may be one that no file can have.
        if name.endswith(".toml") or path.is_file():
            return path
    raise refusal(
        child or "",
        "extends" if child else "--ruleset",
        f"there is no ruleset named '{reference}'",
        f"{suggest(reference, known)} For a file, give its path, ending in .toml.",
    )


def overlays(layers: list[Layer]) -> dict[str, list[Layer]]:
    """For each other method of rating, its tables in each file, as further layers."""
    found: dict[str, list[Layer]] = {}
    for layer in layers:
        for name, overlay in layer.table("rating_methods").items():
            own, file = found.setdefault(name.strip().lower(), []), layer.content
            tables = attrs.asdict(overlay, recurse=False)
            content = RulesetFile(format=1, name=file.name, version=file.version, **tables)
            own.append(Layer(layer.path, content, len(layers) + len(own)))
    return found


def merge(layers: Iterable[Layer], key: str, problems: list[Problem]) -> dict[str, Settings]:
    """One group of tables, key by key. Inner tables merge too; lists are replaced whole."""
    merged: dict[str, Settings] = {}
    for layer in layers:
        log = Log(str(layer.path), problems)
        for name, table in fold_keys(layer.table(key), key, log).items():
            settings = merged.setdefault(name, {})
            for inner, raw in fold_keys(table, f"{key}.{name}", log).items():
                if raw is INVALID:
                    continue
                settings[inner] = layer.setting(raw, settings.get(inner))
            settings[""] = layer.setting(
                None, settings.get("")
            )  # the last file to mention the table
    return merged


def _overlay(old: Any, new: Any) -> Any:
    """A value over the one that it inherits, at any depth. An empty table clears the old one."""
    if not (isinstance(old, dict) and isinstance(new, dict) and new):
        return new
    if is_cases(old) or is_cases(new):  # Rows depend on their order, so they are never mixed.
        return new
    inherited = {name_key(key): value for key, value in old.items()}
    restated = {name_key(key) for key in new}
    kept = {key: value for key, value in old.items() if name_key(key) not in restated}
    return kept | {key: _overlay(inherited.get(name_key(key)), item) for key, item in new.items()}
