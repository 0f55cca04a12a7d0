"""Findings and reports, and their saved form."""
