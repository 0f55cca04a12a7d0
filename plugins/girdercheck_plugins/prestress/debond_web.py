"""Debonding under the webs."""

import attrs
import numpy as np

from girdercheck.plugin import (
    Girder,
    Outcome,
    Strands,
    at_most,
    breach,
    need,
    not_applicable,
    passed,
)
from girdercheck.units import Factor, Share
from girdercheck_plugins.prestress._each_end import StrandEndRule


@attrs.frozen
class DebondWeb(StrandEndRule):
    """Ask that strands under the webs be bonded.

    That holds in every box, and under a single web if the debonded share, or the bottom flange's
    width over the web's, is above its limit.
    """

    id = "debond-web"
    title = "Strands under the webs bonded"
    upper_limits = ("share_above", "flange_ratio_above")

    share_above: Share
    flange_ratio_above: Factor

    def judge(self, girder: Girder, strands: Strands) -> Outcome:
        section, key = girder.section, f"{girder.key}.section"
        if not strands.debonded.any() or section.shape == "multi-stem":
            return not_applicable("No strand is debonded in a bottom flange.")
        web = girder["section.web_width"]
        if (
            section.shape != "box"
            and not at_most(strands.debonded_share, self.share_above).breached
        ):
            flange = need(section.bottom_width, f"{key}.bottom_width")
            if not at_most(flange / web, self.flange_ratio_above).breached:
                return passed("Few strands are debonded and the flange is narrow.")
        need(section.web_offset, f"{key}.web_offset")
        left, right = np.array(section.webs).T[:, :, None]
        within = (strands.offset >= left - 1e-6) & (strands.offset <= right + 1e-6)
        under = strands.debonded & within.any(axis=0)
        if under.any():
            message = f"A strand of row {strands.row[under][0]} is debonded under a web."
            return breach(message, "Debond strands that are clear of the webs.")
        return passed("The strands under the webs are bonded.")
