"""Rules at a computed limit, the shapes of webs and flanges, and notes. Units are kip and in."""

import math

import pytest
from pytest import approx

import girdercheck
from girdercheck.units.table import INCH
from girdercheck_plugins.methods.geometry._web_shape import bottom_flange_depth, web_corners
from support import ROOT, check, child, finding, ruleset, value

THIN_WEB = ROOT / "tests" / "cases" / "designs" / "thin-web.toml"
TEE = {"name": "Tee", "shape": "deck-tee", "units": "in"}
STEM = TEE | {"half_outline": [[3, 0], [4, 30], [24, 30], [24, 36]]}


@pytest.mark.parametrize(
    ("example", "rule", "strength"),
    [(THIN_WEB, "principal-tension", 10.5), ("type4-debonded", "top-tension", 7)],
)
def test_tension_at_its_limit_passes(example, rule, strength, tmp_path):
    demand, statuses = finding(check(example, "lrfd-9"), rule).demand, []
    for share in (1.001, 1, 0.999):
        limit = f'rules.{rule}.coefficient = "{share * demand / strength**0.5!r} sqrt(ksi)"'
        report = check(example, girdercheck.load_ruleset(child(tmp_path, limit)))
        statuses.append(finding(report, rule).status)
    assert statuses == ["pass", "pass", "fail"]


def test_top_tension_is_that_of_prestress_and_dead_load():
    # AASHTO IV: A 789, St 8908. At the end of the transfer length, 2 ft past the bearing, 22
    # strands are bonded, 2 of them at the top.
    report = check("type4-debonded", "lrfd-9")
    force = 22 * 0.217 * value(report, "prestress.stress_final", "ksi")
    eccentricity = 24.73 - (8 * 2 + 10 * 4 + 2 * 6 + 2 * 50) / 22
    bare = (789 / 144 + 10 * 8.5 / 12) * 0.15 * 2 * 78 / 2 * 12
    found = finding(report, "top-tension")
    assert found.x == approx(2)
    assert found.demand == approx(force * eccentricity / 8908 - force / 789 - bare / 8908, abs=0.01)


def test_a_tie_that_is_just_enough_passes():
    force, statuses = finding(check("type4-debonded", "lrfd-10"), "bottom-flange-tie").demand, []
    for share in (0.999, 1, 1.001):
        spacing = share * math.pi * 0.5**2 / 4 * 30.5 * 60 / force
        report = check(
            "type4-debonded", "lrfd-10", {"girders.G1.confinement.spacing": f"{spacing!r} in"}
        )
        statuses.append(finding(report, "bottom-flange-tie").status)
    assert statuses == ["pass", "pass", "fail"]


def test_the_flange_tie_is_for_the_ends_that_are_not_continuous():
    report = check("continuous", "lrfd-10", {"girders.G1.bearing_width": "20 in"})
    assert [finding(report, "bottom-flange-tie", span).x for span in (1, 2)] == approx([0, 90])


def test_bars_as_strong_as_the_strands_pass():
    # At the bearing's edge, 17 in of a 36 in transfer length hold 20 strands in the lower half.
    stress, statuses = 160, []
    for share in (0.999, 1, 1.001):
        area = share * 20 * 0.217 * stress * 17 / 36 / 60
        bars = {
            "area": f"{area!r} in2",
            "height": "8 in",
            "fy": "60 ksi",
            "development_length": "6 in",
        }
        changes = {
            "girders.G1.bars": [bars],
            "girders.G1.given.loss.total": f"{202.5 - stress} ksi",
        }
        statuses.append(
            finding(check("type4-debonded", "lrfd-9", changes), "longitudinal-steel").status
        )
    assert statuses == ["pass", "pass", "fail"]


@pytest.mark.parametrize(
    ("name", "web", "flange"),
    [
        ("AASHTO IV", [17, 40], 17),
        ("BT-72", [10.5, 64.5], 10.5),
        ("Tx34", [14.5, 26.5], 11.5),
        ("WF74G", [12.625, 65], 9.625),
        ("DBT35-48", [9, 24], 9),
    ],
)
def test_the_web_and_the_bottom_flange_of_standard_shapes(name, web, flange):
    section = ruleset("lrfd-9").catalogue.section(name)
    assert [height / INCH for height in web_corners(section)] == approx(web, abs=0.01)
    assert bottom_flange_depth(section) / INCH == approx(flange, abs=0.01)


def test_a_stem_has_no_bottom_flange_and_is_not_judged_at_its_foot():
    changes = {
        "girders.G1.section": STEM,
        "girders.G1.fc": "11 ksi",
        "girders.G1.strands.rows": [{"height": f"{y} in", "count": 2} for y in (3, 5, 7)],
        "girders.G1.bars": [],
    }
    report = check("adjacent-boxes", "lrfd-10", changes)
    assert finding(report, "bottom-flange-tie").status == "not-applicable"
    assert "That is 0 in" not in finding(report, "principal-tension").message


def test_principal_tension_needs_an_outline():
    found = finding(check("mdt-m72", "lrfd-9", {"girders.G1.fc": "80 MPa"}), "principal-tension")
    assert (found.status, "half_outline" in found.message) == ("not-checked", True)


@pytest.mark.parametrize(("deck", "slab"), [(8, 8), (4.5, 4.5), (3, 4.5), (0.99, 4.5)])
def test_a_tees_flange_is_slab_only_under_a_thin_topping(deck, slab):
    # PS-Beam's check case for a NEXT 36F, whose factor under the 8 in deck is 0.9808.
    section = {"name": "NEXT", "shape": "multi-stem", "units": "in", "depth": 36, "area": 1488}
    section |= {"centroid": 23.34, "inertia": 186000, "top_width": 144, "flange_thickness": 4}
    layout = {"girder_count": 4, "girder_spacing": "12 ft", "overhang": "6 ft"}
    changes = {
        "bridge": layout | {"roadway_width": "45 ft"},
        "deck": {"thickness": f"{deck} in", "haunch": "2 in", "fc": "4 ksi", "ec": "4000 ksi"},
        "spans.1.length": "60 ft",
        "girders.G1.ec": "4793.2 ksi",
        "girders.G1.section": section,
    }
    stiffness = 4793.2 / 4000 * (186000 + 1488 * (38 + deck - slab / 2 - 23.34) ** 2)
    expected = 0.075 + (12 / 9.5) ** 0.6 * 0.2**0.2 * (stiffness / (720 * slab**3)) ** 0.1
    assert value(check("adjacent-boxes", "lrfd-9", changes), "distribution.moment") == approx(
        expected
    )
    assert deck != 8 or expected == approx(0.9808, abs=1e-4)


@pytest.mark.parametrize(("near_face", "status"), [(None, "fail"), (15.9, "fail"), (16, "pass")])
def test_bars_outside_the_tension_zone_count_only_if_the_ruleset_says(near_face, status, tmp_path):
    text = f'rules.transfer-tension.with_bars.near_face = "{near_face} in"' if near_face else ""
    rules = girdercheck.load_ruleset(child(tmp_path, text, "lrfd-10"))
    report = check("type4-debonded", rules, {"girders.G1.bars.1.height": "38 in"})
    assert finding(report, "transfer-tension").status == status


def test_reports_say_what_lrfd_10_holds(tmp_path):
    rules = girdercheck.load_ruleset(
        child(tmp_path, 'notes = ["Ours."]\nreport.sections = []', "lrfd-10")
    )
    report = check("type4-debonded", rules)
    (tmp_path / "saved.json").write_text(report.to_json(), encoding="utf-8")
    for each in (report, girdercheck.load_report(tmp_path / "saved.json")):
        for format in ("text", "markdown", "html", "json"):
            words = " ".join(girdercheck.render(each, format).replace("\\", "").split())
            assert [
                w for w in ("three changes", "may be incomplete", "Ours.") if w not in words
            ] == []
