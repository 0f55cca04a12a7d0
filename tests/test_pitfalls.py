"""Kinds of fault that other girder programs have shipped. Each test names the right behaviour."""

import numpy as np
import pytest
from pytest import approx

from support import EXAMPLES, check, finding, toml_text, value

INT = "girders.INT"
STRANDS = f"{INT}.strands"


def tx34(changes=None, rules="lrfd-9", remove=()):
    return check("tx34", rules, changes, remove)


def straight(*rows, **changes):
    """The Tx34 example with these rows of straight strands in its interior girder."""
    strands = {"diameter": "0.5 in", "spacing": "2 in", "rows": list(rows)}
    return tx34({STRANDS: strands} | changes.pop("set", {}), **changes)


def row(height, count=14, sleeved=(), length="5 ft"):
    sleeves = {"debonded": [{"strands": list(sleeved), "length": length}]} if sleeved else {}
    return {"height": f"{height} in", "count": count} | sleeves


def spaced(feet, count=5):
    """Changes for girders at this spacing, with the curb 2 ft outside the exterior one."""
    return {
        "bridge.girder_count": count,
        "bridge.girder_spacing": f"{feet} ft",
        "bridge.roadway_width": f"{(count - 1) * feet + 4} ft",
    }


@pytest.fixture
def extended(tmp_path):
    """Write a ruleset that extends lrfd-9."""

    def write(name, **tables):
        head = {"format": 1, "name": name, "title": name, "version": "1", "extends": "lrfd-9"}
        path = tmp_path / f"{name}.toml"
        path.write_text(toml_text(head | tables), encoding="utf-8")
        return str(path)

    return write


@pytest.mark.parametrize(
    ("changes", "position", "effect", "share"),
    [
        # One wheel line over the girder and the other 6 ft away, each half a lane.
        (spaced(8.5), "exterior", "moment", (1 + 2.5 / 8.5) / 2),
        (spaced(17), "interior", "moment", (1 + 11 / 17) / 2),
        (spaced(10, count=3), "interior", "shear", (1 + 4 / 10) / 2),
    ],
    ids=["exterior", "wide spacing", "three girders"],
)
def test_the_fatigue_factor_has_no_multiple_presence(changes, position, effect, share):
    report = tx34(changes)
    name = f"distribution.{effect}"
    assert value(report, f"{name}_one_lane", position=position) == approx(1.2 * share)
    assert value(report, f"{name}_single", position=position) == approx(share)


def test_the_fatigue_factor_has_no_multiple_presence_on_a_rigid_section():
    # The curb is over the girder, 12 ft from the centre, so the truck's centre is 7 ft from it.
    # The lever rule gives only 4 / 6 / 2.
    diaphragms = {"count": 1, "weight": "3 kip"}
    changes = spaced(6) | {"bridge.roadway_width": "24 ft", "spans.1.diaphragms": diaphragms}
    rigid, lever = (
        value(tx34(changes, rules), "distribution.moment_single", position="exterior")
        for rules in ("lrfd-2", "lrfd-9")
    )
    assert rigid == approx(1 / 5 + 12 * 7 / (2 * (6**2 + 12**2)), rel=0.01)  # in rounded SI
    assert lever == approx(4 / 6 / 2)


def test_a_bridge_outside_the_formulas_range_reaches_a_finding():
    report = tx34({"deck.thickness": "13 in"})
    for position in ("interior", "exterior"):
        found = finding(report, "distribution-range", position=position)
        assert (found.status, found.demand, found.limit) == ("fail", approx(13), approx(12))
    assert report.verdict == "non-compliant"


@pytest.mark.parametrize(("skew", "factor"), [(5, 1), (45, 0.8)])
def test_the_moment_skew_correction_is_at_most_one(skew, factor):
    # For boxes it is 1.05 - 0.25 tan(skew), which is 1.028 at 5 degrees.
    report = straight(row(2.5), set={f"{INT}.section": "BII-48", "bridge.skew": f"{skew} deg"})
    assert value(report, "distribution.moment_skew") == approx(factor)


def test_a_strand_has_no_force_at_the_end_of_its_sleeve_and_all_of_it_a_transfer_length_on():
    # The sleeves end 9 in + 7.8 ft from the girder end, on the tenth point; 60 diameters is 30 in.
    report = straight(row(2.5, sleeved=[3, 12], length="102.6 in"))
    for feet, strands in ((7.8, 12), (10.3, 14), (67.7, 14), (70.2, 12)):
        assert value(report, "prestress.area", "in2", at=feet / 78) == approx(strands * 0.153)


def test_stations_stay_on_the_girder_and_are_merged():
    # The first sleeves end a hair from a tenth point of the 78 ft span. On a 22 ft span, the
    # development length of the second runs past the far end of the girder.
    rows = row(2.5, sleeved=[3, 12], length="102.6000001 in"), row(4.5, 14, [3, 12], "11.5 ft")
    report = straight(
        *rows, set={"spans.1.length": "22 ft"}, remove=["spans.1.exterior", "girders.EXT"]
    )
    x = np.array(report.girders[0].stations.values)
    assert (x[0], x[-1]) == approx((-0.75, 22.75))
    assert np.diff(x).min() > 1e-6
    near = np.array(straight(rows[0]).girders[0].stations.values)
    assert (abs(near - 7.8) < 0.01).sum() == 1


def test_every_way_of_typing_a_row_gives_the_same_debond_counts():
    offsets = [f"{n} in" for n in range(-13, 14, 2)]
    whole = row(2.5, sleeved=[3, 5, 10, 12])
    one_by_one = [{"strands": [n], "length": "60 in"} for n in (3, 5, 10, 12)]
    halves = (
        row(2.5, 7, [3, 5]) | {"offsets": offsets[:7]},
        row(2.5, 7, [3, 5]) | {"offsets": offsets[7:]},
    )
    lopsided = (
        row(2.5, 10, [2, 4, 7, 9]) | {"offsets": offsets[1:6] + offsets[8:13]},
        row(2.5, 4) | {"offsets": [offsets[n] for n in (0, 6, 7, 13)]},
    )
    for rows in ([whole], [whole | {"debonded": one_by_one}], halves, lopsided):
        report = straight(*rows)
        assert finding(report, "debond-row").demand == approx(100 * 4 / 14)
        assert finding(report, "debond-section").demand == 4
        assert finding(report, "debond-symmetry").status == "pass"


@pytest.mark.parametrize(("height", "limit"), [("32 in", 0.24 * 5.8**0.5), ("2 in", 0.2)])
def test_bars_earn_the_higher_tension_limit_only_at_the_face_in_tension(height, limit):
    # Straight strands put the top in tension near the ends.
    bars = {"area": "6 in2", "height": height, "fy": "60 ksi", "development_length": "12 in"}
    report = straight(row(2.5), row(4.5), set={f"{INT}.bars": [bars]})
    found = finding(report, "transfer-tension")
    assert "top" in found.message
    assert found.limit == approx(limit)


def test_creep_takes_the_strength_at_transfer_and_the_days_under_load():
    report = tx34({"ages": {"transfer": "168 h", "deck": "60 d", "final": "2000 d"}})
    # LRFD 5.4.2.3.2 with f'ci = 5.8 ksi, H = 60, loaded at 7 days for 53. V/S is over 3.46 in.
    time = 53 / (12 * (100 - 4 * 5.8) / (5.8 + 20) + 53)
    expected = 1.9 * 1.0 * (1.56 - 0.008 * 60) * 5 / (1 + 5.8) * time * 7**-0.118
    assert value(report, "creep.transfer_to_deck") == approx(expected)


def test_deck_shrinkage_gives_its_gain_and_its_tension_together_or_neither(extended):
    def with_share(share):
        parameters = {"losses": {"deck_shrinkage": share}}
        rules = extended(f"share-{share}", methods={"losses": "refined"}, parameters=parameters)
        report = tx34(rules=rules)
        gain = value(report, "gain.deck_shrinkage", "ksi")
        stresses = (
            value(report, f"stress.{name}_bottom", "ksi", at=0.5)
            for name in ("secondary", "service")
        )
        return gain, *stresses

    *neither, service_without = with_share(0)
    gain, stress, service_with = with_share(1)
    assert neither == [0, 0]
    assert gain > 0 > stress
    assert service_with < service_without  # The tension outweighs the gain.


def test_a_later_editions_provisions_stay_out_of_an_earlier_one():
    early, late = tx34(rules="lrfd-2"), tx34(rules="lrfd-9")
    assert finding(early, "transfer-compression").limit == approx(0.60 * 5.8)
    assert finding(late, "transfer-compression").limit == approx(0.65 * 5.8)
    only_late = {f.rule for f in late.findings} - {f.rule for f in early.findings}
    assert {"fatigue-compression", "debond-web"} <= only_late


@pytest.mark.parametrize(("fci", "status"), [(5.8, "pass"), (4.5, "fail")])
def test_a_findings_stress_ratio_place_and_status_come_from_one_case(fci, status):
    report = tx34({f"{INT}.fci": f"{fci} ksi"})
    found = finding(report, "transfer-compression")
    there = value(report, "stress.transfer_bottom", "ksi", at=found.x / 78)
    assert found.demand == approx(there)
    assert found.demand == approx(
        max(report.girders[0].quantities["stress.transfer_bottom"].values)
    )
    assert found.ratio == approx(there / (0.65 * fci))
    assert (found.status, found.ratio > 1) == (status, status == "fail")
    assert f"bottom is {there:.4g} ksi" in found.message


def test_reported_numbers_are_in_the_units_that_they_name():
    # An 8 in slab, 8.5 ft wide, at 150 pcf is 0.85 kip/ft; wL²/8 on 78 ft is 646.425 kip ft.
    # 1 kip ft is 1.355818 kN m, and 1 in4 is 416,231.4 mm4.
    for units, moment, inertia in (
        ("us", (646.425, "kip*ft"), (88355, "in4")),
        ("si", (646.425 * 1.355818, "kN*m"), (88355 * 416231.4, "mm4")),
    ):
        quantities = check("tx34", "lrfd-9", units=units).girders[0].quantities
        slab, section = quantities["moment.slab"], quantities["section.inertia"]
        assert (max(slab.values), slab.unit) == (approx(moment[0], rel=1e-5), moment[1])
        assert (section.value, section.unit) == (approx(inertia[0], rel=1e-3), inertia[1])


def test_a_block_below_the_deck_is_reported_with_the_use_or_offer_of_strain_compatibility():
    # The strands pull some 1,700 kip. A 5 in deck, 72 in wide, holds 0.85 x 4 x 360 = 1,224.
    thin = spaced(6) | {"deck.thickness": "5 in"}
    assert "By strain compatibility" in finding(tx34(thin), "flexure").message
    assert "The strain-compatibility method" in finding(tx34(thin, "lrfd-2"), "flexure").message
    assert "compatibility" not in finding(tx34(), "flexure").message


def test_every_limit_names_its_ruleset_and_clause(extended):
    rule = {"coefficient": 0.55, "citation": "Agency manual 4.2"}
    report = tx34(rules=extended("agency", rules={"transfer-compression": rule}))
    changed, kept = finding(report, "transfer-compression"), finding(report, "total-compression")
    assert changed.limit == approx(0.55 * 5.8)
    assert (changed.set_by, changed.citation) == ("agency", "Agency manual 4.2")
    assert (kept.set_by, kept.citation) == ("lrfd-9", "LRFD 5.9.2.3.2a")
    assert all(f.citation and f.set_by for f in report.findings)


def test_the_limit_on_one_row_is_separate_from_the_limit_on_all_strands():
    # The second edition allows 40 % of a row, and advises 25 % of all.
    def statuses(*rows):
        report = straight(*rows, rules="lrfd-2")
        return [finding(report, rule).status for rule in ("debond-row", "debond-total")]

    four, six = [3, 5, 10, 12], [2, 4, 6, 9, 11, 13]
    assert statuses(row(2.5, sleeved=six), row(4.5)) == ["fail", "pass"]  # 43 % and 21 %
    assert statuses(row(2.5, 14, four), row(4.5, 14, four)) == ["pass", "advisory"]  # 29 %


@pytest.mark.parametrize("rules", ["txdot", "wsdot"])
@pytest.mark.parametrize(("overhang", "reason"), [("3 ft", "is short"), ("5 ft", "is long")])
def test_an_agencys_distribution_reports_its_range_and_why_it_governed(rules, overhang, reason):
    report = tx34({"deck.thickness": "13 in", "bridge.overhang": overhang}, rules)
    found = finding(report, "distribution-range", position="exterior")
    assert (found.status, found.demand, found.limit) == ("fail", approx(13), approx(12))
    assert reason in report.girders[1].quantities["distribution.moment"].note


@pytest.mark.parametrize("rules", ["txdot", "wsdot"])
def test_an_agencys_distribution_falls_back_on_the_lever_rule_at_a_wide_spacing(rules):
    # The overhang is short, so the exterior girder takes the interior one's lever rule.
    report = tx34(spaced(17), rules)
    one_lane = value(report, "distribution.moment_one_lane", position="exterior")
    assert one_lane == approx(1.2 * (1 + 11 / 17) / 2)


def test_each_agency_has_its_own_overhang_threshold(extended):
    # The overhang is 0.45 of the spacing. The lever rule has wheels 9 ft and 3 ft from the hinge.
    def factor(rules, position="exterior"):
        report = tx34({"bridge.overhang": "3.825 ft", "bridge.roadway_width": "39 ft"}, rules)
        return value(report, "distribution.moment", position=position)

    lever = (9 + 3) / (2 * 8.5)
    own = extended("own", extends="txdot", parameters={"distribution": {"short_overhang": 0.44}})
    assert factor("txdot") == approx(factor("txdot", "interior"))
    assert factor("txdot") < lever
    assert (factor("wsdot"), factor(own)) == approx((lever, lever))


@pytest.mark.parametrize("rules", ["txdot", "wsdot", "ohio-dot"])
def test_a_second_hand_rulesets_verdict_says_that_it_is_provisional(cli, rules):
    _, text, _ = cli("check", EXAMPLES / "tx34.toml", "--ruleset", rules)
    (verdict,) = (line for line in text.splitlines() if line.startswith("Verdict"))
    assert "provisional" in verdict


def test_deck_shrinkage_at_a_girders_free_end_does_not_breach_a_limit_of_no_tension():
    # Some 0.8 ksi of compression is left at midspan, and this live load takes 6000 / 9637 of it.
    report = tx34({f"{INT}.given.moment.live": "500 kip*ft"}, "wsdot")
    assert value(report, "stress.service_bottom", "ksi", at=0.5) > 0
    assert finding(report, "service-tension").status == "pass"


def test_on_two_spans_the_lane_load_goes_only_where_it_hurts_and_the_truck_runs_both_ways():
    # On two 100 ft spans, a unit load a ft from the abutment takes this off that reaction.
    def relief(a):
        return a * (100**2 - a**2) / (4 * 100**3)

    def truck(line, *places):
        return 1.33 * sum(axle * line(a) for axle, a in zip((32, 32, 8), places, strict=True))

    def moment_at_40(a):
        return min(a, 40) * (100 - max(a, 40)) / 100 - 40 * relief(a)

    # Lane load on the first span alone gives a reaction of 7 wL / 16; on both, only 6 wL / 16.
    moment = max(truck(moment_at_40, 40, 54, 68), truck(moment_at_40, 54, 40, 26))
    moment += 0.64 * (700 / 16 * 40 - 40**2 / 2)
    # For midspan shear the truck faces the abutment. The lane load is on the half span under it
    # (L / 8 + 7 L / 256) and on the other span (L / 16).
    shear = truck(lambda a: a / 100 + relief(a), 50, 36, 22) + 0.64 * 100 * (32 + 7 + 16) / 256
    spans = [{"length": "100 ft", "interior": "INT"}] * 2
    report = tx34({"bridge.continuity": "live-load", "spans": spans}, remove=["girders.EXT"])
    for span, at in ((1, 0.4), (2, 0.6)):
        found = value(report, "moment.live_per_lane", "kip*ft", at, span)
        assert found == approx(moment, rel=1e-4)
        assert value(report, "shear.live_per_lane", "kip", 0.5, span) == approx(shear, rel=1e-4)
