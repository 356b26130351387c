"""Holes in flanges, cover plates and the conditions on hybrid beams, 2.10."""

from typing import Literal

from steeltools.calc import InputError, OrZero, OutOfScope, check, limit_state, note, requirement, sqrt, step, unshown
from steeltools.sections import Section
from steeltools.standards.e090.flexure.bending import BENDING
from steeltools.standards.lrfd.borrowed import E090, effective_flange
from steeltools.units import Area, Flow, Force, Length, LineLoad, Moment, Stress

Ends = Literal["end weld of 3/4 of the thickness or more", "smaller end weld", "no end weld", "slip-critical bolts"]


@step()
def symmetric_i(section: Section) -> None:
    if section.shape != "I" or section.y_o:
        raise OutOfScope("2.10", "This calculation is for an I shape with equal flanges.")


@step("2.10")
def holed_properties(section: Section, A_h: OrZero[Area]) -> None:
    """Properties with the effective tension flange."""
    y_f = (section.d - section.t_f) / 2  # From the centroid to the middle of the flange
    e = A_h * y_f / (section.A - A_h)  # Shift of the neutral axis
    I_e = section.I_x - A_h * y_f**2 - (section.A - A_h) * e**2  # Effective moment of inertia
    S_e = I_e / (section.d / 2 + e)  # Effective section modulus
    if A_h <= section.h * section.t_w:
        Z_e = section.Z_x - A_h * y_f - A_h**2 / (4 * section.t_w)  # Effective plastic modulus
    else:
        Z_e = section.Z_x - 2 * A_h * y_f  # Effective plastic modulus, with both flanges reduced
    note("Use {S} and {Z} as the section moduli in bending.", S=S_e, Z=Z_e)


@check("2.10", covers=["2.10-holes"])
def flange_holes(
    F_y: Stress,
    F_u: Stress,
    A_fg: Area,  # Gross area of the flange
    A_fn: Area,  # Net area of the flange
    section: Section | None = None,  # Section, for its effective properties
) -> Area:
    """Bolt holes in the flange of a beam.

    The area of the tension flange on which the flexural properties are based.
    """
    A_fe = effective_flange(E090, F_y, F_u, A_fg, A_fn)
    if section is not None and unshown(A_fe != A_fg):
        symmetric_i(section)
        if not 0.95 <= A_fg / (section.b_f * section.t_f) <= 1.05:
            raise InputError("A_fg", "The flange of this section has an area of {A}.", A=section.b_f * section.t_f)
        A_h = A_fg - A_fe  # Ineffective area
        holed_properties(section, A_h)
    return A_fe


@check("2.10", topic="Plate girders")
def hybrid_conditions(
    A_ft: Area,  # Area of the top flange
    A_fb: Area,  # Area of the bottom flange
    F_yf: Stress,
    A_g: Area,
    P_u: OrZero[Force] | None = None,
    F_yb: Stress | None = None,  # Yield stress of the bottom flange, if it differs
) -> Force:
    """Conditions on a hybrid beam.

    They allow it to be designed on the moment of inertia of its gross section, within the limits of 7.1.
    """
    if A_ft + A_fb >= A_g:
        raise InputError("A_g", "The gross area must exceed that of the two flanges, {A}.", A=A_ft + A_fb)
    requirement("Flanges of equal area", A_ft == A_fb)  # [2.10]
    if F_yb is not None:
        requirement("Flanges of the same grade", F_yb == F_yf)  # [2.10]
    P_max = 0.15 * BENDING.phi_b * F_yf * A_g  # [2.10] Greatest axial force
    limit_state("Axial force on a hybrid beam", P_max, P_u)  # [2.10]
    return P_max


@step("2.10")
def plate_end(ends: Ends, b_p: Length) -> Length | None:
    """End of the cover plate."""
    if ends == "slip-critical bolts":
        note("The bolts beyond the theoretical cut-off point must develop the force in the plate at that point.")
        return None
    if ends == "no end weld":
        a_prime = 2 * b_p  # [2.10] Development length
    elif ends == "smaller end weld":
        a_prime = 1.5 * b_p  # [2.10] Development length
    else:
        a_prime = b_p  # [2.10] Development length
    note(
        "Weld both edges all along that length. Those welds must develop the force in the plate where the length "
        "ends, and the welds beyond the theoretical cut-off point must develop the force at that point."
    )
    return a_prime


@check("2.10", covers=["2.10-cover"])
def cover_plate(
    section: Section,
    b_p: Length,  # Width of the cover plate
    t_p: Length,  # Total thickness of the cover plates on one flange
    V_u: OrZero[Force],
    M_u: OrZero[Moment],  # Moment where the plate is to be developed
    ends: Ends = "end weld of 3/4 of the thickness or more",  # End connection
    w_u: OrZero[LineLoad] | None = None,  # Load applied directly to the flange
) -> Force:
    """Cover plates and their connection.

    For equal plates on both flanges: the forces that the bolts or welds must carry, and the development length. The
    spacing of connectors follows 5.4 in compression and 4.2 in tension.
    """
    symmetric_i(section)
    A_p = b_p * t_p  # Area of the cover plate
    A_f = section.b_f * section.t_f  # Area of the flange
    if ends == "slip-critical bolts":
        requirement("Area of bolted cover plates", A_p <= 0.70 * (A_f + A_p))  # [2.10]
    Q_p = A_p * (section.d + t_p) / 2  # First moment of the cover plate
    I = section.I_x + 2 * (Q_p**2 / A_p + A_p * t_p**2 / 12)  # Moment of inertia with both plates
    q_p: Flow = V_u * Q_p / I  # [2.10] Horizontal shear between plate and flange
    Q_f = Q_p + A_f * (section.d - section.t_f) / 2  # First moment of the flange and the plate
    q_w: Flow = V_u * Q_f / I  # [2.10] Horizontal shear between flange and web
    if w_u:
        q_w = sqrt(q_w**2 + w_u**2)  # [2.10] With the direct load
    note("Connect the plate for {q_p} and, in a built-up beam, the flange to the web for {q_w}.", q_p=q_p, q_w=q_w)
    plate_end(ends, b_p)
    F_p = M_u * Q_p / I  # [2.10] Force to be developed in the plate
    return F_p
