"""Losses of prestress."""
