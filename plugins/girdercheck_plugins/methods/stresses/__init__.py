"""Concrete stresses, and the least strengths that meet the rules."""
