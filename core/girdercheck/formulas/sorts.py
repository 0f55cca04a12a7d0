"""What each part of a formula comes to: a number of some dimension, a word or a condition."""

from typing import Literal

import attrs

from girdercheck.units.kinds import Kind
from girdercheck.units.table import DIMENSIONS

Powers = tuple[float, ...]
"""Of force, length, angle, time and rotation."""

BARE: Powers = (0, 0, 0, 0, 0)
_KNOWN: dict[Powers, Kind] = {
    BARE: Kind("", ""),
    (0, 0, 1, 0, 0): Kind("deg", "deg"),
    (0, 0, 0, 1, 0): Kind("d", "d"),
    (0, 1, 0, 0, 0): Kind("mm", "in"),
    (0, 2, 0, 0, 0): Kind("mm2", "in2"),
    (0, 3, 0, 0, 0): Kind("mm3", "in3"),
    (0, 4, 0, 0, 0): Kind("mm4", "in4"),
    (1, 0, 0, 0, 0): Kind("kN", "kip"),
    (1, 1, 0, 0, 0): Kind("kN*m", "kip*ft"),
    (1, -1, 0, 0, 0): Kind("kN/m", "kip/ft"),
    (1, -2, 0, 0, 0): Kind("MPa", "ksi"),
    (1, -3, 0, 0, 0): Kind("kN/m3", "pcf"),
    (0.5, -1, 0, 0, 0): Kind("sqrt(MPa)", "sqrt(ksi)"),
    (-1, 2, 0, 0, 0): Kind("/MPa", "/ksi"),
    (1, 1, 0, 0, -1): Kind("kN*m/rad", "kip*in/rad"),
}
POWERS = {kind.dimension: powers for powers, kind in _KNOWN.items()}
assert POWERS.keys() == DIMENSIONS.keys()


@attrs.frozen
class Sort:
    """``kind`` is how a name, or a sum or a multiple of it, is shown. ``along`` is by station."""

    what: Literal["number", "word", "condition", "fixed"]
    powers: Powers = BARE
    along: bool = False
    own_kind: Kind | None = None

    @classmethod
    def of(cls, kind: Kind, along: bool = False) -> "Sort":
        return cls("number", POWERS[kind.dimension], along, kind)

    @property
    def kind(self) -> Kind | None:
        """None for a dimension that no unit measures."""
        return self.own_kind or _KNOWN.get(self.powers)

    def __str__(self) -> str:
        if self.what != "number":
            return f"a {self.what}"
        if self.powers == BARE:
            return "a percentage" if self.kind and self.kind.si == "%" else "a bare number"
        if self.kind:
            return f"a{'n' * (self.kind.dimension[0] == 'a')} {self.kind.dimension}"
        bases = zip(("force", "length", "angle", "time", "rotation"), self.powers, strict=True)
        return " * ".join(f"{base}^{n:g}".removesuffix("^1") for base, n in bases if n)


def combined(powers: Powers, times: float, others: Powers = BARE) -> Powers:
    """The powers of ``others * powers ** times``."""
    return tuple(round(a * times + b, 9) + 0.0 for a, b in zip(powers, others, strict=True))
