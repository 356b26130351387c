"""The checks of ANSI/AISC 360, Specification for Structural Steel Buildings (2022 and 2016)."""

from steeltools.standards import exports

__getattr__, __dir__ = exports("aisc360")
