"""Camber and live-load deflection."""
