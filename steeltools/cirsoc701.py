"""The checks of CIRSOC 701."""

from steeltools.standards import exports

__all__, __getattr__, __dir__ = exports("cirsoc701")
