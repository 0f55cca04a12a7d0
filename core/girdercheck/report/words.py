"""Wording and plain-text layout that every report format shares."""

import collections
import textwrap
import unicodedata
from collections.abc import Sequence

import attrs

from girdercheck.reading.files import typed
from girdercheck.reading.structure import field_types
from girdercheck.results.model import WORST_FIRST, Finding, GirderResult, Report, Status, gravity
from girdercheck.ruleset.model import Departure, SelectedRule
from girdercheck.units.kinds import Distance, figure, kind_of

WIDTH = 80
LABELS: dict[Status, str] = {
    "error": "ERROR",
    "fail": "FAIL",
    "needs-approval": "NEEDS APPROVAL",
    "not-checked": "NOT CHECKED",
    "advisory": "ADVISORY",
    "approved": "APPROVED",
    "pass": "pass",
    "not-applicable": "n/a",
}
STAGES = {
    "section": "Section and details",
    "loading": "Loading",
    "prestress": "Prestress",
    "limit-state": "Limit states",
}
FUNCTIONS = (
    "Angles are in degrees unless stated. clamp(v, a, b) keeps v between a and b; if(c, "
    "a, b) is a where c holds, and else b."
)
PROVISIONAL = (
    "This ruleset is provisional: it is built from second-hand sources. Confirm each provision "
    "against the printed documents before relying on it."
)


def plain(text: object) -> str:
    """Text on one line, without the control codes that a terminal or a viewer would obey."""
    line = " ".join(str(text).split())
    if line.isprintable():
        return line
    unsafe, joiners = ("Cc", "Cf", "Cs", "Cn"), "\u200c\u200d"  # Some scripts need the joiners.
    return "".join(
        "?" if unicodedata.category(c) in unsafe and c not in joiners else c for c in line
    )


def wrap(text: object, indent: int = 0, first: str | None = None) -> list[str]:
    """Lines of at most 80 columns. ``first`` is a label for the first line, or its own indent."""
    lead = " " * indent if first is None else first if not first.strip() else first.ljust(indent)
    lines = textwrap.wrap(
        plain(text),
        WIDTH,
        initial_indent=lead,
        subsequent_indent=" " * indent,
        break_on_hyphens=False,
    )
    return lines or [lead.rstrip()]


def heading(title: str, columns: str = "") -> list[str]:
    """A title over a rule, with the names of any columns at the right."""
    return ["", (title + columns.rjust(WIDTH - len(title))).rstrip(), "-" * WIDTH]


def verdict_line(report: Report) -> str:
    """The verdict with its scope."""
    scope = "; ".join(report.scope)
    return report.verdict.upper() + (f" ({scope})" if scope else "")


def tally(report: Report) -> str:
    """How many rules ended in each status."""
    counts = collections.Counter(finding.status for finding in report.governing().values())
    parts = [f"{counts[s]} {s.replace('-', ' ')}" for s in WORST_FIRST if counts[s]]
    return f"{counted(counts.total(), 'rule')}: {', '.join(parts)}"


def place(finding: Finding, report: Report) -> str:
    """What a finding judged, and where along it."""
    if finding.x is None:
        return finding.subject
    unit = kind_of(Distance).unit(report.units)
    return f"{finding.subject}, x = {figure(round(finding.x, 6))} {unit}"


def numbers(finding: Finding) -> tuple[str, str, str]:
    """A finding's demand, limit and ratio; blank where it has none."""
    if finding.demand is None or finding.limit is None:
        return "", "", ""
    demand, limit = round(finding.demand, 9), round(finding.limit, 9)
    digits = 4
    while (
        digits < 10 and finding.needs_attention and figure(demand, digits) == figure(limit, digits)
    ):
        digits += 1
    return figure(demand, digits), figure(limit, digits), ratio_text(finding.ratio)


def ratio_text(ratio: float | None) -> str:
    """A ratio to two decimals, never rounded down to look as if it met its limit."""
    if ratio is None:
        return ""
    return f"{max(ratio, 1.01) if ratio > 1 else round(ratio, 9):.2f}"


def attention(report: Report) -> list[tuple[Finding, str]]:
    """The findings that need attention, worst first, with their places. Like ones are merged."""
    merged: dict[tuple[str, str, str], list[Finding]] = {}
    for finding in sorted((f for f in report.distinct_findings if f.needs_attention), key=gravity):
        merged.setdefault((finding.rule, finding.status, finding.message), []).append(finding)
    return [(like[0], _places(like, report)) for like in merged.values()]


def compared(report: Report) -> list[tuple[Finding, str]]:
    """The findings that have figures, with their places. Lines that read alike share a row."""
    merged: dict[object, list[Finding]] = {}
    for n, f in enumerate(report.distinct_findings):
        if f.demand is not None:
            key = (f.rule, f.status, f.unit, numbers(f)) if f.lines else n
            merged.setdefault(key, []).append(f)
    return [(like[0], _places(like, report)) for like in merged.values()]


def _places(findings: list[Finding], report: Report) -> str:
    """Their places, with the lines of a span named together where the station is the same."""
    together: dict[object, list[Finding]] = {}
    for f in findings:
        key = (f.span, f.x and figure(round(f.x, 6))) if f.lines else f.subject
        together.setdefault(key, []).append(f)
    joined = (
        attrs.evolve(each[0], lines=tuple(sorted(n for f in each for n in f.lines)))
        for each in together.values()
    )
    return "; ".join(place(finding, report) for finding in joined)


def stamps(report: Report) -> list[tuple[str, str]]:
    """The labelled lines that say what was checked, against what and with what."""
    ruleset = report.ruleset
    title = f": {ruleset.title}" if ruleset.title else ""
    return [
        ("Design", report.design.name),
        ("Ruleset", f"{ruleset.name}{title}"),
        ("Version", f"{ruleset.version}, fingerprint {ruleset.fingerprint}"),
        ("Program", ", ".join(f"{name} {version}" for name, version in report.versions.items())),
    ]


def summary(report: Report, girder: GirderResult) -> list[tuple[str, str]]:
    """A girder's headline quantities, or why each cannot be had."""
    rows = []
    for name, description in report.summary.items():
        found = girder.quantities.get(name)
        if found and found.value is not None:
            text = f"{figure(found.value)} {found.unit}".rstrip() + " (given)" * found.given
            text += f". {found.note}" if found.note else ""
        else:
            text = f"not found. {girder.unavailable.get(name, '')}"
        rows.append((description.removesuffix("."), text))
    return rows


def departures(found: Sequence[Departure]) -> list[str]:
    """What a ruleset has eased. The rules that one file switches off share a sentence."""
    off: dict[tuple[str, str], list[str]] = {}
    for each in found:
        if each.change == "switched-off":
            off.setdefault((each.by, each.parent), []).append(each.key)
    joined = (Departure(", ".join(keys), "switched-off", *names) for names, keys in off.items())
    return [str(each) for each in (*joined, *(d for d in found if d.change != "switched-off"))]


def counted(count: int, noun: str) -> str:
    """A number of things, as in ``2 designs``."""
    return f"{count} {noun}{'s' * (count != 1)}"


def parameters(rule: SelectedRule, without: Sequence[str] = ()) -> str:
    """A rule's own parameters, as they were typed. Inherited ones name their ruleset."""
    own = field_types(type(rule.plugin))
    return "; ".join(
        f"{key} = {typed(item.raw)}" + f" [{item.ruleset}]" * (item.ruleset != rule.set_by)
        for key, item in rule.settings.items()
        if (key in own or key == "when") and key not in without
    )
