"""Fabrication and testing."""
