"""The quantities that statics gives under every ruleset."""

from girdercheck.analysis import continuity, dead_load, loadings, prestress, section, weights
from girdercheck.framework.quantity import Quantity

_declared = [
    member
    for module in (section, weights, loadings, continuity, dead_load, prestress)
    for member in vars(module).values()
    if isinstance(member, Quantity)
]
STATICS = {item.name: item for item in (*section.PROPERTIES, *dead_load.EFFECTS, *_declared)}
