"""The column curve, flexural buckling of a member, and the slenderness of a built-up one."""

from dataclasses import dataclass
from typing import Annotated

from steeltools.calc import Between, OrZero, Rules, limit_state, pi, regime, sqrt, step, unshown, warn
from steeltools.units import Area, Force, Length, Span, Stress

Reduction = Annotated[float, Between(0.01, 1)]


@dataclass(frozen=True, kw_only=True)
class CurveRules(Rules):
    """Keys: curve, strength, slenderness, preferred, inelastic, elastic, reduced_inelastic, reduced_elastic."""

    phi_c: float
    E: Stress


@step()
def column_curve(code: CurveRules, lambda_c: float, F_y: Stress, Q: float = 1.0) -> Stress:
    if unshown(Q < 1):
        if lambda_c * sqrt(Q) <= 1.5:
            F_cr = Q * 0.658 ** (Q * lambda_c**2) * F_y  # @reduced_inelastic Inelastic buckling
            regime("Inelastic")
        else:
            F_cr = 0.877 / lambda_c**2 * F_y  # @reduced_elastic Elastic buckling
            regime("Elastic")
    elif lambda_c <= 1.5:
        F_cr = 0.658 ** (lambda_c**2) * F_y  # @inelastic Inelastic buckling
        regime("Inelastic")
    else:
        F_cr = 0.877 / lambda_c**2 * F_y  # @elastic Elastic buckling
        regime("Elastic")
    return F_cr


@step("@curve")
def critical_stress(code: CurveRules, KL: Span, r: Length, F_y: Stress, E: Stress) -> Stress:
    """Critical stress for flexural buckling."""
    lambda_c = KL / (r * pi) * sqrt(F_y / E)  # @slenderness Slenderness parameter
    return column_curve(code, lambda_c, F_y)


@step()
def flexural_stress(code: CurveRules, KL_over_r: float, F_y: Stress, Q: float) -> Stress:
    if KL_over_r > 200:
        warn("KL/r = {value} is above the preferred limit of 200.", value=KL_over_r)  # @preferred
    lambda_c = KL_over_r / pi * sqrt(F_y / code.E)  # @slenderness Slenderness parameter
    return column_curve(code, lambda_c, F_y, Q)


@step("@curve")
def buckling_about_x(
    code: CurveRules, KL_x: Span, r_x: Length, A_g: Area, F_y: Stress, Q: float, P_u: OrZero[Force] | None
) -> Force:
    """Flexural buckling about x."""
    KL_over_r = KL_x / r_x  # Slenderness ratio
    F_cr = flexural_stress(code, KL_over_r, F_y, Q)
    phi_P_nx = code.phi_c * A_g * F_cr  # @strength Design strength
    limit_state("Flexural buckling about x", phi_P_nx, P_u)  # @curve
    return phi_P_nx


@step("@curve")
def buckling_about_y(
    code: CurveRules, KL_y: Span, r_y: Length, A_g: Area, F_y: Stress, Q: float, P_u: OrZero[Force] | None
) -> Force:
    """Flexural buckling about y."""
    KL_over_r = KL_y / r_y  # Slenderness ratio
    F_cr = flexural_stress(code, KL_over_r, F_y, Q)
    phi_P_ny = code.phi_c * A_g * F_cr  # @strength Design strength
    limit_state("Flexural buckling about y", phi_P_ny, P_u)  # @curve
    return phi_P_ny


@step()
def snug_slenderness(code: Rules, KL_over_r: float, a: Length, r_i: Length) -> float:
    KL_over_r_m = sqrt(KL_over_r**2 + (a / r_i) ** 2)  # @snug Modified slenderness, snug-tight bolts
    return KL_over_r_m
