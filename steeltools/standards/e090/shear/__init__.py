"""Shear."""
