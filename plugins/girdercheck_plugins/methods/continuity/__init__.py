"""Negative moment, restraint and the connection at a pier."""
