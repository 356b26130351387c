"""Rules of E.090 that the course lacks and borrows. On any sheet their references are those of E.090."""

from dataclasses import dataclass

from steeltools.calc import InputError, OrZero, Record, Rules, regime, requirement, step, unshown
from steeltools.units import Area, Force, Length, Stress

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
        A_fe = A_fg  # 2.10-1 The holes are not deducted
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
