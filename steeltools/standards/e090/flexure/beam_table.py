"""The rows of Table A-6.1.1, one by one."""

from steeltools.calc import InputError, OrZero, check, pi, step
from steeltools.sections import Section
from steeltools.standards.e090.flexure import beam_elements, beams
from steeltools.standards.e090.flexure.beams import Axis
from steeltools.standards.e090.flexure.bending import hybrid_yielding, plausible_gradient
from steeltools.standards.e090.flexure.monosymmetric import APPENDIX
from steeltools.standards.e090.girders.rules import GIRDER
from steeltools.standards.lrfd.flexure import bending
from steeltools.standards.lrfd.flexure.bending import Lateral, Unbraced
from steeltools.standards.lrfd.girders import slender_web
from steeltools.units import Length, Moment, Span, Stress


@step("7.2")
def hybrid_factor(section: Section, b_f: Length, t_f: Length, F_yf: Stress, F_yw: Stress) -> float:
    """Hybrid girder factor."""
    A_f = b_f * t_f  # Area of the compression flange
    a_r = slender_web.area_ratio(GIRDER, section.h, section.t_w, A_f)
    return slender_web.hybrid_reduction(GIRDER, a_r, F_yw, F_yf)


@check("Appendix 6.1", covers=["A6.1-I"])
def major_axis_flexure(
    section: Section,
    F_yf: Stress,
    L_b: OrZero[Span],
    C_b: float = 1.0,
    F_yw: Stress | None = None,  # Yield stress of the web, if the section is hybrid
    M_u: OrZero[Moment] | None = None,
) -> Moment:
    """I or channel about the major axis, hybrids included.

    The limit states of Table A-6.1.1 for a section with equal flanges.
    """
    if section.shape not in ("I", "C") or section.y_o:
        raise InputError("section", "Give an I with equal flanges, or a channel.")
    S_x = section.S_x
    if F_yw is None:
        M_p, phi_M_p = bending.yielding(APPENDIX, F_yf, section.Z_x, S_x, M_u)
        R_e = None
    elif section.welded:
        Z_w = section.t_w * (section.d - 2 * section.t_f) ** 2 / 4  # Plastic modulus of the web
        M_p, phi_M_p = hybrid_yielding(F_yf, F_yw, section.Z_x, Z_w, S_x, M_u)
        R_e = hybrid_factor(section, section.b_f, section.t_f, F_yf, F_yw)
    else:
        raise InputError("F_yw", "Only a welded section can be hybrid.")
    F_L = bending.limiting_stress(APPENDIX, F_yf, section.welded, F_yw)
    C_b = plausible_gradient(C_b)
    unbraced = Unbraced(L_b, C_b)
    phi_M_nb, zone = bending.i_buckling(
        APPENDIX,
        unbraced,
        M_p,
        F_yf,
        F_L,
        Lateral(section.A, S_x, section.I_y, section.r_y, section.J, section.C_w),
        M_u,
    )
    phi_M_nf = beam_elements.flange_buckling(section, section.b_f, section.t_f, F_yf, F_L, M_p, "x", zone, M_u)
    phi_M_nw = beam_elements.web_buckling(
        section.h, section.t_w, F_yf, M_p, S_x, section.A, None, zone, M_u, _h_c=None, R_e=R_e
    )
    phi_M_n = min(phi_M_p, phi_M_nb, phi_M_nf, phi_M_nw)
    return phi_M_n


@check("Appendix 6.1", covers=["A6.1-minor"])
def minor_axis_flexure(section: Section, F_y: Stress, M_u: OrZero[Moment] | None = None) -> Moment:
    """I or channel about the minor axis.

    Yielding and flange local buckling. There is no lateral-torsional buckling about this axis.
    """
    if section.shape not in ("I", "C"):
        raise InputError("section", "Give an I or a channel.")
    phi_M_n = beams.i_minor(section, F_y, M_u)
    return phi_M_n


@check("Appendix 6.1", covers=["A6.1-box"])
def box_flexure(
    section: Section,
    F_y: Stress,
    L_b: OrZero[Span],
    C_b: float = 1.0,
    axis: Axis = "x",
    M_u: OrZero[Moment] | None = None,
) -> Moment:
    """Box, rectangular tube or solid bar in bending.

    The limit states of Table A-6.1.1, with the effective section where the flange is slender.
    """
    C_b = plausible_gradient(C_b)
    unbraced = Unbraced(L_b, C_b)
    if section.shape == "box":
        phi_M_n = beams.box_beam(section, F_y, unbraced, axis, None, M_u)
    elif section.shape in ("plate", "bar"):
        phi_M_n = beams.solid_beam(section, F_y, unbraced, axis, M_u)
    else:
        raise InputError("section", "Give a box, a rectangular tube, a plate or a bar.")
    return phi_M_n


@check("Appendix 6.1", covers=["A6.1-round"])
def round_tube_flexure(
    D: Length,  # Outside diameter
    t: Length,  # Wall thickness
    F_y: Stress,
    M_u: OrZero[Moment] | None = None,
) -> Moment:
    """Round tube in bending.

    Yielding and local buckling of the wall. A round tube has no lateral-torsional buckling.
    """
    if 2 * t >= D:
        raise InputError("t", "The wall must be thinner than half the diameter.")
    S = pi * (D**4 - (D - 2 * t) ** 4) / (32 * D)  # Elastic section modulus
    Z = (D**3 - (D - 2 * t) ** 3) / 6  # Plastic section modulus
    phi_M_n = beams.round_beam(D, t, F_y, Z, S, M_u)
    return phi_M_n
