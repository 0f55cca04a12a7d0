"""Shear on the interior Tx34 against worked calculations. Units: kip, in and ksi.

The load effects, the losses and the stress block are read from the report; other tests cover them.
"""

from math import radians, sqrt, tan

import numpy as np
import pytest
from pytest import approx

import support
from girdercheck.report.calculation import Calculation
from girdercheck.report.explain import explain
from girdercheck_plugins.methods.shear.vci_vcw import web_shear

G = "girders.INT"
SPAN, WEB, FC, APS = 936, 7, 6.1, 44 * 0.153
DE = 42 - (14 * 2.5 + 14 * 4.5 + 12 * 6.5 + 4 * 8.5) / 44
PIPE = {"name": "Pipe", "category": "DW", "section": "composite", "line": "2 kN/m"}
AGGREGATE = {f"{G}.aggregate_size": "0.75 in"}


def tx34(rules="lrfd-9", area=0.4, spacing=12, changes=None):
    stirrups = {
        f"{G}.stirrups.area": f"{area:.12f} in2",
        f"{G}.stirrups.zones": [{"spacing": f"{spacing:.12f} in"}],
    }
    return support.check("tx34", rules, stirrups | (changes or {}))


def reader(report, share):
    return lambda name, unit="": support.value(report, name, unit, share)


def critical(report):
    return reader(report, support.value(report, "shear.critical_section", "in") / SPAN)


def cot(degrees):
    return 1 / tan(radians(degrees))


def midspan(report):
    """A reader, with Mu, Vu, dv and the strands' stiffness."""
    at = reader(report, 0.5)
    dv = DE - at("flexure.block_depth", "in") / 2
    stiffness = support.value(report, "strands.modulus", "ksi") * APS
    return at, 12 * at("moment.strength", "kip*ft"), at("shear.strength", "kip"), dv, stiffness


def relief(report):
    """Vp: eight strands rise 22 in over 34.75 ft."""
    return 8 * 0.153 * support.value(report, "prestress.stress_final", "ksi") * 22 / 417


# The closed form


@pytest.mark.parametrize("area", [0.4, 0.1])
def test_closed_form_at_midspan_with_and_without_the_least_stirrups(area):
    at, mu, vu, dv, stiffness = midspan(tx34(area=area, changes=AGGREGATE))
    strain = (mu / dv + vu - APS * 0.7 * 270) / stiffness
    assert strain > 0
    beta, theta = 4.8 / (1 + 750 * strain), 29 + 3500 * strain
    if area < 0.109:
        beta *= 51 / (39 + 1.38 * dv / (0.75 + 0.63))
    vc, vs = 0.0316 * beta * sqrt(FC) * WEB * dv, area * 60 * dv * cot(theta) / 12
    assert at("shear.strain") == approx(strain, rel=1e-4)
    assert at("shear.concrete", "kip") == approx(vc, rel=1e-4)
    assert at("shear.resistance", "kip") == approx(0.9 * (vc + vs), rel=1e-4)


@pytest.mark.parametrize("spacing", [12, 3])
def test_closed_form_at_the_critical_section_and_its_crushing_limit(spacing):
    report = tx34(spacing=spacing)
    at = critical(report)
    dv = at("shear.depth", "in")
    # The strain is negative, and counts as zero.
    vc, vs = 0.0316 * 4.8 * sqrt(FC) * WEB * dv, 0.4 * 60 * dv * cot(29) / spacing
    nominal = (vc + vs if spacing == 12 else 0.25 * FC * WEB * dv) + relief(report)
    assert at("shear.resistance", "kip") == approx(0.9 * nominal, rel=1e-3)


# The tables

STRAINS = (0, 0.125e-3, 0.25e-3, 0.5e-3, 0.75e-3, 1e-3, 1.5e-3, 2e-3)
LOW_STRESS = (
    (21.8, 24.3, 26.6, 30.5, 33.7, 36.4, 40.8, 43.9),
    (3.75, 3.24, 2.94, 2.59, 2.38, 2.23, 1.95, 1.67),
)
CRACKS_AT_40_IN = (
    (36.6, 41.2, 45.0, 50.2, 53.7, 56.3, 60.2, 63.0),
    (4.06, 3.20, 2.62, 2.00, 1.66, 1.43, 1.14, 0.95),
)


@pytest.mark.parametrize(("area", "row", "k"), [(0.4, LOW_STRESS, 2), (0.1, CRACKS_AT_40_IN, 1)])
def test_tables_at_midspan_with_and_without_the_least_stirrups(area, row, k):
    at, mu, vu, dv, stiffness = midspan(tx34("lrfd-2", area, changes=AGGREGATE))
    assert vu / (0.9 * WEB * dv) < 0.075 * FC
    assert 30 < dv < 40  # sxe equals dv with this aggregate.
    fpo = 0.7 * 270
    theta, beta = next(
        (theta, beta)
        for bound, theta, beta in zip(STRAINS, *row, strict=True)
        if (mu / dv + 0.5 * vu * cot(theta) - APS * fpo) / (k * stiffness) <= bound
    )
    assert (at("shear.theta", "deg"), at("shear.beta")) == approx((theta, beta))
    vc, vs = 0.0316 * beta * sqrt(FC) * WEB * dv, area * 60 * dv * cot(theta) / 12
    assert at("shear.resistance", "kip") == approx(0.9 * (vc + vs), rel=1e-3)


# Vci and Vcw


def test_vcw_in_si_units():
    # (0.291 sqrt(48) + 0.3 x 6) x 152 x 1885, in N. The psi factor of 3.5 would give 7463 kN.
    assert web_shear.quietly(0.291, 48, 0.3, 6, 152, 1885, 0) == approx(1093e3, abs=500)


def test_vcw_governs_at_the_critical_section_and_counts_vp_once():
    report = tx34("mdt")
    at = critical(report)
    force, e = at("prestress.force_final", "kip"), at("prestress.eccentricity", "in")
    above = support.value(report, "composite.centroid", "in") - 15.51
    fpc = force / 627 + (12 * at("moment.bare", "kip*ft") - force * e) * above / 88355
    d = at("flexure.effective_depth", "in")
    vcw = (3.5 * sqrt(6100) / 1000 + 0.3 * fpc) * WEB * d + relief(report)
    assert at("shear.vcw", "kip") == approx(vcw, rel=1e-3)
    assert at("shear.resistance", "kip") == approx(0.9 * (vcw + 0.4 * 60 * d / 12), rel=1e-3)


def test_vci_governs_inside_the_span():
    report = tx34("mdt")
    at, root = reader(report, 0.35), sqrt(6100) / 1000
    d, vd = at("flexure.effective_depth", "in"), at("shear.permanent", "kip")
    modulus = support.value(report, "composite.modulus_bottom", "in3")
    cracking = modulus * (6 * root + at("stress.permanent_bottom", "ksi"))
    dead = sum(at(f"moment.{load}", "kip*ft") for load in ("dc1", "dc2", "dw"))
    applied = 12 * (at("moment.strength", "kip*ft") - dead)
    vci = 0.6 * root * WEB * d + vd + (at("shear.strength", "kip") - vd) * cracking / applied
    assert 1.7 * root * WEB * d < vci < at("shear.vcw", "kip")
    assert at("shear.resistance", "kip") == approx(0.9 * (vci + 0.4 * 60 * d / 12), rel=1e-3)


# The critical section


@pytest.mark.parametrize("bearing", [0, 8])
def test_critical_section_is_dv_from_the_edge_of_the_bearing(bearing):
    report = tx34(changes={f"{G}.bearing_length": f"{bearing} in"})
    at = critical(report)
    dv = at("flexure.effective_depth", "in") - at("flexure.block_depth", "in") / 2
    assert support.value(report, "shear.critical_section", "in") == approx(
        bearing / 2 + dv, abs=0.2
    )
    assert support.value(report, "shear.demand", "kip", 0) == at("shear.strength", "kip")


def test_critical_section_moves_out_with_a_flat_crack_under_the_tables():
    report = tx34("lrfd-2", changes={f"{G}.fc": "10 ksi"})
    at = critical(report)
    reach = 0.5 * cot(at("shear.theta", "deg"))
    assert reach > 1
    assert support.value(report, "shear.critical_section", "in") == approx(
        reach * at("shear.depth", "in"), abs=0.2
    )


# Limits that depend on the analysis

SIDES = pytest.mark.parametrize(
    ("scale", "status"), [(1.001, "pass"), (1, "pass"), (0.999, "fail")]
)


def assert_near_limit(report, rule, status):
    found = support.finding(report, rule)
    assert found.status == status
    assert found.demand == approx(found.limit, rel=2e-3)


@SIDES
def test_shear_at_its_limit(scale, status):
    at = critical(tx34())
    vs = at("shear.strength", "kip") / 0.9 - at("shear.concrete", "kip")
    vs -= at("shear.prestress", "kip")
    area = vs * 12 / (60 * at("shear.depth", "in") * cot(29))
    assert_near_limit(tx34(area=area * scale), "shear", status)


@SIDES
def test_tie_at_its_limit_at_the_bearing(scale, status):
    report = tx34(spacing=6)
    at = critical(report)
    # The 36 straight strands are 9 in into their 30 in transfer length.
    tie = 36 * 0.153 * support.value(report, "prestress.stress_final", "ksi") * 9 / 30
    vs = 2 * (at("shear.strength", "kip") / 0.9 - at("shear.prestress", "kip") - tie / cot(29))
    area = vs * 6 / (60 * at("shear.depth", "in") * cot(29))
    assert_near_limit(tx34(area=area * scale, spacing=6), "longitudinal-steel", status)


@SIDES
def test_interface_at_its_limit_with_a_lever_to_the_middle_of_the_deck(scale, status):
    smooth = {"deck.interface": "smooth"}
    at = critical(tx34(changes=smooth))
    stress = at("shear.strength", "kip") / (36 * (at("flexure.effective_depth", "in") - 4))
    area = (stress / 0.9 - 0.075) / 0.6 * 36 * 12 / 60
    assert_near_limit(tx34(area=area * scale, changes=smooth), "interface-shear", status)


@pytest.mark.parametrize("side", [0, 1])
@pytest.mark.parametrize("past", [-0.2, 0, 0.1, 0.3])
def test_a_point_load_at_the_critical_section_is_in_the_end_shear(side, past):
    before = tx34()
    reach = support.value(before, "shear.critical_section", "in") + past
    load = {"name": "P", "category": "DC", "section": "composite", "point": "40 kip"}
    load["at"] = f"{SPAN - reach if side else reach:.6f} in"
    after = tx34(changes={"loads.extra": [load]})
    was, now = (support.value(r, "shear.demand", "kip", side) for r in (before, after))
    assert now >= was + 0.999 * 1.25 * 40 * (1 - reach / SPAN)


def with_load(force, at, changes=None):
    load = {"name": "P", "category": "DC", "section": "composite", "point": f"{force} kip"}
    return tx34(changes=(changes or {}) | {"loads.extra": [load | {"at": f"{at} in"}]})


@pytest.mark.parametrize("rule", ["shear", "longitudinal-steel", "interface-shear"])
@pytest.mark.parametrize("force", [0.5, 5, 40])
@pytest.mark.parametrize("at", [12, SPAN - 12])
def test_a_load_near_a_bearing_never_improves_a_ratio(rule, force, at):
    before, after = (support.finding(r, rule).ratio for r in (tx34(), with_load(force, at)))
    assert after >= before


def test_a_light_load_near_a_bearing_is_carried_by_the_usual_critical_section():
    before, after = (support.finding(r, "shear") for r in (tx34(), with_load(0.5, 12)))
    assert after.demand == approx(before.demand + 1.25 * 0.5 * (1 - 12 / SPAN))


@pytest.mark.parametrize(("force", "moved"), [(10, False), (12, True)])
def test_a_load_over_a_twentieth_of_the_shear_moves_the_critical_section(force, moved):
    assert 10 < 0.05 * critical(tx34())("shear.strength", "kip") < 12
    at = reader(with_load(force, 12), 0)
    assert (at("shear.demand", "kip") == approx(at("shear.strength", "kip"))) == moved


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({}, "not-applicable"),
        ({"loads.barrier": "15 kN/m", "loads.wearing_surface": "3 kPa"}, "not-applicable"),
        ({"loads.barrier": "15.1 kN/m"}, "not-checked"),
        ({"loads.wearing_surface": "3.1 kPa"}, "not-checked"),
        ({"spans.1.diaphragms.weight": "51 kN"}, "not-checked"),
        ({"loads.extra": [PIPE]}, "not-checked"),
        ({"loads.extra": [PIPE | {"line": "0 kN/m"}]}, "not-applicable"),
        ({"girders.G1.given.distribution.shear": 0.9}, "not-applicable"),
        ({"girders.G1.given.distribution.shear": 1.2}, "not-checked"),
    ],
)
def test_the_standard_drawings_cover_only_ordinary_loads(changes, status):
    report = support.check(set=changes)
    assert {support.finding(report, r).status for r in ("shear", "longitudinal-steel")} == {status}


def test_reversed_shear_is_checked_where_harped_strands_add_to_it():
    zones = [{"to": "58 ft", "spacing": "6 in"}, {"spacing": "24 in", "area": "0.16 in2"}]
    changes = {"girders.G1.strands.harp_point": 0.5, "girders.G1.stirrups.zones": zones}
    report = support.check("handling", "lrfd-9", changes)
    found, at = support.finding(report, "shear"), reader(report, 0.49)
    assert (found.status, min(found.x, 120 - found.x)) == ("fail", approx(58.8))
    # The permanent loads relieve it, so they take their least factors.
    dead = 0.9 * (at("shear.dc1", "kip") + at("shear.dc2", "kip")) + 0.65 * at("shear.dw", "kip")
    shear, lift = -1.75 * at("shear.live_min", "kip") - dead, at("shear.prestress", "kip")
    depth, area = at("shear.depth", "in"), 34 * 0.217
    force = at("moment.strength", "kip*in") / depth + shear + lift - area * 0.7 * 270
    strain = force / (28500 * area)
    beta = 4.8 / (1 + 750 * strain) * 51 / (39 + 80)  # There are fewer than the least stirrups.
    steel = 0.16 * 60 * depth * cot(29 + 3500 * strain) / 24
    assert found.demand == approx(shear)
    assert found.limit == approx(0.9 * (0.0316 * beta * sqrt(8) * 6 * depth + steel - lift), 1e-3)
    assert "Case: shear" in explain(report, "shear", "1/interior")


def test_the_bottom_tie_keeps_its_own_depth_and_angle_where_the_deck_bars_set_the_shear():
    report = support.check("continuous", "lrfd-9")
    judgement = next(j for j in Calculation(report).judgements if j.rule.id == "longitudinal-steel")
    girder, at = judgement.girder, reader(report, 0.8)
    station = np.abs(girder.x - 0.8 * girder.span.length).argmin()
    assert girder["shear.hogging"][station]
    depth = at("flexure.effective_depth", "in") - at("flexure.block_depth", "in") / 2
    moment, shear = at("moment.strength", "kip*in"), at("shear.strength", "kip")
    lift = at("shear.prestress", "kip")
    assert max(moment / depth, shear - lift) + shear - lift < 18 * 0.217 * 189  # So theta is 29.
    steel = min(0.4 * 60 * depth * cot(29) / 6, shear / 0.9)
    tie = moment / depth + (shear / 0.9 - lift - steel / 2) * cot(29)
    assert judgement.outcome.parts[0].values[station] / 4448.2216 == approx(tie, 1e-4)
