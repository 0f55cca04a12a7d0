"""The formats that need no library: text, JSON, Markdown, CSV and JUnit."""

import csv
import io
from collections.abc import Iterator

from girdercheck.reporting import (
    Block,
    Finding,
    Heading,
    Paragraph,
    Report,
    ReportFormat,
    Table,
    document,
    markdown_table,
    markdown_text,
    place,
    plain,
    spreadsheet_text,
    to_text,
    verdict_line,
)


def _about_ruleset(report: Report) -> dict[str, str]:
    """The keys that the ruleset switches off or loosens, and its warnings."""
    off = {each.key: each.change == "switched-off" for each in report.ruleset.departures}
    return {
        "switched_off": "; ".join(key for key in off if off[key]),
        "loosened": "; ".join(key for key in off if not off[key]),
        "warnings": " ".join(report.ruleset.warnings),
    }


class Text(ReportFormat):
    """For the terminal."""

    id = "text"
    suffixes = (".txt",)

    def render(self, report: Report) -> str:
        return to_text(report)


class Json(ReportFormat):
    """Every finding and quantity."""

    id = "json"
    suffixes = (".json",)

    def render(self, report: Report) -> str:
        return report.to_json()


class Markdown(ReportFormat):
    """The summary, the findings and any brief sections, for reviews."""

    id = "markdown"
    suffixes = (".md", ".markdown")

    def render(self, report: Report) -> str:
        chunks = [f"# {markdown_text(report.design.name)}"]
        for part in document(report, brief=True):
            chunks.append(f"## {markdown_text(part.title)}")
            chunks += (text for block in part.blocks for text in self._block(block))
            if (part.id, report.task) == ("summary", "rating"):
                rows = [(who, "", "", "") for who in ("Rater", "Checker")]
                chunks.append(markdown_table(("Signed by", "Signature", "Date", "Seal"), rows))
        return "\n\n".join(chunks) + "\n"

    def _block(self, block: Block) -> Iterator[str]:
        if isinstance(block, Heading):
            yield f"{'#' * (block.level + 1)} {markdown_text(block.text)}"
        elif isinstance(block, Paragraph):
            mark = "**" if block.tone in ("bad", "warn", "good", "strong") else ""
            yield f"{mark}{markdown_text(block.text)}{mark}"
        elif isinstance(block, Table):
            rows = ([cell.text for cell in row] for row in block.cells)
            yield markdown_table(block.head or [""] * len(block.align), rows)


class Csv(ReportFormat):
    """A row for each finding, for spreadsheets."""

    id = "csv"
    suffixes = (".csv",)
    columns = (
        "rule", "stage", "span", "position", "status", "demand", "limit", "unit", "ratio", "x",
        "citation", "message", "mend",
    )  # fmt: skip

    def render(self, report: Report) -> str:
        text, ruleset = io.StringIO(), report.ruleset
        basis = {
            "x_unit": "m" if report.units == "si" else "ft",
            "design": report.design.name,
            "verdict": report.verdict,
            "scope": "; ".join(report.scope),
            "ruleset": ruleset.name,
            "ruleset_version": ruleset.version,
            "fingerprint": ruleset.fingerprint,
            "program": ", ".join(f"{name} {version}" for name, version in report.versions.items()),
        }
        writer = csv.writer(text, lineterminator="\n")
        about = _about_ruleset(report)
        writer.writerow([*self.columns, *basis, "line", *about])
        for finding in report.findings:
            values = [*(getattr(finding, column) for column in self.columns), *basis.values()]
            writer.writerow(map(self._cell, [*values, finding.line, *about.values()]))
        content = text.getvalue()
        return content if content.isascii() else "\ufeff" + content  # Excel needs the mark.

    def _cell(self, value: object) -> object:
        if isinstance(value, float):
            return f"{round(value, 9) + 0:.10g}"
        return spreadsheet_text(value) if isinstance(value, str) else value


class Junit(ReportFormat):
    """A test case for each finding, for CI. One that makes the verdict incomplete is an error."""

    id = "junit"
    suffixes = (".xml",)

    def render(self, report: Report) -> str:
        from xml.etree import ElementTree as xml

        kinds = [self._kind(finding) for finding in report.distinct_findings]
        counts = {"failures": "failure", "errors": "error", "skipped": "skipped"}
        totals = {"tests": str(len(kinds))} | {k: str(kinds.count(v)) for k, v in counts.items()}
        root = xml.Element("testsuites", totals)
        suite = xml.SubElement(root, "testsuite", totals, name=plain(report.design.name))
        properties, ruleset = xml.SubElement(suite, "properties"), report.ruleset
        stamp = f"{ruleset.name} {ruleset.version} {ruleset.fingerprint}"
        for name, value in {
            "verdict": verdict_line(report),
            "ruleset": stamp,
            **report.versions,
            **{name: text for name, text in _about_ruleset(report).items() if text},
        }.items():
            xml.SubElement(properties, "property", name=plain(name), value=plain(value))
        for finding, kind in zip(report.distinct_findings, kinds, strict=True):
            name = plain(f"{finding.rule} ({finding.subject})")
            case = xml.SubElement(suite, "testcase", classname=finding.stage, name=name)
            detail = plain(f"{finding.status}: {finding.message} {finding.mend}")
            if kind:
                xml.SubElement(case, kind, message=detail)
            where = plain(f"{finding.citation}; {place(finding, report)}")
            xml.SubElement(case, "system-out").text = f"{detail} ({where})"
        xml.indent(root)
        return f'<?xml version="1.0" encoding="utf-8"?>\n{xml.tostring(root, encoding="unicode")}\n'

    def _kind(self, finding: Finding) -> str:
        if finding.status == "not-checked":
            return "skipped" if finding.severity == "advisory" else "error"
        kinds = {
            "fail": "failure",
            "needs-approval": "failure",
            "error": "error",
            "not-applicable": "skipped",
        }
        return kinds.get(finding.status, "")
