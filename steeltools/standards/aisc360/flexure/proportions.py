"""Cover plates and the redistribution of moments: F13.3 and F13.5."""

from typing import Literal

from steeltools.calc import InputError, OrZero, OutOfScope, check, part, requirement, step
from steeltools.materials import Steel
from steeltools.sections import Section
from steeltools.standards.aisc360.basis import YIELDING, E, Edition, Method, available_axial, design_basis, member_steel
from steeltools.standards.aisc360.elements import Element, flexure_limits
from steeltools.standards.lrfd.stability import EndMomentRatio
from steeltools.units import Force, Length, Moment, MPa, Span, Stress


@check("F13.3", covers=["F13.3"], not_covered=["the welds that develop the plate's force"])
def cover_plate(
    b_p: Length,  # Width of the cover plate
    t_p: Length,  # Thickness of the cover plate
    w: OrZero[Length],  # Size of the weld across its end, or zero
) -> Length:
    """End of a welded cover plate.

    The length from the end of a partial cover plate within which the welds must develop its share of the force.
    """
    if w >= 0.75 * t_p:
        a_prime = b_p  # F13-5 Development length
    elif w > 0:
        a_prime = 1.5 * b_p  # F13-6 Development length
    else:
        a_prime = 2 * b_p  # F13-7 Development length
    return a_prime


@step()
def compact(_element: Element, b: Length, t: Length, F_y: Stress) -> None:
    lambda_p, _ = flexure_limits(_element, F_y)
    requirement("Compact", b / t <= lambda_p)  # [Table B4.1b]


@step()
def compact_section(section: Section, F_y: Stress) -> None:
    if section.shape == "plate":
        return
    _box = section.shape == "box"
    with part("Flange"):
        _b = section.b_flat if _box else section.b_f / 2
        compact("wall of a box" if _box else "rolled flange", _b, section.t_f, F_y)
    with part("Web"):
        compact("web of a tube or a box" if _box else "web of an I or a channel", section.h, section.t_w, F_y)


@check("F13.5", covers=["F13.5"], not_covered=["the strength of the member"])
def moment_redistribution(
    section: Section,
    steel: Steel,
    L_b: OrZero[Span],
    M1_over_M2: EndMomentRatio,  # Smaller over larger end moment, positive in reverse curvature
    M_i: OrZero[Moment],  # Negative gravity moment at one support
    M_j: OrZero[Moment],  # Negative gravity moment at the other support
    M_s: OrZero[Moment],  # Greatest positive moment
    beam: Literal["continuous", "cantilever"] = "continuous",  # Kind of beam
    P_u: OrZero[Force] | None = None,
    method: Method = "LRFD",
    edition: Edition = 2022,
) -> Moment:
    """Redistribution of moments.

    For a compact continuous beam under gravity loads, with fully restrained joints. The unbraced length is that next
    to the supports, and the result is the span moment. The 2022 edition has this in Appendix 8.2.
    """
    if section.shape not in ("I", "box", "plate") or section.y_o:
        raise InputError("section", "Give a doubly symmetric I, a rectangular tube or a plate.")
    if beam == "cantilever":
        raise OutOfScope("B3.3", "The moment of a cantilever cannot be reduced.")
    basis = design_basis(method, edition)
    steel = member_steel(section, steel, basis)
    F_y = steel.F_y
    requirement("Yield stress", F_y <= 450 * MPa)  # [B3.3]
    compact_section(section, F_y)
    if P_u is not None:
        P_n = F_y * section.A  # Squash load
        P_c = available_axial(P_n, YIELDING, basis)
        requirement("Axial force", P_u <= 0.15 * P_c)  # [B3.3]
    if section.shape == "I":
        L_m: Span = (0.12 + 0.076 * M1_over_M2) * E / F_y * section.r_y  # F13-8 Greatest unbraced length
    else:
        L_m = max(0.17 + 0.10 * M1_over_M2, 0.10) * E / F_y * section.r_y  # F13-9 Greatest unbraced length
    requirement("Unbraced length", L_b <= L_m)  # [F13.5]
    M_ir = 0.9 * M_i  # [B3.3] Reduced moment at the support
    M_jr = 0.9 * M_j  # [B3.3] Reduced moment at the support
    M_sr = M_s + 0.1 * (M_i + M_j) / 2  # [B3.3] Increased moment in the span
    return M_sr
