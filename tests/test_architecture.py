"""The boundaries that the design rests on."""

import ast
import tomllib

import pytest

from girdercheck.framework.hooks import CHECK_HOOKS
from girdercheck.framework.registry import discover
from support import ROOT

PUBLIC = {
    "girdercheck.plugin",
    "girdercheck.units",
    "girdercheck.maths",
    "girdercheck.reporting",
    "girdercheck.drawing",
}

LAYERS = [
    *("version", "errors", "maths", "units", "mechanics", "reading", "drawing"),
    *("design", "geometry", "framework", "formulas", "ruleset", "results", "analysis", "lint"),
    *("load", "report", "search", "agency", "batch", "cli"),
    *("plugin", "reporting", "__init__", "__main__"),
]


def imports(folder):
    for path in (ROOT / folder).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((path.name, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield path.name, node.module


def run_time_imports(node):
    """The core's folders that a module imports, leaving out those that only annotations name."""
    if isinstance(node, ast.ImportFrom) and node.module.split(".")[0] == "girdercheck":
        assert not node.level
        yield from node.module.split(".")[1:2] or (alias.name for alias in node.names)
    elif isinstance(node, ast.Import):
        yield from (a.name.split(".")[1] for a in node.names if a.name.startswith("girdercheck."))
    elif not (isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"):
        for child in ast.iter_child_nodes(node):
            yield from run_time_imports(child)


def test_each_folder_of_the_core_imports_only_those_before_it():
    core, found = ROOT / "core" / "girdercheck", set()
    for path in core.rglob("*.py"):
        own = path.relative_to(core).parts[0].removesuffix(".py")
        tree = ast.parse(path.read_text(encoding="utf-8"))
        found |= {(own, other) for other in run_time_imports(tree)}
    assert ("analysis", "ruleset") in found
    assert [pair for pair in found if LAYERS.index(pair[0]) < LAYERS.index(pair[1])] == []


def test_a_plugin_file_that_offers_nothing_starts_with_an_underscore():
    registry = discover()
    methods = [method for slot in registry.methods.values() for method in slot.values()]
    offered = (*registry.rules.values(), *methods, *registry.sections.values())
    modules = {cls.__module__ for cls in (*offered, *registry.formats.values())}
    files = (ROOT / "plugins").glob("girdercheck_plugins/*/**/[!_]*.py")
    names = {".".join(path.relative_to(ROOT / "plugins").with_suffix("").parts) for path in files}
    assert names == modules


def test_the_core_imports_no_plugin_or_ruleset():
    found = list(imports("core"))
    assert found
    assert [item for item in found if item[1].startswith("girdercheck_")] == []


def test_built_in_plugins_use_only_the_public_api():
    used = {name for _, name in imports("plugins") if name.split(".")[0] == "girdercheck"}
    assert used == PUBLIC


@pytest.mark.parametrize("rule", discover().rules.values(), ids=lambda rule: rule.id)
def test_a_rule_has_one_hook_in_a_file_of_its_own(rule):
    assert len([hook for hook in CHECK_HOOKS if hasattr(rule, hook)]) == 1
    assert rule.__module__.rsplit(".")[-1] == rule.id.replace("-", "_")
    assert rule.title
    assert rule.__doc__


def test_every_package_is_shipped():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    packages = {
        ".".join(path.parent.relative_to(ROOT / folder).parts)
        for folder in ("core", "plugins")
        for path in (ROOT / folder).rglob("__init__.py")
    }
    assert packages | {"girdercheck_rulesets"} == set(project["tool"]["setuptools"]["packages"])
