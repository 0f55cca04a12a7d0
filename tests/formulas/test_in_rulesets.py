"""Formulas, cases, conditions, inputs and defaults, as a check uses them.

The design is the Type IV example: five girders at 10 ft on an 80 ft span, with a 44 ft roadway.
"""

import csv
import json
import math

import pytest

import girdercheck
import support
from girdercheck.errors import InputError
from girdercheck.ruleset.declared import optional_keys
from girdercheck.search.designer import propose
from support import TYPE_IV, finding, value

FC, FCI, SPAN = "girders.G1.fc", "girders.G1.fci", "spans.1.length"
INPUTS = '[inputs]\nadt = "number"\nroute = ["nhs", "other"]\ntight = "flag"\nroom = "ft"\n'
MODIFIER = """[parameters.combinations]
citation = "C 1"
load_modifier = { cases = [["inputs.adt >= 5000", 1.05]], otherwise = 1.0 }
"""


@pytest.fixture
def load(tmp_path):
    return lambda text, **more: girdercheck.load_ruleset(support.child(tmp_path, text), **more)


def rule(id, *lines):
    return "\n".join([f"[rules.{id}]", 'citation = "C 1"', *lines, ""])


def limit(*lines):
    return rule("own", 'plugin = "limit"', *lines)


def check(ruleset, set=None, remove=(), example=TYPE_IV):
    return support.check(example, ruleset, set, remove)


def statuses(ruleset, id, key, values):
    return [finding(check(ruleset, {key: each}), id).status for each in values]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ('below = "80 ft"', ["pass", "fail", "fail"]),
        ('above = "80 ft"', ["fail", "fail", "pass"]),
        ('max = "8 * bridge.girder_spacing"', ["pass", "pass", "fail"]),
    ],
)
def test_a_strict_bound_fails_at_itself(load, line, expected):
    ruleset = load(limit('quantity = "span.length"', line))
    assert statuses(ruleset, "own", SPAN, ["79.99 ft", "960 in", "80.01 ft"]) == expected


def test_a_strict_bound_of_zero_finds_the_station_that_is_at_it(load):
    found = finding(check(load(limit('quantity = "moment.girder"', "above = 0"))), "own")
    assert (found.status, found.message[:47]) == (
        "fail",
        "moment.girder is 0 kip*ft, and must be above 0 ",
    )


def test_the_quantity_may_be_a_formula(load):
    ruleset = load(limit('quantity = "span.length / section.depth"', "max = 18"))  # 81 ft
    assert statuses(ruleset, "own", SPAN, ["80.9 ft", "81 ft", "81.1 ft"]) == [
        "pass",
        "pass",
        "fail",
    ]


def test_a_requirement_names_the_values_that_miss_it(load):
    ruleset = load(limit('require = "span.length == round(span.length, 5 ft)"'))
    assert finding(check(ruleset), "own").status == "pass"
    found = finding(check(ruleset, {SPAN: "81 ft"}), "own")
    assert (found.status, "span.length = 81 ft" in found.message) == ("fail", True)


def test_cases_and_conditions_may_choose_stations(load):
    # The girder's own shear is 26.3 kip at a tenth of the span, where its moment is 236.7 kip-ft.
    cases = (
        'max = { cases = [["shear.girder >= 26.3 kip", "%s kip*ft"]], otherwise = "700 kip*ft" }'
    )
    for most, status in ((236.7, "pass"), (236.6, "fail")):
        found = finding(check(load(limit('quantity = "moment.girder"', cases % most))), "own")
        assert (found.status, found.x) == (status, pytest.approx(8))
    guarded = 'require = "moment.girder == 0 or moment.slab / moment.girder > 1"'
    assert finding(check(load(limit(guarded))), "own").status == "pass"
    unguarded = 'require = "moment.slab / moment.girder > 1"'
    assert finding(check(load(limit(unguarded))), "own").status == "error"


def test_a_built_in_rule_takes_the_first_case_that_holds(load):
    rows = '[["span.length <= 60 ft", "0.1 sqrt(ksi)"], ["span.length <= 80 ft", "0.15 sqrt(ksi)"]]'
    ruleset = load(rule("service-tension", f"coefficient.cases = {rows}"))
    found = [
        finding(check(ruleset, {SPAN: f"{span} ft", FC: "9 ksi"}), "service-tension")
        for span in (60, 80, 80.1)
    ]
    assert [f.limit for f in found] == [pytest.approx(0.3), pytest.approx(0.45), None]
    assert found[2].status == "not-checked"
    assert "for span.length = 80.1 ft" in found[2].message


def test_each_girder_gets_its_own_value(load):
    cases = '[["girder.position is interior", "0.12 sqrt(ksi)"]]'
    lines = f"coefficient.cases = {cases}", 'coefficient.otherwise = "0.2 sqrt(ksi)"'
    report = check(load(rule("service-tension", *lines)), {"spans.1.exterior": "G1", FC: "9 ksi"})
    limits = [f.limit for f in report.findings if f.rule == "service-tension"]
    assert limits == pytest.approx([0.36, 0.6])


def test_a_formula_may_stand_in_a_table_within_a_list(load):
    rows = 'limits = [{ up_to = "0.7 in", one_in = "span.length / 15 ft" }]'
    found = finding(check(load(rule("harp-slope", rows)), example="handling"), "harp-slope")
    assert found.limit == pytest.approx(100 / 8)


def test_a_result_outside_the_parameters_range_is_not_checked(load):
    ruleset = load(rule("transfer-compression", 'coefficient = "span.length / 80 ft"'))
    assert statuses(ruleset, "transfer-compression", SPAN, ["80 ft", "81 ft"]) == [
        "pass",
        "not-checked",
    ]


def test_parameters_that_contradict_each_other_for_one_design_are_not_checked(load):
    both = 'max_diameter = { cases = [["span.length > 80 ft", "none"]], otherwise = "0.6 in" }'
    ruleset = load(rule("strand-size", both))
    assert statuses(ruleset, "strand-size", SPAN, ["80 ft", "81 ft"]) == ["pass", "not-checked"]


def test_a_missing_input_stops_only_what_reads_it(load):
    ruleset = load(INPUTS + MODIFIER)
    report, usual = check(ruleset), check("lrfd-9")
    assert "inputs.adt" in finding(report, "flexure").message
    assert report.verdict != "compliant"
    for id in ("service-tension", "transfer-compression", "total-compression"):
        assert finding(report, id) == finding(usual, id)
    moments = [finding(check(ruleset, {"inputs.adt": n}), "flexure").demand for n in (4999, 5000)]
    assert moments == pytest.approx([k * finding(usual, "flexure").demand for k in (1, 1.05)], 1e-3)


def test_when_applies_to_any_rule_and_narrows_what_it_judges(load):
    ruleset = load(rule("permanent-loads", 'when = "girder.position is exterior"'))
    report = check(ruleset, {"spans.1.exterior": "G1"}, ["loads.barrier"])
    found = {f.position: f.status for f in report.findings if f.rule == "permanent-loads"}
    assert found == {"interior": "not-applicable", "exterior": "advisory"}


@pytest.mark.parametrize(
    ("when", "expected"),
    [
        ("bridge.skew > 30 deg", "not-applicable"),
        ("bridge.skew > 15 deg", "not-checked"),
        ("greatest(bridge.skew) > 15 deg", "fail"),
        ("bridge.skew > 5 deg", "fail"),
    ],
)
def test_a_condition_on_an_input_that_has_several_values(load, when, expected):
    ruleset = load(rule("transfer-compression", f'when = "{when}"', "coefficient = 0.2"))
    report = check(ruleset, {"bridge.skew": ["10 deg", "20 deg"]})
    assert report.governing()["transfer-compression"].status == expected


def test_the_least_strength_follows_conditions_and_formulas(load):
    def least(*lines):
        return value(check(load(rule("transfer-compression", *lines))), "concrete.least_fci", "ksi")

    tight = least("coefficient = 0.5")
    assert least('coefficient = "span.length / 160 ft"') == pytest.approx(tight)
    assert least("coefficient = 0.5", 'when = "span.length > 90 ft"') < 0.9 * tight


def test_a_vehicle_may_vary(load):
    factor = 'factor = { cases = [["span.length > 80 ft", 1.5]], otherwise = 1 }'
    ruleset = load(f"[vehicles.design-truck]\n{factor}\n")
    for span, times in (("80 ft", 1), ("90 ft", 1.5)):
        own, usual = (
            value(check(r, {SPAN: span}), "moment.live_per_lane", at=0.5)
            for r in (ruleset, "lrfd-9")
        )
        assert own == pytest.approx(times * usual)


def test_a_child_replaces_cases_whole(tmp_path):
    rows = 'max = { cases = [["span.length < 70 ft", 9]], otherwise = 9 }'
    support.child(tmp_path, limit('quantity = "bridge.girder_count"', rows)).rename(
        tmp_path / "a.toml"
    )
    path = support.child(
        tmp_path, rule("own", 'max.cases = [["span.length < 60 ft", 6]]'), "a.toml"
    )
    assert finding(check(path), "own").status == "not-checked"


@pytest.mark.parametrize(
    ("text", "key", "said"),
    [
        (rule("flexure", 'when = "moment.live > 0"'), "rules.flexure.when", "varies along"),
        (
            rule("top-tension", 'when = "concrete.least_fc > 5 ksi"'),
            "rules.top-tension.when",
            "circle",
        ),
        (rule("flexure", "when = 1"), "rules.flexure.when", "must be a condition"),
        (
            rule("debond-row", 'max_share = "span.length / 2"'),
            "rules.debond-row.max_share",
            "must be a bare",
        ),
        (
            rule("debond-row", 'max_share = "3 * 0.5"'),
            "rules.debond-row.max_share",
            "sensible range",
        ),
        (
            rule("debond-row", 'max_share = "moment.dc1 / moment.live"'),
            "rules.debond-row.max_share",
            "varies along",
        ),
        (
            rule("debond-row", 'max_share.cases = [["span.length > 9 m", 2]]'),
            "rules.debond-row.max_share.cases.1",
            "range",
        ),
        (
            rule("debond-row", 'max_share.cases = ["span.length > 9 m", 1]'),
            "rules.debond-row.max_share.cases.1",
            "a condition and a value",
        ),
        (
            rule("debond-row", 'max_share = { cases = [["1 > 0", 1]], else = 1 }'),
            "rules.debond-row.max_share.else",
            "otherwise",
        ),
        (
            limit('quantity = "span.length * ages.deck"', "max = 1"),
            "rules.own.quantity",
            "length * time",
        ),
        (
            '[parameters.combinations]\nlive = "greatest(moment.strength) / 2000 kip*ft"',
            "parameters.combinations.live",
            "circle",
        ),
        (
            '[parameters.live_load]\nmodels.HL-93.cases = [["1 > 0", ["design-truck"]]]',
            "parameters.live_load.models.HL-93",
            "cannot vary",
        ),
        ('[inputs]\nadt = "cars"', "inputs.adt", "not a type of input"),
        ('[inputs]\ntruck-route = "flag"', "inputs.truck-route", "letters, digits"),
        ('[defaults]\nbridge.humidty = "80 %"', "defaults.bridge.humidty", "'bridge.humidity'?"),
        ('[defaults]\ngirder.fc = "6 ksi"', "defaults.girder.fc", "cannot have a default"),
        ("[defaults]\nbridge.humidity = 80", "defaults.bridge.humidity", "no unit"),
        (
            '[defaults]\ndeck.haunch = "camber.final"',
            "defaults.deck.haunch",
            "inputs and section alone",
        ),
        (
            '[defaults]\ngirder.ec = "girder.eci * 1.1"\ngirder.eci = "girder.ec / 1.1"',
            "defaults.girder.ec",
            "circle",
        ),
    ],
)
def test_a_mistake_is_refused_with_its_file_and_key(load, text, key, said):
    with pytest.raises(InputError) as caught:
        load(text)
    (problem,) = caught.value.problems
    assert (problem.key, problem.file[-10:]) == (key, "child.toml")
    assert said in str(problem)


READS_ALL = limit(
    'require = "inputs.tight or inputs.route is nhs or inputs.room < inputs.adt * 1 ft"'
)


@pytest.mark.parametrize(
    ("stated", "key", "said"),
    [
        ({"route": "nsh"}, "inputs.route", "'nhs'?"),
        ({"room": 4}, "inputs.room", "no unit"),
        ({"adt": "many"}, "inputs.adt", "number"),
        ({"adt": math.nan}, "inputs.adt", "finite"),
        ({"tight": "perhaps"}, "inputs.tight", "true or false"),
        ({"atd": 900}, "inputs.atd", "'adt'?"),
    ],
)
def test_a_bad_input_is_refused(load, stated, key, said):
    with pytest.raises(InputError) as caught:
        check(load(INPUTS + READS_ALL), {"inputs": stated})
    (problem,) = caught.value.problems
    assert (problem.key, said in str(problem)) == (key, True)


def test_inputs_for_another_ruleset_are_noted():
    report = check("lrfd-9", {"inputs.adt": 900})
    assert "no use for the design's inputs.adt" in report.ruleset.notes[-1]


def test_inputs_are_columns_of_a_batch(cli, tmp_path):
    path = support.child(tmp_path, INPUTS + READS_ALL)
    rows = ["id,inputs.ADT,inputs.route,inputs.tight,inputs.room (m)"]
    rows += ["a,10,other,FALSE,3", "b,10,other,FALSE,3.1", "c,1,NHS,false,3", "d,,other,false,3"]
    (tmp_path / "in.csv").write_text("\n".join(rows), encoding="utf-8")
    template = support.EXAMPLES / f"{TYPE_IV}.toml"
    cli(
        "batch",
        tmp_path / "in.csv",
        "-t",
        template,
        "-r",
        path,
        "-o",
        tmp_path / "out.csv",
        "-j",
        1,
    )
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as file:
        assert [row["own"] for row in csv.DictReader(file)] == [
            "pass",
            "fail",
            "pass",
            "not-checked",
        ]


def test_a_default_is_used_and_listed_only_where_the_design_is_silent(load):
    ruleset = load('[defaults]\nloads.wearing_surface = "3 in * 150 pcf"')
    silent = check(ruleset, remove=["loads.wearing_surface"])
    assert value(silent, "load.wearing_surface", "lb/ft") == pytest.approx(37.5 * 44 / 5)
    assert silent.defaults["loads.wearing_surface"] == "3 in * 150 pcf (the default of child)"
    stated = check(ruleset, {"loads.wearing_surface": "0 psf"})
    assert value(stated, "load.wearing_surface", "lb/ft") == 0
    assert "loads.wearing_surface" not in stated.defaults


def test_a_default_may_read_the_girder_and_other_defaults(load):
    ruleset = load(
        '[defaults]\ngirder.unit_weight = "girder.plain_unit_weight + 10 pcf"\n'
        'girder.plain_unit_weight = "0.140 kcf + 0.001 kcf * girder.fc / 1 ksi"'
    )
    report = check(ruleset, {FC: "8 ksi"})
    assert value(report, "load.girder", "lb/ft") == pytest.approx(789 / 144 * 158, 1e-3)
    assert report.defaults["girders.G1.unit_weight"].startswith("158 pcf, from girder.plain")
    girder = support.Line(2, {FC: "8 ksi"}, rules=ruleset).girder
    weaker = girder.with_strengths(girder.fci, girder.fc * 7 / 8)
    assert weaker["concrete.unit_weight"] == pytest.approx(
        girder["concrete.unit_weight"] * 157 / 158
    )


def test_a_default_does_not_feed_back_into_what_it_read(load):
    lines = 'citation = "C 9"\ngirder.unit_weight = "girder.plain_unit_weight + 10 pcf"'
    report = check(load(f"[defaults]\n{lines}"))
    weights = [value(report, f"concrete.{n}unit_weight", "pcf") for n in ("", "plain_")]
    assert weights == pytest.approx([160, 150])
    assert report.defaults["girders.G1.unit_weight"].endswith("(the default of child; C 9)")


@pytest.mark.parametrize(
    ("left", "whole", "own"),
    [(3, "pass", "pass"), (3.6, "not-checked", "fail"), (4.1, "fail", "fail")],
)
def test_a_bound_on_unequal_overhangs_and_bays(load, left, whole, own):
    stated = {
        "bridge.girder_spacing": ["7 ft", "11 ft", "11 ft", "11 ft"],
        "bridge.overhang": {"left": f"{left} ft", "right": "3 ft"},
        "spans.1.exterior": "G1",
    }
    for name, bay, status in (("bridge", "girder_spacing", whole), ("girder", "spacing", own)):
        ruleset = load(
            limit(f'quantity = "{name}.overhang"', f'max = "min({name}.{bay} / 2, 4 ft)"')
        )
        assert check(ruleset, stated).governing()["own"].status == status


@pytest.mark.parametrize("order", [1, -1])
def test_defaults_do_not_depend_on_their_order(load, order):
    lines = ['initial_stress = "0.8 * girder.strands.fpy"', 'type = "stress-relieved"'][::order]
    report = check(load("\n".join(["[defaults.girder.strands]", *lines])))
    assert value(report, "prestress.stress_initial", "ksi") == pytest.approx(0.8 * 0.85 * 270)


def test_a_rating_takes_the_tension_limit_of_the_rule_that_applies(load):
    boxes = rule("service-tension", 'when = "girder.shape is box"', 'coefficient = "0 sqrt(ksi)"')
    limits = 'coefficient = "0.19 sqrt(ksi)"', 'severe_coefficient = "0.0948 sqrt(ksi)"'
    others = rule("own", 'plugin = "service-tension"', 'when = "girder.shape is not box"', *limits)
    alone, both, usual = (
        finding(
            girdercheck.rate(support.design(TYPE_IV), r, quantities=False), "rating-hl93-inventory"
        )
        for r in (load(boxes), load(boxes + others), support.ruleset("lrfd-9"))
    )
    assert (alone.status, both) == ("not-checked", usual)


def test_a_default_type_of_strand_brings_its_own_stress(load):
    report = check(load('[defaults]\ngirder.strands.type = "stress-relieved"'))
    assert value(report, "prestress.stress_initial", "ksi") == pytest.approx(0.70 * 270)


def test_a_default_that_contradicts_the_design_is_refused(load):
    with pytest.raises(InputError, match=r"deck\.sacrificial.*ruleset gives defaults"):
        check(load('[defaults]\ndeck.sacrificial = "5 in"'))


def test_a_default_reaches_ratings_and_searches(load):
    ruleset = load('[defaults]\nloads.wearing_surface = "140 psf"\nrating.adtt = 100')
    silent = support.design(TYPE_IV, remove=["loads.wearing_surface"])
    stated = support.design(TYPE_IV, {"loads.wearing_surface": "140 psf", "rating.adtt": 100})
    rated = girdercheck.rate(silent, ruleset, quantities=False)
    assert rated.findings == girdercheck.rate(stated, ruleset, quantities=False).findings
    assert rated.defaults["rating.adtt"] == "100 (the default of child)"
    counts = [
        propose(d, r, finish=False).strands for d, r in ((silent, ruleset), (stated, ruleset))
    ]
    assert counts[0] == counts[1] > propose(silent, support.ruleset("lrfd-9"), finish=False).strands


def test_a_default_that_is_not_known_stops_only_what_uses_it(load):
    cases = '{ cases = [["inputs.new", "35 psf"]], otherwise = "0 psf" }'
    ruleset = load(f'[inputs]\nnew = "flag"\n[defaults]\nloads.wearing_surface = {cases}')
    report = check(ruleset, remove=["loads.wearing_surface"])
    found = finding(report, "service-tension")
    assert (found.status, "inputs.new" in found.message) == ("not-checked", True)
    assert finding(report, "transfer-compression").status == "pass"
    assert "inputs.new" in girdercheck.render(report, "html")


def test_no_default_that_is_not_known_passes_or_breaks_a_check(load):
    examples = {"float": "inputs.n * 1 {unit}", "int": "inputs.n", "bool": "inputs.n > 1"}
    design, tried = support.design("handling", remove=["loads.wearing_surface"]), 0
    for key, hint in optional_keys().items():
        base = getattr(hint, "__origin__", hint)
        if (form := examples.get(getattr(base, "__name__", ""))) is None:
            continue
        unit = next(
            (mark.si for mark in getattr(hint, "__metadata__", ()) if hasattr(mark, "si")), ""
        )
        path = f'[inputs]\nn = "number"\n[defaults]\n{key} = "{form.format(unit=unit)}"'
        try:
            report = girdercheck.check(design, load(path), quantities=False)
        except InputError as error:
            assert "inputs.n" in str(error), key
            continue
        tried += 1
        assert [f.message for f in report.findings if f.status == "error"] == [], key
    assert tried > 25


def test_a_check_may_ask_for_a_least_rating(load):
    name = "rating.hl93_inventory.factor"
    factor = value(girdercheck.rate(support.design(TYPE_IV), support.ruleset("lrfd-9")), name)
    heavier = '[parameters.live_load]\ncitation = "C 2"\nmultiplier = 1.2\n'
    for least, status in ((factor - 0.001, "pass"), (factor, "pass"), (factor + 0.001, "fail")):
        ruleset = load(heavier + limit(f'quantity = "{name}"', f"min = {least}"))
        assert finding(check(ruleset), "own").status == status
    ruleset = load(limit(f'quantity = "{name}"', "min = 0.1"))
    assert finding(check(ruleset, remove=["girders.G1.stirrups"]), "own").status == "not-checked"


def test_explain_shows_each_formula_with_its_numbers(cli, tmp_path):
    bound = 'max = "min(section.depth, bridge.girder_spacing / 2, 5 ft)"'
    path = support.child(tmp_path, INPUTS + MODIFIER + limit('quantity = "bridge.overhang"', bound))
    design = tmp_path / "d.toml"
    design.write_text(support.toml_text(support.tables(TYPE_IV, {"inputs.adt": 7000})), "utf-8")
    own, flexure = (
        " ".join(cli("explain", design, n, "-r", path)[1].split()) for n in ("own", "flexure")
    )
    assert "= min(54 in, 120 in / 2, 5 ft) = 54 in (section.depth governs the min)" in own
    assert "load_modifier = 1.05" in flexure
    assert "(as inputs.adt >= 5000: 7000 >= 5000)" in flexure


def test_an_outside_plugin_takes_formulas_and_keeps_its_own_keys(load, tmp_path):
    code = """
import attrs
from girdercheck.plugin import Rule, at_most, hookimpl
from girdercheck.units import Distance

@attrs.frozen
class Table:
    cases: tuple[str, ...]

@attrs.frozen
class Own(Rule):
    id = "own"
    title = "Own"
    longest: Distance
    when: str
    table: Table

    @hookimpl
    def check_section(self, span):
        return at_most(span.length, self.longest, Distance, self.when + self.table.cases[0])

@hookimpl
def girdercheck_rules():
    return [Own]
"""
    (tmp_path / "own.py").write_text(code, encoding="utf-8")
    text = rule(
        "own", 'longest = "7 * bridge.girder_spacing"', 'when = "Now"', 'table.cases = ["!"]'
    )
    found = finding(check(load(text, plugins=[tmp_path / "own.py"])), "own")
    assert found.message == "Now! is 80 ft, above the limit of 70 ft."


def test_diff_and_the_schema_understand_formulas(cli, tmp_path):
    import tomllib

    import jsonschema

    def saved(name, bound, surface):
        text = INPUTS + MODIFIER + f'[defaults]\nloads.wearing_surface = "{surface}"\n'
        path = support.child(
            tmp_path, text + limit('quantity = "deflection.live"', f"max = {bound}")
        )
        return path.rename(tmp_path / f"{name}.toml")

    old = saved("old", '{ quantity = "span.length", over = 800 }', "2 in * 150 pcf")
    same = saved("same", '"span.length/800"', "25 psf")
    new = saved("new", '"span.length / 900"', "30 psf")
    assert json.loads(cli("diff", old, same, "-f", "json")[1])["changes"] == []
    changes = json.loads(cli("diff", same, new, "-f", "json")[1])["changes"]
    assert {c["key"]: c["new"] for c in changes} == {
        "rules.own.max": "span.length / 900",
        "defaults.loads.wearing_surface": "30 psf",
    }
    schema = json.loads(cli("schema", "ruleset")[1])
    for path in (old, new):
        jsonschema.validate(tomllib.loads(path.read_text(encoding="utf-8")), schema)
