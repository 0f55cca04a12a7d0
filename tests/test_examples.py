"""The examples give the verdicts that the manual says they do."""

import json

import pytest

import support

BOTH = ["interior", "exterior"]
EXAMPLES = {
    "adjacent-boxes": ("lrfd-9", BOTH, set()),
    "continuous": ("lrfd-9", BOTH * 2, set()),
    "deck-bulb-tee": ("lrfd-9", BOTH, set()),
    "handling": ("lrfd-9", ["interior"], set()),
    "sidewalk": ("lrfd-9", ["exterior", *["interior"] * 3, "exterior"] * 3, set()),
    "spread-boxes": ("lrfd-9", BOTH, set()),
    "mdt-bulb-t": ("mdt", BOTH, set()),
    "mdt-tri-deck": ("mdt", BOTH, set()),
    "mdt-m72": ("mdt", ["interior"], set()),
    "given-moments": ("lrfd-2", ["interior"], {("transfer-tension", "interior")}),
    "type6-skewed": ("lrfd-9", BOTH, {("transfer-tension", position) for position in BOTH}),
    "type3-1972": (
        "lrfd-9",
        ["exterior", *["interior"] * 3, "exterior"],
        {(r, p) for r in ("splitting", "longitudinal-steel", "transfer-tension") for p in BOTH},
    ),
    "type4-debonded": ("lrfd-10", ["interior"], set()),
    "wf66g": ("wsdot", BOTH, {("splitting", position) for position in BOTH}),
    "tx34": (
        "lrfd-9",
        BOTH,
        {("service-tension", "exterior"), ("permanent-compression", "exterior")},
    ),
}


def test_every_example_is_listed():
    assert {path.stem for path in support.EXAMPLES.glob("*.toml")} == set(EXAMPLES)


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_has_its_verdict(cli, name):
    ruleset, positions, failures = EXAMPLES[name]
    path = support.EXAMPLES / f"{name}.toml"
    status, output, _ = cli("check", path, "--ruleset", ruleset, "--format", "json")
    report = json.loads(output)
    assert (status, report["verdict"]) == ((1, "non-compliant") if failures else (0, "compliant"))
    assert [girder["position"] for girder in report["girders"]] == positions
    failed = [finding for finding in report["findings"] if finding["status"] == "fail"]
    assert {(finding["rule"], finding["position"]) for finding in failed} == failures


@pytest.mark.parametrize("end", ["6 in", "7 in", "0 in"])
def test_round_off_leaves_no_moment_at_the_last_abutment(end):
    tables = support.tables("continuous")
    changes = {f"girders.{name}.end_distance": end for name in tables["girders"]}
    changes |= {f"girders.{name}.bearing_length": "0 in" for name in tables["girders"]}
    report = support.check("continuous", "lrfd-9", changes)
    assert support.value(report, "moment.strength", at=1, span=2) == 0
