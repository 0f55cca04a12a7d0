"""What a table's columns mean, and how their cells change the template."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from typing import Annotated, Any, Literal, get_args, get_origin

import attrs

from girdercheck.batch import notations
from girdercheck.design.catalogue import name_key
from girdercheck.design.model import Design
from girdercheck.design.rating import DesignLoad
from girdercheck.errors import BadValue, suggest
from girdercheck.reading.structure import field_types, members
from girdercheck.units.kinds import Kind, marker
from girdercheck.units.parse import Amount, as_kind, find_unit, parse_amount
from girdercheck.units.table import DIMENSION

Decimal = Literal["point", "comma", "either"]
ID = "id"
_NAMES = {
    "name": "name|bridge name",
    "spans.*.length": "span|span length|length",
    "bridge.girder_spacing": "spacing|girder spacing|beam spacing",
    "bridge.girder_count": "girders|girder count|number of girders|beams",
    "bridge.overhang": "overhang",
    "bridge.roadway_width": "roadway|roadway width",
    "bridge.skew": "skew",
    "bridge.grade": "grade",
    "bridge.humidity": "humidity",
    "bridge.exposure": "exposure",
    "deck.thickness": "deck thickness|slab thickness",
    "deck.haunch": "haunch",
    "deck.fc": "deck fc|slab fc",
    "bridge.overhang.left": "left overhang",
    "bridge.overhang.right": "right overhang",
    "bridge.curbs.left": "left curb",
    "bridge.curbs.right": "right curb",
    "loads.barrier": "barrier",
    "loads.wearing_surface": "wearing surface",
    "girders.*.section": "section|girder section|girder type",
    "girders.*.fc": "fc|girder fc",
    "girders.*.fci": "fci|girder fci",
    "girders.*.end_distance": "end distance",
    "details.sole_plates": "sole plates",
    "rating.condition": "condition",
    "rating.adtt": "adtt",
    "spans": "spans|span lengths",
    "bridge.continuity": "continuity",
    "girders.*.strands": "strands|strand pattern",
    "girders.*.strands.diameter": "strand diameter|strand size",
    "girders.*.strands.area": "strand area",
    "girders.*.strands.fpu": "fpu|strand grade",
    "girders.*.strands.type": "strand type",
    "girders.*.strands.harp_point": "harp point",
    "girders.*.stirrups": "stirrups",
    "girders.*.stirrups.fy": "stirrup fy|stirrup grade",
    "deck.interface": "interface",
    "rating.method": "rating method",
    "rating.wearing_surface": "present wearing surface",
    "rating.design_load": "design load",
    "rating.design_method": "design method",
    "project.date": "rating date",
}
_WORDS = {
    "bridge.continuity": {"simple": "none", "liveload": "live-load"},
    "girders.*.strands.type": {
        "sr": "stress-relieved",
        "stressrelieved": "stress-relieved",
        "lr": "low-relaxation",
        "lowlax": "low-relaxation",
        "lowrelaxation": "low-relaxation",
    },
    "rating.design_load": {
        name_key(load) + year: load for load in get_args(DesignLoad) for year in ("", "44")
    },
}
"""How plans and inventories spell a choice, without spaces or dashes."""
_GOES_WITH = {"diameter": ("area",), "fpu": ("area", "fpy"), "type": ("fpy", "initial_stress")}
_NOTATION = re.compile(r"(?i)(spans)|girders\..+\.(strands|stirrups)")
PLAIN_NAMES = {name: key for key, names in _NAMES.items() for name in names.split("|")}
_REMARKS = ("note", "notes", "comment", "comments", "remarks", "description")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}[.]?"
_TIME = r"\d{1,2}:\d\d(?::\d\d)?(?: ?[ap]m)?"
_DATE = re.compile(
    rf"(?:\d{{1,2}}[-/. ]+{_MONTH}(?:[-/., ]+\d{{2,4}})?|{_MONTH}(?:[-/., ]+\d{{1,4}}){{1,2}}"
    rf"|\d{{1,4}}([-/])\d{{1,2}}\1\d{{1,4}}|\d{{1,2}}\.\d{{1,2}}\.\d{{2,4}})"
    rf"(?:[ T]{_TIME})?|{_TIME}",
    re.IGNORECASE,
)
_HEADER = re.compile(r"(.*?)\s*(?:\((.*)\)|\[(.*)\])?", re.DOTALL)


def _folded(name: str) -> str:
    return " ".join(re.sub(r"['’′`]", "", name).replace("_", " ").casefold().split())


@attrs.frozen
class Column:
    """One column that changes the template: its place, its heading and the keys that it sets.

    ``plain`` is the key behind a plain name, and ``notation`` names the reader of a cell that
    holds a whole list or table.
    """

    index: int
    heading: str
    keys: tuple[str, ...]
    unit: str
    numeric: bool
    listed: bool
    whole: bool
    several: bool = False
    plain: str = ""
    notation: str = ""

    def value(self, text: str, decimal: Decimal | None) -> Any:
        """A cell as a design file would state it. Where a key may be a list, ; parts its items."""
        if self.notation:
            _refuse_non_values(text)
            read = notations.READERS[self.notation]
            return read(text.translate(_FULL_WIDTH), self.unit, lambda n: _in_list(n, decimal))
        if self.plain == "spans.*.length" and re.search("[;@]", text):
            raise BadValue(f"{text!r} is several lengths", "Head the column spans.")
        if self.plain.endswith((".fpu", ".fy")):
            text = re.sub(r"(?i)^(?:grade|gr\.?) ?", "", text)
        if self.several and ";" in text:
            return [self.value(item.strip(), decimal) for item in text.split(";")]
        if self.numeric or self.listed:
            _refuse_non_values(text)
        if self.listed:
            return [] if text.casefold() == "none" else re.split(r"[\s,;]+", text)
        if not self.numeric:
            return _WORDS.get(self.plain, {}).get(name_key(text), text)
        text = _pointed(text.translate(_FULL_WIDTH), decimal)
        bare = re.fullmatch(r"[-+−–]?[\d\s.,/¼½¾⅛⅜⅝⅞-]+(?:[eE][-+]?\d+)?", text)
        return f"{text} {self.unit}" if bare and self.unit else text


def _refuse_non_values(text: str) -> None:
    """Name what a spreadsheet may have saved in place of a number."""
    if _DATE.fullmatch(text):
        cause = f"{text!r} is a date or a time, which a spreadsheet may have made of a value"
        raise BadValue(cause, "Format the column as text, and type it again, as in 9'-8\".")
    if text.startswith("="):
        raise BadValue(f"{text!r} is a formula, and not its result", "Type the value.")
    if re.fullmatch(r"#[A-Z#][A-Z0-9/_#]*[!?]?", text):
        raise BadValue(f"holds the spreadsheet error {text}", "Fix its formula, or type the value.")


def _pointed(text: str, decimal: Decimal | None) -> str:
    """Settle a number such as 1,250 or 1.250 by the table's decimal mark, if that is known."""
    match = re.match(r"([-+−–]?[1-9]\d{0,2})([.,])(\d{3})(?![\d.,])", text)
    if not match or decimal is None:
        return text  # The reader of units refuses a doubtful comma itself.
    if decimal == "either":
        cause = f"{text!r} is ambiguous in a table with semicolons or decimal commas"
        cause += f": the {'point' if match[2] == '.' else 'comma'} may mark thousands"
        raise BadValue(cause, "Add --decimal point or --decimal comma.")
    fraction = match[2] == {"point": ".", "comma": ","}[decimal]
    return f"{match[1]}{'.' * fraction}{match[3]}{text[match.end() :]}"


def _in_list(text: str, decimal: Decimal | None) -> str:
    """A number among others, where 60,80 may be two of them."""
    if "," in text and decimal in (None, "point"):
        mend = "Put semicolons between the parts. For a decimal comma, add --decimal comma."
        raise BadValue(f"{text!r} has a comma", mend)
    return _pointed(text, decimal)


def bare_name(heading: str) -> str:
    """A heading without its unit, in lower case."""
    return _name_and_unit(heading)[0].casefold()


def _name_and_unit(heading: str) -> tuple[str, str]:
    match = _HEADER.fullmatch(unicodedata.normalize("NFKC", heading))
    assert match
    return match[1], (match[2] or match[3] or "").strip()


def names_a_key(heading: str) -> bool:
    """Whether a heading looks like one that changes a design."""
    name = _folded(_name_and_unit(heading)[0])
    return name in PLAIN_NAMES or ("." in name and name.split(".")[0] in field_types(Design))


def refuse_split_heading(above: str, heading: str) -> None:
    """Refuse a heading such as fc where one above it, such as Deck, makes it another key."""
    name = _folded(_name_and_unit(heading)[0])
    whole = f"{_folded(above)} {name}"
    if name in PLAIN_NAMES and PLAIN_NAMES.get(whole) not in (None, PLAIN_NAMES[name]):
        cause = (
            f"would set {PLAIN_NAMES[name]}, though it is under '{above}' in two rows of headings"
        )
        raise BadValue(cause, f"Put each heading in one row, as in '{whole}'.")


def column(index: int, heading: str, template: Mapping[str, Any]) -> Column | None:
    """What a heading means; None for the id and for remarks."""
    name, typed_unit = _name_and_unit(heading)
    if _folded(name) in (ID, *_REMARKS):
        return None
    if "." not in name and _folded(name) not in PLAIN_NAMES:
        advice = suggest(_folded(name), PLAIN_NAMES)
        mend = f'{advice} Or use a key such as bridge.skew, or add --ignore "{heading}".'
        mend += " To carry it into the results, use --keep instead."
        raise BadValue("is not a known column", mend)
    key = PLAIN_NAMES.get(_folded(name), name.replace(" ", ""))
    if match := _NOTATION.fullmatch(key):
        return _notation(index, heading, key, (match[1] or match[2]).lower(), template)
    if _folded(name) in ("strand grade", "stirrup grade"):
        typed_unit = typed_unit or "ksi"
    targets = list(_targets(key.split("."), Design, template))
    if not targets:
        raise BadValue("names nothing in the template", "Add it to the template.")
    _refuse_overridden(targets[0][0], template)
    annotation, *others = members(targets[0][1])
    base, several = _plain(annotation), any(get_origin(_plain(o)) is tuple for o in others)
    kind, unit = marker(annotation, Kind), find_unit(typed_unit)
    numeric = base in (float, int, Amount)
    if unit is None or (unit and base not in (float, Amount)):
        raise BadValue(
            f"has a unit that does not suit it, '{typed_unit}'",
            "Use a unit such as m, ft or MPa, or none.",
        )
    if kind and unit:
        as_kind(parse_amount(f"1 {unit}"), kind, typed_unit)
    keys = tuple(key for key, _ in targets)
    listed, plain = get_origin(base) is tuple, PLAIN_NAMES.get(_folded(name), "")
    return Column(index, heading, keys, unit, numeric, listed, base is int, several, plain)


def _notation(
    index: int, heading: str, key: str, notation: str, template: Mapping[str, Any]
) -> Column:
    """A column of strand patterns, of stirrups or of span lengths."""
    probe, names = {
        "spans": ("*.length", ["length"]),
        "strands": ("diameter", ["rows"]),
        "stirrups": ("area", ["area", "zones", "into_deck"]),
    }[notation]
    found = _targets(f"{key}.{probe}".split("."), Design, template)
    keys = tuple(f"{path.rpartition('.')[0]}.{name}" for path, _ in found for name in names)
    if not keys:
        raise BadValue("names nothing in the template", "Add it to the template.")
    if notation == "spans":
        one_kind_of_span(template)
    typed_unit = _name_and_unit(heading)[1]
    if (unit := find_unit(typed_unit)) is None or (unit and DIMENSION[unit] != "length"):
        cause = f"has a unit that does not suit it, '{typed_unit}'"
        raise BadValue(cause, "Use one unit of length, such as in, ft or mm, or none.")
    return Column(index, heading, keys, unit, notation == "spans", False, False, notation=notation)


def stated(tables: Mapping[str, Any], key: str) -> Any:
    """What a design's tables state under a dotted key, in any letter case; or else None."""
    node: Any = tables
    while key and node is not None:
        items = enumerate(node, 1) if isinstance(node, list) else ()
        pairs = node.items() if isinstance(node, dict) else items
        found = ((str(n), v) for n, v in pairs if f"{key}.".lower().startswith(f"{n}.".lower()))
        name, node = next(found, (key, None))
        key = key[len(name) + 1 :]
    return node


def one_kind_of_span(tables: Mapping[str, Any]) -> dict[str, Any]:
    """The keys, other than the length, that all the spans share."""
    spans = stated(tables, "spans")
    if not all(isinstance(span, dict) for span in spans):
        raise BadValue("finds no [[spans]] table in the template", "Add one.")
    first, *others = (
        {key.lower(): value for key, value in span.items() if key.lower() != "length"}
        for span in spans
    )
    if any(span != first for span in others):
        cause = "makes each span from the template's, and those differ in more than length"
        raise BadValue(cause, "Give the template one span.")
    return first


def require_suited(own: Column, columns: Sequence[Column], template: Mapping[str, Any]) -> None:
    """Refuse a plain column that the template's other values would contradict or not complete."""
    taken = {key for each in columns for key in each.keys}
    for table, _, name in (key.rpartition(".") for key in own.keys):
        fy = f"{table}.fy"
        if own.notation == "stirrups" and fy not in taken and stated(template, fy) is None:
            cause = "needs the stirrups' yield strength, which the template does not state"
            raise BadValue(cause, "Add a column headed stirrup grade, with values such as 40.")
        others = _GOES_WITH.get(name, ()) if ".strands." in own.plain else ()
        for key in (f"{table}.{other}" for other in others):
            if key not in taken and stated(template, key) is not None:
                cause = f"would leave the template's {key}, which goes with its own strand"
                raise BadValue(cause, "Remove that from the template, or give it a column.")


def _refuse_overridden(key: str, template: Mapping[str, Any]) -> None:
    """Refuse a key of the bridge that every span of the template replaces with its own."""
    table, name, *_ = (*key.split("."), "")
    spans = next((value for k, value in template.items() if k.lower() == "spans"), None)
    own = [isinstance(s, dict) and name in map(str.lower, s) for s in spans or ()]
    if table == "bridge" and own and all(own):
        cause = f"would change nothing, as each span of the template has its own {name}"
        raise BadValue(cause, f"Head the column spans.*.{name}.")


def _plain(annotation: Any) -> Any:
    return get_args(annotation)[0] if get_origin(annotation) is Annotated else annotation


def _is_table(option: Any) -> bool:
    return attrs.has(get_origin(option) or option) and option is not Amount


def _holding(options: tuple[Any, ...], part: str) -> Any:
    """The form of a value that has this part: a list for an item's number, or else a table."""
    forms = [_plain(option) for option in options]
    lists = [form for form in forms if get_origin(form) is tuple]
    return lists[0] if lists and (part == "*" or part.isdecimal()) else forms[-1]


def _targets(
    parts: list[str], annotation: Any, node: Any, path: str = ""
) -> Iterator[tuple[str, Any]]:
    """Each key that a dotted pattern means in the template, with the type of its value."""
    options = members(annotation)
    if not parts:
        base = _plain(options[0])
        item = get_args(base)[0] if get_origin(base) is tuple else base
        if (attrs.has(item) and item is not Amount) or get_origin(item) in (dict, Mapping):
            raise BadValue("names a whole table", "Name one value within it.")
        yield path, annotation
        return
    part, *rest = parts
    option = _holding(options, part)
    stated = {key.lower(): key for key in node} if isinstance(node, dict) else {}
    if get_origin(option) is tuple:
        count = len(node) if isinstance(node, list) else 0
        numbers = [str(n) for n in range(1, count + 1)]
        if part != "*" and part not in numbers:
            raise BadValue(f"the template has no item {part} in {path}", "Items count from 1.")
        children = [(n, get_args(option)[0], node[int(n) - 1]) for n in numbers if part in ("*", n)]
    elif get_origin(option) in (dict, Mapping) and get_args(option)[1] in (Amount, Any):
        yield f"{path}.{'.'.join(parts).lower()}", Amount  # a given value, or a declared input
        return
    elif get_origin(option) in (dict, Mapping):
        if part != "*" and part.lower() not in stated:
            raise BadValue(f"the template has no {path}.{part}", suggest(part, stated.values()))
        children = [
            (k, get_args(option)[1], node[k])
            for k in stated.values()
            if part.lower() in ("*", k.lower())
        ]
    else:
        known = field_types(option) if _is_table(option) else {}
        if part.lower() not in known:
            raise BadValue(f"'{part}' is not a known key", suggest(part, known))
        alike = None if isinstance(node, dict) else node  # One value serves both sides or ends.
        children = [
            (
                part.lower(),
                known[part.lower()],
                node[stated[part.lower()]] if part.lower() in stated else alike,
            )
        ]
    for name, child_type, child in children:
        yield from _targets(rest, child_type, child, f"{path}.{name}".lstrip("."))
