"""The distance between strands."""

from typing import Any

import attrs
import numpy as np

from girdercheck.plugin import (
    Girder,
    Outcome,
    Rule,
    Strands,
    at_least,
    at_most,
    hookimpl,
    not_applicable,
)
from girdercheck.units import Count, Length, Ratio


@attrs.frozen
class ForDiameter:
    """The least spacing of strands that are larger than a diameter."""

    above: Length
    min_spacing: Length


TOUCHING = 1.05
"""Strands whose centers are within this many diameters touch."""


def same_bundle(strands: Strands) -> Any:
    """For every two strands, whether a chain of touching harped strands joins them at midspan."""
    harped = strands.harped
    apart = np.hypot(
        strands.offset - strands.offset[:, None], strands.height - strands.height[:, None]
    )
    linked = (apart <= TOUCHING * strands.diameter) & harped & harped[:, None]
    while linked.sum() > harped.sum() and ((wider := linked @ linked) != linked).any():
        linked = wider
    return linked


@attrs.frozen
class StrandSpacing(Rule):
    """Keep every two strands this far apart, center to center, in every cross-section.

    With ``bundles``, harped strands that touch or coincide at the harp point are a bundle. They
    keep that spacing at the girder end, and elsewhere must only stay clear of other strands. A
    bundle of more than ``max_bundle``, or with less than ``bundle_gap`` around it, draws advice.
    """

    id = "strand-spacing"
    title = "Strand spacing"
    lower_limits = ("bundle_gap",)

    min_spacing: Length
    by_diameter: tuple[ForDiameter, ...] = ()
    bundles: bool = False
    max_bundle: Count | None = None
    bundle_gap: Length | None = None

    @hookimpl
    def check_prestress(self, girder: Girder) -> Outcome:
        strands = girder.strands
        if strands.count < 2:
            return not_applicable("There is one strand.")
        larger = [row.min_spacing for row in self.by_diameter if strands.diameter > row.above]
        limit = max([self.min_spacing, *larger])
        if not self.bundles or (sizes := (linked := same_bundle(strands)).sum(axis=1)).max() < 2:
            return _spacing(strands, limit)
        one, other, _, _ = strands.pairs()
        bundled = (sizes[one] > 1) | (sizes[other] > 1)
        beside = bundled & ~linked[one, other]
        outcome = _spacing(strands, limit, at_end=bundled)
        count, mend = int(sizes.max()), "Split the bundle, or confirm that the owner allows it."
        advice = [at_most(count, self.max_bundle or count, Ratio, "The bundle's count", mend)]
        if beside.any():
            outcome = _first_breach(outcome, _spacing(strands, strands.diameter, among=beside))
            advice.append(
                _spacing(strands, strands.diameter + (self.bundle_gap or 0), among=beside)
            )
        if not outcome.breached and (advised := _first_breach(outcome, *advice)).breached:
            outcome = attrs.evolve(advised, advice=True)
        return outcome.noting("Harped strands that meet at the harp point are taken as a bundle.")


def _first_breach(*outcomes: Outcome) -> Outcome:
    return next((outcome for outcome in outcomes if outcome.breached), outcomes[0])


def _spacing(strands: Strands, limit: float, at_end: Any = False, among: Any = True) -> Outcome:
    """The nearest of the pairs ``among``. The pairs ``at_end`` are judged there alone."""
    one, other, middle, end = strands.pairs()
    middle = np.where(at_end, end, middle)
    # Two strands that swap levels between the end and midspan pass each other on the way.
    rise = np.where(middle * end < 0, 0, np.minimum(abs(middle), abs(end)))
    distance = np.sqrt((strands.offset[one] - strands.offset[other]) ** 2 + rise**2)
    pair = int(np.where(among, np.round(distance, 9), np.inf).argmin())
    rows = sorted({int(strands.row[one[pair]]), int(strands.row[other[pair]])})
    if middle[pair] * end[pair] < 0:
        place = "where they cross"
    elif np.broadcast_to(at_end, end.shape)[pair] or abs(end[pair]) < abs(middle[pair]) - 1e-6:
        place = "at the girder end"
    else:
        place = "at midspan"
    what = f"The least spacing (row {' and row '.join(map(str, rows))}, {place})"
    return at_least(distance[pair], limit, Length, what, "Move the strands apart.")
