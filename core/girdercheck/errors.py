"""What can go wrong: bad input, and checks that cannot be made."""

import difflib
from collections.abc import Iterable
from typing import Any, TypeVar

import attrs

T = TypeVar("T")


@attrs.frozen
class Problem:
    """One fault in a user's input: where it is, what is wrong, and what would mend it."""

    file: str
    key: str
    cause: str
    mend: str = ""

    def __str__(self) -> str:
        place = ": ".join(part for part in (self.file, self.key) if part)
        return f"{place}: {self.cause}. {self.mend}".lstrip(": ").rstrip()


@attrs.frozen
class FileProblem(Problem):
    """A file that cannot be read or written, whatever it holds."""


class InputError(ValueError):
    """Bad input. ``problems`` lists every fault that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def refusal(file: object, key: str, cause: str, mend: str = "") -> InputError:
    """An error that holds a single problem."""
    return InputError([Problem(str(file), key, cause, mend)])


class BadValue(ValueError):
    """A value that cannot be used. The reader adds the file and the key."""

    def __init__(self, cause: str, mend: str = "", key: str = "") -> None:
        super().__init__(cause)
        self.cause, self.mend, self.key = cause, mend, key


class BadKey(BadValue):
    """A bad value that knows the whole of its dotted key."""


class NotChecked(Exception):
    """Raised where a result cannot be had. Rules that need it become ``not-checked``."""


class Varies(NotChecked):
    """Raised when one value is asked of an input that has several. ``values`` holds them."""

    def __init__(self, key: str, values: Iterable[Any]) -> None:
        super().__init__(
            f"This needs one value of {key}, and the bridge has none that holds all over."
        )
        self.key, self.values = key, tuple(values)


class NoMethod(LookupError):
    """Raised for a quantity that none of the ruleset's methods computes."""

    def __init__(self, quantity: str, advice: str = "") -> None:
        super().__init__(f"no method of this ruleset computes {quantity}. {advice}".strip())
        self.quantity = quantity


def need(value: T | None, key: str) -> T:
    """Return an optional input, or stop the rule as not checked, naming the key."""
    if value is None:
        raise NotChecked(f"The design does not state {key}.")
    return value


def suggest(word: str, choices: Iterable[str]) -> str:
    """Advice for a name that is not among the choices."""
    known = {choice.casefold(): choice for choice in choices}
    typed = word.casefold()[:100]
    jumbled = [choice for choice in known if sorted(choice) == sorted(typed)]
    if close := difflib.get_close_matches(typed, jumbled or known, n=1):
        return f"Did you mean '{known[close[0]]}'?"
    names = sorted(known.values())
    if not names:
        return "Remove it."
    return f"Choose from: {', '.join(names[:24])}{', ...' if len(names) > 24 else ''}."
