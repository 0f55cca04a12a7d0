"""Lifting and hauling. The figures of PCI's examples are those of WBFL's unit tests."""

import re

import numpy as np
import pytest

import girdercheck
import support
from girdercheck.units.table import FACTOR
from girdercheck_plugins.methods.handling import _equations as eq
from support import finding, value

PCI = support.ROOT / "tests" / "cases" / "designs" / "pci-bt72.toml"
POSITION = {"lifting": "interior", "hauling": "exterior"}
RULES = [f"{stage}-{what}" for stage in POSITION for what in ("stress", "stability")]
HARP_POINT = (0.4 * 1632 - 6) / 1620
BARS = [{"area": "4.74 in2", "height": "70 in", "fy": "60 ksi", "development_length": "30 in"}]


def check(set=None, remove=()):
    return support.check(PCI, "lrfd-9", set, remove)


def child(folder, rule, text):
    path = folder / "child.toml"
    head = 'format = 1\nname = "child"\nversion = "1"\nextends = "lrfd-9"\n'
    path.write_text(f"{head}[rules.{rule}]\n{text}\n", encoding="utf-8")
    return girdercheck.load_ruleset(str(path))


@pytest.fixture(scope="module")
def pci():
    return check()


@pytest.mark.parametrize(
    ("name", "unit", "at", "expected"),
    [
        ("lifting.cracking_factor", "", HARP_POINT, 1.844),
        ("lifting.failure_factor", "", None, 1.844),  # 1.839, raised to the cracking factor
        ("lifting.stress_top", "ksi", HARP_POINT, -0.114),  # WBFL has 0.113, within its 0.001
        ("hauling.cracking_factor", "", HARP_POINT, 1.428),
        ("hauling.failure_factor", "", None, 2.825),
        ("hauling.rollover_factor", "", None, 1.994),
        ("hauling.stress_top", "ksi", HARP_POINT, -0.466),
    ],
)
def test_pcis_examples(pci, name, unit, at, expected):
    position = POSITION[name.partition(".")[0]]
    assert value(pci, name, unit, at, position=position) == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize(("k", "cracking", "failure"), [(1, 1.844, 1.839), (1.2, 1.708, 1.593)])
def test_pcis_lift_for_one_impact_before_the_failure_factor_is_raised(k, cracking, failure):
    # These equations hold in any consistent units; here kip and inch.
    w, length, a, inertia = 112.28 / 1632, 1632, 108, 37634
    moment = eq.overhang_moment(k, w, length, a, a, 0.4 * length)
    top = 1232 / 767 + (moment - 1232 * 31.6) * 35.4 / 545894
    f_o = eq.offset_factor(length, a, a)
    e_i, y = eq.eccentricity(f_o, length / 1920, 0.25), eq.axis_above(35.4, 0, f_o, 2.92)
    z = eq.sideways_sag(k, w, length - 2 * a, a, a, 4739, inertia)
    q_c = eq.cracking_tilt(0.24 * 5.5**0.5, top, inertia, 42, moment)
    assert eq.hanging_cracking(y, q_c, z, e_i) == pytest.approx(cracking, abs=1e-3)
    q_m = eq.hanging_failure_tilt(e_i, z)
    assert eq.hanging_failure(y, q_m, z, e_i) == pytest.approx(failure, abs=1e-3)


def test_impact_takes_the_worse_of_up_and_down():
    report = check({"handling.lifting.impact": "20 %"})
    # Downward governs failure: PCI's 1.593, raised to its 1.708 against cracking.
    assert value(report, "lifting.failure_factor") == pytest.approx(1.708, abs=1e-3)
    # Upward: Mg = 12741 and z = 8.458, so the top is at 0.1144 - 3185/15421 = -0.0921 ksi
    # when upright, and the tilt is 0.6066/(34.175 - 8.458) = 0.02359.
    tip = -0.0921 - 12741 * 0.02359 * 21 / 37634
    assert value(report, "lifting.stress_top", "ksi", HARP_POINT) == pytest.approx(tip, abs=1e-3)


def test_the_bottom_tips_take_the_bottom_flanges_width(pci):
    upright = 1232 / 767 + (1232 * 31.6 - 15926) * 36.6 / 545894
    tilted = 15926 * 0.6066 / (34.175 - 10.573) * 13 / 37634
    for name, stress in (("peak", upright + tilted), ("bottom", upright - tilted)):
        got = value(pci, f"lifting.stress_{name}", "ksi", HARP_POINT)
        assert got == pytest.approx(stress, abs=1e-3)


def test_spread_stems_are_not_taken_as_one_narrow_flange():
    section = {"name": "Stems", "shape": "multi-stem", "units": "in", "depth": 72, "area": 767}
    section |= {"centroid": 36.6, "inertia": 545894, "lateral_inertia": 37634}
    report = check({"girders.LIFTED.section": section | {"top_width": 42, "bottom_width": 26}})
    tip = 3.149 - 15926 * 0.6066 / (34.175 - 10.573) * 21 / 37634
    got = value(report, "lifting.stress_bottom", "ksi", HARP_POINT)
    assert got == pytest.approx(tip, abs=1e-3)


def test_the_computed_camber_is_that_of_the_hanging_girder():
    # Moment-area over half the girder, with the force built up over 60 strand diameters.
    x = (np.arange(8160) + 0.5) / 10
    eccentricity = 36.6 - np.interp(x, [0, 652.8], [20, 5])
    weight = 112.28 / 1632 * (816 * np.maximum(x - 108, 0) - x**2 / 2)
    hogging = 1232 * np.minimum(x / 36, 1) * eccentricity - weight
    camber = (hogging * x).sum() / 10 / (4739 * 545894)
    y = 35.4 - 0.41948 * camber
    report = check(remove=["handling.lifting.camber"])
    got = value(report, "lifting.cracking_factor", at=HARP_POINT)
    assert got == pytest.approx(y * 0.07621 / (10.573 * 0.07621 + 0.6066), abs=1e-3)


def test_rigid_loops_raise_the_roll_axis():
    report = check({"handling.lifting.loop_height": "12 in"})
    got = value(report, "lifting.cracking_factor", at=HARP_POINT)
    assert got == pytest.approx(1.8441 * 46.175 / 34.175, abs=1e-3)


# Compression governs the weaker girder, and tension the stronger.
@pytest.mark.parametrize(("stated", "expected"), [("6 ksi", 0.65 * 6), ("9 ksi", 0.24 * 7**0.5)])
def test_the_strength_in_hauling_is_as_stated_up_to_the_girders(stated, expected):
    report = check({"handling.hauling.fc": stated, "girders.HAULED.bars": BARS})
    limit = finding(report, "hauling-stress", position="exterior").limit
    assert limit == pytest.approx(expected)


@pytest.mark.parametrize(
    ("rule", "name", "at", "setting"),
    [
        ("lifting-stress", "stress_top", HARP_POINT, 'max_stress = "{} MPa"'),
        ("lifting-stability", "cracking_factor", HARP_POINT, "cracking = {}"),
        ("lifting-stability", "failure_factor", None, "failure = {}"),
        (
            "hauling-stress",
            "stress_top",
            HARP_POINT,
            'coefficient = "0.24 sqrt(ksi)"\nmax_stress = "{} MPa"',
        ),
        ("hauling-stability", "cracking_factor", HARP_POINT, "cracking = {}"),
        ("hauling-stability", "failure_factor", None, "failure = {}"),
        ("hauling-stability", "rollover_factor", None, "rollover = {}"),
    ],
)
def test_a_result_at_its_limit_passes_and_a_millionth_beyond_fails(
    pci, tmp_path, rule, name, at, setting
):
    stage, _, kind = rule.partition("-")
    unit, tighter = ("MPa", 1 - 1e-6) if kind == "stress" else ("", 1 + 1e-6)
    result = abs(value(pci, f"{stage}.{name}", unit, at, position=POSITION[stage]))
    for scale, status in ((1, "pass"), (tighter, "fail")):
        ruleset = child(tmp_path, rule, setting.format(result * scale))
        report = girdercheck.check(support.design(PCI), ruleset)
        assert finding(report, rule, position=POSITION[stage]).status == status


# Over a support, 1232/767 + (1232 x 19.08 + 401)/14915 = 3.209 ksi, or 0.5835 f'ci.
# At the harp point, the soffit's tip is at 3.149 + 0.141 = 3.290 ksi, or 0.5982 f'ci.
@pytest.mark.parametrize(
    ("setting", "demand"), [("compression = 0.58", 3.209), ("peak_compression = 0.59", 3.290)]
)
def test_each_limit_on_compression_can_govern(tmp_path, setting, demand):
    report = girdercheck.check(support.design(PCI), child(tmp_path, "lifting-stress", setting))
    found = finding(report, "lifting-stress")
    assert (found.status, found.demand) == ("fail", pytest.approx(demand, abs=2e-3))


def lifted(example, overhang, **changes):
    changes = {f"handling.lifting.{k}": v for k, v in {"overhang": overhang, **changes}.items()}
    report = support.check(example, "lrfd-9", changes)
    return [finding(report, rule) for rule in RULES[:2]]


@pytest.mark.parametrize(
    ("example", "overhang", "impact"),
    [(PCI, "1 ft", "0 %"), (PCI, "30 ft", "0 %"), ("handling", "35 ft", "20 %")],
)
def test_the_suggested_lift_points_pass_and_those_a_step_outside_do_not(example, overhang, impact):
    def passes(feet):
        return all(f.status == "pass" for f in lifted(example, f"{feet} ft", impact=impact))

    (mend,) = {f.mend for f in lifted(example, overhang, impact=impact) if f.status == "fail"}
    ends = re.fullmatch(r"Lift points (\S+) ft to (\S+) ft from each end would pass\.", mend)
    near, far = map(float, ends.groups())
    assert all(passes(feet) for feet in (near, (near + far) / 2, far))
    step = 1.36  # a hundredth of the longer span
    assert not any(passes(feet) for feet in (near - step, far + step) if feet > 0)


def test_a_lift_that_no_points_can_save_says_so():
    stress, _ = lifted(PCI, "9 ft", offset="6 in")
    assert stress.mend.startswith("No lift points would pass.")
    for feet in range(0, 45, 5):
        assert "fail" in [f.status for f in lifted(PCI, f"{feet} ft", offset="6 in")]


def test_a_girder_that_cannot_hang_at_rest_fails_both_rules():
    # On its ends z = w L^4/(120 E Iy) = 22.8 in, and 41 in with impact; y is 33.5 in.
    stress, stability = lifted(PCI, "0 ft", impact="80 %")
    assert (stress.status, stability.status) == ("fail", "fail")
    assert "no tilt" in stress.message


def test_the_example_passes_all_four_rules():
    report = support.check("handling", "lrfd-9")
    assert report.verdict == "compliant"
    assert [finding(report, rule).status for rule in RULES] == ["pass"] * 4


def test_a_stage_left_out_is_advisory_unless_the_ruleset_requires_it(tmp_path):
    design = support.design("handling", remove=["handling"])
    report = girdercheck.check(design, support.ruleset("lrfd-9"))
    found = {(f.status, f.severity) for f in (finding(report, rule) for rule in RULES)}
    assert (found, report.verdict) == ({("not-checked", "advisory")}, "compliant")
    strict = child(tmp_path, "lifting-stress", "optional = false")
    assert girdercheck.check(design, strict).verdict == "incomplete"


def test_a_stated_stage_with_no_lateral_inertia_is_not_excused():
    section = {"name": "Mine", "units": "in", "depth": 72, "area": 767, "centroid": 36.6}
    section |= {"inertia": 545894, "top_width": 42, "bottom_width": 26, "web_width": 6}
    report = support.check("handling", "lrfd-9", {"girders.G1.section": section})
    for found in (finding(report, rule) for rule in RULES):
        assert (found.status, found.severity) == ("not-checked", "fail")
        assert "lateral_inertia" in found.message


def test_the_supports_are_stations(pci):
    stations = pci.girders[0].stations
    inches = np.array(stations.values) * FACTOR[stations.unit] / FACTOR["in"]
    for x in (102, 114, 1506, 1518):
        assert abs(inches - x).min() < 1e-3


@pytest.mark.parametrize(
    ("rule", "symbols"),
    [
        ("lifting-stress", ["M_g", "q_eq", "f_tilt", "f_least", "f_peak", "f_limit"]),
        ("lifting-stability", ["F_o", "e_i", "z", "y", "q_c", "FS_cr", "q_m", "FS_f"]),
        ("hauling-stress", ["M_g", "q_eq", "f_tilt", "f_least", "f_peak", "f_limit"]),
        ("hauling-stability", ["e_i", "z", "y", "q_c", "FS_cr", "q_m", "q_r", "FS"]),
    ],
)
def test_explain_shows_the_steps(cli, rule, symbols):
    status, output, _ = cli("explain", support.EXAMPLES / "handling.toml", rule, "-r", "lrfd-9")
    assert status == 0
    assert [symbol for symbol in symbols if f" {symbol} = " not in output] == []
    assert "Tilt in radians" in output
