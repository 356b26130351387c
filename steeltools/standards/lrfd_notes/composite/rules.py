"""The constants and numbering of sections 4.8 to 4.15, on composite beams."""

from steeltools.calc import Reading
from steeltools.standards.lrfd.composite.shear_connectors import CompositeRules
from steeltools.standards.lrfd_notes.rules import E
from steeltools.units import inch, ksi, lb_ft3

COMPACT_WEB = Reading(
    "4.10",
    "restored",
    "The notes ask for a compact beam without giving the limit here. The web limit of AISC LRFD, which E.090 also "
    "prints, is used.",
)
STRESS_LIMITS = Reading(
    "4.10",
    "restored",
    "The notes call for elastic stresses without giving their limits. Those of AISC LRFD, which E.090 also prints, are "
    "used: Fy in the steel and 0.85 f′c in the concrete.",
)
STUD_LENGTH = Reading(
    "4.14",
    "corrected",
    "The notes say that the stud formula holds for lengths under four diameters. It holds for at least four, as in "
    "AISC LRFD and E.090.",
)
AISC_RULE = Reading("4.14", "restored", "The notes omit this rule of AISC LRFD. It is applied as E.090 prints it.")
PARTIAL = Reading(
    "4.12",
    "restored",
    "The notes describe partial composite action without a formula. As in AISC LRFD and E.090, the slab force is "
    "limited to the strength of the connectors.",
)

COMPOSITE = CompositeRules(
    standard="lrfd_notes",
    E=E,
    stress=ksi,
    length=inch,
    density=lb_ft3,
    c_E=1,
    lightest=0 * lb_ft3,
    web_p=640,
    reduces_cap=True,
    reduces_at_limit=True,
    covers_head=True,
    rib_height=3,
    rib_width=2,
    deep_rib=1.5,
    stud_diameter=0.75,
    projection=1.5,
    useful_projection=3,
    topping=2,
    cover=1,
    encased_cover=2,
    encased_top=1.5,
    refs={
        **dict.fromkeys(("E_c", "n", "width"), "4.9"),
        **dict.fromkeys(("plastic", "elastic", "blocks"), "4.10"),
        **dict.fromkeys(("deck", "stud_diameter", "crowded"), "4.13"),
        **dict.fromkeys(("stud", "count", "detailing", "along"), "4.14"),
        **dict.fromkeys(("Q_n", "Q_n_deck"), "4.50"),
        **dict.fromkeys(("flange", "point_load"), AISC_RULE),
        "encasement": "4.8",
        "web": COMPACT_WEB,
        "stresses": STRESS_LIMITS,
        "stud_length": STUD_LENGTH,
        "channel": "4.51",
        "V_h": "4.52",
        "partial": PARTIAL,
        "R_across": "4.53",
        "R_along": "4.54",
    },
)
