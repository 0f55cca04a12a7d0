"""Designs and rulesets as editors save them and people type them, and the limits on their size."""

import codecs
import contextlib
import math
import random
import re

import attrs
import pytest

import support
from girdercheck import load_ruleset
from girdercheck.errors import BadValue, InputError
from girdercheck.load.design import load_design
from girdercheck.reading.files import parse_toml
from girdercheck.units.parse import parse_amount

DESIGN = (support.EXAMPLES / "mdt-m72.toml").read_text(encoding="utf-8")
DESIGN = DESIGN.replace("simple span", "Rivière").replace("mm2", "mm²")
RULESET = """format = 1
name = "county"
title = "Comté"
version = "1"
extends = "mdt"
[parameters.modulus]
min_unit_weight = "2200 kg/m³"
"""
SAVES = {
    "mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16-be": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16-unmarked": lambda text: text.encode("utf-16-le"),
    "cp1252": lambda text: text.encode("cp1252"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "no-break-spaces": lambda text: text.replace(" = ", "\xa0=\xa0").encode(),
    "capital-keys": lambda text: re.sub(r"(?m)^\w+ =", lambda m: m[0].upper(), text).encode(),
}
LBF = 0.45359237 * 9.80665  # N, by definition


@pytest.fixture
def read(tmp_path):
    def values(content):
        path = tmp_path / "design.toml"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        design = load_design(path, support.ruleset("mdt"))
        return attrs.asdict(design, filter=lambda field, _: field.name != "origin")

    return values


@pytest.mark.parametrize("save", SAVES)
def test_a_saved_design_gives_the_clean_files_values(read, save):
    assert read(SAVES[save](DESIGN)) == read(DESIGN)


@pytest.mark.parametrize("save", SAVES)
def test_a_saved_ruleset_gives_the_clean_files_values(tmp_path, save):
    path, loaded = tmp_path / "county.toml", []
    for content in RULESET.encode(), SAVES[save](RULESET):
        path.write_bytes(content)
        loaded.append(load_ruleset(path))
    assert loaded[1].title == "Comté"
    assert loaded[1].content == loaded[0].content
    lightest = loaded[1].methods["modulus"].plugin.min_unit_weight
    assert lightest == pytest.approx(2200 * 9.80665e-9)


def test_another_code_page_is_refused(read):
    with pytest.raises(InputError, match="Save it as UTF-8"):
        read('name = "Мост"'.encode("cp1251"))


@pytest.mark.parametrize(
    "clean, typed",
    [
        ('"35 m"', '"35m"'),
        ('"35 m"', '"35 000 mm"'),
        ('"35 m"', '"35\u202f000\xa0MM"'),
        ('"41.5 MPa"', '"41,5 N/mm²"'),
        ("mm²", "mm^2"),
        ("[deck]", "[DECK]"),
        ('"flat"', '"Flat"'),
    ],
)
def test_a_typed_form_gives_the_clean_files_values(read, clean, typed):
    assert clean in DESIGN
    assert read(DESIGN.replace(clean, typed)) == read(DESIGN)


@pytest.mark.parametrize("name", ["Type M-72", "type m72", "mdt m-72", "M–72"])
def test_a_section_name_in_any_form(name):
    design = support.design(set={"girders.G1.section": name})
    section = support.ruleset("mdt").catalogue.section(design.girders["G1"].section)
    assert (section.name, section.area) == ("MDT M-72", 507000)


@pytest.mark.parametrize(
    "typed, size, dimension",
    [
        ("9'-8\"", 116 * 25.4, "length"),
        ("9′ 8″", 116 * 25.4, "length"),
        ("9 ft 8 1/2 in", 116.5 * 25.4, "length"),
        ("9’-8½”", 116.5 * 25.4, "length"),
        ("98.77 mm²", 98.77, "area"),
        ("3000 kN·m", 3e9, "moment"),
        ("2 k-ft", 2000 * LBF * 304.8, "moment"),
        ("6000 psi", 6000 * LBF / 25.4**2, "stress"),
        ("1,250.5 mm", 1250.5, "length"),
        ("1.250,5 mm", 1250.5, "length"),
        ("0,250 m", 250, "length"),
    ],
)
def test_a_typed_value(typed, size, dimension):
    amount = parse_amount(typed)
    assert (amount.value, amount.dimension) == (pytest.approx(size), dimension)


def test_an_ambiguous_comma_names_the_key_the_cause_and_the_mend(read):
    with pytest.raises(InputError, match=r"bridge\.overhang.*thousands or decimals.*1250 or 1\.25"):
        read(DESIGN.replace("1100 mm", "1,250 mm"))


def test_the_limit_on_file_size(read):
    full = DESIGN.encode().ljust(2_000_000, b"#")
    assert read(full) == read(DESIGN)
    with pytest.raises(InputError, match="over 2 MB"):
        read(full + b"#")


@pytest.mark.parametrize(
    "nested",
    [
        lambda levels: "a = " + "[" * (levels - 1) + "]" * (levels - 1),
        lambda levels: "a = " + "{a = " * (levels - 1) + "1" + "}" * (levels - 1),
        lambda levels: ".".join("a" * levels) + " = 1",
    ],
    ids=["lists", "tables", "keys"],
)
def test_the_limit_on_nesting(nested):
    assert "a" in parse_toml(nested(20).encode(), "f")
    for levels in 21, 5000:
        with pytest.raises(InputError, match="over 20 levels"):
            parse_toml(nested(levels).encode(), "f")


def strand_rows(count):
    rows = [{"height": f"{50 + 30 * n} mm", "count": 10} for n in range(50)]
    rows[0]["count"] += count - 500
    return rows


@pytest.mark.parametrize(
    "key, make, limit",
    [
        ("spans", lambda count: [{"length": "35 m", "interior": "G1"}] * count, 100),
        ("bridge.girder_count", int, 100),
        ("girders.G1.strands.rows", strand_rows, 500),
    ],
)
def test_the_limits_on_counts(key, make, limit):
    def refused(count):
        try:
            support.design(set={key: make(count)})
        except InputError as error:
            return any(p.key == key and str(limit) in str(p) for p in error.problems)
        return False

    assert [refused(limit + step) for step in (-1, 0, 1)] == [False, False, True]


def test_random_numbers_are_read_rightly_or_called_ambiguous():
    rng = random.Random(1)
    units = {"mm": 1, "M": 1000, "ft": 304.8, "in.": 25.4, "kN·m": 1e6, "psi": LBF / 25.4**2}
    for _ in range(2000):
        places, unit = rng.randrange(5), rng.choice(list(units))
        number = rng.randrange(-(10**7), 10**7) // 10 ** rng.randrange(7) / 10**places
        group, point = rng.choice([("", "."), ("", ","), (",", "."), (" ", ","), ("\xa0", ".")])
        digits = f"{number:,.{places}f}".translate({ord(","): group, ord("."): point})
        typed = digits + rng.choice(["", " "]) + unit
        if re.fullmatch(r"-?[1-9]\d?\d?,\d\d\d", digits):
            with pytest.raises(BadValue, match="ambiguous"):
                parse_amount(typed)
        else:
            assert math.isclose(parse_amount(typed).value, number * units[unit]), typed


def test_random_feet_and_inches_are_read_rightly():
    rng = random.Random(2)
    forms = ["{}'-{} {}/16\"", "{} ft {} {}/16 in", "{}'{}-{}/16''", "{}′ {} {}⁄16″"]
    for _ in range(1000):
        feet, inches, part = rng.randrange(200), rng.randrange(12), rng.randrange(1, 16)
        typed = rng.choice(forms).format(feet, inches, part)
        size = 25.4 * (12 * feet + inches + part / 16)
        assert math.isclose(parse_amount(typed).value, size), typed


def test_junk_gives_a_finite_value_or_a_bad_value():
    rng, sizes = random.Random(3), []
    pieces = [*"0019 .,-+/'\"e½²−%\0\n٣", "mm", "ft", "in", "999", "nan", "inf"]
    for _ in range(5000):
        with contextlib.suppress(BadValue):
            sizes.append(parse_amount("".join(rng.choices(pieces, k=rng.randrange(8)))).value)
    assert sizes and all(map(math.isfinite, sizes))
