"""Second-order moments by amplification.

An unstable member or storey has no amplifier. The step then fails a requirement, states how far past the limit the
load is, and returns None.
"""

from dataclasses import dataclass

from steeltools.calc import OrZero, Rules, Signed, interaction, pi, requirement, step, unshown
from steeltools.units import Area, Force, Length, Moment, Span, Stress


@dataclass(frozen=True, kw_only=True)
class AmplificationRules(Rules):
    """Keys: clause, P_e, C_m, psi, B_1, drift, buckling, M_u."""

    E: Stress


@step()
def euler_load(code: AmplificationRules, A_g: Area, KL: Span, r: Length) -> Force:
    P_e = pi**2 * code.E * A_g / (KL / r) ** 2  # @P_e Elastic buckling load in the plane of bending
    return P_e


@step()
def end_moment_factor(code: AmplificationRules, M1_over_M2: Signed[float]) -> float:
    C_m = 0.6 - 0.4 * M1_over_M2  # @C_m End moments only
    return C_m


@step()
def braced_amplifier(code: AmplificationRules, C_m: float, P_u: OrZero[Force], P_e1: Force) -> float | None:
    requirement("Stability of the member", P_u < P_e1)
    if not unshown(P_u < P_e1):
        eta = P_u / P_e1  # The member buckles, so no moment can be found
        interaction("Instability of the member", eta)
        return None
    B_1 = max(C_m / (1 - P_u / P_e1), 1)  # @B_1 Amplifier with no sway
    return B_1


@step()
def sway_amplifier(
    code: AmplificationRules, sum_P_u: OrZero[Force], sum_P_e2: Force | None, sum_H: Force, Delta_oh: Length, L: Span
) -> float | None:
    if sum_P_e2 is None:
        theta = sum_P_u * Delta_oh / (sum_H * L)  # Stability index of the storey
    else:
        theta = sum_P_u / sum_P_e2  # Stability index of the storey
    requirement("Stability of the storey", theta < 1)
    if not unshown(theta < 1):
        interaction("Instability of the storey", theta)
        return None
    if sum_P_e2 is None:
        B_2 = 1 / (1 - theta)  # @drift Sway amplifier
    else:
        B_2 = 1 / (1 - theta)  # @buckling Sway amplifier
    return B_2


@step()
def amplified_moment(
    code: AmplificationRules, B_1: float, M_nt: OrZero[Moment], B_2: float | None, M_lt: Moment | None
) -> Moment:
    if B_2 is None or M_lt is None:
        M_u = B_1 * M_nt  # @M_u Second-order moment
    else:
        M_u = B_1 * M_nt + B_2 * M_lt  # @M_u Second-order moment
    return M_u
