"""Second-order moments, 3.1."""

from typing import Annotated, Literal

from steeltools.calc import Between, InputError, OrZero, check, note, step, warn
from steeltools.standards.e090._constants import E
from steeltools.standards.lrfd._amplification import (
    AmplificationRules,
    amplified_moment,
    braced_amplifier,
    end_moment_factor,
    euler_load,
    sway_amplifier,
)
from steeltools.units import Area, Force, Length, Moment, Span

AMPLIFICATION = AmplificationRules(
    standard="e090",
    E=E,
    refs={"P_e": "3.1", "C_m": "3.1-3", "B_1": "3.1-2", "drift": "3.1-4", "buckling": "3.1-5", "M_u": "3.1-1"},
)
EndMomentRatio = Annotated[float, Between(-1, 1)]
# From the least that 3.1-3 gives to the most that the clause lists.
MomentFactor = Annotated[float, Between(0.2, 1)]


@step()
def second_order(
    P_u: OrZero[Force],
    A_g: Area,
    r: Length,
    KL_1: Span,
    M_nt: OrZero[Moment],
    C_m: float | None,
    M1_over_M2: EndMomentRatio | None,
    M_lt: Moment | None,
    sum_P_u: Force | None,
    sum_P_e2: Force | None,
    sum_H: Force | None,
    Delta_oh: Length | None,
    L: Span | None,
    axis: str,
) -> Moment | None:
    if C_m is not None and M1_over_M2 is not None:
        raise InputError("C_m" + axis, "Give either C_m or the ratio of the end moments, not both.")
    _drift = sum_H is not None or Delta_oh is not None
    if M_lt is None:
        if _drift or sum_P_e2 is not None:
            raise InputError("M_lt" + axis, "The storey's data are given, so give the sway moment too, or zero.")
    elif sum_P_u is None:
        raise InputError("sum_P_u", "A sway moment needs the total axial force on the storey.")
    elif _drift == (sum_P_e2 is not None) or (_drift and (sum_H is None or Delta_oh is None or L is None)):
        raise InputError(
            "sum_P_e2" + axis,
            "A sway moment needs one of the two: the storey's buckling load, or its shear, drift and height together.",
        )

    if M1_over_M2 is not None:
        C_m = end_moment_factor(AMPLIFICATION, M1_over_M2)
    elif C_m is None:
        C_m = 1.0  # 3.1 The greatest value, since none is given
    P_e1 = euler_load(AMPLIFICATION, A_g, KL_1, r)
    B_1 = braced_amplifier(AMPLIFICATION, C_m, P_u, P_e1)
    B_2 = None
    if M_lt is not None and sum_P_u is not None:
        if sum_P_u < P_u:
            warn("The total axial force on the storey is less than that on this member. Check it.")
        B_2 = sway_amplifier(AMPLIFICATION, sum_P_u, sum_P_e2, sum_H, Delta_oh, L)
    if B_1 is None or (M_lt is not None and B_2 is None):
        warn("The structure is unstable under these loads. The ratio is the axial load over the buckling load.")
        return None
    M_u = amplified_moment(AMPLIFICATION, B_1, M_nt, B_2, M_lt)
    return M_u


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
    ends: Literal["restrained", "free to rotate"] | None = None,  # Ends, if there is a transverse load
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
    if ends is not None:
        if C_m is not None or M1_over_M2 is not None:
            raise InputError("ends", "With a transverse load, leave out C_m and the ratio of the end moments.")
        if ends == "restrained":
            C_m = 0.85  # 3.1 Transverse load, ends restrained against rotation
        else:
            C_m = 1.0  # 3.1 Transverse load, ends free to rotate
    if M_lt is None and sum_P_u is not None:
        raise InputError("M_lt", "The storey's data are given, so give the sway moment too, or zero.")
    if M_lt is not None:
        note("The two moments are added as magnitudes.")
    M_u = second_order(P_u, A_g, r, KL_1, M_nt, C_m, M1_over_M2, M_lt, sum_P_u, sum_P_e2, sum_H, Delta_oh, L, "")
    return M_u
