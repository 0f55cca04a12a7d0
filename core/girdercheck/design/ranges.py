"""The sensible ranges and sizes that several tables of a design file share."""

from typing import Annotated

from girdercheck.errors import BadValue
from girdercheck.units.kinds import Area, Distance, Length, Stress, Time, UnitWeight, Within
from girdercheck.units.parse import parse_amount

MAX_SPANS = 100
MAX_GIRDERS = 100
MAX_STRANDS = 500
ROUNDING = 1.0
"""The slack, in mm, for dimensions converted between unit systems."""

Strength = Annotated[Stress, Within("10 MPa", "200 MPa")]
Modulus = Annotated[Stress, Within("5 GPa", "80 GPa")]
ConcreteWeight = Annotated[UnitWeight, Within("12 kN/m3", "30 kN/m3")]
Yield = Annotated[Stress, Within("200 MPa", "850 MPa")]
Age = Annotated[Time, Within("6 h", "100000 d")]
BarArea = Annotated[Area, Within("10 mm2", "2500 mm2")]
Height = Annotated[Length, Within("10 mm", "5 m")]
Reach = Annotated[Distance, Within("0 m", "150 m")]
Supports = tuple[Annotated[int, Within(1, MAX_SPANS + 1)], ...]


def require_per_cent(impact: float | None) -> None:
    """Refuse an impact that is surely a share, typed as a percentage."""
    if impact and impact < 0.01:
        raise BadValue("is under 1 %", f'Did you mean "{1e4 * impact:g} %"?', "impact")


def require_modulus(modulus: float | None, strength: float, key: str) -> None:
    """Refuse a modulus that no concrete of this strength has, light or heavy."""
    if modulus and not 1900 <= modulus / strength**0.5 <= 9000:
        raise BadValue("does not suit the concrete's strength", "Check both, and their units.", key)


def require_weight(load: float | None, least: str, key: str) -> None:
    """Refuse a load too small to be meant, as when kips were typed as pounds."""
    if load and load < parse_amount(least).value:
        raise BadValue(f"is under {least}", "Check the number and its unit, or write 0.", key)
