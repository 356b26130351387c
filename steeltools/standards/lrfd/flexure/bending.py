"""Yielding and lateral-torsional buckling of beams.

Each buckling step also returns the range that the unbraced length is in, so that a caller can name it for the limit
states that follow.
"""

from dataclasses import dataclass

from steeltools.calc import Constant, InputError, OrZero, Record, Rules, limit_state, pi, regime, sqrt, step
from steeltools.units import Area, Inertia, Length, Modulus, Moment, Span, Stress, Warping


@dataclass(frozen=True, kw_only=True)
class BendingRules(Rules):
    """The constants are in the unit ``stress``.

    Keys: yielding, M_n, residual, M_r, buckling, L_p, X_1, X_2, L_r, braced, inelastic, M_cr, elastic, box_L_p,
    box_L_r, box_M_cr.
    """

    phi_b: float
    E: Stress
    G: Stress
    stress: Stress
    rolled: Constant  # Residual stresses.
    welded: Constant
    c_p: Constant  # In L_p of an I or a channel.
    c_box_p: Constant  # In L_p of a box or a bar.
    c_box_r: Constant  # In L_r and M_cr of a box or a bar.


@dataclass(frozen=True)
class Unbraced(Record):
    """An unbraced segment of a beam."""

    L_b: OrZero[Span]
    C_b: float


@dataclass(frozen=True)
class Lateral(Record):
    """The properties of an I or a channel that resist lateral-torsional buckling."""

    A: Area
    S_x: Modulus
    I_y: Inertia
    r_y: Length
    J: Inertia
    C_w: Warping


@step("@yielding")
def yielding(code: BendingRules, F_y: Stress, Z: Modulus, S: Modulus, M_u: Moment | None) -> tuple[Moment, Moment]:
    """Yielding."""
    M_y = F_y * S  # Moment at first yield
    M_p = min(F_y * Z, 1.5 * M_y)  # Plastic moment
    M_n = M_p  # @M_n Nominal strength
    phi_M_p = code.phi_b * M_n  # Design strength
    regime("Plastic")
    limit_state("Yielding", phi_M_p, M_u)
    return M_p, phi_M_p


@step("@residual")
def limiting_stress(code: BendingRules, F_y: Stress, welded: bool, F_yw: Stress | None = None) -> Stress:
    """Residual stress."""
    if welded:
        F_r = code.welded * code.stress  # Welded shape
    else:
        F_r = code.rolled * code.stress  # Rolled shape
    if F_y <= F_r:
        raise InputError("", "The yield stress, {F_y}, must be above the residual stress, {F_r}.", F_y=F_y, F_r=F_r)
    if F_yw is None:
        F_L = F_y - F_r  # Bending stress at which yielding starts
    else:
        F_L = min(F_y - F_r, F_yw)  # Bending stress at which yielding starts
    return F_L


@step("@buckling")
def i_buckling(
    code: BendingRules, unbraced: Unbraced, M_p: Moment, F_y: Stress, F_L: Stress, lateral: Lateral, M_u: Moment | None
) -> tuple[Moment, str]:
    """Lateral-torsional buckling."""
    L_b = unbraced.L_b
    C_b = unbraced.C_b
    A = lateral.A
    S_x = lateral.S_x
    I_y = lateral.I_y
    r_y = lateral.r_y
    J = lateral.J
    C_w = lateral.C_w
    E, G = code.E, code.G
    L_p: Span = code.c_p * r_y / sqrt(F_y / code.stress)  # @L_p Longest unbraced length for the plastic moment
    X_1 = pi / S_x * sqrt(E * G * J * A / 2)  # @X_1 Beam buckling factor
    X_2 = 4 * C_w / I_y * (S_x / (G * J)) ** 2  # @X_2 Warping factor
    L_r: Span = r_y * X_1 / F_L * sqrt(1 + sqrt(1 + X_2 * F_L**2))  # @L_r Longest length for inelastic buckling
    M_r = F_L * S_x  # @M_r Limiting buckling moment
    if L_r <= L_p:
        raise InputError("", "The properties give an L_r that does not exceed L_p. Check them and their units.")
    if L_b <= L_p:
        M_n = M_p  # @braced No lateral-torsional buckling
        zone = "Plastic"
    elif L_b <= L_r:
        M_n = inelastic_moment(code, L_b, C_b, L_p, L_r, M_p, M_r)
        zone = "Inelastic"
    else:
        lambda_b = L_b / r_y  # Lateral slenderness
        # @M_cr Elastic critical moment
        M_cr = C_b * S_x * X_1 * sqrt(2) / lambda_b * sqrt(1 + X_1**2 * X_2 / (2 * lambda_b**2))
        M_n = min(M_cr, M_p)  # @elastic Elastic buckling
        zone = "Elastic"
    return buckling_strength(code, M_n, zone, M_u), zone


@step()
def inelastic_moment(
    code: BendingRules, L_b: OrZero[Span], C_b: float, L_p: Span, L_r: Span, M_p: Moment, M_r: Moment
) -> Moment:
    M_n = min(C_b * (M_p - (M_p - M_r) * ((L_b - L_p) / (L_r - L_p))), M_p)  # @inelastic Inelastic buckling
    return M_n


@step()
def buckling_strength(code: BendingRules, M_n: Moment, zone: str, M_u: Moment | None) -> Moment:
    phi_M_nb = code.phi_b * M_n  # Design strength
    regime(zone)
    limit_state("Lateral-torsional buckling", phi_M_nb, M_u)
    return phi_M_nb


@step("@buckling")
def box_buckling(
    code: BendingRules,
    unbraced: Unbraced,
    M_p: Moment,
    M_r: Moment,
    A: Area,
    r_y: Length,
    J: Inertia,
    M_u: Moment | None,
) -> tuple[Moment, str]:
    """Lateral-torsional buckling."""
    L_b = unbraced.L_b
    C_b = unbraced.C_b
    # @box_L_p Longest unbraced length for the plastic moment
    L_p: Span = code.c_box_p * code.stress * r_y * sqrt(J * A) / M_p
    L_r: Span = code.c_box_r * code.stress * r_y * sqrt(J * A) / M_r  # @box_L_r Longest length for inelastic buckling
    if L_b <= L_p:
        M_n = M_p  # @braced No lateral-torsional buckling
        zone = "Plastic"
    elif L_b <= L_r:
        M_n = inelastic_moment(code, L_b, C_b, L_p, L_r, M_p, M_r)
        zone = "Inelastic"
    else:
        M_cr = code.c_box_r * code.stress * C_b * sqrt(J * A) / (L_b / r_y)  # @box_M_cr Elastic critical moment
        M_n = min(M_cr, M_p)  # @elastic Elastic buckling
        zone = "Elastic"
    return buckling_strength(code, M_n, zone, M_u), zone
