"""Rating all the vehicles at once gives what rating each alone does."""

import attrs
import numpy as np
import pytest

import girdercheck
from girdercheck.analysis.rated import for_rating, rated
from girdercheck.analysis.subjects import Bridge
from girdercheck.plugin import profile, stacking
from girdercheck.units import Angle, Ratio
from girdercheck_plugins.methods.shear.closed_form import ClosedFormShear
from girdercheck_plugins.rating._rated_load import LOADS, UNLOADED, peaks
from girdercheck_plugins.rating._rating import STATES
from girdercheck_plugins.rating._together import FLEET, TOGETHER
from support import TYPE_IV, child, design, finding, ruleset

FEW = ("rating-hl93-inventory", "rating-type-3", "rating-permit")
CRANE = {"name": "Crane", "type": "routine", "axles": ["90 kip"] * 2, "spacings": ["5 ft"]}
HIT = {
    "name": "Hit",
    "start": "10 ft",
    "end": "20 ft",
    "web_loss": "1 in",
    "stirrup_loss": "30 %",
    "lost": [{"row": 1, "strands": [1, 3]}],
}
LOOSE = {"deck.interface": "smooth", "girders.G1.stirrups.into_deck": False}


def first_girder(rules, example=TYPE_IV, set=None, traced=False):
    """With three vehicles. A traced girder rates each alone."""
    stated = design(example, {"rating.permits": [CRANE], **(set or {})})
    rules = attrs.evolve(rules, ratings=tuple(r for r in rules.ratings if r.id in FEW))
    return Bridge(stated, for_rating(stated, rules), "us", traced).girders[0]


def factors(girder):
    found = {}
    for prefix in ("rating.hl93_inventory", "rating.type_3", "rating.permit_crane"):
        for state in STATES:
            try:
                with np.errstate(all="ignore"):
                    found[prefix, state] = girder[f"{prefix}.{state}"]
            except girdercheck.plugin.NotChecked:
                continue
    return found


def rated_as_alone(*case):
    """The girder, once its factors at every station have been compared."""
    girder = first_girder(*case)
    together, alone = factors(girder), factors(first_girder(*case, traced=True))
    assert together.keys() == alone.keys()
    assert ("rating.type_3", "longitudinal") in alone
    for key, expected in alone.items():
        np.testing.assert_allclose(together[key], expected, rtol=1e-9, err_msg=str(key))
    return girder


def with_quantities(rules, items):
    return attrs.evolve(rules, quantities={**rules.quantities, **{q.name: q for q in items}})


@pytest.mark.parametrize(
    ("rules", "example", "changes"),
    [
        ("lrfd-9", "tx34", {}),
        ("lrfd-9", "continuous", {}),
        ("lrfd-9", TYPE_IV, {"rating.damage": [HIT]}),
        ("lrfd-2", "continuous", {}),
        ("lrfd-2", TYPE_IV, {"girders.G1.stirrups.area": "0.08 in2"}),
        ("mdt", "continuous", {}),
    ],
)
def test_each_built_in_method_rates_a_stack_as_it_does_each_vehicle(rules, example, changes):
    girder = rated_as_alone(ruleset(rules), example, changes)
    for state in ("flexure", "shear", "longitudinal", "interface"):
        assert len(girder[TOGETHER[state]]) == 3


def test_the_vehicles_share_the_girder_without_its_deck():
    girder = rated_as_alone(ruleset("lrfd-9"), TYPE_IV, LOOSE)
    assert girder["rating.type_3.loose"]
    assert girder["rating.type_3.bare"] is girder["rating.permit_crane.bare"]


def test_an_outside_method_does_not_inherit_the_claim_to_take_stacks():
    @attrs.frozen
    class OneAngle(ClosedFormShear):
        id = "one-angle"

        @profile("shear.theta", Angle)
        def theta(self, girder):
            """On a stack, this would mix the vehicles and raise nothing."""
            return 29 + 3500 * girder["shear.strain"].mean()

    rules = ruleset("lrfd-9")
    shear = rules.methods["shear"]
    plugin = OneAngle(**attrs.asdict(shear.plugin, recurse=False))
    methods = {**rules.methods, "shear": attrs.evolve(shear, plugin=plugin)}
    rules = with_quantities(attrs.evolve(rules, methods=methods), plugin.provide_quantities())
    assert rated_as_alone(rules)[FLEET] == ()


def test_another_methods_quantity_that_feels_the_load_is_not_given_a_stack():
    @profile("flexure.phi", Ratio)
    def phi(girder):
        """On a stack, this would mix the vehicles and raise nothing."""
        return 1 - 0.1 * np.tanh(girder["moment.strength"].mean() / 1e10)

    girder = rated_as_alone(with_quantities(ruleset("lrfd-9"), [phi]))
    assert girder[TOGETHER["longitudinal"]] == {}


def test_a_formula_that_feels_the_load_is_not_given_a_stack(tmp_path):
    text = '[parameters.shear]\nlocked_in = "0.7 - min(greatest(shear.strength) / 9000 kip, 0.2)"'
    girder = rated_as_alone(ruleset(child(tmp_path, text)))
    assert girder[TOGETHER["shear"]] == {}


def test_one_rating_may_rest_on_another(tmp_path):
    impact = '[["rating.hl93_inventory.factor > 0.1", "10 %"], ["span.length > 0 ft", "33 %"]]'
    chained = ruleset(child(tmp_path, f"[ratings.rating-type-3]\nimpact.cases = {impact}"))
    found = rated_as_alone(chained)["rating.type_3.factor"]
    assert found > first_girder(ruleset("lrfd-9"))["rating.type_3.factor"]


def test_a_checks_formula_rates_only_the_vehicle_that_it_names():
    bridge = Bridge(design(TYPE_IV), ruleset("lrfd-9"), "us")
    assert rated("rating.type_3.factor", bridge.girders[0]) > 1
    assert [twin[FLEET] for twin in bridge.rated.values()] == [()]


def test_the_same_girder_of_another_design_is_stacked_too():
    girder = first_girder(ruleset("lrfd-9"))
    assert len(girder.in_design(girder.bridge.design)[FLEET]) == 3


def test_the_findings_do_not_depend_on_the_quantities_being_reported():
    stated, rules = design(TYPE_IV), ruleset("lrfd-9")
    report = girdercheck.rate(stated, rules, quantities=False)
    assert finding(report, "rating-type-3").demand
    assert report.findings == girdercheck.rate(stated, rules).findings


def test_a_stack_refuses_a_quantity_that_is_not_named_as_able():
    girder = first_girder(ruleset("lrfd-9"))
    kept = {name: girder[name] for name in ("shear.sense", "shear.ends")}
    loads = (np.array([girder[name], 2 * girder[name]]) for name in LOADS)
    stack = stacking(girder, LOADS, kept, {"shear.demand"})(*loads)
    assert stack["shear.demand"][1] == pytest.approx(2 * girder["shear.demand"])
    assert stack["shear.depth"] == pytest.approx(girder["shear.depth"])
    with pytest.raises(LookupError):
        stack["shear.stress"]


def test_the_peak_among_the_rivals_is_that_among_all_stations():
    rng = np.random.default_rng(1)
    dead, live = rng.normal(size=40), rng.uniform(size=(5, 40))
    factor, multiple = rng.uniform(1, 2, (5, 1)), UNLOADED * rng.uniform(size=(5, 40)) ** 4
    every = dead + (multiple * factor)[..., None] * live[:, None]
    peak = peaks(dead, factor, live)(multiple)
    assert (peak.station == every.argmax(axis=-1)).all()
    assert (peak.moment == every.max(axis=-1)).all()
