"""AISI Specification for the Design of Cold-Formed Steel Structural Members (1996 edition)."""

from steeltools.calc import Standard, Text

STANDARD = Standard(
    "aisi96",
    "AISI 1996",
    Text("AISI Specification for the Design of Cold-Formed Steel Structural Members (1996 edition)"),
)
