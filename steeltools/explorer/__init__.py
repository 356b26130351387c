"""A live panel for any check, built from its signature."""

from steeltools.explorer._explorer import Explorer, explore

__all__ = ["Explorer", "explore"]
