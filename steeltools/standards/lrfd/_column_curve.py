"""The column curve."""

from dataclasses import dataclass

from steeltools.calc import Rules, pi, regime, sqrt, step
from steeltools.units import Length, Span, Stress


@dataclass(frozen=True, kw_only=True)
class CurveRules(Rules):
    """Keys: curve, slenderness, inelastic, elastic."""

    phi_c: float


@step("@curve")
def critical_stress(code: CurveRules, KL: Span, r: Length, F_y: Stress, E: Stress) -> Stress:
    """Critical stress for flexural buckling."""
    lambda_c = KL / (r * pi) * sqrt(F_y / E)  # @slenderness Slenderness parameter
    if lambda_c <= 1.5:
        F_cr = 0.658 ** (lambda_c**2) * F_y  # @inelastic Inelastic buckling
        regime("Inelastic")
    else:
        F_cr = 0.877 / lambda_c**2 * F_y  # @elastic Elastic buckling
        regime("Elastic")
    return F_cr
