"""JSON Schemas of design and ruleset files, made from the classes that read them."""

import re
from collections.abc import Iterable, Mapping
from typing import Annotated, Any, Literal, get_args, get_origin

import attrs

from girdercheck.design.model import Design
from girdercheck.design.section import SectionTable
from girdercheck.design.vehicle import Vehicle
from girdercheck.formulas.formula import Condition
from girdercheck.formulas.older import BoundTable, ConditionTable
from girdercheck.formulas.parameters import single_value
from girdercheck.formulas.parse import PATTERN
from girdercheck.framework.quantity import summary
from girdercheck.framework.registry import Registry
from girdercheck.reading.structure import (
    UNSET,
    Items,
    field_types,
    keyed_fields,
    members,
    reads_itself,
)
from girdercheck.ruleset.declared import Input, optional_keys
from girdercheck.ruleset.file import Overlay, RulesetFile, RuleSettings
from girdercheck.units.kinds import Kind, Within, marker
from girdercheck.units.parse import Amount
from girdercheck.units.table import DIMENSION, SPELLINGS

Schema = dict[str, Any]
DIALECT = "http://json-schema.org/draft-07/schema#"
_PLAIN = {str: "string", bool: "boolean", int: "integer", float: "number"}
_ROW = {"type": "array", "items": [{"type": "string"}, {}], "minItems": 2, "maxItems": 2}
_FORMULAS = {
    "_formula": {"type": "string", "pattern": PATTERN, "description": "A formula."},
    "_cases": {
        "description": "Rows of a condition and a value. The first that holds is taken.",
        "type": "object",
        "properties": {"cases": {"type": "array", "items": _ROW, "minItems": 1}, "otherwise": {}},
        "required": ["cases"],
        "additionalProperties": False,
    },
}


def design_schema(registry: Registry) -> Schema:
    """The schema of a design file."""
    schema = _of(Design, whole=True)
    girder = schema["properties"]["girders"]["additionalProperties"]["properties"]
    names = {"type": "string", "examples": registry.catalogue.names}
    girder["section"] = {"anyOf": [names, _section(["name"])]}
    girder["given"] = {"type": "object", "description": "Values to use in place of computed ones."}
    return {"$schema": DIALECT, "title": "girdercheck design"} | schema


def ruleset_schema(registry: Registry) -> Schema:
    """The schema of a ruleset file. Its tables may be partial, as they lie over a parent's."""
    schema = _of(RulesetFile, whole=True)
    common = _of(RuleSettings)["properties"]
    declared = _of(Input, whole=True)
    common["plugin"] = {"enum": sorted(registry.rules)}
    rules = {
        id: _closed(common | _of(cls, formulas=True)["properties"], summary(cls))
        for id, cls in registry.rules.items()
    }
    by_plugin = [
        {
            "if": {"properties": {"plugin": {"const": id}}, "required": ["plugin"]},
            "then": {"$ref": f"#/definitions/{id}"},
        }
        for id in rules
    ]
    slots = {slot: methods.values() for slot, methods in registry.methods.items()}
    schema["properties"] |= {
        "extends": {"type": "string", "examples": sorted(registry.rulesets)},
        "inputs": {
            "type": "object",
            "additionalProperties": {"anyOf": [declared["properties"]["type"], declared]},
        },
        "defaults": _defaults(),
        "methods": _closed(
            {slot: {"enum": [*(m.id for m in ms), UNSET]} for slot, ms in slots.items()}
        ),
        "parameters": _closed({slot: _parameters(ms) for slot, ms in slots.items()}),
        "rules": {
            "type": "object",
            "properties": {id: {"$ref": f"#/definitions/{id}"} for id in rules},
            "additionalProperties": {"type": "object", "properties": common, "allOf": by_plugin},
        },
        "vehicles": {"type": "object", "additionalProperties": _of(Vehicle, formulas=True)},
        "sections": {"type": "object", "additionalProperties": _section([])},
    }
    own = schema["properties"]
    own["ratings"] = {"$ref": "#/properties/rules"}
    overlay = _closed({key: {"$ref": f"#/properties/{key}"} for key in field_types(Overlay)})
    own["rating_methods"] = {"type": "object", "additionalProperties": overlay}
    return (
        {"$schema": DIALECT, "title": "girdercheck ruleset"}
        | schema
        | {"definitions": rules | _FORMULAS}
    )


def _defaults() -> Schema:
    """Dotted keys are nested tables, unless they are quoted."""
    root = _closed({"inputs": {"type": "object"}})
    for key, hint in optional_keys().items():
        *tables, last = key.split(".")
        node = root
        for name in tables:
            node = node["properties"].setdefault(name, _closed({}))
        value = {"anyOf": [_value(hint, False, True), {"const": UNSET}]}
        node["properties"][last] = root["properties"][key] = value
    return root | {"patternProperties": {r"^inputs\.": {}}}


def _parameters(methods: Iterable[type]) -> Schema:
    """The table that a slot's methods share. Each may read a key in its own way."""
    ways: dict[str, list[Schema]] = {"citation": [{"type": "string"}]}
    for method in methods:
        for key, way in _of(method, formulas=True)["properties"].items():
            if way not in ways.setdefault(key, []):
                ways[key].append(way)
    return _closed({key: w[0] if len(w) == 1 else {"anyOf": w} for key, w in ways.items()})


def _closed(properties: Schema, description: str = "") -> Schema:
    described = {"description": description} if description else {}
    return described | {"type": "object", "properties": properties, "additionalProperties": False}


def _section(required: list[str]) -> Schema:
    """With ``units``, a section's numbers may be bare."""
    strict = _of(SectionTable) | {"required": required}
    bare: Schema = {key: {} for key in strict["properties"]} | {
        "units": {"enum": ["mm", "cm", "m", "in", "ft"]}
    }
    return {
        "if": {"required": ["units"]},
        "then": _closed(bare) | {"required": required},
        "else": strict,
    }


def _value(annotation: Any, whole: bool, formulas: bool) -> Schema:
    """That of a key's value or a list's item, for which a formula or cases may stand."""
    plain = _of(annotation, whole, formulas)
    if not formulas or reads_itself(members(annotation)[0]) or not plain:
        return plain
    others = ["cases", "formula"] if single_value(annotation)[0] else ["cases"]
    described = {"description": plain["description"]} if "description" in plain else {}
    return described | {"anyOf": [plain, *({"$ref": f"#/definitions/_{n}"} for n in others)]}


def _of(annotation: Any, whole: bool = False, formulas: bool = False) -> Schema:
    """The schema of one annotation. With ``whole``, keys that have no default are required."""
    if reads_itself(annotation):
        older = _of(ConditionTable if annotation is Condition else BoundTable)
        forms = [{"type": ["number", "string"]}, {"$ref": "#/definitions/_cases"}, older]
        listed = [{"type": "array", "items": {"anyOf": forms}}] * (annotation is Condition)
        return {"anyOf": [*forms, *listed]}
    options, origin, arguments = members(annotation), get_origin(annotation), get_args(annotation)
    if options != (annotation,):
        choices = [_of(option, whole, formulas) for option in options]
        if type(None) in arguments and not whole:
            choices.append({"const": UNSET})
        return choices[0] if len(choices) == 1 else {"anyOf": choices}
    if origin is Annotated:
        return _annotated(annotation, whole, formulas)
    if origin is Literal:
        return {"enum": list(arguments)}
    if origin is tuple:
        return {"type": "array", "items": _value(arguments[0], whole, formulas)}
    if origin in (dict, Mapping):
        return {"type": "object", "additionalProperties": _value(arguments[1], whole, formulas)}
    if annotation is Amount:
        return {"type": ["number", "string"]}
    if not attrs.has(annotation):
        return {"type": _PLAIN[annotation]} if annotation in _PLAIN else {}
    hints = field_types(annotation)
    described = summary(origin or annotation)
    schema = _closed({key: _value(hint, whole, formulas) for key, hint in hints.items()}, described)
    required = [key for key, f in keyed_fields(annotation).items() if f.default is attrs.NOTHING]
    return schema | ({"required": required} if whole and required else {})


def _annotated(annotation: Any, whole: bool, formulas: bool) -> Schema:
    kind, within, items = (marker(annotation, cls) for cls in (Kind, Within, Items))
    schema = _of(get_args(annotation)[0], whole, formulas)
    if items:
        schema |= {"minItems": items.least, "maxItems": items.most}
    if kind:
        schema = {"type": "string" if kind.si else ["number", "string"], "pattern": _pattern(kind)}
        units = " or ".join(dict.fromkeys((kind.si, kind.us)))
        schema["description"] = (
            f"A number with its unit, such as {units}." if kind.si else "A ratio."
        )
    if within and isinstance(within.low, str):
        reach = f"From {within.low} to {within.high}."
        schema["description"] = f"{schema.get('description', '')} {reach}".lstrip()
    elif within:
        schema |= {"minimum": within.low, "maximum": within.high}
    return schema


def _pattern(kind: Kind) -> str:
    """A number and a unit of the kind. Ways to write products and powers are left to the reader."""
    units = [unit for unit, dimension in DIMENSION.items() if dimension == kind.dimension]
    spellings = [s for unit in units for s in (unit, *SPELLINGS.get(unit, "").split())]
    marks = {"*": "[*·. -]", "2": r"\^?[2²]", "3": r"\^?[3³]", "4": r"\^?[4⁴]"}

    def loose(c: str) -> str:
        if c.isascii() and c.isalpha():
            return f"[{c.lower()}{c.upper()}]"
        return marks.get(c) or re.sub(r"[().]", r"\\\g<0>", c)

    endings = "|".join("".join(map(loose, spelling)) for spelling in dict.fromkeys(spellings))
    return rf"[0-9.¼½¾⅛⅜⅝⅞] *(?:{endings})\.? *$"
