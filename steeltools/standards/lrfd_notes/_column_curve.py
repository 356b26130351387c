"""Euler's load and the column curve: 3.2 and 3.4."""

from steeltools.calc import OrZero, check, limit_state, pi, sqrt
from steeltools.standards.lrfd._column_curve import CurveRules, Reduction, flexural_stress
from steeltools.standards.lrfd_notes._constants import E
from steeltools.units import Area, Force, Inertia, Length, Span, Stress

CURVE = CurveRules(
    standard="lrfd_notes",
    phi_c=0.85,
    E=E,
    refs={
        "curve": "3.4",
        "strength": "3.8",
        "inelastic": "3.9",
        "elastic": "3.10",
        "slenderness": "3.11",
        "preferred": "3.4",
        "reduced_inelastic": "3.15",
        "reduced_elastic": "3.16",
    },
)


@check(
    "3.2",
    topic="Compression",
    covers=["euler"],
    example={"KL": "6 m", "I": "1540 cm4", "A_g": "58.9 cm2"},
    plot="KL",
)
def euler_buckling(
    KL: Span,
    I: Inertia,  # Moment of inertia about the axis of buckling
    A_g: Area,
) -> Force:
    """Euler's buckling load.

    The elastic load of a perfect column. It is not a design strength: a real column carries less.
    """
    P_e = pi**2 * E * I / KL**2  # 3.1 Elastic buckling load
    r = sqrt(I / A_g)  # Radius of gyration about the axis of buckling
    F_e = pi**2 * E / (KL / r) ** 2  # 3.2 Elastic buckling stress
    return P_e


@check(
    "3.4",
    topic="Compression",
    covers=["column-flexural"],
    example={"KL": "4.5 m", "r": "94 mm", "A_g": "171 cm2", "F_y": "50 ksi", "P_u": "3000 kN"},
    plot="KL",
)
def flexural_buckling(
    KL: Span,
    r: Length,  # Radius of gyration about the axis of buckling
    A_g: Area,
    F_y: Stress,
    P_u: OrZero[Force] | None = None,
    Q: Reduction = 1.0,  # Reduction for slender elements
) -> Force:
    """Flexural buckling about one axis."""
    KL_over_r = KL / r  # Slenderness ratio
    F_cr = flexural_stress(CURVE, KL_over_r, F_y, Q)
    phi_P_n = CURVE.phi_c * F_cr * A_g  # 3.8
    limit_state("Flexural buckling", phi_P_n, P_u)
    return phi_P_n
