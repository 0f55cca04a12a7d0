"""Reading a design: what is refused and how, and files on disk."""

import copy
import datetime
import errno
import json
import math
import random
import shutil

import pytest
import tomli

import girdercheck
from girdercheck import InputError
from girdercheck.load.design import read_design
from girdercheck.reading.writing import replacing, write_atomically
from support import EXAMPLES, ROOT, ruleset, tables, toml_text

G = "girders.G1"
ROW = f"{G}.strands.rows.1"
APPROVAL = {"rule": "concrete-strength", "by": "Bridge Area Engineer", "reference": "Memo 1"}
# A 400 mm by 1000 mm rectangle, with one row of strands.
RECTANGLE = {
    f"{G}.section": {"name": "Mine", "units": "mm", "half_outline": [[200, 0], [200, 1000]]},
    f"{G}.strands.rows": [{"height": "60 mm", "count": 2}],
}
EXAMPLE = (EXAMPLES / "mdt-m72.toml").read_text(encoding="utf-8")


def read(set=None, remove=()):
    return read_design(tables(set=set, remove=remove), "design.toml", b"", ruleset("mdt"))


def problems(set=None, remove=()):
    with pytest.raises(InputError) as caught:
        read(set, remove)
    assert all(p.file == "design.toml" and p.mend for p in caught.value.problems)
    return {p.key: f"{p.cause}. {p.mend}" for p in caught.value.problems}


def test_the_example_is_read_into_newtons_and_millimetres():
    design = read()
    assert design.spans[0].length == 35_000
    assert design.spans[0].diaphragms.weight == pytest.approx(24_550)
    assert design.bridge.humidity == pytest.approx(0.6)
    assert design.girders["G1"].given["loss.transfer"].of(1000) == pytest.approx(80)


def test_the_first_span_sets_the_units():
    assert read().origin.units == "si"
    assert read({"spans.1.length": "114 ft 10 in"}).origin.units == "us"


def test_a_default_is_listed_only_when_it_is_used():
    assert "bridge.humidity" not in read().origin.defaults
    assert read(remove=["bridge.humidity"]).origin.defaults["bridge.humidity"] == "70 %"


def test_keys_and_choices_are_read_in_any_case():
    changed = read({"bridge.Skew": "0 DEG", "details.sole_plates": "Flat"}, ["bridge.skew"])
    assert changed == read()


@pytest.mark.parametrize(
    ("key", "value", "said"),
    [
        ("spans.1.length", 35, 'has no unit. Write it with its unit, as in "35 m"'),
        ("spans.1.length", "35 MPa", "unit of stress, not of length"),
        ("spans.1.length", "35 mm", "outside the sensible range"),
        ("spans.1.length", "-35 m", "outside the sensible range"),
        ("spans.1.length", "inf m", "finite number"),
        ("spans.1.length", math.nan, "finite number"),
        ("spans.1.interior", "G11", "Did you mean 'G1'?"),
        ("spans", [], "has 0 items"),
        ("format", 2, "not one of its choices"),
        ("bridge.humidty", "60 %", "Did you mean 'humidity'?"),
        ("bridge.SKEW", "30 deg", "stated twice"),
        ("bridge.humidity", 60, "has no unit"),
        ("bridge.girder_count", 4.5, "whole number"),
        ("bridge.girder_count", True, "whole number"),
        ("bridge.roadway_width", "12.9 m", "wider than the deck"),  # 4 x 2.65 + 2 x 1.1 = 12.8
        ("bridge.continuity", "live-load", "one span"),
        ("deck.sacrificial", "101 mm", "over half"),
        ("details.sole_plates", "bevelled", "Did you mean 'beveled'?"),
        ("details.expansion_joints", [3], "does not exist"),
        (f"{G}.fc", "48 ksi", "outside the sensible range"),
        (f"{G}.fci", "49 MPa", "above fc"),
        (f"{G}.section", "MDT M-27", "Did you mean 'MDT M-72'?"),
        (f"{G}.strands.area", "140 mm2", "does not suit the diameter"),
        (f"{G}.strands.initial_stress", 75, "0.3 to 1 of fpu"),
        (f"{G}.strands.initial_stress", "1395 mm", "0.3 to 1 of fpu"),
        (f"{G}.strands.harp_point", 0.6, "middle of span 1"),
        (f"{G}.strands.harp_point", "14 kN", "neither a share nor a distance"),
        (f"{G}.strands.rows", [], "has no strands"),
        (f"{ROW}.harped", 13, "more than the row's count"),
        (f"{ROW}.offsets", ["0 mm"], "1 items for 12 strands"),
        (f"{ROW}.debonded", [{"strands": [13], "length": "3 m"}], "the row lacks"),
        (f"{ROW}.debonded", [{"strands": [2, 2], "length": "3 m"}], "twice"),
        (f"{G}.given.loss.transfr", "8 %", "Did you mean 'loss.transfer'?"),
        (f"{G}.given.loss.transfer", 8, "is not a loss"),
        (f"{G}.given.loss.transfer", "-8 %", "is not a loss"),
        (f"{G}.given.loss.transfer", "100 %", "is not a loss"),
        (f"{G}.given.loss.transfer", "8 mm", "is not a loss"),
        (f"{G}.given.loss.transfer", math.inf, "finite number"),
        (f"{G}.given.composite.centroid", "1300 MPa", "not of length"),
        (f"{G}.given.composite.centroid", "1300 m", "is not between"),
        (f"{G}.given.composite.inertia", 5e11, "has no unit"),
        (f"{G}.given.composite.inertia", "0 mm4", "above zero"),
    ],
)
def test_a_bad_value_is_one_problem_at_its_own_key(key, value, said):
    found = problems({key: value})
    assert list(found) == [key]
    assert said in found[key]


@pytest.mark.parametrize(
    "key", ["format", "deck", "loads", "spans.1.length", f"{G}.fci", f"{G}.strands.harp_point"]
)
def test_a_missing_key_is_named(key):
    found = problems(remove=[key])
    assert list(found) == [key]
    assert "is missing" in found[key]


@pytest.mark.parametrize("again", [{"loss.transfer": "1 %"}, {"Loss": {"transfer": "1 %"}}])
def test_a_value_given_twice_is_refused(again):
    found = problems({f"{G}.given": {"loss": {"transfer": "8 %"}} | again})
    assert "stated twice" in found[f"{G}.given.loss.transfer"]


def test_a_sleeve_must_stop_short_of_midspan():
    def sleeve(length):
        return {f"{ROW}.debonded": [{"strands": [2, 11], "length": length}]}

    assert read(sleeve("17.49 m")).girders["G1"].strands.rows[0].debonded[0].length == 17_490
    for length in ("17.5 m", "17.51 m"):
        assert "past midspan" in problems(sleeve(length))[f"{ROW}.debonded.1.length"]


# A 12.7 mm strand touches a face when its centre is 6.35 mm from it.
@pytest.mark.parametrize(
    ("inside", "outside"),
    [
        ({"height": "993 mm"}, {"height": "994 mm"}),
        ({"offsets": ["0 mm", "193 mm"]}, {"offsets": ["0 mm", "194 mm"]}),
        ({"count": 8}, {"count": 9}),  # outermost at 175 mm and at 200 mm
        ({"harped": 2, "end_height": "993 mm"}, {"harped": 2, "end_height": "994 mm"}),
    ],
)
def test_a_strand_must_lie_in_the_concrete(inside, outside):
    def row(keys):
        return RECTANGLE | {f"{ROW}.{key}": value for key, value in keys.items()}

    assert len(read(row(inside)).girders["G1"].strands.rows) == 1
    assert "outside the concrete" in problems(row(outside))[ROW]


def test_an_outline_may_flare_right_up_to_its_top():
    flared = [[200, 0], [200, 800], [400, 1000]]
    design = read(RECTANGLE | {f"{G}.section.half_outline": flared})
    assert ruleset("mdt").catalogue.section(design.girders["G1"].section).top_width == (
        pytest.approx(800)
    )


def test_an_approval_needs_a_real_rule_and_a_source():
    assert read({"approvals": [APPROVAL]}).approvals[0].reference == "Memo 1"
    found = problems({"approvals": [APPROVAL | {"rule": "concrete-strenght", "by": " "}]})
    assert "Did you mean 'concrete-strength'?" in found["approvals.1.rule"]
    assert "is blank" in found["approvals.1.by"]


def test_check_refuses_what_only_the_ruleset_can_tell():
    design = read_design(tables(set={"approvals": [APPROVAL | {"rule": "x"}]}), "design.toml", b"")
    with pytest.raises(InputError, match="'x' is not a rule"):
        girdercheck.check(design, ruleset("mdt"))


def test_one_run_lists_every_problem(cli, tmp_path):
    changes = {
        "bridge.girder_spacing": 2650,
        "bridge.humidty": "60 %",
        "deck.thickness": "200 m",
        f"{G}.fci": "60 MPa",
        f"{G}.section": "MDT M-27",
        f"{G}.given.loss.transfer": 8,
        f"{ROW}.debonded": [{"strands": [2, 11], "length": "20 m"}],
        "approvals": [APPROVAL | {"rule": "x"}],
    }
    path = tmp_path / "design.toml"
    path.write_text(toml_text(tables(set=changes)), encoding="utf-8")
    status, out, err = cli("check", path, "--ruleset", "mdt")
    assert (status, out) == (2, "")
    assert "8 problems" in err
    assert [key for key in changes if f"{path}: {key}" not in err] == []
    assert "Traceback" not in err


def test_one_run_lists_the_problems_of_both_files(cli, tmp_path):
    path = tmp_path / "design.toml"
    path.write_text(EXAMPLE.replace('"35 m"', '"35 mm"'), encoding="utf-8")
    status, _, err = cli("check", path, "--ruleset", "mtd")
    assert status == 2
    assert "Did you mean 'mdt'?" in err
    assert "spans.1.length" in err


JUNK = [
    *(0, -1, 1, 2, 2**63 - 1, 0.5, 1e300, math.nan, math.inf, True, False),
    *("", "none", "x", "x" * 300, "0 mm", "1 m", "-1 m", "0 MPa", "0 %"),
    *(datetime.date(2020, 1, 1), datetime.time(1), datetime.datetime(2020, 1, 1)),
    *([], [1], ["x"], [[]], [{}], {}, {"x": 1}, {"name": "x"}),
]


def places(node):
    if isinstance(node, dict | list):
        for key in node if isinstance(node, dict) else range(len(node)):
            yield node, key
            yield from places(node[key])


def spoil(tree, seed):
    """Replace one or two values by junk, or delete them."""
    chance = random.Random(seed)
    for _ in range(chance.choice([1, 2])):
        node, key = chance.choice(list(places(tree)))
        if chance.random() < 0.2:
            del node[key]
        else:
            node[key] = copy.deepcopy(chance.choice(JUNK))
    return tree


def outcomes(attempt, count):
    """The types that seeded attempts end in. Any exception but InputError escapes."""
    found = set()
    for seed in range(count):
        try:
            found.add(type(attempt(seed)))
        except InputError as error:
            assert error.problems, seed
            assert all(problem.file and problem.cause for problem in error.problems), seed
            found.add(InputError)
    return found


def test_junk_in_a_design_gives_a_report_or_an_input_error():
    extras = {
        "approvals": [APPROVAL],
        f"{ROW}.debonded": [{"strands": [2, 11], "length": "3 m"}],
        f"{G}.given.composite.centroid": "1300 mm",
    }

    def attempt(seed):
        tree = spoil(tables(set=extras | (RECTANGLE if seed % 4 == 0 else {})), seed)
        design = read_design(tree, "design.toml", b"", ruleset("mdt") if seed % 2 else None)
        return girdercheck.check(design, ruleset("mdt"))

    assert outcomes(attempt, 400) == {girdercheck.Report, InputError}


@pytest.mark.parametrize("name", ["lrfd-2", "mdt"])
def test_junk_in_a_ruleset_gives_a_ruleset_or_an_input_error(name, tmp_path):
    text = (ROOT / "rulesets" / f"{name}.toml").read_text(encoding="utf-8")
    path = tmp_path / "own.toml"
    shutil.copytree(ROOT / "rulesets" / "parts", tmp_path / "parts")

    def attempt(seed):
        tree = spoil(tomli.loads(text), seed)
        path.write_text("".join(f"{k} = {inline(v)}\n" for k, v in tree.items()), encoding="utf-8")
        tomli.loads(path.read_text(encoding="utf-8"))  # The junk must get past the TOML parser.
        return girdercheck.load_ruleset(path)

    assert outcomes(attempt, 30) == {girdercheck.Ruleset, InputError}


def inline(item):
    if isinstance(item, dict):
        return "{" + ", ".join(f"{inline(k)} = {inline(v)}" for k, v in item.items()) + "}"
    if isinstance(item, list):
        return "[" + ", ".join(map(inline, item)) + "]"
    return json.dumps(item) if isinstance(item, str | bool) else str(item)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_a_file_saved_on_windows_is_read(tmp_path, encoding):
    path = tmp_path / "design.toml"
    text = EXAMPLE.replace("98.77 mm2", "98.77 mm²").replace("\n", "\r\n")
    path.write_bytes(text.encode(encoding))
    assert girdercheck.load_design(path) == read()


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (None, "cannot be read"),
        (b"", "is missing"),
        (b"length = 35 m", "is not valid TOML"),
        (b"\x81\x8d\x8f", "Save it as UTF-8"),
        pytest.param(b"a = " + b"[" * 30 + b"]" * 30, "levels deep", id="deep"),
        pytest.param(b"#" * 2_000_001, "over 2 MB", id="large"),
    ],
)
def test_a_file_that_is_not_a_design_is_refused(cli, tmp_path, content, said):
    path = tmp_path / "design.toml"
    if content is not None:
        path.write_bytes(content)
    status, _, err = cli("check", path, "--ruleset", "mdt")
    assert status == 2
    assert str(path) in err
    assert said in err


def test_a_write_replaces_the_file_and_leaves_nothing_else(tmp_path):
    path = tmp_path / "report.txt"
    path.write_bytes(b"an older and longer report")
    write_atomically(path, b"new")
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (b"new", [path])


def test_an_interrupted_write_keeps_the_old_file(tmp_path):
    path = tmp_path / "report.txt"
    path.write_bytes(b"old")
    with pytest.raises(KeyboardInterrupt), replacing(path) as scratch:
        scratch.write_bytes(b"ha")
        raise KeyboardInterrupt
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (b"old", [path])


def test_a_full_disk_keeps_the_old_file(tmp_path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    path = tmp_path / "report.txt"
    path.write_bytes(b"old")
    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(InputError, match="No space left"):
        write_atomically(path, b"new")
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (b"old", [path])


@pytest.mark.parametrize("name", ["absent/report.txt", "folder"])
def test_a_path_that_cannot_be_written_is_refused(tmp_path, name):
    (tmp_path / "folder").mkdir()
    with pytest.raises(InputError, match="cannot be written"):
        write_atomically(tmp_path / name, b"new")
    assert list(tmp_path.rglob("*")) == [tmp_path / "folder"]


def test_swapped_letters_suggest_the_key_that_has_them():
    assert "Did you mean 'fci'?" in problems({f"{G}.fic": "40 MPa"})[f"{G}.fic"]


@pytest.mark.parametrize(
    "key, typed, cause",
    [
        (f"{G}.ec", "5000 MPa", "does not suit"),
        (f"{G}.eci", "70 GPa", "does not suit"),
        ("deck.ec", "80 GPa", "does not suit"),
        ("loads.barrier", "0.355 lb/ft", "is under 0.1 kN/m"),
        ("loads.wearing_surface", "0.025 psf", "is under 0.05 kPa"),
        (f"{G}.given.distribution.moment", 0.001, "is under 0.05"),
        (f"{G}.given.moment.live", "3 N*m", "is under 0.1 kN*m"),
        (f"{G}.given.moment.bare", "9000 kN*m", "cannot be given"),
        (f"{G}.given.moment.superimposed", "5000 kN*m", "cannot be given"),
        ("rating.impact", 0.33, 'A share of 0.33 is "33 %"'),
        ("rating.impact", "0.33 %", 'Did you mean "33 %"'),
    ],
)
def test_a_slip_that_could_pass_a_girder_is_refused(key, typed, cause):
    assert cause in problems({key: typed})[key]


def test_a_row_twice_as_wide_as_the_top_flange_is_refused():
    assert "bottom_width" in problems({f"{ROW}.count": 32})[ROW]
