"""The equations of flexural resistance."""

from girdercheck.maths import maximum
from girdercheck.plugin import (
    equation,
)
from girdercheck.units import Area, Force, Length, Moment, Ratio, Stress


@equation("k", "LRFD 5.6.3.1.1")
def strand_factor(f_py: Stress, f_pu: Stress) -> Ratio:
    """Factor for the type of strand."""
    return 2 * (1.04 - f_py / f_pu)


@equation("C_f", "LRFD 5.6.3.1.1")
def flange_force(
    alpha_1: Ratio, kappa_f: Ratio, fc: Stress, b: Length, b_w: Length, h_f: Length
) -> Force:
    """Compression in the flange beside the web."""
    return alpha_1 * kappa_f * fc * (b - b_w) * h_f


@equation("c", "LRFD 5.6.3.1.1")
def neutral_axis(
    A_ps: Area,
    f_pu: Stress,
    T_s: Force,
    C_f: Force,
    alpha_1: Ratio,
    fc: Stress,
    beta_1: Ratio,
    b: Length,
    k: Ratio,
    d_p: Length,
) -> Length:
    """Depth of the neutral axis. Rectangular: no C_f, and the whole width. Flanged: the web's."""
    return (A_ps * f_pu + T_s - C_f) / (alpha_1 * fc * beta_1 * b + k * A_ps * f_pu / d_p)


@equation("f_ps", "LRFD 5.6.3.1.1")
def strand_stress(f_pu: Stress, k: Ratio, c: Length, d_p: Length) -> Stress:
    """Strand stress at nominal resistance, when fully developed."""
    return f_pu * (1 - k * c / d_p)


@equation("a", "LRFD 5.6.2.2")
def block_depth(beta_1: Ratio, c: Length) -> Length:
    """Depth of the stress block."""
    return beta_1 * c


@equation("M_n", "LRFD 5.6.3.2.2")
def nominal_moment(
    A_ps: Area,
    f_ps: Stress,
    d_p: Length,
    T_s: Force,
    d_s: Length,
    a: Length,
    C_f: Force,
    z_f: Length,
) -> Moment:
    """Nominal flexural resistance."""
    return A_ps * f_ps * (d_p - a / 2) + T_s * (d_s - a / 2) + C_f * z_f


@equation("z_f", "LRFD 5.6.3.2.2")
def flange_arm(a: Length, h_f: Length) -> Length:
    """Height of the flange's force above the middle of the block."""
    return (a - h_f) / 2


@equation("z_f", "LRFD 5.6.3.2.2")
def positive_flange_arm(a: Length, h_f: Length) -> Length:
    """Height of the flange's force above the middle of the block; the ruleset allows none below."""
    return maximum((a - h_f) / 2, 0)


@equation("M_n")
def deck_only_moment(C_f: Force, h_f: Length, C_w: Force, a: Length, d_e: Length) -> Moment:
    """Lower bound on resistance, from the compression that the deck and haunch can carry."""
    return C_f * (d_e - h_f / 2) + C_w * (d_e - a / 2)


@equation("M_n", "LRFD 5.7.3.3.1 (to 2005)")
def over_reinforced_moment(
    beta_1: Ratio, fc: Stress, b: Length, d_e: Length, C_f: Force, h_f: Length
) -> Moment:
    """Resistance of an over-reinforced section."""
    return (0.36 * beta_1 - 0.08 * beta_1**2) * fc * b * d_e**2 + C_f * (d_e - h_f / 2)


@equation("M_n", "Strain compatibility")
def couple(T: Force, d_e: Length, d_c: Length) -> Moment:
    """Nominal resistance: the steel's force, by its distance from the concrete's."""
    return T * (d_e - d_c)


@equation("M_r", "LRFD 5.6.3.2.2")
def factored_resistance(phi: Ratio, M_n: Moment) -> Moment:
    """Factored flexural resistance."""
    return phi * M_n
