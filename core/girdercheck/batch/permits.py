"""The trucks of ``--permit``, and whether each can cross a bridge."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import attrs

from girdercheck.design.model import Design
from girdercheck.design.rating import Permit, Rating, slug
from girdercheck.errors import BadValue, refusal
from girdercheck.framework.protocols import PerDesign
from girdercheck.load.trial_designs import trial_designs
from girdercheck.reading.files import read_toml
from girdercheck.reading.log import Log
from girdercheck.reading.structure import fold_keys, structure
from girdercheck.results.rating import RatingSummary
from girdercheck.ruleset.model import Ruleset

ANSWERS = ("yes", "no", "unknown")


def read_permits(path: Path, ruleset: Ruleset) -> tuple[Permit, ...]:
    """A file with the keys of one truck, or with a ``[[rating.permits]]`` table for each."""
    log = Log(str(path))
    tables = fold_keys(read_toml(path), "", log)
    trucks: dict[str, Permit] = {}
    if "rating" not in tables:
        trucks = {"": structure(tables, Permit, log)}
    elif len(tables) == 1 and isinstance(rating := tables["rating"], dict) and len(rating) == 1:
        listed: Rating = structure(rating, Rating, log, "rating")
        log.raise_if_any()
        trucks = {f"rating.permits.{n}": truck for n, truck in enumerate(listed.permits, 1)}
    log.raise_if_any()
    if not trucks:
        mend = "Give one truck's name, type, axles and spacings, or only [[rating.permits]] tables."
        raise refusal(path, "", "is not a file of permit trucks", mend)
    if not _rules(ruleset):
        mend = 'Add a permit-rating to its [ratings], or extend "lrfd-9".'
        raise refusal("", "--permit", f"{ruleset.name} rates no permit trucks", mend)
    for key, truck in trucks.items():
        with log.checking(key):
            _require_usable(truck, ruleset)
    log.raise_if_any()
    return tuple(trucks.values())


def _rules(ruleset: Ruleset) -> dict[str, PerDesign]:
    return {r.id: r.plugin for r in ruleset.ratings if isinstance(r.plugin, PerDesign)}


def _require_usable(truck: Permit, ruleset: Ruleset) -> None:
    """Refuse once what would make every row bad."""
    if not slug(truck.name):
        raise BadValue("has no letter or digit", "Name the truck.", "name")
    for plugin in _rules(ruleset).values():
        try:
            list(plugin.for_design(carrying(trial_designs()[0], [truck])))
        except BadValue as bad:
            raise BadValue(bad.cause, bad.mend, bad.key.removeprefix("permits.1.")) from None


def carrying(design: Design, trucks: Sequence[Permit]) -> Design:
    """The design with these trucks in place of its own, and without what confirmed its own."""
    confirmed = tuple(
        each
        for each in design.confirmed
        if not (design.rating.permits and each.key.strip().lower().startswith("rating.permits"))
    )
    rating = attrs.evolve(design.rating, permits=tuple(trucks))
    return attrs.evolve(design, rating=rating, confirmed=confirmed)


def answer(truck: Permit, summary: RatingSummary | None, ruleset: Ruleset) -> dict[str, Any]:
    """Yes only from a complete rating. An incomplete one's factor can only fall, so may say no."""
    ids = {f"{id}-{slug(truck.name).replace('_', '-')}" for id in _rules(ruleset)}
    own = [each for each in (summary.vehicles if summary else ()) if each.rule in ids]
    factor = min((each.factor for each in own if each.factor is not None), default=None)
    if factor is not None and factor < 1 - 1e-9:
        return {"answer": "no", "factor": factor}
    if factor is not None and all(each.complete for each in own):
        return {"answer": "yes", "factor": factor}
    return {"answer": "unknown", "factor": None}
