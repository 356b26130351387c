"""The checks of NSR-98."""

from steeltools.standards import exports

__all__, __getattr__, __dir__ = exports("nsr98")
