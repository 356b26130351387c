"""Materials."""

from steeltools.materials._alloy import Alloy
from steeltools.materials._electrode import Electrode
from steeltools.materials._steel import Steel, steel

__all__ = ["Alloy", "Electrode", "Steel", "steel"]
