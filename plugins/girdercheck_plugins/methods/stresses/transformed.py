"""Elastic stresses on sections that hold the strands, as concrete of equal stiffness."""

from collections.abc import Iterator
from typing import Any

import attrs

from girdercheck.plugin import BadValue, Girder, Quantity, Ruleset, equation, profile, quantity
from girdercheck.units import Area, Inertia, Length, SectionModulus, Stress
from girdercheck_plugins.methods.losses._base import Losses, stress_at_strands
from girdercheck_plugins.methods.stresses.elastic import ElasticStresses

STAGES = {
    "transfer": ("section", "concrete.modulus_transfer", "girder at transfer"),
    "bare": ("section", "concrete.modulus", "bare girder"),
    "composite": ("composite", "concrete.modulus", "composite section"),
}
"""Each stage's gross section, the modulus of its concrete, and its name."""


@equation("A_t")
def transformed_area(A: Area, E_p: Stress, E: Stress, A_ps: Area) -> Area:
    """Area with the bonded strands, less the concrete that they displace."""
    return A + (E_p / E - 1) * A_ps


@equation("y_t")
def transformed_centroid(A: Area, y: Length, A_t: Area, y_p: Length) -> Length:
    """Height of its centroid."""
    return (A * y + (A_t - A) * y_p) / A_t


@equation("I_t")
def transformed_inertia(
    I: Inertia, A: Area, y: Length, y_t: Length, A_t: Area, y_p: Length, r_p: Length
) -> Inertia:
    """Its second moment. r_p is the strands' radius of gyration about their own centroid."""
    return I + A * (y - y_t) ** 2 + (A_t - A) * ((y_t - y_p) ** 2 + r_p**2)


@equation("S")
def section_modulus(I_t: Inertia, y: Length) -> SectionModulus:
    """Section modulus at a face."""
    return I_t / y


@equation("loss_ES", "LRFD 5.9.3.2.3a")
def shortening(E_p: Stress, E_ci: Stress, f_cgp: Stress) -> Stress:
    """Fall in strand stress as the concrete around it shortens."""
    return E_p / E_ci * f_cgp


def _of_stage(stage: str) -> Iterator[Quantity]:
    gross, modulus, words = STAGES[stage]

    def own(girder: Girder, name: str) -> Any:
        return girder[f"transformed.{stage}_{name}"]

    def area(g: Girder) -> Any:
        steel = g["strands.modulus"], g[modulus], g["prestress.area"]
        return transformed_area(g[f"{gross}.area"], *steel)

    def centroid(g: Girder) -> Any:
        plain = g[f"{gross}.area"], g[f"{gross}.centroid"]
        return transformed_centroid(*plain, own(g, "area"), g["prestress.height"])

    def inertia(g: Girder) -> Any:
        plain = (g[f"{gross}.{name}"] for name in ("inertia", "area", "centroid"))
        height = g["prestress.height"]
        spread = g.strands.centroid((g["strands.heights"] - height) ** 2, g["prestress.bond"])
        return transformed_inertia(*plain, own(g, "centroid"), own(g, "area"), height, spread**0.5)

    def bottom(g: Girder) -> Any:
        if g.is_given(f"{gross}.modulus_bottom"):
            g.note("The given modulus, with nothing added for the strands.")
            return g[f"{gross}.modulus_bottom"]
        return section_modulus(own(g, "inertia"), own(g, "centroid"))

    def top(g: Girder) -> Any:
        return section_modulus(own(g, "inertia"), g["section.depth"] - own(g, "centroid"))

    for name, kind, about, compute in (
        ("area", Area, "Area", area),
        ("centroid", Length, "Height of the centroid", centroid),
        ("inertia", Inertia, "Second moment of area", inertia),
        ("modulus_bottom", SectionModulus, "Bottom section modulus", bottom),
        ("modulus_top", SectionModulus, "Top section modulus", top),
    ):
        if (stage, name) != ("composite", "modulus_top"):
            description = f"{about} of the transformed {words}."
            yield Quantity(f"transformed.{stage}_{name}", kind, description, compute, True)


@attrs.frozen
class TransformedStresses(ElasticStresses):
    """Stresses on uncracked sections that hold the bonded strands, and so all elastic effects.

    The prestress and the girder's weight act on the section at transfer, and later loads on
    sections with the final modulus. Bars are left out.
    """

    id = "transformed"

    def validate_in(self, ruleset: Ruleset) -> None:
        losses = ruleset.methods.get("losses")
        if losses and isinstance(losses.plugin, Losses) and losses.plugin.elastic_gains:
            raise BadValue(
                "transformed sections already hold the elastic gains, which would count twice",
                'Set elastic_gains = false in [parameters.losses], or choose stresses = "elastic".',
            )

    def provide(self) -> list[Quantity]:
        return [*super().provide(), *(item for stage in STAGES for item in _of_stage(stage))]

    @profile("transformed.transfer_eccentricity", Length)
    def eccentricity(self, girder: Girder) -> Any:
        """Eccentricity of the prestress force below the transformed girder's centroid."""
        return girder["transformed.transfer_centroid"] - girder["prestress.height"]

    @profile("transformed.composite_top_distance", Length)
    def transformed_top(self, girder: Girder) -> Any:
        """Distance above the transformed composite centroid at which the top stress is taken."""
        top = girder["composite.top_distance"] + girder["composite.centroid"]
        return top - girder["transformed.composite_centroid"]

    @quantity("transformed.shortening", Stress)
    def held_shortening(self, girder: Girder) -> Any:
        """Elastic shortening at midspan that the transformed section holds."""
        force = girder.mid("prestress.area") * girder["prestress.stress_initial"]
        terms = (
            girder.mid(f"transformed.transfer_{name}")
            for name in ("area", "eccentricity", "inertia")
        )
        stress = stress_at_strands(force, *terms, girder.mid("moment.transfer"))
        return shortening(girder["strands.modulus"], girder["concrete.modulus_transfer"], stress)
