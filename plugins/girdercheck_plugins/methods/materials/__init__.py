"""Concrete and strand: moduli, density, creep, shrinkage and bond."""
