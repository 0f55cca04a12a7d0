"""Run every check for slips, and keep a rule that has one from passing anything."""

import attrs
import numpy as np

from girdercheck.lint import bounds, conditions, idle, inheritance, sizes, trials
from girdercheck.lint.chain import Chain
from girdercheck.ruleset.model import Ruleset, SelectedRule, Slip

_CHECKS = (
    inheritance.replaced_rules,
    sizes.odd_parameters,
    bounds.odd_bounds,
    conditions.impossible_conditions,
    inheritance.undone_limits,
    idle.idle_keys,
    idle.stray_confirmations,
    inheritance.stale_citations,
    trials.lacking_methods,
)


def reviewed(chain: Chain) -> Ruleset:
    """The ruleset with its warnings and its departures from its ancestors.

    A file's ``[[confirmed]]`` answers a warning on that file or on an ancestor.
    """
    depths = {str(layer.path): layer.depth for layer in chain.layers}
    confirmed = {
        each.key.strip().lower(): (layer, each)
        for layer in chain.layers
        for each in layer.content.confirmed
    }
    slips: dict[tuple[str, object], Slip] = {}
    with np.errstate(all="ignore"):
        trials.refuse_circles(chain)
        for slip in (slip for check in _CHECKS if chain.linted for slip in check(chain)):
            answer = confirmed.get(slip.key.lower())
            if not answer or answer[0].depth < depths[slip.file]:
                slips.setdefault((slip.key, slip.cause if slip.stricter else slip.voids), slip)
    ruleset, voiding = chain.ruleset, [slip for slip in slips.values() if slip.voids]
    answers = (f"{x.content.name} confirms {c.key}: {c.reason}" for x, c in confirmed.values())
    return attrs.evolve(
        ruleset,
        notes=(*ruleset.notes, *answers),
        warnings=tuple(slips.values()),
        departures=tuple(inheritance.departures(chain)),
        rules=tuple(_doubted(rule, "rules", voiding) for rule in ruleset.rules),
        ratings=tuple(_doubted(rule, "ratings", voiding) for rule in ruleset.ratings),
    )


def _doubted(rule: SelectedRule, group: str, slips: list[Slip]) -> SelectedRule:
    """A slip in a method, a vehicle or a default may reach any limit state."""
    doubts = tuple(
        (f"The ruleset's {slip}", slip.stricter)
        for slip in slips
        if f"{slip.key}.".startswith(f"{group}.{rule.id}.")
        or (rule.stage == "limit-state" and not slip.key.startswith(("rules.", "ratings.")))
    )
    return attrs.evolve(rule, doubts=doubts) if doubts else rule
