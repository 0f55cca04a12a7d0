"""Girders whose two ends differ, end blocks and temporary strands, in kips, feet and inches."""

import numpy as np
import pytest
from pytest import approx

import support
from girdercheck_plugins.methods.handling._supported import Supported
from support import TYPE_IV, Line, on_line

W = 789 / 144 * 0.15
BLOCKS = {"weight": "0.8 klf", "length": {"start": "4 ft", "end": "2 ft"}, "taper": "2 ft"}
TEMPORARY = {"girders.G1.strands.temporary": {"count": 4, "height": "52 in"}}
FINE = np.linspace(0, 82, 82_001)


def ends(start, end):
    return {"start": start, "end": end}


def weight_along(blocks):
    """On each foot of the 82 ft girder."""
    added = np.interp(FINE, [4, 6, 78, 80], [0.8, 0, 0, 0.8])
    return W + blocks * added


def summed(values):
    return np.concatenate([[0], np.cumsum((values[1:] + values[:-1]) / 2 * np.diff(FINE))])


def moment_on(first, last, load):
    """By integrating the load twice, with supports at these distances from the start."""
    total, lever = summed(load)[-1], summed(load * FINE)[-1]
    far = (lever - total * first) / (last - first)
    held = (total - far) * np.maximum(FINE - first, 0) + far * np.maximum(FINE - last, 0)
    return held - summed(summed(load))


@pytest.mark.parametrize("ft", [4, 24, 40, 76])
def test_end_blocks_weigh_on_the_girder_at_transfer(ft):
    expected = np.interp(ft + 1, FINE, moment_on(0, 82, weight_along(True)))
    line = Line(2, {"girders.G1.end_blocks": BLOCKS})
    assert line("moment.transfer", "kip*ft", ft) == approx(expected, rel=1e-4)


@pytest.mark.parametrize("blocks", [False, True])
def test_a_lift_on_unequal_overhangs_against_integration(blocks):
    changes = {"handling.lifting": {"overhang": ends("3 ft", "12 ft"), "impact": "0 %"}}
    line = Line(2, changes | ({"girders.G1.end_blocks": BLOCKS} if blocks else {}))
    lift, load = Supported(line.girder, (3 * 304.8, 12 * 304.8)), weight_along(blocks)
    moment, weight, kip_ft = moment_on(3, 70, load), summed(load)[-1], 1355817.948

    def centroid_off_the_supports(shape):
        chord = np.polyval(np.polyfit([3, 70], np.interp([3, 70], FINE, shape), 1), FINE)
        return summed(load * (shape - chord))[-1] / weight

    stations = line.girder.x / 304.8 + 1
    assert lift.moment() / kip_ft == approx(np.interp(stations, FINE, moment), abs=0.05)
    bow = 4 * FINE * (82 - FINE) / 82**2
    assert lift.offset_factor() == approx(centroid_off_the_supports(bow), rel=1e-4)
    sag = centroid_off_the_supports(-summed(summed(moment)))  # for an EI of 1 kip*ft2
    found = lift.sideways_sag(lift.moment(), kip_ft * 304.8, 1) / 304.8
    assert found == approx(sag, rel=1e-3)


@pytest.mark.parametrize("bad", ["start", "end"])
def test_the_debonding_rules_judge_each_end(bad):
    # At one end, 8 of the row's 12 strands are debonded, all for 20 ft of an 80 ft span.
    lengths = ends("0 ft", "0 ft") | {bad: "20 ft"}
    sleeves = [{"strands": [2, 3, 4, 5, 8, 9, 10, 11], "length": lengths}]
    report = support.check(TYPE_IV, "lrfd-9", {"girders.G1.strands.rows.1.debonded": sleeves})
    row = on_line(report, "debond-row", 2)
    assert (row.status, row.demand) == ("fail", approx(100 * 8 / 12))
    assert f"support {1 + (bad == 'end')}" in row.message
    for rule in ("debond-section", "debond-adjacent", "debond-length"):
        assert on_line(report, rule, 2).needs_attention, rule


def test_each_end_has_its_own_harp_point():
    row = {"height": "6 in", "count": 2, "harped": 2, "end_height": "46 in"}
    strands = {"rows": [row], "harp_point": ends("11 ft", "41 ft")}
    line = Line(2, {f"girders.G1.strands.{key}": value for key, value in strands.items()})
    heights = [24.73 - line("prestress.eccentricity", "in", ft) for ft in (4, 24, 76)]
    assert heights == approx([46 - 40 * 5 / 11, 6, 46 - 40 * 5 / 41], abs=0.01)


def test_temporary_strands_press_on_the_top_until_they_are_cut():
    line, without = Line(2, TEMPORARY), Line(2)
    force, arm = 4 * 0.217 * line("prestress.stress_transfer", "ksi"), 52 - 24.73
    added = force / 789 + force * arm * (54 - 24.73) / 260741
    top = without("stress.transfer_top", "ksi", 40)
    assert line("stress.transfer_top", "ksi", 40) == approx(top + added, abs=1e-3)
    assert line("stress.service_bottom", "ksi", 40) == without("stress.service_bottom", "ksi", 40)
    # Once cut, the girder stands on its bearings, 1 ft in from each end.
    lighter = W * (82**2 - 80**2) / 8 * 12 * (54 - 24.73) / 260741
    assert line("stress.cut_top", "ksi", 40) == approx(top - lighter, abs=1e-3)


def test_temporary_strands_do_not_excuse_the_girder_once_they_are_cut():
    rows = [{"height": "2 in", "count": 12}, {"height": "4 in", "count": 12}]
    changes = {
        "girders.G1.strands.rows": rows,
        "girders.G1.strands.temporary": {"count": 6, "height": "52 in"},
    }
    line = Line(2, changes, ["girders.G1.bars"])
    assert line("stress.transfer_top", "ksi").min() > -0.2
    report = support.check(TYPE_IV, "lrfd-9", changes, ["girders.G1.bars"])
    found = on_line(report, "transfer-tension", 2)
    assert found.status == "fail"
    assert "are cut" in found.message


def test_temporary_strands_add_to_the_splitting_force():
    # 22 of the 28 permanent strands are bonded at the end.
    more, plain = (
        on_line(support.check(TYPE_IV, "lrfd-9", changes), "splitting", 2)
        for changes in (TEMPORARY, {})
    )
    assert more.ratio / plain.ratio == approx(26 / 22)


def test_refined_losses_shorten_each_group_at_its_own_level(tmp_path):
    rules = support.child(tmp_path, '[methods]\nlosses = "refined"\n')
    line = Line(2, TEMPORARY, rules=rules)
    ratio, moment = 28500 / line("concrete.modulus_transfer", "ksi"), W * 82**2 / 8 * 12
    areas = np.array([28, 4]) * 0.217
    arms = 24.73 - np.array([(12 * 2 + 12 * 4 + 2 * 6 + 2 * 50) / 28, 52])
    losses = np.zeros(2)
    for _ in range(30):
        forces = areas * (202.5 - losses)
        losses = ratio * (forces.sum() / 789 + (forces @ arms - moment) * arms / 260741)
    assert line("loss.transfer", "ksi") == approx(losses[0], rel=1e-3)
    assert line("temporary.stress", "ksi") == approx(202.5 - losses[1], rel=1e-4)


@pytest.mark.parametrize(("height", "status"), [(52.1, "pass"), (52.2, "pass"), (52.3, "advisory")])
def test_temporary_strands_need_their_cover(height, status):
    changes = {"girders.G1.strands.temporary": {"count": 2, "height": f"{height} in"}}
    assert on_line(support.check(TYPE_IV, "lrfd-9", changes), "strand-fit", 2).status == status


def test_transfer_with_temporary_strands_is_pgsupers():
    """Its regression case Design_With_TotalHoldDownForce, in MPa."""
    changes = {"girders.G.strands.temporary": {"count": 4, "height": "64 in"}}
    line, midspan = Line(1, changes, rules="wsdot", example="wf66g"), (124 + 7 / 12) / 2
    assert line("stress.transfer_top", "MPa", midspan) == approx(7.58, abs=0.02)
    assert line("stress.transfer_bottom", "MPa", midspan) == approx(18.70, abs=0.02)
    assert line("loss.transfer", "MPa") == approx(108.7, rel=0.01)
