"""Whether a number looks as if it was meant in another unit."""

import re
from collections.abc import Iterable

from girdercheck.units.parse import Amount
from girdercheck.units.table import DIMENSIONS, FACTOR

CHECK = "Check the number and its unit."
NEAR = 2.5
"""A number in another unit is likely meant if it comes within this factor of the usual size."""
LEAST_ROOT, GREATEST_ROOT, _MODULUS = (n * FACTOR["sqrt(ksi)"] for n in (0.012, 0.4, 100))
"""The factors on the root of a strength that limit stresses, and where those of moduli start."""
_RARE = ("cm", "cm2", "cm3", "cm4", "Pa", "GPa", "ton", "N/mm3", "kip/in3", "h", "d")
_PRESSURES = ("ksf", "psf", "kPa")


def _is_si(unit: str) -> bool:
    return bool(re.search("m|N|Pa", unit))


def meant(amount: Amount, low: float, high: float, same_system: bool = False) -> str:
    """Advice to write the number in a unit that would bring it into a range, if one would."""
    number, units = amount.value / FACTOR[amount.unit], DIMENSIONS[amount.dimension]
    others = [
        Amount(number * size, unit)
        for unit, size in units.items()
        if unit not in (*_RARE, amount.unit)
        if not same_system or _is_si(unit) == _is_si(amount.unit)
        if unit not in _PRESSURES or amount.unit in _PRESSURES
    ]
    if not any(low <= abs(other.value) <= high for other in others):
        return ""
    near = (other for other in others if low / NEAR <= abs(other.value) <= high * NEAR)
    return f"Did you mean {' or '.join(map(str, near))}?"


def unusual(
    amount: Amount, sizes: Iterable[float], below: float, above: float, same_system: bool = False
) -> str:
    """That advice, if it lies so many times below or above all these sizes."""
    if not (usual := [abs(size) for size in sizes if abs(size) > 1e-9]) or not amount.value:
        return ""
    if min(usual) / below < abs(amount.value) < max(usual) * above:
        return ""
    near = 4 if same_system else NEAR
    return meant(amount, min(usual) / near, max(usual) * near, same_system)


def beside_trials(amount: Amount, sizes: Iterable[float], same_system: bool = False) -> str:
    """The same, for the sizes on the trial girders, which a real one may well exceed."""
    if amount.dimension == "ratio":
        return unusual(amount, sizes, 20, 50)
    above = 5 if amount.dimension == "stress" else 4 if amount.unit == "ft" else 10
    return unusual(amount, sizes, 20, above, same_system)


def odd_root(amount: Amount) -> str:
    """The same, for a factor on the root of a strength."""
    size = abs(amount.value)
    odd = 0 < size < LEAST_ROOT or GREATEST_ROOT < size < _MODULUS
    if odd and amount.dimension == "root of a stress":
        return meant(amount, LEAST_ROOT, GREATEST_ROOT) or CHECK
    return ""
