"""Strengths of bolts, rivets and fillers: Tables E.2-2, E.3-1 and F.3-1."""

import csv
from importlib.resources import files
from typing import Any, Literal

from steeltools.calc import Table
from steeltools.units import MPa

Bolt = Literal["2024-T4", "6061-T6", "7075-T73"]
Rivet = Literal[
    "2017-T4", "2024-T42", "2117-T4", "2219-T6", "6053-T61", "6061-T6", "7050-T7", "7075-T6", "7075-T73", "7178-T6"
]
WeldFiller = Literal["5356", "4043", "5183", "5556", "5554", "5654", "1100", "2319", "4047", "4643"]

_TEXT = (files("steeltools.materials") / "data" / "aluminium-fasteners.csv").read_text(encoding="utf-8")


def _column(kind: str, symbol: str) -> dict[str, Any]:
    rows = csv.DictReader(_TEXT.splitlines())
    return {row["name"]: float(row[symbol]) * MPa for row in rows if row["kind"] == kind and row[symbol]}


BOLT_TENSION = Table("Table E.2-2", "Tensile strength of the bolt", _column("bolt", "F_ut"))
BOLT_SHEAR = Table("Table E.2-2", "Shear strength of the bolt", _column("bolt", "F_uv"))
RIVET_SHEAR = Table("Table E.3-1", "Shear strength of the rivet", _column("rivet", "F_uv"))
FILLER_TENSION = Table("Table F.3-1", "Tensile strength of the filler", _column("filler", "F_ut"))
FILLER_SHEAR = Table("Table F.3-1", "Shear strength of the filler", _column("filler", "F_uv"))
