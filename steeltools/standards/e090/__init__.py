"""Norma E.090 Estructuras Metálicas (Peru, 2006)."""

from steeltools.calc import Standard, Text

STANDARD = Standard("e090", "E.090", Text("Norma E.090 Estructuras Metálicas (Peru, 2006)"))
