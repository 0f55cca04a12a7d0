"""Named quantities: the one vocabulary of results, ``given`` values, rules and reports."""

import inspect
from collections.abc import Callable
from typing import Any

import attrs

from girdercheck.units.kinds import Kind, kind_of

Declare = Callable[[Callable[..., Any]], "Quantity"]

# These restate the design or the ruleset, so a given value would contradict one of them.
_NEVER_GIVEN = (
    "section.",
    "strands.",
    "factor.",
    "stress.",
    "transformed.",
    "girder.",
    "age.",
    "span.",
    "lifting.",
    "hauling.",
    "shear.",
    "concrete.least",
    "deck.effective_span",
    "prestress.stress_initial",
    "prestress.required_",
    "concrete.unit_weight",
    "concrete.plain_unit_weight",
    "moment.bare",  # The stresses would follow these two sums, and the strength would not.
    "moment.superimposed",
)


@attrs.frozen
class Quantity:
    """How to compute one named result for a girder.

    ``along`` means an array with a value at each station. With no ``kind``, it is a working
    result that other quantities share and reports leave out. A rating's ``headline`` quantities
    are listed in the summary of its report.
    """

    name: str
    kind: Kind | None = attrs.field(converter=attrs.converters.optional(kind_of))
    description: str
    compute: Callable[..., Any]
    along: bool = False
    traced: bool = True
    headline: bool = False

    @property
    def givable(self) -> bool:
        """Whether a design may state it: a single value, or a moment as a parabola's peak."""
        if self.kind is None or self.name.startswith(_NEVER_GIVEN):
            return False
        if self.name.startswith("distribution."):  # Its parts would hide a formula out of range.
            return self.name in ("distribution.moment", "distribution.shear")
        return not self.along or (self.name.startswith("moment.") and "_min" not in self.name)


def quantity(name: str, kind: Any) -> Declare:
    """Mark a function of a girder as computing one value. Its docstring describes it."""
    return lambda compute: Quantity(name, kind, summary(compute), compute)


def profile(name: str, kind: Any) -> Declare:
    """Mark a function of a girder as computing a value at each station."""
    return lambda compute: Quantity(name, kind, summary(compute), compute, along=True)


def working(name: str, traced: bool = True) -> Declare:
    """Mark a function of a girder as computing a shared result of any type.

    A search is not ``traced``, as its trials are not steps of the calculation.
    """
    return lambda compute: Quantity(name, None, summary(compute), compute, traced=traced)


def summary(documented: Any) -> str:
    """The first paragraph of a docstring, on one line."""
    return " ".join(inspect.cleandoc(documented.__doc__ or "").split("\n\n")[0].split())
