"""Flexure."""
