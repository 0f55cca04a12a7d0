"""Read a value with its unit, as people type it."""

import functools
import math
import re
import unicodedata

import attrs

from girdercheck.errors import BadValue
from girdercheck.units.kinds import Kind
from girdercheck.units.table import DIMENSION, DIMENSIONS, FACTOR, FOOT, INCH, SPELLINGS

_LONGEST = 100
_UNITS = {unit.casefold(): unit for unit in FACTOR} | {
    spelling: unit for unit, spellings in SPELLINGS.items() for spelling in spellings.split()
}
_MARKS = str.maketrans(
    {"−": "-", "–": "-", "′": "'", "’": "'", "‘": "'", "″": '"', "”": '"', "“": '"', "⁄": "/"}
)
_VULGAR = re.compile("[¼½¾⅛⅜⅝⅞]")
_NUMBER = re.compile(r"([+-]?[.,]?[0-9](?:[0-9.,]| (?=[0-9]{3}(?![0-9/])))*(?:e[+-]?[0-9]+)?)(.*)")
_PLAIN = re.compile(r"(-?[0-9]+(?:\.[0-9]+)?) (\S+)")
_INCHES = (
    r"(?P<inches>[0-9]+(?:\.[0-9]+)?(?![0-9/]))?"
    r"(?:[ -]?(?<![0-9.])(?P<top>[0-9]+)/(?P<bottom>[0-9]+))?"
)
_FEET_INCHES = re.compile(
    r"(?P<sign>-?)(?:(?P<feet>[0-9]+) ?(?:'|ft\.?|feet|foot) ?-? ?)?"
    + _INCHES
    + r' ?(?:"|in\.?|inch|inches)'
)
_FRACTION = re.compile(
    r"(?P<sign>-?)(?:(?P<whole>[0-9]+)[ -])?(?P<top>[0-9]+)/(?P<bottom>[0-9]+)(?P<unit>.+)"
)
_UNMARKED_INCHES = re.compile(
    r"[0-9]+ ?(?:(?:'|ft\.?|feet) ?-?|-) ?[0-9][0-9 ./]*(?:'|ft\.?|feet)?"
)


@attrs.frozen
class Amount:
    """A value whose kind is not known until it is used: its size inside, and its typed unit."""

    value: float
    unit: str

    @property
    def dimension(self) -> str:
        return DIMENSION[self.unit]

    def __str__(self) -> str:
        return f"{self.value / FACTOR[self.unit]:.12g} {self.unit}".strip()

    def of(self, whole: float) -> float:
        """The value itself, or that share of the whole if it has no dimension."""
        return self.value * whole if self.dimension == "ratio" else self.value


def parse_amount(raw: object) -> Amount:
    """Read a bare number, or text holding a number and a unit."""
    if isinstance(raw, bool) or not isinstance(raw, int | float | str):
        if isinstance(raw, Amount):  # A formula's result
            return raw
        raise BadValue("is not a number", 'Write a number with its unit, such as "35 m".')
    if isinstance(raw, str):
        if len(raw) > _LONGEST:
            raise BadValue("is too long to be a value", "Write one number and its unit.")
        amount = _parse_text(raw)
    else:
        amount = Amount(float(raw) if abs(raw) < 1e300 else math.inf, "")
    if not math.isfinite(amount.value):
        raise BadValue(f"{str(raw)[:20]!r} is not a finite number", "Write an ordinary number.")
    return amount


def as_kind(amount: Amount, kind: Kind, typed: object) -> float:
    """The amount's value, provided that it was typed in a unit of the kind."""
    if not amount.unit and kind.si:
        number = f"{amount.value:g}"
        if kind.si == "%" and 0 < abs(amount.value) < 1:
            mend = f'Write it in per cent. A share of {number} is "{100 * amount.value:g} %".'
            raise BadValue(f"{typed!r} has no unit", mend)
        examples = " or ".join(dict.fromkeys(f'"{number} {unit}"' for unit in (kind.si, kind.us)))
        raise BadValue(f"{typed!r} has no unit", f"Write it with its unit, as in {examples}.")
    if amount.dimension != kind.dimension:
        units = ", ".join(unit or "no unit" for unit in DIMENSIONS[kind.dimension])
        raise BadValue(
            f"{typed!r} has a unit of {amount.dimension}, not of {kind.dimension}",
            f"Use one of: {units}.",
        )
    return amount.value


def parse(raw: object, kind: Kind) -> float:
    """Read a value of a known kind."""
    return as_kind(parse_amount(raw), kind, raw)


def find_unit(text: str) -> str | None:
    """The product's spelling of a unit, or None if it is not one."""
    folded = _fold(text).replace("^", "").removesuffix(".")
    folded = re.sub(r" ?/ ?", "/", folded)
    return _UNITS.get(re.sub(r"[ *·⋅•×.-]+", "*", folded))


def _fold(text: str) -> str:
    text = _VULGAR.sub(r" \g<0>", text.translate(_MARKS).replace("º", "°"))
    text = unicodedata.normalize("NFKC", text).translate(_MARKS).replace("''", '"')
    return " ".join(text.casefold().split())


@functools.lru_cache(maxsize=1024)
def _parse_text(raw: str) -> Amount:
    if (plain := _PLAIN.fullmatch(raw)) and plain[2] in FACTOR:
        return Amount(float(plain[1]) * FACTOR[plain[2]], plain[2])
    if re.search(r"[0-9.,]\s*[⁰¹²³⁴-⁹]", raw):
        raise BadValue(f"{raw!r} has a raised digit in its number", "Write powers as in 2.5e6.")
    text = _fold(raw)
    imperial = _FEET_INCHES.fullmatch(text)
    if imperial and (imperial["inches"] or imperial["top"]):
        return _feet_and_inches(imperial, raw)
    if _UNMARKED_INCHES.fullmatch(text) and re.search("['f]", text):
        cause = f"{raw!r} may be feet and inches, but does not mark the inches"
        raise BadValue(cause, 'Write it as in "9 ft 8 in" or "9.67 ft".')
    if (fraction := _FRACTION.fullmatch(text)) and (unit := find_unit(fraction["unit"])):
        size = (int(fraction["whole"] or 0) + _proper(fraction, raw)) * FACTOR[unit]
        return Amount(-size if fraction["sign"] else size, unit)
    match = _NUMBER.fullmatch(text)
    if not match:
        raise BadValue(
            f"{raw!r} does not start with a finite number",
            'Write a number and its unit, such as "35 m" or "9 ft 8 in".',
        )
    unit = find_unit(match[2])
    if unit is None:
        raise BadValue(
            f"{raw!r} has an unknown unit, {match[2].strip()!r}",
            "Use a unit such as mm, m, in, ft, MPa, ksi, kN or kip.",
        )
    return Amount(_number(match[1], raw) * FACTOR[unit], unit)


def _proper(match: re.Match[str], raw: str) -> float:
    if int(match["top"]) >= int(match["bottom"]):
        raise BadValue(f"{raw!r} has an improper fraction", 'Write it as in "8 1/2 in".')
    return int(match["top"]) / int(match["bottom"])


def _feet_and_inches(match: re.Match[str], raw: str) -> Amount:
    inches = float(match["inches"] or 0)
    if match["top"]:
        inches += _proper(match, raw)
    if match["feet"] and inches >= 12:
        raise BadValue(f"{raw!r} has 12 or more inches after the feet", "Check the value.")
    value = float(match["feet"] or 0) * FOOT + inches * INCH
    return Amount(-value if match["sign"] else value, "ft" if match["feet"] else "in")


def _number(text: str, raw: str) -> float:
    digits, _, exponent = text.partition("e")
    sign, digits = ("-" if digits[0] == "-" else ""), digits.lstrip("+-")
    if re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", digits):
        raise BadValue(
            f"{raw!r} is ambiguous: the comma may mark thousands or decimals",
            f"Write {digits.replace(',', '')} or {digits.replace(',', '.')}.",
        )
    for point, groups in ((".", " ,"), (",", " .")):
        for group in groups:
            whole = rf"[0-9]*|[1-9][0-9]{{0,2}}(?:[{group}][0-9]{{3}})+"
            if re.fullmatch(rf"(?:{whole})(?:[{point}][0-9]*)?", digits):
                plain = digits.replace(group, "").replace(point, ".")
                return float(f"{sign}{plain}e{exponent or 0}")
    raise BadValue(f"{raw!r} is not a well-formed number", "Write it as in 1250.5.")
