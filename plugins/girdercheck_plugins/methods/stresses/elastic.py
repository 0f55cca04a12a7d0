"""Elastic stresses at the girder's top and bottom. Compression is positive."""

from collections.abc import Iterable, Iterator
from typing import Any, Literal

import attrs
import numpy as np

from girdercheck.plugin import Array, Girder, Method, Quantity, equation, profile, quantity
from girdercheck.units import Area, Force, Inertia, Length, Moment, Ratio, SectionModulus, Stress
from girdercheck_plugins.methods.stresses._temporary import (
    CUT,
    temporary_area,
    temporary_force,
    temporary_height,
)


@equation("f_t")
def prestress_top(P: Force, A: Area, e: Length, S_t: SectionModulus) -> Stress:
    """Stress at the top from prestress."""
    return P / A - P * e / S_t


@equation("f_b")
def prestress_bottom(P: Force, A: Area, e: Length, S_b: SectionModulus) -> Stress:
    """Stress at the bottom from prestress."""
    return P / A + P * e / S_b


@equation("f_t")
def bare_top(M: Moment, S_t: SectionModulus) -> Stress:
    """Stress at the top from a moment on the bare girder."""
    return M / S_t


@equation("f_b")
def bending_bottom(M: Moment, S_b: SectionModulus) -> Stress:
    """Stress at the bottom from a moment."""
    return -M / S_b


@equation("f_t")
def composite_top(M: Moment, y_t: Length, I_c: Inertia) -> Stress:
    """Stress at the top from a moment on the composite section."""
    return M * y_t / I_c


@equation("f")
def with_prestress(f_prestress: Stress, f_loads: Stress) -> Stress:
    """Stress from prestress and loads together."""
    return f_prestress + f_loads


@equation("f")
def with_secondary(f_prestress: Stress, f_loads: Stress, f_secondary: Stress) -> Stress:
    """Stress from prestress, loads and their secondary effects."""
    return f_prestress + f_loads + f_secondary


@equation("f_prestress")
def with_temporary(f_permanent: Stress, f_temporary: Stress) -> Stress:
    """Stress from the permanent and the temporary strands."""
    return f_permanent + f_temporary


@equation("f_dead")
def both_stages(f_bare: Stress, f_composite: Stress) -> Stress:
    """Stress from the permanent loads on the bare and on the composite section."""
    return f_bare + f_composite


@equation("f", "LRFD 3.4.1")
def with_live(f_permanent: Stress, gamma_LL: Ratio, f_LL: Stress) -> Stress:
    """Stress with live load added."""
    return f_permanent + gamma_LL * f_LL


@equation("f", "LRFD 5.9.2.3.2a")
def half_permanent(f_permanent: Stress, f_LL: Stress) -> Stress:
    """Stress from live load and half of the permanent stress."""
    return f_permanent / 2 + f_LL


@equation("P_t")
def before_shortening(P: Force, A_ps: Area, loss_ES: Stress) -> Force:
    """Force to put on the transformed section, which holds the elastic shortening itself."""
    return P + A_ps * loss_ES


Stage = Literal["transfer", "bare", "composite"]
_GROSS = {"transfer": "section", "bare": "section", "composite": "composite"}


def is_transformed(girder: Girder) -> bool:
    """Whether the stresses are on sections that hold the strands."""
    return "transformed.shortening" in girder.bridge.ruleset.quantities


def elastic(girder: Girder, stage: Stage, name: str) -> Any:
    """A property of the section on which a stage's stresses are found."""
    if is_transformed(girder):
        return girder[f"transformed.{stage}_{name}"]
    return girder[f"{'prestress' if name == 'eccentricity' else _GROSS[stage]}.{name}"]


def prestress_at(girder: Girder, face: str, force: Array) -> Any:
    """The stress at a face from a prestress force, which is net of elastic shortening."""
    if is_transformed(girder):
        force = before_shortening(force, girder["prestress.area"], girder["transformed.shortening"])
    formula = prestress_top if face == "top" else prestress_bottom
    modulus, eccentricity, area = (
        elastic(girder, "transfer", name) for name in (f"modulus_{face}", "eccentricity", "area")
    )
    return formula(force, area, eccentricity, modulus)


def released_at(girder: Girder, face: str) -> Any:
    """The stress at a face from all strands just after transfer, the temporary ones too."""
    permanent = prestress_at(girder, face, girder["prestress.force_transfer"])
    if not temporary_area(girder):
        return permanent
    area, centroid, modulus = (
        elastic(girder, "transfer", name) for name in ("area", "centroid", f"modulus_{face}")
    )
    formula = prestress_top if face == "top" else prestress_bottom
    temporary = formula(temporary_force(girder), area, centroid - temporary_height(girder), modulus)
    return with_temporary(permanent, temporary)


def bare_at(girder: Girder, face: str, moment: Any, stage: Stage = "transfer") -> Any:
    """The stress at a face from a moment on the bare girder: its own weight's, unless later."""
    formula = bare_top if face == "top" else bending_bottom
    return formula(moment, elastic(girder, stage, f"modulus_{face}"))


def bare_loads_at(girder: Girder, face: str) -> Any:
    """The stress at a face from all the loads on the bare girder."""
    if not is_transformed(girder):
        return bare_at(girder, face, girder["moment.bare"])
    own = girder["moment.girder"]
    return bare_at(girder, face, own) + bare_at(girder, face, girder["moment.bare"] - own, "bare")


def composite_at(girder: Girder, face: str, moment: Any) -> Any:
    """The stress at a face of the girder from a moment on the composite section."""
    if face == "top":
        terms = (elastic(girder, "composite", name) for name in ("top_distance", "inertia"))
        return composite_top(moment, *terms)
    return bending_bottom(moment, elastic(girder, "composite", "modulus_bottom"))


def compressing(girder: Girder, face: str, greatest: str, least: str) -> Any:
    """The most compression at a face from two named extremes of moment."""
    above = face == "top" and elastic(girder, "composite", "top_distance") >= 0
    if np.ndim(above):
        return composite_at(girder, face, np.where(above, girder[greatest], girder[least]))
    return composite_at(girder, face, girder[greatest if above else least])


def in_service(girder: Girder, face: str, loads: Array, secondary: Array, sense: int = 1) -> Any:
    """The stress at a face from the final prestress, the loads and any secondary effects.

    Restraint counts where it adds compression, or with a ``sense`` of -1 where it adds tension.
    """
    if (restraint := girder["restraint.moment"]).any():
        secondary = secondary + sense * np.maximum(sense * composite_at(girder, face, restraint), 0)
    prestress = girder[f"stress.prestress_{face}"]
    if secondary.any():
        return with_secondary(prestress, loads, secondary)
    return with_prestress(prestress, loads)


def _of_face(face: str) -> Iterator[Quantity]:
    def transfer(g: Girder) -> Any:
        return with_prestress(released_at(g, face), bare_at(g, face, g["moment.transfer"]))

    def cut(g: Girder) -> Any:
        temporary_height(g)  # There is no such stage without them.
        prestress = prestress_at(g, face, g["prestress.force_transfer"])
        return with_prestress(prestress, bare_at(g, face, g["moment.girder"]))

    def placement(g: Girder) -> Any:
        prestress = prestress_at(g, face, g["prestress.force_placement"])
        return with_prestress(prestress, bare_loads_at(g, face))

    def dead(g: Girder) -> Any:
        bare = bare_loads_at(g, face)
        return both_stages(bare, composite_at(g, face, g["moment.superimposed"]))

    def permanent(g: Girder) -> Any:
        return in_service(g, face, g[f"stress.dead_{face}"], g[f"stress.secondary_{face}"])

    def half(g: Girder) -> Any:
        live = compressing(g, face, "moment.live", "moment.live_min")
        return half_permanent(g[f"stress.permanent_{face}"], live)

    for name, cause, compute in (
        ("girder", "the girder's weight alone", lambda g: bare_at(g, face, g["moment.girder"])),
        ("dead", "all permanent loads, without prestress", dead),
        (
            "prestress",
            "prestress after losses",
            lambda g: prestress_at(g, face, g["prestress.force_final"]),
        ),
        ("transfer", "prestress and the girder's weight at transfer", transfer),
        ("cut", f"prestress and the girder's weight, {CUT}", cut),
        ("placement", "prestress and the loads on the bare girder", placement),
        ("permanent", "prestress and all permanent loads", permanent),
        ("half_permanent", "live load and half of prestress and permanent loads", half),
    ):
        yield Quantity(
            f"stress.{name}_{face}", Stress, f"Stress at the {face} from {cause}.", compute, True
        )


@attrs.frozen
class ElasticStresses(Method):
    """Stresses on the gross, uncracked section.

    ``top_fibre`` is where the composite loads' top stress is taken: at the top of the girder, or
    at the top of the deck, which overstates it.
    """

    slot = "stresses"
    id = "elastic"

    top_fibre: Literal["girder", "deck"]

    def provide(self) -> Iterable[Quantity]:
        return [*_of_face("top"), *_of_face("bottom")]

    @quantity("composite.top_distance", Length)
    def top_distance(self, girder: Girder) -> Any:
        """Distance above the composite centroid at which the top stress is taken."""
        top = girder["section.depth" if self.top_fibre == "girder" else "composite.depth"]
        return top - girder["composite.centroid"]

    @profile("stress.live_top", Stress)
    def live_top(self, girder: Girder) -> Any:
        """Most compression at the top from live load."""
        return compressing(girder, "top", "moment.live", "moment.live_min")

    @profile("stress.live_bottom", Stress)
    def live_bottom(self, girder: Girder) -> Any:
        """Most tension at the bottom from live load."""
        return composite_at(girder, "bottom", girder["moment.live"])

    @profile("stress.loads_top", Stress)
    def loads_top(self, girder: Girder) -> Any:
        """Service I stress at the top, without prestress."""
        return with_live(girder["stress.dead_top"], 1.0, girder["stress.live_top"])

    @profile("stress.loads_bottom", Stress)
    def loads_bottom(self, girder: Girder) -> Any:
        """Service III stress at the bottom, without prestress."""
        factor = girder["factor.service_iii_live"]
        return with_live(girder["stress.dead_bottom"], factor, girder["stress.live_bottom"])

    @profile("stress.service_top", Stress)
    def service_top(self, girder: Girder) -> Any:
        """Service I stress at the top."""
        return in_service(girder, "top", girder["stress.loads_top"], girder["stress.secondary_top"])

    @profile("stress.service_bottom", Stress)
    def service_bottom(self, girder: Girder) -> Any:
        """Service III stress at the bottom."""
        gain = girder["factor.service_iii_live"] * girder["stress.live_gain_bottom"]
        secondary = girder["stress.secondary_bottom"] + gain
        return in_service(girder, "bottom", girder["stress.loads_bottom"], secondary, -1)

    @profile("stress.service_bottom_max", Stress)
    def service_bottom_max(self, girder: Girder) -> Any:
        """Most compression at the bottom under Service I."""
        live = compressing(girder, "bottom", "moment.live", "moment.live_min")
        return with_live(girder["stress.permanent_bottom"], 1.0, live)

    @profile("stress.service_top_min", Stress)
    def service_top_min(self, girder: Girder) -> Any:
        """Most tension at the top under Service III."""
        live = compressing(girder, "top", "moment.live_min", "moment.live")
        loads = with_live(girder["stress.dead_top"], girder["factor.service_iii_live"], live)
        return in_service(girder, "top", loads, girder["stress.secondary_top"], -1)
