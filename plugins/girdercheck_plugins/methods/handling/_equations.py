"""Lateral stability of a girder on two supports, after PCI (2016). Tilts are in radians."""

from girdercheck.maths import clamp, maximum, minimum, sqrt
from girdercheck.plugin import equation
from girdercheck.units import Force, Inertia, Length, LineLoad, Moment, Ratio, RollStiffness, Stress

CLAUSE = "PCI lateral stability, 2016"


@equation("M_g")
def overhang_moment(k: Ratio, w: LineLoad, L: Length, a: Length, b: Length, x: Length) -> Moment:
    """Self-weight moment at x from the end whose overhang is a; k is the factor for impact."""
    return k * w * (L * (L / 2 - b) / (L - a - b) * maximum(x - a, 0) - x**2 / 2)


@equation("F_o", CLAUSE)
def offset_factor(L: Length, a: Length, b: Length) -> Ratio:
    """Offset of a bowed girder's centroid from its supports, over its bow."""
    return (L - 2 * a) * (L - 2 * b) / L**2 - 1 / 3


@equation("z", CLAUSE)
def sideways_sag(
    k: Ratio, w: LineLoad, l: Length, a: Length, b: Length, E: Stress, I_y: Inertia
) -> Length:
    """Sideways movement of the centroid with the whole weight on the weak axis."""
    return (
        k
        * w
        * (
            l**5 / 10
            - (a**2 + b**2) * l**3 / 2
            + (a**4 + a**2 * b**2 + b**4) * l
            + 0.6 * (a**5 + b**5)
        )
        / (12 * E * I_y * (l + a + b))
    )


@equation("e_i", CLAUSE)
def eccentricity(F_o: Ratio, sweep: Length, offset: Length) -> Length:
    """Initial eccentricity of the centroid."""
    return abs(F_o) * sweep + offset


@equation("y", CLAUSE)
def axis_above(y_t: Length, h_loop: Length, F_o: Ratio, camber: Length) -> Length:
    """Height of the roll axis above the centroid."""
    return y_t + h_loop - F_o * camber


@equation("y", CLAUSE)
def axis_below(y_b: Length, h_soffit: Length, F_o: Ratio, camber: Length) -> Length:
    """Height of the centroid above the roll centre."""
    return y_b + h_soffit + F_o * camber


@equation("f_tilt", CLAUSE)
def tip_stress(M_g: Moment, q: Ratio, b: Length, I_y: Inertia) -> Stress:
    """Stress at a flange tip from bending about the weak axis."""
    return abs(M_g) * q * b / (2 * I_y)


@equation("f_least", CLAUSE)
def least_at_tips(f: Stress, f_tilt: Stress) -> Stress:
    """Stress at the tip that tilting stretches; f is the face's stress when upright."""
    return f - f_tilt


@equation("f_peak", CLAUSE)
def peak_at_tips(f_t: Stress, f_tilt_t: Stress, f_b: Stress, f_tilt_b: Stress) -> Stress:
    """Most compression at a tip of the top or the bottom flange."""
    return maximum(f_t + f_tilt_t, f_b + f_tilt_b)


@equation("q_c", CLAUSE)
def cracking_tilt(f_r: Stress, f: Stress, I_y: Inertia, b: Length, M_g: Moment) -> Ratio:
    """Tilt in radians that cracks a flange tip whose stress when upright is f."""
    return clamp((f_r + f) * 2 * I_y / (b * M_g), 0, 0.4)


@equation("q_eq", CLAUSE)
def hanging_tilt(e_i: Length, y: Length, z: Length) -> Ratio:
    """Tilt in radians at which a hanging girder comes to rest."""
    return e_i / (y - z)


@equation("FS_cr", CLAUSE)
def hanging_cracking(y: Length, q_c: Ratio, z: Length, e_i: Length) -> Ratio:
    """Factor of safety against cracking, when hanging."""
    return y * q_c / (z * q_c + e_i)


@equation("q_m", CLAUSE)
def hanging_failure_tilt(e_i: Length, z: Length) -> Ratio:
    """Tilt in radians at which the factor against failure is greatest."""
    return minimum(sqrt(e_i / (2.5 * z)), 0.4)


@equation("FS_f", CLAUSE)
def hanging_failure(y: Length, q_m: Ratio, z: Length, e_i: Length) -> Ratio:
    """Factor of safety against failure, when hanging."""
    return y * q_m / (z * q_m * (1 + 2.5 * q_m) + e_i)


@equation("FS_f", CLAUSE)
def not_below_cracking(FS_f: Ratio, FS_cr: Ratio) -> Ratio:
    """A girder cracks before it fails, so its least factor against cracking is a floor."""
    return maximum(FS_f, FS_cr)


@equation("q_eq", CLAUSE)
def seated_tilt(K: RollStiffness, s: Ratio, W: Force, e_i: Length, y: Length, z: Length) -> Ratio:
    """Tilt in radians at which a girder on a truck comes to rest."""
    return (K * s + W * e_i) / (K - W * (y + z))


@equation("FS_cr", CLAUSE)
def seated_cracking(
    K: RollStiffness, s: Ratio, W: Force, e_i: Length, y: Length, z: Length, q_c: Ratio
) -> Ratio:
    """Factor of safety against cracking, on a truck."""
    return K * maximum(q_c - s, 0) / (W * ((y + z) * q_c + e_i))


@equation("q_m", CLAUSE)
def seated_failure_tilt(s: Ratio, e_i: Length, y: Length, z: Length) -> Ratio:
    """Tilt in radians at which the factor against failure is greatest."""
    return minimum(s + sqrt(s**2 + (e_i + (z + y) * s) / (2.5 * z)), 0.4)


@equation("q_r", CLAUSE)
def rollover_tilt(K: RollStiffness, s: Ratio, W: Force, z_m: Length, h_r: Length) -> Ratio:
    """Tilt in radians at which the wheels on one side lift."""
    return s + W * maximum(z_m - h_r * s, 0) / K


@equation("FS", CLAUSE)
def seated_factor(
    K: RollStiffness, s: Ratio, W: Force, e_i: Length, y: Length, z: Length, q: Ratio
) -> Ratio:
    """Factor of safety of a cracked girder at a tilt, on a truck."""
    return K * (q - s) / (W * (z * q * (1 + 2.5 * q) + y * q + e_i))
