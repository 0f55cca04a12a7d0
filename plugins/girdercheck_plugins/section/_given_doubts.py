"""Given values that are far from the computed ones, or that cannot serve every girder."""

import contextlib
from collections.abc import Iterator, Mapping

from girdercheck.plugin import Girder, NotChecked
from girdercheck_plugins.section._doubts import Doubt, Impossible, turned_rule

# The side that usually flatters a girder, by the start of a name. Any other may flatter it on
# either side: more of the girder's own weight, for one, relieves the stresses at transfer.
_EITHER = ("moment.transfer", "load.girder", "composite.top_distance", "deck.modulus")
_LOW = (
    "distribution.",
    "moment.",
    "load.",
    "loss.",
    "creep.transfer",
    "shrinkage.",
    "deflection.",
    "prestress.development",
    "prestress.stress_",
    "flexure.strand_factor",
    "negative.cracking",
)
_HIGH = ("composite.", "gain.", "deck.", "concrete.lambda", "creep.size")
_ROUGH_LOSS = {"loss.transfer": 0.07, "loss.long_term": 0.13, "loss.total": 0.2}
"""Shares of the stress before transfer, for when the design lacks what the method needs."""
_ESTIMATES = ("loss.", "prestress.", "gain.")
"""One estimate of these may serve several spans."""
USUAL_ESTIMATE = 0.07
"""A customary loss can be above a lightly stressed girder's by this share of the initial stress."""
UNLIKE = 0.01
COMPUTED = "given.computed"


def computed_values(girder: Girder) -> dict[str, float | None]:
    """What each given quantity would be if none were given; None if that cannot be found."""
    plain = girder.without_given()
    return {name: _computed(plain, name) for name in girder.stated.given}


def _computed(plain: Girder, name: str) -> float | None:
    with contextlib.suppress(NotChecked, LookupError, ArithmeticError):
        return plain.single(name)
    if name in _ROUGH_LOSS:
        return _ROUGH_LOSS[name] * plain.strands.initial_stress
    with contextlib.suppress(NotChecked, LookupError):
        return plain.single("distribution.deflection") if name.startswith("distribution.") else None
    return None


def given_doubts(girder: Girder, margin: float) -> Iterator[Doubt]:
    """``margin`` is how far a given value may be to the favorable side, as a share."""
    if not girder.stated.given:
        return
    values: Mapping[str, float | None] = girder[COMPUTED]
    for name, computed in values.items():
        key, given = f"{girder.key}.given.{name}", girder.single(name)
        initial = girder.strands.initial_stress
        if name.startswith(("prestress.stress_", "temporary.stress")) and given > initial:
            yield Impossible(key, "is above the stress before transfer")
        elif computed is None:
            yield Doubt(key, "cannot be computed from this design, so nothing bears it out")
        elif _flatters(girder, name, computed, margin):
            kind = girder.bridge.ruleset.quantities[name].kind
            shown, own = (girder.show(value, kind, 3) for value in (given, computed))
            yield Doubt(key, f"is {shown}, far to the favorable side of the computed {own}")
        elif not name.startswith(_ESTIMATES) and (other := _unlike(girder, name, computed)):
            yield Doubt(key, f"also serves {other}, which is not like this one")


def _flatters(girder: Girder, name: str, computed: float, margin: float) -> bool:
    """Whether a value is far to the side that usually flatters, or to one that passes a rule."""
    given, initial = girder.single(name), girder.strands.initial_stress
    if name.startswith("prestress.stress_"):  # What is estimated is the loss.
        given, computed = initial - given, initial - computed
    gap = (given - computed) * (1 - 1e-9)
    if abs(gap) <= margin * abs(computed):
        return False
    if name.startswith(_EITHER) or not name.startswith(_LOW if gap > 0 else _HIGH):
        return True
    if name.startswith(("loss.", "prestress.stress_")) and gap < USUAL_ESTIMATE * initial:
        return False
    with contextlib.suppress(NotChecked, LookupError, ArithmeticError):
        return bool(turned_rule(girder, girder.without_given(name)))
    return False


def _unlike(girder: Girder, name: str, computed: float) -> str:
    """Another span or line that this girder's table serves, where the computed value differs."""
    for other in girder.bridge.girders:
        if other.name != girder.name:
            continue
        if other.span.number == girder.span.number:
            in_line, place = other.position == girder.position, other.subject
        else:
            in_line = girder.line.number in (other.lines or other.line.stands_for)
            place = f"span {other.span.number}"
        if not in_line and abs(other.span.length / girder.span.length - 1) <= UNLIKE:
            continue  # They differ by position, which the margin covers.
        theirs = other[COMPUTED].get(name)
        if theirs is not None and abs(theirs - computed) > UNLIKE * abs(computed):
            return place
    return ""
