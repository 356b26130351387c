"""Bolts and fasteners."""
