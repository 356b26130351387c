"""ANSI/AISC 360, Specification for Structural Steel Buildings (2022 and 2016)."""

from steeltools.calc import Standard, Text

STANDARD = Standard(
    "aisc360", "AISC 360", Text("ANSI/AISC 360, Specification for Structural Steel Buildings (2022 or 2016 edition)")
)
