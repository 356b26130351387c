"""Concentrated forces."""
