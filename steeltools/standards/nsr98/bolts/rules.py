"""The tables, constants and readings of F.2.10.3."""

from steeltools.calc import Reading, Table
from steeltools.standards.lrfd.bolts.bolt_holes import HoleRules, by_diameter, unlisted
from steeltools.standards.lrfd.bolts.bolt_strength import BoltRules, by_threads
from steeltools.units import MPa, kN, mm

_SIZES = tuple(size * mm for size in (12.7, 15.9, 19.1, 22.2, 25.4, 28.6, 31.8, 34.9, 38.1))
_RIVETS = {"rivet, grade 1": (310, 170, 407), "rivet, grade 2 or 3": (415, 225, 538)}
_SHEAR = {"A307": (165, 165), "A325": (330, 415), "A490": (415, 520)}
_TENSION = {"A307": 310, "A325": 620, "A490": 780}

BOLTS = BoltRules(
    standard="nsr98",
    shear=Table(
        "Table F.2-8",
        "Nominal shear stress",
        by_threads(MPa, _SHEAR | {name: (F_v, F_v) for name, (_, F_v, _) in _RIVETS.items()}),
    ),
    tension=Table(
        "Table F.2-8",
        "Nominal tensile stress",
        {name: F_t * MPa for name, F_t in (_TENSION | {name: row[0] for name, row in _RIVETS.items()}).items()},
    ),
    combined=Table(
        "Table F.2-11",
        "Limit on the tensile stress",
        {name: dict.fromkeys(("included", "excluded"), (row[2] * MPa, 1.8)) for name, row in _RIVETS.items()},
    ),
    pretension=Table(
        "Table F.2-7",
        "Minimum bolt pretension",
        by_diameter(
            _SIZES,
            kN,
            {
                "A325": (55, 80, 120, 170, 225, 250, 315, 380, 455),
                "A490": (70, 110, 160, 215, 285, 350, 450, 540, 660),
            },
        ),
    ),
    L_max=1250 * mm,
    refs={
        **dict.fromkeys(("shear", "excluded", "tension", "long"), "Table F.2-8"),
        "clause": "F.2.10.3.6",
        "upset": Reading(
            "Table F.2-8",
            "corrected",
            "Note (c) prints Fu times the area of the body. Fy is used, as in E.090 and the AISC specification that "
            "both follow; Fu would ask for a larger thread.",
        ),
        "combined": Reading(
            "Table F.2-11",
            "restored",
            "The table is not in the excerpt, and E.090 has no rivets. The lines of AISC LRFD 1993 are used, "
            "converted to MPa; the real table may round them differently.",
        ),
        "interaction": "F.2.10.3.7",
        "pretension": "Table F.2-7",
        "slip": "F.2.10.3.8",
    },
)

# Table F.2-12 is not in the excerpt. These class A values of AISC LRFD 1993 only question what the user enters.
USUAL_SLIP = {
    grade: dict(zip(("standard", "oversized", "short slot", "long slot"), (F_v * MPa for F_v in row), strict=True))
    for grade, row in {"A325": (117, 103, 103, 83), "A490": (145, 124, 124, 103)}.items()
}

HOLES = HoleRules(
    standard="nsr98",
    edges=Table(
        "Table F.2-10",
        "Minimum edge distance",
        by_diameter(
            _SIZES[:7], mm, {"sheared": (22, 29, 32, 38, 44, 51, 57), "rolled or gas cut": (19, 22, 25, 29, 32, 38, 41)}
        ),
    ),
    sizes=Table(
        "Table F.2-9",
        "Nominal size of the holes",
        by_diameter(
            _SIZES[:5],
            mm,
            {
                "standard": (14, 18, 21, 24, 27),
                "oversized": (16, 20, 24, 28, 32),
                "short slot": (18, 22, 26, 30, 34),
                "long slot": (35, 40, 45, 55, 60),
            },
        ),
    ),
    L_0=150 * mm,
    s_0=300 * mm,
    s_0_exposed=175 * mm,
    beam_end=_SIZES[3:5],
    refs={
        **dict.fromkeys(("edge", "beam_end", "smaller"), "Table F.2-10"),
        "size": "Table F.2-9",
        "use": "F.2.10.3.2",
        "unlisted": unlisted("Table F.2-9"),
        "pitch": "F.2.10.3.3",
        "least": "F.2.10.3.4",
        "most": "F.2.10.3.5",
    },
)
