"""The tables, constants and readings of 10.3 and 10.4.3."""

from dataclasses import replace
from math import inf

from steeltools.calc import Reading, Table
from steeltools.standards.lrfd.bolts.bolt_holes import HoleRules, by_diameter, unlisted
from steeltools.standards.lrfd.bolts.bolt_strength import BoltRules, by_threads, tension_lines
from steeltools.standards.lrfd.bolts.hole_bearing import BearingRules
from steeltools.standards.lrfd.connections.block_rupture import BlockRules
from steeltools.units import MPa, kN, mm

_SIZES = tuple(size * mm for size in (16, 20, 22, 24, 27, 30, 36))
_GROUPS = (22 * mm, 24 * mm, inf * mm)
_GAPS = (
    "The table prints “less than 22” and “more than 27”, which leaves out those two bolts. They are included, as in "
    "the AISC specification that it follows."
)
CAPPED = (
    "The caps of this table differ slightly from the tensile stresses of 10.3.6, because each was rounded on its own. "
    "The lower one is used, and the stress is never taken below zero."
)
THREADED = (
    "The table's last row reads “threaded part of A449 bolts over 38 mm”. It is applied to every threaded part, as in "
    "the AISC specification that it follows."
)

BOLTS = BoltRules(
    standard="e090",
    shear=Table(
        "Table 10.3.2.1",
        "Nominal shear stress",
        by_threads(MPa, {"A307": (165, 165), "A325": (330, 415), "A490": (415, 520)}),
    ),
    tension=Table(
        "Table 10.3.2.1", "Nominal tensile stress", {"A307": 310 * MPa, "A325": 620 * MPa, "A490": 780 * MPa}
    ),
    combined=Table("Table 10.3.5.1", "Limit on the tensile stress", tension_lines(MPa, 407, 807, 1010)),
    pretension=Table(
        "Table 10.3.1",
        "Minimum bolt pretension",
        by_diameter(
            _SIZES, kN, {"A325": (91, 142, 176, 205, 267, 326, 475), "A490": (114, 179, 221, 257, 334, 408, 595)}
        ),
    ),
    L_max=1300 * mm,
    refs={
        "clause": "10.3.6",
        "shear": "Table 10.3.2.1",
        "tension": "Table 10.3.2.1",
        "excluded": "Table 10.3.2.1",
        "long": "Table 10.3.2.1",
        "upset": "Table 10.3.2.1",
        "combined": "Table 10.3.5.1",
        "threaded": Reading("Table 10.3.5.1", "interpreted", THREADED),
        "limit": Reading("Table 10.3.5.1", "interpreted", CAPPED),
        "interaction": "10.3.7",
        "pretension": "Table 10.3.1",
        "slip": "10.3.8",
        "unclamped": "10.3.9b",
    },
)

ALLOWABLE = replace(
    BOLTS,
    shear=Table(
        "Table 10.3.2.2",
        "Allowable shear stress",
        by_threads(MPa, {"A307": (70, 70), "A325": (145, 210), "A490": (190, 275)}),
    ),
    tension=Table(
        "Table 10.3.2.2", "Allowable tensile stress", {"A307": 140 * MPa, "A325": 300 * MPa, "A490": 370 * MPa}
    ),
    combined=Table(
        "Table 10.3.5.2",
        "Limit on the tensile stress",
        {
            "A307": {"included": (180 * MPa, 1.8), "excluded": (180 * MPa, 1.8)},
            "A325": {"included": (303 * MPa, 4.39), "excluded": (303 * MPa, 2.15)},
            "A490": {"included": (372 * MPa, 3.75), "excluded": (372 * MPa, 1.82)},
        },
    ),
    threaded_tension=0.33,
    threaded_included=0.17,
    threaded_excluded=0.22,
    refs={
        **dict.fromkeys(("shear", "tension", "long", "upset"), "Table 10.3.2.2"),
        "excluded": Reading(
            "Table 10.3.2.2",
            "corrected",
            "Both rows for threaded parts say that the threads are not excluded. The second, with the higher stress, "
            "is taken as the one for threads excluded, as in every other pair of rows.",
        ),
    },
)

HOLES = HoleRules(
    standard="e090",
    edges=Table(
        "Table 10.3.4",
        "Minimum edge distance",
        by_diameter(
            _SIZES, mm, {"sheared": (28, 34, 38, 42, 48, 52, 64), "rolled or gas cut": (22, 26, 28, 30, 34, 38, 46)}
        ),
    ),
    sizes=Table(
        "Table 10.3.3",
        "Nominal size of the holes",
        by_diameter(
            _SIZES[:-1],
            mm,
            {
                "standard": (18, 22, 24, 27, 30, 33),
                "oversized": (20, 24, 28, 30, 35, 38),
                "short slot": (22, 26, 30, 32, 37, 40),
                "long slot": (40, 50, 55, 60, 67, 75),
            },
        ),
    ),
    spacing_increments=Table(
        "Table 10.3.6",
        "Increment of the pitch",
        by_diameter(
            _GROUPS, mm, {"oversized": (3, 5, 6), "short slot along": (5, 6, 8), "long slot along": (None, 37, None)}
        ),
        "up_to",
    ),
    edge_increments=Table(
        "Table 10.3.7",
        "Increment of the edge distance",
        by_diameter(_GROUPS, mm, {"oversized": (2, 3, 3), "short slot": (3, 3, 5)}),
        "up_to",
    ),
    L_0=150 * mm,
    s_0=300 * mm,
    s_0_exposed=180 * mm,
    beam_end=(24 * mm,),
    refs={
        "size": "Table 10.3.3",
        "use": "10.3.2",
        "unlisted": unlisted("Table 10.3.3"),
        "pitch": "10.3.3",
        "edge": "Table 10.3.4",
        "beam_end": Reading(
            "Table 10.3.4",
            "interpreted",
            "The table allows 32 mm for M24 and M27, where the AISC specification that it follows marks M22 and M24. "
            "For M27 that is less than even the distance to a rolled edge, so it is allowed for M24 alone.",
        ),
        "least": "10.3.4",
        "smaller": "Table 10.3.4",
        "most": "10.3.5",
        "C_1": Reading("Table 10.3.6", "interpreted", _GAPS),
        "C_2": Reading("Table 10.3.7", "interpreted", _GAPS),
    },
)

BEARING = BearingRules(
    standard="e090",
    refs={
        "clause": "10.3.10a",
        "enlarged": Reading(
            "10.3.10",
            "interpreted",
            "The text says that the end distance and the pitch are increased for oversized and slotted holes, which "
            "would make a larger hole stronger. The increments are subtracted from the real distances, as 10.3.4 "
            "implies and on the safe side.",
        ),
        **{key: f"10.3-{key}" for key in ("1a", "1b", "1c", "1d", "2a", "2b", "2c", "2d")},
    },
)

BLOCK = BlockRules(standard="e090", refs={"clause": "10.4.3", "tension": "10.4-3a", "shear": "10.4-3b"})
