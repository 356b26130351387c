"""Materials."""

from steeltools.materials._steel import Steel, steel

__all__ = ["Steel", "steel"]
