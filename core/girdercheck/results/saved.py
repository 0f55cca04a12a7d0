"""A report as JSON, and back."""

import functools
import json
import math
import os
from pathlib import Path
from typing import Any

import cattrs
from cattrs.gen import make_dict_structure_fn, make_dict_unstructure_fn, override

from girdercheck.errors import InputError, Problem, refusal
from girdercheck.reading.files import decode, read_bytes
from girdercheck.results.model import Report, Value, verdict_of

MAX_BYTES = 200_000_000


def _number(value: float) -> float:
    # Ten digits hide the last-bit differences between machines.
    return float(f"{value:.10g}") + 0.0


def _finite(value: Any, _: Any) -> float:
    if type(value) not in (int, float) or not math.isfinite(value):
        raise ValueError("not a finite number")
    return float(value)


def _exactly(value: Any, kind: type) -> Any:
    if type(value) is not kind:
        raise ValueError(f"not of the type {kind.__name__}")
    return value


def _value(item: Value) -> dict[str, Any]:
    plain: dict[str, Any] = {"unit": item.unit}
    if item.value is not None:
        plain["value"] = _number(item.value)
    if item.values is not None:
        plain["values"] = [_number(value) for value in item.values]
    return plain | {key: getattr(item, key) for key in ("given", "note") if getattr(item, key)}


_converter = cattrs.Converter()
_converter.register_unstructure_hook(float, _number)
_converter.register_unstructure_hook(Value, _value)
_converter.register_structure_hook(float, _finite)
for _kind in (bool, int, str):
    _converter.register_structure_hook(_kind, _exactly)
_NO_SOURCE = {"source": override(omit=True)}


@functools.cache
def _ready() -> cattrs.Converter:
    """The converter, with its code for reports generated on first use."""
    writer = make_dict_unstructure_fn(Report, _converter, **_NO_SOURCE)  # type: ignore[arg-type]
    reader = make_dict_structure_fn(Report, _converter, **_NO_SOURCE)  # type: ignore[arg-type]
    _converter.register_unstructure_hook(Report, writer)
    _converter.register_structure_hook(Report, reader)
    return _converter


def dumps(plain: Any, depth: int = 0) -> str:
    """Indented JSON, with each list of numbers on one line."""
    if isinstance(plain, dict) and plain:
        items = [f"{json.dumps(key)}: {dumps(value, depth + 1)}" for key, value in plain.items()]
        opening, closing = "{", "}"
    elif isinstance(plain, list | tuple) and plain and isinstance(plain[0], dict):
        items = [dumps(value, depth + 1) for value in plain]
        opening, closing = "[", "]"
    else:
        return json.dumps(plain, allow_nan=False)
    indent = "\n" + "  " * (depth + 1)
    return f"{opening}{indent}{f',{indent}'.join(items)}{indent[:-2]}{closing}"


def to_json(result: Any) -> str:
    """A report, or any other result made of attrs classes."""
    return dumps(_ready().unstructure(result)) + "\n"


def load_report(path: str | os.PathLike[str]) -> Report:
    """Read results that were saved as JSON, raising ``InputError`` if they are not whole."""
    file, mend = os.fspath(path), "Save the results again with: girdercheck check ... --format json"
    text = decode(read_bytes(Path(path), MAX_BYTES), file)
    try:
        plain = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise refusal(file, "", f"is not JSON: {error}", mend) from None
    if not isinstance(plain, dict) or plain.get("format") != 1 or "findings" not in plain:
        raise refusal(file, "format", "is not that of results that this version can read", mend)
    try:
        report = _ready().structure(plain, Report)
    except cattrs.BaseValidationError as error:
        faults = (fault.rpartition(" @ $") for fault in cattrs.transform_error(error))
        raise InputError(
            Problem(file, key.lstrip("."), cause, mend) for cause, _, key in faults
        ) from None
    if not report.findings or report.verdict != verdict_of(report.findings):
        raise refusal(file, "verdict", "does not follow from the findings", mend)
    return report
