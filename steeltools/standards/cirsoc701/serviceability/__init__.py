"""Serviceability."""
