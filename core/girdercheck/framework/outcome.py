"""What a rule returns. The runner turns it into a finding with a status."""

import math
from typing import Any, Literal

import attrs
import numpy as np

from girdercheck.mechanics import Array
from girdercheck.units.kinds import Kind, Ratio, System, kind_of

TOLERANCE = 1e-9
"""Limits compare with this relative slack, so a value at the limit meets it in any unit."""

State = Literal["not-applicable", "pass", "not-checked", "breach"]
_NUMBERS = (int, float)
_RANK = {"not-applicable": 0, "pass": 1, "not-checked": 2, "breach": 3}


@attrs.frozen(eq=False)
class Comparison:
    """A value against its bound, at the governing station if they vary along the girder."""

    what: str
    kind: Kind
    upper: bool
    value: float
    bound: float
    met: bool
    station: int | None = None
    values: Array | None = None
    bounds: Array | None = None
    strict: bool = False

    @property
    def magnitudes(self) -> tuple[float, float]:
        """Demand and limit, with a value on the other side of zero from its bound as zero."""
        sign = -1 if self.bound < 0 else 1
        return max(0.0, sign * self.value), abs(self.bound)

    @property
    def ratio(self) -> float | None:
        """Above 1 for a breach; None where it would divide by zero or hide a breach."""
        demand, limit = self.magnitudes
        top, bottom = (demand, limit) if self.upper != (self.bound < 0) else (limit, demand)
        if bottom == 0 or (top <= bottom and not self.met):
            return None
        return min(top / bottom, 1.0) if self.met else top / bottom

    def sentence(self, system: System) -> str:
        show = self.kind.show
        for digits in range(4, 11):  # as many as it takes to tell a breach from its limit
            value, bound = show(self.value, system, digits), show(self.bound, system, digits)
            if self.met != self.strict or value != bound:
                break
        if self.strict:
            side = "below" if self.upper else "above"
            said = f" ({side} {bound})" if self.met else f", and must be {side} {bound}"
            return f"{self.what} is {value}{said}."
        if self.value < 0 <= self.bound and self.upper:
            return f"{self.what}: none (at most {bound})."
        within, beyond = ("at most", "above") if self.upper else ("at least", "below")
        if self.met:
            return f"{self.what} is {value} ({within} {bound})."
        return f"{self.what} is {value}, {beyond} the limit of {bound}."


@attrs.frozen(eq=False)
class Outcome:
    """A rule's judgement of one bridge, span or girder. Build it with the functions below."""

    state: State
    message: str = ""
    mend: str = ""
    comparison: Comparison | None = None
    approvable: bool = True
    advice: bool = False
    unsettled: str = ""
    parts: tuple[Comparison, ...] = ()
    binding: bool = False

    def __bool__(self) -> bool:
        raise TypeError("an outcome is not true or false; use worst(a, b), or its .breached")

    @property
    def breached(self) -> bool:
        return self.state == "breach"

    def noting(self, text: str) -> "Outcome":
        """The same outcome with a further sentence."""
        return attrs.evolve(self, message=f"{self.message} {text}".strip()) if text else self

    def left_open(self, reason: str) -> "Outcome":
        """The same figures, with a part of the rule not judged: a pass becomes not checked."""
        return (
            attrs.evolve(self, unsettled=reason)
            if self.breached
            else attrs.evolve(self, state="not-checked")
        )

    def as_advice(self) -> "Outcome":
        """The same outcome, at advisory severity if it is not checked, so the verdict stands."""
        return attrs.evolve(self, advice=self.state == "not-checked")

    def beyond_approval(self) -> "Outcome":
        """The same outcome, as a breach that no approval can lift."""
        return attrs.evolve(self, approvable=False)

    def at_any_severity(self) -> "Outcome":
        """The same outcome; if a breach, one that fails even under an advisory rule."""
        return attrs.evolve(self, approvable=False, binding=self.breached)


def passed(message: str) -> Outcome:
    """The requirement is met."""
    return Outcome("pass", message)


def breach(message: str, mend: str = "") -> Outcome:
    """The requirement is not met. The ruleset's severity decides what follows."""
    return Outcome("breach", message, mend)


def not_applicable(message: str) -> Outcome:
    """The requirement does not concern this design."""
    return Outcome("not-applicable", message)


def not_checked(message: str) -> Outcome:
    """The requirement applies and cannot be judged."""
    return Outcome("not-checked", message)


def at_most(
    value: Any,
    limit: Any,
    kind: Any = Ratio,
    what: str = "The value",
    mend: str = "",
    where: Any = None,
    *,
    strict: bool = False,
) -> Outcome:
    """Compare a number, or an array over the stations ``where`` it applies, with an upper limit.

    A value at a ``strict`` limit does not meet it.
    """
    return _compare(value, limit, kind_of(kind), what, mend, where, True, strict)


def at_least(
    value: Any,
    limit: Any,
    kind: Any = Ratio,
    what: str = "The value",
    mend: str = "",
    where: Any = None,
    *,
    strict: bool = False,
) -> Outcome:
    """The same, with a lower limit."""
    return _compare(value, limit, kind_of(kind), what, mend, where, False, strict)


def worst(*outcomes: Outcome) -> Outcome:
    """The governing one of a rule's several conditions."""

    def rank(outcome: Outcome) -> tuple[int, bool, float]:
        ratio = outcome.comparison.ratio if outcome.comparison else None
        size = (np.inf if outcome.breached else 0.0) if ratio is None else round(ratio, 9)
        return _RANK[outcome.state], outcome.breached and not outcome.approvable, size

    governing = max(outcomes, key=rank)
    gaps = [o.unsettled or o.message for o in outcomes if o.state == "not-checked" or o.unsettled]
    parts = tuple(outcome.comparison for outcome in outcomes if outcome.comparison)
    unsettled = gaps[0] if gaps and governing.breached else ""
    return attrs.evolve(governing, unsettled=unsettled, parts=parts)


def _compare(
    value: Any, limit: Any, kind: Kind, what: str, mend: str, where: Any, upper: bool, strict: bool
) -> Outcome:
    station = values = bounds = None
    single = isinstance(limit, _NUMBERS)
    if where is None and single and _is_row(value) and (limit > 0 if upper else limit < 0):
        # The usual case, in few steps: the value that is the most times its limit governs.
        values, bounds = value + 0.0, np.empty(len(value))
        bounds.fill(limit)
        _require_finite(values.dot(values) + limit, what)
        station = _first_highest(values / limit)
        value = values[station]
    elif where is not None or not (single and isinstance(value, _NUMBERS)):
        zero = np.zeros(np.broadcast(value, limit, where).shape)
        if zero.ndim:
            values, bounds = zero + value, zero + limit
            stations = None if where is None else np.flatnonzero(zero + where)
            if stations is not None and not len(stations):
                return not_applicable("It applies at no station.")
            pair = (values, bounds) if stations is None else (values[stations], bounds[stations])
            if pair[1][0] < 0 and pair[1].max() < 0:  # Compare magnitudes, which turns it round.
                pair = (-pair[1], -pair[0])
            station = _governing(*(pair if upper else pair[::-1]), what)
            station = station if stations is None else int(stations[station])
            value, limit = values[station], bounds[station]
            if where is not None:
                values, bounds = np.where(where, values, np.nan), np.where(where, bounds, np.nan)
        elif where is not None and not where:
            return not_applicable("It applies at no station.")
    value, limit = float(value), float(limit)
    _require_finite(value - limit, what)
    excess = value - limit if upper else limit - value
    slack = TOLERANCE * (abs(limit) or 1)
    met = excess < -slack if strict else excess <= slack
    if strict and met and values is not None and bounds is not None:
        # A limit of zero has no ratio, so the station that is at it may not be the governing one.
        level = np.flatnonzero(abs(values - bounds) <= TOLERANCE * np.maximum(abs(bounds), 1))
        if len(level):
            station, met = int(level[0]), False
            value, limit = float(values[station]), float(bounds[station])
    comparison = Comparison(what, kind, upper, value, limit, met, station, values, bounds, strict)
    return Outcome("pass" if met else "breach", "", mend, comparison)


def _governing(small: Array, large: Array, what: str) -> int:
    """Where ``small <= large`` is nearest to failing, or fails worst; the first of equals."""
    excess = small - large
    _require_finite(excess.dot(excess), what)
    rated = large > 0
    if rated.all():
        score = small / large
    elif (~rated & (excess > TOLERANCE * np.where(large == 0, 1, -large))).any():
        score = np.where(rated, -np.inf, excess)
    else:
        score = (
            np.where(rated, small / np.where(rated, large, 1), -np.inf) if rated.any() else excess
        )
    return _first_highest(score)


def _is_row(value: Any) -> bool:
    return type(value) is np.ndarray and value.ndim == 1 and value.dtype == float


def _first_highest(score: Array) -> int:
    top = float(score[score.argmax()])
    # A tie must not hand a breach to a station that just meets its limit.
    return int(
        (
            score >= top - TOLERANCE * abs(top) * (abs(top - 1) > 1e-6 or top <= 1 + TOLERANCE)
        ).argmax()
    )


def _require_finite(number: float, what: str) -> None:
    if not math.isfinite(number):
        raise ArithmeticError(f"{what} or its limit is not a finite number")
