"""Rules of E.090 that the course lacks and borrows. On any sheet their references are those of E.090."""

from dataclasses import dataclass

from steeltools.calc import (
    InputError,
    OrZero,
    Record,
    Rules,
    Signed,
    limit_state,
    note,
    regime,
    requirement,
    sqrt,
    step,
    unshown,
)
from steeltools.sections import Section
from steeltools.units import Area, Force, Length, Moment, MPa, Stress

E090 = Rules(standard="e090")


@dataclass(frozen=True)
class PanelFlanges(Record):
    """The column's flanges and the beam's depth, which count where the panel's deformation is in the analysis."""

    deformation: bool
    b_cf: Length | None = None
    t_cf: Length | None = None
    d_b: Length | None = None


@step()
def effective_flange(code: Rules, F_y: Stress, F_u: Stress, A_fg: Area, A_fn: Area) -> Area:
    if A_fn > A_fg:
        raise InputError("A_fn", "The net area cannot exceed the gross area, {A}.", A=A_fg)
    if F_u < F_y:
        raise InputError("F_u", "The tensile strength cannot be less than the yield stress, {F_y}.", F_y=F_y)
    if 0.75 * F_u * A_fn >= 0.9 * F_y * A_fg:
        A_fe = A_fg  # 2.10-1 Flange area, with no deduction for holes
        regime("Gross flange")
    else:
        A_fe = 5 / 6 * F_u / F_y * A_fn  # 2.10-3 Effective area of the tension flange
        regime("Effective flange")
    return A_fe


@step("2.10")
def holed_flange(code: Rules, F_y: Stress, F_u: Stress, A_fg: Area, A_fn: Area) -> Area:
    """Bolt holes in the flange of a beam."""
    return effective_flange(code, F_y, F_u, A_fg, A_fn)


@step("11.1.7")
def panel_strength(
    code: Rules, F_y: Stress, A: Area, d_c: Length, t_w: Length, P_u: OrZero[Force], flanges: PanelFlanges
) -> Force:
    """Strength of the panel zone."""
    P_y = F_y * A  # Axial yield load
    if unshown(P_u > P_y):
        requirement("Axial force within the yield load", P_u <= P_y)
    p = min(P_u / P_y, 1)  # Level of axial force
    if not flanges.deformation:
        if p <= 0.4:
            R_v = 0.60 * F_y * d_c * t_w  # 11.1-9 Nominal strength
        else:
            R_v = 0.60 * F_y * d_c * t_w * (1.4 - p)  # 11.1-10 Nominal strength
    elif flanges.b_cf is None or flanges.t_cf is None or flanges.d_b is None:
        raise InputError("deformation", "To count the panel's deformation, give b_cf, t_cf and d_b.")
    else:
        g = 1 + 3 * flanges.b_cf * flanges.t_cf**2 / (flanges.d_b * d_c * t_w)  # Gain from the flanges of the column
        if p <= 0.75:
            R_v = 0.60 * F_y * d_c * t_w * g  # 11.1-11 Nominal strength
        else:
            R_v = 0.60 * F_y * d_c * t_w * g * (1.9 - 1.2 * p)  # 11.1-12 Nominal strength
    phi_R_v = 0.90 * R_v  # Design strength
    return phi_R_v


@step()
def transition(code: Rules, lambda_: float, lambda_p: float, lambda_r: float, M_p: Moment, M_r: Moment) -> Moment:
    M_n = M_p - (M_p - M_r) * ((lambda_ - lambda_p) / (lambda_r - lambda_p))  # A-6.1-3 Noncompact
    return M_n


# Another standard passes ``code``, so that its sheet names E.090 beside these references.
@step("Appendix 6.1")
def flange_buckling(
    section: Section,
    b_f: Length,
    t_f: Length,
    F_y: Stress,
    F_L: Stress,
    M_p: Moment,
    axis: str,
    zone: str,
    M_u: Moment | None,
    code: Rules = E090,
) -> Moment:
    """Flange local buckling."""
    lambda_ = b_f / t_f if section.shape == "C" else b_f / (2 * t_f)  # Flange slenderness
    lambda_p = 170 / sqrt(F_y / MPa)  # [Table] Compact limit
    if section.welded:
        h_over_t_w = section.h / section.t_w  # Web slenderness
        k_c = min(max(4 / sqrt(h_over_t_w), 0.35), 0.763)  # [Table 2.5.1] Flange buckling coefficient
        lambda_r = 425 / sqrt(F_L / MPa) * sqrt(k_c)  # [Table] Noncompact limit
    else:
        lambda_r = 370 / sqrt(F_L / MPa)  # [Table] Noncompact limit
    if lambda_ <= lambda_p:
        M_n = M_p  # A-6.1-1 Compact
    elif lambda_ <= lambda_r:
        M_r = F_L * section.S_x if axis == "x" else F_y * section.S_y  # [Table] Limiting buckling moment
        M_n = transition(code, lambda_, lambda_p, lambda_r, M_p, M_r)
    else:
        if section.welded:
            F_cr = 180_000 * MPa * k_c / lambda_**2  # [Table] Critical stress of a welded flange
        else:
            F_cr = 140_000 * MPa / lambda_**2  # [Table] Critical stress of a rolled flange
        if axis == "x":
            M_n = min(section.S_x * F_cr, M_p)  # A-6.1-4 Slender
        else:
            M_n = min(section.S_y * F_cr, M_p)  # A-6.1-4 Slender
            note("About the minor axis, the table's strength drops by a step where the flange becomes slender.")
    phi_M_nf = 0.90 * M_n  # Design strength
    regime(zone)
    limit_state("Flange local buckling", phi_M_nf, M_u)
    return phi_M_nf


@step("6.1.1.2a")
def quarter_point_gradient(
    code: Rules, M_max: Signed[Moment], M_A: Signed[Moment], M_B: Signed[Moment], M_C: Signed[Moment]
) -> float:
    C_b = 12.5 * abs(M_max) / (2.5 * abs(M_max) + 3 * abs(M_A) + 4 * abs(M_B) + 3 * abs(M_C))  # 6.1-3
    return C_b
