"""Plate girders."""
