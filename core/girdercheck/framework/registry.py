"""Find the installed plugins and those named as files, and what each offers."""

import contextlib
import functools
import hashlib
import importlib.metadata
import os
import sys
import traceback
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from types import ModuleType
from typing import Any

import attrs
import pluggy

from girdercheck.design.catalogue import Catalogue
from girdercheck.errors import BadValue, InputError, refusal
from girdercheck.framework.bases import Method, Rule
from girdercheck.framework.conformance import check_class, check_module
from girdercheck.framework.extension import ReportFormat, ReportSection
from girdercheck.framework.hooks import PROJECT, PackageHooks
from girdercheck.reading.files import read_bytes
from girdercheck.reading.log import join

PluginFiles = Iterable[str | os.PathLike[str]]


@attrs.frozen(eq=False)
class Plugin:
    """One package or file. A file's version is the start of its checksum."""

    name: str
    version: str
    location: str
    rules: tuple[type[Rule], ...]
    methods: tuple[type[Method], ...]
    folders: tuple[Path, ...]
    sections: tuple[type[ReportSection], ...]
    formats: tuple[type[ReportFormat], ...]

    @property
    def rulesets(self) -> list[Path]:
        return [path for folder in self.folders for path in sorted(folder.glob("*.toml"))]


@attrs.frozen(eq=False)
class Registry:
    """Everything that a ruleset may choose from."""

    plugins: tuple[Plugin, ...]
    rules: Mapping[str, type[Rule]]
    methods: Mapping[str, Mapping[str, type[Method]]]
    rulesets: Mapping[str, Path]
    catalogue: Catalogue
    sections: Mapping[str, type[ReportSection]]
    formats: Mapping[str, type[ReportFormat]]


def discover(files: PluginFiles = ()) -> Registry:
    """Load every package that has a ``girdercheck`` entry point, and these files."""
    paths = dict.fromkeys(Path(file).absolute() for file in files)
    return _registry(tuple((path, read_bytes(path)) for path in paths))


@functools.cache
def _installed() -> tuple[Plugin, ...]:
    plugins = []
    for entry in importlib.metadata.entry_points(group=PROJECT):
        name, version = (entry.dist.name, entry.dist.version) if entry.dist else (entry.name, "")
        with blaming_plugin(f"plugin {name}"):
            plugins.append(_offered(entry.load(), name, version))
    return tuple(sorted(plugins, key=lambda plugin: (plugin.name != PROJECT, plugin.name)))


def _from_file(path: Path, content: bytes, name: str) -> Plugin:
    digest = hashlib.sha256(content).hexdigest()[:12]
    module = ModuleType(f"girdercheck_plugin_{digest}")
    module.__file__ = str(path)
    sys.modules[module.__name__] = module
    with blaming_plugin(str(path)):
        exec(compile(content, path, "exec"), vars(module))  # The user named this file as code.
        return _offered(module, name, f"sha256:{digest}")


@contextlib.contextmanager
def blaming_plugin(source: str) -> Iterator[None]:
    """Turn whatever a plugin raises into an error that names it."""
    try:
        yield
    except InputError:
        raise
    except BadValue as bad:
        raise refusal(source, bad.key, bad.cause, bad.mend) from None
    except (Exception, SystemExit) as error:
        frames = traceback.extract_tb(error.__traceback__)
        frame = next((f for f in reversed(frames) if f.filename == source), frames[-1])
        place = (
            ""
            if isinstance(error, SyntaxError)
            else f" ({Path(frame.filename).name}, line {frame.lineno})"
        )
        cause = f"could not be loaded: {type(error).__name__}: {error}{place}"
        raise refusal(source, "", cause, "Mend the plugin, or remove it.") from None


def _offer(manager: pluggy.PluginManager, what: str) -> tuple[Any, ...]:
    """What one of a plugin's hooks returns; nothing if it lacks the hook."""
    hook = getattr(manager.hook, f"{PROJECT}_{what}")
    if not hook.get_hookimpls():
        return ()
    offer = next(iter(hook()), None)
    if isinstance(offer, str) or not isinstance(offer, Iterable):
        raise BadValue("does not return a list", "Return a list, even of one item.", hook.name)
    return tuple(offer)


def _offered(module: ModuleType, name: str, version: str) -> Plugin:
    check_module(module)
    manager = pluggy.PluginManager(PROJECT)
    manager.add_hookspecs(PackageHooks)
    manager.register(module)
    rules, methods, folders, sections, formats = (
        _offer(manager, what)
        for what in ("rules", "methods", "rulesets", "report_sections", "report_formats")
    )
    for classes, base in (
        (rules, Rule),
        (methods, Method),
        (sections, ReportSection),
        (formats, ReportFormat),
    ):
        for cls in classes:
            try:
                check_class(cls, base)
            except BadValue as bad:
                key = join(getattr(cls, "__name__", type(cls).__name__), bad.key)
                raise BadValue(bad.cause, bad.mend, key) from None
    for folder in folders:
        if not Path(folder).is_dir():
            raise BadValue(
                f"offers {folder}, which is not a folder", "Return the rulesets' folder."
            )
    location = Path(module.__file__ or "")
    location = location.parent if location.name == "__init__.py" else location
    return Plugin(
        name, version, str(location), rules, methods, tuple(map(Path, folders)), sections, formats
    )


def _claim(what: str, offers: Iterable[tuple[Any, Any, Plugin]]) -> dict[Any, Any]:
    """Each thing by its name, provided that no two share one."""
    things: dict[Any, Any] = {}
    owners: dict[Any, str] = {}
    for key, thing, plugin in offers:
        if key in things:
            name = key if isinstance(key, str) else " = ".join(key)
            cause = f"offers the {what} '{name}', as {owners[key]} does"
            raise refusal(plugin.location, "", cause, f"Give one {what} another name.")
        things[key], owners[key] = thing, plugin.name
    return things


@functools.lru_cache(maxsize=32)
def _registry(files: tuple[tuple[Path, bytes], ...]) -> Registry:
    names = [path.name for path, _ in files]
    outside = (
        _from_file(path, content, path.name if names.count(path.name) == 1 else str(path))
        for path, content in files
    )
    plugins = (*_installed(), *outside)
    methods: dict[str, dict[str, type[Method]]] = {}
    offers = (((m.slot, m.id), m, p) for p in plugins for m in p.methods)
    for (slot, id), method in _claim("method", offers).items():
        methods.setdefault(slot, {})[id] = method
    tables = (t for p in plugins for f in p.folders for t in sorted(f.glob("sections/*.toml")))
    return Registry(
        plugins,
        _claim("rule", ((rule.id, rule, p) for p in plugins for rule in p.rules)),
        methods,
        _claim("ruleset", ((path.stem.lower(), path, p) for p in plugins for path in p.rulesets)),
        Catalogue.from_files(tables),
        _claim("report section", ((s.id, s, p) for p in plugins for s in p.sections)),
        _claim("report format", ((f.id, f, p) for p in plugins for f in p.formats)),
    )
