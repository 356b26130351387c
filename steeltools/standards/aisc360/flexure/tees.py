"""Tees and double angles in bending: F9."""

from steeltools.calc import Reading, note, pi, regime, sqrt, step, unshown
from steeltools.sections import Section
from steeltools.standards.aisc360.basis import E, G
from steeltools.standards.aisc360.elements import flexure_limits
from steeltools.standards.aisc360.flexure import angles
from steeltools.standards.aisc360.flexure.bending import FLANGE, LATERAL, WEB, YIELD, Bent, available_strength
from steeltools.units import Modulus, Moment, Span, Stress

ABOUT_Y = Reading(
    "F12",
    "interpreted",
    "No clause covers a tee or a double angle bent about y. It is held to first yield, to the leg buckling of F10.3 "
    "and, if y is its major axis, to the curve of F10.2 with the classical buckling moment.",
)


@step()
def buckling_moment(section: Section, L_b: Span, _stem_compressed: bool) -> Moment:
    if _stem_compressed:
        B = -2.3 * (section.d / L_b) * sqrt(section.I_y / section.J)  # F9-12 Stem in compression
    else:
        B = 2.3 * (section.d / L_b) * sqrt(section.I_y / section.J)  # F9-11 Stem in tension
    M_cr = 1.95 * E / L_b * sqrt(section.I_y * section.J) * (B + sqrt(1 + B**2))  # F9-10 Elastic buckling moment
    return M_cr


@step("F9.2")
def lateral(section: Section, F_y: Stress, L_b: Span, M_p: Moment, M_y: Moment) -> Moment:
    """Lateral-torsional buckling."""
    J, S_x = section.J, section.S_x
    L_p: Span = 1.76 * section.r_y * sqrt(E / F_y)  # F9-8 Limiting length for full plastic moment
    # F9-9 Limiting length for inelastic buckling
    L_r: Span = 1.95 * (E / F_y) * sqrt(section.I_y * J) / S_x * sqrt(2.36 * (F_y / E) * section.d * S_x / J + 1)
    if L_b <= L_p:
        M_nb = M_p  # No lateral-torsional buckling
    elif L_b <= L_r:
        M_nb = M_p - (M_p - M_y) * (L_b - L_p) / (L_r - L_p)  # F9-6 Inelastic buckling
        regime("Inelastic")
    else:
        M_nb = buckling_moment(section, L_b, False)  # F9-7 Elastic buckling
        regime("Elastic")
    return M_nb


@step("F9.3")
def tee_flange(section: Section, F_y: Stress, M_p: Moment, S_xc: Modulus) -> Moment:
    """Flange local buckling."""
    lambda_f = section.b_f / (2 * section.t_f)  # Slenderness of the flange
    lambda_p, lambda_r = flexure_limits("rolled flange", F_y)
    if lambda_f <= lambda_p:
        M_nf = M_p  # Compact
    elif lambda_f <= lambda_r:
        M_nf = M_p - (M_p - 0.7 * F_y * S_xc) * (lambda_f - lambda_p) / (lambda_r - lambda_p)  # F9-14 Noncompact
    else:
        M_nf = 0.7 * E * S_xc / lambda_f**2  # F9-15 Slender
    return M_nf


@step("F9.4")
def tee_stem(section: Section, F_y: Stress) -> Moment:
    """Local buckling of the stem."""
    d_over_t_w = section.d / section.t_w  # Width-thickness ratio
    lambda_p, lambda_r = flexure_limits("tee stem", F_y)
    if d_over_t_w <= lambda_p:
        F_cr = F_y  # F9-17 Compact
    elif d_over_t_w <= lambda_r:
        F_cr = (1.43 - 0.515 * d_over_t_w * sqrt(F_y / E)) * F_y  # F9-18 Noncompact
    else:
        F_cr = 1.52 * E / d_over_t_w**2  # F9-19 Slender
    M_nw = F_cr * section.S_x  # F9-16
    return M_nw


@step()
def about_x(section: Section, bent: Bent, side: str) -> Moment:
    F_y, L_b = bent.F_y, bent.L_b
    _pair = section.shape == "2L"
    if unshown(bent.C_b != 1):
        note("The moment gradient factor does not apply to tees and double angles.")
    M_y = F_y * section.S_x  # F9-3 Yield moment
    if side == "top":
        M_p = min(F_y * section.Z_x, 1.6 * M_y)  # F9-2 Plastic moment
        M_nb = lateral(section, F_y, L_b, M_p, M_y)
        S_xc = section.I_x / section.y_bar  # Elastic section modulus to the compression flange
        if _pair:
            M_nf = angles.leg_buckling(section.b_f, section.t_f, F_y, S_xc, M_p)
        else:
            M_nf = tee_flange(section, F_y, M_p, S_xc)
        M_n = min(M_p, M_nb, M_nf)  # Nominal strength
        return available_strength(M_n, ((YIELD, M_p), (FLANGE, M_nf), (LATERAL, M_nb)), bent)
    M_p = 1.5 * M_y if _pair else M_y  # [F9-4, F9-5] Yielding
    if unshown(L_b == 0):
        M_nb = M_p  # No lateral-torsional buckling
    elif _pair:
        M_cr = buckling_moment(section, L_b, True)
        M_nb = angles.lateral_curve(M_y, M_cr)
    else:
        M_nb = buckling_moment(section, L_b, True)  # F9-13 Elastic buckling
        regime("Elastic")
    M_nw = angles.leg_buckling(section.d, section.t_w, F_y, section.S_x, M_p) if _pair else tee_stem(section, F_y)
    M_n = min(M_p, M_nb, M_nw)  # Nominal strength
    return available_strength(M_n, ((YIELD, M_p), (WEB, M_nw), (LATERAL, M_nb)), bent)


@step()
def about_y(section: Section, bent: Bent) -> Moment:
    M_y = bent.F_y * section.S_y  # F12-1 Yield moment
    note(ABOUT_Y)
    if unshown(bent.L_b > 0 and section.I_y > section.I_x):
        M_cr = pi / bent.L_b * sqrt(E * section.I_x * G * section.J)  # Elastic buckling moment
        M_nb = angles.lateral_curve(M_y, M_cr)
    else:
        M_nb = M_y  # No lateral-torsional buckling
    _b = section.b_f if section.shape == "2L" else section.b_f / 2
    M_nl = angles.leg_buckling(_b, section.t_f, bent.F_y, section.S_y, M_y)
    return angles.least_strength(bent, M_y, M_nb, M_nl)
