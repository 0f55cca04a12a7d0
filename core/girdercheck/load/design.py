"""Read a design file."""

import hashlib
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import attrs

from girdercheck.design.model import Design, Origin
from girdercheck.design.validate import validate
from girdercheck.geometry.validate import validate_layout
from girdercheck.reading.files import parse_toml, read_bytes
from girdercheck.reading.log import Log
from girdercheck.reading.structure import fold_keys, structure
from girdercheck.ruleset.against import validate_against
from girdercheck.ruleset.model import Ruleset
from girdercheck.units.kinds import System
from girdercheck.units.parse import parse_amount


def load_design(path: str | os.PathLike[str], ruleset: Ruleset | None = None) -> Design:
    """Read a design file, raising ``InputError`` with every problem in it.

    Section names, given values and approvals mean something only under a ruleset. With one they
    are checked here along with the rest; otherwise ``check`` refuses them.
    """
    content = read_bytes(Path(path))
    file = os.fspath(path)
    return read_design(parse_toml(content, file), file, content, ruleset)


def read_design(
    tables: Mapping[str, Any],
    file: str,
    content: bytes,
    ruleset: Ruleset | None = None,
    unfinished: bool = False,
) -> Design:
    """Build a design from parsed tables. ``content`` is what its checksum is taken from.

    An ``unfinished`` design may lack its strand rows and stirrup zones.
    """
    log = Log(file)
    design: Design = structure(tables, Design, log)
    validate_layout(design, log)
    validate(design, log)
    if ruleset:
        validate_against(design, ruleset, log, need_rows=not unfinished)
    log.raise_if_any()
    for name, girder in design.girders.items():
        if not any(row.debonded for row in girder.strands.rows):
            log.defaults[f"girders.{name}.strands.rows.debonded"] = "none"
    origin = Origin(
        file=file,
        sha256=hashlib.sha256(content).hexdigest(),
        units=_own_units(tables, log),
        typed=tables,
        defaults={key: text for key, text in log.defaults.items() if not key.startswith("rating.")},
    )
    in_spans = tuple(each for span in design.spans for each in design.bridge.in_span(span))
    layout = attrs.evolve(
        design.bridge,
        in_spans=in_spans if any(each is not design.bridge for each in in_spans) else (),
        has_sidewalk=bool(design.loads.sidewalks),
    )
    return attrs.evolve(design, bridge=layout, origin=origin)


def _own_units(tables: Mapping[str, Any], log: Log) -> System:
    """A design's units are those of its first span's length."""
    span = fold_keys(fold_keys(tables, "", log)["spans"][0], "", log)
    return "us" if parse_amount(span["length"]).unit in ("ft", "in") else "si"
