"""Materials."""

from steeltools.materials._steel import Steel

__all__ = ["Steel"]
