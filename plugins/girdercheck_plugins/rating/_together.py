"""Rating all the vehicles at once, on arrays that have a row of stations for each."""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from girdercheck.plugin import Array, Girder, Method
from girdercheck_plugins.methods.shear._cases import both_faces, end_cases, shear_cases
from girdercheck_plugins.rating._rated_load import Effects

FLEET = "rating.fleet"
"""The quantity that holds the prefixes of the ratings that are worked together."""
STACKED = "rating.stacked_effects"
TOGETHER = {
    state: f"rating.together_{state}"
    for state in ("flexure", "negative", "shear", "longitudinal", "interface")
}
"""For each limit state at strength, the quantity that holds the fleet's factors by prefix."""
_CASES: dict[str, Callable[[Girder], Iterable[Girder]]] = {
    "shear": lambda girder: both_faces(shear_cases(girder)),
    "longitudinal": shear_cases,
    "interface": lambda girder: both_faces(end_cases(girder)),
}


def _stacks(method: Method) -> bool:
    """Whether a method says so beside its ``id``, so that no other method inherits the claim."""
    declared = next(vars(cls) for cls in type(method).__mro__ if "id" in vars(cls))
    return bool(declared.get("stacks"))


def may_stack(girder: Girder, method: Method) -> bool:
    """Whether this girder's vehicles can be rated together, and gain by it."""
    bridge, ruleset = girder.bridge, girder.bridge.ruleset
    if bridge.traced:  # A calculation shows the steps of each vehicle.
        return False
    if girder.is_aside:  # A check's formula asks for few of the ratings.
        return False
    chained = any(
        name in ruleset.rated
        for formula in ruleset.formulas
        if not formula.key.startswith("rules.") and not formula.key.endswith(".when")
        for name in formula.names
    )  # One rating's parameters rest on another's result.
    shear = ruleset.methods.get("shear")
    return bool(shear and _stacks(shear.plugin) and _stacks(method) and not chained)


def at_strength(girder: Girder, state: str, effects: str) -> Any:
    """The rating factors in a limit state, for the effects that a quantity holds."""
    method, own = girder["rating.method"], girder[effects]
    if state not in _CASES:
        return method.flexure(girder, own, state == "flexure")
    rate = getattr(method, state)
    return np.min([rate(case, case[effects]) for case in _CASES[state](girder)], axis=0)


def stacked_effects(girder: Girder) -> Effects:
    return Effects.stack([girder[f"{prefix}.effects"] for prefix in girder[FLEET]])


def together(girder: Girder, state: str) -> dict[str, Array]:
    """Each vehicle's factors. With none, each is rated alone, and meets any fault for itself."""
    if not (fleet := girder[FLEET]):
        return {}
    try:
        return dict(zip(fleet, at_strength(girder, state, STACKED), strict=True))
    except Exception:
        return {}
