"""The checks of AISI S100-16, cold-formed steel members by the Direct Strength Method."""

from steeltools.standards import exports

__getattr__, __dir__ = exports("aisi100")
