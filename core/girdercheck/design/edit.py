"""Change a design's tables by dotted key, as test cases and inventories do."""

import copy
import json
from collections.abc import Iterable, Mapping
from typing import Any

from girdercheck.design.pairs import ENDS, SIDES
from girdercheck.errors import BadValue, suggest

_PAIRS = {name: pair for pair in (SIDES, ENDS, ("bearing", "midspan")) for name in pair}


def edited(
    tables: Mapping[str, Any], changes: Mapping[str, Any], remove: Iterable[str] = ()
) -> dict[str, Any]:
    """A copy with keys set, and then others removed. List items count from 1."""
    tree = copy.deepcopy(dict(tables))
    for key, value in changes.items():
        parent, last = locate(tree, key)
        parent[last] = copy.deepcopy(value)
    for key in remove:
        parent, last = locate(tree, key)
        if isinstance(parent, dict) and last not in parent:
            raise BadValue(
                "is not in the design, so it cannot be removed", suggest(last, parent), key
            )
        del parent[last]
    return tree


def locate(tree: Any, key: str) -> tuple[Any, Any]:
    """The table or list that holds a key, and the key within it. Missing tables are made.

    One value that serves both sides or both ends becomes two, if the key names one of them.
    """
    parts = key.split(".")
    while True:
        part, *parts = parts
        if isinstance(tree, list):
            if not (part.isdecimal() and len(part) < 9 and 1 <= int(part) <= len(tree)):
                raise BadValue(f"has no item {part}", f"Count from 1 to {len(tree)}.", key)
            step: Any = int(part) - 1
        elif isinstance(tree, dict):
            for n in range(len(parts), 0, -1):  # A girder's name may have dots in it.
                if (name := ".".join([part, *parts[:n]])) in tree and isinstance(tree[name], dict):
                    part, parts = name, parts[n:]
                    break
            step = (
                part if part in tree else next((k for k in tree if k.lower() == part.lower()), part)
            )
        else:
            raise BadValue(f"goes inside a single value at '{part}'", "Set that value whole.", key)
        if not parts:
            return tree, step
        if isinstance(tree, dict) and step not in tree:
            tree[step] = {}
        elif not isinstance(tree[step], dict) and (pair := _PAIRS.get(parts[0])):
            tree[step] = {name: copy.deepcopy(tree[step]) for name in pair}
        tree = tree[step]


def canonical(tables: Mapping[str, Any]) -> bytes:
    """The bytes that stand for a design that has no file, for its checksum."""
    return json.dumps(tables, sort_keys=True, default=str).encode()
