"""A girder while it is lifted and hauled: its stresses and factors of safety."""

from collections.abc import Iterator
from typing import Any, Literal

import attrs
import numpy as np

from girdercheck.plugin import Array, Girder, Method, Quantity, hookimpl, need
from girdercheck.units import Length, Ratio, RootStress, Share, Stress
from girdercheck_plugins.methods.deflection._camber import released_moment, rise
from girdercheck_plugins.methods.flexure.cracking import rupture_modulus
from girdercheck_plugins.methods.handling import _equations as eq
from girdercheck_plugins.methods.handling._supported import Supported
from girdercheck_plugins.methods.stresses.elastic import (
    bare_at,
    released_at,
    with_prestress,
)

Stage = Literal["lifting", "hauling"]
FACES = ("top", "bottom")
MAX_TILT = 0.4


@attrs.frozen(eq=False)
class Handled:
    """The worst of each result over upward impact, none and downward impact.

    ``top`` and ``bottom`` are the least stresses at the flange tips, and ``peak`` the greatest.
    """

    strength: float
    top: Array
    bottom: Array
    upright: Array
    peak: Array
    cracking: Array
    failure: float
    rollover: float
    stable: bool

    @classmethod
    def worst(cls, cases: list["Handled"]) -> "Handled":
        def of(name: str, pick: Any) -> Any:
            return pick([getattr(case, name) for case in cases], axis=0)

        greatest = ("upright", "peak")
        return cls(
            **{
                name: of(name, np.max if name in greatest else np.min)
                for name in attrs.fields_dict(cls)
            }
        )


@attrs.frozen
class Tolerances:
    """The sweep, as a share of the length and a length more, and the supports' offset."""

    sweep_share: Share
    sweep_extra: Length
    offset: Length


def stated(girder: Girder, stage: Stage) -> Any:
    """The design's table for a stage."""
    return need(getattr(girder.bridge.design.handling, stage), f"handling.{stage}")


@attrs.frozen
class Stability(Method):
    """PCI's method, with upright cables and no wind. The force is that just after transfer."""

    slot = "stability"
    id = "pci"

    lifting: Tolerances
    hauling: Tolerances
    rupture: RootStress

    @hookimpl
    def add_stations(self, girder: Girder) -> Iterator[float]:
        for table in (girder.bridge.design.handling.lifting, girder.bridge.design.handling.hauling):
            for end, overhang in zip(
                girder.ends, table.supports(girder.length) if table else (), strict=False
            ):
                yield from girder.from_one_end(end, overhang)

    def analyse(self, girder: Girder, stage: Stage, overhang: float | None = None) -> Handled:
        """The stage as the design states it, or with another overhang at both ends."""
        table = stated(girder, stage)
        overhangs = table.supports(girder.length) if overhang is None else (overhang, overhang)
        factors = sorted({1.0, 1 - table.impact, 1 + table.impact})
        return Handled.worst([self._case(Supported(girder, overhangs, k), stage) for k in factors])

    def _concrete(self, girder: Girder, stage: Stage) -> tuple[float, float]:
        """The strength and modulus at a stage. Short of fc, the modulus is interpolated."""
        first = girder["concrete.modulus_transfer"]
        if stage == "lifting":
            return girder.fci, first
        strength = min(stated(girder, stage).fc or girder.fc, girder.fc)
        return strength, float(
            np.interp(strength, [girder.fci - 1e-9, girder.fc], [first, girder["concrete.modulus"]])
        )

    def _camber(self, girder: Girder, stage: Stage, moment: Array) -> Any:
        if (camber := stated(girder, stage).camber) is not None:
            return camber
        elastic = rise(girder, released_moment(girder) - moment, on_bearings=False)[
            girder.mid_length
        ]
        growth = girder["camber.erection"] - girder["camber.release"] if stage == "hauling" else 0
        return elastic + max(growth, 0)

    def _case(self, held: Supported, stage: Stage) -> Handled:
        girder = held.girder
        table, usual, section, length = (
            stated(girder, stage),
            getattr(self, stage),
            girder.section,
            girder.length,
        )
        inertia = need(section.lateral_inertia, f"{girder.key}.section.lateral_inertia")
        # The bottom width of several stems is their sum, and they lie further out than that.
        bottom_width = section.top_width if section.shape == "multi-stem" else section.bottom_width
        widths = section.top_width, need(bottom_width, f"{girder.key}.section.bottom_width")
        (strength, modulus), moment = self._concrete(girder, stage), held.moment()
        upright = [
            with_prestress(released_at(girder, f), bare_at(girder, f, moment)) for f in FACES
        ]
        rupture, size = (
            rupture_modulus(self.rupture, girder["concrete.lambda"], strength),
            np.maximum(abs(moment), 1.0),
        )
        q_c = np.minimum(
            *(
                eq.cracking_tilt(rupture, f, inertia, b, size)
                for f, b in zip(upright, widths, strict=True)
            )
        )
        f_o, camber = held.offset_factor(), self._camber(girder, stage, moment / held.k)
        sweep = (
            usual.sweep_share * length + usual.sweep_extra if table.sweep is None else table.sweep
        )
        e_i = max(
            eq.eccentricity(f_o, sweep, usual.offset if table.offset is None else table.offset),
            1e-3,
        )
        z = held.sideways_sag(moment, modulus, inertia)
        if stage == "lifting":
            y = eq.axis_above(section.depth - section.centroid, table.loop_height, f_o, camber)
            stable, rollover = y > z, np.inf
            tilt = eq.hanging_tilt(e_i, y, z) if stable else MAX_TILT
            cracking = eq.hanging_cracking(y, q_c, z, e_i)
            failure = eq.not_below_cracking(
                eq.hanging_failure(y, eq.hanging_failure_tilt(e_i, z), z, e_i), cracking.min()
            )
        else:
            y = eq.axis_below(section.centroid, table.soffit_height, f_o, camber)
            truck = table.roll_stiffness, table.slope, held.weight
            terms, stable = (*truck, e_i, y, z), truck[0] > truck[2] * (y + z)
            tilt = eq.seated_tilt(*terms) if stable else MAX_TILT
            cracking = eq.seated_cracking(*terms, q_c)
            failure = eq.seated_factor(*terms, eq.seated_failure_tilt(table.slope, e_i, y, z))
            rollover = eq.seated_factor(
                *terms, eq.rollover_tilt(*truck, table.wheel_track / 2, table.roll_centre_height)
            )
        (top, bottom), (at_top, at_bottom) = (
            upright,
            (eq.tip_stress(moment, tilt, b, inertia) for b in widths),
        )
        peak = eq.peak_at_tips(top, at_top, bottom, at_bottom)
        return Handled(
            strength,
            eq.least_at_tips(top, at_top),
            eq.least_at_tips(bottom, at_bottom),
            np.maximum(top, bottom),
            peak,
            cracking,
            failure,
            rollover,
            stable,
        )

    def provide(self) -> Iterator[Quantity]:
        yield from self._of_stage("lifting")
        yield from self._of_stage("hauling")
        yield Quantity(
            "lifting.trial",
            None,
            "Lifting at any overhang.",
            lambda g: lambda a: self.analyse(g, "lifting", a),
        )

    def _of_stage(self, stage: Stage) -> Iterator[Quantity]:
        def part(name: str) -> Any:
            return lambda girder: getattr(girder[f"{stage}.state"], name)

        yield Quantity(
            f"{stage}.state",
            None,
            f"The girder in {stage}, for each impact.",
            lambda g: self.analyse(g, stage),
        )
        for name, field, kind, about, along in (
            ("stress_top", "top", Stress, "Least stress at the top flange's tips", True),
            ("stress_bottom", "bottom", Stress, "Least stress at the bottom flange's tips", True),
            ("stress_peak", "peak", Stress, "Most compression at a flange tip", True),
            ("cracking_factor", "cracking", Ratio, "Factor of safety against cracking", True),
            ("failure_factor", "failure", Ratio, "Factor of safety against failure", False),
            ("rollover_factor", "rollover", Ratio, "Factor of safety against rollover", False),
        ):
            if (stage, field) != ("lifting", "rollover"):
                yield Quantity(f"{stage}.{name}", kind, f"{about}, in {stage}.", part(field), along)
