"""What ``plausible-input`` can find wrong with an input."""

from typing import Any

import attrs

from girdercheck.plugin import Girder, InputRule, Varies, judge_girder
from girdercheck.units import KSI

INCH = 25.4
FOOT = 12 * INCH
KIP = KSI * INCH**2


@attrs.frozen
class Doubt:
    """A value that may be meant, and would make the verdict unsafe if it were not.

    The text follows the key, as the rest of a sentence.
    """

    key: str
    text: str

    def __str__(self) -> str:
        return f"{self.key} {self.text}."


@attrs.frozen
class Impossible(Doubt):
    """A value that no girder can have."""


def turned_rule(girder: Girder, other: Girder) -> str:
    """A rule that passes the girder as stated and fails the other; empty if there is none."""
    for rule in girder.bridge.ruleset.rules:
        if rule.scope != "girder" or isinstance(rule.plugin, InputRule):
            continue
        if judge_girder(rule, other).status == "fail" != judge_girder(rule, girder).status:
            return rule.id
    return ""


def every(table: Any, key: str) -> tuple[Any, ...]:
    """A key's value, or each of them if it differs between the sides, the ends or the spans."""
    try:
        return (getattr(table, key),)
    except Varies as several:
        return several.values
