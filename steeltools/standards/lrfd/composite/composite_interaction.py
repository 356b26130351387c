"""Composite members under axial force and bending."""

from steeltools.calc import InputError, OrZero, note, part, step
from steeltools.sections import Section
from steeltools.standards.lrfd.combined import combined
from steeltools.standards.lrfd.composite.composite_column import ColumnRules
from steeltools.standards.lrfd.composite.stress_blocks import block_moments
from steeltools.standards.lrfd.stability.amplification import braced_amplifier
from steeltools.units import Force, Length, Moment, MPa, Stress


@step()
def moment_under_load(code: ColumnRules, p: OrZero[float], M_n0: Moment, M_np: Moment, phi_b: float) -> Moment:
    if p >= 0.3:
        M_n = M_np  # @combined Plastic strength of the composite section
    else:
        M_n = M_n0 + (M_np - M_n0) * p / 0.3  # @combined Between the beam's strength and the plastic strength
    phi_M_n = phi_b * M_n
    return phi_M_n


@step()
def column_in_bending(
    code: ColumnRules,
    P_u: OrZero[Force],
    phi_P_n: Force,
    M_ux: OrZero[Moment],
    M_n0: Moment,
    M_np: Moment,
    phi_b: float,
    P_e1: Force | None,
    C_m: float,
    M_uy: Moment | None,
    M_n0y: Moment | None,
    M_npy: Moment | None,
) -> float:
    if P_e1 is None:
        note("The moments must already include second-order effects.")
    else:
        B_1 = braced_amplifier(code.amplification, C_m, P_u, P_e1)
        if B_1 is None:
            eta = P_u / P_e1
            return eta
        M_ux = B_1 * M_ux  # Second-order moment
    p = P_u / phi_P_n  # Axial ratio
    if p < 0.3:
        note("Connectors that the member needs as a beam must also be provided at this axial load.")  # @combined
    phi_M_nx = moment_under_load(code, p, M_n0, M_np, phi_b)
    phi_M_ny = None
    if M_uy:
        if M_n0y is None or M_npy is None:
            raise InputError("M_n0y" if M_n0y is None else "M_npy", "This input is required with a moment about y.")
        with part("About y"):
            phi_M_ny = moment_under_load(code, p, M_n0y, M_npy, phi_b)
    return combined(code.interaction, P_u, phi_P_n, M_ux, phi_M_nx, M_uy, phi_M_ny)


@step()
def section_moment(
    code: ColumnRules,
    section: Section,
    axis: str,
    p: OrZero[float],
    b: Length | None,
    h: Length | None,
    n_b: int,
    d_b: Length | None,
    d_t: Length | None,
    c: Length,
    F_ys: Stress,
    F_yb: Stress,
    f_c_prime: Stress,
) -> Moment:
    # Moments of the steel, the bars and the concrete
    _y, M_s, M_r, M_c = block_moments(section, axis, b, h, n_b, d_b, d_t, c, F_ys, F_yb, f_c_prime)
    M_np = M_s + M_r + M_c  # @plastic Plastic moment of the composite section
    if axis == "x":
        M_n0 = section.Z_x * F_ys  # @bare Plastic moment of the steel alone
    else:
        M_n0 = section.Z_y * F_ys  # @bare Plastic moment of the steel alone
    phi_b = 0.85  # Resistance factor for plastic stresses on a composite section
    return moment_under_load(code, p, M_n0, M_np, phi_b)


@step()
def bent_column(
    code: ColumnRules,
    section: Section,
    F_y: Stress,
    f_c_prime: Stress,
    P_u: OrZero[Force] | None,
    phi_P_n: Force,
    M_ux: OrZero[Moment] | None,
    M_uy: OrZero[Moment] | None,
    b: Length | None,
    h: Length | None,
    n_b: int,
    d_b: Length | None,
    d_t: Length | None,
    c: Length,
    F_yr: Stress,
) -> float | None:
    if not M_ux and not M_uy:
        return None
    if P_u is None:
        raise InputError("P_u", "This input is required with a moment. It may be zero.")
    if section.y_o:
        raise InputError("section", "Bending of a composite column is computed for doubly symmetric sections only.")
    note("The moments must already include second-order effects.")
    _encased = section.shape == "I"
    if not _encased:
        b, h = None, None
    if n_b and not _encased:
        note("Bars inside a tube are not counted in bending.")
    _F_ys, _F_yb = min(F_y, 380 * MPa), min(F_yr, 380 * MPa)
    p = P_u / phi_P_n  # Axial ratio
    with part("Bending about x"):
        phi_M_nx = section_moment(code, section, "x", p, b, h, n_b, d_b, d_t, c, _F_ys, _F_yb, f_c_prime)
    phi_M_ny = None
    if M_uy:
        with part("Bending about y"):
            phi_M_ny = section_moment(code, section, "y", p, b, h, n_b, d_b, d_t, c, _F_ys, _F_yb, f_c_prime)
    _M_ux = M_ux or 0 * phi_M_nx
    return combined(code.interaction, P_u, phi_P_n, _M_ux, phi_M_nx, M_uy, phi_M_ny)
