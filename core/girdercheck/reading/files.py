"""The one place where files are read and decoded."""

import codecs
import contextlib
import contextvars
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, TypeVar

import tomli

from girdercheck.errors import refusal
from girdercheck.reading.faults import fault, file_refusal
from girdercheck.reading.toml_advice import TABLE_ADVICE, advice

T = TypeVar("T")
MAX_TOML_BYTES = 2_000_000
MAX_NESTING = 20
ZIP, OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
"""How an XLSX file starts; and an XLS file, or an XLSX one that has a password."""
_inputs: contextvars.ContextVar[set[Path]] = contextvars.ContextVar("inputs")
_remembered: contextvars.ContextVar[dict[str, bytes] | None] = contextvars.ContextVar(
    "files", default=None
)
_WESTERN_SIGNS = "‘’“”„«»‹›–—…•·¼½¾°º±×÷¹²³µ§¶©®™€£¢†‡Øø".encode("cp1252")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int = MAX_TOML_BYTES) -> bytes:
    """A file's content, refused if it is missing or over the limit."""
    remembered = _remembered.get()
    if remembered and str(path) in remembered:
        return remembered[str(path)]
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except OSError as error:
        raise fault(path, "read", error) from None
    except ValueError as error:
        raise file_refusal(path, f"cannot be read ({error})", "Check the path.") from None
    note_input(path)
    if len(content) > limit:
        raise refusal(path, "", f"is over {limit // 10**6} MB", "Check that it is the right file.")
    if remembered is not None:
        remembered[str(path)] = content
    return content


@contextlib.contextmanager
def remembering(files: dict[str, bytes]) -> Iterator[None]:
    """Read files from this table where it has them, and add to it those that it lacks."""
    token = _remembered.set(files)
    try:
        yield
    finally:
        _remembered.reset(token)


@contextlib.contextmanager
def noting_inputs() -> Iterator[None]:
    """Keep a list of the files that are read, so that no output is written over one."""
    token = _inputs.set(set())
    try:
        yield
    finally:
        _inputs.reset(token)


def note_input(path: Path) -> None:
    """Count a file as an input. ``read_bytes`` does this itself."""
    _inputs.get(set()).add(path)


def inputs_read() -> frozenset[Path]:
    """The files that have been read since ``noting_inputs`` began."""
    return frozenset(_inputs.get(()))


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a file's first bytes show, if they show one."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if b"\0" in start[:2]:
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    return None


def looks_western(content: bytes) -> bool:
    """Whether bytes that are not UTF-8 may be taken for the Western Windows code page.

    Other code pages give runs of high bytes that are not Western punctuation, fractions or signs.
    Damaged UTF-8 still has some whole characters.
    """
    if re.search(rb"[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x89][\x80-\xbf]", content):
        return False
    runs = re.findall(rb"[\x80-\x9f\xa1-\xff]{3,}", content)
    return all(len(run.translate(None, _WESTERN_SIGNS)) < 3 for run in runs)


def decode(content: bytes, source: str) -> str:
    """Text as an editor saved it: Unicode, or failing that the Western Windows code page."""
    if content.startswith((ZIP, OLD_OFFICE, b"%PDF")):
        raise refusal(source, "", "is a workbook or a document, not plain text", TABLE_ADVICE)
    marked = marked_encoding(content)
    for encoding in [marked] if marked else ["utf-8", *["cp1252"] * looks_western(content)]:
        with contextlib.suppress(UnicodeError):
            return re.sub(r"\r+\n?", "\n", content.decode(encoding))
    raise refusal(source, "", "is neither Unicode nor Western Windows text", "Save it as UTF-8.")


def parse_toml(content: bytes, source: str) -> dict[str, Any]:
    """The tables of a TOML file."""
    too_deep = refusal(source, "", f"nests over {MAX_NESTING} levels deep", "Flatten it.")
    text = decode(content, source)
    if re.search(rf"(?m)^[ \t\[]*(?:[\w \t\"'-]+\.){{{5 * MAX_NESTING}}}", text):
        raise too_deep  # The parser's time grows with the square of a key's length.
    try:
        tables = parsed(tomli.loads, text)
    except RecursionError:
        raise too_deep from None
    except ValueError as error:
        mend = advice(source, text, str(error))
        raise refusal(source, "", f"is not valid TOML: {error}", mend) from None
    level: list[Any] = [tables]
    for _ in range(MAX_NESTING):
        level = [
            child
            for parent in level
            for child in (parent.values() if isinstance(parent, dict) else parent)
            if isinstance(child, dict | list)
        ]
    if level:
        raise too_deep
    return tables


def parsed(parser: Callable[[str], T], text: str) -> T:
    """TOML text through a parser, with no-break spaces as plain ones if they stop it."""
    try:
        return parser(text)
    except ValueError:
        return parser(text.replace("\xa0", " "))  # Pasted text brings them.


def read_toml(path: Path) -> dict[str, Any]:
    """Read and parse a TOML file."""
    return parse_toml(read_bytes(path), str(path))


def typed(raw: Any) -> str:
    """A value on one line, much as a file states it."""
    if isinstance(raw, dict):
        return "{" + ", ".join(f"{key} = {typed(value)}" for key, value in raw.items()) + "}"
    if isinstance(raw, list):
        return "[" + ", ".join(map(typed, raw)) + "]"
    return str(raw).lower() if isinstance(raw, bool) else str(raw)
