"""Time girdercheck beside its peers, in one run, and print the table of docs/speed.md.

    python -m pip install ".[benchmark]"
    python tests/benchmarks/run.py [--rows 100000] [--only check,formulas,envelopes,ratings]

The peers are needed here and nowhere else. Run it on a quiet machine with two cores or more.
"""

import argparse
import contextlib
import copy
import os
import platform
import random
import statistics
import subprocess
import sys
import tempfile
import time
import tomllib
from importlib.metadata import version
from pathlib import Path

import numpy as np
import psutil

import girdercheck
from girdercheck.design.section import resolve
from girdercheck.load.design import read_design
from girdercheck.mechanics.continuous import Beam
from girdercheck.mechanics.moving import Envelope, _placements, simple_envelope
from girdercheck.search.designer import propose
from girdercheck.units.parse import _parse_text

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"
COMMAND = [sys.executable, "-m", "girdercheck"]
CIVILPY = (
    "from civilpy.structural.ps_i_beam_pipeline import ps_i_beam_line_checks\n"
    "def peer():\n"
    "    ps_i_beam_line_checks('WF48-49', 85, 5, spacing_ft=8, fci_ksi=5, fc_ksi=7)\n"
)


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def in_turn(ours, peer, rounds=5, repeats=10):
    """The median time of each, taken alternately so that both meet the same machine."""
    ours(), peer()
    times = [([seconds(ours) for _ in range(repeats)], seconds(peer)) for _ in range(rounds)]
    mine = statistics.median(t for batch, _ in times for t in batch)
    return mine, statistics.median(t for _, t in times)


def row(work, ours, other, ratio, target, most=False):
    met = ratio <= target if most else ratio >= target
    bound = f"{'at most' if most else 'at least'} {target:g}"
    figure = f"{ratio:.0f}" if ratio >= 100 else f"{ratio:.1f}" if ratio >= 10 else f"{ratio:.2f}"
    print(f"| {work} | {ours} | {other} | {figure} | {bound} | {'met' if met else 'MISSED'} |")
    sys.stdout.flush()


def shown(time_taken):
    return f"{time_taken:.3g} s" if time_taken >= 0.1 else f"{1000 * time_taken:.3g} ms"


def faster(work, times, target):
    row(work, shown(times[0]), shown(times[1]), times[1] / times[0], target)


def one_girder(example="tx34"):
    tables = tomllib.loads((EXAMPLES / f"{example}.toml").read_text(encoding="utf-8"))
    tables["spans"][0].pop("exterior", None)
    tables["girders"].pop("EXT", None)
    return tables


def check():
    """Read and check a design that differs each time, with every rule and quantity."""
    scope, ruleset, base = {}, girdercheck.load_ruleset("lrfd-9"), one_girder()
    exec(CIVILPY, scope)
    designs = [copy.deepcopy(base) for _ in range(100)]
    for number, tables in enumerate(designs):
        tables["spans"][0]["length"] = f"{77 + number / 100} ft"

    def ours():
        for remembered in (resolve, _parse_text, _placements):
            remembered.cache_clear()
        girdercheck.check(read_design(designs.pop(), "design", b""), ruleset)

    faster("A whole `lrfd-9` check, against civilpy", in_turn(ours, scope["peer"]), 30)


def formula_rules(count):
    """A ruleset over lrfd-9 with so many rules, of the kinds that manuals have."""
    kinds = (
        'quantity = "bridge.overhang"\n'
        'max = "min(section.depth, bridge.girder_spacing / 2, 4.{n} ft)"',
        'quantity = "girder.fci"\nmin = "0.5 * girder.fc + {n} psi"',
        'quantity = "span.diaphragms.count"\nwhen = "girder.shape is i-girder"\n'
        'min.cases = [["span.length <= 50 ft", 0], ["span.length <= 90 ft + {n} in", 0]]',
        'quantity = "deck.thickness"\n'
        'min = "round_up((bridge.girder_spacing + 10 ft + {n} mm) / 36, 0.25 in)"',
        'quantity = "stress.service_bottom"\nmin = "-0.24 sqrt(ksi) * sqrt(girder.fc) - {n} psi"',
    )
    head = 'format = 1\nname = "many"\nversion = "1"\nextends = "lrfd-9"\n'
    rule = '[rules.own-{n}]\nplugin = "limit"\ncitation = "1"\n'
    return head + "\n".join((rule + kinds[n % 5]).format(n=n + 3) for n in range(count))


def formulas():
    """What 100 formula rules add to a check of one girder."""
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch) / "many.toml"
        path.write_text(formula_rules(100), encoding="utf-8")
        many, plain = girdercheck.load_ruleset(path), girdercheck.load_ruleset("lrfd-9")
    assert not many.warnings
    stated = read_design(one_girder(), "design", b"")
    for label, whole in (("a whole check", True), ("the findings alone", False)):
        with_them, without = in_turn(
            lambda whole=whole: girdercheck.check(stated, many, quantities=whole),
            lambda whole=whole: girdercheck.check(stated, plain, quantities=whole),
            rounds=150,
            repeats=1,
        )
        work = f"100 formula rules added to {label}: ms more"
        row(work, shown(with_them), shown(without), 1000 * (with_them - without), 5, most=True)


def envelopes():
    """Ours is all of HL-93. pycba runs the truck and the tandem once each, in one direction."""
    import pycba

    vehicles = girdercheck.load_ruleset("lrfd-2").vehicles
    names = ("design-truck", "design-tandem", "two-trucks")

    def trains():
        return [(vehicles[name].train(0.33), vehicles[name].piers_only) for name in names]

    def simple():
        x = np.linspace(0, 35_000, 101)
        Envelope.of(simple_envelope(t, 35_000, x) for t, piers in trains() if not piers)

    def continuous():
        beam = Beam(np.array([33_500.0, 33_500]), np.ones(2))
        for span in (0, 1):
            beam.envelope(span, np.linspace(0, 33_500, 101), trains())

    def peer(spans):
        for spacings, axles in (([4.3, 4.3], [35, 145, 145]), ([1.2], [110, 110])):
            bridge = pycba.BridgeAnalysis()
            bridge.add_bridge(spans, 1e6, [-1, 0] * (len(spans) + 1))
            bridge.add_vehicle(np.array(spacings), np.array(axles))
            bridge.run_vehicle(0.1)

    faster("HL-93 on a 35 m span, against pycba", in_turn(simple, lambda: peer([35]), 3), 1000)
    times = in_turn(continuous, lambda: peer([33.5, 33.5]), 3)
    faster("HL-93 on two 33.5 m spans, against pycba", times, 200)


def cold():
    """Whole processes, from start to exit."""
    ours = [*COMMAND, "check", str(EXAMPLES / "tx34.toml"), "--ruleset", "lrfd-9"]

    def run(command, status):
        assert subprocess.run(command, capture_output=True).returncode == status

    peer = [sys.executable, "-c", f"{CIVILPY}peer()"]
    times = in_turn(lambda: run(ours, 1), lambda: run(peer, 0), 4, 2)
    faster("`girdercheck check` from cold, against civilpy", times, 4)


def design():
    """The search for one girder, as a number of whole checks of the same design."""
    # So short an end leaves little strand anchored at the bearing, and hundreds of patterns fail.
    short_end = one_girder("handling")
    del short_end["handling"], short_end["girders"]["G1"]["bars"]
    short_end["girders"]["G1"] |= {"end_distance": "9 in", "bearing_length": "0 in"}
    for label, tables, name in (
        ("`mdt-m72` under `mdt`", one_girder("mdt-m72"), "mdt"),
        ("`tx34` under `lrfd-9`", one_girder(), "lrfd-9"),
        ("a BT-72 with short ends under `lrfd-2`", short_end, "lrfd-2"),
    ):
        ruleset, stated = girdercheck.load_ruleset(name), read_design(tables, "d", b"")
        check, search = in_turn(
            lambda stated=stated, ruleset=ruleset: girdercheck.check(stated, ruleset),
            lambda stated=stated, ruleset=ruleset: propose(stated, ruleset),
            3,
        )
        work = f"Designing {label}, against one check"
        row(work, shown(search), shown(check), search / check, 200, most=True)


def run_batch(folder, rows, jobs):
    """The time and the peak memory of a batch of random spans."""
    table, choose = folder / f"{rows}.csv", random.Random(1)
    lines = (f"B{n},{choose.uniform(28, 40):.2f},{choose.randint(2500, 2800)}" for n in range(rows))
    table.write_text("\n".join(["id,Span (m),Spacing (mm)", *lines]), encoding="utf-8")
    return measured(table, "-t", EXAMPLES / "mdt-m72.toml", "-r", "mdt", "-j", jobs)


def measured(table, *options):
    """The time of `girdercheck batch`, and the peak memory of all its processes together."""
    options = [*options, "-o", table.with_name("out.csv")]
    start, peak = time.perf_counter(), 0
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    process = psutil.Popen([*COMMAND, "batch", *map(str, [table, *options])], **quiet)
    while process.poll() is None:
        with contextlib.suppress(psutil.Error):  # A process may end while it is being measured.
            family = [process, *process.children()]
            peak = max(peak, sum(member.memory_info().rss for member in family))
        time.sleep(0.25)
    assert process.returncode in (0, 1, 3)  # Each is a verdict.
    return time.perf_counter() - start, peak / 1e6


def batch(rows):
    with tempfile.TemporaryDirectory() as scratch:
        few = rows // 10
        one, two, many = (run_batch(Path(scratch), *run) for run in ((few, 1), (few, 2), (rows, 2)))
    work = f"{rows} rows against {few}"
    row(f"{work}: time", shown(many[0]), shown(two[0]), many[0] / two[0], 11, most=True)
    row(f"{work}: memory", f"{many[1]:.0f} MB", f"{two[1]:.0f} MB", many[1] / two[1], 1.2, True)
    faster(f"Two processes against one, on {few} rows", (two[0], one[0]), 1.7)


def ratings(rows):
    """Rating a table of single spans against checking it. Every limit state is rated."""
    choose = random.Random(1)
    lines = [
        f"B{n},{choose.uniform(65, 90):.3f},{choose.uniform(9.5, 11):.2f}" for n in range(rows)
    ]
    for name, method in (
        ("lrfd-9", "lrfr"),
        ("lrfd-9", "lfr"),
        ("lrfd-2", "lrfr"),
        ("mdt", "lrfr"),
    ):
        with tempfile.TemporaryDirectory() as scratch:
            table, head = Path(scratch) / "spans.csv", "id,Span (ft),Spacing (ft),rating.method"
            text = "\n".join([head, *(f"{line},{method}" for line in lines)])
            table.write_text(text, encoding="utf-8")
            options = "-t", EXAMPLES / "type4-debonded.toml", "-r", name, "-j", 1
            checked, rated = measured(table, *options), measured(table, *options, "--rate")
        work = f"{rows} ratings by {method.upper()} under `{name}`, against checks"
        ours, other = (f"{shown(taken)}, {peak:.0f} MB" for taken, peak in (rated, checked))
        row(work, ours, other, rated[0] / checked[0], 3, most=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    rows = "rows in the larger batch; the smaller and the ratings have a tenth as many"
    parser.add_argument("--rows", type=int, default=100_000, help=rows)
    parser.add_argument("--only", default="check,formulas,envelopes,cold,design,batch,ratings")
    options = parser.parse_args()
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    packages = ", ".join(f"{name} {version(name)}" for name in ("numpy", "civilpy", "pycba"))
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}, Python {platform.python_version()}, {packages}\n")
    print("| Work | Ours | The other | Ratio | Target | |\n|---|---|---|---|---|---|")
    parts = {"check": check, "envelopes": envelopes, "cold": cold, "design": design}
    parts |= {"formulas": formulas, "ratings": lambda: ratings(options.rows // 10)}
    for name in options.only.split(","):
        (parts | {"batch": lambda: batch(options.rows)})[name]()


if __name__ == "__main__":
    main()
