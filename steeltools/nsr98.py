"""The checks of NSR-98."""

from steeltools.standards import exports

__getattr__, __dir__ = exports("nsr98")
