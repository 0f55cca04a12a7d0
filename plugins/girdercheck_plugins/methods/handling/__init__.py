"""Lifting and hauling."""
