"""``girdercheck diff``."""

import json
from pathlib import Path

import pytest

from support import tables, toml_text


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("designs").mkdir()
    write("designs/long.toml", tables())
    write("designs/short.toml", tables(set={"spans.1.length": "34 m"}))
    ruleset("old", "40 m", version="1")
    ruleset("new", "34.5 m")


def write(name, tree):
    Path(name).write_text(toml_text(tree), encoding="utf-8")


def ruleset(file, most, rule=None, **keys):
    own = {"plugin": "limit", "citation": "1", "quantity": "span.length", "max": most}
    head = {"format": 1, "name": "county", "version": "2", "extends": "mdt"}
    write(f"{file}.toml", head | {"rules": {"own": own | (rule or {})}} | keys)


@pytest.fixture
def diff(cli):
    return lambda *arguments: cli("diff", "old.toml", "new.toml", *arguments)


def test_text(diff):
    code, out, err = diff("designs")
    assert (code, err) == (1, "")
    assert "changed  rules.own.max: 40 m -> 34.5 m" in out
    assert "long.toml: compliant -> non-compliant" in out
    assert "own (span 1): pass (0.88) -> fail (1.01)" in out  # 35 / 40 and 35 / 34.5
    assert "short.toml" not in out
    assert out.endswith("A status changed in 1 of 2 designs.\n")


def test_markdown(diff):
    code, out, _ = diff("designs", "-f", "markdown")
    assert code == 1
    assert "| rules.own.max | changed | 40 m | 34.5 m |" in out
    assert "| own | span 1 | pass (0.88) | fail (1.01) |" in out


def test_json_in_a_file(diff):
    assert diff("designs", "-f", "json", "-o", "diff.json") == (1, "", "")
    result = json.loads(Path("diff.json").read_text(encoding="utf-8"))
    assert (result["old"]["version"], result["new"]["version"]) == ("1", "2")
    assert (result["status_changed"], result["designs_compared"]) == (True, 2)
    assert result["changes"] == [
        {"key": "rules.own.max", "change": "changed", "old": "40 m", "new": "34.5 m"}
    ]
    (design,) = result["designs"]
    (found,) = design["findings"]
    assert (found["rule"], found["old_status"], found["new_status"]) == ("own", "pass", "fail")
    assert (found["old_ratio"], found["new_ratio"]) == pytest.approx((35 / 40, 35 / 34.5))


@pytest.mark.parametrize(
    ("designs", "said"), [((), "No designs were given"), (("designs/short.toml",), "in 0 of 1")]
)
def test_it_exits_0_if_no_status_changed(diff, designs, said):
    code, out, _ = diff(*designs)
    assert code == 0
    assert said in out


def test_the_same_limit_in_other_units_is_no_change(diff):
    ruleset("new", "40000 mm")
    assert "The rulesets say the same." in diff()[1]


def test_it_notes_a_change_under_the_same_version(diff):
    assert "the version did not" not in diff()[1]
    ruleset("new", "39 m", version="1")
    assert "The content changed and the version did not." in diff()[1]


def test_methods_parameters_and_vehicles(diff):
    ruleset(
        "new",
        "40 m",
        methods={"haunch": "none"},
        parameters={"live_load": {"impact": "40 %"}},
        vehicles={"permit": {"axles": ["90 kN"], "spacings": []}},
    )
    changes = {c.pop("key"): c for c in json.loads(diff("-f", "json")[1])["changes"]}
    assert changes["methods.haunch"]["change"] == "removed"
    assert changes["vehicles.permit"]["change"] == "added"
    assert "90 kN" in changes["vehicles.permit"]["new"]
    assert changes["parameters.live_load.impact"] == {
        "change": "changed",
        "old": "33 %",
        "new": "40 %",
    }


def test_a_dropped_rule_is_a_change_of_status(diff):
    ruleset("new", "40 m", {"enabled": False})
    code, out, _ = diff("designs/long.toml")
    assert code == 1
    assert "removed  rules.own:" in out
    assert "still compliant" in out
    assert "pass (0.88) -> absent" in out


def test_a_design_that_only_one_ruleset_can_read(diff):
    ruleset("new", "40 m", sections={"MDT M-72": {"description": "Withdrawn"}})
    code, out, _ = diff("designs/long.toml")
    assert code == 1
    assert "compliant -> bad-input" in out
    assert "girders.G1.section" in out


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("absent.toml",), "cannot be read"),
        (("empty",), "holds no designs"),
        (("-o", "new.toml"), "is also an input"),
        (("designs", "-o", "designs/long.toml"), "is also an input"),
    ],
)
def test_bad_input(diff, arguments, said):
    Path("empty").mkdir()
    code, out, err = diff(*arguments)
    assert (code, out) == (2, "")
    assert said in err


def test_a_design_that_neither_ruleset_can_read_does_not_stop_the_rest(diff):
    code, out, err = diff("old.toml", "designs")
    assert code == 2
    assert "is not a known key" in err
    assert "old.toml: still bad-input" in out
    assert "long.toml: compliant -> non-compliant" in out


def test_users_text_stays_text(diff):
    text = "<b>a</b> | *b* [c](d)\n# e \x1b[31m"
    ruleset("new", "40 m", {"citation": text}, name=text)
    assert json.loads(diff("-f", "json")[1])["changes"][0]["new"] == text
    assert "\x1b" not in diff()[1]
    markdown = diff("-f", "markdown")[1]
    assert markdown.count(r"&lt;b&gt;a&lt;/b&gt; \| \*b\* \[c\](d) \# e ?\[31m") == 2


def test_ratings_are_compared_on_request(cli):
    write("tx34.toml", tables("tx34"))
    heavier = {"rating-hl93-inventory": {"live_factor": [{"adtt": 0, "factor": 4}]}}
    ruleset("old", "40 m", extends="lrfd-9")
    ruleset("new", "40 m", extends="lrfd-9", ratings=heavier)
    code, _, err = cli("diff", "old.toml", "new.toml", "tx34.toml")
    assert (code, "--rate" in err) == (0, True)
    assert cli("diff", "old.toml", "new.toml", "tx34.toml", "--rate", "-o", "out.md")[0] == 1
    assert "| rating-hl93-inventory | span 1" in Path("out.md").read_text(encoding="utf-8")
