"""What a formula means, and what is refused.

The girder is the Type IV example: 54 in deep, at 10 ft on an 80 ft span, 789 in2 at 150 pcf. Its
own moment at midspan is 0.821875 x 80² / 8 = 657.5 kip-ft.
"""

import functools
import math
import random
from fractions import Fraction

import numpy as np
import pytest

import support
from girdercheck.errors import BadValue, NotChecked
from girdercheck.formulas.compile import compiled
from girdercheck.formulas.parse import DEEPEST, LONGEST, parse
from girdercheck.load.link import _lookup
from girdercheck.units.parse import parse_amount


@functools.cache
def girder():
    return support.Line(2).girder


def part(text):
    return compiled(parse(text, "key"), functools.partial(_lookup, girder().bridge.ruleset))


def worked(text):
    return part(text).run(girder().as_subject())


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2 + 3 * 4 - 6 / 3", 12),
        ("(2 + 3) * 4", 20),
        ("12 / 3 / 2", 2),
        ("10 - 3 - 2", 5),
        ("-2 ^ 2", -4),
        ("2 ** 3 ^ 2", 512),
        ("2 × 3 − 1", 5),
        ("1/4", 0.25),
        ("3 in * 155 pcf", "38.75 psf"),
        ("span.length / 800", "1.2 in"),
        ("SPAN.Length/800", "1.2 in"),
        ("4 ft/2", "2 ft"),
        ("160 kip/span.length", "2 kip/ft"),
        ("0.5 kip / ft * 4 ft", "2 kip"),
        ("2 kip*ft / 1 ft", "2 kip"),
        ("9 ft 8 1/2 in + 1/2 in", "117 in"),
        ("9'-8\" + 4 in", "10 ft"),
        ("(9 ft) - (8 in)", "100 in"),
        ("2 * 8½ in", "17 in"),
        ("(3 in)^2", "9 in2"),
        ("3 in^2 * 2", "6 in2"),
        ("0.25 sqrt(ksi) * sqrt(4 ksi)", "0.5 ksi"),
        ("3 sqrt(psi) * sqrt(4.9 ksi)", "210 psi"),
        ("2 /ksi * 3 ksi", 6),
        ("75 % * 200 kip", "150 kip"),
        ("0.140 kcf + 0.001 kcf * 8 ksi / 1 ksi", "148 pcf"),
        ("min(section.depth, bridge.girder_spacing / 2, 4 ft)", "48 in"),
        ("max(0, -1 in)", "0 in"),
        ("abs(1 ft - 30 in + 0)", "18 in"),
        ("round_up(8.51 in, 1/4 in)", "8.75 in"),
        ("round_up((10 ft + 17 ft) / 36, 1/4 in)", "9 in"),
        ("round_down(0.3 in + 0.6 in, 0.3 in)", "0.9 in"),
        ("round_down(-8.1 in, 0.5 in)", "-8.5 in"),
        ("round(2.5) - round(-2.5) + round(2.49)", 8),
        ("cos(60 deg) + sin(30°) + tan(45 deg)", 2),
        ("greatest(moment.girder)", "657.5 kip*ft"),
        ("at(moment.girder, 0.1)", "236.7 kip*ft"),
        ("least(-moment.girder)", "-657.5 kip*ft"),
    ],
)
def test_a_formula_comes_to(text, expected):
    amount = parse_amount(expected)
    assert worked(text) == pytest.approx(amount.value)
    assert part(text).sort.kind.dimension == amount.dimension


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("span.length <= 80 ft and span.length >= 960 in", True),
        ("span.length < 80 ft or span.length > 24.384 m", False),
        ("span.length < 80.001 ft", True),
        ("span.length == 24384 mm", True),
        ("span.length = 80 ft and not span.length != 80 ft", True),
        ("50 ft < span.length ≤ 80 ft", True),
        ("50 ft < span.length < 75 ft", False),
        ("1 > 2 and 1 > 2 or 2 > 1", True),
        ("not 2 > 1 or 2 > 1", True),
        ("girder.shape is i-girder", True),
        ("girder.shape is not I-Girder", False),
        ("not girder.shape is box", True),
        ("girder.shape is one of (box, deck-tee)", False),
        ("girder.shape is not one of (box, 'deck tee') and girder.position is interior", True),
        ("loads.live_load is HL-93", True),
        ("not loads.pedestrians and loads.pedestrians is false", True),
        ("girder.shape is box and girder.fct > 1 MPa", False),
    ],
)
def test_a_condition_is(text, expected):
    assert worked(text) is expected


def test_a_missing_input_stops_what_needs_it():
    with pytest.raises(NotChecked, match=r"girders\.G1\.fct"):
        worked("girder.shape is box or girder.fct > 1 MPa")


@pytest.mark.parametrize(
    "text", ["min(1, 1 ft / (span.length - 80 ft))", "max(1, sqrt(79 - span.length / 1 ft))"]
)
def test_a_number_that_is_not_finite_is_never_hidden(text):
    with pytest.raises(ArithmeticError):
        worked(text)


@pytest.mark.parametrize(
    ("text", "column", "said"),
    [
        ("section.depth + girder.fc", 15, "adds a length and a stress"),
        ("min(4 ft, 3)", 1, "Write 3 with a unit"),
        ("span.length > 80", 13, "Write 80 with a unit such as m or ft"),
        ("bridge.humidity > 80", 17, "such as %"),
        ("2 * span.lenght", 5, "Did you mean 'span.length'"),
        ("inputs.adt > 1", 1, "declare it in [inputs]"),
        ("4 fet + 1 ft", 3, "not a name or a unit"),
        ("girder.fc / ksi", 13, "Write 1 ksi"),
        ("0.19 sqrt(girder.fc)", 6, "lacks a value or a sign"),
        ("2 (3 + 1)", 3, "lacks a value or a sign"),
        ("1 +", 3, "lacks a value or a sign"),
        ("min(1, 2", 4, "leaves a parenthesis open"),
        ("1 + 2)", 6, "not open"),
        ("max(5,000, 1)", 6, "comma between digits"),
        ("1 > 2, 3 > 2", 6, "comma out of place"),
        ("span.length + 9 ft - 8 in", 15, "feet and inches or a difference"),
        ("ceil(2.5)", 1, "round_up"),
        ("min(1)", 1, "Give it 2 or more"),
        ("round(section.depth)", 1, "rounds to no step"),
        ("section.depth ^ bridge.girder_count", 15, "exponent"),
        ("cos(1)", 1, "Give it an angle"),
        ("at(moment.live, 40 ft)", 1, "share of the span"),
        ("1 / 0", 3, "finite"),
        ("1e300 * 2", 1, "too large"),
        ("girder.shape is boxx", 17, "Did you mean 'box'"),
        ("girder.shape is box or deck-tee", 24, "A word follows is"),
        ("girder.shape == 1", 1, "Test a word with is"),
        ("span.length is long", 13, "Compare a number"),
        ("span.length and 1 > 2", 1, "where a condition should be"),
        ("(1 > 2) * 3", 4, "where a number should be"),
        ("span.length.__class__", 1, "not an input"),
        ("exec('1')", 6, "no part of a formula"),
        ("1 if 2 else 3", 3, "not a name"),
    ],
)
def test_a_mistake_is_refused_with_its_place(text, column, said):
    with pytest.raises(BadValue) as caught:
        part(text)
    assert f'at column {column} of "{text}"' in caught.value.cause
    assert said in f"{caught.value.cause} {caught.value.mend}"
    assert caught.value.key == "key"


def test_the_limits_on_length_and_depth():
    assert worked("1" + " " * (LONGEST - 1)) == 1
    assert worked("1" + "+1" * DEEPEST) == DEEPEST + 1
    for text, said in (
        ("1" + " " * LONGEST, "characters long"),
        ("1" + "+1" * (DEEPEST + 1), "deep"),
        ("(" * 400 + "1" + ")" * 400, "deep"),
        ("-" * 900 + "1", "deep"),
    ):
        with pytest.raises(BadValue, match=said):
            part(text)


def random_length(choose, depth):
    """A formula for a length, with its value in inches by exact arithmetic."""
    n, form = choose.randint(1, 40), choose.randrange(9 if depth else 3)
    if form < 3:
        return [(f"{n} in", Fraction(n)), (f"{n}.0 ft", Fraction(12 * n)), ("span.length", 960)][
            form
        ]
    (a, x), (b, y) = (random_length(choose, depth - 1) for _ in range(2))
    return [
        (f"{a} + {b}", x + y),
        (f"{a} - ({b})", x - y),
        (f"({a}) * {n} / 4", Fraction(x * n, 4)),
        (f"min({a}, {b})", min(x, y)),
        (f"(-abs({a}))", -abs(x)),
        (f"round_up({a}, {n} in)", math.ceil(Fraction(x, n)) * n),
    ][form - 3]


def test_random_formulas_agree_with_exact_arithmetic_and_with_their_own_print():
    choose = random.Random(14)
    for _ in range(400):
        text, inches = random_length(choose, 4)
        assert worked(text) / 25.4 == pytest.approx(float(inches), abs=1e-6), text
        printed = str(parse(text, "key"))
        assert worked(printed) / 25.4 == pytest.approx(float(inches), abs=1e-6), printed


PIECES = (
    *("1", "0", "2.5", "1e19", "4 ft", "3 ksi", "1/2 in", "80 %", "span.length", "moment.live"),
    *("girder.shape", "loads.pedestrians", "box", "is", "is not", "is one of", "and", "or", "not"),
    *("min(", "sqrt(", "round(", "at(", "least(", "negative(", "cases(", "name(", "value(", "("),
    *(")", ")", ",", "+", "-", "*", "/", "^", "//", "<", "==", "'", '"', ".", "½", "²", "\0", "é"),
)


def test_any_text_is_a_formula_or_is_refused():
    choose, accepted = random.Random(14), 0
    for _ in range(12_000):
        text = choose.choice((" ", "")).join(choose.choices(PIECES, k=choose.randint(1, 6)))
        text += ")" * (text.count("(") - text.count(")"))
        try:
            found = part(text)
        except BadValue as bad:
            assert bad.mend, text
            continue
        accepted += 1
        try:
            with np.errstate(all="ignore"):  # As in a check
                found.run(girder().as_subject())
        except ArithmeticError:
            continue
    assert accepted > 300
