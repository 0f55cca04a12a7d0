"""Keys that nothing reads."""

import json
from collections.abc import Iterator

from girdercheck.formulas.parameters import Formulas
from girdercheck.framework.protocols import Bounds, NeedsRules
from girdercheck.lint.chain import Chain, Table
from girdercheck.reading.log import Log
from girdercheck.reading.structure import field_types, structure
from girdercheck.ruleset.model import SelectedRule, Slip


def idle_keys(chain: Chain) -> Iterator[Slip]:
    """A parameter, a vehicle or an input that has no effect."""
    ruleset = chain.ruleset
    said = [ruleset.content[key] for key in ("rules", "ratings", "parameters")]
    users = json.dumps(said, ensure_ascii=False).lower()
    for table in chain.tables:
        if table.group == "parameters":
            yield from _of_method(chain, table)
        elif isinstance(table.selected, SelectedRule):
            yield from _of_rule(chain, table, table.selected)
        elif table.group == "vehicles":
            # A descendant may well drop one that its own file names.
            own = chain.layers[table.settings[""].depth]
            text = (
                users
                + json.dumps([*map(own.table, ("parameters", "ratings"))], default=str).lower()
            )
            file, named = str(own.path), any(q + table.id + q in text for q in "'\"")
            if file in chain.files and not named:
                mend = "Name it in a live-load model, a load combination or a rating."
                yield Slip(table.key, "has no effect, as nothing names it", mend, file=file)
    ours = chain.registry.plugins[1:] == ()  # An outside plugin may read any input.
    read = {name for formula in ruleset.formulas for name in formula.names}
    for layer in chain.linted if ours else ():
        for name in layer.table("inputs"):
            if (key := f"inputs.{name.strip().lower()}") not in read:
                cause = "has no effect, as no formula reads it"
                yield Slip(key, cause, "Use it, or remove it.", file=str(layer.path))


def stray_confirmations(chain: Chain) -> Iterator[Slip]:
    """A confirmation of something that the ruleset does not have."""
    known = (*(f"{table.key}." for table in chain.tables), "inputs.", "defaults.", "methods.")
    for layer in chain.linted:
        for number, each in enumerate(layer.content.confirmed, 1):
            if not f"{each.key.strip().lower()}.".startswith(known):
                cause, mend = f"is '{each.key}', which is no key", "Copy it from the warning."
                yield Slip(f"confirmed.{number}.key", cause, mend, file=str(layer.path))


def _of_rule(chain: Chain, table: Table, rule: SelectedRule) -> Iterator[Slip]:
    for key, setting in chain.stated(table):
        if key == "approver" and rule.approver is None:
            cause, mend = f"the severity is {rule.severity}", 'Add severity = "approval".'
        elif (
            key == "at"
            and isinstance(rule.plugin, Bounds)
            and not any(f.along for f in rule.formulas)
        ):
            cause, mend = "nothing in the rule varies along the girder", "Remove it."
        else:
            continue
        yield Slip(f"{table.key}.{key}", f"has no effect, as {cause}", mend, file=setting.file)


def _of_method(chain: Chain, table: Table) -> Iterator[Slip]:
    """A file that chooses a slot's method may hold keys for the others, if they could read them."""
    methods = chain.registry.methods[table.id]
    choosers = [x.depth for x in chain.layers if table.id in map(str.lower, x.table("methods"))]
    needs = table.plugin.needs_rules() if isinstance(table.plugin, NeedsRules) else {}
    users = {rule.plugin.id for rule in chain.ruleset.rules}
    users |= {name for formula in chain.ruleset.formulas for name in formula.names}
    for key, setting in chain.stated(table):
        name, file = f"{table.key}.{key}", setting.file
        if key in needs and not users & set(needs[key]):
            mend = f"Select {' or '.join(n for n in needs[key] if '.' not in n)}."
            yield Slip(name, "has no effect, as no rule checks it", mend, True, file)
        if key == "citation" or (table.plugin and key in field_types(type(table.plugin))):
            continue
        readers = {
            id: field_types(cls)[key] for id, cls in methods.items() if key in field_types(cls)
        }
        logs = [Log("", dialect=Formulas()) for _ in readers]
        for log, hint in zip(logs, readers.values(), strict=True):
            structure(setting.raw, hint, log)
        if all(log.problems for log in logs):
            fault = logs[0].problems[0]
            yield Slip(
                name,
                f"has no effect, and no method could read it: {fault.cause}",
                fault.mend,
                file=file,
            )
        elif max(choosers, default=-1) < setting.depth:
            chosen = (
                f"the method is {table.selected.id}" if table.selected else "no method is chosen"
            )
            mend = f'Remove it, or put {table.id} = "{next(iter(readers))}" in [methods].'
            yield Slip(name, f"has no effect, as {chosen}", mend, file=file)
