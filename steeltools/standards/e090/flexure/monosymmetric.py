"""Lateral-torsional buckling of singly symmetric I shapes, Table A-6.1.1."""

from dataclasses import dataclass, replace

from steeltools.calc import InputError, OrZero, OutOfScope, Reading, Record, check, note, routine, sqrt, step
from steeltools.standards.e090.flexure.bending import BENDING, moduli_agree, plausible_gradient
from steeltools.standards.inputs import TorsionConstant, WebDepth
from steeltools.standards.lrfd.flexure import bending
from steeltools.standards.lrfd.flexure.bending import Unbraced
from steeltools.standards.lrfd.member_inputs import Fabrication
from steeltools.units import Inertia, Length, Modulus, Moment, MPa, Span, Stress

INELASTIC = Reading(
    "A-6.1-2", "restored", "Only parts of the equation are legible. The form is that of 6.1-2, as in AISC LRFD 1993."
)
# The appendix numbers the same formulas in its own way, and rounds the constant of L_p to 790.
APPENDIX = replace(
    BENDING,
    c_p=790,
    refs={
        **dict.fromkeys(BENDING.refs, "Table A-6.1.1"),
        **dict.fromkeys(("yielding", "buckling", "residual"), "Appendix 6.1"),
        **dict.fromkeys(("M_n", "braced"), "A-6.1-1"),
        "inelastic": INELASTIC,
        "elastic": "A-6.1-4",
    },
)


@dataclass(frozen=True)
class UnequalI(Record):
    """The properties of an I with unequal flanges, for the flange in compression."""

    S_xc: Modulus
    S_xt: Modulus
    h: Length
    I_y: Inertia
    I_yc: Inertia
    r_yc: Length
    J: Inertia


@routine
def elastic_limit(M_r: Moment, h: Length, I_y: Inertia, I_yc: Inertia, J: Inertia) -> Span:
    """The length at which the elastic critical moment, with a gradient factor of 1, equals the limiting moment."""
    # Without their L_b, B_1 is b_1 and B_2 is b_2. Squaring M_cr = M_r leaves a quadratic in L_b².
    k = M_r / (400_000 * sqrt(I_y * J))
    b_1 = 2.25 * (2 * I_yc / I_y - 1) * h * sqrt(I_y / J)
    b_2 = 25 * (1 - I_yc / I_y) * I_yc / J * h**2
    half = b_1 * k + 0.5
    return sqrt(half + sqrt(half**2 + k**2 * b_2)) / k


@step("Appendix 6.1")
def unequal_flange_buckling(
    unbraced: Unbraced, M_p: Moment, F_y: Stress, F_L: Stress, shape: UnequalI, M_u: Moment | None
) -> tuple[Moment, str]:
    """Lateral-torsional buckling."""
    h = shape.h
    I_y = shape.I_y
    I_yc = shape.I_yc
    J = shape.J
    L_b = unbraced.L_b
    C_b = unbraced.C_b
    if I_yc >= I_y:
        raise InputError("I_yc", "One flange's moment of inertia must be less than that of the whole section.")
    if I_yc / I_y < 0.1 or I_yc / I_y > 0.9:
        C_b = 1.0  # [Table] Factor for very unequal flanges
    M_r = min(F_L * shape.S_xc, F_y * shape.S_xt)  # [Table] Limiting buckling moment
    L_p: Span = 790 * shape.r_yc / sqrt(F_y / MPa)  # [Table] Longest unbraced length for the plastic moment
    L_r = elastic_limit(M_r, h, I_y, I_yc, J)  # [Table] Longest length for inelastic buckling
    if L_r <= L_p:
        raise OutOfScope("Table A-6.1.1", "The compression flange is so small that L_r does not exceed L_p.")
    if L_b <= L_p:
        M_n = M_p  # A-6.1-1 No lateral-torsional buckling
        zone = "Plastic"
    elif L_b <= L_r:
        M_n = bending.inelastic_moment(APPENDIX, L_b, C_b, L_p, L_r, M_p, M_r)
        zone = "Inelastic"
    else:
        B_1 = 2.25 * (2 * I_yc / I_y - 1) * (h / L_b) * sqrt(I_y / J)  # Monosymmetry term
        B_2 = 25 * (1 - I_yc / I_y) * (I_yc / J) * (h / L_b) ** 2  # Warping term
        # [Table] Elastic critical moment
        M_cr = 400_000 * MPa * C_b / L_b * sqrt(I_y * J) * (B_1 + sqrt(1 + B_2 + B_1**2))
        M_n = min(M_cr, M_p)  # A-6.1-4 Elastic buckling
        zone = "Elastic"
    return bending.buckling_strength(APPENDIX, M_n, zone, M_u), zone


@check("Appendix 6.1", covers=["A6.1-mono"], not_covered=["local buckling"])
def monosymmetric_buckling(
    L_b: OrZero[Span],
    F_y: Stress,
    S_xc: Modulus,  # Elastic section modulus to the compression flange
    S_xt: Modulus,  # Elastic section modulus to the tension flange
    Z_x: Modulus,
    h: WebDepth,
    I_y: Inertia,
    I_yc: Inertia,  # Moment of inertia of the compression flange about y
    r_yc: Length,  # Radius of gyration of the compression flange about y
    J: TorsionConstant,
    C_b: float = 1.0,
    fabrication: Fabrication = "welded",  # Fabrication
    M_u: OrZero[Moment] | None = None,
) -> Moment:
    """Lateral-torsional buckling of an I with unequal flanges.

    In reverse curvature, take the smaller flange as the compression flange.
    """
    S_x = min(S_xc, S_xt)
    moduli_agree(Z_x, S_x)
    note("The section is taken as compact: local buckling is not part of this clause.")
    M_p, phi_M_p = bending.yielding(APPENDIX, F_y, Z_x, S_x, M_u)
    F_L = bending.limiting_stress(APPENDIX, F_y, fabrication == "welded")
    shape = UnequalI(S_xc, S_xt, h, I_y, I_yc, r_yc, J)
    C_b = plausible_gradient(C_b)
    phi_M_nb, _ = unequal_flange_buckling(Unbraced(L_b, C_b), M_p, F_y, F_L, shape, M_u)
    phi_M_n = min(phi_M_p, phi_M_nb)
    return phi_M_n
