"""Second-order moments, 3.1."""

from steeltools.calc import OrZero, check
from steeltools.standards.e090._constants import E
from steeltools.standards.lrfd._amplification import (
    AmplificationRules,
)
from steeltools.standards.lrfd._second_order import (
    EndMomentRatio,
    Ends,
    MomentFactor,
    amplify,
    given_factor,
    storey_data,
)
from steeltools.units import Area, Force, Length, Moment, Span

AMPLIFICATION = AmplificationRules(
    standard="e090",
    E=E,
    refs={
        "clause": "3.1",
        "P_e": "3.1",
        "C_m": "3.1-3",
        "B_1": "3.1-2",
        "drift": "3.1-4",
        "buckling": "3.1-5",
        "M_u": "3.1-1",
    },
)


@check(
    "3.1",
    topic="Stability and bracing",
    covers=["3.1"],
    example={
        "P_u": "1500 kN",
        "A_g": "92.9 cm2",
        "r": "110 mm",
        "KL_1": "6 m",
        "M_nt": "90 kN*m",
        "M1_over_M2": -0.8,
        "M_lt": "60 kN*m",
        "sum_P_u": "14000 kN",
        "sum_H": "600 kN",
        "Delta_oh": "20 mm",
        "L": "6 m",
    },
    ranges={"P_u": ("0 kN", "5000 kN")},
)
def moment_amplification(
    P_u: OrZero[Force],
    A_g: Area,
    r: Length,  # Radius of gyration in the plane of bending
    KL_1: Span,  # Effective length in the plane of bending, with sway prevented
    M_nt: OrZero[Moment],  # First-order moment with no sway
    M1_over_M2: EndMomentRatio | None = None,  # Smaller over larger end moment, positive in reverse curvature
    ends: Ends | None = None,  # Ends, if there is a transverse load
    C_m: MomentFactor | None = None,  # Equivalent moment factor, from a rational analysis
    M_lt: OrZero[Moment] | None = None,  # First-order moment from sway
    sum_P_u: OrZero[Force] | None = None,  # Total axial force on the storey
    sum_P_e2: Force | None = None,  # Total elastic buckling load of the storey, with sway
    sum_H: Force | None = None,  # Storey shear
    Delta_oh: OrZero[Length] | None = None,  # Storey drift under that shear
    L: Span | None = None,  # Storey height
) -> Moment | None:
    """Second-order moment.

    Give one of the end-moment ratio, the restraint of the ends under a transverse load, or the factor itself. A sway
    moment needs the storey's axial force, and either its buckling load or its shear, drift and height.
    """
    C_m = given_factor(AMPLIFICATION, ends, C_m, M1_over_M2)
    storey_data(M_lt, sum_P_u)
    M_u = amplify(
        AMPLIFICATION, P_u, A_g, r, KL_1, M_nt, C_m, M1_over_M2, M_lt, sum_P_u, sum_P_e2, sum_H, Delta_oh, L, ""
    )
    return M_u
