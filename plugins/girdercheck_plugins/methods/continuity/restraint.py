"""Moments that build up as continuous girders creep and their deck shrinks."""

from typing import Any

import attrs
import numpy as np

from girdercheck.maths import exp
from girdercheck.plugin import Girder, Method, at_least, equation, profile, working
from girdercheck.units import Moment, Ratio, Time


@equation("M_r", "PCA estimate")
def restraint_moment(M_pd: Moment, M_s: Moment, psi: Ratio) -> Moment:
    """Restraint at a support, from the elastic ones of prestress, dead load and shrinkage."""
    return M_pd * (1 - exp(-psi)) + M_s * (1 - exp(-psi)) / psi


def _remaining_creep(girder: Girder) -> Any:
    return girder["creep.transfer_to_final"] - girder["creep.transfer_to_deck"]


def _line(girder: Girder) -> list[Girder]:
    """The girders in line with this one. In a trial of strengths, its own kind follow it."""
    strengths = girder.fci, girder.fc
    return [
        g.with_strengths(*strengths) if g.name == girder.name and (g.fci, g.fc) != strengths else g
        for g in girder.bridge.unit(girder.line)
    ]


def _sustained(girder: Girder) -> Any:
    """The simple-span moment under which the composite girder creeps."""
    eccentricity = girder["composite.centroid"] - girder["prestress.height"]
    return girder["moment.bare"] - girder["prestress.force_final"] * eccentricity


def _shrinkage(girder: Girder) -> Any:
    """The simple-span moment from the deck's shrinking more than the girder has yet to."""
    if girder.bridge.deck is None:
        return np.zeros_like(girder.x)
    thickness = girder.bridge.deck.structural_thickness
    later = girder["shrinkage.transfer_to_final"] - girder["shrinkage.transfer_to_deck"]
    force = (
        (girder["shrinkage.of_deck"] - later)
        * girder["deck.modulus"]
        * girder["composite.width"]
        * thickness
    )
    return np.full_like(
        girder.x, force * (girder["composite.depth"] - thickness / 2 - girder["composite.centroid"])
    )


@attrs.frozen
class PcaRestraint(Method):
    """The PCA estimate, from the girders' stated age when the deck makes them continuous.

    There is none from an age of ``waived_from``. Restraint counts only where it does harm.
    """

    slot = "restraint"
    id = "pca"

    waived_from: Time | None = None

    @working("restraint.state")
    def state(self, girder: Girder) -> str:
        """Whether restraint is computed, waived or unknown; none on simple spans."""
        age = girder.bridge.design.ages.deck
        if not girder.continuous or age is None:
            return "unknown" if girder.continuous else "none"
        old = self.waived_from is not None and not at_least(age, self.waived_from).breached
        return "waived" if old else "computed"

    @profile("restraint.moment", Moment)
    def moment(self, girder: Girder) -> Any:
        """Final restraint moment from creep and shrinkage."""
        if (state := girder["restraint.state"]) != "computed":
            girder.note(
                "Left out, as the design does not state ages.deck." if state == "unknown" else ""
            )
            return 0.0
        line, beam = _line(girder), girder["live.beam"]
        creep = [_remaining_creep(g) for g in line]
        # Each span creeps by its own coefficient, so weigh its free moment by it.
        mean, stations = sum(creep) / len(creep), [g.x for g in line]
        sustained = beam.restraint(
            stations, [_sustained(g) * c / mean for g, c in zip(line, creep, strict=True)]
        )
        shrinkage = beam.restraint(stations, [_shrinkage(g) for g in line])
        ends = [
            restraint_moment(sustained[n], shrinkage[n], mean)
            for n in (girder.line.place_in_unit, girder.line.place_in_unit + 1)
        ]
        return np.interp(girder.x, [0, girder.span.length], ends)
