"""Bolts: J3."""
