"""Spacing of connectors in built-up members: D1."""

from typing import Literal

from steeltools.calc import (
    InputError,
    OutOfScope,
    Reading,
    check,
    figure,
    given,
    limit_state,
    note,
    sqrt,
    step,
    unchecked,
    unshown,
)
from steeltools.materials import Steel
from steeltools.sections import ColdFormed
from steeltools.standards.aisi96.basis import E
from steeltools.standards.aisi96.stability.assembly_pictures import paired_section
from steeltools.units import Flow, Force, Length, LineLoad, Span, Stress, inch

LOST_THICKNESS = Reading(
    "D1.2",
    "corrected",
    "The text prints 1.16√(E/fc) and 1.11√(E/Fy). A spacing needs the factor t, as in 1.33t√(E/Fy).",
)


@step()
def one_channel(section: ColdFormed) -> None:
    if section.shape != "C":
        raise OutOfScope("D1.1", "This clause joins two channels back to back. Give one of them, as a C or a U.")


@step()
def shear_centre(section: ColdFormed) -> Length:
    d, D, t = section.H, section.D, section.t
    w_f = section.B - t  # Projection of the flange from the inside of the web
    if unshown(D > 0):
        m = (
            w_f * d * t / (4 * section.I_x) * (w_f * d + 2 * D * (d - 4 * D**2 / (3 * d)))
        )  # D1.1-4 Shear centre from the web
    else:
        m = w_f**2 / (2 * w_f + d / 3)  # D1.1-3 Shear centre from the web
    return m


@check("D1.1(a)", design=True, covers=["D1.1a"])
def column_connectors(
    section: ColdFormed,  # One of the two channels
    L: Span,  # Unbraced length
    axis: Literal["x", "y"],  # Axis about which the column would buckle
    s: Length | None = None,  # Spacing of the connectors
) -> Length:
    """Connectors in a column of two channels."""
    one_channel(section)
    r_cy = section.r_y  # Radius of one channel, about the axis parallel to its web
    if axis == "x":
        r_I = section.r_x  # Radius of the pair
    else:
        x_bar = given(section.c_left)  # From the back of a channel to its centroid
        r_I = sqrt(r_cy**2 + x_bar**2)  # Radius of the pair
    s_max: Length = L * r_cy / (2 * r_I)  # D1.1-1 Greatest spacing
    limit_state("Spacing of the connectors", s_max, s)
    return s_max


@check("D1.1(b)", design=True, topic="Flexure", covers=["D1.1b"])
def beam_connectors(
    section: ColdFormed,  # One of the two channels
    L: Span,  # Span
    g: Length,  # Distance between the top and bottom rows of connectors
    T_s: Force,  # Design or allowable tensile strength of one connection
    w_u: LineLoad | None = None,  # Uniform load
    P_s: Force | None = None,  # Concentrated load or reaction
    N: Length | None = None,  # Bearing length
    s: Length | None = None,  # Spacing of the connectors
) -> Length:
    """Connectors in a beam of two channels.

    Give factored loads in LRFD and service loads in ASD.
    """
    one_channel(section)
    if g > section.H:
        raise InputError("g", "The rows cannot be further apart than the depth, {H}.", H=section.H)
    if (w_u is None and P_s is None) or (P_s is None) != (N is None):
        raise InputError("", "Give a uniform load w_u, or a load P_s with its bearing length N, or both.")
    figure(paired_section, section, g)
    m = shear_centre(section)
    s_max: Length = L / 6  # D1.1-2 Greatest spacing
    if w_u is not None:
        q = 3 * w_u  # Three times the uniform load
        s_max = min(s_max, 2 * g * T_s / (m * q))  # D1.1-2 Greatest spacing
    if P_s is not None and N is not None:
        T_r = P_s * m / (2 * g)  # D1.1-5 Tension if one connection takes the whole load
        if T_r > T_s:  # The load must spread over several connections
            q = P_s / N  # Intensity of the concentrated load
            s_max = min(s_max, 2 * g * T_s / (m * q))  # D1.1-2 Greatest spacing
        else:
            note("One pair of connections, placed at the concentrated load, can carry it.")
    limit_state("Spacing of the connectors", s_max, s)
    return s_max


@check("D1.2", topic="Connections", covers=["D1.2"])
def cover_plate_connectors(
    t: Length,  # Thickness of the cover plate or sheet
    steel: Steel,
    f_c: Stress,  # Its compressive stress under service load
    w: Length | None = None,  # Narrowest unstiffened flat that the connectors serve, if any
    V_d: Force | None = None,  # Design or allowable shear strength of one connection
    q: Flow | None = None,  # Shear flow on one line of connectors
    s: Length | None = None,  # Spacing of the connectors, or the clear gap between fillets
    fillets: bool = False,  # Intermittent fillet welds along the stress
) -> Length:
    """Connectors in a compressed cover plate.

    Sheets that only cover and carry no load are exempt.
    """
    F_y = steel.F_y
    s_max = 1.16 * t * sqrt(E / f_c)  # [D1.2(b)] Against buckling of the plate between connectors
    note(LOST_THICKNESS)
    if w is not None:
        if w / t < 0.50 * sqrt(E / F_y):
            s_c = max(3 * w, 1.11 * t * sqrt(E / F_y))  # [D1.2(c)] Against buckling of the free edge
        else:
            s_c = max(3 * w, 1.33 * t * sqrt(E / F_y))  # [D1.2(c)] Against buckling of the free edge
        s_max = min(s_max, s_c)  # Greatest spacing
    if V_d is None or q is None:
        unchecked("Transfer of shear")  # [D1.2(a)]
        note("Give the shear flow q and the strength V_d of one connection.")
    else:
        s_a: Length = V_d / q  # [D1.2(a)] To transfer the shear
        s_max = min(s_max, s_a)  # Greatest spacing
    if fillets and s is not None:
        s = s + 0.5 * inch  # Spacing that counts for intermittent fillets
    limit_state("Spacing of the connectors", s_max, s)
    return s_max
