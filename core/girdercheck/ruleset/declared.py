"""The inputs that a ruleset asks of a design, and its defaults where a design is silent."""

import difflib
import graphlib
import re
from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Literal, cast

import attrs

from girdercheck.design.catalogue import name_key
from girdercheck.design.girder import GirderTable
from girdercheck.design.model import Design
from girdercheck.errors import BadValue, Problem, suggest
from girdercheck.formulas.formula import is_cases
from girdercheck.formulas.parameters import Formulas, Parameter, Varying
from girdercheck.reading.log import INVALID, Log
from girdercheck.reading.structure import (
    UNSET,
    Items,
    field_types,
    fold_keys,
    keyed_fields,
    members,
    shape_of,
    structure,
)
from girdercheck.ruleset.layers import Layer, Setting, as_of
from girdercheck.units.kinds import Kind, Within
from girdercheck.units.parse import find_unit, parse

_TABLES = ("bridge", "deck", "loads", "ages", "details", "handling", "rating")
_ONE_IS_STATED = ("bridge.roadway_width", "bridge.curbs")
_GRADE = ("girder.strands.fpu", "girder.strands.type")
_FOUND_FROM = {
    "girder.plain_unit_weight": ("girder.unit_weight",),
    "deck.bearing_haunch": ("deck.haunch",),
    **dict.fromkeys(("girder.strands.fpy", "girder.strands.initial_stress"), _GRADE),
    **dict.fromkeys(("girder.strands.area", "strands.total_area"), _GRADE[:1]),
}
"""The names that follow from other keys, where a design leaves them out."""
FOLLOWERS = {"unit_weight": "plain_unit_weight", "haunch": "bearing_haunch"}
"""A default for one of these keys may read the other, which then keeps the value that was read."""


@attrs.frozen(kw_only=True)
class Input:
    """An input that a design states: "number", "flag", a unit, or a list of its words."""

    type: str | Annotated[tuple[str, ...], Items(1, 200)]
    description: str = ""
    min: Any = None
    max: Any = None

    def validate(self) -> None:
        if isinstance(self.type, tuple):
            keys = [name_key(word) for word in self.type]
            if len(set(keys)) < len(keys) or not all(keys):
                raise BadValue("has a word that is blank or is listed twice", "Keep one of each.")
        elif self.type.lower() != "flag" and self.kind is None:
            mend = 'Write "number", "flag" for true or false, a unit such as "ft", or a list.'
            raise BadValue(f"'{self.type}' is not a type of input", mend)
        for key, bound in (("min", self.min), ("max", self.max)):
            if bound is not None and self.kind is None:
                raise BadValue("is for a number", "Remove it.", key)
            if bound is not None and self.kind:
                parse(bound, self.kind)
        stated = self.kind and None not in (self.min, self.max)
        if stated and self.kind and parse(self.min, self.kind) > parse(self.max, self.kind):
            raise BadValue("is above max", "Check both.", "min")

    @property
    def kind(self) -> Kind | None:
        if isinstance(self.type, tuple):
            return None
        unit = "" if self.type.strip().lower() == "number" else find_unit(self.type)
        return None if unit is None else Kind(unit, unit)

    @property
    def example(self) -> Any:
        """A value that it could have."""
        if isinstance(self.type, tuple):
            return self.type[0]
        return parse(self.min or self.max or f"1 {self.kind.si}", self.kind) if self.kind else False

    @property
    def annotation(self) -> Any:
        """How a design's value for it is read."""
        if isinstance(self.type, tuple):
            return cast(Any, Literal)[self.type]
        if self.kind is None:
            return bool
        low, high = (
            f"{sign}1e12 {self.kind.si}".strip() if bound is None else bound
            for sign, bound in (("-", self.min), ("", self.max))
        )
        return Annotated[float, self.kind, Within(low, high)]


@attrs.frozen(eq=False)
class Default:
    """The value of a design's key where the design is silent, which may be a ``Varying``."""

    value: Any
    setting: Setting
    citation: str = ""

    @property
    def formula(self) -> Parameter | None:
        return self.value.formula if isinstance(self.value, Varying) else None


def input_settings(layers: list[Layer], problems: list[Problem]) -> dict[str, Setting]:
    """Each input as the last file to declare it does."""
    return {
        name: layer.setting(raw)
        for layer in layers
        for name, raw in fold_keys(
            layer.table("inputs"), "inputs", Log(str(layer.path), problems)
        ).items()
    }


def read_inputs(settings: Mapping[str, Setting], problems: list[Problem]) -> dict[str, Input]:
    """The declared inputs, by name."""
    inputs: dict[str, Input] = {}
    for name, setting in settings.items():
        log, key, raw = Log(setting.file), f"inputs.{name}", setting.raw
        if not re.fullmatch(r"[a-z][a-z0-9_]{0,59}", name):
            log.add(key, "is not a name that a formula can use", "Use letters, digits and _.")
        found: Input = structure(raw if isinstance(raw, dict) else {"type": raw}, Input, log, key)
        problems += log.problems
        inputs |= {} if log.problems else {name: found}
    return inputs


def default_settings(layers: list[Layer]) -> dict[str, Setting]:
    """Each default by its dotted key. A later "none" clears one."""

    def leaves(table: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, Any]]:
        for name, raw in table.items():
            if isinstance(raw, dict) and not is_cases(raw):
                yield from leaves(raw, f"{prefix}{name}.")
            else:
                yield f"{prefix}{name}".strip().lower(), raw

    found: dict[str, Setting] = {}
    for layer in layers:
        for key, raw in leaves(layer.table("defaults"), ""):
            if raw == UNSET and key in found:
                del found[key]
            else:
                found[key] = attrs.evolve(layer.setting(raw), was=found.get(key))
    return found


def optional_keys() -> dict[str, Any]:
    """The annotation of each single value that a design may leave out."""

    def within(prefix: str, annotation: Any) -> Iterator[tuple[str, Any]]:
        cls = members(annotation)[0]
        for key, hint in field_types(cls).items():
            options = members(hint)
            if shape_of(options[0]) is object:
                if keyed_fields(cls)[key].default is not attrs.NOTHING:
                    yield f"{prefix}.{key}", options[0]
            elif attrs.has(options[0]):
                yield from within(f"{prefix}.{key}", hint)

    tables = {name: field_types(Design)[name] for name in _TABLES} | {"girder": GirderTable}
    found = (pair for name, table in tables.items() for pair in within(name, table))
    return {key: hint for key, hint in found if key not in _ONE_IS_STATED}


def read_defaults(
    settings: Mapping[str, Setting], inputs: Mapping[str, Input], problems: list[Problem]
) -> dict[str, Default]:
    """The defaults, each after any that its formula reads."""
    if not settings:
        return {}
    known = optional_keys() | {f"inputs.{name}": item.annotation for name, item in inputs.items()}
    found = {}
    for key, setting in settings.items():
        log = Log(setting.file, problems, dialect=Formulas())
        if key == "citation":
            structure(setting.raw, str, Log(setting.file, problems), "defaults.citation")
        elif key not in known:
            cause = "cannot have a default: it is not one optional value of a design"
            close = difflib.get_close_matches(key, known, 1, 0.85)
            advice = f"Did you mean '{close[0]}'?" if close else "Bound it with a rule instead."
            log.add(f"defaults.{key}", cause, advice)
        elif (value := structure(setting.raw, known[key], log, f"defaults.{key}")) is not INVALID:
            cited = as_of(settings.get("citation"), setting.depth)
            own = str(cited.raw) if cited and cited.depth == setting.depth else ""
            found[key] = Default(value, setting, own)
        for formula in log.formulas:
            formula.file = setting.file
    reads = {key: _sources(key, default) & found.keys() for key, default in found.items()}
    try:
        return {
            key: found[key]
            for key in graphlib.TopologicalSorter(
                {k: sorted(v) for k, v in reads.items()}
            ).static_order()
        }
    except graphlib.CycleError as error:
        circle = error.args[1][::-1]
        cause = f"goes in a circle: {' needs '.join(circle)}"
        file = found[circle[0]].setting.file
        problems.append(Problem(file, f"defaults.{circle[0]}", cause, "Give one a plain value."))
        return {}


def _sources(key: str, default: Default) -> set[str]:
    """The keys that a default's formula reads, and those that they are found from."""
    names = set(default.formula.names if default.formula else ())
    follower = f"{key.rpartition('.')[0]}.{FOLLOWERS.get(key.rpartition('.')[2])}"
    behind = {(name, source) for name in names for source in _FOUND_FROM.get(name, ())}
    return names | {source for name, source in behind if (name, source) != (follower, key)}


def stated_inputs(design: Design, inputs: Mapping[str, Input], log: Log) -> dict[str, Any]:
    """The design's values of the declared inputs.

    A design may hold inputs for other rulesets too, unless one could be a slip for one it lacks.
    """
    stated = fold_keys(design.inputs, "inputs", log)
    lacking = [name for name in inputs if name not in stated]
    for name in (name for name in stated if name not in inputs and lacking):
        cause = f"is not an input of the ruleset, and the design lacks inputs.{lacking[0]}"
        log.add(f"inputs.{name}", cause, suggest(name, lacking))
    return {
        name: structure(raw, inputs[name].annotation, log, f"inputs.{name}")
        for name, raw in stated.items()
        if name in inputs
    }
