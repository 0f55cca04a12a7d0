"""The least f'ci and f'c that reports advise, and that ``design`` returns, obey every rule."""

import pytest
from pytest import approx

import girdercheck
import support
from girdercheck.search.designer import propose
from girdercheck.units import KSI

G = "girders.INT"
LIGHT = {
    "spans.1.length": "40 ft",
    f"{G}.strands.rows": [{"height": "2.5 in", "count": 8}, {"height": "14.5 in", "count": 2}],
    f"{G}.stirrups.zones": [{"spacing": "4 in"}],
}
ABSENT = ["spans.1.exterior", "girders.EXT", f"{G}.strands.harp_point", f"{G}.ec", f"{G}.eci"]


@pytest.fixture
def agency(tmp_path):
    def write(text):
        head = 'format = 1\nname = "own"\nversion = "1"\nextends = "lrfd-9"\n'
        (tmp_path / "own.toml").write_text(head + text, encoding="utf-8")
        return girdercheck.load_ruleset(tmp_path / "own.toml")

    return write


def limit(quantity, bound, id="own"):
    return f'[rules.{id}]\nplugin = "limit"\ncitation = "C 1"\nquantity = "{quantity}"\n{bound}\n'


def light(**strengths):
    return support.design("tx34", LIGHT | {f"{G}.{k}": v for k, v in strengths.items()}, ABSENT)


def least(report):
    return [support.value(report, f"concrete.least_{key}", "ksi") for key in ("fci", "fc")]


@pytest.mark.parametrize("job", [girdercheck.check, girdercheck.rate])
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", [4, 4]),
        ('rules.release-strength.min_strength = "4.5 ksi"', [4.5, 4.5]),
        ('rules.concrete-strength.min_strength = "5 ksi"', [4, 5]),
        (limit("girder.fci", 'min = "4.25 ksi"'), [4.25, 4.25]),
        (limit("girder.fc", 'min = "7 ksi"'), [4, 7]),
        (limit("concrete.least_fci", 'max = "6 ksi"'), [4, 4]),
    ],
)
def test_a_lightly_stressed_girder_needs_the_rulesets_minimums(agency, job, text, expected):
    assert least(job(light(), agency(text))) == approx(expected)


def test_a_rule_on_a_derived_quantity_sets_the_strength(agency):
    # Ec = 120000 wc^2 f'c^0.33, in ksi and kcf.
    report = girdercheck.check(light(), agency(limit("concrete.modulus", 'min = "4800 ksi"')))
    assert least(report)[1] == approx((4800 / (120000 * 0.15**2)) ** (1 / 0.33), abs=0.01)


def test_a_strength_that_a_rule_forbids_is_not_advised(agency):
    rules = agency('rules.release-strength.max_strength = "4.5 ksi"')
    quantities = girdercheck.check(support.design("tx34"), rules).girders[0].quantities
    assert quantities["concrete.least_fci"].value > 4.5  # Never less than the stresses need.
    assert "Do not specify it: release-strength forbids it" in quantities["concrete.least_fci"].note
    assert quantities["concrete.least_fc"].note == ""


@pytest.mark.parametrize("stated", ["5 ksi", "3 ksi"])
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", 4),
        (limit("girder.fci", 'min = "4.5 ksi"'), 4.5),
        ("rules.release-strength.enabled = false", None),
    ],
)
def test_design_keeps_to_the_least_release_strength(agency, stated, text, expected):
    changes = {"spans.1.length": "40 ft", "girders.G1.fci": stated}
    proposal = propose(
        support.design("adjacent-boxes", changes, ["spans.1.exterior"]), agency(text)
    )
    expected = expected or min(4, float(stated.split()[0]))  # With no rule, the search's floor.
    assert (proposal.blockers, proposal.design.girders["G1"].fci / KSI) == ((), approx(expected))


def test_a_compliant_girder_has_least_strengths_that_comply():
    changes = {"spans.1.length": "134 ft", "girders.G1.fci": "7 ksi"}
    fci, fc = least(support.check("handling", "lrfd-9", changes))
    changes |= {"girders.G1.fci": f"{fci:.2f} ksi", "girders.G1.fc": f"{fc:.2f} ksi"}
    assert fci <= 7
    assert support.check("handling", "lrfd-9", changes).verdict == "compliant"


def test_the_release_strength_is_not_raised_to_chase_tension_in_service():
    report = support.check("continuous", "wsdot")
    assert support.finding(report, "service-tension").status == "fail"
    assert support.value(report, "concrete.least_fci", "ksi") < 5.5
