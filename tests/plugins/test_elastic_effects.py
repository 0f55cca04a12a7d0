"""Transformed sections, elastic gains, early relaxation and camber, in kips and inches.

The girder is the interior Tx34 at midspan: A 627, yb 15.51, I 88,355, Aps 6.732, e 10.74,
Mg 6195 at transfer, Eci 4388, Ec 5000 and Ep 28,500.
"""

import math

import pytest
from pytest import approx

import girdercheck
from support import check, child, finding, tables, value

TRANSFORMED = 'methods.stresses = "transformed"\n'
GAINS = "parameters.losses.elastic_gains = true\n"


@pytest.fixture
def under(tmp_path):
    def run(text, changes=None, parent="lrfd-9"):
        return check("tx34", girdercheck.load_ruleset(child(tmp_path, text, parent)), changes)

    return run


def mid(report, name, unit="ksi"):
    return value(report, name, unit, 0.5)


def test_the_transformed_section_at_transfer(under):
    # The strands add 5.495 x 6.732 of area, and 1363.2 kip acts 10.14 below the centroid.
    report = under(TRANSFORMED)
    assert mid(report, "transformed.transfer_area", "in2") == approx(664.0, abs=0.4)
    assert mid(report, "transformed.transfer_centroid", "in") == approx(14.91, abs=0.005)
    assert mid(report, "transformed.transfer_inertia", "in4") == approx(92384, rel=2e-3)
    assert mid(report, "stress.transfer_bottom") == approx(3.284, rel=2e-3)


def test_transformed_sections_agree_with_net_concrete_and_elastic_strands(under):
    """By compatibility on the net section, each load's stress is found with the strands' change."""
    steel, height = 6.732, 15.51 - 10.737

    def soffit(area, centroid, inertia, modulus, force, moment):
        net = area - steel
        y = (area * centroid - steel * height) / net
        own = inertia + area * (centroid - y) ** 2 - steel * (y - height) ** 2
        e, n = y - height, 28500 / modulus
        flexibility = 1 / net + e**2 / own
        force = (force + n * steel * moment * e / own) / (1 + n * steel * flexibility)
        return force / net + (force * e - moment) * y / own

    report = under(TRANSFORMED)
    moment = {n: mid(report, f"moment.{n}", "kip*in") for n in ("girder", "bare", "dc2", "live")}
    force = steel * (202.5 - value(report, "loss.long_term", "ksi"))
    expected = (
        soffit(627, 15.51, 88355, 4388, force, moment["girder"])
        + soffit(627, 15.51, 88355, 5000, 0, moment["bare"] - moment["girder"])
        + soffit(1443, 28.228, 272044, 5000, 0, moment["dc2"] + moment["live"])
    )
    assert value(report, "factor.service_iii_live") == 1
    assert mid(report, "stress.service_bottom") == approx(expected, abs=0.005)


def test_a_given_loss_still_lowers_the_stress_on_a_transformed_section(under):
    # 10 ksi more takes 67.32 (1/664 + 10.14 x 14.91/92,384) from the soffit.
    low, high = (
        mid(under(TRANSFORMED, {"girders.INT.given.loss.transfer": loss}), "stress.transfer_bottom")
        for loss in ("20 ksi", "30 ksi")
    )
    assert low - high == approx(0.2115, rel=3e-3)


def test_a_given_modulus_holds_on_a_transformed_section(under):
    report = under(TRANSFORMED, {"girders.INT.given.composite.modulus_bottom": "7000 in3"})
    assert mid(report, "stress.live_bottom") == approx(-15826 / 7000, rel=1e-3)


def test_the_strands_are_held_to_the_whole_gain(under):
    limit = "rules.strand-stress.in_service = 0.6\n"
    report = under(GAINS + limit + "parameters.losses.gain_shares = { bare = 0, live = 0 }")
    assert finding(report, "strand-stress").demand == approx(154.36 + 5.95 + 7.78, abs=0.1)


def test_refined_losses_take_the_net_section_when_it_is_transformed(under):
    report = under(TRANSFORMED + 'methods.losses = "refined"')
    area, eccentricity = 627 - 6.732, 10.737 * 627 / (627 - 6.732)
    inertia = 88355 - 6.732 * 10.737 * eccentricity
    creep = 1 + 0.7 * value(report, "creep.transfer_to_final")
    stiffness = 28500 / 4388 * 6.732 * (1 / area + eccentricity**2 / inertia)
    assert value(report, "loss.factor_bare") == approx(1 / (1 + stiffness * creep), rel=2e-4)


@pytest.mark.parametrize(
    ("shares", "permanent", "live"),
    [("", 5.37 + 0.58, 7.78), ("{ bare = 0.5, live = 0 }", 5.37 / 2 + 0.58, 0)],
)
def test_an_owner_may_count_a_share_of_each_gain(under, shares, permanent, live):
    report = under(GAINS + (shares and f"parameters.losses.gain_shares = {shares}"))
    assert [mid(report, "gain.permanent"), mid(report, "gain.live")] == approx(
        [permanent, live], abs=0.01
    )


def test_the_cracking_moment_counts_the_gain_under_permanent_loads(under):
    # Each ksi in the strands gives the soffit 0.0234, and Sc is 9637.
    plain, gained = (mid(under(text), "flexure.cracking", "kip*in") for text in ("", GAINS))
    assert gained - plain == approx(1.1 * 0.0234 * 5.95 * 9637, rel=3e-3)


@pytest.mark.parametrize(("text", "parent"), [(GAINS, "lrfd-9"), ("", "wsdot")])
def test_gains_on_transformed_sections_are_refused(under, text, parent):
    with pytest.raises(girdercheck.InputError, match="count twice") as refusal:
        under(TRANSFORMED + text, parent=parent)
    assert "elastic_gains = false" in str(refusal.value)


@pytest.mark.parametrize("text", [GAINS, TRANSFORMED])
def test_gains_with_losses_that_hold_them_are_told_of(under, text):
    assert "twice" in girdercheck.render(under(text, parent="lrfd-2"), "text")
    assert under(text).ruleset.notes == ()


@pytest.mark.parametrize(
    ("changes", "stress", "loss"),
    [
        ({}, 202.5, 1.98),
        ({"girders.INT.strands.type": "stress-relieved"}, 189, 7.14),
        ({"ages.transfer": "3 d"}, 202.5, 1.98 * math.log(72) / math.log(24)),
    ],
)
def test_relaxation_before_transfer_counts_once_in_the_total(under, changes, stress, loss):
    report = under('methods.relaxation = "before-transfer"', changes)
    early, transfer, later, total = (
        value(report, f"loss.{n}", "ksi")
        for n in ("before_transfer", "transfer", "long_term", "total")
    )
    assert early == approx(loss, abs=0.006)
    assert total == approx(early + transfer + later)
    assert value(report, "prestress.stress_transfer", "ksi") == approx(stress - early - transfer)
    assert value(report, "prestress.stress_final", "ksi") == approx(stress - total)


def test_wsdots_camber_is_pgsupers_once_its_temporary_strands_are_counted():
    """PGSuper records 3.901 in, for a girder with four top strands that are cut at 90 days."""
    top = {"height": "64 in", "count": 4, "offsets": ["-10 in", "-6 in", "6 in", "10 in"]}
    rows = [*tables("wf66g")["girders"]["G"]["strands"]["rows"], top]
    report = check("wf66g", "wsdot", {"girders.G.strands.rows": rows})
    # They then hold 185 ksi, 32.2 above the centroid. Ec is 5090, and creep adds 0.38 in 30 days.
    rebound = 4 * 0.217 * 185 * 32.2 * 1495**2 / (8 * 5090 * 556339)
    diaphragms = value(report, "deflection.diaphragm", "in", 0.5, position="exterior")
    camber = value(report, "camber.erection", "in", position="exterior")
    assert camber + 1.38 * (rebound - diaphragms) == approx(3.901, rel=0.03)


def test_wsdot_judges_sag_at_the_earliest_deck():
    late, early = (check("wf66g", "wsdot", ages) for ages in ({}, {"ages.deck": "40 d"}))
    camber = value(early, "camber.erection", "in", position="exterior")
    assert finding(late, "sag", position="exterior").demand == approx(camber / 2)
    assert camber < value(late, "camber.erection", "in", position="exterior")
