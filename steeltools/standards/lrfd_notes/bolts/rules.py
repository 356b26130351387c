"""The tables, constants and readings for bolts. The notes cite the tables of AISC LRFD, and all of them are lost."""

from math import inf

from steeltools.calc import Reading, Table
from steeltools.standards.lrfd.bolts.bolt_holes import HoleRules, by_diameter, unlisted
from steeltools.standards.lrfd.bolts.bolt_strength import BoltRules, by_threads, tension_lines
from steeltools.standards.lrfd.bolts.hole_bearing import BearingRules
from steeltools.standards.lrfd.connections.block_rupture import BlockRules
from steeltools.units import inch, kip, ksi

_SIZES = tuple(eighths / 8 * inch for eighths in range(4, 13))
_GROUPS = (7 / 8 * inch, 1 * inch, inf * inch)


def _lost(table: str) -> Reading:
    return Reading(table, "restored", "The table is lost from the notes. The values are those of AISC LRFD 1993.")


def _inverted(ref: str) -> Reading:
    return Reading(
        ref,
        "interpreted",
        "The notes give the pitch and the end distance that a force needs. They are solved for the strength, and "
        "limit it even where the holes may deform, as in E.090.",
    )


BOLTS = BoltRules(
    standard="lrfd_notes",
    shear=Table(
        "Table J3.2", "Nominal shear stress", by_threads(ksi, {"A307": (24, 24), "A325": (48, 60), "A490": (60, 75)})
    ),
    tension=Table("Table J3.2", "Nominal tensile stress", {"A307": 45 * ksi, "A325": 90 * ksi, "A490": 113 * ksi}),
    combined=Table("Table J3.5", "Limit on the tensile stress", tension_lines(ksi, 59, 117, 147)),
    pretension=Table(
        "Table J3.1",
        "Minimum bolt pretension",
        by_diameter(
            _SIZES,
            kip,
            {"A325": (12, 19, 28, 39, 51, 56, 71, 85, 103), "A490": (15, 24, 35, 49, 64, 80, 102, 121, 148)},
        ),
    ),
    L_max=50 * inch,
    refs={
        **dict.fromkeys(("shear", "tension", "long"), _lost("Table J3.2")),
        "clause": "6.2",
        "combined": _lost("Table J3.5"),
        "interaction": "6.6",
        "pretension": _lost("Table J3.1"),
        "slip": "6.3",
        "unclamped": "6.6",
    },
)

SLIP = Table(
    "Table J3.6",
    "Nominal shear stress against slip",
    {
        grade: dict(zip(("standard", "oversized", "short slot", "long slot"), (F_v * ksi for F_v in row), strict=True))
        for grade, row in {"A325": (17, 15, 15, 12), "A490": (21, 18, 18, 15)}.items()
    },
)
LOST_SLIP = _lost("Table J3.6")

HOLES = HoleRules(
    standard="lrfd_notes",
    edges=Table(
        "Table J3.4",
        "Minimum edge distance",
        by_diameter(
            _SIZES[:7],
            inch,
            {
                "sheared": (0.875, 1.125, 1.25, 1.5, 1.75, 2, 2.25),
                "rolled or gas cut": (0.75, 0.875, 1, 1.125, 1.25, 1.5, 1.625),
            },
        ),
    ),
    spacing_increments=Table(
        "Table J3.7",
        "Increment of the pitch",
        by_diameter(_GROUPS, inch / 16, {"oversized": (2, 3, 4), "short slot along": (3, 4, 5)}),
        "up_to",
    ),
    edge_increments=Table(
        "Table J3.8",
        "Increment of the edge distance",
        by_diameter(_GROUPS, inch / 16, {"oversized": (1, 2, 2), "short slot": (2, 2, 3)}),
        "up_to",
    ),
    c=inch / 16,
    L_0=6 * inch,
    refs={
        **dict.fromkeys(("least", "most"), "6.2"),
        "unlisted": unlisted("Table J3.4"),
        "edge": _lost("Table J3.4"),
        "C_1": _lost("Table J3.7"),
        "C_2": _lost("Table J3.8"),
    },
)
STANDARD_HOLE = _lost("Table J3.3")

BEARING_FACTOR = Reading(
    "6.2",
    "corrected",
    "Table 1-2 of the notes gives 0.85 for bearing at holes, which is unsafe. That of section 6.2, 0.75, is used.",
)
BEARING = BearingRules(
    standard="lrfd_notes",
    from_hole=True,
    refs={
        **dict.fromkeys(("1b", "2a", "2c"), _inverted("6.2")),
        **dict.fromkeys(("1c", "2b", "2d"), "6.1"),
        "clause": BEARING_FACTOR,
        "1a": "6.2",
        "1d": Reading(
            "6.2",
            "interpreted",
            "The notes let 3.0 d t Fu replace this strength where the holes may deform. A long slot across the force "
            "keeps the lower value, as in E.090.",
        ),
    },
)

BLOCK = BlockRules(standard="lrfd_notes", larger_sum=True, refs={"clause": "2.4", "tension": "2.5", "shear": "2.6"})
