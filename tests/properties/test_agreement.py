"""Two ways of asking the same thing get the same answer."""

import attrs
import numpy as np
import pytest

import girdercheck
from random_bridges import Sample, in_si, sample, seeds
from support import ruleset

INVENTORY = "rating-hl93-inventory"
RATED_AS = {
    "flexure": "flexure",
    "negative-flexure": "negative",
    "shear": "shear",
    "longitudinal-steel": "longitudinal",
    "interface-shear": "interface",
}


def findings(bridge):
    return {(f.rule, f.span): f for r in (bridge.check(), bridge.rate()) for f in r.findings}


@pytest.mark.parametrize("seed", seeds(12))
def test_si_and_us_spellings_agree(seed):
    bridge, _ = sample(seed)
    us, si = findings(bridge), findings(Sample(in_si(bridge.tables), bridge.rules))
    assert [f for f in us.values() if f.status == "error"] == []
    assert us["plausible-input", 1].status == "pass"
    for key, one in us.items():
        other = si[key]
        assert one.status == other.status, key
        ours, theirs = ([v or 0 for v in (f.demand, f.limit, f.ratio)] for f in (one, other))
        assert ours == pytest.approx(theirs, 1e-5, 1e-6), one


@pytest.mark.parametrize("seed", seeds(12))
def test_mirrored_spans_mirror(seed):
    """Continuous envelopes are swept in steps from the left, so they agree within the step."""
    bridge, _ = sample(seed)
    mirror, count = findings(bridge.mirrored()), len(bridge["spans"])
    for (rule, span), one in findings(bridge).items():
        other = mirror[rule, span and count + 1 - span]
        if rule == INVENTORY:
            assert one.demand == pytest.approx(other.demand, rel=5e-3, abs=5e-3), (one, other)
        else:
            assert (one.ratio or 0) == pytest.approx(other.ratio or 0, 5e-3, 1e-4), (one, other)
        assert one.status == other.status or one.ratio == pytest.approx(1, abs=5e-3)


@pytest.mark.parametrize("seed", seeds(16))
def test_check_and_the_inventory_rating_agree_on_each_strength_limit_state(seed):
    """A failed limit state rates under 1, but for the allowance to light stirrups in shear.

    Interface steel that is too far apart fails a check, and in a rating only does not count.
    """
    bridge, _ = sample(seed)
    rules = ruleset(bridge.rules)
    only = attrs.evolve(rules, ratings=tuple(r for r in rules.ratings if r.id == INVENTORY))
    rated = girdercheck.rate(bridge.design(), only, "us")
    judged = [f for f in bridge.check().findings if f.rule in RATED_AS and f.demand is not None]
    assert judged
    for finding in judged:
        quantities = rated.girders[finding.span - 1].quantities
        least = min(quantities[f"rating.hl93_inventory.{RATED_AS[finding.rule]}"].values)
        area, needed = (
            np.array(quantities[f"shear.{name}_area"].values)
            for name in ("stirrup", "least_stirrup")
        )
        allowed = finding.rule == "shear" and (area < needed).any()
        excused = allowed or "spacing" in finding.message
        assert finding.status == "pass" or least < 1 or excused, (finding, least)
