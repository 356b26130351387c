"""AISI S100-16, cold-formed steel members by the Direct Strength Method."""

from steeltools.calc import Standard, Text

STANDARD = Standard(
    "aisi100",
    "AISI S100",
    Text("AISI S100-16, cold-formed steel members by the Direct Strength Method (written without its text)"),
)
