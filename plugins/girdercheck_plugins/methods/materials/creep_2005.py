"""Creep and shrinkage, as LRFD has given them since 2005."""

from typing import Annotated, Any, Literal

import attrs

from girdercheck.maths import maximum, power
from girdercheck.plugin import NotChecked, at_most, equation
from girdercheck.units import In, Inches, Ksi, Percent, Ratio, Stress, Time
from girdercheck_plugins.methods.materials._aging import Ageing, Concrete

Humidity = Annotated[Percent, In("%")]


@equation("k_s", "LRFD 5.4.2.3.2")
def size_factor(v: Inches) -> Ratio:
    """Size factor."""
    return maximum(1.45 - 0.13 * v, 1)


@equation("k_f", "LRFD 5.4.2.3.2")
def strength_factor(fci: Ksi) -> Ratio:
    """Strength factor."""
    return 5 / (1 + fci)


@equation("k_td", "LRFD 5.4.2.3.2")
def development_2005(t: Time, fci: Ksi) -> Ratio:
    """Time-development factor, as from 2005 to 2014."""
    return t / (61 - 4 * fci + t)


@equation("k_td", "LRFD 5.4.2.3.2")
def development_2015(t: Time, fci: Ksi) -> Ratio:
    """Time-development factor."""
    return t / (12 * (100 - 4 * fci) / (fci + 20) + t)


@equation("psi", "LRFD 5.4.2.3.2")
def coefficient(k_s: Ratio, k_f: Ratio, k_td: Ratio, H: Humidity, t_i: Time) -> Ratio:
    """Creep coefficient."""
    return 1.9 * k_s * (1.56 - 0.008 * H) * k_f * k_td * power(t_i, -0.118)


@equation("epsilon_sh", "LRFD 5.4.2.3.3")
def strain(k_s: Ratio, k_f: Ratio, k_td: Ratio, H: Humidity) -> Ratio:
    """Shrinkage strain."""
    return 0.00048 * k_s * (2.00 - 0.014 * H) * k_f * k_td


@attrs.frozen
class Creep2005(Ageing):
    """The present functions, with the time-development factor of 2005 or of 2015."""

    id = "lrfd-2005"

    time_development: Literal["2005", "2015"]
    max_strength: Stress

    def _factors(self, concrete: Concrete, days: float) -> tuple[float, float, float]:
        if at_most(concrete.fc, self.max_strength).breached:
            raise NotChecked("f'c is above the range of the creep and shrinkage functions.")
        development = development_2005 if self.time_development == "2005" else development_2015
        strength = concrete.fci
        return size_factor(concrete.size), strength_factor(strength), development(days, strength)

    def creep(self, concrete: Concrete, loaded: float, age: float) -> Any:
        return coefficient(*self._factors(concrete, age - loaded), concrete.humidity, loaded)

    def shrinkage(self, concrete: Concrete, days: float) -> Any:
        return strain(*self._factors(concrete, days), concrete.humidity)
