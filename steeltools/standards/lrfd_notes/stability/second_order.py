"""Second-order moments, 5.2."""

from typing import Literal

from steeltools.calc import InputError, OrZero, Reading, Table, check, lookup
from steeltools.standards.lrfd import stability
from steeltools.standards.lrfd.stability import (
    AmplificationRules,
    EndMomentRatio,
    Ends,
    FirstOrder,
    MomentFactor,
    Storey,
)
from steeltools.standards.lrfd_notes.rules import E
from steeltools.units import Area, Force, Length, Moment, Span

END_MOMENTS = Reading(
    "5.5",
    "corrected",
    "The notes take M1/M2 as 1 when an end moment is zero, which gives an unsafe Cm of 0.2. That ratio is 0.",
)
AMPLIFIER_FLOOR = Reading(
    "5.4", "corrected", "The notes let B1 fall below 1, which is unsafe. It is at least 1, as in E.090."
)
DRIFT = Reading("5.6", "restored", "The equation is lost. That of AISC LRFD is used, as E.090 prints it.")
TRANSVERSE = Reading("Table 5.1", "restored", "The table is lost. Its values are those of the commentary on AISC LRFD.")
AMPLIFICATION = AmplificationRules(
    standard="lrfd_notes",
    E=E,
    refs={
        "clause": "5.2",
        "P_e": "5.2",
        "C_m": END_MOMENTS,
        "psi": TRANSVERSE,
        "B_1": AMPLIFIER_FLOOR,
        "drift": DRIFT,
        "buckling": "5.7",
        "M_u": "5.3",
    },
)
PSI = Table(
    "Table 5.1",
    "Coefficient of a transverse load",
    {
        "pinned-pinned": {"uniform": 0.0, "at midspan": -0.2},
        "fixed-pinned": {"uniform": -0.4, "at midspan": -0.3},
        "fixed-fixed": {"uniform": -0.4, "at midspan": -0.2},
    },
)


@check("5.2", covers=["b1", "b2"])
def moment_amplification(
    P_u: OrZero[Force],
    A_g: Area,
    r: Length,  # Radius of gyration in the plane of bending
    KL_1: Span,  # Effective length in the plane of bending, with sway prevented
    M_nt: OrZero[Moment],  # First-order moment with no sway
    M1_over_M2: EndMomentRatio | None = None,  # Smaller over larger end moment, positive in reverse curvature
    ends: Ends | None = None,  # Ends, if there is a transverse load
    supports: Literal["pinned-pinned", "fixed-pinned", "fixed-fixed"] | None = None,  # Supports, to use Table 5.1
    load: Literal["uniform", "at midspan"] = "uniform",  # Transverse load, for Table 5.1
    C_m: MomentFactor | None = None,  # Equivalent moment factor, from a rational analysis
    M_lt: OrZero[Moment] | None = None,  # First-order moment from sway
    sum_P_u: OrZero[Force] | None = None,  # Total axial force on the storey
    sum_P_e2: Force | None = None,  # Total elastic buckling load of the storey, with sway
    sum_H: Force | None = None,  # Storey shear
    Delta_oh: OrZero[Length] | None = None,  # Storey drift under that shear
    L: Span | None = None,  # Storey height
) -> Moment | None:
    """Second-order moment.

    Give one of the end-moment ratio, the ends or the supports under a transverse load, or the factor itself. A sway
    moment needs the storey's axial force, and either its buckling load or its shear, drift and height.
    """
    psi = None
    if supports is not None:
        if not (ends is C_m is M1_over_M2 is None):
            raise InputError("supports", "With Table 5.1, leave out the ends, C_m and the ratio of the end moments.")
        psi = lookup(PSI, supports, load)
    C_m = stability.given_factor(AMPLIFICATION, ends, C_m, M1_over_M2)
    stability.storey_data(M_lt, sum_P_u)
    storey = Storey(sum_P_u, sum_P_e2, sum_H, Delta_oh, L)
    M_u = stability.amplify(AMPLIFICATION, P_u, A_g, r, KL_1, FirstOrder(M_nt, C_m, M1_over_M2, M_lt), storey, "", psi)
    return M_u
