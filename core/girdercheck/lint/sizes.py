"""Parameters that are off by a factor of their units."""

import contextlib
from collections.abc import Iterator

import numpy as np

from girdercheck.analysis.judge import judge_girder
from girdercheck.errors import BadValue
from girdercheck.formulas.parameters import Parameter
from girdercheck.framework.protocols import Bounds
from girdercheck.lint.bounds import alternatives
from girdercheck.lint.chain import Chain, Table
from girdercheck.lint.leaves import Leaf, leaves, sense
from girdercheck.lint.slipped_units import LEAST_ROOT, beside_trials, odd_root, unusual
from girdercheck.reading.structure import field_types
from girdercheck.ruleset.layers import Setting
from girdercheck.ruleset.model import SelectedRule, Slip
from girdercheck.units.parse import Amount, parse_amount

LOOSER, TIGHTER = 4, 10
"""How many times the inherited value a slip is taken to be, by which way it moves the rule."""


def odd_parameters(chain: Chain) -> Iterator[Slip]:
    """A value that is far from the one it replaces, or from what its rule holds to it."""
    for table in chain.tables:
        if table.plugin and not isinstance(table.plugin, Bounds):
            for key, setting in chain.stated(table):
                own = key in field_types(type(table.plugin))
                for leaf in leaves(table.plugin, key, setting.raw).values() if own else ():
                    yield from _odd_leaf(chain, table, setting, leaf)
    for formula in (f for f in chain.formulas if f.key.startswith(("rules.", "ratings."))):
        for node in formula.tree.walk():
            if node.op == "value" and (mend := odd_root(node.content)):
                cause = f"has {node}, which is far from any limit on stress"
                yield Slip(node.place.key, cause, mend, True, formula.file)


def _amounts(leaf: Leaf) -> list[Amount]:
    """Its plain values; of a list, the greatest."""
    with contextlib.suppress(BadValue, ValueError):
        if leaf.raw.startswith("["):
            return [max(map(parse_amount, leaf.raw[1:-1].split(", ")), key=lambda a: a.value)]
    return leaf.amounts


def _earlier(table: Table, setting: Setting, leaf: Leaf) -> Iterator[Amount]:
    was = setting.was
    while was:
        for old in leaves(table.plugin, leaf.path[0], was.raw).values():
            if ".".join(old.path).lower() == ".".join(leaf.path).lower():
                yield from (amount for amount in _amounts(old) if amount.value)
        was = was.was


def _odd_leaf(chain: Chain, table: Table, setting: Setting, leaf: Leaf) -> Iterator[Slip]:
    key, earlier = ".".join((table.key, *leaf.path)), list(_earlier(table, setting, leaf))
    rule = table.selected if isinstance(table.selected, SelectedRule) else None
    formulas = (
        f for f in chain.formulas if isinstance(f, Parameter) and f.key.lower() == key.lower()
    )
    inner = [p.node.content for f in formulas for p in alternatives(f.part) if p.node.op == "value"]
    way = sense(table.plugin, leaf.path)
    for amount in (*_amounts(leaf), *inner):
        usual = [old.value for old in earlier if old.dimension == amount.dimension]
        if amount.value < 0 and (any(size > 0 for size in usual) or (rule and amount.unit)):
            yield Slip(key, f"is negative, at {amount}", "State its size.", True, setting.file)
            continue
        mend = odd_root(amount) if rule else ""
        if usual:
            below, above = (TIGHTER if way == side else LOOSER for side in (1, -1))
            mend = mend or unusual(amount, usual, below, above)
            mend = mend or unusual(amount, usual, below, above, same_system=True)
            cause = f"has {amount}, far from the inherited {earlier[0]}"
        else:
            usual = _compared_with(chain, rule, amount) if rule and amount.unit else []
            mend = mend or beside_trials(amount, usual)
            cause = f"has {amount}, far from what any girder has"
        if mend:
            larger = abs(amount.value) > max(map(abs, usual), default=LEAST_ROOT)
            yield Slip(key, cause, mend, way != (-1 if larger else 1), setting.file)


def _compared_with(chain: Chain, rule: SelectedRule, amount: Amount) -> list[float]:
    """What the rule holds to this very value on the trial girders, if they meet it."""
    outcomes = (judge_girder(rule, girder).outcome for girder in chain.girders)
    judged = (each for each in outcomes if each is not None)
    parts = (part for each in judged for part in (each.comparison, *each.parts) if part)
    return [part.value for part in parts if np.isclose(part.bound, amount.value) and part.met]
