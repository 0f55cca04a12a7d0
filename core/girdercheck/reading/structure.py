"""Build attrs classes from TOML tables, with units, ranges and advice on mistakes.

cattrs chooses and caches a hook for each annotation. The hooks take a ``Node``, which knows its
own key, and give ``INVALID`` for a bad value so that reading goes on to the end of the file.
"""

import datetime
import functools
import re
import types
import unicodedata
from collections.abc import Callable, Mapping
from typing import (
    Annotated,
    Any,
    Literal,
    Protocol,
    TypeVar,
    Union,
    get_args,
    get_origin,
    get_type_hints,
    runtime_checkable,
)

import attrs
import cattrs

from girdercheck.errors import BadValue, suggest
from girdercheck.reading.log import INVALID, Log, join
from girdercheck.units.kinds import Kind, Within, marker
from girdercheck.units.parse import Amount, parse, parse_amount

T = TypeVar("T")
UNSET = "none"
"""What a file writes to clear an optional value that it would otherwise inherit."""
_WHOLE = re.compile(r"(\d+|\d{1,3}(?:\s\d{3})+)(?:[.,]00?)?")


@attrs.frozen
class Items:
    """Marks a list with how many items it may hold."""

    least: int
    most: int


@runtime_checkable
class Prepares(Protocol):
    """A class that rewrites its table's shorthand before it is read."""

    @staticmethod
    def prepare(table: dict[str, Any]) -> dict[str, Any]: ...


@runtime_checkable
class Validates(Protocol):
    """A class that raises ``BadValue`` for values that do not go together."""

    def validate(self) -> None: ...


@attrs.define
class Node:
    """A raw value, and where it stands."""

    raw: Any
    key: str
    log: Log

    def child(self, name: object, raw: Any) -> "Node":
        return Node(raw, join(self.key, name), self.log)


@runtime_checkable
class ReadsItself(Protocol):
    """A class that a file may state in several shapes."""

    @classmethod
    def from_file(cls, typed: Node) -> Any: ...


class Dialect(Protocol):
    """Further ways in which one kind of file may state any value."""

    def stands_for(self, typed: Node, annotation: Any) -> bool: ...

    def read(self, typed: Node, annotation: Any) -> Any: ...

    def record(self, cls: type[T], values: Mapping[str, Any], key: str) -> T: ...

    def validate(self, record: Validates) -> None: ...


Hook = Callable[[Node, Any], Any]
_converter = cattrs.BaseConverter()


def listed(shown: str) -> dict[str, str]:
    """The metadata of a field whose default reports must list when it is used."""
    return {"shown": shown}


def default(value: Any, shown: str) -> Any:
    """A field with such a default."""
    return attrs.field(default=value, metadata=listed(shown))


def internal(value: Any) -> Any:
    """A field that the program fills in, and no file may set."""
    return attrs.field(default=value, eq=False, repr=False, metadata={"internal": True})


def structure(raw: Any, annotation: type[T] | Any, log: Log, key: str = "") -> T:
    """Read a raw value as the annotated type, logging whatever is wrong with it."""
    result: T = _read(Node(raw, key, log), _Reader(annotation))
    return result


def field_types(cls: Any) -> dict[str, Any]:
    """The annotation of each key that a file may set. A field's key is its alias."""
    return _field_types(cls)


def keyed_fields(cls: Any) -> dict[str, Any]:
    """The attrs field behind each of those keys."""
    fields = attrs.fields(get_origin(cls) or cls)
    return {f.alias: f for f in fields if f.init and not f.metadata.get("internal")}


@functools.cache
def _field_types(cls: type) -> dict[str, Any]:
    hints = get_type_hints(get_origin(cls) or cls, include_extras=True)
    found = {key: hints[field.name] for key, field in keyed_fields(cls).items()}
    return {key: get_args(cls)[0] if isinstance(h, TypeVar) else h for key, h in found.items()}


def members(annotation: Any) -> tuple[Any, ...]:
    """The alternatives of a union, less None; or the annotation alone."""
    if get_origin(annotation) in (Union, types.UnionType):
        return tuple(item for item in get_args(annotation) if item is not type(None))
    return (annotation,)


def fold_keys(table: Mapping[str, Any], key: str, log: Log) -> dict[str, Any]:
    """A table with its keys in lower case, as keys are matched in any case."""
    folded: dict[str, Any] = {}
    for name, value in table.items():
        if (lower := name.strip().lower()) in folded:
            log.add(join(key, name), "is stated twice, in different letter cases", "Keep one.")
        folded[lower] = value
    return folded


def reads_itself(annotation: Any) -> bool:
    """Whether an annotation is a class with a reader of its own."""
    return type(annotation) is type and issubclass(annotation, ReadsItself)


class _Reader:
    """The hook for an annotation, looked up at its first use: hashing an annotation is slow."""

    def __init__(self, annotation: Any) -> None:
        self.annotation = annotation
        self.hook: Hook | None = None

    def __call__(self, node: Node) -> Any:
        if self.hook is None:
            self.hook = _converter.get_structure_hook(self.annotation)
        return self.hook(node, self.annotation)


def _read(node: Node, reader: _Reader) -> Any:
    try:
        if (dialect := node.log.dialect) and dialect.stands_for(node, reader.annotation):
            return dialect.read(node, reader.annotation)
        return reader(node)
    except BadValue as bad:
        node.log.refuse(node.key, bad)
        return INVALID


def _expect(node: Node, kind: type | types.UnionType, what: str, mend: str) -> Any:
    if not isinstance(node.raw, kind) or (isinstance(node.raw, bool) and kind is not bool):
        raise BadValue(f"must be {what}", mend)
    return node.raw


def _table(node: Node) -> dict[str, Any]:
    table: dict[str, Any] = _expect(node, dict, "a table", "Write it as { key = value, ... }.")
    return table


def _text(node: Node, _: Any) -> str:
    if isinstance(node.raw, datetime.date):
        return node.raw.isoformat()
    return str(_expect(node, str, "text", "Put it in double quotes."))


def _whole(node: Node, _: Any) -> int:
    raw = node.raw
    if isinstance(raw, str) and len(raw) < 20 and (match := _WHOLE.fullmatch(raw.strip())):
        return int("".join(match[1].split()))
    if isinstance(raw, float) and raw.is_integer():
        return int(raw)
    return int(_expect(node, int, "a whole number", "Write it in digits alone, as in 5 or 2500."))


def _flag(node: Node, _: Any) -> bool:
    if isinstance(node.raw, str) and node.raw.strip().lower() in ("true", "false"):
        return node.raw.strip().lower() == "true"
    return bool(_expect(node, bool, "true or false", "Write true or false."))


def _choice(annotation: Any) -> Hook:
    choices = {str(choice).casefold(): choice for choice in get_args(annotation)}

    def read(node: Node, _: Any) -> Any:
        if isinstance(node.raw, dict | list):
            raise BadValue("must be one plain word", f"Choose from: {', '.join(choices)}.")
        word = unicodedata.normalize("NFKC", str(node.raw)).strip()
        if word.casefold() not in choices:
            mend = suggest(word, map(str, choices.values()))
            raise BadValue(f"{word[:60]!r} is not one of its choices", mend)
        return choices[word.casefold()]

    return read


def _annotated(annotation: Any) -> Hook:
    base = _Reader(get_args(annotation)[0])
    kind, within, items = (marker(annotation, cls) for cls in (Kind, Within, Items))
    if within:
        low, high = parse_amount(within.low).value, parse_amount(within.high).value

    def read(node: Node, _: Any) -> Any:
        if items and isinstance(node.raw, list) and not items.least <= len(node.raw) <= items.most:
            raise BadValue(f"has {len(node.raw)} items", f"Give {items.least} to {items.most}.")
        value = parse(node.raw, kind) if kind else base(node)
        if within and not low - 1e-9 * abs(low) <= value <= high + 1e-9 * abs(high):
            raise BadValue(
                f"{node.raw!r} is outside the sensible range, {within.low} to {within.high}",
                "Check the number and its unit.",
            )
        return value

    return read


def shape_of(annotation: Any) -> type:
    """What a file writes for an annotation: a dict, a list, or an object for a single value."""
    base = get_args(annotation)[0] if get_origin(annotation) is Annotated else annotation
    if get_origin(base) is tuple:
        return list
    table = get_origin(base) in (dict, Mapping) or (attrs.has(base) and base is not Amount)
    return dict if table else object


def _union(annotation: Any) -> Hook:
    """The shape of the raw value chooses the member."""
    optional = type(None) in get_args(annotation)
    readers = {shape_of(option): _Reader(option) for option in reversed(members(annotation))}
    usual = readers.get(object) or readers.get(list) or readers[dict]

    def read(node: Node, _: Any) -> Any:
        if optional and node.raw == UNSET:
            return None
        shape = next((shape for shape in (dict, list) if isinstance(node.raw, shape)), object)
        return readers.get(shape, usual)(node)

    return read


def _sequence(annotation: Any) -> Hook:
    item = _Reader(get_args(annotation)[0])

    def read(node: Node, _: Any) -> tuple[Any, ...]:
        raw = _expect(node, list, "a list", "Put its items in square brackets.")
        return tuple(_read(node.child(n, each), item) for n, each in enumerate(raw, 1))

    return read


def _mapping(annotation: Any) -> Hook:
    item = _Reader(get_args(annotation)[1])
    return lambda node, _: {
        name: _read(node.child(name, raw), item) for name, raw in _table(node).items()
    }


def _record(annotation: Any) -> Hook:
    cls, hints = get_origin(annotation) or annotation, field_types(annotation)
    readers = {name: _Reader(hint) for name, hint in hints.items()}
    fields = keyed_fields(annotation)
    prepares, validates = issubclass(cls, Prepares), issubclass(cls, Validates)

    def read(node: Node, _: Any) -> Any:
        log, before = node.log, len(node.log.problems)
        table = fold_keys(_table(node), node.key, log)
        if prepares:
            table = cls.prepare(table)
        for name in table:
            if name not in hints:
                log.add(join(node.key, name), "is not a known key", suggest(name, hints))
        values = {}
        for name, field in fields.items():
            if name in table:
                values[name] = _read(node.child(name, table[name]), readers[name])
            elif field.default is attrs.NOTHING:
                log.add(join(node.key, name), "is missing", "Add it; it has no default.")
                values[name] = INVALID
            elif "shown" in field.metadata:
                log.defaults[join(node.key, name)] = field.metadata["shown"]
        record = log.dialect.record(cls, values, node.key) if log.dialect else cls(**values)
        if validates and len(log.problems) == before:
            with log.checking(node.key):
                (log.dialect.validate if log.dialect else cls.validate)(record)
        return record

    return read


_converter.register_structure_hook_factory(attrs.has, _record)
for _origins, _factory in (
    ((tuple,), _sequence),
    ((dict, Mapping), _mapping),
    ((Literal,), _choice),
    ((Union, types.UnionType), _union),
    ((Annotated,), _annotated),
):
    _converter.register_structure_hook_factory(
        functools.partial(lambda origins, t: get_origin(t) in origins, _origins), _factory
    )
_converter.register_structure_hook_func(lambda t: t is Any, lambda node, _: node.raw)
_converter.register_structure_hook_func(reads_itself, lambda node, cls: cls.from_file(node))
_converter.register_structure_hook(str, _text)
_converter.register_structure_hook(int, _whole)
_converter.register_structure_hook(bool, _flag)
_converter.register_structure_hook(float, lambda node, _: parse(node.raw, Kind("", "")))
_converter.register_structure_hook(Amount, lambda node, _: parse_amount(node.raw))
