"""Composite members."""
