"""Allowable compression, 5.2.2."""

from steeltools.calc import OrZero, check, limit_state, pi, regime, sqrt, step, warn
from steeltools.standards.e090.rules import E
from steeltools.standards.inputs import OneThird
from steeltools.standards.lrfd.basis import service_loads
from steeltools.units import Area, Force, Length, Span, Stress


@step()
def allowable_force(KL: Span, r: Length, A_g: Area, F_y: Stress, one_third: bool) -> Force:
    KL_over_r = KL / r  # Slenderness ratio
    if KL_over_r > 200:
        warn("KL/r = {value} is above the preferred limit of 200 (2.7).", value=KL_over_r)
    C_c = sqrt(2 * pi**2 * E / F_y)  # Slenderness at which buckling becomes elastic
    if KL_over_r <= C_c:
        FS = 5 / 3 + 3 * KL_over_r / (8 * C_c) - KL_over_r**3 / (8 * C_c**3)  # Denominator of 5.2-5
        F_a = (1 - KL_over_r**2 / (2 * C_c**2)) * F_y / FS  # 5.2-5 Allowable compressive stress
        regime("Inelastic")
    else:
        F_a = 12 * pi**2 * E / (23 * KL_over_r**2)  # 5.2-6 Allowable compressive stress
        regime("Elastic")
    if one_third:
        F_a = 4 / 3 * F_a  # [1.5.3] One-third increase
    P_a = F_a * A_g  # Allowable axial force
    return P_a


@step("5.2.2")
def allowable_about_x(KL_x: Span, r_x: Length, A_g: Area, F_y: Stress, P: Force | None, one_third: bool) -> Force:
    """Flexural buckling about x."""
    P_a = allowable_force(KL_x, r_x, A_g, F_y, one_third)
    limit_state("Flexural buckling about x", P_a, P)  # [5.2.2]
    return P_a


@step("5.2.2")
def allowable_about_y(KL_y: Span, r_y: Length, A_g: Area, F_y: Stress, P: Force | None, one_third: bool) -> Force:
    """Flexural buckling about y."""
    P_a = allowable_force(KL_y, r_y, A_g, F_y, one_third)
    limit_state("Flexural buckling about y", P_a, P)  # [5.2.2]
    return P_a


@check("5.2.2", covers=["5.2.2"], not_covered=["local buckling", "the other modes of buckling"])
def allowable_compression(
    KL: Span,
    r: Length,  # Radius of gyration about the axis of buckling
    A_g: Area,
    F_y: Stress,
    P: OrZero[Force] | None = None,  # Service axial force
    one_third: OneThird = False,
) -> Force:
    """Allowable compression about one axis (ASD).

    For members with no slender element.
    """
    service_loads(one_third)
    P_a = allowable_force(KL, r, A_g, F_y, one_third)
    limit_state("Flexural buckling", P_a, P)
    return P_a
