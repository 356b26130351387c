"""Welds: J2."""
