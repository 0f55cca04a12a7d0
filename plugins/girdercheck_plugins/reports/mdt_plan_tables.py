"""The entries that Montana DOT's erection plans carry (Structures Manual 17.5.5 and 17.6.2)."""

import contextlib
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from girdercheck.plugin import Girder, NotChecked, plugins_for
from girdercheck.reporting import Block, Calculation, Heading, Paragraph, ReportSection, Table
from girdercheck.units import Length, Moment, Stress, conversion
from girdercheck_plugins.section.concrete_strength import ConcreteStrength

STRESSES: dict[tuple[str, str], Callable[[Girder], float]] = {
    ("Beam dead load", "top"): lambda g: g.mid("stress.girder_top"),
    ("Beam dead load", "bottom"): lambda g: g.mid("stress.girder_bottom"),
    ("DC + DW", "top"): lambda g: g.mid("stress.dead_top"),
    ("0.5 (DC + DW) + LL + IM", "top"): lambda g: (
        g.mid("stress.dead_top") / 2 + g.mid("stress.live_top")
    ),
    ("DC + DW + LL + IM", "top"): lambda g: g.mid("stress.loads_top"),
    ("DC + DW + {factor:g} (LL + IM)", "bottom"): lambda g: g.mid("stress.loads_bottom"),
}


def _figure(
    girder: Girder, find: Callable[[Girder], float], kind: Any, decimals: tuple[int, int]
) -> str:
    """A value to the plans' decimals in SI and US units, with thousands set apart."""
    units = girder.bridge.units
    try:
        value = find(girder) / conversion(kind, units)[1]
    except NotChecked:
        return "not found"
    places = decimals[units == "us"]
    return f"{round(value, places) + 0:,.{places}f}".replace(",", " ")


class MdtPlanTables(ReportSection):
    """Beam design stresses, dead-load deflections, the note on f'c and the fabrication length."""

    id = "mdt-plan-tables"
    title = "Tables for the plans"
    brief = True

    def blocks(self, calculation: Calculation) -> Iterator[Block]:
        girders = calculation.bridge.girders
        yield Paragraph("Compression is positive, and tension negative.", "faint")
        for girder in girders:
            yield Heading(f"Beam design stresses: {girder.subject}")
            yield Table(
                ("At midspan, without prestress", "Face", "Value", "Unit"),
                list(self._stresses(girder)),
                "wlrl",
            )
        yield Heading("Dead-load deflection")
        length = conversion(Length, calculation.bridge.units)[0]
        tenths = [n / 10 for n in range(1, 10)]
        rows = [
            (g.subject.capitalize(), *(self._deflection(g, t) for t in tenths)) for g in girders
        ]
        yield Table((f"Tenth point ({length})", *map(str, tenths)), rows, "w" + "r" * 9)
        yield Paragraph(
            "Downward, from the slab, haunch, diaphragms and barriers; not the beam's own weight.",
            "faint",
        )
        yield Heading("Concrete and fabrication length")
        yield Table(
            ("Girder", "Section", "f'c", "f'ci", f"Fabrication length ({length})"),
            [
                (
                    g.subject.capitalize(),
                    g.section.name,
                    g.show(g.fc, Stress),
                    g.show(g.fci, Stress),
                    _figure(g, lambda g: g["girder.fabrication_length"], Length, (0, 2)),
                )
                for g in girders
            ],
            "lwrrr",
        )
        caps: dict[float, bool] = {}
        for girder in girders:
            with contextlib.suppress(NotChecked):  # The rule's own finding says what is missing.
                for rule in plugins_for(girder, lambda rule: isinstance(rule, ConcreteStrength)):
                    if most := rule.max_strength:
                        caps[most] = caps.get(most, False) or girder.fc > most * (1 + 1e-9)
        for most, over in caps.items():
            strength = calculation.bridge.show(most, Stress)
            yield Paragraph(f"Note for the plans: the maximum f'c for design is {strength}.")
            if over:
                yield Paragraph("This design is above that. See concrete-strength.", "warn")

    def _stresses(self, girder: Girder) -> Iterator[tuple[str, ...]]:
        length, stress, moment = (
            conversion(k, girder.bridge.units)[0] for k in (Length, Stress, Moment)
        )
        yield (
            "Beam length, bearing to bearing, horizontal",
            "",
            _figure(girder, lambda g: g.span.length, Length, (0, 2)),
            length,
        )
        for (case, face), find in STRESSES.items():
            label = case.format(factor=girder["factor.service_iii_live"])
            yield label, face, _figure(girder, find, Stress, (2, 3)), stress
        yield (
            "Factored moment, Mu",
            "",
            _figure(girder, lambda g: g.mid("moment.strength"), Moment, (0, 0)),
            moment,
        )

    def _deflection(self, girder: Girder, share: float) -> str:
        def find(g: Girder) -> float:
            return float(np.interp(share * g.span.length, g.x, g["deflection.dead_load"]))

        return _figure(girder, find, Length, (0, 2))
