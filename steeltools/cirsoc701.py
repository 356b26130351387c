"""The checks of CIRSOC 701."""

from steeltools.standards import exports

__getattr__, __dir__ = exports("cirsoc701")
