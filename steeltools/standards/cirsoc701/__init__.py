"""CIRSOC 701, aluminium structures (Argentina, 2009 discussion draft)."""

from steeltools.calc import Standard, Text

STANDARD = Standard(
    "cirsoc701",
    "CIRSOC 701",
    Text("CIRSOC 701, aluminium structures (Argentina, 2009 discussion draft)"),
    notices=(Text("This text is the 2009 discussion draft of CIRSOC 701. The July 2010 edition may differ."),),
)
