"""The constants, tables and readings of 10.2."""

from math import inf

from steeltools.calc import Reading, Table
from steeltools.standards.lrfd._fillet import WeldRules, by_thickness
from steeltools.units import mm

WELDS = WeldRules(
    standard="e090",
    unit=mm,
    deep_leg=10,
    deep_gain=3,
    thin_edge=6,
    setback=2,
    least_lap=25,
    root_loss=3,
    longest=70,
    least_piece=40,
    least_leg=Table("Table 10.2.4", "Minimum fillet size", by_thickness(mm, {6: 3, 13: 5, 19: 6, inf: 8}), "up_to"),
    least_throat=Table(
        "Table 10.2.3",
        "Minimum effective throat",
        by_thickness(mm, {6: 3, 13: 5, 19: 6, 38: 8, 57: 10, 150: 13, inf: 16}),
        "up_to",
    ),
    refs={
        "area": "10.2.2a",
        "limits": "10.2.2b",
        "longest": "10.2.2b",
        "strength": "Table 10.2.5.1",
        "allowable": "Table 10.2.5.2",
        "groove": "10.2.1",
        "groove_throat": Reading(
            "Table 10.2.1",
            "interpreted",
            "The table prints “more than” 45° and 60°, which leaves out those two angles. They are included, as in "
            "the AISC specification that it follows.",
        ),
        "flare": "Table 10.2.2",
        "groove_strength": "Table 10.2.5.1",
        "groove_tension": "Table 10.2.5.1",
        "plug": "10.2.3",
    },
)
