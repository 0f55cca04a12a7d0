"""Creep and shrinkage, as LRFD gave them to 2004."""

from typing import Annotated, Any

import attrs

from girdercheck.maths import exp, power, where
from girdercheck.plugin import equation
from girdercheck.units import In, Length, Percent, Ratio, Stress, Time
from girdercheck_plugins.methods.materials._aging import Ageing, Concrete

Humidity = Annotated[Percent, In("%")]


@equation("k_t", "LRFD 5.4.2.3.2")
def size_in_time(t: Time, v: Length, v_0: Length) -> Ratio:
    """The part of the size factors that varies with time."""
    return (45 + t) / (26 * exp(v / v_0) + t)


@equation("k_c", "LRFD 5.4.2.3.2")
def creep_size(k_t: Ratio, v: Length, v_1: Length) -> Ratio:
    """Size factor for creep."""
    return k_t * (1.80 + 1.77 * exp(-v / v_1)) / 2.587


@equation("k_f", "LRFD 5.4.2.3.2")
def strength_factor(f_0: Stress, f_1: Stress, fc: Stress) -> Ratio:
    """Strength factor."""
    return f_0 / (f_1 + fc)


@equation("psi", "LRFD 5.4.2.3.2")
def coefficient(k_c: Ratio, k_f: Ratio, H: Humidity, t_i: Time, t_load: Time) -> Ratio:
    """Creep coefficient after a time under load."""
    return 3.5 * k_c * k_f * (1.58 - H / 120) * power(t_i, -0.118) / (1 + 10 / power(t_load, 0.6))


@equation("k_h", "LRFD 5.4.2.3.3")
def humidity_factor(H: Humidity) -> Ratio:
    """Humidity factor for shrinkage."""
    return where(H < 80, (140 - H) / 70, 3 * (100 - H) / 70)


@equation("epsilon_sh", "LRFD 5.4.2.3.3")
def strain(
    k_t: Ratio, v: Length, v_2: Length, k_h: Ratio, epsilon_0: Ratio, t: Time, t_0: Time
) -> Ratio:
    """Shrinkage strain after a time of drying."""
    return k_t * (1064 - v / v_2) / 923 * k_h * epsilon_0 * t / (t_0 + t)


@attrs.frozen
class Creep1998(Ageing):
    """The early editions' functions. With ``steam_cured``, a day of curing counts as seven."""

    id = "lrfd-1998"

    strength_scale: Stress
    strength_offset: Stress
    growth_size: Length
    decay_size: Length
    shrinkage_size: Length
    max_size: Length
    steam_cured: bool

    def creep(self, concrete: Concrete, loaded: float, age: float) -> Any:
        size = min(concrete.size, self.max_size)
        if self.steam_cured and concrete.precast:
            loaded, age = loaded + 6, max(age, loaded + 6.001)
        k_c = creep_size(size_in_time(age, size, self.growth_size), size, self.decay_size)
        k_f = strength_factor(self.strength_scale, self.strength_offset, concrete.fc)
        return coefficient(k_c, k_f, concrete.humidity, loaded, age - loaded)

    def shrinkage(self, concrete: Concrete, days: float) -> Any:
        size = min(concrete.size, self.max_size)
        final, lag = (0.56e-3, 55) if self.steam_cured and concrete.precast else (0.51e-3, 35)
        k_t, k_h = size_in_time(days, size, self.growth_size), humidity_factor(concrete.humidity)
        return strain(k_t, size, self.shrinkage_size, k_h, final, days, lag)
