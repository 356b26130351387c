"""Connecting elements and whole joints: J4, and the procedures of the Manual."""
