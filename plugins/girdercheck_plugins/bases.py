"""Public: the built-in methods that an outside method may extend.

A subclass of ``Losses`` adds ``loss.long_term``, and may replace ``loss.transfer``. One of
``Distribution`` overrides ``factor``, ``single_presence`` or ``floor``. Either sets its own ``id``.
"""

from girdercheck_plugins.methods.distribution.lrfd import Distribution
from girdercheck_plugins.methods.losses._base import Losses

__all__ = ["Distribution", "Losses"]
