"""Design files, folders and tables, as one stream of items that must not change during a run."""

import array
import collections
import hashlib
import itertools
import json
import re
import stat
from collections.abc import Iterator, Sequence
from pathlib import Path

import attrs

from girdercheck.batch.items import Item
from girdercheck.batch.tables import TEXT, WORKBOOKS, Options, TableFile, is_named, is_table
from girdercheck.errors import FileProblem, InputError, refusal
from girdercheck.reading.faults import blaming, file_refusal
from girdercheck.reading.files import decode, note_input, read_bytes, read_toml
from girdercheck.reading.folders import toml_files

MOST_NAMED = 10
_NOT_A_DESIGN = re.compile(
    r"(?im)^\s*(extends\s*=|\[\[case\]\]|\[rules\.|\[build-system\]|axles\s*=)"
)


@attrs.frozen
class _Source:
    """A file, with a checksum of each of its items as they were first read."""

    path: Path
    items: TableFile | InputError | None
    """A table, or why the file cannot be read; for a design, neither."""
    checksums: "array.array[int]" = attrs.Factory(lambda: array.array("Q"))

    def read(self) -> Iterator[Item]:
        if isinstance(self.items, TableFile):
            yield from self.items
            return
        try:
            if self.items:
                raise self.items
            yield Item(self.path.as_posix(), str(self.path), read_bytes(self.path))
        except InputError as error:
            yield Item(self.path.as_posix(), str(self.path), problems=error.problems)

    def read_again(self) -> Iterator[Item]:
        """The items, for as long as they are those that were first read."""
        try:
            for item, before in itertools.zip_longest(self.read(), self.checksums):
                if item is None or _checksum(item) != before:
                    break
                yield item
            else:
                return
        except InputError as error:
            if isinstance(error.problems[0], FileProblem):
                raise
        raise _changed(self.path)


class Inputs:
    """Everything that was named, read through once to count it and refuse what is not a table."""

    def __init__(self, paths: Sequence[Path], options: Options) -> None:
        self.options, self._notices = options, dict[str, None]()
        found = [pair for path in paths for pair in self._expand(path)]
        tables = [path for path, error in found if is_table(path) and not error]
        self._template = read_toml(options.template) if options.template and tables else None
        self._tell_unused(tables)
        self._files = {path: _file_checksum(path) for path in tables}
        self._sources = [_Source(path, error or self._table(path)) for path, error in found]
        digest = hashlib.sha256(json.dumps([options.decimal, self._template], default=str).encode())
        ids = collections.Counter[str]()
        for source in self._sources:
            ids.update(_first_reading(source))
            digest.update(source.checksums)
        self.count, self.digest = ids.total(), digest.hexdigest()
        self.kept = self._kept()
        if shared := [id for id, count in ids.items() if id and count > 1]:
            more = f" and {len(shared) - MOST_NAMED} more" * (len(shared) > MOST_NAMED)
            self._notice(
                f"Several rows have the same id: {', '.join(shared[:MOST_NAMED])}{more}. "
                "Each is checked, and has its own result."
            )

    @property
    def notices(self) -> list[str]:
        """What the user should know of how the inputs were read."""
        return list(self._notices)

    def __iter__(self) -> Iterator[Item]:
        for source in self._sources:
            yield from source.read_again()

    def require_unchanged(self) -> None:
        """Refuse results that are no longer those of the files. Call it when the run ends."""
        template = self._template is not None and self.options.template
        if template and repr(read_toml(template)) != repr(self._template):  # repr, for any nan
            raise _changed(template)
        for source in self._sources:
            path = source.path
            if path not in self._files or _file_checksum(path) != self._files[path]:
                collections.deque(source.read_again(), maxlen=0)  # A save may change no value.

    def _notice(self, text: str) -> None:
        self._notices[text] = None

    def _kept(self) -> tuple[str, ...]:
        """The headings to keep, each as the first table that has it spells it."""
        tables = [s.items for s in self._sources if isinstance(s.items, TableFile)]
        headings = [heading for table in tables for heading in table.kept]
        for name in self.options.keep if tables else ():
            if not any(is_named(heading, name) for heading in headings):
                cause = f"no table has a column '{name}'"
                raise refusal("", "--keep", cause, "Give its heading, in quotes if it has a space.")
        first = {heading.casefold(): heading for heading in reversed(headings)}
        return tuple(dict.fromkeys(first[heading.casefold()] for heading in headings))

    def _table(self, path: Path) -> TableFile | None:
        if not is_table(path):
            return None
        return TableFile(path, self.options, self._template, self._notice)

    def _tell_unused(self, tables: list[Path]) -> None:
        options, suffixes = self.options, {path.suffix.lower() for path in tables}
        for name, value, wanted, what in (
            ("--template", options.template, (*TEXT, *WORKBOOKS), "a table"),
            ("--ignore", options.ignore, (*TEXT, *WORKBOOKS), "a table"),
            ("--keep", options.keep, (*TEXT, *WORKBOOKS), "a table"),
            ("--decimal", options.decimal, (*TEXT, *WORKBOOKS), "a table"),
            ("--encoding", options.encoding, TEXT, "a CSV table"),
            ("--sheet", options.sheet, WORKBOOKS, "a workbook"),
        ):
            if value and suffixes.isdisjoint(wanted):
                self._notice(f"{name} has no effect, as no input is {what}.")
        for path in filter(None, [options.template, *tables]):
            note_input(path)

    def _expand(self, path: Path) -> list[tuple[Path, InputError | None]]:
        """The files that a path means, and the places under it that cannot be read."""
        with blaming(path, "read"):
            mode = path.stat().st_mode
        if stat.S_ISREG(mode):
            if path.name.startswith("~$") and path.with_name(path.name[2:]).is_file():
                self._notice(f"Skipped {path}, which only marks a workbook as open in Excel.")
                return []
            return [(path, None)]
        if not stat.S_ISDIR(mode):
            cause = "cannot be read twice, as it is not an ordinary file"
            raise file_refusal(path, cause, "Save it as a file, and name that.")
        listing = toml_files(path)
        if path in listing.unreadable:
            raise listing.unreadable[path]
        self._notices |= dict.fromkeys(listing.notices)
        designs = [(file, None) for file in listing.files if self._is_design(file)]
        if not designs and not listing.unreadable:
            fix = "Name a folder that has .toml files. A table must be named itself."
            raise refusal(path, "", "holds no designs", fix)
        return sorted([*designs, *listing.unreadable.items()], key=lambda pair: pair[0])

    def _is_design(self, file: Path) -> bool:
        """Whether a file in a folder is for checking. An unreadable one is, to be reported."""
        try:
            text = decode(read_bytes(file), str(file))
        except InputError:
            return True
        if _NOT_A_DESIGN.search(text) and not re.search(
            r"(?im)^\s*(\[\[\s*spans\s*\]\]|spans\s*=)", text
        ):
            self._notice(f"Skipped {file}, which is not a design.")
            return False
        return True


def _first_reading(source: _Source) -> list[str]:
    """Fill in a source's checksums, and give its ids."""
    table, ids = source.items if isinstance(source.items, TableFile) else None, []
    known = table and table.decimal_commas
    for item in source.read():
        source.checksums.append(_checksum(item))
        ids.append(item.id)
    if table and table.decimal_commas != known:  # The rows above the first one read otherwise now.
        del source.checksums[:]
        return _first_reading(source)
    return ids


def _checksum(item: Item) -> int:
    keys = [column.keys for column in item.table.columns] if item.table else ()
    causes = [problem.cause for problem in item.problems]
    said = json.dumps([item.id, item.row, keys, item.values, causes, item.kept]).encode()
    return int.from_bytes(hashlib.sha256(said + item.content).digest()[:8])


def _file_checksum(path: Path) -> bytes:
    with blaming(path, "read"), path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").digest()


def _changed(path: Path) -> InputError:
    cause = "changed during the run, so no results were written"
    return refusal(path, "", cause, "Run it again. To use --resume, first undo the change.")
