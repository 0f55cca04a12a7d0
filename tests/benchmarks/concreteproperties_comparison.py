"""Compare flexural resistance with concreteproperties, where the block reaches below the deck.

The girder is a Tx34 of 8 ksi concrete with 44 strands of 0.6 in at fpe = 162 ksi, under a 4 ksi
deck 72 in wide and 6 in thick. Each program uses its own curve for the strand.

concreteproperties is not a dependency. Run this with a Python that has it, and name the
girdercheck command if that is not on the path:

    python tests/benchmarks/concreteproperties_comparison.py [GIRDERCHECK]
"""

import json
import subprocess
import sys
import tempfile
from importlib.metadata import version
from pathlib import Path

from concreteproperties import stress_strain_profile as profiles
from concreteproperties.material import Concrete, SteelStrand
from concreteproperties.pre import add_bar
from concreteproperties.prestressed_section import PrestressedSection
from sectionproperties.pre.geometry import Geometry
from shapely import Polygon, box

HALF_OUTLINE = [
    (15.25, 0), (16, 0.75), (16, 6.75), (6.5, 11.5), (3.5, 14.5),
    (3.5, 26.5), (5.5, 28.5), (18, 30.5), (18, 34),
]  # fmt: skip
ROWS = [(2.5, 14), (4.5, 14), (6.5, 12), (8.5, 4)]

DESIGN = """
format = 1
name = "Tx34 under a thin deck"
bridge = { girder_count = 5, girder_spacing = "72 in", overhang = "3 ft", roadway_width = "28 ft" }
deck = { thickness = "6 in", fc = "4 ksi" }
loads = { unit_weight = "150 pcf" }
spans = [{ length = "78 ft", interior = "G" }]

[girders.G]
section = "Tx34"
fc = "8 ksi"
fci = "6 ksi"
end_distance = "9 in"
given.loss.total = "40.5 ksi"

[girders.G.strands]
diameter = "0.6 in"
spacing = "2 in"
""" + "rows = [{}]".format(", ".join(f'{{ height = "{y} in", count = {n} }}' for y, n in ROWS))

RULESET = """
format = 1
name = "comparison"
title = "lrfd-9 with a chosen method for flexure"
version = "1"
extends = "lrfd-9"
parameters.flexure.beyond_flange = "tee"
methods.flexure = "{}"
"""


def ours(command, method):
    """The neutral axis in inches and Mn in kip ft, at midspan."""
    with tempfile.TemporaryDirectory() as folder:
        design, rules, result = (Path(folder, name) for name in ("d.toml", "r.toml", "out.json"))
        design.write_text(DESIGN, encoding="utf-8")
        rules.write_text(RULESET.format(method), encoding="utf-8")
        subprocess.run([command, "check", design, "-r", rules, "-f", "json", "-o", result])
        (girder,) = json.loads(result.read_text(encoding="utf-8"))["girders"]
    middle = girder["stations"]["values"].index(39)
    names = "flexure.neutral_axis", "flexure.nominal"
    return [girder["quantities"][name]["values"][middle] for name in names]


def concrete(strength, beta):
    return Concrete(
        name=f"{strength} ksi",
        density=0,
        stress_strain_profile=profiles.ConcreteLinear(elastic_modulus=1820 * strength**0.5),
        ultimate_stress_strain_profile=profiles.RectangularStressBlock(
            compressive_strength=strength, alpha=0.85, gamma=beta, ultimate_strain=0.003
        ),
        flexural_tensile_strength=0,
        colour="grey",
    )


def theirs():
    """The same two figures from concreteproperties."""
    curve = profiles.StrandPCI1992(
        yield_strength=243,
        elastic_modulus=28500,
        fracture_strain=0.035,
        breaking_strength=270,
        n_points=[20, 100, 20],
    )
    strand = SteelStrand(
        name="strand", density=0, stress_strain_profile=curve, colour="black", prestress_stress=162
    )
    outline = Polygon(HALF_OUTLINE + [(-x, y) for x, y in reversed(HALF_OUTLINE)])
    shape = Geometry(outline, concrete(8, 0.65)) + Geometry(box(-36, 34, 36, 40), concrete(4, 0.85))
    for height, count in ROWS:
        for n in range(count):
            shape = add_bar(shape, area=0.217, material=strand, x=2 * n - (count - 1), y=height)
    result = PrestressedSection(shape).ultimate_bending_capacity()
    return result.d_n, result.m_x / 12


if __name__ == "__main__":
    command = sys.argv[1] if len(sys.argv) > 1 else "girdercheck"
    for label, (c, moment) in {
        "girdercheck, strain-compatibility": ours(command, "strain-compatibility"),
        f"concreteproperties {version('concreteproperties')}": theirs(),
        "girdercheck, approximate": ours(command, "approximate"),
    }.items():
        print(f"{label:36} c = {c:6.2f} in   Mn = {moment:7.1f} kip ft")
