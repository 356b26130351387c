"""Materials."""

from steeltools.materials._electrode import Electrode
from steeltools.materials._steel import Steel, steel

__all__ = ["Electrode", "Steel", "steel"]
