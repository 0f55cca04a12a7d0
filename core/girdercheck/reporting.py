"""The public API for writing report sections and formats."""

from girdercheck.analysis.judge import Judgement
from girdercheck.errors import refusal
from girdercheck.framework.extension import ReportFormat, ReportSection
from girdercheck.reading.files import typed
from girdercheck.report.basis import TONES, anchor
from girdercheck.report.blocks import Block, Cell, Figure, Heading, Paragraph, Table, Working
from girdercheck.report.calculation import Calculation, Entry
from girdercheck.report.document import Part, document
from girdercheck.report.formula import Step
from girdercheck.report.markup import markdown_table, markdown_text, spreadsheet_text
from girdercheck.report.rating_words import defaults_used, outcome, rated, result_cell, rounded_down
from girdercheck.report.text import to_text
from girdercheck.report.words import (
    FUNCTIONS,
    LABELS,
    parameters,
    place,
    plain,
    ratio_text,
    verdict_line,
)
from girdercheck.results.model import Finding, Report, lines_text
from girdercheck.results.rating import Level, RatedVehicle, RatingSummary

__all__ = [
    "FUNCTIONS",
    "LABELS",
    "TONES",
    "Block",
    "Calculation",
    "Cell",
    "Entry",
    "Figure",
    "Finding",
    "Heading",
    "Judgement",
    "Level",
    "Paragraph",
    "Part",
    "RatedVehicle",
    "RatingSummary",
    "Report",
    "ReportFormat",
    "ReportSection",
    "Step",
    "Table",
    "Working",
    "anchor",
    "defaults_used",
    "document",
    "lines_text",
    "markdown_table",
    "markdown_text",
    "outcome",
    "parameters",
    "place",
    "plain",
    "rated",
    "ratio_text",
    "refusal",
    "result_cell",
    "rounded_down",
    "spreadsheet_text",
    "to_text",
    "typed",
    "verdict_line",
]
