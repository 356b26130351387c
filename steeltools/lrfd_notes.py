"""The checks of AISC-LRFD course."""

from steeltools.standards import exports

__getattr__, __dir__ = exports("lrfd_notes")
