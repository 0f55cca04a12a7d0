"""The general procedure for shear by tables, as LRFD gave it from 2000 to 2007."""

from typing import Annotated, Any

import attrs
import numpy as np

from girdercheck.maths import cot, maximum
from girdercheck.plugin import Array, BadValue, Girder, equation, profile, working
from girdercheck.units import Amount, Angle, Area, Force, Length, Moment, Ratio, Stress, Within
from girdercheck_plugins.methods.shear._general import GeneralShear

Cells = tuple[tuple[Annotated[Ratio, Within(0.1, 90)], ...], ...]


@equation("epsilon_x", "LRFD 5.7.3.4.2")
def strain(
    M_u: Moment,
    d_v: Length,
    V_u: Force,
    V_p: Force,
    theta: Angle,
    A_ps: Area,
    f_po: Stress,
    k: Ratio,
    EA: Force,
) -> Ratio:
    """Longitudinal strain. EA includes the concrete where the strain is negative."""
    return (maximum(M_u / d_v, V_u) + 0.5 * abs(V_u - V_p) * cot(theta) - A_ps * f_po) / (k * EA)


@attrs.frozen
class Table:
    """Theta in degrees and beta, with a row for each of ``rows`` and a column for each strain."""

    rows: tuple[Amount, ...]
    strains: tuple[Ratio, ...]
    theta: Cells
    beta: Cells

    def validate(self) -> None:
        for key in ("theta", "beta"):
            shape = [len(row) for row in getattr(self, key)]
            if not shape or not self.strains or shape != [len(self.strains)] * len(self.rows):
                raise BadValue("does not match rows and strains", "Give each pair a cell.", key)

    def row(self, values: Array) -> Any:
        """The next larger row; the last for a value beyond the table."""
        return np.array([row.value * (1 + 1e-9) for row in self.rows[:-1]]).searchsorted(values)


@attrs.frozen
class TableShear(GeneralShear):
    """Beta and theta from the next larger row and the first column that its own theta confirms."""

    id = "tables"
    stacks = True

    with_stirrups: Table
    without_stirrups: Table

    def critical_distance(self, girder: Girder) -> Any:
        return girder["shear.depth"] * np.maximum(
            1, 0.5 / np.tan(np.radians(girder["shear.theta"]))
        )

    def _read(self, girder: Girder, table: Table, entry: Array, k: float) -> Array:
        """The strain, theta and beta at each station."""
        loads = [girder[f"shear.{n}"] for n in ("moment", "depth", "strength", "prestress_relief")]
        strands = girder["shear.chord"].transferred, self.locked_in * girder.strands.fpu
        row, thetas = table.row(entry) + np.zeros(loads[2].shape, int), np.array(table.theta)
        steel, concrete = self.stiffness(girder), self.concrete_stiffness(girder)
        # The force that causes the strain, in each column. The table has few cotangents to find.
        moment, depth, shear, relief = loads
        forces = (1 / np.tan(np.radians(thetas.T))).take(row, axis=1) * (0.5 * abs(shear - relief))
        forces += np.maximum(moment / depth, shear)
        forces -= strands[0] * strands[1]
        limits = np.array(table.strains).reshape(-1, *[1] * row.ndim)
        # Only a negative strain fits a negative column, and it fits the others at any stiffness.
        fits = forces / (k * (steel + concrete * (limits < 0))) <= limits
        fits[-1] = True  # The strain is capped at the last column.
        column = fits.argmax(axis=0)
        cell = row * len(limits) + column
        theta, beta = thetas.take(cell), np.array(table.beta).take(cell)
        negative = forces.take(column * row.size + np.arange(row.size).reshape(row.shape)) < 0
        found = strain(*loads, theta, *strands, k, steel + negative * concrete)
        return np.array([np.minimum(found, table.strains[-1]), theta, beta])

    @working("shear.cells")
    def cells(self, girder: Girder) -> Any:
        """The strain, theta and beta at each station."""
        sparse = self.too_few_stirrups(girder)
        cells = self._read(girder, self.with_stirrups, girder["shear.stress"] / girder.fc, 2)
        if not sparse.any():
            return cells
        without = self._read(girder, self.without_stirrups, self.crack_spacing(girder), 1)
        return np.where(sparse, without, cells)

    @profile("shear.strain", Ratio)
    def strain(self, girder: Girder) -> Any:
        """Longitudinal strain in the web."""
        return girder["shear.cells"][0]

    @profile("shear.theta", Angle)
    def theta(self, girder: Girder) -> Any:
        """Angle of the diagonal compression, from the table."""
        return girder["shear.cells"][1]

    @profile("shear.beta", Ratio)
    def beta(self, girder: Girder) -> Any:
        """Factor for the tension that cracked concrete carries, from the table."""
        return girder["shear.cells"][2]
