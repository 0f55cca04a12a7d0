"""Bounds and comparisons that their quantity could never reach, by their size or their sign."""

import contextlib
import re
from collections.abc import Iterator
from typing import Literal

import attrs
import numpy as np

from girdercheck.formulas.compile import Part
from girdercheck.formulas.formula import Condition, Formula
from girdercheck.framework.protocols import Bounds
from girdercheck.lint.chain import Chain
from girdercheck.lint.slipped_units import CHECK, GREATEST_ROOT, beside_trials, meant
from girdercheck.ruleset.model import Slip
from girdercheck.units.kinds import Kind
from girdercheck.units.parse import Amount

FAR = 25
"""A formula's bound that is this many times what the trial girders have is taken for a slip."""
_SIGNED = re.compile(
    r"stress\.(service|transfer|cut|placement|construction|permanent)_|.*stress_(top|bottom)"
)
_POSITIVE = ("deflection.", "section.", "strands.", "load.", "flexure.", "rating.")
_ONE_OF_MANY = ("at", "least", "greatest")
Found = tuple[str, str, bool] | None


@attrs.frozen
class Bound:
    """One thing that a quantity is held to. It is ``alone`` if the other side has no bound."""

    quantity: Part
    limit: Part
    upper: bool
    role: Literal["limit", "when", "case"]
    file: str
    signed: bool = True
    alone: bool = True

    @property
    def named(self) -> Part:
        """The quantity, inside any function that only picks one of its values."""
        part = self.quantity
        while part.node.op in _ONE_OF_MANY:
            part = part.parts[0]
        return part


def alternatives(part: Part) -> Iterator[Part]:
    """What a bound may come to."""
    for result in part.results:
        if result.node.op in ("min", "max") or result.node.op.startswith("round"):
            inner = result.parts if result.node.op in ("min", "max") else result.parts[:1]
            yield from (each for one in inner for each in alternatives(one))
        else:
            yield result


def odd_bounds(chain: Chain) -> Iterator[Slip]:
    """In a rule's bounds, and in the comparisons of any formula."""
    for whole in (*_of_rules(chain), *(b for f in chain.formulas for b in _of_formula(f))):
        for part in alternatives(whole.limit):
            bound = attrs.evolve(whole, limit=part)
            size = _wrong_number if part.constant is not None else _wrong_size
            if found := _wrong_sign(chain, bound) or size(chain, bound):
                yield Slip(part.node.place.key, *found, bound.file)
    for formula in chain.formulas:
        for part in formula.part.walk():
            if part.node.op in ("least", "greatest") and part.parts[0].node.text == "span.length":
                cause = f"has {part.node}, which looks within one span"
                mend = "Use bridge.longest_span or bridge.shortest_span."
                yield Slip(part.node.place.key, cause, mend, True, formula.file)


def _of_rules(chain: Chain) -> Iterator[Bound]:
    for rule in (*chain.ruleset.rules, *chain.ruleset.ratings):
        if isinstance(plugin := rule.plugin, Bounds) and (quantity := plugin.quantity):
            alone = len({upper for *_, upper in plugin.bounds}) == 1
            for _, limit, upper in plugin.bounds:
                for file in [f.file for f in (limit, quantity) if f.file in chain.files][:1]:
                    signed = plugin.magnitude is not True
                    yield Bound(quantity.part, limit.part, upper, "limit", file, signed, alone)


def _of_formula(formula: Formula) -> Iterator[Bound]:
    """Each comparison, as a bound on its side that reads a name. A requirement's are limits."""
    whole, is_when = formula.part, formula.key.endswith(".when")
    required = whole.parts if whole.node.op == "and" else (whole,)
    required = required if isinstance(formula, Condition) and not is_when else ()
    for part in (each for each in whole.walk() if each.node.op in ("<", "<=", ">", ">=")):
        turned = part.parts[0].constant is not None or (
            part.parts[1].measure is not None and part.parts[0].measure is None
        )
        quantity, limit = part.parts[:: -1 if turned else 1]
        role: Literal["limit", "when", "case"] = "when" if is_when else "case"
        upper = part.node.op.startswith("<") != turned
        role = "limit" if part in required else role
        yield Bound(quantity, limit, upper, role, formula.file, alone=not required[1:])


def _on_trials(chain: Chain, part: Part) -> list[np.ndarray]:
    found = []
    for girder in chain.girders:
        with contextlib.suppress(Exception):  # A check will report it.
            found.append(np.atleast_1d(part.run(girder.as_subject())))
    return found


def _sizes(chain: Chain, part: Part) -> list[float]:
    return [float(abs(values).max()) for values in _on_trials(chain, part)]


def _family(chain: Chain, bound: Bound) -> list[float]:
    """The sizes of a computed quantity's like, as a limit on one part may be that of the whole."""
    found, sizes = bound.named.measure, []
    if found is None or found.is_input or not found.name.startswith(("deflection.", "stress.")):
        return []
    for name in chain.ruleset.quantities:
        if name.startswith(found.name.partition(".")[0]):
            for girder in chain.girders:
                with contextlib.suppress(Exception):
                    sizes.append(float(np.abs(girder[name]).max()))
    return sizes


def _wrong_number(chain: Chain, bound: Bound) -> Found:
    part, quantity, kind = bound.limit, bound.quantity.node, bound.quantity.sort.kind
    if not part.constant or kind is None:
        return None
    amount = part.node.content if part.node.op == "value" else Amount(part.constant, kind.us)
    sizes, measure = _sizes(chain, bound.quantity), bound.named.measure
    mend = "" if measure and measure.whole else beside_trials(amount, sizes, same_system=True)
    if not (mend or (measure and measure.whole)) and beside_trials(amount, sizes):
        mend = beside_trials(amount, [*sizes, *_family(chain, bound)])
    low, high = measure.range if measure else (-np.inf, np.inf)
    if not low - 1e-9 * abs(low) <= amount.value <= high + 1e-9 * abs(high):
        always = (amount.value > high) == bound.upper
        if always and (bound.role == "when" or not (bound.alone or mend)):
            return None
        least, most = (Kind(amount.unit, amount.unit).show(end, "us") for end in (low, high))
        reach = f"{least} or more" if high == np.inf else f"{least} to {most}"
        about = f" {quantity}: {measure.description}" if measure and measure.description else ""
        mend = mend or (meant(amount, low, high) if bound.role != "limit" else "") or CHECK + about
        cause = f"has {amount}, and {quantity} is always {reach}"
        return cause, mend, always or bound.role != "limit"
    if not mend:
        return None
    loose = ((abs(amount.value) > max(sizes)) == (amount.value > 0)) == bound.upper
    if bound.role == "when" and loose:
        return None
    cause = f"has {amount}, far from the {quantity} of any girder"
    return cause, mend, loose or bound.role != "limit"


def _wrong_size(chain: Chain, bound: Bound) -> Found:
    """A limit by formula that the trial girders come nowhere near."""
    limits = [float(values.max()) for values in _on_trials(chain, bound.limit)]
    sizes = [size for size in _sizes(chain, bound.quantity) if size > 1e-9]
    if bound.role != "limit" or not limits or not sizes:
        return None
    if bound.upper:
        far = min(limits) > FAR * max(sizes) and min(limits) > FAR * max(
            [0, *_family(chain, bound)]
        )
    elif bound.signed and _SIGNED.match(bound.named.node.text):
        far = limits[0] < -GREATEST_ROOT * chain.girders[0].fc ** 0.5
    else:
        far = min(limits) > 0 and max(limits) < min(sizes) / FAR and bound.named.measure is not None
    if not far or (kind := bound.quantity.sort.kind) is None:
        return None
    cause = f"comes to {kind.show(limits[0], 'us')} on a trial girder, which no girder is near"
    return cause, "Check its numbers, units and percentages.", True


def _wrong_sign(chain: Chain, bound: Bound) -> Found:
    name, trials = bound.named.node.text, _on_trials(chain, bound.limit)
    if not trials or bound.named.measure is None or bound.role != "limit":
        return None
    limit = float(trials[0].max())
    if bound.signed and _SIGNED.match(name):
        rooted = any(each.node.op == "sqrt" for each in bound.limit.walk())
        if limit < 0.15 * chain.girders[0].fc if bound.upper else rooted and limit > 0:
            cause = f"looks like a limit on tension, which is negative in {name}"
            mend = 'Write a negative min, as in min = "-0.19 sqrt(ksi) * sqrt(girder.fc)".'
            return cause, mend, True
    elif bound.signed and name.endswith("_min") and name.startswith(("moment.", "shear.")):
        if bound.upper and limit > 0:
            cause = f"is positive, and {name} is worst where it is negative"
            return cause, "Write a negative min, or add magnitude = true.", True
    elif limit < 0 and bound.alone and (not bound.signed or name.startswith(_POSITIVE)):
        mend = "Bound its positive size. Deflections are positive downward."
        return f"is negative, and {name} is positive", mend, not bound.upper
    return None
