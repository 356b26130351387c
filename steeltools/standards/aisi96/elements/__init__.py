"""Sections and elements."""
