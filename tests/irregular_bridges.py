"""Seeded bridges with no two sides or ends alike, and the same bridges turned about."""

import copy

from girdercheck.design.edit import edited
from random_bridges import SECTIONS, Sample, number, sample


def spelled_out(regular):
    """A regular bridge, with a list or a table of equal values wherever one may stand."""
    bridge, girder = regular["bridge"], regular["girders.G"]
    count, spans = bridge["girder_count"], len(regular["spans"])
    deck = (count - 1) * number(bridge["girder_spacing"]) + 2 * number(bridge["overhang"])
    curb = f"{(deck - number(bridge['roadway_width'])) / 2:.9f} ft"
    changes = {
        "bridge.girder_spacing": [bridge["girder_spacing"]] * (count - 1),
        "bridge.skew": [bridge["skew"]] * (spans + 1),
        "bridge.curbs": {"left": curb, "right": curb},
        "bridge.overhang.left": bridge["overhang"],
        "loads.barrier.left": regular["loads.barrier"],
        "deck.haunch.midspan": regular["deck.haunch"],
        "girders.G.end_distance.start": girder["end_distance"],
        "girders.G.stirrups.zones.start": girder["stirrups"]["zones"],
    }
    if "harp_point" in girder["strands"]:
        changes["girders.G.strands.harp_point.end"] = girder["strands"]["harp_point"]
    if spans > 1:
        changes["bridge.continuity"] = ["live-load"] * (spans - 1)
    return Sample(edited(regular.tables, changes, ["bridge.roadway_width"]), regular.rules)


def irregular(seed):
    """A sample bridge of up to three spans and five lines, made unlike in every way."""
    base, rng = sample(seed)
    tables = copy.deepcopy(base.tables)
    bridge, loads, girder = tables["bridge"], tables["loads"], tables["girders"]["G"]
    spans, count = tables["spans"][:3], rng.randint(3, 5)

    def between(low, high, unit):
        return f"{rng.uniform(low, high):.3f} {unit}"

    def pair(names, *terms):
        return {name: between(*terms) for name in names}

    def bays():
        return [between(6.5, 10.5, "ft") for _ in range(count - 1)]

    sides, ends, skew = ("left", "right"), ("start", "end"), rng.uniform(-40, 40)
    del bridge["roadway_width"]
    bridge |= {
        "girder_count": count,
        "girder_spacing": bays(),
        "overhang": pair(sides, 2.5, 4, "ft"),
        "curbs": pair(sides, 1, 2, "ft"),
        "skew": [between(skew - 7, skew + 7, "deg") for _ in range(len(spans) + 1)],
    }
    loads["barrier"], loads["sidewalks"] = pair(sides, 0.2, 0.6, "klf"), []
    for side in rng.sample(sides, rng.choice([0, 1, 1, 2][:count])):
        width = rng.uniform(1.5, 5)
        bridge["curbs"][side] = f"{width + 1:.3f} ft"
        walk = {"side": side, "width": f"{width:.3f} ft", "weight": between(0.2, 0.6, "klf")}
        loads["sidewalks"].append(walk | {"mountable": rng.random() < 0.6})
    start = round(rng.uniform(0, 0.5), 3)
    loads["extra"] = [load for load in loads["extra"] if load["span"] <= len(spans)] + [
        {"name": "Pipe", "category": "DW", "section": "composite", "line": "0.1 klf", "span": 1}
        | {"start": start, "end": round(start + 0.4, 3), "girder_line": rng.randint(1, count)}
    ]
    tables["deck"]["haunch"] = pair(("bearing", "midspan"), 0.5, 3, "in")
    girder["end_distance"] = pair(ends, 6, 20, "in")
    if rng.random() < 0.5:
        blocks = {"length": pair(ends, 2, 5, "ft"), "taper": pair(ends, 0, 3, "ft")}
        girder["end_blocks"] = blocks | {"weight": between(0.3, 0.8, "klf")}
    strands, stirrups = girder["strands"], girder["stirrups"]
    if "harp_point" in strands:
        strands["harp_point"] = {end: round(rng.uniform(0.3, 0.5), 3) for end in ends}
    for sleeve in strands["rows"][0].get("debonded", []):
        sleeve["length"] = {"start": sleeve["length"], "end": rng.choice(["0 ft", "5 ft"])}
    if rng.random() < 0.4:
        depth = SECTIONS[girder["section"]][0]
        strands["temporary"] = {"count": 2, "height": f"{depth - 2} in"}
    other = [{"to": between(3, 12, "ft"), "spacing": "4 in"}, {"spacing": between(9, 20, "in")}]
    stirrups["zones"] = {"start": stirrups["zones"], "end": other}
    tables["handling"] = {"lifting": {"overhang": pair(ends, 2, 8, "ft"), "impact": "0 %"}}
    for span in spans:
        span |= {"lines": ["G"] * count}
        for position in {"interior", "exterior"} & set(span):
            del span[position]
        if rng.random() < 0.4:
            span["girder_spacing"] = {"start": bays(), "end": bays()}
    bar = {"area": "0.44 in2", "spacing": "9 in", "depth": "3.5 in", "fy": "60 ksi"}
    bars = tables["deck"].get("bars", [bar | {"development_length": "20 in"}])
    tables["deck"]["bars"] = [b for b in bars if b.get("support", 0) <= len(spans)]
    tables["piers"] = [pier for pier in tables.get("piers", []) if pier["support"] <= len(spans)]
    if len(spans) > 1:
        bridge["continuity"] = [rng.choice(["live-load", "live-load", "deck"]) for _ in spans[1:]]
    if rng.random() < 0.4:
        reach = rng.uniform(2, 9)
        spans[0] |= {
            "cantilever": {"start": f"{reach:.3f} ft", "end": "0 ft"},
            "lines": ["C"] * count,
        }
        tables["girders"]["C"] = copy.deepcopy(girder)
        tables["girders"]["C"]["end_distance"]["start"] = f"{reach + rng.choice([0, 0.5]):.3f} ft"
    return Sample(tables | {"spans": spans}, base.rules)


def _swapped(item, one, other):
    """With every table of just these two keys turned about."""
    if isinstance(item, list):
        return [_swapped(inner, one, other) for inner in item]
    if not isinstance(item, dict):
        return item
    if set(item) == {one, other}:
        return {one: item[other], other: item[one]}
    return {key: _swapped(inner, one, other) for key, inner in item.items()}


def _negated(angles):
    return [f"{-number(angle)} deg" for angle in angles]


def left_for_right(bridge):
    """Its mirror image in its own axis."""
    tables = _swapped(bridge.tables, "left", "right")
    layout = tables["bridge"]
    layout |= {"girder_spacing": layout["girder_spacing"][::-1], "skew": _negated(layout["skew"])}
    for span in tables["spans"]:
        if "girder_spacing" in span:
            span["girder_spacing"] = {k: v[::-1] for k, v in span["girder_spacing"].items()}
    for walk in tables["loads"]["sidewalks"]:
        walk["side"] = {"left": "right", "right": "left"}[walk["side"]]
    pipe = tables["loads"]["extra"][-1]
    pipe["girder_line"] = layout["girder_count"] + 1 - pipe["girder_line"]
    return Sample(tables, bridge.rules)


def end_for_end(bridge):
    """Its mirror image in a cross-section, so that each line keeps its number."""
    tables = _swapped(bridge.tables, "start", "end")
    pipe, layout = tables["loads"]["extra"].pop(), tables["bridge"]
    layout["skew"] = _negated(layout["skew"][::-1])
    if "continuity" in layout:
        layout["continuity"] = layout["continuity"][::-1]
    turned = Sample(tables, bridge.rules).mirrored()
    pipe |= {"start": 1 - pipe["end"], "end": 1 - pipe["start"], "span": len(tables["spans"])}
    turned.tables["loads"]["extra"].append(pipe)
    return turned
