"""``plausible-input``: what it fails, what it doubts, what it lets be, and ``[[confirmed]]``."""

import csv
import json
import shutil

import attrs
import pytest

import girdercheck
import support

RULE = "plausible-input"
G, S = "girders.INT", "girders.INT.strands"
ONE_LINE = ["spans.1.exterior", "girders.EXT"]
POINT = {"name": "P", "category": "DC", "section": "composite", "at": 0.5}
BARS = {"area": "2 in2", "height": "3 in", "fy": "60 ksi", "development_length": "24 in"}
TRUCK = {"name": "Crane", "type": "routine", "axles": ["30 kip"] * 3, "spacings": ["9 ft"] * 2}
INLINE = {
    "name": "Own",
    "depth": "34 in",
    "area": "627 in2",
    "centroid": "15.51 in",
    "inertia": "88355 in4",
    "top_width": "36 in",
    "bottom_width": "32 in",
    "web_width": "7 in",
}


def row(height, count, **more):
    return {"height": f"{height} in", "count": count, **more}


def inches(*values):
    return [f"{value} in" for value in values]


def confirming(*keys):
    return {"confirmed": [{"key": key, "reason": "As on sheet 4"} for key in keys]}


def report_on(changes, example="tx34", remove=(), rules="lrfd-9"):
    ruleset = support.ruleset(rules)
    only = attrs.evolve(ruleset, rules=tuple(r for r in ruleset.rules if r.id == RULE))
    return girdercheck.check(support.design(example, changes, remove), only, quantities=False)


def judged(changes, example="tx34", remove=(), rules="lrfd-9", **where):
    return support.finding(report_on(changes, example, remove, rules), RULE, **where)


def slip(key, value, example="tx34", named=None, **others):
    return pytest.param(example, {key: value} | others, named or key, id=f"{named or key}={value}")


SLIPS = [
    slip("bridge.humidity", "99 %"),
    slip("bridge.grade", "0.02 %"),
    slip("bridge.continuity", "none", "continuous"),
    slip("spans.1.length", "7 m", "mdt-m72"),
    slip("spans.1.length", "35 ft", "mdt-m72"),
    slip("spans.1.diaphragms.weight", "24.55 N", "mdt-m72"),
    slip("deck.thickness", "80 mm"),
    slip("deck.fc", "14 ksi", **{"deck.ec": "6500 ksi"}),
    slip("deck.ec", "5800 ksi"),
    slip("deck.haunch", "2 mm"),
    slip("deck.haunch", "20 cm"),
    slip("deck.sacrificial", "0.5 mm"),
    slip("deck.bars.2.area", "3.1 in2", "continuous"),
    slip("deck.bars.2.spacing", "2 in", "continuous"),
    slip("deck.bars.2.development_length", "6 in", "continuous"),
    slip("deck.bars.2.left", "34 m", "continuous"),
    slip("piers.1.bars.area", "12 in2", "continuous"),
    slip("loads.barrier", "0.326 kN/m"),
    slip("loads.wearing_surface", "0.1 kPa"),
    slip("loads.extra", [POINT | {"point": "5 lb"}], named="loads.extra.1.point"),
    slip("ages.final", "75 d", **{"ages.deck": "30 d"}),
    slip("ages.transfer", "18 d"),
    slip(f"{G}.fc", "16 ksi", **{f"{G}.ec": "7000 ksi"}),
    slip(f"{G}.ec", "8000 ksi"),
    slip(f"{G}.eci", "5400 ksi"),
    slip(f"{G}.end_distance", "5 ft"),
    slip(f"{G}.splitting_bars", "24.8 in2"),
    slip(f"{G}.confinement.length", "60 m"),
    slip(f"{G}.stirrups.area", "3.1 in2"),
    slip(f"{G}.stirrups.zones.4.to", "272.5 ft", named=f"{G}.stirrups.zones"),
    slip(f"{G}.stirrups.zones.5.spacing", "3 in"),
    slip(f"{G}.bars", [BARS | {"area": "40 in2"}], named=f"{G}.bars.1.area"),
    slip(f"{G}.section", INLINE | {"perimeter": "60 in"}, named=f"{G}.section.perimeter"),
    slip("girders.G1.strands.rows.1.height", "2 cm", "adjacent-boxes"),
    slip(f"{S}.initial_stress", 0.85),
    slip(f"{S}.fpy", "257 ksi"),
    slip(f"{S}.fpu", "260 ksi", named=f"{S}.area"),
    slip(f"{S}.harp_point", "34.75 in"),
    slip(f"{S}.rows", [row(2.5, 4, offsets=inches(1, 3, 5, 7))]),
    slip(f"{S}.rows", [row(2.5, 14, lost=[1, 2, 3, 4, 5, 6])]),
    slip(f"{S}.rows", [row(2.5, 14, debonded=[{"strands": [1, 2, 3, 4], "length": "6 ft"}])]),
    slip(
        f"{S}.rows.1.debonded",
        [{"strands": [2, 13], "length": "6 in"}],
        named=f"{S}.rows.1.debonded.1.length",
    ),
    slip(f"{G}.given.distribution.shear", 0.08),
    slip(f"{G}.given.moment.dc1", "1143 kip*in"),
    slip(f"{G}.given.loss.long_term", "30 MPa"),
    slip("girders.G1.given.concrete.modulus", "3325 MPa", "mdt-m72"),
    slip("rating.permits", [TRUCK | {"axles": ["60 kN"] * 3}], named="rating.permits.1.axles"),
    slip("rating.permits", [TRUCK | {"spacings": ["9 m"] * 2}], named="rating.permits.1.spacings"),
    slip("handling.lifting.sweep", "0.75 mm", "handling"),
    slip("handling.hauling.slope", "0.06 %", "handling"),
]


@pytest.mark.parametrize(("example", "changes", "key"), SLIPS)
def test_a_slip_is_doubted_by_its_key_and_can_be_confirmed(example, changes, key):
    found = judged(changes, example)
    assert (found.status, found.message.split()[0]) == ("not-checked", key)
    assert judged(changes | confirming(key), example).status == "pass"


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({f"{S}.rows": [row(2.5, 14), row(2.5, 14)]}, f"{S}.rows"),
        ({f"{S}.rows": [row(2.5, 14), row(2.9, 14)]}, f"{S}.rows"),
        ({f"{S}.rows": [row(2.5, 2, harped=2, end_height="20 in"), row(8.5, 2)]}, f"{S}.rows"),
        ({f"{S}.initial_stress": 0.95}, f"{S}.initial_stress"),
        ({f"{G}.given.prestress.stress_final": "210 ksi"}, f"{G}.given.prestress.stress_final"),
        ({f"{G}.section": INLINE | {"lateral_inertia": "9e5 in4"}}, f"{G}.section.lateral_inertia"),
    ],
)
def test_what_cannot_be_built_fails_even_if_confirmed(changes, key):
    found = judged(changes | confirming(key))
    assert (found.status, found.message.split()[0]) == ("fail", key)


EVEN = [{"spacing": "6 in"}]
BUNDLE = [row(2.5, 14), *(row(5, 2, harped=2, end_height=f"{y} in") for y in (26, 28, 30))]


@pytest.mark.parametrize(
    "changes",
    [
        pytest.param({f"{S}.rows": BUNDLE}, id="a bundle at the hold-downs"),
        pytest.param({f"{S}.rows": [row(2.5, 14), row(3, 14)]}, id="strands that touch"),
        pytest.param({f"{S}.rows.1.lost": [1, 2, 3, 4, 5, 6]}, id="a corner's strands lost"),
        pytest.param({f"{S}.initial_stress": 0.8}, id="the jacking stress"),
        pytest.param({"loads.barrier": "0 klf", "deck.haunch": "0 in"}, id="stated zeros"),
        pytest.param({"bridge.roadway_width": "30 ft"}, id="a sidewalk, on an interior girder"),
        pytest.param({f"{G}.given.distribution.moment": 1.5}, id="a cautious given value"),
        pytest.param(
            {"spans.1.length": "18 ft", f"{S}.rows": [row(2.5, 4)], f"{G}.stirrups.zones": EVEN},
            id="a short span with strands to suit",
        ),
    ],
)
def test_what_real_girders_have_is_not_doubted(changes):
    remove = [f"{S}.harp_point"] * ("spans.1.length" in changes)
    assert judged(changes, remove=ONE_LINE + remove).status == "pass"


@pytest.mark.parametrize("path", sorted(support.EXAMPLES.glob("*.toml")), ids=lambda p: p.stem)
@pytest.mark.parametrize("rules", ["lrfd-2", "lrfd-9", "mdt", "wsdot", "txdot", "ohio-dot"])
def test_no_example_trips_it(path, rules):
    assert {f.status for f in report_on({}, path, rules=rules).findings} == {"pass"}


@pytest.mark.parametrize(("roadway", "doubted"), [(34.1, False), (34, False), (33.9, True)])
def test_a_roadway_may_be_6_ft_narrower_than_the_40_ft_deck(roadway, doubted):
    found = judged({"bridge.roadway_width": f"{roadway} ft"}, position="exterior")
    assert found.message.startswith("bridge.roadway_width") == doubted


def test_a_narrow_roadway_matters_inside_once_it_takes_away_the_second_lane():
    assert judged({"bridge.roadway_width": "19 ft"}, remove=ONE_LINE).status == "not-checked"


@pytest.mark.parametrize(("scale", "doubted"), [(1.001, False), (1, False), (0.999, True)])
def test_a_given_value_may_be_a_third_to_the_favorable_side(scale, doubted):
    barrier = 2 * 0.326 / 5 * 78**2 / 8
    found = judged({f"{G}.given.moment.dc2": f"{scale * barrier * 2 / 3:.10f} kip*ft"})
    assert found.status == ("not-checked" if doubted else "pass")


@pytest.mark.parametrize(("fci", "status"), [("6.5 ksi", "pass"), ("5.4 ksi", "not-checked")])
def test_a_cautious_loss_is_doubted_once_it_is_what_passes_the_girder_at_transfer(fci, status):
    changes = {"girders.G1.fci": fci, "girders.G1.given.loss.transfer": "35 ksi"}
    assert support.finding(support.check("handling", "lrfd-9", changes), RULE).status == status


@pytest.mark.parametrize(("span", "status"), [("120 ft", "pass"), ("132 ft", "not-checked")])
def test_a_narrow_roadway_is_doubted_once_its_lighter_surface_passes_the_girder(span, status):
    changes = {
        "spans.1.length": span,
        "loads.wearing_surface": "50 psf",
        "bridge.roadway_width": "26 ft",
    }
    assert support.finding(support.check("handling", "lrfd-9", changes), RULE).status == status


@pytest.mark.parametrize("command", [girdercheck.check, girdercheck.rate])
@pytest.mark.parametrize(("span", "doubted"), [("120 ft", False), ("135 ft", True)])
def test_a_barrier_left_out_is_doubted_once_a_usual_one_would_fail(command, span, doubted):
    def run(changes, remove=()):
        design = support.design("handling", {"spans.1.length": span} | changes, remove)
        return command(design, support.ruleset("lrfd-9"), quantities=False)

    assert run({"loads.barrier": "0 klf"}).verdict == "compliant"
    assert (run({"loads.barrier": "0.5 klf"}).verdict == "non-compliant") == doubted
    left_out = run({}, ["loads.barrier"])
    assert left_out.verdict == ("incomplete" if doubted else "compliant")
    assert support.finding(left_out, RULE).message.startswith("loads.barrier") == doubted


@pytest.mark.parametrize(("second", "status"), [("35 m", "pass"), ("33 m", "not-checked")])
def test_a_given_moment_serves_only_like_spans(second, status):
    spans = [{"length": length, "interior": "G1"} for length in ("35 m", second)]
    changes = {"spans": spans, "girders.G1.given.moment.live": "3000 kN*m"}
    assert judged(changes, "mdt-m72", rules="mdt").status == status


@pytest.mark.parametrize(("to", "status"), [(39.7, "pass"), (39.75, "pass"), (39.8, "not-checked")])
def test_a_stirrup_zone_may_reach_the_middle_of_the_79_5_ft_girder(to, status):
    assert judged({f"{G}.stirrups.zones.4.to": f"{to} ft"}).status == status


LIGHT = {"loads.barrier": "0.326 kN/m"}


@pytest.mark.parametrize("key", ["loads", "loads.wearing_surface", "loads.barrie"])
def test_a_confirmation_lifts_only_its_own_key(key):
    assert judged(LIGHT | confirming(key)).status == "not-checked"


def test_a_girders_name_may_hold_quotes():
    table = support.tables("tx34", {f"{G}.end_distance": "5 ft"})["girders"]["INT"]
    changes = {"girders": {'G "1"': table}, "spans": [{"length": "78 ft", "interior": 'G "1"'}]}
    assert judged(changes).status == "not-checked"
    assert judged(changes | confirming('girders.G "1".end_distance')).status == "pass"


def test_a_confirmation_lifts_one_doubt_of_two():
    found = judged(LIGHT | {"deck.haunch": "2 mm"} | confirming("loads.barrier"))
    assert (found.status, "loads.barrier" in found.message) == ("not-checked", False)


@pytest.mark.parametrize("blank", ["key", "reason"])
def test_a_confirmation_needs_a_key_and_a_reason(blank):
    with pytest.raises(girdercheck.InputError, match=f"confirmed.1.{blank}"):
        support.design("tx34", {"confirmed": [{"key": "a", "reason": "b", blank: " "}]})


def write(path, changes, example="mdt-m72"):
    path.write_text(support.toml_text(support.tables(example, changes)), encoding="utf-8")
    return path


def test_every_report_lists_a_confirmation_as_text(cli, tmp_path):
    confirmed = [{"key": "loads.barrier", "reason": "Cable <b>rail"}]
    source = write(tmp_path / "a.toml", LIGHT | {"confirmed": confirmed})
    saved, page = tmp_path / "a.json", tmp_path / "a.html"
    status, text, _ = cli("check", source, "-r", "mdt")
    assert (status, "loads.barrier: Cable <b>rail" in text) == (0, True)
    assert "1 confirmed input" in " ".join(text.split())
    assert cli("check", source, "-r", "mdt", "-o", saved)[0] == 0
    assert json.loads(saved.read_text(encoding="utf-8"))["confirmed"] == confirmed
    assert cli("render", saved, "-o", page)[0] == 0
    assert "loads.barrier: Cable &lt;b&gt;rail" in page.read_text(encoding="utf-8")


@pytest.mark.parametrize("command", ["check", "rate", "design"])
def test_a_doubt_leaves_each_command_incomplete(cli, tmp_path, command):
    source = write(tmp_path / "a.toml", LIGHT | confirming("loads.barrier"), "spread-boxes")
    assert cli(command, source, "-r", "lrfd-9")[0] == 0
    status, text, _ = cli(command, write(source, LIGHT, "spread-boxes"), "-r", "lrfd-9")
    assert (status, "loads.barrier" in text) == (3, True)


def test_a_doubt_leaves_a_row_of_a_batch_incomplete(cli, tmp_path):
    table, out = tmp_path / "t.csv", tmp_path / "out.csv"
    table.write_text("id,loads.barrier (kN/m)\nA,5\nB,0.35\n", encoding="utf-8")
    cli("batch", table, "-t", support.EXAMPLES / "mdt-m72.toml", "-r", "mdt", "-o", out)
    rows = csv.DictReader(out.read_text(encoding="utf-8-sig").splitlines())
    assert [row["verdict"] for row in rows] == ["compliant", "incomplete"]


def test_it_joins_a_copied_ruleset_that_never_names_it(tmp_path):
    copy = shutil.copytree(support.ROOT / "rulesets", tmp_path / "own") / "lrfd-9.toml"
    assert RULE not in copy.read_text(encoding="utf-8")
    design, rules = support.design("tx34", LIGHT), girdercheck.load_ruleset(copy)
    for job in (girdercheck.check, girdercheck.rate):
        assert support.finding(job(design, rules), RULE).status == "not-checked"


def test_a_ruleset_may_tune_it(tmp_path):
    path = tmp_path / "own.toml"
    head = 'format = 1\nname = "own"\nversion = "1"\nextends = "lrfd-9"\n'
    path.write_text(f'{head}[rules.{RULE}]\nedge_width = "12 ft"\n', encoding="utf-8")
    narrow = {"bridge.roadway_width": "30 ft"}
    assert judged(narrow, position="exterior").status == "not-checked"
    assert judged(narrow, rules=path, position="exterior").status == "pass"
