"""Which lines of a span are so alike that one girder's results serve them all."""

from collections.abc import Iterable

import numpy as np

from girdercheck.analysis.girder import Girder
from girdercheck.framework.equation import untraced

_BY_PLACE = ("load.", "distribution.")
"""A line's place across the deck reaches its results through these quantities alone."""


def _shares(girder: Girder) -> list[object]:
    """The loads and the share of the traffic that a girder takes, or why each is not known."""
    found: list[object] = []
    for name, item in girder.bridge.ruleset.quantities.items():
        if name.startswith(_BY_PLACE) and item.kind and not item.along:
            try:
                found.append(float(f"{girder[name]:.10g}"))
            except Exception as reason:  # The rules that need it will report it.
                found.append(str(reason))
    return found


def _traits(girder: Girder) -> list[object]:
    """Those, and the same of the other girders of its continuous beam."""
    spans = (girder.bridge.spans[n - 1] for n in girder.line.unit if n != girder.span.number)
    others = (span.girder_on(girder.line.number) for span in spans)
    with untraced(), np.errstate(all="ignore"):
        return [(each.line.likeness, _shares(each)) for each in (girder, *others)]


def distinct(girders: Iterable[Girder]) -> list[Girder]:
    """The first girder of each kind, with the numbers of the others added to its ``lines``."""
    kept: list[Girder] = []
    traits: dict[Girder, list[object]] = {}
    for girder in girders:
        for other in kept:
            if other.line.likeness == girder.line.likeness:
                traits |= {each: _traits(each) for each in (girder, other) if each not in traits}
                if traits[girder] == traits[other]:
                    other.lines += girder.lines
                    break
        else:
            kept.append(girder)
    return kept
