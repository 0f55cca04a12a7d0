"""The workers and equipment on the forms while the deck is placed."""

from collections.abc import Iterator
from typing import Annotated

import attrs

from girdercheck.plugin import Array, BadValue, Girder, Method, NotChecked, Quantity, equation
from girdercheck.units import KSI, Length, LineLoad, Moment, Pressure, Stress, Within
from girdercheck_plugins.methods.stresses.elastic import bare_at


@equation("w_CL")
def construction_load(q: Pressure, b: Length) -> LineLoad:
    """Construction load on the girder's width of deck."""
    return q * b


@equation("M_CL")
def construction_moment(w: LineLoad, L: Length, x: Length) -> Moment:
    """Moment from it, on the bare girder."""
    return w * x * (L - x) / 2


@equation("f")
def with_construction(f_placement: Stress, f_CL: Stress) -> Stress:
    """Stress at deck placement, with the construction load."""
    return f_placement + f_CL


def while_placing(girder: Girder, face: str) -> str:
    """The name of the stress at deck placement, with any construction load on the span."""
    loaded = f"stress.construction_{face}"
    return loaded if loaded in girder.bridge.ruleset.quantities else f"stress.placement_{face}"


@attrs.frozen(slots=False)
class Construction(Method):
    """``construction`` is a pressure on the bare girders, for the stresses at deck placement."""

    construction: Annotated[Pressure, Within("0 psf", "500 psf")] | None = attrs.field(
        default=None, kw_only=True
    )

    def validate(self) -> None:
        if self.construction and self.construction < KSI / 144_000:
            raise BadValue("is under 1 psf", "Check the number and its unit.", "construction")

    def needs_rules(self) -> dict[str, tuple[str, ...]]:
        rules: tuple[str, ...] = ("deck-placement-compression", "deck-placement-tension")
        rules += ("moment.construction", "stress.construction_top", "stress.construction_bottom")
        return {} if self.construction is None else {"construction": rules}

    def _construction_load(self, girder: Girder) -> float:
        width = max(cut.tributary_width for cut in girder.line.cuts)
        return construction_load(self.construction or 0.0, width)

    def provide(self) -> Iterator[Quantity]:
        if self.construction is None:
            return
        said = "Construction load on this girder."
        yield Quantity("load.construction", LineLoad, said, self._construction_load)
        said = "Moment from the construction load."
        yield Quantity("moment.construction", Moment, said, _moment, along=True)
        yield from map(_stress, ("top", "bottom"))


def _moment(girder: Girder) -> Array:
    span, load = girder.span.length, girder.number("load.construction")
    if load and any(girder.line.cantilevers):
        raise NotChecked("A construction load on a cantilever is not analyzed.")
    moment: Array = construction_moment(load, span, girder.x.clip(0, span))
    return moment


def _stress(face: str) -> Quantity:
    def compute(girder: Girder) -> Array:
        added = bare_at(girder, face, girder["moment.construction"], "bare")
        stress: Array = with_construction(girder.array(f"stress.placement_{face}"), added)
        return stress

    said = f"Stress at the {face} at deck placement, with the construction load."
    return Quantity(f"stress.construction_{face}", Stress, said, compute, along=True)
