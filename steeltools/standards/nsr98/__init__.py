"""NSR-98, F.2.9 and F.2.10 (Colombia, 1998)."""

from steeltools.calc import Standard, Text

STANDARD = Standard(
    "nsr98",
    "NSR-98",
    Text("NSR-98, F.2.9 and F.2.10 (Colombia, 1998)"),
    notices=(Text("NSR-98 has been superseded by NSR-10. Use it only for study or to review work designed under it."),),
)
