"""The methods against figures from the unit tests of WBFL, Washington State DOT's library.

Most are WBFL's regression figures, so agreement is with WBFL and not with the printed
specification. Cases 7 and 15 use corrected figures, and say why. The last shear case is a worked
calculation with no outside source. Values are in N, mm, MPa and days unless a unit multiplies them.

Left out, as the product has no such variant:

- Case 15 with the 2005-2006 floor on creep after the deck is placed (14.420 MPa).
- Case 16, the strain before its limit: it needs an axial force and no floor on Mu.
- Case 17, the 1998 table ("table A") and both strains, which need the same.

Constants that no shipped ruleset holds are stated here: the US forms in cases 6, 11 and 12, the
2005 forms in cases 8, 14 and 15, the negative strain in case 16 and the 2007 factors in case 18.
"""

from types import SimpleNamespace

import attrs
import numpy as np
import pytest
from pytest import approx

import girdercheck
import support
from girdercheck.analysis.subjects import Bridge
from girdercheck.units.table import INCH, KIP, KSI
from girdercheck_plugins.methods.losses import _base as losses
from girdercheck_plugins.methods.losses import refined as losses_refined
from girdercheck_plugins.methods.losses import relaxation
from girdercheck_plugins.methods.materials._aging import Concrete
from girdercheck_plugins.methods.shear import _base as shear
from girdercheck_plugins.methods.shear import vci_vcw as shear_vci_vcw


def method(rules, slot):
    return support.ruleset(rules).methods[slot].plugin


@pytest.fixture
def extend(tmp_path):
    """A shipped ruleset with other methods or parameters."""

    def load(base, methods=None, **parameters):
        tree = {"format": 1, "name": "variant", "title": "Variant", "version": "1", "extends": base}
        tree |= {"methods": methods or {}, "parameters": parameters}
        path = tmp_path / "variant.toml"
        path.write_text(support.toml_text(tree), encoding="utf-8")
        return girdercheck.load_ruleset(path)

    return load


class Known(dict):
    """A girder that no design can state: a ruleset finds the quantities that are not known."""

    def __init__(self, ruleset, quantities, **attributes):
        super().__init__(quantities)
        vars(self).update(attributes, ruleset=ruleset)

    def __missing__(self, name):
        self[name] = self.ruleset.quantities[name].compute(self)
        return self[name]

    def mid(self, name):
        return self[name]


# Distribution factors, within 0.001. Dimensions that a case leaves open do not enter its factors.


def five_girders(rules, span, section, bridge, changes=None):
    """The interior and the exterior girder of a bridge."""
    stated = {
        "spans.1.length": span,
        "spans.1.exterior": "INT",
        "girders.INT.strands.harp_point": 0.4,
    }
    stated["girders.INT.section"] = {"name": "case", **section}
    stated |= {f"bridge.{key}": value for key, value in bridge.items()} | (changes or {})
    design = support.design("tx34", stated, ["girders.EXT"])
    return Bridge(design, support.ruleset(rules), "us").girders


def factors(girder, effect):
    """The factors for one lane and for several, with skew."""
    distribution = girder.bridge.ruleset.methods["distribution"].plugin
    name, skew = f"distribution.{effect}", girder[f"distribution.{effect}_skew"]
    # Asked of the method itself, as the roadway of case 5 is too narrow for two lanes.
    several = distribution.factor(girder, effect, True)
    return [girder[f"{name}_one_lane"] * skew, several * skew]


def lanes(*expected):
    return approx(list(expected), abs=0.001)


def test_case_1_i_girders_in_si():
    # eg = 1600 - 812 + 240 / 2 = 908; de = (9820 - 4 x 2000) / 2 = 910; n = 33 / 25 = 1.32
    section = {"units": "mm", "depth": 1600, "centroid": 812, "top_width": 1000}
    interior, exterior = five_girders(
        "lrfd-2",
        "20 m",
        section | {"area": 653587, "inertia": 216.9e9},
        {"girder_spacing": "2000 mm", "overhang": "1200 mm", "roadway_width": "9820 mm"},
        {"deck.thickness": "240 mm", "deck.ec": "25 GPa", "girders.INT.ec": "33 GPa"},
    )
    assert factors(interior, "moment") == lanes(0.480, 0.649)
    assert factors(interior, "shear") == lanes(0.623, 0.721)
    assert factors(exterior, "moment") == lanes(0.846, 0.711)
    assert factors(exterior, "shear") == lanes(0.846, 0.651)
    assert interior["distribution.moment_single"] == approx(0.3996, abs=0.001)


def test_case_2_i_girders_in_us_units():
    # eg = 83 - 40.163 + 7.5 / 2 = 46.587; de = (36 - 4 x 8) / 2 = 2; n = 6160 / 4000 = 1.54
    section = {"units": "in", "depth": 83, "centroid": 40.163, "top_width": 49}
    interior, exterior = five_girders(
        "lrfd-9",
        "151 ft",
        section | {"area": 977.359, "inertia": 960951.2},
        {"girder_spacing": "8 ft", "roadway_width": "36 ft"},
        {"deck.thickness": "7.5 in", "deck.ec": "4000 ksi", "girders.INT.ec": "6160 ksi"},
    )
    assert factors(interior, "moment") == lanes(0.4575, 0.67665)
    assert factors(interior, "shear") == lanes(0.680, 0.8144)
    assert factors(exterior, "moment") == lanes(0.750, 0.6697)
    assert factors(exterior, "shear") == lanes(0.750, 0.6515)
    assert interior["distribution.moment_single"] == approx(0.3812, abs=0.001)


UNIT = {"units": "in", "depth": 65, "centroid": 33, "area": 1000}
UNIT |= {"inertia": 559367.214, "torsion": 33064.695}


def keyed(section, roadway):
    """Case 3 takes four lanes, although they do not fit on its 30 ft."""
    return five_girders(
        "lrfd-9",
        "120.25 ft",
        UNIT | section | {"top_width": 72},
        {"girder_spacing": "6 ft", "roadway_width": roadway, "connection": "keyed"},
        {"girders.INT.given": {"distribution": {"lanes": 4}}},
    )


def test_case_3_keyed_tees():
    interior, exterior = keyed({"shape": "deck-tee"}, "30 ft")  # de = (30 - 24) / 2 = 3 ft
    assert factors(interior, "moment") == lanes(0.55226, 0.55226)
    assert exterior["distribution.moment_one_lane"] == approx(0.800, abs=0.001)


def test_case_3_keyed_boxes():
    # de = (27.25 - 24) / 2 - 2.5 = -0.875 ft
    interior, exterior = keyed({"shape": "box", "web_offset": 30}, "27.25 ft")
    assert factors(interior, "moment") == lanes(0.55226, 0.55226)
    assert factors(exterior, "moment") == lanes(0.6051, 0.5550)


def test_case_4_spread_boxes_on_a_skew():
    # The barrier is (44.57 - 4 x 8.57) / 2 = 5.145 ft out, so de = 5.145 - 2.571 = 2.574 ft.
    section = {"units": "in", "shape": "box", "depth": 48, "centroid": 24, "top_width": 72}
    interior, exterior = five_girders(
        "lrfd-9",
        "114 ft",
        section | {"area": 1100, "inertia": 350000, "web_offset": "2.571 ft"},
        {
            "girder_spacing": "8.57 ft",
            "overhang": "6 ft",
            "roadway_width": "44.57 ft",
            "skew": "20 deg",
        },
    )
    assert factors(interior, "moment") == lanes(0.31382, 0.54911)
    assert factors(interior, "shear") == lanes(0.7506, 0.9261)
    assert factors(exterior, "moment") == lanes(1.17, 0.582)
    assert factors(exterior, "shear")[1] == approx(0.9792, abs=0.001)


def test_case_5_adjacent_boxes():
    # de = (17.75 - 16) / 2 - 1.75 = -0.875 ft
    interior, exterior = five_girders(
        "lrfd-9",
        "115 ft",
        UNIT | {"shape": "box", "top_width": 48, "web_offset": 21},
        {"girder_spacing": "4 ft", "overhang": "2 ft", "roadway_width": "17.75 ft"},
    )
    assert factors(interior, "moment") == lanes(0.4114, 0.3616)
    assert factors(interior, "shear") == lanes(0.4869, 0.5138)
    assert factors(exterior, "moment") == lanes(0.4508, 0.363454)


# Creep, within 1e-5


def concrete(fc, size):
    return Concrete(fc=fc, fci=fc, size=size, humidity=0.75, precast=True)


@pytest.mark.parametrize(
    ("steam", "loaded", "age", "expected"),
    [
        (False, 2, 100, 1.56866),
        (False, 8, 100, 1.31219),
        (True, 2, 100, 1.31219),
    ],
)
def test_case_6_creep_to_2004_in_us_units(steam, loaded, age, expected):
    creep = attrs.evolve(
        method("lrfd-2", "creep"),
        strength_scale=9 * KSI,  # 1 / (0.67 + fc / 9) = 9 / (6.03 + fc)
        strength_offset=6.03 * KSI,
        growth_size=INCH / 0.36,
        decay_size=INCH / 0.54,
        steam_cured=steam,
    )
    got = creep.creep(concrete(5 * KSI, 10 / 7 * INCH), loaded, age)
    assert got == approx(expected, abs=1e-5)


def test_case_7_creep_to_2004_in_si():
    # WBFL's 1.56749 keeps the US strength factor, 0.81596, where the SI one is 0.81074.
    creep = attrs.evolve(method("lrfd-2", "creep"), steam_cured=False)
    girder = concrete(5 * KSI, 10 / 7 * INCH)  # 34.474 MPa and 36.286 mm, unrounded
    assert creep.creep(girder, 2, 100) == approx(1.55746, abs=1e-5)


def test_case_8_creep_from_2005():
    present, girder = method("lrfd-9", "creep"), concrete(8 * KSI, 2.88 * INCH)
    earlier = attrs.evolve(present, time_development="2005")
    assert earlier.creep(girder, 1, 121) == approx(0.877805, abs=1e-5)
    # Not WBFL's: 0.877805 / 0.80537 x 120 / (12 x 68 / 28 + 120)
    assert present.creep(girder, 1, 121) == approx(0.87696, abs=1e-5)


# Losses, within 0.005 MPa. WBFL's girders have a second, temporary group of strands at the top.

E_P = 196500.6
AREA, INERTIA, E_CI, M_G = 564857.7, 2.3197765e11, 33205.85, 2701.223e6
MAIN, TOP = (5179.99, 733.442), (560.0, -818.703)  # area and eccentricity
F_PI = 1396.186 - 13.650  # the jacking stress less case 10


def mpa(expected):
    return approx(expected, abs=0.005)


def combined(*groups):
    area = sum(a for a, _ in groups)
    return area, sum(a * e for a, e in groups) / area


def at_transfer(groups, f_pi, area, inertia, moment, e_ci):
    """The concrete stress at each group, under the force that elastic shortening leaves."""
    a_ps, e = combined(*groups)
    loss = losses.elastic_shortening(a_ps, f_pi, inertia, e, area, moment, e_ci, E_P)
    force = a_ps * (f_pi - loss)
    return [shear.centroid_stress(force, area, moment, e, -y, inertia) for _, y in groups]


def girder_g(ruleset):
    """The girder of cases 11 to 15, as its main strands see it."""
    f_cgp, _ = at_transfer([MAIN, TOP], F_PI, AREA, INERTIA, M_G, E_CI)
    centroid, slab = 1200.0, 8 * INCH  # Any will do: only distances from the centroid count.
    quantities = {
        "section.area": AREA,
        "section.inertia": INERTIA,
        "composite.area": 830350.3,
        "composite.inertia": 3.9856959e11,
        "composite.centroid": centroid,
        "composite.depth": centroid + 651.968 + slab / 2,
        "composite.width": 348386.4 / slab,
        "concrete.lambda": 1.0,
        "concrete.plain_unit_weight": 23.6e-6,
        "concrete.modulus": 35668.80,
        "concrete.modulus_transfer": E_CI,
        "deck.modulus": 29123.45,
        "creep.size": 3.190 * INCH,
        "strands.modulus": E_P,
        "prestress.area": MAIN[0],
        "prestress.eccentricity": MAIN[1],
        "prestress.height": centroid - 1039.877,
        "prestress.stress_transfer": F_PI - E_P / E_CI * f_cgp,
        "loss.transfer": E_P / E_CI * f_cgp,
        "loss.concrete_stress": f_cgp,
        "moment.girder": M_G,
        "moment.bare": M_G + 2144.431e6,
        "moment.superimposed": 494.526e6,
    }
    bridge = SimpleNamespace(
        ruleset=ruleset,
        layout=SimpleNamespace(humidity=0.75),
        # Its f'ci is 0.8 x 4 = 3.2 ksi, and its volume over surface 14 / 2 = 7 in.
        deck=SimpleNamespace(fc=4 * KSI, thickness=14 * INCH, structural_thickness=slab),
        design=SimpleNamespace(ages=SimpleNamespace(transfer=1, deck=120, final=2000)),
    )
    return Known(
        ruleset,
        quantities,
        bridge=bridge,
        fc=6 * KSI,
        fci=5.2 * KSI,
        section=SimpleNamespace(shape="i-girder", depth=0),
        stated=SimpleNamespace(bars=(), strands=SimpleNamespace(temporary=None)),
        strands=SimpleNamespace(low_relaxation=True, fpy=1675.426),
    )


def test_case_9_elastic_shortening():
    groups, e_ci = [(6439.987, 512.984), (279.999, -1036.226)], 34677.96
    stresses = at_transfer(groups, 1382.5385, 629908, 3.9932946e11, 1516.937e6, e_ci)
    assert [E_P / e_ci * stress for stress in stresses] == mpa([95.196, 43.119])


def test_case_10_relaxation_before_transfer():
    assert relaxation.early_relaxation(1, 40, 1396.186, 1675.426) == mpa(13.650)


def test_case_11_itemised_losses(extend):
    us = {"shrinkage_base": "17 ksi", "shrinkage_per_percent": "0.15 ksi"}
    us["relaxation_base"] = "20 ksi"
    girder = girder_g(extend("lrfd-2", {"losses": "itemised"}, losses=us))
    assert girder["loss.transfer"] == mpa(106.680)
    assert girder["loss.shrinkage"] == mpa(39.645)
    assert girder["loss.creep"] == mpa(159.837)
    assert girder["loss.relaxation"] == mpa(16.598)


def test_case_12_lump_sum_in_si():
    assert girder_g(support.ruleset("lrfd-2"))["loss.long_term"] == mpa(229.690)


def test_case_12_lump_sum_in_us_units(extend):
    row = {"base": "33 ksi", "strength_slope": 0.15, "per_ppr": "6 ksi", "low_relaxation": "6 ksi"}
    us = {"reference_strength": "6 ksi", "table": {"i-girder": row}}
    assert girder_g(extend("lrfd-2", losses=us))["loss.long_term"] == mpa(227.527)


def test_case_13_approximate_losses():
    girder = girder_g(support.ruleset("lrfd-9"))
    girder.update({"prestress.stress_initial": F_PI, "strands.total_area": MAIN[0]})
    assert girder["loss.long_term"] == mpa(177.068)


@pytest.fixture
def refined(extend):
    """Girder G by the refined method of 2005, with a given form of the relaxation loss."""

    def girder(form, divisor):
        relaxation = {"form": form, "low_relaxation": divisor}
        ruleset = extend(
            "lrfd-9",
            {"losses": "refined"},
            losses={"relaxation": relaxation, "deck_shrinkage": 1},
            creep={"time_development": "2005"},
        )
        found = girder_g(ruleset)
        # Until the deck is placed both groups restrain the concrete, so e x e_main stands for e^2.
        area, e = combined(MAIN, TOP)
        found["loss.factor_bare"] = losses_refined.section_factor(
            E_P, E_CI, area, AREA, (e * MAIN[1]) ** 0.5, INERTIA, found["creep.transfer_to_final"]
        )
        return found

    return girder


def test_case_14_refined_losses_until_the_deck(refined):
    girder = refined("timed", 45)
    assert girder["loss.to_deck"] == mpa(149.806)
    # The parts are from a worked calculation; WBFL gives their sum.
    assert girder["loss.factor_bare"] == approx(0.79949, abs=1e-5)
    assert girder["loss.shrinkage_to_deck"] == mpa(44.708)
    assert girder["loss.creep_to_deck"] == mpa(97.088)
    assert girder["loss.relaxation_to_deck"] == mpa(8.010)
    assert refined("short", 30)["loss.relaxation_to_deck"] == mpa(8.995)


def test_case_15_refined_losses_after_the_deck(refined):
    # WBFL's 14.936 has a term for cutting the top strands, in which a strand stress stands where a
    # concrete stress belongs. Without it, and with the creep free to be negative as since 2007,
    # a worked calculation gives 13.982 - 11.781 + 8.010 - 7.573.
    girder = refined("timed", 45)
    assert girder["loss.long_term"] - girder["loss.to_deck"] == mpa(2.639)
    assert girder["loss.factor_composite"] == approx(0.80285, abs=1e-5)
    assert girder["loss.shrinkage_after_deck"] == mpa(13.982)
    assert girder["loss.creep_after_deck"] == mpa(-11.781)
    assert girder["gain.deck_shrinkage"] == mpa(7.573)


# Shear, with inputs in kip, in and ksi


def web(ruleset, moment=500, shear=50, depth=48, strands=9.44, bars=1.25, f_po=200):
    """One section with ample stirrups. The defaults are cases 16 and 17, without their Nu."""
    area = np.array([strands * INCH**2])
    chord = SimpleNamespace(transferred=area, strand_area=area, bar_area=bars * INCH**2)
    along = {
        "shear.moment": moment * KIP * INCH,
        "shear.strength": shear * KIP,
        "shear.prestress_relief": 20 * KIP,
        "shear.depth": depth * INCH,
        "shear.stirrup_area": 200.0,
        "shear.least_stirrup_area": 100.0,
    }
    quantities = {name: np.array([value]) for name, value in along.items()} | {
        "shear.chord": chord,
        "shear.phi": 0.85,
        "section.web_width": 6 * INCH,
        "section.area": 500 * INCH**2,  # With no outline, this is Act.
        "composite.depth": 72 * INCH,
        "concrete.lambda": 1.0,
        "concrete.modulus": 4000 * KSI,
        "strands.modulus": 28500 * KSI,
    }
    return Known(
        ruleset,
        quantities,
        x=np.zeros(1),
        fc=7 * KSI,
        section=SimpleNamespace(outline=None),
        strands=SimpleNamespace(fpu=f_po / 0.7 * KSI),
    )


def test_case_16_closed_form_at_the_least_strain(extend):
    shear = {"negative_strain": "with-concrete", "bar_modulus": "28000 ksi"}
    section = web(extend("lrfd-9", shear=shear))
    assert section["shear.strain"] == approx(-0.0004)
    assert section["shear.beta"] == approx(6.85714, abs=1e-5)
    assert section["shear.theta"] == approx(27.6)


def test_case_17_the_first_cell_of_the_table():
    section = web(support.ruleset("lrfd-2"))
    assert section["shear.stress"] / section.fc == approx(0.019258, abs=1e-6)
    assert section["shear.theta"] == approx(22.3)
    assert section["shear.beta"] == approx(6.32)


def test_case_18_vci_and_vcw():
    root, terms = KSI**0.5, (7 * KSI, 6 * INCH, 48 * INCH)

    def v_ci(v_d, v_i):
        moments = 235 * KIP * INCH, 500 * KIP * INCH
        return shear_vci_vcw.flexure_shear(0.02 * root, *terms, v_d, v_i, *moments, 0.06 * root)

    fc, width, depth = terms
    share = method("mdt", "shear").precompression
    v_cw = shear_vci_vcw.web_shear(0.06 * root, fc, share, 0.55 * KSI, width, depth, 20 * KIP)
    assert v_ci(45 * KIP, 65 * KIP) / KIP == approx(90.7895, abs=1e-4)
    assert v_ci(0, 0) / KIP == approx(45.7186, abs=1e-4)  # the floor
    assert v_cw / KIP == approx(113.2386, abs=1e-4)


def test_closed_form_with_a_positive_strain():
    # es = (30000 / 60 + 230 - 3 x 189) / (28500 x 3); beta = 4.8 / (1 + 750 es);
    # theta = 29 + 3500 es; Vc = 0.0316 beta sqrt(7) x 6 x 60
    section = web(
        support.ruleset("lrfd-9"), moment=30000, shear=250, depth=60, strands=3, bars=0, f_po=189
    )
    assert section["shear.strain"] == approx(0.0019064, abs=1e-7)
    assert section["shear.beta"] == approx(1.9755, abs=1e-4)
    assert section["shear.theta"] == approx(35.67, abs=0.005)
    assert section["shear.concrete"] / KIP == approx(59.46, abs=0.005)
