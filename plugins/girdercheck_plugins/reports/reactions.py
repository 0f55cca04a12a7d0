"""The loads that the girders bring to their bearings."""

from collections.abc import Iterator

from girdercheck.plugin import Girder, NotChecked
from girdercheck.reporting import Block, Calculation, Paragraph, ReportSection, Table
from girdercheck.units import Force, conversion
from girdercheck_plugins.reports._rated import uses_design_load

_COLUMNS = {
    "reaction.dc": "DC",
    "reaction.dw": "DW",
    "reaction.live_per_lane": "LL + IM, per lane",
    "reaction.pedestrian": "Pedestrians",
}


def _figure(girder: Girder, name: str, side: int) -> str:
    try:
        value = girder[name][girder.bearings[side]]
    except NotChecked:
        return "not found"
    return f"{round(value / conversion(Force, girder.bridge.units)[1], 1) + 0:.1f}"


class Reactions(ReportSection):
    """Each girder's unfactored reactions, for the design of the bearings and the substructure."""

    id = "reactions"
    title = "Reactions"

    def blocks(self, calculation: Calculation) -> Iterator[Block]:
        bridge = calculation.bridge
        names = [name for name in _COLUMNS if name in bridge.ruleset.quantities]
        names = [n for n in names if n != "reaction.pedestrian" or bridge.loads.sidewalks]
        if not (live := uses_design_load(bridge)):
            names = [n for n in names if n in ("reaction.dc", "reaction.dw")]
        rows = [
            (
                str(end.support),
                girder.subject.capitalize(),
                *(_figure(girder, n, side) for n in names),
            )
            for span in bridge.spans
            for side in (0, 1)
            for girder in span.girders
            for end in (girder.ends[side],)
        ]
        unit = conversion(Force, bridge.units)[0]
        head = "Support", "Girder", *(f"{_COLUMNS[name]} ({unit})" for name in names)
        yield Table(head, rows, "lw" + "r" * len(names))
        if not live:
            yield Paragraph(
                "Dead load only: upward and unfactored, at one bearing, without end diaphragms or "
                "restraint. The rated vehicles' reactions are not found, and the bearings and the "
                "substructure are not rated.",
                "faint",
            )
            return
        yield Paragraph(
            "Upward and unfactored, at one bearing, without end diaphragms. Live load is the "
            "greatest for a whole lane, before distribution; uplift is not reported.",
            "faint",
        )
        if bridge.ruleset.is_rating:
            yield Paragraph(
                f"The live load is {bridge.loads.live_load}. Legal and permit trucks may bring "
                "more. The bearings and the substructure are not rated.",
                "faint",
            )
        if any(girder.continuous for girder in bridge.girders):
            yield Paragraph(
                "At a continuous pier each span gives its own end shear, without restraint. The "
                "two live loads there come from different truck positions, so do not add them.",
                "faint",
            )
