"""The checks of Norma E.090 Estructuras Metálicas (Peru, 2006)."""

from steeltools.standards import exports

__getattr__, __dir__ = exports("e090")
