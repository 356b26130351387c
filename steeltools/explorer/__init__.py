"""A live panel for any check, built from its signature."""

from steeltools.explorer._explorer import Explorer, explore
from steeltools.explorer._quiz import quiz

__all__ = ["Explorer", "explore", "quiz"]
