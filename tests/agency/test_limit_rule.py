"""Rules, sections, vehicles and load factors that a ruleset states for itself.

The design is the M-72 example: a 35 m span, f'c = 48 MPa, and a girder 1829 mm deep that weighs
11.952 kN/m. Its own moment is 11.952 x (35 - x) / 2, or 1830.15 kN*m at midspan, and its end shear
is 11.952 x 17.5 = 209.16 kN.
"""

import pytest

import girdercheck
import support
from girdercheck.analysis.measures import inputs
from girdercheck.errors import InputError
from support import finding, toml_text, value

SPAN, FC, FCI = "spans.1.length", "girders.G1.fc", "girders.G1.fci"


@pytest.fixture
def agency(tmp_path):
    def load(**tables):
        path = tmp_path / "agency.toml"
        head = {"format": 1, "name": "agency", "version": "1", "extends": "mdt"}
        path.write_text(toml_text(head | tables), encoding="utf-8")
        return girdercheck.load_ruleset(path)

    return load


@pytest.fixture
def run(agency):
    def check(rule, set=None, remove=()):
        own = {"plugin": "limit", "citation": "Manual 1"} | rule
        odd = [{"key": f"rules.own.{k}", "reason": "It is made up."} for k in ("min", "max")]
        ruleset = agency(rules={"own": own}, confirmed=odd)
        return support.check(rules=ruleset, set=set, remove=remove)

    return check


@pytest.fixture
def status(run):
    return lambda *arguments, **keys: finding(run(*arguments, **keys), "own").status


def span(**keys):
    return {"quantity": "span.length"} | keys


BOUNDS = {  # the rule, the key that varies, and values within, at and beyond the limit
    "max": (span(max="35 m"), SPAN, "34.99 m", "35 m", "35.01 m"),
    "min": (span(min="35 m"), SPAN, "35.01 m", "35 m", "34.99 m"),
    "both, top": (span(min="30 m", max="35 m"), SPAN, "34.99 m", "35 m", "35.01 m"),
    "both, bottom": (span(min="30 m", max="35 m"), SPAN, "30.01 m", "30 m", "29.99 m"),
    "other units": (span(max="115 ft"), SPAN, "35.051 m", "35.052 m", "35.053 m"),
    "percent, either way": (
        {"quantity": "bridge.grade", "max": "4 %"}, "bridge.grade", "3.9 %", "-4 %", "-4.1 %",
    ),
    "angle, either way": (
        {"quantity": "bridge.skew", "max": "20 deg"}, "bridge.skew", "19 deg", "-20 deg", "-21 deg",
    ),
    "count": ({"quantity": "bridge.girder_count", "min": 6}, "bridge.girder_count", 7, 6, 5),
    "derived": (  # two diaphragms make three bays
        {"quantity": "span.diaphragms.spacing", "max": "12 m"}, SPAN, "35.9 m", "36 m", "36.1 m",
    ),
    "multiple": (  # 20 x 1829 mm
        span(max={"quantity": "section.depth", "times": 20}),
        SPAN, "36.57 m", "36.58 m", "36.59 m",
    ),
    "share": (  # 0.8 x 48 MPa
        {"quantity": "girder.fci", "min": {"quantity": "girder.fc", "times": "80 %"}},
        FCI, "38.5 MPa", "38.4 MPa", "38.3 MPa",
    ),
    "over": (  # 35 m / 175
        {"quantity": "deck.thickness", "min": {"quantity": "span.length", "over": 175}},
        "deck.thickness", "201 mm", "200 mm", "199 mm",
    ),
    "length for each of a count": (  # 7 m x 5 girders
        span(max={"quantity": "bridge.girder_count", "times": "7 m"}),
        SPAN, "34.99 m", "35 m", "35.01 m",
    ),
    "sqrt in MPa": (  # 31 MPa = 4 √60.0625
        {"quantity": "deck.fc", "max": {"sqrt": "girder.fc", "times": "4 sqrt(MPa)"}},
        FC, "60.1 MPa", "60.0625 MPa", "60 MPa",
    ),
    "by section": (
        span(max={"by_section": {"mdt m72": "36 m", "MDT IV": "20 m"}, "otherwise": "10 m"}),
        SPAN, "35.99 m", "36 m", "36.01 m",
    ),
    "otherwise": (
        span(max={"by_section": {"MDT IV": "50 m"}, "otherwise": "33 m"}),
        SPAN, "32.99 m", "33 m", "33.01 m",
    ),
    "every station": (
        {"quantity": "moment.girder", "max": "1830.15 kN*m"}, SPAN, "34.99 m", "35 m", "35.01 m",
    ),
    "at a quarter": (  # 0.75 x 1830.15
        {"quantity": "moment.girder", "at": 0.25, "max": "1372.6125 kN*m"},
        SPAN, "34.99 m", "35 m", "35.01 m",
    ),
    "between stations": (  # 4 x 0.275 x 0.725 x 1830.15
        {"quantity": "moment.girder", "at": "27.5 %", "max": "1459.544625 kN*m"},
        SPAN, "34.99 m", "35 m", "35.01 m",
    ),
    "magnitude": (
        {"quantity": "shear.girder", "at": 1, "magnitude": True, "max": "209.16 kN"},
        SPAN, "34.99 m", "35 m", "35.01 m",
    ),
    "negative": (
        {"quantity": "shear.girder", "min": "-209.16 kN"}, SPAN, "34.99 m", "35 m", "35.01 m",
    ),
}  # fmt: skip


@pytest.mark.parametrize("form", BOUNDS)
def test_each_side_of_a_bound(status, form):
    rule, key, *values = BOUNDS[form]
    assert [status(rule, {key: each}) for each in values] == ["pass", "pass", "fail"]


@pytest.mark.parametrize("times", ["2 sqrt(ksi)", "63.24555320337 sqrt(psi)"])
def test_a_root_is_taken_in_the_unit_of_its_coefficient(status, times):
    rule = {"quantity": "deck.fc", "max": {"sqrt": "girder.fc", "times": times}}  # 2 √9 = 6 ksi
    found = [status(rule, {FC: "9 ksi", "deck.fc": f"{fc} ksi"}) for fc in (5.99, 6, 6.01)]
    assert found == ["pass", "pass", "fail"]


def test_a_value_keeps_its_sign_without_magnitude(status):
    assert status({"quantity": "shear.girder", "at": 1, "max": "1 kN"}) == "pass"


def test_a_breach_gives_its_figures_place_and_mend(run):
    report = run({"quantity": "moment.girder", "max": "1500 kN*m", "mend": "Shorten it."})
    found = finding(report, "own")
    assert (found.demand, found.limit, found.x) == pytest.approx((1830.15, 1500, 17.5))
    assert (found.unit, found.mend, found.citation) == ("kN*m", "Shorten it.", "Manual 1")
    assert report.verdict == "non-compliant"


@pytest.mark.parametrize(
    ("quantity", "words", "expected"),
    [
        ("details.sole_plates", ["Flat"], "pass"),
        ("details.sole_plates", ["beveled"], "fail"),
        ("girder.section", ["MDT IV", "mdt m-72"], "pass"),
        ("girder.section", ["MDT IV"], "fail"),
        ("loads.pedestrians", ["false"], "pass"),
        ("loads.pedestrians", ["true"], "fail"),
    ],
)
def test_one_of(status, quantity, words, expected):
    assert status({"quantity": quantity, "one_of": words}) == expected


@pytest.mark.parametrize(
    ("side", "expected"),
    [("min", ["not-applicable", "fail", "fail"]), ("max", ["fail", "fail", "not-applicable"])],
)
def test_a_condition_holds_at_its_own_limit(status, side, expected):
    rule = span(max="30 m", when={"quantity": "bridge.skew", side: "20 deg"})
    assert [status(rule, {"bridge.skew": f"{skew} deg"}) for skew in (19, 20, 21)] == expected


@pytest.mark.parametrize(
    ("shape", "position", "expected"),
    [
        ("i-girder", "interior", "fail"),
        ("box", "interior", "not-applicable"),
        ("i-girder", "exterior", "not-applicable"),
    ],
)
def test_every_condition_must_hold(status, shape, position, expected):
    when = [
        {"quantity": "girder.shape", "one_of": [shape]},
        {"quantity": "girder.position", "one_of": [position]},
    ]
    assert status(span(max="30 m", when=when)) == expected


def test_a_condition_along_the_girder_chooses_stations(run):
    # The shear is 0.8 x 209.16 = 167.328 kN at a tenth of the span, and the moment 0.36 x 1830.15.
    when = {"quantity": "shear.girder", "min": "167.328 kN"}
    found = finding(run({"quantity": "moment.girder", "max": "700 kN*m", "when": when}), "own")
    assert found.status == "pass"
    assert (found.demand, found.x) == pytest.approx((658.854, 3.5))


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ({"quantity": "deck.fc", "min": "28 MPa"}, {"bridge": "pass"}),
        (span(max="32 m"), {"span 1": "fail", "span 2": "pass"}),
        (
            span(max="32 m", when={"quantity": "girder.position", "one_of": ["exterior"]}),
            {"span 1 exterior": "fail", "span 2 interior": "not-applicable"},
        ),
    ],
)
def test_it_judges_the_widest_subject_that_it_can(run, rule, expected):
    spans = [{"length": "35 m", "exterior": "G1"}, {"length": "30 m", "interior": "G1"}]
    report = run(rule, {"spans": spans})
    assert {f.subject: f.status for f in report.findings if f.rule == "own"} == expected


@pytest.mark.parametrize(
    ("rule", "named"),
    [
        ({"quantity": "girder.stirrups.fy", "max": "420 MPa"}, "girders.G1.stirrups.fy"),
        ({"quantity": "deck.interface", "one_of": ["roughened"]}, "deck.interface"),
        (span(max={"quantity": "girder.aggregate_size", "times": 900}), "G1.aggregate_size"),
        (span(max="40 m", when={"quantity": "deck.ec", "min": "20 GPa"}), "deck.ec"),
        (span(max={"by_section": {"MDT IV": "50 m"}}), "for girder.section = MDT M-72"),
    ],
)
def test_a_missing_input_is_not_checked(run, rule, named):
    report = run(rule)
    assert (finding(report, "own").status, report.verdict) == ("not-checked", "incomplete")
    assert named in finding(report, "own").message


def test_the_root_of_a_negative_number_never_passes(status):
    bound = {"sqrt": "stress.girder_bottom", "times": "9 sqrt(MPa)"}
    other = {"sqrt": "stress.girder_top", "times": "9 sqrt(MPa)"}
    found = [status({"quantity": "deck.fc", "at": 0.5, "min": b}) for b in (bound, other)]
    assert found.count("error") == 1  # The two faces are stressed in opposite senses.


def test_every_input_can_be_read_or_is_said_to_be_missing(agency):
    rules = {}
    for number, item in enumerate(inputs().values()):
        words = list(item.choices) or ["MDT IV"]
        bound = {"min": f"0 {item.kind.si}"} if item.kind else {"one_of": words}
        rules[f"own-{number}"] = {"plugin": "limit", "citation": "1", "quantity": item.name} | bound
    report = girdercheck.check(support.design(), agency(rules=rules))
    assert rules.keys() <= report.governing().keys()
    assert [f.message for f in report.findings if f.status == "error"] == []


@pytest.mark.parametrize(
    ("rule", "key", "advice"),
    [
        (span(), "", "State min, max or both"),
        (span(max="35 m", one_of=["a"]), "", "State min, max or both"),
        (span(max=35), ".max", "unit such as m"),
        (span(min="35 MPa"), ".min", "unit such as m"),
        ({"quantity": "bridge.grade", "max": 4}, ".max", "unit such as %"),
        ({"quantity": "bridge.girder_count", "max": "4 m"}, ".max", "bare number"),
        ({"quantity": "span.lenght", "max": "35 m"}, ".quantity", "'span.length'?"),
        (span(one_of=["long"]), ".quantity", "Use min or max"),
        ({"quantity": "girder.shape", "max": 1}, ".quantity", "Use one_of"),
        ({"quantity": "girder.shape", "one_of": ["boxx"]}, ".one_of", "'box'?"),
        (span(max={"quantity": "section.dept"}), ".max.quantity", "'section.depth'?"),
        (span(max={"quantity": "girder.fc"}), ".max.quantity", "Check its units"),
        (span(max={"quantity": "girder.shape"}), ".max.quantity", "Give a length"),
        (span(max={"quantity": "section.depth", "times": "2 m"}), ".max", "Check its units"),
        (span(max={"quantity": "section.depth", "over": 0}), ".max.over", "Check the number"),
        (span(max={"quantity": "section.depth", "otherwise": "9 m"}), ".max.otherwise", "Remove"),
        (span(max={"times": 2}), ".max", "Write a formula"),
        (span(max={"sqrt": ""}), ".max.sqrt", "girdercheck quantities"),
        ({"quantity": "deck.fc", "max": {"sqrt": "girder.fc", "times": 3}}, ".max", "sqrt(ksi)"),
        (span(max={"by_section": {"MDT M-27": "9 m"}}), ".max.by_section.MDT M-27", "Did you"),
        (span(max={"by_section": {"MDT IV": 9}}), ".max.by_section.MDT IV", "unit such as m"),
        (
            span(max={"by_section": {"MDT IV": "9 m", "mdt-iv": "90 m"}}),
            ".max.by_section.mdt-iv",
            "Keep one",
        ),
        (span(max="9 m", at=17.5), ".at", "Check the number"),
        (span(max="9 m", when={"quantity": "bridge.skw", "min": 1}), ".when.quantity", "skew'?"),
        (span(max="9 m", when={"quantity": "bridge.skew", "min": 1}), ".when.min", "such as deg"),
        (span(max="9 m", when={"quantity": "girder.shape", "one_of": []}), ".when.one_of", "List"),
    ],
)
def test_a_mistake_is_refused_with_advice(run, rule, key, advice):
    with pytest.raises(InputError) as caught:
        run(rule)
    (problem,) = caught.value.problems
    assert problem.file.endswith("agency.toml")
    assert problem.key == f"rules.own{key}"
    assert advice in problem.mend


@pytest.mark.parametrize(
    "text", ["open('ran', 'w')", "__import__('os')", "[1 for x in y]", "span.__class__"]
)
def test_nothing_is_evaluated_as_code(run, text, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for rule in (
        span(max=text),
        {"quantity": text, "max": "35 m"},
        span(max={"quantity": text}),
        span(max={"quantity": "section.depth", "times": text}),
        span(max="35 m", when=text),
    ):
        with pytest.raises(InputError):
            run(rule)
    assert not (tmp_path / "ran").exists()


def test_a_ruleset_adds_a_section(agency):
    outline = [[0, 0], [200, 0], [200, 1800], [0, 1800]]
    rule = {"plugin": "limit", "citation": "1"} | span(max={"by_section": {"Plank": "34 m"}})
    ruleset = agency(
        sections={"Plank": {"units": "mm", "half_outline": outline}}, rules={"own": rule}
    )
    changes = {"girders.G1.section": "plank", "girders.G1.strands.spacing": "30 mm"}
    report = girdercheck.check(support.design(set=changes), ruleset)
    assert value(report, "section.area", "mm2") == pytest.approx(400 * 1800)
    assert value(report, "section.inertia", "mm4") == pytest.approx(400 * 1800**3 / 12)
    assert finding(report, "own").status == "fail"


def test_a_ruleset_adds_a_vehicle(agency):
    # With one axle at midspan, 500 x (8.75 + 7.75) = 8250 kN*m; the lane adds 10 x 35² / 8.
    ruleset = agency(
        vehicles={"permit": {"axles": ["500 kN"] * 2, "spacings": ["2 m"], "lane": "10 kN/m"}},
        parameters={
            "live_load": {"impact": "20 %", "models": {"HL-93": ["design-truck", "permit"]}}
        },
    )
    report = girdercheck.check(support.design(), ruleset)
    assert value(report, "moment.live_per_lane", "kN*m", 0.5) == pytest.approx(1.2 * 8250 + 1531.25)


def test_a_ruleset_changes_load_factors(agency):
    moments = {"dc1": 4000, "dc2": 300, "dw": 200, "live": 3000}
    given = {f"moment.{name}": f"{moment} kN*m" for name, moment in moments.items()}
    factors = {"dc_max": 1.3, "dw_max": 1.6, "live": 2.0, "load_modifier": 1.05}
    report = girdercheck.check(
        support.design(set={"girders.G1.given": given}),
        agency(parameters={"combinations": factors}),
    )
    # 1.05 (1.3 x 4300 + 1.6 x 200 + 2 x 3000)
    assert value(report, "moment.strength", "kN*m", 0.5) == pytest.approx(12505.5)


@pytest.mark.parametrize(
    "quantity, at, under",
    [
        ("girder.strands.ep", "197000 MPa", "196999 MPa"),
        ("girder.strands.initial_stress", "1395 MPa", "1394 MPa"),
        ("girder.unit_weight", "24 kN/m3", "23.9 kN/m3"),
        ("deck.bearing_haunch", "20 mm", "19 mm"),
    ],
)
def test_an_input_that_is_left_out_is_bounded_at_its_default(status, quantity, at, under):
    stated = {"loads.unit_weight": "24 kN/m3", "girders.G1.strands.fpu": "1860 MPa"}
    found = [status({"quantity": quantity, "max": most}, stated) for most in (at, under)]
    assert found == ["pass", "fail"]


@pytest.mark.parametrize(
    "when, cause",
    [
        (span(min="40 m", max="20 m"), "is above max"),
        ({"quantity": "loads.live_load", "one_of": ["HL-39"]}, "Did you mean 'HL-93'"),
    ],
)
def test_a_condition_that_can_never_hold_is_refused(run, when, cause):
    with pytest.raises(InputError, match=cause):
        run(span(max="1 m", when=when))


def test_a_negative_value_under_a_positive_bound_is_shown(run):
    report = run({"quantity": "shear.girder", "at": 1, "max": "100 kN"})
    assert "It is -209.2 kN; magnitude = true" in finding(report, "own").message


def test_equal_bounds_in_different_units_leave_room_for_their_value(status):
    rule = {"quantity": "bridge.overhang", "min": "36 in", "max": "3 ft"}
    stated = {"bridge.overhang": "3 ft", "bridge.roadway_width": "11 m"}
    assert status(rule, stated) == "pass"
