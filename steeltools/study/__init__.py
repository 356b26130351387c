"""Studies that run one check many times. Nothing here has a user interface."""

from steeltools.study._sizing import size
from steeltools.study._sweep import sweep

__all__ = ["size", "sweep"]
