"""The checks of AISI 1996."""

from steeltools.standards import exports

__getattr__, __dir__ = exports("aisi96")
