"""Slips in a ruleset, what reports disclose of it, and flattening."""

import csv
import io
import json

import pytest

import girdercheck
import support
from girdercheck.framework.registry import discover
from girdercheck.load.ruleset import load_chain
from support import TYPE_IV, finding

CITED = 'citation = "C 1"'


def table(name, *lines):
    return "\n".join([f"[{name}]", CITED, *lines, ""])


def limit(quantity, *lines, id="own"):
    return table(f"rules.{id}", 'plugin = "limit"', f'quantity = "{quantity}"', *lines)


def when(condition):
    return limit("span.length", 'max = "100 ft"', f'when = "{condition}"')


@pytest.fixture
def load(tmp_path):
    return lambda text, parent="lrfd-9": girdercheck.load_ruleset(
        support.child(tmp_path, text, parent)
    )


def require(condition):
    return table("rules.own", 'plugin = "limit"', f'require = "{condition}"')


ROOT = "0.0948 sqrt(ksi) * sqrt(girder.fc)"
VOIDING = [
    (limit("at(stress.service_bottom, 0.5)", f'max = "{ROOT}"'), "rules.own.max", "negative min"),
    (require(f"stress.service_bottom <= {ROOT}"), "rules.own.require", "negative min"),
    (require("girder.weight <= 40000 kip"), "rules.own.require", "40000 lb"),
    (when("section.depth > 30 ft"), "rules.own.when", "30 in"),
    (require("greatest(span.length) < 2 * least(span.length)"), "rules.own.require", "longest"),
    (limit("girder.fci", 'max = "70 * girder.fc"'), "rules.own.max", "percentages"),
    (limit("girder.fci / girder.fc", "max = 80"), "rules.own.max", "80 %"),
    (limit("rating.hl93_inventory.factor", 'min = "1.2 %"'), "rules.own.min", "mean 1.2"),
    (
        limit("stress.service_bottom", 'min = "-3 ksi * sqrt(girder.fc / 1 ksi)"'),
        "rules.own.min",
        "trial",
    ),
    (
        limit("deck.thickness", 'min = "round_up(max(span.length / 120, 8.5 mm), 1 in)"'),
        "rules.own.min",
        "8.5 in",
    ),
    (
        table("rules.stirrup-spacing", 'max_spacing = "min(9 ft, section.depth)"'),
        "rules.stirrup-spacing.max_spacing",
        "9 in",
    ),
    (
        '[vehicles.design-truck]\naxles = ["8 kN", "32 kN", "32 kN"]',
        "vehicles.design-truck.axles",
        "32 kip",
    ),
    (limit("shear.stirrup_spacing", 'max = "24 in"', id="shear"), "rules.shear", "id of its own"),
    (
        limit("span.length", 'max = "90 ft"', 'severity = "advisory"', id="flexure"),
        "rules.flexure",
        "id of",
    ),
    (limit("girder.fci", 'max = "6000 ksi"'), "rules.own.max", "6000 psi"),
    (limit("girder.fc", 'min = "5 psi"'), "rules.own.min", "5 ksi"),
    (limit("girder.fci", 'max = "42 ksi"'), "rules.own.max", "42 MPa"),
    (limit("deflection.live", 'max = "2 ft"'), "rules.own.max", "2 in"),
    (limit("loss.total", 'max = "45000 ksi"'), "rules.own.max", "45000 psi"),
    (limit("bridge.overhang", 'max = "min(section.depth, 48 ft)"'), "rules.own.max", "48 in"),
    (
        limit("girder.fc", 'max.cases = [["span.length > 9 m", "9000 ksi"]]'),
        "rules.own.max.cases.1",
        "psi",
    ),
    (limit("girder.strands.area", 'max = "6 in2"'), "rules.own.max", "Of one strand"),
    (
        limit("stress.service_bottom", 'min = "-6 sqrt(ksi) * sqrt(girder.fc)"'),
        "rules.own.min",
        "sqrt(psi)",
    ),
    (
        table("rules.top-tension", 'coefficient = "0.5 sqrt(ksi)"'),
        "rules.top-tension.coefficient",
        "sqrt(MPa)",
    ),
    (
        table("rules.transfer-tension", 'with_bars.coefficient = "7.5 sqrt(ksi)"'),
        "rules.transfer-tension.with_bars.coefficient",
        "psi",
    ),
    (
        table("rules.service-tension", 'max_stress = "600 ksi"'),
        "rules.service-tension.max_stress",
        "600 psi",
    ),
    (
        table("rules.stirrup-spacing", 'max_spacing = "18 ft"'),
        "rules.stirrup-spacing.max_spacing",
        "18 in",
    ),
    (
        table("rules.concrete-strength", 'max_strength = "8500 ksi"'),
        "rules.concrete-strength.max_strength",
        "psi",
    ),
    (
        table("parameters.shear", 'concrete = "1 sqrt(ksi)"'),
        "parameters.shear.concrete",
        "sqrt(psi)",
    ),
    ('[vehicles.design-truck]\nlane = "0.64 lb/ft"', "vehicles.design-truck.lane", "Did you mean"),
    (
        limit("stress.service_bottom", 'max = "0.19 sqrt(ksi) * sqrt(girder.fc)"'),
        "rules.own.max",
        "negative min",
    ),
    (limit("stress.transfer_top", 'max = "0.2 ksi"'), "rules.own.max", "negative min"),
    (limit("stress.service_bottom", "max = 0"), "rules.own.max", "negative min"),
    (limit("moment.strength_min", 'max = "2000 kip*ft"'), "rules.own.max", "magnitude"),
    (limit("deflection.live", 'min = "-1 in"'), "rules.own.min", "is positive"),
    (when("girder.shape is box and girder.shape is i-girder"), "rules.own.when", "never hold"),
    (when("span.length > 80 ft and span.length <= 80 ft"), "rules.own.when", "never hold"),
    (when("not (span.length > 80 ft or span.length < 90 ft)"), "rules.own.when", "never hold"),
    (when("4 < bridge.girder_count < 5"), "rules.own.when", "never hold"),
    (when("span.length < 80 in"), "rules.own.when", "80 m"),
    (
        table("rules.flexure", 'when = "loads.pedestrians and not loads.pedestrians"'),
        "rules.flexure.when",
        "never",
    ),
    (
        limit(
            "bridge.girder_count",
            'min.cases = [["span.length <= 75 ft", 5], ["span.length <= 50 ft", 4]]',
            "min.otherwise = 5",
        ),
        "rules.own.min.cases.2",
        "narrower",
    ),
    (
        table(
            "rules.own", 'plugin = "limit"', 'require = "girder.fc >= 5 ksi or girder.fc <= 8 ksi"'
        ),
        "rules.own.require",
        "every design",
    ),
    (
        table("parameters.live_load", 'construction = "50 psf"'),
        "parameters.live_load.construction",
        "deck-placement",
    ),
]


@pytest.mark.parametrize(("text", "key", "said"), VOIDING, ids=lambda item: item[-40:])
def test_a_rule_that_cannot_do_its_work_leaves_the_verdict_incomplete(load, text, key, said):
    ruleset = load(text)
    assert key in {slip.key for slip in ruleset.warnings}
    assert said in " ".join(map(str, ruleset.warnings))
    report = support.check(TYPE_IV, ruleset)
    assert report.verdict != "compliant"
    assert any(key in f.message for f in report.findings)
    assert load(f'{text}\n[[confirmed]]\nkey = "{key}"\nreason = "Meant."').warnings == ()


def test_the_design_of_those_slips_is_sound():
    assert support.check(TYPE_IV, "lrfd-9").verdict == "compliant"


@pytest.mark.parametrize(
    ("text", "key"),
    [
        (table("parameters.barrier_sharing", "girders = 3"), "parameters.barrier_sharing.girders"),
        (
            table("parameters.relaxation", "low_relaxation = 45"),
            "parameters.relaxation.low_relaxation",
        ),
        (
            '[methods]\nbarrier_sharing = "equal"\n'
            + table("parameters.barrier_sharing", 'girders = "x"'),
            "parameters.barrier_sharing.girders",
        ),
        ('[vehicles.crane]\naxles = ["60 kip"]\nspacings = []', "vehicles.crane"),
        ('[inputs]\nadt = "number"', "inputs.adt"),
        ('[[confirmed]]\nkey = "rules.nope"\nreason = "Meant."', "confirmed.1.key"),
        (table("rules.flexure", 'approver = "Chief"'), "rules.flexure.approver"),
        (limit("span.length", 'max = "90 ft"', "at = 0.5"), "rules.own.at"),
        ("[rules.transfer-compression]\ncoefficient = 0.7", "rules.transfer-compression"),
        ("[parameters.combinations]\nlive = 1.7", "parameters.combinations"),
    ],
)
def test_a_slip_that_stops_no_rule_only_warns(load, text, key):
    ruleset = load(text)
    assert [slip.key for slip in ruleset.warnings] == [key]
    assert support.check(TYPE_IV, ruleset).verdict == "compliant"


@pytest.mark.parametrize(
    "text",
    [
        limit("stress.service_bottom", "min = 0"),
        limit("stress.transfer_bottom", 'max = "0.6 * girder.fci"'),
        limit(
            "stress.transfer_top",
            'max = "0.2 ksi"',
            "magnitude = true",
            'when = "stress.transfer_top < 0"',
        ),
        limit("deck.haunch", 'min = "0.5 in"'),
        limit("distribution.offset", 'min = "-1 ft"'),
        limit("bridge.skew", 'min = "-30 deg"', 'max = "30 deg"'),
        limit("deflection.dc2", 'max = "2 in"'),
        limit("deflection.dc2", 'max = "span.length / 800"'),
        limit("stress.live_top", 'max = "4 ksi"'),
        limit("stress.service_bottom", 'min = "-50 psi"'),
        when("0 ft <= span.length <= 1000 ft"),
        table("rules.service-tension", 'max_stress = "100 psi"'),
        table("rules.interface-shear", 'max_spacing = "9 in"'),
        table("rules.debond-section", "max_count = 4"),
        table("parameters.live_load", 'construction = "50 psf"')
        + limit("stress.construction_top", 'max = "4 ksi"'),
        limit("camber.final", 'min = "-0.5 in"', 'max = "8 in"'),
        limit("span.length", 'max = "220 ft"', id="span-limit"),
        limit("girder.weight", 'max = "270 kip"'),
        when("girder.shape is box or girder.shape is i-girder"),
        when("span.length >= 80 ft and span.length <= 80 ft"),
        when("girder.section is not 'Tx34' and bridge.girder_count > 4"),
        table("rules.transfer-tension", 'coefficient = "0.24 sqrt(ksi)"', 'max_stress = "none"'),
        table("rules.service-tension", 'coefficient = "3 sqrt(psi)"'),
        table("parameters.creep", 'final_age = "27375 d"'),
        '[rules.transfer-compression]\ncoefficient = "65 %"',
        '[methods]\nbarrier_sharing = "equal"\n'
        + table("parameters.barrier_sharing", "girders = 3"),
    ],
)
def test_a_sound_ruleset_has_no_warning(load, text):
    assert load(text).warnings == ()


@pytest.mark.parametrize("name", discover().rulesets)
def test_the_shipped_rulesets_have_no_warning_and_flatten_to_themselves(cli, tmp_path, name):
    assert load_chain(name, thorough=True)[0].warnings == ()
    assert cli("flatten", name, "-o", tmp_path / "flat.toml")[0] == 0
    flat = girdercheck.load_ruleset(tmp_path / "flat.toml")
    assert (flat.fingerprint, flat.lineage) == (support.ruleset(name).fingerprint, (name,))
    assert flat.warnings == ()


def test_an_inherited_key_may_not_undo_a_tighter_limit(load):
    """The Type IV needs the higher limit that its top bars earn. The BT-72 does not."""
    tight = table("rules.transfer-tension", 'max_stress = "0.19 ksi"')

    def status(text, example=TYPE_IV):
        return finding(support.check(example, load(text)), "transfer-tension").status

    assert [status(""), status(tight), status(tight, "handling")] == ["pass", "not-checked", "pass"]
    assert status(tight + 'with_bars = "none"') == "fail"
    assert status(tight + 'with_bars.coefficient = "0.24 sqrt(ksi)"') == "pass"


@pytest.mark.parametrize(
    ("id", "line", "changes", "expected"),
    [
        ("live-load-deflection", "span_over = 1200", {"loads.pedestrians": True}, 960 / 1200),
        (
            "strand-stress",
            "before_transfer = 0.6",
            {"girders.G1.strands.type": "stress-relieved"},
            162,
        ),
    ],
)
def test_the_tighter_of_two_sibling_keys_holds(load, id, line, changes, expected):
    report = support.check(TYPE_IV, load(table(f"rules.{id}", line)), changes)
    assert finding(report, id).limit == pytest.approx(expected)


def test_a_slip_is_not_lost_in_a_rating_or_by_flattening(cli, tmp_path):
    path = support.child(tmp_path, table("rules.service-tension", 'coefficient = "3 sqrt(ksi)"'))
    assert cli("rate", support.EXAMPLES / f"{TYPE_IV}.toml", "-r", path)[0] == 3
    status, out, err = cli("flatten", path)
    assert (status, out, "rules.service-tension.coefficient" in err) == (2, "", True)


def test_a_dropped_combination_is_listed(load):
    dropped = load(table("parameters.combinations", 'also."Strength IV" = "none"'), "txdot")
    assert "parameters.combinations" in {each.key for each in dropped.departures}


def test_a_parents_confirmation_does_not_cover_a_childs_slip(tmp_path, load):
    slip = limit("girder.fc", 'max = "90 ksi"')
    support.child(
        tmp_path, slip + '[[confirmed]]\nkey = "rules.own.max"\nreason = "Meant."'
    ).rename(tmp_path / "a.toml")
    assert load("", "a.toml").warnings == ()
    assert len(load(table("rules.own", 'max = "9000 ksi"'), "a.toml").warnings) == 1


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("[rules.shear]\nenabled = false", ("shear", "switched-off")),
        ("[rules.plausible-input]\nenabled = false", ("plausible-input", "switched-off")),
        (
            "[ratings.rating-hl93-operating]\nenabled = false",
            ("ratings.rating-hl93-operating", "switched-off"),
        ),
        (table("rules.shear", 'severity = "advisory"'), ("shear", "loosened")),
        (table("rules.shear", 'when = "span.length > 50 ft"'), ("shear", "loosened")),
        (
            table("rules.transfer-compression", "coefficient = 0.66"),
            ("transfer-compression", "loosened"),
        ),
        (table("rules.transfer-compression", "coefficient = 0.64"), None),
        (table("rules.transfer-compression", 'coefficient = "65 %"'), None),
        (
            table("rules.transfer-compression", 'coefficient = "span.length / 200 ft"'),
            ("transfer-compression", "changed"),
        ),
        (
            table(
                "rules.debond-row",
                'max_share = { cases = [["girder.shape is box", 0.5]], otherwise = 0.4 }',
            ),
            ("debond-row", "loosened"),
        ),
        (table("rules.service-tension", 'max_stress = "none"'), ("service-tension", "loosened")),
        (table("rules.lifting-stability", "failure = 1.4"), ("lifting-stability", "loosened")),
        (table("rules.concrete-strength", 'max_strength = "9 ksi"'), None),
        (table("rules.transfer-tension", 'with_bars = "none"'), None),
        (table("parameters.combinations", "live = 1.6"), ("parameters.combinations", "loosened")),
        (table("parameters.combinations", "live = 1.8"), None),
        (
            table("parameters.live_load", 'models.HL-93 = ["design-truck"]'),
            ("parameters.live_load", "changed"),
        ),
        ("[vehicles.design-truck]\nfactor = 0.9", ("vehicles.design-truck", "loosened")),
        ("[vehicles.design-truck]\nfactor = 1.1", None),
        (limit("span.length", 'max = "90 ft"', id="shear"), ("shear", "replaced")),
    ],
)
def test_what_a_child_eases_is_listed(load, text, expected):
    found = [(d.key, d.change) for d in load(text).departures]
    assert found == [expected] * bool(expected)


def test_a_rule_that_a_grandchild_restores_is_not_listed(load):
    def keys(text):
        return {each.key for each in load(text, "txdot").departures}

    restored = "[rules.splitting]\n" + table("rules.debond-row", 'max_share = "45 %"')
    assert keys("") - keys(restored) == {"splitting", "debond-row"}


@pytest.mark.parametrize("format", ["text", "json", "markdown", "csv", "junit"])
def test_every_report_names_the_warnings_and_what_is_off(load, format):
    ruleset = load('[inputs]\nunread = "flag"\n[rules.splitting]\nenabled = false')
    text = girdercheck.render(girdercheck.check(support.design(TYPE_IV), ruleset), format)
    assert ("splitting" in text, "inputs.unread" in text) == (True, True)
    if format == "csv":
        assert next(csv.DictReader(io.StringIO(text)))["switched_off"] == "splitting"
    if format == "json":
        assert json.loads(text)["ruleset"]["departures"][0]["change"] == "switched-off"


def test_lint_and_check_give_the_same_warning(cli, tmp_path):
    path = support.child(tmp_path, limit("girder.fci", 'max = "6000 ksi"'))
    status, out, _ = cli("lint", path)
    assert (status, "rules.own.max" in out) == (1, True)
    status, out, err = cli("check", support.EXAMPLES / f"{TYPE_IV}.toml", "-r", path)
    assert (status, "rules.own.max" in out, "rules.own.max" in err) == (3, True, True)
    assert cli("lint", "lrfd-9")[0] == 0


def test_a_flat_ruleset_keeps_every_part_and_hostile_text_stays_text(cli, tmp_path):
    text = (
        'title = "A \\"quoted\\"\\n[rules.shear] title"\nnotes = ["One."]\n'
        '[inputs]\nadt = { type = "number", min = 0 }\n[defaults]\ninputs.adt = 10\n'
        'deck.haunch = "section.depth / 27"\n[sections."Odd # name"]\n'
        "[rules.plausible-input]\nenabled = false\n[rules.splitting]\nenabled = false\n"
        + table("rules.shear", 'when = """inputs.adt > 5\n or span.length > 9 m"""')
        + limit("girder.fc", 'max = "90 ksi"')
        + '[[confirmed]]\nkey = "rules.own.max"\nreason = "Meant."'
    )
    path = support.child(tmp_path, text)
    status, out, _ = cli("flatten", path)
    (tmp_path / "flat.toml").write_text(out, encoding="utf-8")
    flat, own = (girdercheck.load_ruleset(p) for p in (tmp_path / "flat.toml", path))
    assert (status, flat.fingerprint, flat.title, flat.warnings) == (
        0,
        own.fingerprint,
        own.title,
        (),
    )
    assert [rule.id for rule in flat.rules] == [rule.id for rule in own.rules]


def test_a_ruleset_with_defaults_is_no_file_of_cases(cli, tmp_path):
    support.child(
        tmp_path, '[defaults]\nbridge.humidity = "80 %"\n' + limit("span.length", 'max = "80 ft"')
    )
    design = (support.EXAMPLES / f"{TYPE_IV}.toml").as_posix()
    case = f'[[case]]\nname = "a"\ndesign = "{design}"\nruleset = "child.toml"\n'
    (tmp_path / "cases.toml").write_text(case, encoding="utf-8")
    status, out, _ = cli("test", tmp_path)
    assert (status, "own: no case makes it fail" in out) == (0, True)
