"""Course notes on AISC-LRFD by Escalante Cervera (2003): teaching notes, not a code."""

from steeltools.calc import Standard, Text

STANDARD = Standard(
    "lrfd_notes",
    "AISC-LRFD course",
    Text("Course notes on AISC-LRFD by Escalante Cervera (2003): teaching notes, not a code"),
)
