"""Collect every problem of a file in one pass."""

from typing import TYPE_CHECKING, Any, NoReturn

import attrs

from girdercheck.errors import BadKey, BadValue, InputError, Problem

if TYPE_CHECKING:
    from girdercheck.formulas.formula import Formula
    from girdercheck.reading.structure import Dialect


class Unreadable(Exception):
    """A cross-check touched a value that has already been reported as bad."""


class Unusable:
    """Stands where a value cannot be had. Any use of it raises its ``error``."""

    def error(self) -> Exception:
        return Unreadable()

    def _stop(self, *_: Any) -> NoReturn:
        raise self.error()

    __getattr__ = __getitem__ = __iter__ = __len__ = __bool__ = __contains__ = __format__ = _stop
    __lt__ = __le__ = __gt__ = __ge__ = __eq__ = __ne__ = __hash__ = _stop
    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __pow__ = __rpow__ = _stop
    __truediv__ = __rtruediv__ = __neg__ = __abs__ = __float__ = __index__ = __round__ = _stop


INVALID: Any = Unusable()
"""Stands where a bad value was, and ends any cross-check that uses it."""


@attrs.define
class Log:
    """The problems found in one file, the defaults that it left to the reader, and its formulas."""

    file: str
    problems: list[Problem] = attrs.Factory(list)
    defaults: dict[str, str] = attrs.Factory(dict)
    formulas: list["Formula"] = attrs.Factory(list)
    dialect: "Dialect | None" = None

    def refuse(self, key: str, bad: BadValue) -> None:
        """Log a bad value that was found under this key."""
        self.add(bad.key if isinstance(bad, BadKey) else join(key, bad.key), bad.cause, bad.mend)

    def add(self, key: str, cause: str, mend: str = "") -> None:
        self.problems.append(Problem(self.file, key, cause, mend))

    def checking(self, key: str = "") -> "_Check":
        """Run one cross-check: log its ``BadValue``, or drop it if it rests on a bad value."""
        return _Check(self, key)

    def raise_if_any(self) -> None:
        if self.problems:
            raise InputError(self.problems)


@attrs.define
class _Check:
    log: Log
    key: str

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> bool:
        if isinstance(error, BadValue):
            self.log.refuse(self.key, error)
            return True
        return isinstance(error, Unreadable) and bool(self.log.problems)


def join(parent: str, child: object) -> str:
    """A dotted key."""
    return f"{parent}.{child}" if parent and child != "" else f"{parent}{child}"
