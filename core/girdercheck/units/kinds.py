"""Kinds of value: what may be typed for each, and how it is shown in SI and US units."""

import math
from typing import Annotated, Any, Literal

import attrs

from girdercheck.units.table import DIMENSION, FACTOR

System = Literal["si", "us"]

# Units in which a dimensionally consistent equation holds with no conversion factors.
_COHERENT = {
    "ratio": ("", ""),
    "angle": ("deg", "deg"),
    "time": ("d", "d"),
    "length": ("mm", "in"),
    "area": ("mm2", "in2"),
    "section modulus": ("mm3", "in3"),
    "second moment of area": ("mm4", "in4"),
    "force": ("N", "kip"),
    "moment": ("N*mm", "kip*in"),
    "stress": ("MPa", "ksi"),
    "root of a stress": ("sqrt(MPa)", "sqrt(ksi)"),
    "reciprocal stress": ("/MPa", "/ksi"),
    "line load": ("N/mm", "kip/in"),
    "unit weight": ("N/mm3", "kip/in3"),
    "rotational stiffness": ("N*mm/rad", "kip*in/rad"),
}


@attrs.frozen
class Kind:
    """A dimension, with the units that reports show it in."""

    si: str
    us: str

    @property
    def dimension(self) -> str:
        return DIMENSION[self.si]

    def unit(self, system: System) -> str:
        return self.si if system == "si" else self.us

    def coherent_unit(self, system: System) -> str:
        return _COHERENT[self.dimension][system == "us"]

    def show(self, value: float, system: System, digits: int = 4) -> str:
        unit = self.unit(system)
        return f"{figure(value / FACTOR[unit], digits)} {unit}".rstrip()


@attrs.frozen
class In:
    """Marks an argument or result of an empirical formula with the unit that it must be in."""

    unit: str = attrs.field(validator=attrs.validators.in_(FACTOR))


@attrs.frozen
class Within:
    """Marks an input with its physically sensible range, written as a user would write it."""

    low: str | float
    high: str | float


def marker(annotation: Any, marker_type: type[Any]) -> Any:
    """The last marker of a type on an ``Annotated`` alias, or None."""
    for item in reversed(getattr(annotation, "__metadata__", ())):
        if isinstance(item, marker_type):
            return item
    return None


def kind_of(alias: Any) -> Kind:
    """The kind behind an alias such as ``Stress``."""
    if isinstance(alias, Kind):
        return alias
    found: Kind | None = marker(alias, Kind)
    if found is None:
        raise TypeError(f"{alias!r} is not a kind of value, such as girdercheck.units.Stress")
    return found


def conversion(kind: Any, system: System) -> tuple[str, float]:
    """The unit that reports show a kind in, and that unit's size in the product's own."""
    unit = kind_of(kind).unit(system)
    return unit, FACTOR[unit]


def figure(value: float, digits: int = 4) -> str:
    """A number to so many significant digits, keeping every digit before the point."""
    if value == 0 or not math.isfinite(value):
        return f"{value or 0:g}"
    magnitude = math.floor(math.log10(abs(value)))
    if not -5 <= magnitude < 7:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    text = f"{value:.{max(digits - 1 - magnitude, 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


Ratio = Annotated[float, Kind("", "")]
Percent = Annotated[float, Kind("%", "%")]
Angle = Annotated[float, Kind("deg", "deg")]
Time = Annotated[float, Kind("d", "d")]
Length = Annotated[float, Kind("mm", "in")]
Distance = Annotated[float, Kind("m", "ft")]
Area = Annotated[float, Kind("mm2", "in2")]
SectionModulus = Annotated[float, Kind("mm3", "in3")]
Inertia = Annotated[float, Kind("mm4", "in4")]
Force = Annotated[float, Kind("kN", "kip")]
Tons = Annotated[float, Kind("ton", "ton")]
Moment = Annotated[float, Kind("kN*m", "kip*ft")]
Stress = Annotated[float, Kind("MPa", "ksi")]
Pressure = Annotated[float, Kind("kPa", "ksf")]
SurfaceLoad = Annotated[float, Kind("kPa", "psf")]
RootStress = Annotated[float, Kind("sqrt(MPa)", "sqrt(ksi)")]
PerStress = Annotated[float, Kind("/MPa", "/ksi")]
LineLoad = Annotated[float, Kind("kN/m", "kip/ft")]
UnitWeight = Annotated[float, Kind("kN/m3", "pcf")]
RollStiffness = Annotated[float, Kind("kN*m/rad", "kip*in/rad")]

Share = Annotated[Ratio, Within(0, 1)]
Factor = Annotated[Ratio, Within(0, 10)]
Count = Annotated[int, Within(0, 100_000)]

Ksi = Annotated[Stress, In("ksi")]
MPa = Annotated[Stress, In("MPa")]
Inches = Annotated[Length, In("in")]
