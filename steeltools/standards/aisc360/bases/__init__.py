"""Bearing, base plates and anchor rods: J7 to J9."""
