"""Seeded whole bridges, simple and continuous, for the property tests. Many fail their checks.

``GIRDERCHECK_CASES=2000 pytest tests/properties`` tries so many seeds for each property.
"""

import copy
import os
import random
import re

import attrs

import girdercheck
from girdercheck.design.edit import canonical, edited
from girdercheck.load.design import read_design
from support import ruleset

# Depth in inches, and the strands that fit in a row.
SECTIONS = {
    "Tx34": (34, 12),
    "AASHTO III": (45, 8),
    "AASHTO IV": (54, 10),
    "BT-63": (63, 10),
    "WF74G": (74, 14),
    "BII-48": (33, 16),
}
RULESETS = ["lrfd-9", "lrfd-9", "lrfd-2", "mdt", "wsdot", "txdot"]
STRENGTH = ("flexure", "negative-flexure", "shear", "longitudinal-steel", "interface-shear")

# From the definitions of the inch and the pound-force, not from the product's table.
TO_SI = {
    "in": (25.4, "mm"),
    "ft": (0.3048, "m"),
    "in2": (645.16, "mm2"),
    "kip": (4.4482216152605, "kN"),
    "klf": (4.4482216152605 / 0.3048, "kN/m"),
    "ksi": (4448.2216152605 / 645.16, "MPa"),
    "psf": (4.4482216152605 / 0.3048**2, "Pa"),
    "pcf": (4.4482216152605e-3 / 0.3048**3, "kN/m3"),
}


def seeds(usual):
    return range(int(os.environ.get("GIRDERCHECK_CASES", usual)))


def in_si(item):
    """The same tables, with every US dimension retyped in SI."""
    if isinstance(item, dict):
        return {key: in_si(inner) for key, inner in item.items()}
    if isinstance(item, list):
        return [in_si(inner) for inner in item]
    match = isinstance(item, str) and re.fullmatch(r"([\d.]+) (\w+)", item)
    if not match or match[2] not in TO_SI:
        return item
    size, unit = TO_SI[match[2]]
    return f"{float(match[1]) * size!r} {unit}"


def number(text):
    return float(text.split()[0])


@attrs.frozen
class Sample:
    """A bridge's tables in US units, with one girder line named, and the ruleset to judge it by."""

    tables: dict
    rules: str

    def __getitem__(self, key):
        node = self.tables
        for part in key.split("."):
            node = node[int(part) - 1 if part.isdigit() else part]
        return node

    @property
    def continuous(self):
        return len(self["spans"]) > 1

    def having(self, changes):
        return Sample(edited(self.tables, changes), self.rules)

    def scaled(self, key, factor):
        amount, unit = self[key].split()
        return self.having({key: f"{float(amount) * factor:.12f} {unit}"})

    def mirrored(self):
        """The same bridge, seen from its other end."""
        tables, count = copy.deepcopy(self.tables), len(self["spans"])
        tables["spans"].reverse()
        for load in tables["loads"]["extra"]:
            load |= {"span": count + 1 - load["span"], "at": 1 - load["at"]}
        for item in [*tables["deck"].get("bars", []), *tables.get("piers", [])]:
            if "support" in item:
                item["support"] = count + 2 - item["support"]
            if "left" in item:
                item["left"], item["right"] = item["right"], item["left"]
        return Sample(tables, self.rules)

    def design(self):
        return read_design(self.tables, "random.toml", canonical(self.tables))

    def check(self):
        return girdercheck.check(self.design(), ruleset(self.rules), "us", quantities=False)

    def rate(self, rating="rating-hl93-inventory"):
        rules = ruleset(self.rules)
        only = attrs.evolve(rules, ratings=tuple(r for r in rules.ratings if r.id == rating))
        return girdercheck.rate(self.design(), only, "us", quantities=False)


def sample(seed):
    """A bridge of one to four spans, and a generator for the choices of the test."""
    rng = random.Random(seed)

    def between(low, high, unit):
        return f"{rng.uniform(low, high):.3f} {unit}"

    section = rng.choice(list(SECTIONS))
    depth, across = SECTIONS[section]
    rows = [{"height": f"{2.5 + 2 * n} in", "count": across} for n in range(rng.randint(2, 3))]
    strands = {"diameter": rng.choice(["0.5 in", "0.6 in"]), "spacing": "2 in", "rows": rows}
    if section == "BII-48":  # The void lies above the second row.
        del rows[2:]
    elif rng.random() < 0.7:
        rows[-1] |= {"harped": 2, "end_height": between(0.5 * depth, 0.85 * depth, "in")}
        strands["harp_point"] = round(rng.uniform(0.3, 0.5), 3)
    if rng.random() < 0.5:
        rows[0]["debonded"] = [{"strands": [2, across - 1], "length": between(3, 9, "ft")}]
    zones = [
        {"to": between(2, 4, "ft"), "spacing": between(3, 5, "in")},
        {"to": between(8, 16, "ft"), "spacing": between(6, 10, "in")},
        {"spacing": between(10, 22, "in")},
    ]
    girder = {
        "section": section,
        "fc": between(6.5, 9, "ksi"),
        "fci": between(4.5, 5.5, "ksi"),
        "ec": between(4800, 5400, "ksi"),
        "end_distance": between(6, 14, "in"),
        "bearing_length": rng.choice(["0 in", between(4, 9, "in")]),
        "strands": strands,
        "stirrups": {
            "area": between(0.22, 0.62, "in2"),
            "fy": "60 ksi",
            "into_deck": True,
            "zones": zones,
        },
    }
    count, spacing, overhang = rng.randint(3, 7), rng.uniform(6.5, 11), rng.uniform(2.5, 4)
    position, spans = rng.choice(["interior", "exterior"]), []
    for _ in range(rng.choice([1, 1, 1, 2, 3, 3, 4])):
        spans.append({"length": between(1.3 * depth, 2.1 * depth, "ft"), position: "G"})
        if diaphragms := rng.randint(0, 3):
            spans[-1]["diaphragms"] = {"count": diaphragms, "weight": between(2, 6, "kip")}
    tables = {
        "format": 1,
        "name": f"Seed {seed}",
        "bridge": {
            "girder_count": count,
            "girder_spacing": f"{spacing:.3f} ft",
            "overhang": f"{overhang:.3f} ft",
            "roadway_width": f"{(count - 1) * spacing + 2 * overhang - 3:.3f} ft",
            "skew": rng.choice(["0 deg", between(5, 50, "deg")]),
            "humidity": between(45, 80, "%"),
        },
        "deck": {
            "thickness": between(7, 9.5, "in"),
            "haunch": between(0.5, 3, "in"),
            "fc": between(4, 5, "ksi"),
            "ec": between(3700, 4300, "ksi"),
            "interface": "roughened",
        },
        "loads": {
            "unit_weight": between(145, 155, "pcf"),
            "barrier": between(0.2, 0.6, "klf"),
            "wearing_surface": between(5, 35, "psf"),
            "extra": [point_load(rng, len(spans)) for _ in range(rng.choice([0, 0, 1, 2]))],
        },
        "spans": spans,
        "girders": {"G": girder},
    }
    if len(spans) > 1:
        tables["bridge"]["continuity"] = "live-load"
        tables["ages"] = {"deck": rng.choice(["120 d", between(20, 80, "d")])}
        bar = {"depth": "3.5 in", "fy": "60 ksi", "development_length": between(24, 48, "in")}
        tables["deck"]["bars"] = [bar | {"area": between(0.3, 0.6, "in2"), "spacing": "9 in"}]
        tables["piers"] = []
        for pier in range(2, len(spans) + 1):
            reach = {side: between(0.3 * depth, 0.6 * depth, "ft") for side in ("left", "right")}
            group = {"area": between(0.4, 0.9, "in2"), "spacing": "9 in", "support": pier}
            tables["deck"]["bars"].append(bar | group | reach)
            bent = {"count": rng.choice([4, 6, 10]), "extension": between(24, 44, "in")}
            tables["piers"].append({"support": pier, "strands": bent})
    return Sample(tables, rng.choice(RULESETS)), rng


def point_load(rng, spans):
    """Light or heavy, and as often as not in an end region."""
    near = rng.uniform(0.008, 0.06)
    return {
        "name": "Load",
        "category": rng.choice(["DC", "DW"]),
        "section": rng.choice(["bare", "composite"]),
        "point": f"{rng.choice([0.5, 3, 10, 40]) * rng.uniform(0.8, 1.2):.3f} kip",
        "at": round(rng.choice([near, 1 - near, rng.random(), rng.random()]), 5),
        "span": rng.randint(1, spans),
    }
