"""Long-term losses item by item, as LRFD gave them to 2004."""

from typing import Annotated, Any

import attrs

from girdercheck.maths import maximum
from girdercheck.plugin import Girder, at_least, at_most, equation, quantity
from girdercheck.units import Distance, In, Percent, Ratio, Share, Stress
from girdercheck_plugins.methods.losses._base import Losses, require_range

CLAUSE = "LRFD 5.9.5.4 (to 2004)"


@equation("loss_SR", CLAUSE)
def shrinkage(f_0: Stress, f_H: Stress, H: Annotated[Percent, In("%")]) -> Stress:
    """Loss from shrinkage."""
    return f_0 - f_H * H


@equation("loss_CR", CLAUSE)
def creep(f_cgp: Stress, Delta_f_cd: Stress) -> Stress:
    """Loss from creep."""
    return maximum(12 * f_cgp - 7 * Delta_f_cd, 0)


@equation("loss_R2", CLAUSE)
def relaxation(k: Ratio, f_0: Stress, loss_ES: Stress, loss_SR: Stress, loss_CR: Stress) -> Stress:
    """Loss from relaxation after transfer."""
    return k * maximum(f_0 - 0.4 * loss_ES - 0.2 * (loss_SR + loss_CR), 0)


@equation("loss_LT", CLAUSE)
def long_term(loss_SR: Stress, loss_CR: Stress, loss_R: Stress) -> Stress:
    """Loss from shrinkage, creep and relaxation."""
    return loss_SR + loss_CR + loss_R


@attrs.frozen
class ItemisedLosses(Losses):
    """Shrinkage, creep and relaxation, each by its own formula."""

    id = "itemised"
    holds_gains = True

    shrinkage_base: Stress
    shrinkage_per_percent: Stress
    relaxation_base: Stress
    low_relaxation_share: Share
    min_release_strength: Stress
    max_span: Distance

    @quantity("loss.shrinkage", Stress)
    def shrinkage(self, girder: Girder) -> Any:
        """Loss from shrinkage."""
        humidity = girder.bridge.layout.humidity
        return shrinkage(self.shrinkage_base, self.shrinkage_per_percent, humidity)

    @quantity("loss.creep", Stress)
    def creep(self, girder: Girder) -> Any:
        """Loss from creep."""
        return creep(girder["loss.concrete_stress"], girder["loss.concrete_relief"])

    @quantity("loss.relaxation", Stress)
    def relaxation(self, girder: Girder) -> Any:
        """Loss from relaxation after transfer."""
        share = self.low_relaxation_share if girder.strands.low_relaxation else 1.0
        others = girder["loss.transfer"], girder["loss.shrinkage"], girder["loss.creep"]
        return relaxation(share, self.relaxation_base, *others)

    @quantity("loss.long_term", Stress)
    def long_term(self, girder: Girder) -> Any:
        """Loss from shrinkage, creep and relaxation."""
        require_range(
            girder,
            "itemised",
            at_least(girder.fci, self.min_release_strength, Stress, "f'ci"),
            at_most(girder.span.length, self.max_span, Distance, "the span"),
        )
        return long_term(girder["loss.shrinkage"], girder["loss.creep"], girder["loss.relaxation"])
