"""Concentrated forces on a beam, 4.6."""

from typing import Literal

from steeltools.calc import Demand, OrZero, Reading, Safe, Selection, check, figure, not_covered
from steeltools.materials import Steel
from steeltools.sections import Section
from steeltools.standards.lrfd import concentrated
from steeltools.standards.lrfd.concentrated import FlangeRestraint, LoadedFlange, LocalRules
from steeltools.standards.lrfd.materials import warn_if_too_thick
from steeltools.units import Force, Length, Moment, Span, ksi

FLANGE_AT_END = Reading(
    "4.29", "restored", "The notes do not halve the strength near the end of the member. It is halved, as in E.090."
)
END_CRIPPLING = Reading(
    "4.33", "restored", "The equation is lost. The two forms of AISC LRFD 1993 are used, which E.090 prints in MPa."
)
HELD_SIDESWAY = Reading(
    "4.34", "restored", "The equation is lost. That of AISC LRFD 1993 is used, which E.090 prints in MPa."
)
FREE_SIDESWAY = Reading("4.35", "restored", HELD_SIDESWAY.reason)
CRIPPLING_FACTOR = Reading(
    "4.32",
    "corrected",
    "Table 1-2 of the notes gives a resistance factor of 0.85. That of the equation, 0.75, is used.",
)
LOCAL = LocalRules(
    standard="lrfd_notes",
    stress=ksi,
    inside=135,
    end=68,
    elastic=960_000,
    yielded=480_000,
    refs={
        **dict.fromkeys(("bending", "yielding", "crippling", "sidesway"), "4.6"),
        "bending_R_n": "4.29",
        "halved": FLANGE_AT_END,
        "yielding_inside": "4.30",
        "yielding_end": "4.31",
        "crippling_inside": CRIPPLING_FACTOR,
        "crippling_short": END_CRIPPLING,
        "crippling_long": END_CRIPPLING,
        "long_bearing": concentrated.long_bearing("4.6"),
        "held": HELD_SIDESWAY,
        "free": FREE_SIDESWAY,
    },
)


flange_bending = concentrated.flange_bending.under("4.6", LOCAL, covers=["flange-bending"])


web_yielding = concentrated.web_yielding.under("4.6", LOCAL, without="reaction", covers=["web-yielding"])


web_crippling = concentrated.web_crippling.under("4.6", LOCAL, covers=["web-crippling"])


web_sidesway = concentrated.web_sidesway.under("4.6", LOCAL, covers=["web-sidesway"])


@check("4.6", design=True, not_covered=["bending and shear of the member", "forces on both flanges"])
def concentrated_force(
    section: Section,
    steel: Steel,
    N: OrZero[Length],  # Bearing length
    x: OrZero[Length],  # Distance from the force to the end of the member
    R_u: Demand[Force] | None = None,
    force: Selection[Literal["compression", "end reaction", "tension"]] = "compression",  # Kind of force
    L_b: Selection[Span] | None = None,  # Longest unbraced length of either flange at the force
    restraint: FlangeRestraint = "not held against rotation",  # Restraint of the loaded flange
    M_u: Safe[OrZero[Moment]] | None = None,  # Moment at the force
    flange: LoadedFlange | None = None,  # Loaded flange (the bottom one for a reaction, otherwise the top one)
) -> Force:
    """Concentrated force on a beam.

    The local limit states of an I with no stiffeners. A support is taken to hold the beam against twisting.
    """
    _side = flange or ("bottom" if force == "end reaction" else "top")
    b_f, t_f, k = concentrated.loaded_flange(section, _side)
    warn_if_too_thick(section, steel)
    F_y = steel.F_y
    if force == "end reaction":
        not_covered("twisting of the beam at its support")
    _pull = force == "tension"
    figure(concentrated.draw_force, section, _side, N, x, k, R_u, _pull)
    phi_R_nf = None
    phi_R_nc = None
    phi_R_ns = None
    phi_R_ny = concentrated.yielding_strength(LOCAL, section.d, k, section.t_w, F_y, N, x, R_u)
    if _pull:
        phi_R_nf = concentrated.flange_strength(LOCAL, t_f, F_y, x, None, b_f, R_u)
    else:
        phi_R_nc = concentrated.crippling_strength(LOCAL, section.d, t_f, section.t_w, F_y, N, x, R_u)
    if force == "compression":
        phi_R_ns = concentrated.section_sidesway(LOCAL, section, section.t_w, t_f, F_y, L_b, restraint, M_u, R_u)
    phi_R_n = concentrated.weakest(phi_R_nf, phi_R_ny, phi_R_nc, phi_R_ns)
    return phi_R_n
