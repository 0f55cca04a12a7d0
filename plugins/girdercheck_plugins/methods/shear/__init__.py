"""Resistance to shear, and the longitudinal tie."""
