"""Stability and bracing."""
