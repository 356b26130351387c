"""Torsional and flexural-torsional buckling: 5.3 and Appendix 5.3."""

from dataclasses import replace

from steeltools.calc import OrZero, Reading, check, limit_state, sqrt, step
from steeltools.standards.e090.compression.column_curve import CURVE
from steeltools.standards.e090.rules import E, G
from steeltools.standards.lrfd.compression import twisting
from steeltools.standards.lrfd.compression.column_curve import Reduction, flexural_stress
from steeltools.standards.lrfd.compression.twisting import Lengths, Twisting, TwistRules
from steeltools.units import Area, Force, Inertia, Length, Span, Stress, Warping, mm

_CLASSICAL = (
    "The equation is illegible in the text. That of AISC LRFD 1993 is used: it is classical elastic theory, with no "
    "rounded constant."
)
DOUBLY_SYMMETRIC = Reading("A-5.3-5", "restored", _CLASSICAL)
SINGLY_SYMMETRIC = Reading("A-5.3-6", "restored", _CLASSICAL)
UNSYMMETRIC = Reading("A-5.3-7", "restored", _CLASSICAL)
POLAR_RADIUS = Reading("A-5.3-8", "restored", _CLASSICAL)

TWIST = TwistRules(
    standard="e090",
    E=E,
    G=G,
    curve=replace(
        CURVE,
        refs={
            "inelastic": "A-5.3-2",
            "elastic": "A-5.3-3",
            "reduced_inelastic": "A-5.3-2",
            "reduced_elastic": "A-5.3-3",
        },
    ),
    refs={
        "clause": "Appendix 5.3",
        "strength": "A-5.3-1",
        "lambda_e": "A-5.3-4",
        "double": DOUBLY_SYMMETRIC,
        "single": SINGLY_SYMMETRIC,
        "cubic": UNSYMMETRIC,
        "r_o": POLAR_RADIUS,
    },
)


@step()
def tee_strength(
    KL_over_r: float, A_g: Area, J: Inertia, r_o: Length, H: float, F_y: Stress, Q: float, P_u: OrZero[Force] | None
) -> Force:
    F_cry = flexural_stress(CURVE, KL_over_r, F_y, Q)  # Flexural buckling about the axis of symmetry
    F_crz = G * J / (A_g * r_o**2)  # Torsional buckling stress
    # 5.3-1 Flexural-torsional buckling stress
    F_crft = (F_cry + F_crz) / (2 * H) * (1 - sqrt(1 - 4 * F_cry * F_crz * H / (F_cry + F_crz) ** 2))
    F_cr = F_crft  # Critical stress
    phi_P_nz = CURVE.phi_c * A_g * F_cr  # Design strength
    limit_state("Flexural-torsional buckling", phi_P_nz, P_u)  # [5.3]
    return phi_P_nz


@check("5.3", covers=["5.3"], not_covered=["local buckling", "the other modes of buckling"])
def tee_buckling(
    KL_y: Span,
    A_g: Area,
    r_x: Length,
    r_y: Length,
    J: Inertia,  # Torsional constant
    y_o: Length,  # Shear centre from the centroid, along y
    F_y: Stress,
    Q: Reduction = 1.0,  # Reduction for slender elements
    P_u: OrZero[Force] | None = None,
) -> Force:
    """Flexural-torsional buckling of a tee or a double angle.

    The axis of symmetry is y. Flexural buckling about x is a separate check.
    """
    I_x = A_g * r_x**2
    I_y = A_g * r_y**2
    x_o: Length = 0  # Section symmetric about y
    r_o, H = twisting.polar_radius(TWIST, x_o, y_o, I_x, I_y, A_g)
    KL_over_r = KL_y / r_y  # Slenderness ratio
    return tee_strength(KL_over_r, A_g, J, r_o, H, F_y, Q, P_u)


@check("Appendix 5.3", covers=["A5.3"], not_covered=["local buckling", "the other modes of buckling"])
def torsional_buckling(
    KL_x: Span,
    KL_y: Span,
    KL_z: Span,
    A_g: Area,
    I_x: Inertia,
    I_y: Inertia,
    J: Inertia,  # Torsional constant
    C_w: OrZero[Warping],
    F_y: Stress,
    x_o: OrZero[Length] = 0 * mm,  # Shear centre from the centroid, along x
    y_o: OrZero[Length] = 0 * mm,  # Shear centre from the centroid, along y
    Q: Reduction = 1.0,  # Reduction for slender elements
    P_u: OrZero[Force] | None = None,
) -> Force:
    """Torsional or flexural-torsional buckling of any section.

    The axes are the principal ones. Flexural buckling about each of them is a separate check.
    """
    _coupled = x_o > 0 or y_o > 0
    if _coupled:
        F_e = twisting.coupled_stress(TWIST, Lengths(KL_x, KL_y, KL_z), Twisting(A_g, I_x, I_y, J, C_w, x_o, y_o))
    else:
        F_e = twisting.torsional_stress(TWIST, KL_z, I_x, I_y, J, C_w)
    phi_P_nz = twisting.twisting_strength(TWIST, F_e, A_g, F_y, Q)
    if _coupled:
        limit_state("Flexural-torsional buckling", phi_P_nz, P_u)
    else:
        limit_state("Torsional buckling", phi_P_nz, P_u)
    return phi_P_nz
