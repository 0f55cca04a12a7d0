"""Positive moment and shear beside the piers of three and more spans. Units: kip, in and ksi."""

import attrs
import pytest
from pytest import approx

import girdercheck
import support
from girdercheck.analysis.subjects import Bridge
from girdercheck.search.designer import propose

INVENTORY = "rating-hl93-inventory"
BARS = {"area": "0.79 in2", "spacing": "4 in", "depth": "4 in", "fy": "60 ksi"}
WEAK = {"piers": [{"strands": {"count": 2, "extension": "24 in"}}]}


def bridge(count=3, changes=None, remove=()):
    spans = [{"length": "90 ft", "interior": "G1"}] * count
    bars = [BARS | {"development_length": "48 in"}]
    tables = {"spans": spans, "deck.bars": bars} | (changes or {})
    return support.design("continuous", tables, remove)


def check(design, rules="lrfd-9"):
    return girdercheck.check(design, support.ruleset(rules), quantities=False)


def rate(design, rules="lrfd-9"):
    rules = support.ruleset(rules)
    only = attrs.evolve(rules, ratings=tuple(r for r in rules.ratings if r.id == INVENTORY))
    return girdercheck.rate(design, only)


@pytest.mark.parametrize("count", [3, 4, 5])
def test_a_sound_bridge_passes_and_is_not_posted(count):
    assert check(bridge(count)).verdict == "compliant"
    assert rate(bridge(count)).verdict == "compliant"


@pytest.mark.parametrize("rules", ["lrfd-2", "mdt", "wsdot", "txdot", "ohio-dot"])
@pytest.mark.parametrize("rule", ["flexure", "minimum-reinforcement", "service-tension"])
def test_no_ruleset_judges_the_bare_tip_over_a_pier(rules, rule):
    found = support.finding(check(bridge(), rules), rule, span=2)
    assert 0 < found.x < 90


def test_the_rating_over_a_pier_rests_on_the_connection():
    report = rate(bridge(changes=WEAK))
    force = 2 * 0.217 * (24 - 8) / 0.163
    resistance = 0.9 * force * (62 - 2 - force / (1.7 * 4 * 96)) / 12
    # On three equal spans the pier's moment is -wL^2/10, and it relieves: 0.9 DC and 0.65 DW.
    dead = -(0.9 * 0.16 + 0.65 * 0.175) * 90**2 / 10
    live = support.value(report, "moment.live", "kip*ft", at=0, span=2)
    factor = support.value(report, "rating.hl93_inventory.flexure", at=0, span=2)
    assert factor == approx((resistance - dead) / (1.75 * live), 1e-3)


def test_a_connection_that_is_too_weak_fails():
    assert support.finding(check(bridge(changes=WEAK)), "positive-connection").status == "fail"


def test_a_connection_that_is_not_stated_neither_passes_nor_posts():
    design = bridge(remove=["piers"])
    assert check(design).verdict == "incomplete"
    found = support.finding(rate(design), INVENTORY, span=2)
    assert (found.status, "[[piers]]" in found.message) == ("not-checked", True)


@pytest.mark.parametrize("rules", ["lrfd-2", "lrfd-9"])
def test_a_rating_that_leaves_out_restraint_does_not_pass(rules):
    sound = {"girders.G1.end_distance": "15 in", "girders.G1.stirrups.area": "0.8 in2"}
    found = support.finding(rate(bridge(2, sound, remove=["ages"]), rules), INVENTORY)
    assert (found.status, "ages.deck" in found.message) == ("not-checked", True)


def test_the_web_is_judged_with_each_face_in_tension():
    zones = [{"to": "8 ft", "spacing": "4 in"}, {"spacing": "20 in"}]
    design = support.design("continuous", {"girders.G1.stirrups.zones": zones})
    girder = Bridge(design, support.ruleset("lrfd-9"), "us").girders[0]
    ratios = []
    for hogging in (girder["moment.strength_min"] < -1, girder["moment.strength"] <= 0):
        face = girder.assuming({"shear.hogging": hogging, "shear.ends": girder["shear.ends"]})
        ratios.append((face["shear.demand"] / face["shear.resistance"]).max())
    assert ratios[0] != approx(ratios[1])
    assert support.finding(check(design), "shear").ratio == approx(max(ratios))


def test_design_finds_strands_for_three_spans():
    proposal = propose(bridge(), support.ruleset("lrfd-9"))
    assert proposal.strands <= 22
    assert check(proposal.design).verdict == "compliant"


def test_design_does_not_try_every_pattern_against_a_weak_connection():
    proposal = propose(bridge(changes=WEAK), support.ruleset("lrfd-9"))
    assert "positive-connection" in {found.rule for found in proposal.blockers}
    assert proposal.trials < proposal.stops["positive-connection"] / 10
