"""Resistance to positive moment."""
