"""Try a ruleset on a girder, to find a method that it lacks and a parameter that needs itself."""

import contextlib
from collections.abc import Iterator

from girdercheck.errors import NoMethod, refusal
from girdercheck.formulas.parameters import Parameter, working_for
from girdercheck.framework.bases import Method
from girdercheck.lint.chain import Chain
from girdercheck.ruleset.model import Slip


def lacking_methods(chain: Chain) -> Iterator[Slip]:
    """Each slot that the ruleset leaves empty, though its rules need it."""
    ruleset, slots = chain.ruleset, chain.registry.methods
    empty = {slot: methods for slot, methods in slots.items() if slot not in ruleset.methods}
    choosing = [layer for layer in chain.linted if layer.table("methods") or layer.table("rules")]
    if not (empty and choosing):
        return
    subject = chain.girders[0].as_subject()
    lacking: dict[str, dict[str, str]] = {}
    for rule in ruleset.rules:
        with contextlib.suppress(Exception, SystemExit), working_for(subject):
            try:  # Any other fault is the rule's own, and a check reports it.
                rule.hook(*(getattr(subject, name) for name in rule.arguments))
            except NoMethod as gap:
                able = (s for s, ms in empty.items() if any(_offers(m, gap) for m in ms.values()))
                if slot := next(able, None):
                    lacking.setdefault(slot, {})[rule.id] = gap.quantity
    for slot, rules in lacking.items():
        (first, quantity), more = next(iter(rules.items())), len(rules) - 1
        others = f", as {'does 1 other rule' if more == 1 else f'do {more} other rules'}"
        cause = f"chooses no method, and {first} needs one for {quantity}{others * bool(more)}"
        fix = f"Choose from {', '.join(slots[slot])}, or switch off {', '.join(rules)}."
        yield Slip(f"methods.{slot}", cause, fix, file=str(choosing[-1].path))


def _offers(method: type[Method], gap: NoMethod) -> bool:
    """Whether a method declares this quantity. Its parameters play no part in that."""
    with contextlib.suppress(AttributeError):
        return gap.quantity in (item.name for item in object.__new__(method).provide_quantities())
    return False


def refuse_circles(chain: Chain) -> None:
    """Refuse a parameter or a rule's condition that reads a quantity which is found with it."""
    conditions = [rule.when for rule in (*chain.ruleset.rules, *chain.ruleset.ratings)]
    for formula in chain.ruleset.formulas:
        if not (isinstance(formula, Parameter) or formula in conditions):
            continue
        for part in formula.part.walk():
            if part.measure and not part.measure.is_input:
                uses = formula.uses
                with contextlib.suppress(Exception, SystemExit):
                    chain.girder(chain.designs()[-1]).as_subject().read(part.measure)
                if formula.uses > uses:
                    cause = f"goes in a circle: it reads {part.node}, which is found with it"
                    bad = part.node.place.fault(cause, "Use what does not depend on it.")
                    raise refusal(formula.file, bad.key, bad.cause, bad.mend)
