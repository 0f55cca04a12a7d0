"""Cut a formula's text into values with their units, names, words and signs."""

import re
from collections.abc import Iterator

from girdercheck.errors import BadValue
from girdercheck.formulas.tree import Node, Place
from girdercheck.units.parse import find_unit, parse_amount

LARGEST = 1e20
NAME = r"[^\W\d]\w*(?:\.\w+)+"
KEYWORDS = ("and", "or", "not")
_SIGNS = {"≤": "<=", "≥": ">=", "≠": "!=", "<>": "!=", "=": "==", "**": "^", "×": "*", "·": "*"}
_SIGNS |= {"−": "-", "–": "-", "÷": "/"}
_SIGN = re.compile(r"<=|>=|==|!=|<>|\*\*|[-+*/^(),<>=≤≥≠×·−–÷]")
_WORD = r"""(?:'[^']*'|"[^"]*"|‘[^’]*’|“[^”]*”|\w+(?:[-.]\w+)*)"""
_IS = re.compile(
    rf"is\s+(not\s+)?(?:one\s+of\s*\(\s*({_WORD}(?:\s*,\s*{_WORD})*)\s*\)|(?!one\s+of\b)({_WORD}))",
    re.IGNORECASE,
)
_NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[-+]?[0-9]+)?"
_PART = r"(?:[0-9]+ )?[0-9]+/[0-9]+|[0-9]* ?[¼½¾⅛⅜⅝⅞]"
_FEET_AND_INCHES = re.compile(
    r"[0-9]+ ?(?:'|′|ft|feet|foot)(?P<dash> ?- ?)? ?"
    rf"(?:{_PART}|(?P<inches>[0-9]+(?:\.[0-9]+)?))"
    r' ?(?:"|″|in(?:ch(?:es)?)?\b(?![\^²]))',
    re.IGNORECASE,
)
_FIGURES = [re.compile(_PART), re.compile(_NUMBER, re.IGNORECASE)]
_UNIT_PIECE = re.compile(
    r"""\s*(?:sqrt\(\s*[a-z]+\s*\)|√[a-z]+|[%°'′"″]|[*/·-]?\s*[a-z]+(?:\^?[234²³⁴])?(?![\w.(]))""",
    re.IGNORECASE,
)


def tokens(text: str, key: str) -> Iterator[Node]:
    """Each piece as a node. That of a sign or a function has no arguments yet."""
    at = 0
    while at < len(text):
        if text[at].isspace():
            at += 1
            continue
        place = Place(key, text, at + 1)
        if match := _IS.match(text, at):
            typed = re.findall(_WORD, match[2] or match[3])
            words = tuple(word[1:-1] if word[0] in "'\"‘“" else word for word in typed)
            yield Node("is not" if match[1] else "is", place)
            yield words_node(words, Place(key, text, match.start(2 if match[2] else 3) + 1))
            at = match.end()
        elif match := re.compile(rf"{NAME}|[^\W\d¼½¾⅛⅜⅝⅞]\w*").match(text, at):
            yield _identifier(match[0].lower(), text[match.end() :], place)
            at = match.end()
        elif match := _SIGN.match(text, at):
            if re.fullmatch(r"[0-9],[0-9]", text[max(at - 1, 0) : at + 2]):
                mend = "Write a number as in 5000 or 1.5, and put a space after any other comma."
                raise place.fault("has a comma between digits", mend)
            yield Node(_SIGNS.get(match[0], match[0]), place)
            at = match.end()
        else:
            typed_value = text[at : _end_of_value(text, place)]
            yield value_node(typed_value, place)
            at += len(typed_value)


def words_node(words: tuple[str, ...], place: Place) -> Node:
    """The words after ``is``."""
    shown = [word if re.fullmatch(r"[\w.-]+", word) else f"'{word}'" for word in words]
    text = f"one of ({', '.join(shown)})" if words[1:] else shown[0]
    return Node("words", place, text=text, content=words)


def value_node(typed: object, place: Place) -> Node:
    """A number with any unit."""
    try:
        amount = parse_amount(typed)
    except BadValue as bad:
        raise place.fault(bad.cause, bad.mend) from None
    if abs(amount.value) > LARGEST:
        raise place.fault("has a number that is too large", "Check it, and its unit.")
    return Node("value", place, text=str(typed).strip(), content=amount)


def _identifier(word: str, rest: str, place: Place) -> Node:
    if "." in word:
        return Node("name", place, text=word)
    if word in KEYWORDS:
        return Node(word, place)
    if word == "is":
        mend = "Write is box, or is one of (box, deck-tee). Compare numbers with ==, joined by or."
        raise place.fault("has no word after is", mend)
    if rest.lstrip().startswith("("):
        return Node("function", place, text=word)
    if find_unit(word):
        raise place.fault(f"has the unit {word} with no number before it", f"Write 1 {word}.")
    mend = (
        "A name has a dot in it, as in span.length, and `girdercheck quantities` lists them. "
        "A word follows is, as in girder.shape is box."
    )
    raise place.fault(f"has '{word}', which is not a name or a unit", mend)


def _end_of_value(text: str, place: Place) -> int:
    """Where the value that starts here ends: after the longest unit that follows its number."""
    start = place.column - 1
    match = _FEET_AND_INCHES.match(text, start)
    if match and not (" " in (match["dash"] or "") and float(match["inches"] or 0) >= 12):
        if " " in (match["dash"] or ""):
            cause = f"has {match[0]}, which may be feet and inches or a difference"
            raise place.fault(cause, "Write it as in 9 ft 8 in, or (9 ft) - (8 in).")
        return match.end()
    divides = text[:start].rstrip().endswith(("/", "^", "**"))  # L / 3/4 in is no fraction.
    for figures in _FIGURES[divides:]:
        if match := figures.match(text, start):
            end = at = match.end()
            for _ in range(3):
                if piece := _UNIT_PIECE.match(text, at):
                    at = piece.end()
                    end = at if find_unit(text[match.end() : at]) else end
            if end > match.end() or figures is _FIGURES[-1]:
                return end
    raise place.fault(f"has {text[start]!r}, which is no part of a formula", "Remove it.")
