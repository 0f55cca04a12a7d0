"""Numbers that are off by a factor of their units, and bounds that have the wrong sign."""

import contextlib
import re
from collections.abc import Iterable, Iterator

import numpy as np

from girdercheck.analysis.judge import judge_girder
from girdercheck.formulas.compile import Part
from girdercheck.formulas.formula import Formula
from girdercheck.framework.protocols import Bounds
from girdercheck.lint.chain import Chain, Table
from girdercheck.lint.conditions import against_constant
from girdercheck.lint.leaves import Leaf, leaves, sense
from girdercheck.reading.structure import field_types
from girdercheck.ruleset.layers import Setting
from girdercheck.ruleset.model import SelectedRule, Slip
from girdercheck.units.kinds import Kind
from girdercheck.units.parse import Amount
from girdercheck.units.table import DIMENSIONS, FACTOR

NEAR = 2.5
"""A number in another unit is likely meant if it comes within this factor of the usual size."""
ROOTS = (0.012, 0.4, 100.0)
"""In sqrt(ksi): the least and the greatest factor of a stress limit, and the least of a modulus."""
_RARE = ("cm", "cm2", "cm3", "cm4", "Pa", "GPa", "ton", "N/mm3", "kip/in3", "h", "d")
_CHECK = "Check the number and its unit."
_SIGNED = re.compile(
    r"stress\.(service|transfer|cut|placement|construction|permanent)_|.*stress_(top|bottom)"
)
_POSITIVE = ("deflection.", "section.", "strands.", "load.", "distribution.", "flexure.", "rating.")


def _meant(amount: Amount, low: float, high: float) -> str:
    """Advice to write the number in a unit that would bring it into a range, if one would."""
    number = amount.value / FACTOR[amount.unit]
    units = DIMENSIONS[amount.dimension]
    others = [Amount(number * units[u], u) for u in units if u not in (*_RARE, amount.unit)]
    if not any(low <= abs(other.value) <= high for other in others):
        return ""
    near = (other for other in others if low / NEAR <= abs(other.value) <= high * NEAR)
    return f"Did you mean {' or '.join(map(str, near))}?"


def _unusual(amount: Amount, sizes: Iterable[float], below: float, above: float) -> str:
    """That advice, if it lies so many times below or above all these sizes."""
    if not (usual := [abs(size) for size in sizes if abs(size) > 1e-9]) or not amount.value:
        return ""
    if min(usual) / below < abs(amount.value) < max(usual) * above:
        return ""
    return _meant(amount, min(usual) / NEAR, max(usual) * NEAR)


def _beside_trials(amount: Amount, sizes: Iterable[float]) -> str:
    if amount.dimension == "ratio":
        return ""
    return _unusual(amount, sizes, 20, 5 if amount.dimension == "stress" else 10)


def _odd_root(amount: Amount) -> str:
    low, high, modulus = (each * FACTOR["sqrt(ksi)"] for each in ROOTS)
    if amount.dimension == "root of a stress" and (
        0 < abs(amount.value) < low or high < abs(amount.value) < modulus
    ):
        return _meant(amount, low, high) or _CHECK
    return ""


def odd_parameters(chain: Chain) -> Iterator[Slip]:
    """A plain value that is far from the one it replaces, or from what its rule holds to it."""
    for table in chain.tables:
        own = field_types(type(table.plugin)) if table.plugin else ()
        for key, setting in chain.stated(table):
            if key in own or table.group == "vehicles":
                for leaf in leaves(table.plugin, key, setting.raw).values():
                    yield from _odd_leaf(chain, table, setting, leaf)


def _odd_leaf(chain: Chain, table: Table, setting: Setting, leaf: Leaf) -> Iterator[Slip]:
    key, earlier, was = ".".join((table.key, *leaf.path)), [], setting.was
    while was:
        olds = leaves(table.plugin, leaf.path[0], was.raw).values()
        earlier += [
            a for old in olds if _folded(old) == _folded(leaf) for a in old.amounts if a.value
        ]
        was = was.was
    rule = table.selected if isinstance(table.selected, SelectedRule) else None
    if rule and isinstance(rule.plugin, Bounds):
        return  # Its quantity says what its bounds should be.
    for amount in leaf.amounts:
        usual = [old.value for old in earlier if old.dimension == amount.dimension]
        if amount.value < 0 and (any(size > 0 for size in usual) or (rule and amount.unit)):
            yield Slip(key, f"is negative, at {amount}", "State its size.", True, setting.file)
            continue
        mend = _odd_root(amount) if rule else ""
        if usual:
            mend = mend or _unusual(amount, usual, 5, 5)
            cause = f"is {amount}, far from the inherited {earlier[0]}"
        else:
            usual = _compared_with(chain, rule, amount) if rule and amount.unit else []
            mend = mend or _beside_trials(amount, usual)
            cause = f"is {amount}, far from what any girder has"
        if mend:
            larger = abs(amount.value) > max(
                map(abs, usual), default=ROOTS[0] * FACTOR["sqrt(ksi)"]
            )
            tighter = sense(table.plugin, leaf.path) == (-1 if larger else 1)
            yield Slip(key, cause, mend, not tighter, setting.file)


def _folded(leaf: Leaf) -> list[str]:
    return [name.lower() for name in leaf.path]


def _compared_with(chain: Chain, rule: SelectedRule, amount: Amount) -> list[float]:
    """What the rule holds to this very value on the trial girders, if they meet it."""
    outcomes = (judge_girder(rule, girder).outcome for girder in chain.girders)
    parts = (
        p for each in outcomes if each is not None for p in (each.comparison, *each.parts) if p
    )
    return [part.value for part in parts if np.isclose(part.bound, amount.value) and part.met]


def odd_formulas(chain: Chain) -> Iterator[Slip]:
    """A number in a formula that does not suit the name that it is set against."""
    for formula in chain.formulas:
        for part in formula.part.walk():
            mend, key = "", part.node.place.key
            if part.node.op == "value" and not key.startswith(("parameters.", "defaults.")):
                mend = _odd_root(part.node.content)
            elif (pair := against_constant(part)) and pair[1].node.op == "value":
                assert pair[0].measure
                low, high = pair[0].measure.range
                if pair[1].constant and not low <= pair[1].constant <= high:
                    mend = _meant(pair[1].node.content, low, high) or _CHECK
            if mend:
                cause = f"has {part.node}, which is far from what any girder has"
                yield Slip(key, cause, mend, True, formula.file)


def odd_bounds(chain: Chain) -> Iterator[Slip]:
    """A bound that its quantity could never reach, by its size or by its sign."""
    for rule in (*chain.ruleset.rules, *chain.ruleset.ratings):
        if not isinstance(plugin := rule.plugin, Bounds) or (quantity := plugin.quantity) is None:
            continue
        for _, bound, upper in plugin.bounds:
            if not {bound.file, quantity.file} & chain.files:
                continue
            file = bound.file if bound.file in chain.files else quantity.file
            for part in _alternatives(bound.part):
                signed = plugin.magnitude is not True
                found = _wrong_size(chain, quantity, part, upper)
                if found := found or _wrong_sign(chain, quantity, part, upper, signed):
                    yield Slip(part.node.place.key, *found, file)


def _alternatives(part: Part) -> Iterator[Part]:
    """What a bound may come to."""
    for result in part.results:
        if result.node.op in ("min", "max"):
            yield from (each for inner in result.parts for each in _alternatives(inner))
        else:
            yield result


def _on_trials(chain: Chain, part: Part) -> list[np.ndarray]:
    found = []
    for girder in chain.girders:
        with contextlib.suppress(Exception):  # A check will report it.
            found.append(np.atleast_1d(part.run(girder.as_subject())))
    return found


def _wrong_size(
    chain: Chain, quantity: Formula, part: Part, upper: bool
) -> tuple[str, str, bool] | None:
    if not part.constant or quantity.kind is None:
        return None
    amount = (
        part.node.content if part.node.op == "value" else Amount(part.constant, quantity.kind.us)
    )
    sizes = [float(abs(values).max()) for values in _on_trials(chain, quantity.part)]
    mend = _beside_trials(amount, sizes)
    low, high = quantity.part.measure.range if quantity.part.measure else (-np.inf, np.inf)
    if not low - 1e-9 * abs(low) <= amount.value <= high + 1e-9 * abs(high):
        least, most = (Kind(amount.unit, amount.unit).show(end, "us") for end in (low, high))
        reach = f"{least} or more" if high == np.inf else f"{least} to {most}"
        about = quantity.part.measure.description if quantity.part.measure else ""
        cause = f"is {amount}, and {quantity} is always {reach}"
        mend = mend or f"{_CHECK} {about and f'{quantity}: {about}'}".strip()
        return cause, mend, (amount.value > high) == upper
    if not mend:
        return None
    larger = abs(amount.value) > max(sizes)
    cause = f"is {amount}, far from the {quantity} of any girder"
    return cause, mend, (larger == (amount.value > 0)) == upper


def _wrong_sign(
    chain: Chain, quantity: Formula, part: Part, upper: bool, signed: bool
) -> tuple[str, str, bool] | None:
    name, trials = quantity.text, _on_trials(chain, part)
    if not trials or quantity.part.measure is None:
        return None
    bound = float(trials[0].max())
    if signed and _SIGNED.match(name):
        rooted = any(each.node.op == "sqrt" for each in part.walk())
        if bound < 0.15 * chain.girders[0].fc if upper else rooted and bound > 0:
            cause = f"looks like a limit on tension, which is negative in {name}"
            mend = 'Write a negative min, as in min = "-0.19 sqrt(ksi) * sqrt(girder.fc)".'
            return cause, mend, True
    elif signed and name.endswith("_min") and name.startswith(("moment.", "shear.")):
        if upper and bound > 0:
            cause = f"is positive, and {name} is worst where it is negative"
            return cause, "Write a negative min, or add magnitude = true.", True
    elif bound < 0 and (not signed or name.startswith(_POSITIVE)):
        return f"is negative, and {name} is positive", "See the signs in the manual.", not upper
    return None
