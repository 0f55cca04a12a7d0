"""What every method for shear shares: depth, critical sections, stirrups and resistance."""

from collections.abc import Iterator
from typing import Any, Literal

import attrs
import numpy as np

from girdercheck.maths import cot, maximum, minimum, sqrt
from girdercheck.plugin import (
    Array,
    Girder,
    Method,
    NotChecked,
    Ruleset,
    equation,
    hookimpl,
    name_key,
    need,
    profile,
    quantity,
    working,
)
from girdercheck.units import (
    Angle,
    Area,
    Distance,
    Force,
    Inertia,
    Length,
    Moment,
    Ratio,
    RootStress,
    Share,
    Stress,
)
from girdercheck_plugins.methods.continuity._deck_bars import least_moment
from girdercheck_plugins.methods.shear._ends import Ends, concentrated
from girdercheck_plugins.methods.shear._steel import (
    Chord,
    lower_half_depth,
    sagging_chord,
    stirrups_along,
)
from girdercheck_plugins.methods.shear._waiver import UsualLoads, added_loads


@equation("d_v", "LRFD 5.7.2.8")
def shear_depth(d_e: Length, a: Length, h: Length) -> Length:
    """Effective shear depth."""
    return maximum(d_e - a / 2, 0.9 * d_e, 0.72 * h)


@equation("d_v", "LRFD 5.7.2.8")
def tension_side_depth(d_all: Length, a: Length, d_e: Length, h: Length) -> Length:
    """Effective shear depth. The lever arm is of all the steel, and d_e of the lower half's."""
    return maximum(d_all - a / 2, 0.9 * d_e, 0.72 * h)


@equation("v_u", "LRFD 5.7.2.8")
def shear_stress(V_u: Force, phi: Ratio, V_p: Force, b_v: Length, d_v: Length) -> Stress:
    """Shear stress on the concrete."""
    return abs(V_u - phi * V_p) / (phi * b_v * d_v)


@equation("f_pc")
def centroid_stress(P: Force, A: Area, M_bare: Moment, e: Length, y: Length, I: Inertia) -> Stress:
    """Compression at a height y above the bare girder's centroid."""
    return P / A + (M_bare - P * e) * y / I


@equation("A_vmin", "LRFD 5.7.2.5")
def least_stirrups(
    k: RootStress, lam: Ratio, fc: Stress, b_v: Length, s: Length, f_y: Stress
) -> Area:
    """Least area of stirrups at their spacing."""
    return k * lam * sqrt(fc) * b_v * s / f_y


@equation("A_v")
def corroded(A_built: Area, loss: Ratio) -> Area:
    """Area that is left of a stirrup."""
    return A_built * (1 - loss)


@equation("V_s", "LRFD 5.7.3.3")
def steel_shear(A_v: Area, f_y: Stress, d_v: Length, theta: Angle, s: Length) -> Force:
    """Shear that upright stirrups resist."""
    return A_v * f_y * d_v * cot(theta) / s


@equation("V_n", "LRFD 5.7.3.3")
def nominal_shear(
    V_c: Force, V_s: Force, V_p: Force, fc: Stress, b_v: Length, d_v: Length
) -> Force:
    """Nominal shear resistance."""
    return minimum(V_c + V_s, 0.25 * fc * b_v * d_v) + V_p


@equation("V_r", "LRFD 5.7.3.3")
def factored_shear(phi: Ratio, V_n: Force) -> Force:
    """Factored shear resistance."""
    return phi * V_n


def held(girder: Girder, name: str) -> Any:
    """A quantity, held at its critical section's value from there to the support."""
    return girder.at(name, girder["shear.ends"].stand_in)


@attrs.frozen
class Shear(Method):
    """Sectional design for shear. A subclass adds ``shear.concrete`` and ``shear.theta``.

    A section in ``exempt_sections`` needs no check on a simple span, unless stirrups are stated
    or it carries an extra load, or one above ``exempt_up_to``. ``depth_to`` says which strands
    and bars set de: all of them, or those in the lower half.

    A method that states ``stacks = True`` beside its ``id`` is rated for all vehicles at once. Its
    loads then have a row of stations for each vehicle, and it must keep the rows apart.
    """

    slot = "shear"

    phi: Share
    phi_debonded: Share
    minimum_stirrups: RootStress
    max_yield: Stress
    exempt_sections: tuple[str, ...]
    exempt_up_to: UsualLoads | None = attrs.field(default=None, kw_only=True)
    depth_to: Literal["all-steel", "tension-side"] = attrs.field(default="all-steel", kw_only=True)

    def validate_in(self, ruleset: Ruleset) -> None:
        ruleset.catalogue.require(self.exempt_sections, "exempt_sections")

    def critical_distance(self, girder: Girder) -> Any:
        """How far from the bearing's edge the critical section is, going by each station."""
        return girder["shear.depth"]

    def stirrup_depth(self, girder: Girder) -> Any:
        """The depth over which stirrups cross a crack."""
        return held(girder, "shear.depth")

    def _critical(self, girder: Girder) -> list[float]:
        """The distance from each bearing's centreline to its critical section."""
        span, edge = girder.span.length, girder.stated.bearing_length / 2
        faces = [girder]
        if girder.takes_negative_moment:
            faces.append(girder.assuming({"shear.other_face": True}))
        reach, found = np.min([self.critical_distance(face) for face in faces], axis=0) + edge, []
        for x, needed in ((girder.x, reach), (span - girder.x[::-1], reach[::-1])):
            past = x - needed
            n = max(int(np.argmax(past >= 0)), 1)
            found.append(min(float(np.interp(0, past[n - 1 : n + 1], x[n - 1 : n + 1])), span / 2))
        return found

    @hookimpl
    def add_stations(self, girder: Girder) -> Iterator[float]:
        if girder.stated.stirrups:
            left, right = self._critical(girder)
            yield from (left, girder.span.length - right)

    @working("shear.exemption")
    def exemption(self, girder: Girder) -> str:
        """Why the girder needs no check of shear; empty if it needs one."""
        listed = name_key(girder.section.name) in map(name_key, self.exempt_sections)
        standard = listed and not girder.section.altered
        if not standard or girder.takes_negative_moment or girder.stated.stirrups:
            return ""
        if added := ", ".join(added_loads(girder, self.exempt_up_to or UsualLoads())):
            raise NotChecked(
                f"The standard drawings are not known to cover {added}. "
                f"The design does not state {girder.key}.stirrups."
            )
        return f"The standard drawings cover {girder.section.name} on a simple span."

    @working("shear.usual_ends")
    def usual_ends(self, girder: Girder) -> Ends:
        """The end regions, whatever loads stand in them."""
        return Ends.at(girder, *self._critical(girder))

    @working("shear.ends")
    def ends(self, girder: Girder) -> Ends:
        """The end regions. One that holds a concentrated load has no relief."""
        usual: Ends = girder["shear.usual_ends"]
        if not any(heavy := concentrated(girder, usual)):
            return usual
        edge, pairs = (
            girder.stated.bearing_length / 2,
            zip(heavy, self._critical(girder), strict=True),
        )
        return Ends.at(girder, *(edge if moved else reach for moved, reach in pairs))

    @working("shear.reversal", traced=False)
    def reversal(self, girder: Girder) -> Any:
        """The sense that is worse once the harped strands are counted; None if it is the same."""
        if not girder["shear.prestress"].any():
            return None

        def net(case: Girder) -> Any:
            return case["shear.strength"] - girder["shear.phi"] * case["shear.prestress_relief"]

        usual, sense = net(girder), girder["shear.sense"]
        reverse = girder.assuming({"shear.sense": -sense})
        worse = (net(reverse) > usual) & (reverse["shear.strength"] > 0)
        return np.where(worse, -sense, sense) if worse.any() else None

    @working("shear.bottom_chord")
    def bottom_chord(self, girder: Girder) -> Chord:
        """The strands and bars in the lower half."""
        return sagging_chord(girder)

    @working("shear.chord")
    def chord(self, girder: Girder) -> Chord:
        """The longitudinal steel on the tension side."""
        sagging: Chord = girder["shear.bottom_chord"]
        if not girder.takes_negative_moment:
            return sagging
        steel, hogs = girder["negative.steel"], girder["shear.hogging"]
        top = 0.0, 0.0, steel.area, steel.force
        return Chord(
            *(np.where(hogs, *pair) for pair in zip(top, attrs.astuple(sagging), strict=True))
        )

    @working("shear.other_face")
    def other_face(self, girder: Girder) -> bool:
        """Whether the less strained face is in tension, where the moment can take either sign."""
        return False

    @working("shear.hogging")
    def hogging(self, girder: Girder) -> Any:
        """Where the deck bars are the tension steel."""
        if not girder.takes_negative_moment:
            return np.zeros_like(girder.x, dtype=bool)
        steel, strands = girder["negative.steel"], girder["shear.bottom_chord"]
        arm, shear = 0.9 * girder["composite.depth"], girder["shear.strength"]
        most, least = girder["moment.strength"], least_moment(girder)
        locked_in = strands.transferred * girder["prestress.stress_final"]
        below = (most / arm + shear - locked_in) / np.maximum(
            strands.strand_area + strands.bar_area, 1
        )
        above = (np.maximum(-least / arm, shear) + shear) / np.maximum(steel.area, 1)
        return (least < 0) & (((above >= below) != girder["shear.other_face"]) | (most <= 0))

    def _by_side(self, girder: Girder, sagging: Array, hogging: Any) -> Any:
        """One value where the bottom is in tension and another, found only if needed, elsewhere."""
        return (
            np.where(girder["shear.hogging"], hogging(), sagging)
            if girder.takes_negative_moment
            else sagging
        )

    @quantity("shear.critical_section", Distance)
    def critical_section(self, girder: Girder) -> Any:
        """Place of the critical section at the left end."""
        return girder.x[girder["shear.ends"].critical[0]]

    @quantity("shear.phi", Ratio)
    def factor(self, girder: Girder) -> Any:
        """Resistance factor for shear."""
        return self.phi_debonded if girder.strands.ever_debonded.any() else self.phi

    @quantity("shear.stirrup_yield", Stress)
    def stirrup_yield(self, girder: Girder) -> Any:
        """Yield strength of the stirrups, as far as it may be counted."""
        return min(need(girder.stated.stirrups, f"{girder.key}.stirrups").fy, self.max_yield)

    @profile("shear.stirrup_area", Area)
    def stirrup_area(self, girder: Girder) -> Any:
        """Area of all legs of one stirrup."""
        area = stirrups_along(girder)[0]
        losses = [(d.stirrup_loss or 0.0) * (girder.beyond(d) <= 0) for d in girder.damage]
        return corroded(area, np.max(losses, axis=0)) if np.any(losses) else area

    @profile("shear.stirrup_spacing", Length)
    def stirrup_spacing(self, girder: Girder) -> Any:
        """Spacing of the stirrups."""
        return stirrups_along(girder)[1]

    @working("shear.widest_spacing")
    def widest_spacing(self, girder: Girder) -> Any:
        """The spacing, or the wider one on the boundary of two zones."""
        return stirrups_along(girder)[2]

    @profile("shear.least_stirrup_area", Area)
    def least_area(self, girder: Girder) -> Any:
        """Least area of one stirrup at that spacing."""
        return least_stirrups(
            self.minimum_stirrups,
            girder["concrete.lambda"],
            girder.fc,
            girder["section.web_width"],
            girder["shear.stirrup_spacing"],
            girder["shear.stirrup_yield"],
        )

    @profile("shear.moment", Moment)
    def moment(self, girder: Girder) -> Any:
        """Size of the factored moment that is taken to act with the shear."""
        return abs(
            self._by_side(girder, girder["moment.strength"], lambda: girder["moment.strength_min"])
        )

    @profile("shear.steel_depth", Length)
    def steel_depth(self, girder: Girder) -> Any:
        """Depth from the compression face to the tension steel."""
        every = self.depth_to == "all-steel"
        depth = girder["flexure.effective_depth"] if every else lower_half_depth(girder)
        return self._by_side(girder, depth, lambda: girder["negative.steel"].height)

    @profile("shear.depth", Length)
    def depth(self, girder: Girder) -> Any:
        """Effective shear depth, dv."""
        block = self._by_side(
            girder, girder["flexure.block_depth"], lambda: girder["negative.block"].depth
        )
        d_e, depth = girder["shear.steel_depth"], girder["composite.depth"]
        if self.depth_to == "all-steel":
            return shear_depth(d_e, block, depth)
        every = self._by_side(girder, girder["flexure.effective_depth"], lambda: d_e)
        return tension_side_depth(every, block, d_e, depth)

    @profile("shear.prestress_relief", Force)
    def relief(self, girder: Girder) -> Any:
        """The harped strands' upward force, negative where the governing shear is the other way."""
        usual = 1 - 2 * girder.nearer_end
        return girder["shear.prestress"] * usual * girder["shear.sense"]

    @profile("shear.precompression", Stress)
    def centroid_compression(self, girder: Girder) -> Any:
        """Compression after losses at the composite centroid, or under the flange if lower, fpc."""
        section = girder.section
        level = min(girder["composite.centroid"], section.depth - (section.flange_thickness or 0))
        return centroid_stress(
            girder["prestress.force_final"],
            section.area,
            girder["moment.bare"],
            girder["prestress.eccentricity"],
            level - section.centroid,
            section.inertia,
        )

    @working("shear.size_waived_from")
    def size_waived_from(self, girder: Girder) -> float | None:
        """The fpc/f'c from which light stirrups do not lower beta. Only a rating has one."""
        return None

    @profile("shear.stress", Stress)
    def stress(self, girder: Girder) -> Any:
        """Factored shear stress on the web, vu."""
        return shear_stress(
            girder["shear.strength"],
            girder["shear.phi"],
            girder["shear.prestress_relief"],
            girder["section.web_width"],
            girder["shear.depth"],
        )

    @profile("shear.demand", Force)
    def demand(self, girder: Girder) -> Any:
        """Strength I shear, held at the critical section's value from there to the support."""
        return held(girder, "shear.strength")

    @profile("shear.steel", Force)
    def steel(self, girder: Girder) -> Any:
        """Shear that the stirrups resist, Vs."""
        return steel_shear(
            girder["shear.stirrup_area"],
            girder["shear.stirrup_yield"],
            self.stirrup_depth(girder),
            held(girder, "shear.theta"),
            girder["shear.stirrup_spacing"],
        )

    @profile("shear.nominal", Force)
    def nominal(self, girder: Girder) -> Any:
        """Nominal shear resistance, Vn."""
        steel = girder["shear.steel"]
        return nominal_shear(
            held(girder, "shear.concrete"),
            steel,
            held(girder, "shear.prestress_relief"),
            girder.fc,
            girder["section.web_width"],
            held(girder, "shear.depth"),
        )

    @profile("shear.resistance", Force)
    def resistance(self, girder: Girder) -> Any:
        """Factored shear resistance."""
        return factored_shear(girder["shear.phi"], girder["shear.nominal"])
