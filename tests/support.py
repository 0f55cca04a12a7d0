"""Helpers that the tests share."""

import copy
import functools
import json
import tomllib
from collections.abc import Sequence
from pathlib import Path

import attrs

import girdercheck
from girdercheck.analysis.subjects import Bridge
from girdercheck.load.design import read_design
from girdercheck.units.table import FACTOR

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "docs" / "examples"
TYPE_IV = "type4-debonded"
"""Five Type IV girders at 10 ft on an 80 ft span, with 3.5 ft overhangs and a 44 ft roadway."""

ruleset = functools.cache(girdercheck.load_ruleset)


def tables(example="mdt-m72", set=None, remove=()):
    """An example's tables, with changes by dotted key. List items count from 1."""
    path = example if isinstance(example, Path) else EXAMPLES / f"{example}.toml"
    tree = tomllib.loads(path.read_text(encoding="utf-8"))

    def locate(key):
        *parents, last = (int(part) - 1 if part.isdigit() else part for part in key.split("."))
        node = tree
        for part in parents:
            node = node[part] if isinstance(part, int) else node.setdefault(part, {})
        return node, last

    for key, value in (set or {}).items():
        node, last = locate(key)
        node[last] = copy.deepcopy(value)
    for key in remove:
        node, last = locate(key)
        del node[last]
    return tree


def toml_text(tree):
    """Tables as the text of a TOML file."""

    def value(item):
        if isinstance(item, dict):
            return "{" + ", ".join(f"{json.dumps(k)} = {value(v)}" for k, v in item.items()) + "}"
        if isinstance(item, list):
            return "[" + ", ".join(map(value, item)) + "]"
        return json.dumps(item)

    return "".join(f"{key} = {value(item)}\n" for key, item in tree.items())


def design(example="mdt-m72", set=None, remove=()):
    """An example, changed and read."""
    tree = tables(example, set, remove)
    return read_design(tree, "design.toml", toml_text(tree).encode())


class WhenRead(Sequence):
    """A report's girders. Their quantities take most of a check's time, and few tests read them."""

    def __init__(self, find):
        self.find = functools.cache(find)

    def __getitem__(self, index):
        return self.find()[index]

    def __len__(self):
        return len(self.find())

    def __eq__(self, other):
        return self.find() == tuple(other)


def check(example="mdt-m72", rules="mdt", set=None, remove=(), units=None):
    """The report on a changed example."""
    rules = ruleset(rules) if isinstance(rules, str | Path) else rules
    run = functools.partial(girdercheck.check, design(example, set, remove), rules, units)
    return attrs.evolve(run(quantities=False), girders=WhenRead(lambda: run().girders))


class Line:
    """One girder line of a changed example, to read in US units."""

    def __init__(self, number, set=None, remove=(), span=1, rules="lrfd-9", example=TYPE_IV):
        rules = ruleset(rules) if isinstance(rules, str | Path) else rules
        self.bridge = Bridge(design(example, set, remove), rules, "us")
        self.girder = self.bridge.spans[span - 1].girder_on(number)

    def __call__(self, name, unit="", ft=None):
        """A quantity; ``ft`` is the station, for one that varies along the girder."""
        found = self.girder[name] / FACTOR[unit]
        if ft is None:
            return found
        station = self.girder.station(ft * FACTOR["ft"])
        assert abs(self.girder.x[station] / FACTOR["ft"] - ft) < 1e-4, f"no station at {ft} ft"
        return found[station]


def on_line(report, rule, line, span=1):
    """A rule's finding on one girder line."""
    (found,) = (f for f in report.findings if (f.rule, f.span, f.line) == (rule, span, line))
    return found


def child(folder, text, parent="lrfd-9"):
    """The path of a new ruleset that lays this text over a shipped one."""
    path = folder / "child.toml"
    head = f'format = 1\nname = "child"\nversion = "1"\nextends = "{parent}"\n'
    path.write_text(head + text, encoding="utf-8")
    return path


def finding(report, rule, span=1, position="interior"):
    """A rule's finding on one girder, or on the span or bridge that holds it."""
    (found,) = (
        f
        for f in report.findings
        if f.rule == rule and f.span in (None, span) and f.position in (None, position)
    )
    return found


def value(report, name, unit="", at=None, span=1, position="interior"):
    """A quantity in a unit; ``at`` is a share of the span, for one that varies along it."""
    (girder,) = (g for g in report.girders if (g.span, g.position) == (span, position))
    quantity = girder.quantities[name]
    scale = FACTOR[quantity.unit] / FACTOR[unit]
    if at is None:
        return quantity.value * scale
    stations = girder.stations.values
    x = at * girder.span_length
    nearest = min(range(len(stations)), key=lambda n: abs(stations[n] - x))
    assert abs(stations[nearest] - x) < 1e-4, f"no station at {at} of the span"
    return quantity.values[nearest] * scale
