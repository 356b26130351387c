"""The constants, tables and readings of F.2.10.2."""

from math import inf

from steeltools.calc import Reading, Table
from steeltools.standards.lrfd.welds.fillet import WeldRules, by_thickness
from steeltools.standards.lrfd.welds.groove import on_the_throat
from steeltools.standards.lrfd.welds.plug import plug_refs
from steeltools.standards.lrfd.welds.weld_base import BaseRules
from steeltools.units import mm

WELDS = WeldRules(
    standard="nsr98",
    unit=mm,
    deep_leg=10,
    deep_gain=3,
    thin_edge=6,
    setback=2,
    least_lap=25,
    root_loss=3,
    wide_flare=25,
    longest=70,
    least_piece=38,
    least_leg=Table("Table F.2-5", "Minimum fillet size", by_thickness(mm, {7: 3, 13: 5, 19: 6, inf: 8}), "up_to"),
    least_throat=Table(
        "Table F.2-4",
        "Minimum effective throat",
        by_thickness(mm, {6: 3, 13: 5, 19: 6, 38: 8, 57: 10, 152: 13, inf: 16}),
        "up_to",
    ),
    refs={
        "area": "F.2.10.2.2",
        "limits": "F.2.10.2.2",
        "longest": "F.2.10.2.2",
        "strength": "Table F.2-6",
        "groove": "F.2.10.2.1",
        "groove_throat": Reading(
            "Table F.2-2",
            "restored",
            "The cells of the table have run together. As in E.090, the angle decides the throat for every process.",
        ),
        "flare": "Table F.2-3",
        "groove_strength": "Table F.2-6",
        "groove_tension": Reading(
            "Table F.2-6",
            "restored",
            "This row keeps its resistance factors but has lost its stresses. They are those of E.090: Fy for the "
            "base metal and 0.60 FEXX for the weld.",
        ),
        "on_throat": on_the_throat("Table F.2-6"),
        **plug_refs("F.2.10.2.3"),
    },
)
BASE = BaseRules(standard="nsr98", given=False)

FIRST_STEP = Reading(
    "Table F.2-5",
    "interpreted",
    "The first row ends at 7 mm and calls that 1/4 in, for which Table F.2-4 has 6 mm. The 7 mm is used as printed.",
)
