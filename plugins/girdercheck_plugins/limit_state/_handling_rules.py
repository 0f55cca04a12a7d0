"""What the rules on lifting and hauling share."""

import itertools
from typing import ClassVar

import attrs
import numpy as np

from girdercheck.plugin import (
    Girder,
    Outcome,
    Rule,
    at_least,
    at_most,
    breach,
    hookimpl,
    not_checked,
    plugins_for,
    untraced,
    worst,
)
from girdercheck.units import Distance, Factor, Ratio, RootStress, Share, Stress
from girdercheck_plugins.limit_state._bonded_bars import WithBars
from girdercheck_plugins.limit_state._stress_limits import allowed_tension, compression_limit
from girdercheck_plugins.methods.handling.stability import Handled, Stage

FURTHEST = 0.3
"""Lift points are tried up to this share of the length from each end."""


@attrs.frozen(kw_only=True)
class HandlingRule(Rule):
    """With ``optional``, a design that does not describe the stage is only advised of it."""

    handled: ClassVar[Stage]

    optional: bool

    @hookimpl
    def check_limit_state(self, girder: Girder) -> Outcome:
        if getattr(girder.bridge.design.handling, self.handled) is None:
            outcome = not_checked(f"The design does not state handling.{self.handled}.")
            return outcome.as_advice() if self.optional else outcome
        outcome = self.judge(girder, girder[f"{self.handled}.state"])
        # The search is slow, so it is left out for a trial copy of the girder.
        if outcome.breached and self.handled == "lifting" and girder in girder.span.girders:
            with untraced():
                return attrs.evolve(outcome, mend=_lift_points(girder))
        return outcome

    def judge(self, girder: Girder, state: Handled) -> Outcome:
        raise NotImplementedError


def _lift_points(girder: Girder) -> str:
    """Say which lift points pass every rule on lifting. Those tried are the girder's stations."""
    rules = plugins_for(girder, lambda r: isinstance(r, HandlingRule) and r.handled == "lifting")

    def passes(overhang: float) -> bool:
        state = girder["lifting.trial"](overhang)
        return all(rule.judge(girder, state).state == "pass" for rule in rules)

    tried = [
        d
        for d in girder.from_end[: girder.mid_length].tolist()
        if 0 < d <= FURTHEST * girder.length
    ]
    runs = [list(run) for good, run in itertools.groupby(tried, passes) if good]
    if not runs:
        return "No lift points would pass. Raise f'ci, add top strands or bars, or use rigid loops."
    spans = (
        " to ".join(dict.fromkeys(girder.show(d, Distance) for d in (run[0], run[-1])))
        for run in runs
    )
    return f"Lift points {' or '.join(spans)} from each end would pass."


@attrs.frozen(kw_only=True)
class HandlingStress(HandlingRule):
    """Limits on compression when upright and at a tilted flange's tip, and on tension there."""

    upper_limits = ("compression", "peak_compression", "coefficient", "share_of_yield", "near_face")
    stand_ins = (("coefficient", "with_bars", None), ("max_stress", "with_bars", None))

    compression: Share
    peak_compression: Share
    coefficient: RootStress
    max_stress: Stress | None = None
    with_bars: WithBars | None = None

    def judge(self, girder: Girder, state: Handled) -> Outcome:
        mend = "Move the supports, raise the strength, or add top strands or bars."
        if not state.stable:
            return breach("The girder finds no tilt at which to rest.", mend)
        limit = allowed_tension(girder, self.coefficient, state.strength, self.max_stress)
        if (
            self.with_bars
            and (barred := self.with_bars.enough(girder, state.top, state.bottom)).any()
        ):
            higher = allowed_tension(girder, self.with_bars.coefficient, state.strength, None)
            limit = np.where(barred, np.maximum(higher, limit), limit)
        upright, peak = (
            compression_limit(k, state.strength) for k in (self.compression, self.peak_compression)
        )
        return worst(
            at_most(
                -np.minimum(state.top, state.bottom), limit, Stress, "Tension at a flange tip", mend
            ),
            at_most(state.upright, upright, Stress, "Compression when upright", mend),
            at_most(state.peak, peak, Stress, "Compression at a flange tip", mend),
        )


@attrs.frozen(kw_only=True)
class HandlingStability(HandlingRule):
    """Least factors of safety against cracking and failure."""

    lower_limits = ("cracking", "failure", "rollover")

    cracking: Factor
    failure: Factor

    def judge(self, girder: Girder, state: Handled) -> Outcome:
        mend = "Move the supports, add top strands, or use a stiffer truck."
        return worst(
            at_least(state.cracking, self.cracking, Ratio, "The factor against cracking", mend),
            at_least(state.failure, self.failure, Ratio, "The factor against failure", mend),
        )
