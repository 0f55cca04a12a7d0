"""Inputs that cannot be built, or that are probably slips."""

from typing import Annotated

import attrs

from girdercheck.plugin import (
    Girder,
    InputRule,
    Outcome,
    breach,
    hookimpl,
    not_checked,
    passed,
    untraced,
    working,
)
from girdercheck.units import Distance, Share, Within
from girdercheck_plugins.section._doubts import FOOT, Doubt, Impossible
from girdercheck_plugins.section._girder_doubts import girder_doubts
from girdercheck_plugins.section._given_doubts import COMPUTED, computed_values, given_doubts
from girdercheck_plugins.section._layout_doubts import layout_doubts
from girdercheck_plugins.section._strand_doubts import strand_doubts
from girdercheck_plugins.section._usual_ranges import unusual_values


@attrs.frozen
class PlausibleInput(InputRule):
    """Fail what cannot be built, and leave a doubtful value not checked until it is confirmed.

    A roadway may be ``edge_width`` narrower than the deck, and a given value ``given_margin`` to
    the favorable side of the computed one.
    """

    id = "plausible-input"
    title = "Plausible input"
    upper_limits = ("edge_width", "given_margin")
    citation = "girdercheck's own check of the input"

    edge_width: Annotated[Distance, Within("0 m", "10 m")] = 6 * FOOT
    given_margin: Share = 1 / 3

    @working(COMPUTED, traced=False)
    def computed(self, girder: Girder) -> dict[str, float | None]:
        """What each given quantity would be if it were computed."""
        return computed_values(girder)

    @hookimpl
    def check_section(self, girder: Girder) -> Outcome:
        with untraced():
            found = [
                *strand_doubts(girder),
                *girder_doubts(girder),
                *layout_doubts(girder, self.edge_width),
                *given_doubts(girder, self.given_margin),
                *unusual_values(girder),
            ]
        found = list(dict.fromkeys(found))  # The two ends may raise the same doubt.
        impossible = [item for item in found if isinstance(item, Impossible)]
        doubts = [item for item in found if item not in impossible]
        lifted = [item for item in doubts if _confirmed(girder, item)]
        left = " ".join(str(item) for item in doubts if item not in lifted)
        if impossible:
            message = " ".join([*map(str, impossible), left]).strip()
            return breach(message, "Correct it; it cannot be confirmed.").at_any_severity()
        if left:
            return not_checked(
                f"{left} Correct each such value, or add a [[confirmed]] table with its key and "
                "a reason."
            )
        confirmed = " ".join(f"Confirmed: {item}" for item in lifted)
        return passed(confirmed or "No input is doubtful.")


def _confirmed(girder: Girder, doubt: Doubt) -> bool:
    """Whether the design confirms this key, or an item within it. A wider key lifts nothing."""
    doubted = _plain(doubt.key)
    return any(_plain(item.key).startswith(doubted) for item in girder.bridge.design.confirmed)


def _plain(key: str) -> str:
    return key.replace('"', "").strip().casefold() + "."
