"""Reading a ruleset: extends, mistakes, who set each value, and the fingerprint.

The test of junk in a ruleset file stands beside the design's, in test_design.py.
"""

import pytest

from girdercheck import InputError, check, load_ruleset
from support import EXAMPLES, design, finding, ruleset


@pytest.fixture
def write(tmp_path):
    def write(body="", extends="mdt", name="own"):
        path = tmp_path / f"{name}.toml"
        path.parent.mkdir(exist_ok=True)
        head = f'format = 1\nname = "{path.stem}"\nversion = "1"\n'
        parent = f"extends = '{extends}'\n" if extends else ""
        path.write_text(head + parent + body, encoding="utf-8")
        return path

    return write


def rule(rules, id):
    (found,) = (item for item in rules.rules if item.id == id)
    return found


def problems(path):
    with pytest.raises(InputError) as caught:
        load_ruleset(path)
    assert all(problem.mend for problem in caught.value.problems)
    return caught.value.problems


def test_extends_by_name(write):
    own = load_ruleset(write(extends="MDT"))
    assert own.lineage == ("own", "mdt", "lrfd-2", "lrfr", "lfr")
    assert own.provisional
    assert [item.id for item in own.rules] == [item.id for item in ruleset("mdt").rules]


@pytest.mark.parametrize("reference", ["../state/base.toml", r"..\state\base.toml"])
def test_extends_by_a_path_relative_to_the_file(write, reference):
    write('rules.concrete-strength.max_strength = "45 MPa"', name="state/base")
    own = load_ruleset(write(extends=reference, name="county/own"))
    assert own.lineage == ("own", "base", "mdt", "lrfd-2", "lrfr", "lfr")
    assert rule(own, "concrete-strength").plugin.max_strength == 45


def test_a_cycle_is_spelt_out(write):
    write(extends="a.toml", name="b")
    (problem,) = problems(write(extends="b.toml", name="a"))
    assert problem.cause == "makes a cycle: a.toml -> b.toml -> a.toml"
    (problem,) = problems(write(extends="own.toml"))
    assert problem.cause == "makes a cycle: own.toml -> own.toml"


@pytest.mark.parametrize(
    ("reference", "said"),
    [
        ("lrfd2", "Did you mean 'lrfd-2'?"),
        ("absent.toml", "absent.toml"),
        pytest.param("x" * 300, "there is no ruleset named", id="long"),
        (r"C:\\old\u0000.toml", "cannot be read"),
    ],
)
def test_a_missing_parent_is_listed_with_the_other_problems(write, reference, said):
    found = problems(write(f'extends = "{reference}"\ntitel = "Mine"', extends=None))
    assert [problem.key for problem in found[:-1]] == ["titel"]
    assert said in str(found[-1])


@pytest.mark.parametrize(
    ("key", "value", "said"),
    [
        ("rule", "{}", "Did you mean 'rules'?"),
        ("rules.span-limt", '{ citation = "1" }', "Did you mean 'span-limit'?"),
        ("rules.span-limt", "{ enabled = false }", "Did you mean 'span-limit'?"),
        ("rules.flexure", "false", "must be a table"),
        ("rules.flexure.enable", "false", "Did you mean 'enabled'?"),
        ("rules.flexure.enabled", '"no"', "true or false"),
        ("rules.flexure.severity", '"advisery"', "Did you mean 'advisory'?"),
        ("rules.flexure.citation", '" "', "is missing"),
        ("rules.concrete-strength.max_strenght", '"45 MPa"', "Did you mean 'max_strength'?"),
        ("rules.concrete-strength.max_strength", "45", "has no unit"),
        ("rules.service-tension.coefficient", "0.19", "has no unit"),
        ("rules.total-compression.coefficient", "60", "outside the sensible range"),
        ("rules.total-compression.coefficient", "nan", "finite number"),
        ("methods.losses", '"itemized"', "Did you mean 'itemised'?"),
        ("methods.loses", '"itemised"', "Did you mean 'losses'?"),
        ("parameters.loses", "{}", "Did you mean 'losses'?"),
        ("parameters.bond.kapa", "1.6", "Did you mean 'kappa'?"),
        ("parameters.bond.citation", "5.10", "must be text"),
        ("parameters.distribution.lanes.widht", '"3 m"', "Did you mean 'width'?"),
        ("vehicles.design-truck.axels", "[]", "Did you mean 'axles'?"),
        ("vehicles.design-tandem.spacings", "[]", "one item fewer"),
    ],
)
def test_a_mistake_is_one_problem_in_the_file_that_made_it(write, key, value, said):
    base = write(f"{key} = {value}", name="base")
    (problem,) = problems(write(extends="base.toml"))
    assert (problem.file, problem.key) == (str(base), key)
    assert said in str(problem)


def test_a_method_chosen_twice_is_refused(write):
    (problem,) = problems(write('methods = { losses = "itemised", Losses = "lump-sum" }'))
    assert "stated twice" in problem.cause


def test_a_live_load_must_name_vehicles_that_exist(write):
    (problem,) = problems(write('parameters.live_load.models.HL-93 = ["design-truk"]'))
    assert "Did you mean 'design-truck'?" in problem.mend


def test_a_new_rule_needs_a_citation(write):
    (problem,) = problems(write("[rules.even-strand-count]", extends="lrfd-2"))
    assert (problem.key, problem.cause) == ("rules.even-strand-count.citation", "is missing")


def test_approval_needs_an_approver(write):
    (problem,) = problems(write('rules.flexure.severity = "approval"'))
    assert (problem.key, problem.cause) == ("rules.flexure.approver", "is missing")


def test_a_ruleset_that_checks_nothing_is_refused(write):
    (problem,) = problems(write(extends=None))
    assert problem.cause == "selects no rule"


def test_one_run_lists_every_problem(write, cli):
    keys = ["titel", "methods.losses", "rules.flexure.severity", "parameters.bond.kappa"]
    path = write("".join(f'{key} = "x"\n' for key in keys))
    status, out, err = cli("check", EXAMPLES / "mdt-m72.toml", "--ruleset", path)
    assert (status, out) == (2, "")
    assert "4 problems" in err
    assert [key for key in keys if f"{path}: {key}" not in err] == []


def test_a_rule_can_be_switched_off_and_on_again(write):
    off = load_ruleset(write("rules.flexure.enabled = false", name="off"))
    assert {r.id for r in ruleset("mdt").rules} - {r.id for r in off.rules} == {"flexure"}
    on = load_ruleset(write("rules.flexure.enabled = true", extends="off.toml"))
    assert rule(on, "flexure").citation == "MDT 17.5.3"


def test_a_rule_that_is_off_needs_no_parameters_but_may_hold_no_bad_ones(write):
    body = "[rules.span-limit]\nenabled = false\n"
    assert load_ruleset(write(body, "lrfd-2")).fingerprint == ruleset("lrfd-2").fingerprint
    (problem,) = problems(write(body + "continuous_allowance = 2", "lrfd-2"))
    assert problem.key == "rules.span-limit.continuous_allowance"


@pytest.mark.parametrize(
    ("severity", "status", "exit_status"),
    [("fail", "fail", 1), ("approval", "needs-approval", 1), ("advisory", "advisory", 0)],
)
def test_severity_decides_what_a_breach_means(write, severity, status, exit_status):
    # The example's fci is 41.5 MPa.
    body = f"""[rules.release-strength]
        citation = "County 1"
        max_strength = "40 MPa"
        severity = "{severity}"
        approver = "County Engineer"
    """
    rules = load_ruleset(write(body, extends=None))
    report = check(design(remove=["girders.G1.given"]), rules)
    assert (finding(report, "release-strength").status, report.exit_status) == (status, exit_status)


def test_each_value_knows_which_ruleset_set_it(write):
    own = load_ruleset(write('rules.debond-total.citation = "1"\nparameters.bond.kappa = 1.0'))
    assert {key: item.ruleset for key, item in rule(own, "debond-total").settings.items()} == {
        "max_share": "lrfd-2",
        "severity": "mdt",
        "citation": "own",
    }
    setters = [rule(own, id).set_by for id in ("debond-row", "flexure", "debond-total")]
    assert setters == ["lrfd-2", "mdt", "own"]
    bond = own.methods["bond"]
    assert [bond.settings[key].ruleset for key in ("kappa", "kappa_debonded")] == ["own", "lrfd-2"]
    assert (bond.set_by, own.methods["modulus"].set_by) == ("lrfd-2", "mdt")


def test_changing_one_limit_of_an_inner_table_keeps_the_others(write):
    own = load_ruleset(write('rules.joined-section-size.sizes."MDT bulb-T".max_depth = "1.5 m"'))
    sizes = rule(own, "joined-section-size").plugin.sizes
    assert set(sizes) == {"MDT bulb-T", "MDT tri-deck"}
    assert (sizes["MDT bulb-T"].min_depth, sizes["MDT bulb-T"].max_depth) == (889, 1500)


def test_an_inner_key_replaces_its_parents_however_it_is_written(write):
    body = 'rules.span-limit.max_span.mdt-m72 = "30 m"\nparameters.distribution.lanes.Width = "3 m"'
    own = load_ruleset(write(body))
    assert sorted(rule(own, "span-limit").plugin.max_span.values()) == [
        metres * 1000 for metres in (17, 17, 23, 26, 26, 30, 35, 35)
    ]
    assert own.methods["distribution"].plugin.lanes.width == 3000


def test_a_list_is_replaced_whole_and_an_empty_table_clears(write):
    body = 'rules.strand-size.diameters = ["15 mm"]\nrules.span-limit.max_span = {}'
    own = load_ruleset(write(body))
    assert rule(own, "strand-size").plugin.diameters == (15,)
    assert rule(own, "span-limit").plugin.max_span == {}


@pytest.mark.parametrize(
    "body",
    [
        '# A remark\ntitle = "Another title"',
        '[RULES.Concrete-Strength]\nmax_approved = "52 MPa"\n\nMax_Strength = "48 MPa"',
        'rules.concrete-strength.max_strength = "48000 kPa"',
        'rules.strand-size.diameters = ["1/2 in"]',
        "rules.debond-total.max_share = 0.25",
        'rules.flexure = { enabled = true, severity = "fail" }',
        'rules.span-limit.continuous_allowance = "-0 ft"',
        'vehicles.design-tandem.spacings = ["1200 mm"]',
    ],
)
def test_the_fingerprint_ignores_layout_and_units(write, body):
    assert load_ruleset(write(body)).fingerprint == ruleset("mdt").fingerprint


def test_the_fingerprint_changes_with_any_content(write):
    bodies = [
        "",
        'rules.concrete-strength.max_strength = "48.001 MPa"',
        'rules.concrete-strength.approver = "County Engineer"',
        'rules.span-limit.max_span."MDT A" = "27 m"',
        'rules.flexure.severity = "advisory"',
        'rules.flexure.citation = "County 1"',
        "rules.flexure.enabled = false",
        'methods.losses = "itemised"',
        "parameters.combinations.live = 1.7",
        'vehicles.design-truck.lane = "9 kN/m"',
        'clauses."LRFD 5.6.2.2" = "County 2"',
        'sections.Mine = { units = "mm", half_outline = [[200, 0], [200, 1000]] }',
        'sections.Mine = { units = "mm", half_outline = [[200, 0], [200, 1001]] }',
    ]
    assert len({load_ruleset(write(body)).fingerprint for body in bodies}) == len(bodies)


@pytest.mark.parametrize(
    "body, mend",
    [
        ('rules.span-limit.max_span."Type M-72" = "30 m"', "its own name, 'MDT M-72'"),
        ('rules.span-limit.max_span."MDT M-27" = "30 m"', "Did you mean 'MDT M-72'"),
        ('rules.standard-section.sections = ["M-72"]', "its own name, 'MDT M-72'"),
        ('parameters.shear.exempt_sections = ["MDT MT28x"]', "Did you mean 'MDT MT-28'"),
        ('sections."M-72".web_width = "152 mm"', "Write that"),
        ('vehicles.design_truck = { axles = ["900 kN"], spacings = [] }', "'design-truck'"),
    ],
)
def test_a_name_that_would_have_no_effect_is_refused(write, body, mend):
    (problem,) = problems(write(body))
    assert mend in problem.mend


def test_tuning_a_rule_that_a_parent_switched_off_selects_it(write):
    ids = [
        {rule.id for rule in load_ruleset(write(body, "lrfd-9")).rules}
        for body in ("", 'rules.live-load-deflection.citation = "County 3"')
    ]
    assert ids[1] - ids[0] == {"live-load-deflection"}


def test_a_vehicle_may_be_defined_for_other_rulesets_to_use(write):
    own = load_ruleset(write('vehicles.type-3s3 = { axles = ["90 kN"], spacings = [] }'))
    assert own.vehicles["type-3s3"].axles == (90_000,)


def test_an_alias_outranks_a_name_that_is_only_known(write):
    own = load_ruleset(write('sections."MDT IV".aliases = ["Type IV"]'))
    assert own.catalogue.find("Type IV").name == "MDT IV"
