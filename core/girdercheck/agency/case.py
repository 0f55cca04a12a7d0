"""One test case: a design, changes to it, and what is expected."""

import re
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Annotated, Any, Literal

import attrs
import numpy as np

from girdercheck.analysis.rate import rate
from girdercheck.analysis.runner import check
from girdercheck.analysis.subjects import Bridge
from girdercheck.design.edit import canonical, edited
from girdercheck.design.model import Design
from girdercheck.errors import BadValue, FileProblem, InputError, suggest
from girdercheck.load.design import read_design
from girdercheck.reading.files import read_toml
from girdercheck.results.model import WORST_FIRST, Finding, GirderResult, Report, Verdict
from girdercheck.ruleset.model import Ruleset
from girdercheck.units.kinds import Within, figure
from girdercheck.units.parse import parse_amount
from girdercheck.units.table import DIMENSION, FACTOR

TOLERANCE = 0.002
ABSENT = "absent"
LoadRuleset = Callable[[str], Ruleset]


@attrs.frozen
class Expected:
    """A figure, and how far a result may be from it."""

    text: str
    value: float
    slack: float
    dimension: str

    @classmethod
    def read(cls, raw: Any) -> "Expected":
        """Within 0.2 %, unless it ends as in ``±1`` (in its unit) or ``±0.5%``."""
        text, *rest = re.split(r"±|\+/?-", str(raw), maxsplit=1)
        amount = parse_amount(text.strip())
        slack = TOLERANCE * abs(amount.value)
        if rest:
            margin = parse_amount(rest[0].strip())
            if margin.unit not in ("", "%") and margin.dimension != amount.dimension:
                raise BadValue(f"has a margin in a unit of {margin.dimension}", "Write ±1 or ±1%.")
            slack = margin.value * {"%": abs(amount.value), "": FACTOR[amount.unit]}.get(
                margin.unit, 1
            )
        elif isinstance(raw, str) and (decimals := re.match(r"\s*[-+]?\d*\.(\d+)(?![\deE])", text)):
            # Allow for rounding in its last digit. A bare TOML number has lost its trailing zeros.
            slack = max(slack, 0.6 * 10 ** -len(decimals[1]) * FACTOR[amount.unit])
        return cls(str(raw), amount.value, max(slack, 1e-9), amount.dimension)

    def miss(self, what: str, value: float | None, unit: str) -> Iterator[str]:
        if value is None:
            yield f"{what} has no value, expected {self.text}"
        elif (
            DIMENSION[unit] != self.dimension or abs(value * FACTOR[unit] - self.value) > self.slack
        ):
            yield f"{what} is {f'{figure(value, 6)} {unit}'.strip()}, expected {self.text}"


@attrs.frozen(kw_only=True)
class Case:
    """The keys of a ``[[case]]`` table. Paths are relative to the file that holds it."""

    name: str
    design: str
    ruleset: str
    command: Literal["check", "rate"] = "check"
    set: Mapping[str, Any] = attrs.Factory(dict)
    remove: tuple[str, ...] = ()
    girder: str | None = None
    verdict: Verdict | None = None
    exit: Annotated[int, Within(0, 3)] | None = None
    message: tuple[str, ...] = ()
    status: Mapping[str, str] = attrs.Factory(dict)
    demand: Mapping[str, Any] = attrs.Factory(dict)
    limit: Mapping[str, Any] = attrs.Factory(dict)
    values: Mapping[str, Any] = attrs.Factory(dict)
    baseline: bool = True

    def validate(self) -> None:
        choices = (*WORST_FIRST, ABSENT)
        for rule, statuses in self.status.items():
            for status in statuses.lower().split("|"):
                if status not in choices:
                    raise BadValue(
                        f"'{status}' is not a status", suggest(status, choices), f"status.{rule}"
                    )
        for field in ("demand", "limit", "values"):
            for key, raw in getattr(self, field).items():
                try:
                    Expected.read(raw)
                except BadValue as bad:
                    raise BadValue(bad.cause, bad.mend, f"{field}.{key}") from None
        for key in self.values:
            if not re.fullmatch(r"[^@]+(@(0?\.\d+|0|1(\.0*)?))?", key):
                raise BadValue(
                    "has no share of the span after its @", "Write name@0.5.", f"values.{key}"
                )
        if self.girder and not re.fullmatch(r"\d+/(interior|exterior|\d+)", self.girder):
            raise BadValue(
                "is not a span and a position or a line", 'Write "1/exterior" or "1/3".', "girder"
            )
        if self.message and self.exit != 2:
            raise BadValue("is for a case that expects bad input", "Add exit = 2.", "message")
        for field in ("verdict", "status", "demand", "limit", "values"):
            if self.exit == 2 and getattr(self, field):
                raise BadValue(
                    "cannot be checked, as bad input has no results", "Remove it.", field
                )

    def run(
        self, folder: Path, load: LoadRuleset, whole: bool = False
    ) -> tuple[Report | None, list[str]]:
        """The report, if the input was good, and each way in which it is not as expected.

        It raises ``InputError`` for a file that cannot be read, unless ``message`` expects that.
        The report has quantities only if ``values`` needs them, or if it must be ``whole``.
        """
        try:
            reference = self.ruleset
            ruleset = load(
                str(folder / reference) if reference.lower().endswith(".toml") else reference
            )
            design = self._design(folder, ruleset)
            command = rate if self.command == "rate" else check
            report = command(design, ruleset, quantities=whole or bool(self.values))
        except BadValue as bad:
            return None, [f"{bad.key}: {bad.cause}. {bad.mend}"]
        except InputError as error:
            lacking = [f"the message lacks '{w}'" for w in self.message if w not in str(error)]
            if _unreadable(error) and (lacking or not self.message):
                raise
            return None, lacking if self.exit == 2 else [str(p) for p in error.problems]
        return report, list(self._misses(report, design, ruleset))

    def _design(self, folder: Path, ruleset: Ruleset) -> Any:
        name = self.design.replace("\\", "/")
        path = folder / (name if name.lower().endswith(".toml") else f"designs/{name}.toml")
        try:
            tables = read_toml(path)
        except InputError as error:  # This is the case's own fault, whatever it expects.
            if _unreadable(error):
                raise
            raise BadValue(str(error).rstrip("."), key="design") from None
        tables = edited(tables, _dotted(self.set), self.remove)
        return read_design(tables, path.name, canonical(tables), ruleset)

    def _misses(self, report: Report, design: Design, ruleset: Ruleset) -> Iterator[str]:
        for what, got in (("verdict", report.verdict), ("exit", report.exit_status)):
            if getattr(self, what) not in (None, got):
                yield f"{what} is {got}, expected {getattr(self, what)}"
        labels = Bridge(design, ruleset, report.units).labels()
        meant = labels.get(self.girder or next(iter(labels)), [])
        if not meant or (self.girder and meant[1:]):
            several = f"has several girders {self.girder}; name a line, as in 1/3"
            yield f"the design {several if meant else f'has no girder {self.girder}'}"
            return
        span, line = meant[0].span.number, meant[0].line.number
        found = {
            f.rule: f for f in report.findings if f.span in (None, span) and f.line in (None, line)
        }
        for finding in report.findings:
            if finding.status == "error" and "error" not in self.status.get(finding.rule, ""):
                yield f"{finding.rule}: {finding.message}"
        known = ruleset.rating_method(design.rating.method)().known_rules
        for rule, expected in self.status.items():
            status = found[rule].status if rule in found else ABSENT
            if rule not in {*known, *found} and (
                advice := suggest(rule, ruleset.known_rules)
            ).endswith("?"):
                yield f"'{rule}' is not a rule. {advice}"
            elif status not in expected.lower().split("|"):
                yield (
                    f"{rule} is {status}, expected {expected}. "
                    f"{found[rule].message if rule in found else ''}"
                )
        yield from self._figures(found)
        for girder in report.girders:
            if (girder.span, girder.line) == (span, line):
                yield from self._values(girder)

    def _figures(self, found: Mapping[str, Finding]) -> Iterator[str]:
        for field in ("demand", "limit"):
            for rule, raw in getattr(self, field).items():
                value, unit = (
                    getattr(found.get(rule), field, None),
                    getattr(found.get(rule), "unit", ""),
                )
                yield from Expected.read(raw).miss(f"{rule} {field}", value, unit)

    def _values(self, girder: GirderResult) -> Iterator[str]:
        for key, raw in self.values.items():
            name, _, share = key.partition("@")
            quantity = girder.quantities.get(name)
            if quantity is None:
                yield (
                    f"{name} is not in the results. "
                    f"{girder.unavailable.get(name) or suggest(name, girder.quantities)}"
                )
                continue
            value, x = quantity.value, girder.stations.values
            if share and quantity.values and x:
                value = float(
                    np.interp(float(share) * (girder.span_length or 0.0), x, quantity.values)
                )
            yield from Expected.read(raw).miss(key, value, quantity.unit)


def _unreadable(error: InputError) -> bool:
    return any(isinstance(problem, FileProblem) for problem in error.problems)


def _dotted(changes: Mapping[str, Any], prefix: str = "") -> dict[str, Any]:
    """Changes by dotted key. TOML reads ``bridge.grade`` without quotes as nested tables."""
    flat: dict[str, Any] = {}
    for key, value in changes.items():
        nested = isinstance(value, dict) and value and "." not in key and key != "section"
        if nested:
            flat |= _dotted(value, f"{prefix}{key}.")
        else:
            flat[f"{prefix}{key}"] = value
    return flat
