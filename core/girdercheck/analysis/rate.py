"""Rate a design: a check whose rules are the ruleset's ratings."""

import attrs
import numpy as np

from girdercheck.analysis.rated import for_rating
from girdercheck.analysis.runner import bridge_of, judged
from girdercheck.design.model import Design
from girdercheck.design.rating import Rating
from girdercheck.errors import refusal
from girdercheck.formulas.parameters import working_for
from girdercheck.framework.protocols import Summarizes
from girdercheck.results.model import Report
from girdercheck.ruleset.model import Ruleset
from girdercheck.units.kinds import System


def rate(
    design: Design, ruleset: Ruleset, units: System | None = None, *, quantities: bool = True
) -> Report:
    """Rate every girder for each of the ruleset's vehicles and the design's permit trucks.

    A rating factor under 1 is a breach. The report is that of a check, in every format.
    """
    require_ratings(ruleset)
    whole = bridge_of(design, ruleset, "si").design if ruleset.defaults else design
    report, bridge, judgements = judged(design, for_rating(whole, ruleset), units, quantities)
    for method in bridge.ruleset.methods.values():
        if isinstance(method.plugin, Summarizes):
            with np.errstate(all="ignore"), working_for(bridge.girders[0].as_subject()):
                summary, items = method.plugin.summarize(bridge, judgements, report)
            report = attrs.evolve(report, rating=summary, snbi=items)
    defaults = {
        f"rating.{field.name}": field.metadata["shown"]
        for field in attrs.fields(Rating)
        if "shown" in field.metadata
        and getattr(design.rating, field.name) == field.default
        and f"rating.{field.name}" not in report.defaults
    }
    return attrs.evolve(report, task="rating", defaults=dict(report.defaults) | defaults)


def require_ratings(ruleset: Ruleset) -> None:
    """Refuse a ruleset that has nothing to rate with."""
    if not ruleset.ratings:
        mend = 'Add [ratings.ID] tables, or extend "lrfd-9" or "lrfd-2".'
        raise refusal("", "--ruleset", f"{ruleset.name} has no ratings", mend)
