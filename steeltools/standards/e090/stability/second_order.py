"""Second-order moments, 3.1."""

from steeltools.calc import OrZero, check
from steeltools.standards.e090.rules import E
from steeltools.standards.lrfd.stability.amplification import AmplificationRules
from steeltools.standards.lrfd.stability.second_order import (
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


@check("3.1", covers=["3.1"])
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
