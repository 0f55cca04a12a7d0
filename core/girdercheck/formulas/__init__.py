"""Formulas in rulesets. They are parsed into trees of known operations, and never run as code."""
