"""Bearing on steel and on concrete: 10.8 and 10.9."""

from steeltools.calc import (
    Demand,
    OrZero,
    OutOfScope,
    Reading,
    Rules,
    Safe,
    check,
    figure,
    limit_state,
    note,
    sqrt,
    step,
    warn,
)
from steeltools.standards.inputs import MemberOneThird
from steeltools.standards.lrfd import bases
from steeltools.standards.lrfd.basis import Method, design_basis
from steeltools.units import Area, Force, Length, MPa, Stress, mm

CONCRETE = Rules(standard="e090", refs={"clause": "10.9", "whole": "10.9a", "part": "10.9b"})
LARGE_ROLLER = Reading(
    "10.8-3",
    "restored",
    "The root sign over d is lost in the text. With it the equation meets 10.8-2 at 635 mm; without it the strength "
    "would be 25 times as great.",
)
ALLOWABLE_ROLLER = Reading(
    "10.8b", "interpreted", "The ASD expression includes the length and the diameter, so it is read as a force, in N."
)


@step()
def milled_bearing(F_y: Stress, A_pb: Area) -> Force:
    phi_R_pb = 0.75 * 1.8 * F_y * A_pb  # 10.8-1 Design bearing strength
    return phi_R_pb


@step()
def allowable_bearing(F_y: Stress, one_third: bool) -> Stress:
    F_p = 0.90 * F_y  # [10.8] Allowable bearing stress
    if one_third:
        F_p = 4 / 3 * F_p  # [1.5.3] One-third increase
    return F_p


@check("10.8", covers=["10.8a"])
def steel_bearing(
    A_pb: Area,  # Projected bearing area
    F_y: Stress,  # Yield stress of the weaker part
    R_u: OrZero[Force] | None = None,
    method: Method = "LRFD",
    one_third: MemberOneThird = False,
) -> Force:
    """Bearing of steel on steel.

    For milled surfaces, pins in reamed, drilled or bored holes, and the fitted ends of bearing stiffeners.
    """
    design_basis(method, one_third)
    if method == "LRFD":
        phi_R_pb = milled_bearing(F_y, A_pb)
        limit_state("Bearing on the steel", phi_R_pb, R_u)
        return phi_R_pb
    F_p = allowable_bearing(F_y, one_third)
    R_a = F_p * A_pb  # Allowable bearing force
    limit_state("Bearing on the steel", R_a, R_u)
    return R_a


@check("10.8", covers=["10.8b"])
def roller_bearing(
    d: Length,  # Diameter of the roller or rocker
    l: Length,  # Length of the line of contact
    F_y: Stress,  # Yield stress of the weaker part
    R_u: OrZero[Force] | None = None,
    method: Method = "LRFD",
    one_third: MemberOneThird = False,
) -> Force:
    """Bearing of a roller or rocker."""
    design_basis(method, one_third)
    _soft, _large = F_y <= 90 * MPa, d > 635 * mm
    if _soft:
        raise OutOfScope("10.8", "The equations give no strength for a yield stress of 90 MPa or less.")
    if method == "ASD":
        R_a = 0.66 * (F_y - 90 * MPa) * l * d / 20  # [10.8b] Allowable bearing force
        note(ALLOWABLE_ROLLER)
        if _large:
            warn(
                "Above a diameter of 635 mm the LRFD strength grows only with the root of d. The ASD expression has "
                "no such reduction and can be unsafe: check the roller by LRFD too."
            )
        if one_third:
            R_a = 4 / 3 * R_a  # [1.5.3] One-third increase
        limit_state("Bearing on the roller", R_a, R_u)
        return R_a
    if d <= 635 * mm:
        R_n = 1.2 * (F_y - 90 * MPa) * l * d / 20  # 10.8-2 Nominal strength
    else:
        R_n = 30 * (F_y - 90 * MPa) * l * sqrt(d / mm) * mm / 20  # 10.8-3 Nominal strength
        note(LARGE_ROLLER)
    phi_R_n = 0.75 * R_n
    limit_state("Bearing on the roller", phi_R_n, R_u)
    return phi_R_n


@check(
    "10.9",
    design=True,
    covers=["10.9"],
    not_covered=[
        "bending of the plate",
        "moment and shear at the base",
        "the anchors",
        "a plate off the centre of its support",
        "the footing",
    ],
)
def concrete_bearing(
    B: Length,  # Width of the plate
    N: Length,  # Length of the plate
    f_c_prime: Stress,
    P_u: Demand[Force] | None = None,
    B_2: Safe[Length] | None = None,  # Width of the support
    N_2: Safe[Length] | None = None,  # Length of the support
    A_2: Safe[Area] | None = None,  # Or the area of the support similar to the plate and concentric with it
    method: Method = "LRFD",
    one_third: MemberOneThird = False,
) -> Force:
    """Bearing on concrete.

    Under a plate with a concentric load. For a plate off the centre of its support, give as each side twice the
    distance from the centre of the plate to the nearer edge. The standard has no rule for the plate's thickness.
    """
    design_basis(method, one_third)
    A_1 = B * N  # Area of the plate
    A_2 = bases.supporting_area(B, N, B_2, N_2, A_2)
    figure(bases.draw_bearing, B, N, B_2, N_2, A_2)
    if method == "LRFD":
        return bases.bearing_strength(CONCRETE, f_c_prime, A_1, A_2, P_u)
    k_A = bases.confinement(CONCRETE, f_c_prime, A_1, A_2)
    F_p = 0.35 * f_c_prime * k_A  # [10.9] Allowable bearing stress
    if one_third:
        F_p = 4 / 3 * F_p  # [1.5.3] One-third increase
    P_a = F_p * A_1  # Allowable bearing force
    limit_state("Bearing on the concrete", P_a, P_u)
    return P_a
