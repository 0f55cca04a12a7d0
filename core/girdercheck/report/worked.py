"""Print a ruleset's formula as an equation is printed: with names, with numbers, and its result."""

import contextlib
from collections.abc import Iterator
from typing import Any

import numpy as np

from girdercheck.errors import NotChecked
from girdercheck.formulas.compile import Part, shown, values_read
from girdercheck.formulas.formula import Formula
from girdercheck.formulas.parameters import Parameter
from girdercheck.formulas.subject import Subject
from girdercheck.formulas.tree import Node
from girdercheck.framework.equation import Worked, untraced
from girdercheck.report.formula import Step

DIGITS = 6
_WHOLE_GIRDER = ("at", "greatest", "least")


class _Printer:
    """One formula's parts, for one subject and station."""

    def __init__(self, subject: Subject, station: int) -> None:
        self.subject, self.station = subject, station

    def value(self, part: Part) -> Any:
        value = part.run(self.subject)
        return value[self.station] if np.ndim(value) else value

    def numbers(self, whole: Part) -> str:
        """A part with its values put in. A name that was not needed and is not known stays."""
        texts: dict[Node, str] = {}
        for part in whole.walk():
            with contextlib.suppress(NotChecked, ArithmeticError):
                if part.node.op in _WHOLE_GIRDER and part.sort.kind:
                    texts[part.node] = self.subject.bridge.show(
                        self.value(part), part.sort.kind, DIGITS
                    )
                elif part.measure:
                    texts[part.node] = shown(part, self.subject, self.station, DIGITS)
        return whole.node.printed(lambda node: texts.get(node) or node.text)

    def chosen(self, part: Part) -> tuple[Part, list[str]]:
        """The result that any cases come to, and why."""
        if part.node.op != "cases":
            return part, []
        count = len(part.node.rows)
        rows = zip(part.parts[: 2 * count : 2], part.parts[1::2], strict=False)
        condition, result = next((r for r in rows if self.value(r[0]) == 1), (None, part.parts[-1]))
        if condition:
            why = f"as {condition.node}: {self.numbers(condition)}"
        else:
            read = values_read(part.parts[: 2 * count : 2], self.subject, self.station)
            why = "as no case holds" + f" for {read}" * bool(read)
        inner, more = self.chosen(result)
        return inner, [why, *more]

    def branches(self, part: Part) -> Iterator[str]:
        inner = () if part.node.op in (*_WHOLE_GIRDER, "and", "or", "cases") else part.parts
        if part.node.op in ("min", "max"):
            inner = (min(inner, key=lambda each: abs(self.value(each) - self.value(part))),)
            yield f"{inner[0].node} governs the {part.node.op}"
        for each in inner:
            yield from self.branches(each)


def worked_step(item: Worked, station: int) -> Step:
    """The use of a formula at one station."""
    formula: Formula = item.formula
    printer = _Printer(item.subject, station)
    kind = formula.wanted if isinstance(formula, Parameter) else formula.kind
    with untraced():
        (part, reasons), unit = printer.chosen(formula.part), ""
        if part.sort.what == "condition":
            result = "true" if printer.value(part) == 1 else "false"
        elif part.sort.what == "number" and kind:
            text = item.subject.bridge.show(round(printer.value(part), 12), kind, 5)
            result, _, unit = text.partition(" ")
        else:
            result = str(part.node)
        return Step(
            symbol=formula.key.split(".", 2)[-1],
            description="As the ruleset states it.",
            clause=formula.key,
            formula=str(part.node),
            numbers=printer.numbers(part),
            value=result,
            unit=unit,
            converted="",
            units="",
            branch="; ".join([*reasons, *printer.branches(part)]),
        )
