"""Approximate St. Venant torsion constants, for the distribution formulas."""

from typing import Any

from girdercheck.plugin import Girder, equation, need
from girdercheck.units import Area, Inertia, Length


@equation("J", "LRFD 4.6.2.2")
def open_section(A: Area, I: Inertia, I_y: Inertia) -> Inertia:
    """Torsion constant of a stocky open section."""
    return A**4 / (40 * (I + I_y))


@equation("J", "LRFD 4.6.2.2")
def closed_section(
    b_o: Length, h_o: Length, t_top: Length, t_bottom: Length, t_web: Length
) -> Inertia:
    """Torsion constant of a box, on the centrelines of its walls."""
    return 4 * (b_o * h_o) ** 2 / (b_o / t_top + b_o / t_bottom + 2 * h_o / t_web)


def torsion_constant(girder: Girder) -> Any:
    """The section's stated constant, or one from its shape."""
    section, key = girder.section, f"{girder.key}.section.torsion"
    if section.torsion:
        girder.note("Stated with the section.")
        return section.torsion
    if section.shape != "box" or (section.outline and not section.outline.voids):
        return open_section(section.area, section.inertia, need(section.lateral_inertia, key))
    voids = need(section.outline, key).voids
    top = need(section.flange_thickness, key)
    bottom = min(float(void[:, 1].min()) for void in voids)
    need(section.web_width, key)
    width, height = 2 * need(section.web_offset, key), section.depth - (top + bottom) / 2
    left, right = section.webs[-1]  # Inner webs add little, and are left out.
    return closed_section(width, height, top, bottom, right - left)
