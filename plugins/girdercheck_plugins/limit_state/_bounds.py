"""The forms that a bound may take in a rule written in TOML. None of them is evaluated as code."""

from collections.abc import Callable, Mapping
from typing import Annotated, Any

import attrs
import numpy as np

from girdercheck.plugin import (
    BadValue,
    Measure,
    NotChecked,
    Ruleset,
    measure,
    measures,
    name_key,
    suggest,
)
from girdercheck.units import Amount, Ratio, Within

Read = Callable[[str], Any]


@attrs.frozen(kw_only=True)
class Bound:
    """A multiple of another ``quantity`` or of its ``sqrt``, or a value ``by_section``."""

    quantity: str | None = None
    sqrt: str | None = None
    times: Amount | None = None
    over: Annotated[Ratio, Within(1e-6, 1e9)] = 1.0
    by_section: Mapping[str, Amount] | None = None
    otherwise: Amount | None = None

    def validate(self) -> None:
        if sum(form is not None for form in (self.quantity, self.sqrt, self.by_section)) != 1:
            raise BadValue("needs one of quantity, sqrt and by_section", "State one of them.")
        if self.otherwise is not None and self.by_section is None:
            raise BadValue("goes with by_section", "Remove it.", "otherwise")
        names = list(self.by_section or ())
        for number, name in enumerate(names):
            if name_key(name) in map(name_key, names[:number]):
                raise BadValue("is listed twice", "Keep one.", f"by_section.{name}")


def known(ruleset: Ruleset, name: str, key: str = "") -> Measure:
    """The input or quantity of this name."""
    found = measure(ruleset, name)
    if found is None:
        mend = f"{suggest(name, measures(ruleset))} `girdercheck quantities` lists them."
        raise BadValue(f"'{name}' is not an input or a quantity", mend, key)
    return found


def bound_names(bound: Amount | Bound | None) -> list[str]:
    """What a bound reads."""
    return [bound.quantity or bound.sqrt or "girder.section"] if isinstance(bound, Bound) else []


def bound_value(bound: Amount | Bound, read: Read) -> Any:
    """A bound's value, or its values along the girder."""
    if isinstance(bound, Amount):
        return bound.value
    scale = (bound.times.value if bound.times else 1) / bound.over
    if bound.by_section is None:
        return scale * (np.sqrt(read(bound.sqrt)) if bound.sqrt else read(str(bound.quantity)))
    section = read("girder.section")
    listed = {name_key(name): amount for name, amount in bound.by_section.items()}
    amount = listed.get(name_key(section), bound.otherwise)
    if amount is None:
        raise NotChecked(f"The rule lists no limit for {section}, and has no `otherwise`.")
    return scale * amount.value


def check_bound(ruleset: Ruleset, bound: Amount | Bound, bounded: Measure, key: str) -> None:
    """Refuse a bound whose units do not come to those of the quantity that it bounds."""
    assert bounded.kind
    wanted, unit = bounded.kind.dimension, bounded.kind.si
    if isinstance(bound, Amount):
        if bound.dimension != wanted or (unit and not bound.unit):
            mend = f"Write it with a unit such as {unit}." if unit else "Write a bare number."
            raise BadValue(f"is not in a unit of {wanted}, as {bounded.name} is", mend, key)
        return
    factor = bound.times.dimension if bound.times else "ratio"
    if bound.by_section is not None:
        for name, amount in bound.by_section.items():
            ruleset.catalogue.require([name], f"{key}.by_section.{name}")
            check_bound(ruleset, amount, bounded, f"{key}.by_section.{name}")
        if bound.otherwise:
            check_bound(ruleset, bound.otherwise, bounded, f"{key}.otherwise")
        other = wanted
    else:
        form = "quantity" if bound.sqrt is None else "sqrt"
        kind = known(ruleset, getattr(bound, form), f"{key}.{form}").kind
        other = kind.dimension if kind else "word"
    if bound.sqrt:
        fits = (factor, other, wanted) in (
            ("root of a stress", "stress", "stress"),
            ("ratio", "area", "length"),
        )
        fits = fits or (factor, other) == (wanted, "ratio")
        mend = (
            'Give times with its unit, as in "0.19 sqrt(ksi)", '
            "to bound a stress by the root of one."
        )
    else:
        fits = (factor, other) in (("ratio", wanted), (wanted, "ratio"))
        mend = f"Multiply a {wanted} by a bare number, or a bare number by a {wanted}."
    if not fits:
        raise BadValue(f"does not come to a {wanted}, as {bounded.name} is", mend, key)
