"""A report as plain data for the HTML and PDF templates, with its equations set as mathematics."""

import re
from collections.abc import Iterator
from typing import Any

from girdercheck.reporting import (
    Block,
    Cell,
    Figure,
    Heading,
    Paragraph,
    Report,
    Step,
    Table,
    document,
    outcome,
    plain,
)

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "Delta": "Δ", "epsilon": "ε", "theta": "θ",
    "kappa": "κ", "lam": "λ", "lambda": "λ", "mu": "μ", "nu": "ν", "phi": "φ", "psi": "ψ",
    "sum": "Σ", "fc": "f′_c", "fci": "f′_ci",
}  # fmt: skip
_SIGNS = {" * ": " × ", "<=": "≤", ">=": "≥", "sqrt(": "√("}
_TOKEN = re.compile(r"\^(\(-[\d.]+\)|[\d.]+)|(\d[\d.]*(?:e-?\d+)?)|([A-Za-z]\w*)(?![\w(])")
_UNIT = re.compile(r"(?:(?<=[\d,] )|(?<=/)|^)(mm|in|m|ft)([234])\b")


def lay_out(report: Report) -> dict[str, Any]:
    """Everything that the templates print."""
    parts, ruleset, project = document(report), report.ruleset, report.design.project
    anchors = {getattr(block, "anchor", "") for part in parts for block in part.blocks} - {""}
    title = " · ".join(filter(None, (project.get("number"), report.design.name)))
    provisional = " (provisional)" * ruleset.provisional
    room = 80 if report.task == "check" else 110 - 3 * len(outcome(report).text) // 2
    margins = {
        "header": plain(title if len(title) < room else title[: room - 3] + "..."),
        "footer": plain(f"{ruleset.name} {ruleset.version}{provisional} · {ruleset.fingerprint}"),
    }
    return {
        "title": plain(report.design.name),
        **margins,
        # Every character is escaped, so that none can end a CSS string.
        "css": {key: "".join(f"\\{ord(c):06x}" for c in text) for key, text in margins.items()},
        "verdict": outcome(report).text,
        "rating": report.task == "rating",
        "paper": "a4" if report.units == "si" else "us-letter",
        "parts": [
            {
                "id": f"part-{n}",
                "title": plain(p.title),
                "blocks": [_block(b, anchors) for b in p.blocks],
            }
            for n, p in enumerate(parts, 1)
        ],
    }


def units(text: str) -> str:
    """Text with its units as they are printed."""
    text = _UNIT.sub(lambda m: m[1] + "²³⁴"[int(m[2]) - 2], plain(text))
    return re.sub(
        r"\b(kN|N|kip)\*(mm|m|ft|in)\b", r"\1·\2", re.sub(r"sqrt\((MPa|ksi|psi)\)", r"√\1", text)
    )


def mathematics(text: str) -> list[tuple[str, str]]:
    """An expression as runs of text, each plain, a variable, a subscript or a superscript."""
    for old, new in _SIGNS.items():
        text = text.replace(old, new)

    def runs() -> Iterator[tuple[str, str]]:
        at = 0
        for match in _TOKEN.finditer(text):
            yield "", text[at : match.start()].replace("-", "−")
            exponent, number, name = match.groups()
            if name:
                yield from _variable(name)
            else:
                yield ("sup", exponent.strip("()").replace("-", "−")) if exponent else ("", number)
            at = match.end()
        yield "", text[at:].replace("-", "−")

    return [run for run in runs() if run[1]]


def _variable(name: str) -> Iterator[tuple[str, str]]:
    base, _, below = _GREEK.get(name, name).partition("_")
    if base in ("Delta", "sum") and ("_" in below or base == "sum"):
        yield "", _GREEK[base]
        base, _, below = below.partition("_")
    yield "var", _GREEK.get(base, base)
    yield "sub", below.replace("_", ",")


def _prose(text: str) -> list[tuple[str, str]]:
    """A sentence about branches: mathematics, with its ordinary words upright."""
    runs: list[tuple[str, str]] = []
    words = r"( governs the m(?:in|ax)| governs| is true| is false|within its bounds|the bound )"
    for n, piece in enumerate(re.split(words, text)):
        runs += [("", piece)] if n % 2 else mathematics(piece)
    return runs


def _step(step: Step) -> dict[str, Any]:
    return {
        "description": plain(step.description),
        "clause": plain(step.clause),
        "units": units(step.units),
        "symbol": mathematics(step.symbol),
        "formula": mathematics(step.formula),
        "numbers": mathematics(step.numbers),
        "result": re.sub(r"(?<!e)-", "−", units(step.result)),
        "branch": _prose(step.branch),
    }


def _block(block: Block, anchors: set[str]) -> dict[str, Any]:
    def cell(item: Cell) -> dict[str, str]:
        return {
            "text": units(item.text),
            "tone": item.tone,
            "link": item.link if item.link in anchors else "",
        }

    if isinstance(block, Heading):
        return {
            "kind": "heading",
            "text": plain(block.text),
            "level": block.level,
            "anchor": block.anchor,
        }
    if isinstance(block, Paragraph):
        return {"kind": "paragraph", "text": units(block.text), "tone": block.tone}
    if isinstance(block, Figure):
        return {"kind": "figure", "svg": block.svg, "caption": plain(block.caption)}
    if isinstance(block, Table):
        rows = [list(map(cell, row)) for row in block.cells]
        half = (len(rows) + 1) // 2
        return {
            "kind": "table",
            "head": list(map(units, block.head)),
            "halves": [rows[:half], rows[half:]] if block.compact and len(rows) > 1 else [rows],
            "align": block.align,
        }
    return {
        "kind": "working",
        "title": units(block.title),
        "name": plain(block.name),
        "value": cell(block.value),
        "note": units(block.note),
        "steps": list(map(_step, block.steps)),
        "anchor": block.anchor,
    }
