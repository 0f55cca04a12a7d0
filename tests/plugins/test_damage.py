"""The bridge as it stands, against worked calculations in kip, ft and ksi.

They are on the interior girder of the Tx34 example: 78 ft, with 44 half-inch strands.
"""

import random
from contextlib import nullcontext

import attrs
import pytest
from pytest import approx

import girdercheck
from support import design, ruleset, value

RULE = "rating-hl93-inventory"
ROWS = {2.5: 14, 4.5: 14, 6.5: 12, 8.5: 4}
ZONE = {"start": "31.2 ft", "end": "46.8 ft"}  # 0.4 to 0.6 of the span
FOUR = {"lost": [{"row": 1, "strands": [1, 2, 3, 4]}]}
SPALL = {"spall": {"width": "20 in", "depth": "2 in"}}


def rate(*damage, set=None, rating=RULE, example="tx34", quantities=True):
    rules = ruleset("lrfd-9").rating_method((set or {}).get("rating.method"))()
    only = attrs.evolve(rules, ratings=tuple(r for r in rules.ratings if r.id == rating))
    changes = {"rating.damage": list(damage)} | (set or {})
    return girdercheck.rate(design(example, changes), only, "us", quantities=quantities)


def resistance(rows):
    count = sum(rows.values())
    force, depth = count * 0.153 * 270, 42 - sum(y * n for y, n in rows.items()) / count
    c = force / (0.85 * 4 * 0.85 * 102 + 0.28 * force / depth)
    return force * (1 - 0.28 * c / depth) * (depth - 0.85 * c / 2) / 12


def test_lost_strands_carry_nothing_within_their_length():
    found = value(rate(ZONE | FOUR), "flexure.resistance", "kip*ft", 0.5)
    assert found == approx(resistance(ROWS | {2.5: 10}), rel=1e-3)


@pytest.mark.parametrize(
    ("feet", "strands"), [(31.2, 40), (29.64, 40 + 4 * 1.56 / 2.5), (28.7, 44)]
)
def test_cut_strands_regain_their_force_over_the_transfer_length(feet, strands):
    report = rate(ZONE | FOUR)
    stress = value(report, "prestress.stress_final", "ksi")
    force = value(report, "prestress.force_final", "kip", feet / 78)
    assert force == approx(strands * 0.153 * stress)


def test_cut_strands_take_longer_to_regain_their_strength():
    sound, cut = rate(), rate(ZONE | FOUR)
    near, far = (
        value(cut, "flexure.resistance", "kip*ft", at)
        / value(sound, "flexure.resistance", "kip*ft", at)
        for at in (0.35, 0.1)
    )
    assert (near < 0.98, far) == (True, approx(1))


@pytest.mark.parametrize("method", ["lrfr", "lfr"])
@pytest.mark.parametrize(
    "changes", [{"rating.damage": [ZONE | FOUR]}, {"girders.INT.strands.rows.1.lost": [1, 2, 3, 4]}]
)
def test_lost_strands_do_not_lower_the_losses_of_the_others(method, changes):
    sound, cut = (
        value(
            rate(set={"rating.method": method} | own, rating="rating-type-3"), "loss.total", "ksi"
        )
        for own in ({}, changes)
    )
    assert cut == approx(sound)


def test_a_spall_weakens_the_section_within_its_length():
    def soffit_stress(area, centroid, inertia, report):
        """From prestress and dead load, and per unit of rated moment, at midspan."""
        force, height, bare, later = (
            value(report, name, unit, 0.5)
            for name, unit in (
                ("prestress.force_final", "kip"),
                ("prestress.height", "in"),
                ("moment.bare", "kip*in"),
                ("moment.superimposed", "kip*in"),
            )
        )
        whole = (area * centroid + 816 * 38) / (area + 816)
        joined = inertia + area * (whole - centroid) ** 2 + 816 * (64 / 12 + (38 - whole) ** 2)
        own = force / area + (force * (centroid - height) - bare) * centroid / inertia
        return own - later * whole / joined, whole / joined

    sound, spalled = rate(), rate(ZONE | SPALL)
    centroid = (627 * 15.51 - 40 * 1) / 587
    inertia = 88355 + 627 * 15.51**2 - 20 * 2**3 / 3 - 587 * centroid**2
    stress, per_moment = soffit_stress(587, centroid, inertia, sound)
    live = 0.8 * value(sound, "moment.live", "kip*in", 0.5) * per_moment
    name = "rating.hl93_inventory.service"
    expected = min((stress + 0.19 * 6.1**0.5) / live, value(sound, name, at=0.5))
    assert value(spalled, name, at=0.5) == approx(expected, rel=2e-3)
    assert value(spalled, name, at=0.3) == approx(value(sound, name, at=0.3))


@pytest.mark.parametrize(("at", "share"), [(0.39, 1), (0.4, 0.7), (0.5, 0.7), (0.61, 1)])
def test_corroded_stirrups(at, share):
    report = rate(ZONE | {"stirrup_loss": "30 %"})
    assert value(report, "shear.stirrup_area", "in2", at) == approx(0.40 * share)


def test_a_thinner_web_loses_its_share_of_vcw():
    zone, lfr = {"start": "0 ft", "end": "10 ft"}, {"rating.method": "lfr"}
    rule, name = "rating-hs20-operating", "rating.hs20_operating.shear"
    zones = {"girders.INT.stirrups.zones": [{"spacing": "12 in"}]}
    sound = rate(set=lfr | zones, rating=rule)
    thin = rate(zone | {"web_loss": "2 in"}, set=lfr | zones, rating=rule)
    at = 0.04
    capacity = value(sound, "shear.resistance", "kip", at)
    dead = 1.3 * (value(sound, "shear.dc1", "kip", at) + value(sound, "shear.dc2", "kip", at))
    lost = 0.9 * value(sound, "shear.concrete", "kip", at) * 2 / 7
    expected = value(sound, name, at=at) * (capacity - lost - dead) / (capacity - dead)
    assert value(thin, name, at=at) == approx(expected, rel=2e-3)


def test_damage_on_one_line_leaves_its_neighbors_sound():
    report = rate(ZONE | FOUR | {"girder_line": 3}, quantities=False)
    factors = {f.line: f.demand for f in report.findings if f.rule == RULE}
    (sound,) = (f.demand for f in rate().findings if (f.rule, f.position) == (RULE, "interior"))
    assert (factors[2], factors[3] < 0.8 * sound) == (approx(sound), True)
    assert report.rating.vehicles[0].lines == (3,)


def test_the_present_wearing_surface_takes_the_place_of_the_future_one():
    future = {"loads.wearing_surface": "50 psf"}
    present = future | {"rating.wearing_surface": "20 psf"}
    moment = 0.02 * 38 / 5 * 78**2 / 8
    assert value(rate(set=present), "moment.dw", "kip*ft", 0.5) == approx(moment)
    checked = girdercheck.check(design("tx34", present), ruleset("lrfd-9"), "us")
    assert value(checked, "moment.dw", "kip*ft", 0.5) == approx(2.5 * moment)


def test_a_check_says_that_it_leaves_damage_out():
    damaged = design("tx34", {"rating.damage": [ZONE | FOUR]})
    report = girdercheck.check(damaged, ruleset("lrfd-9"), quantities=False)
    assert any("damage" in text for text in report.unchecked)


@pytest.mark.parametrize(
    ("damage", "key"),
    [
        (ZONE, "rating.damage.1"),
        (ZONE | {"lost": [{"row": 5, "strands": [1]}]}, "lost.1.row"),
        (ZONE | {"lost": [{"row": 1, "strands": [15]}]}, "lost.1.strands"),
        (ZONE | {"web_loss": "7 in"}, "web_loss"),
        (ZONE | {"spall": {"width": "10 in", "depth": "3 in"}}, "spall.depth"),
        (ZONE | {"spall": {"width": "40 in", "depth": "1 in"}}, "spall.width"),
        (ZONE | FOUR | {"spall": {"width": "10 in", "depth": "9 in"}}, "spall"),
        (ZONE | FOUR | {"girder_line": 6}, "girder_line"),
        (ZONE | FOUR | {"span": 2}, "span"),
        (FOUR | {"start": "40 ft", "end": "30 ft"}, "start"),
        (FOUR | {"start": "70 ft", "end": "90 ft"}, "end"),
    ],
)
def test_damage_that_cannot_be_is_refused(damage, key):
    with pytest.raises(girdercheck.InputError) as error:
        rate(damage)
    assert error.value.problems[0].key.endswith(key)


@pytest.mark.parametrize("seed", range(12))
def test_damage_never_raises_a_rating(seed):
    draw = random.Random(seed)
    start = draw.choice([0, draw.uniform(0, 0.8)])
    damage = {"start": start, "end": start + draw.uniform(0.01, 0.2)} | draw.choice(
        [
            {"lost": [{"row": 1, "strands": draw.sample(range(1, 9), draw.randint(1, 5))}]},
            {"spall": {"width": f"{draw.randint(4, 20)} in", "depth": "1.5 in"}},
            {"web_loss": "1 in", "stirrup_loss": f"{draw.randint(5, 100)} %"},
        ]
    )
    method, rule = [("lrfr", RULE), ("lfr", "rating-hs20-inventory")][seed % 2]
    options = {"set": {"rating.method": method}, "rating": rule, "quantities": False}
    options["example"] = draw.choice(["tx34", "spread-boxes", "deck-bulb-tee"])
    sound, damaged = rate(**options), rate(damage, **options)
    assert damaged.rating.vehicles[0].factor <= sound.rating.vehicles[0].factor + 1e-6


@pytest.mark.parametrize("method", ["lrfr", "lfr"])
def test_a_thin_web_counts_between_the_bearing_and_the_critical_section(method):
    options = {"set": {"rating.method": method}, "rating": "rating-type-3", "quantities": False}
    thin = {"start": "0.5 ft", "end": "1.2 ft", "web_loss": "6 in"}
    (vehicle,) = rate(thin, **options).rating.vehicles
    assert (vehicle.factor < 0.5, vehicle.limit_state, 0.49 < vehicle.x < 1.21) == (
        True,
        "shear",
        True,
    )


def test_a_spall_counts_in_a_given_composite_section():
    sound, name = rate(), "rating.hl93_inventory.service"
    given = {
        "inertia": f"{value(sound, 'composite.inertia', 'in4')} in4",
        "centroid": f"{value(sound, 'composite.centroid', 'in')} in",
    }
    stated = rate(ZONE | SPALL, set={"girders.INT.given.composite": given})
    assert value(stated, name, at=0.5) == approx(value(rate(ZONE | SPALL), name, at=0.5))


def test_a_spall_counts_in_a_girder_that_is_rated_without_its_deck():
    loose = {"deck.interface": "smooth", "girders.G1.stirrups.into_deck": False}
    loose |= {"spans.1.length": "68 ft"}
    spall = {"start": 0.45, "end": 0.55, "spall": {"width": "26 in", "depth": "6 in"}, "lost": []}
    report = rate(spall, set=loose, example="type4-debonded")
    assert "without its deck" in report.findings[-1].message
    area = 789 - 156
    centroid = (789 * 24.73 - 156 * 3) / area
    modulus = (260730 + 789 * 24.73**2 - 26 * 6**3 / 3 - area * centroid**2) / centroid
    force, height, bare, later, live = (
        value(
            report, name, "kip" if "force" in name else "in" if "height" in name else "kip*in", 0.5
        )
        for name in (
            "prestress.force_final",
            "prestress.height",
            "moment.bare",
            "moment.superimposed",
            "moment.live",
        )
    )
    permanent = force / area + (force * (centroid - height) - bare - later) / modulus
    expected = (permanent + value(report, "stress.tension_limit", "ksi")) * modulus / (0.8 * live)
    assert value(report, "rating.hl93_inventory.service", at=0.5) == approx(expected, rel=2e-3)


@pytest.mark.parametrize(("start", "refused"), [("46 ft", True), ("47 ft", False)])
def test_spalls_that_overlap_share_the_limit(start, refused):
    spall = {"spall": {"width": "30 in", "depth": "5 in"}, "lost": []}
    both = ZONE | spall, spall | {"start": start, "end": "50 ft"}
    with pytest.raises(girdercheck.InputError, match="quarter") if refused else nullcontext():
        assert rate(*both, quantities=False).rating.vehicles[0].factor > 0


def test_a_given_wearing_surface_cannot_hide_the_present_one():
    given = {"girders.INT.given.load": {"wearing_surface": "0.2 klf"}}
    with pytest.raises(girdercheck.InputError, match=r"rating\.wearing_surface"):
        rate(set=given | {"rating.wearing_surface": "30 psf"})


@pytest.mark.parametrize(("start", "complete"), [(0.2, True), (0.9, False)])
def test_a_spall_in_negative_moment_leaves_an_upper_bound(start, complete):
    options = {"example": "continuous", "quantities": False}
    spall = {"span": 1, "start": start, "end": start + 0.02}
    (sound,) = rate(**options).rating.vehicles
    (found,) = rate(
        spall | {"spall": {"width": "4 in", "depth": "1 in"}}, **options
    ).rating.vehicles
    assert (found.complete, found.factor) == (complete, approx(sound.factor))
