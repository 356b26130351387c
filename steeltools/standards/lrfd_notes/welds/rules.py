"""The constants, tables and readings for welds: 6.5 to 6.9."""

from math import inf

from steeltools.calc import Reading, Table
from steeltools.standards.lrfd.welds.fillet import WeldRules, by_thickness
from steeltools.standards.lrfd.welds.groove import on_the_throat
from steeltools.standards.lrfd.welds.weld_base import BaseRules
from steeltools.units import inch


def _lost(table: str) -> Reading:
    return Reading(
        table,
        "restored",
        "The table was an image and is missing from the notes. Its values are those of AISC LRFD, which E.090 prints "
        "in millimetres.",
    )


LEAST_LEG, LEAST_THROAT = _lost("Table J2.4"), _lost("Table J2.3")

WELDS = WeldRules(
    standard="lrfd_notes",
    unit=inch,
    deep_leg=0.375,
    deep_gain=0.11,
    thin_edge=0.25,
    setback=0.0625,
    least_lap=1,
    root_loss=0.125,
    wide_flare=1,
    widest=8,
    web_waiver=False,
    least_leg=Table(
        "Table J2.4",
        "Minimum fillet size",
        by_thickness(inch, {0.25: 1 / 8, 0.5: 3 / 16, 0.75: 1 / 4, inf: 5 / 16}),
        "up_to",
    ),
    least_throat=Table(
        "Table J2.3",
        "Minimum effective throat",
        by_thickness(inch, {0.25: 1 / 8, 0.5: 3 / 16, 0.75: 1 / 4, 1.5: 5 / 16, 2.25: 3 / 8, 6: 1 / 2, inf: 5 / 8}),
        "up_to",
    ),
    refs={
        "area": "6.5",
        "limits": "6.9",
        "longest": "6.9",
        "strength": "6.9",
        "groove": "6.7",
        "groove_throat": _lost("Table J2.1"),
        "flare": _lost("Table J2.2"),
        "groove_strength": "Table J2.5",
        "groove_tension": "Table J2.5",
        "on_throat": on_the_throat("Table J2.5"),
    },
)
STRENGTHS = _lost("Table J2.5")
BASE = BaseRules(standard="lrfd_notes", rupture_only=True, refs={"rupture": "6.9"})
