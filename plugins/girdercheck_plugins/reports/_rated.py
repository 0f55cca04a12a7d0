"""Which of a ruleset's loads and keys a rating uses, for the sections that list them."""

import contextlib

from girdercheck.plugin import Bridge, NotChecked


def uses_design_load(bridge: Bridge) -> bool:
    """Whether this is a check, or a rating of the design live load, which names no vehicles."""
    named = (getattr(rule.plugin, "vehicles", None) for rule in bridge.ruleset.rules)
    return not bridge.ruleset.is_rating or () in named


def vehicle_names(bridge: Bridge) -> list[str]:
    """The ruleset's vehicles in the design live load, if that is used, and in any ratings."""
    names: list[str] = []
    with contextlib.suppress(LookupError, NotChecked):
        names += bridge.girders[0]["live.vehicles"] if uses_design_load(bridge) else ()
    ratings = {rule.id for rule in bridge.ruleset.ratings}
    for rule in bridge.ruleset.rules:
        names += getattr(rule.plugin, "vehicles", ()) if rule.id in ratings else ()
    return list(dict.fromkeys(names))


def unread_keys(bridge: Bridge) -> tuple[str, ...]:
    """The keys of a vehicle's table that the method of rating replaces with its own."""
    method = bridge.ruleset.methods.get("rating")
    return getattr(method.plugin, "unread", ()) if method else ()
