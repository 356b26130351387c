"""The allowable bending stresses of 6.1.2, equation by equation."""

from steeltools.calc import OrZero, OutOfScope, Reading, note, sqrt, step, unshown, warn
from steeltools.sections import Section
from steeltools.units import Area, Length, MPa, Span, Stress

_CONVERTED = "The equation and its limits are missing from the text. Those of AISC ASD 1989 are used, converted to MPa."
INELASTIC = Reading("6.1-24", "restored", _CONVERTED)
ELASTIC = Reading("6.1-25", "restored", _CONVERTED)
TORSIONAL = Reading(
    "6.1-26", "restored", "The constant is illegible in the text. That of AISC ASD 1989 is used, converted to MPa."
)
_FORM = "Only the constants are legible in the text. The form of the equation is that of AISC ASD 1989."
WELDED_FLANGE = Reading("6.1-22", "restored", _FORM)
MINOR_FLANGE = Reading("6.1-29", "restored", _FORM)
BOX_LENGTH = Reading("6.1-31", "restored", _FORM)
WIDE_FLANGE = Reading(
    "6.1-23",
    "interpreted",
    "With a wide flange, 6.1-21 and 6.1-22 give less than the 0.60 Fy of this equation. The lower stress is kept, "
    "since a beam cannot gain strength from a thinner or a weaker web.",
)
CHANNEL = Reading(
    "6.1.2.1a",
    "interpreted",
    "The clause asks for a symmetric section loaded in the plane of its minor axis. A channel is not symmetric about "
    "that axis, so it takes 0.60 Fy, which is on the safe side.",
)


@step()
def warn_if_wide(b: Length, t: Length, F_y: Stress) -> None:
    if unshown(b / t > 250 / sqrt(F_y / MPa)):
        warn(
            "The flange is wider than 250/√Fy times its thickness. The text still allows 0.60 Fy, where AISC ASD 1989 "
            "reduces the stress for local buckling. Check the member by LRFD too."
        )


@step()
def noncompact_flange(section: Section, b_f: Length, t_f: Length, F_y: Stress) -> Stress:
    if not section.welded:
        F_b = F_y * (0.79 - 0.00076 * b_f / (2 * t_f) * sqrt(F_y / MPa))  # 6.1-21 Noncompact flange
        return F_b
    if section.h / section.t_w > 70:
        k_c = 4.05 / (section.h / section.t_w) ** 0.46  # Flange buckling coefficient
    else:
        k_c = 1.0  # Flange buckling coefficient
    F_b = F_y * (0.79 - 0.00076 * b_f / (2 * t_f) * sqrt(F_y / MPa / k_c))  # 6.1-22 Noncompact flange
    note(WELDED_FLANGE)
    return F_b


@step()
def braced_stress(
    section: Section, b_f: Length, t_f: Length, F_y: Stress, flange: bool, web: bool, hybrid: bool
) -> Stress:
    if not unshown(section.shape == "I" and web and not hybrid and F_y <= 450 * MPa):
        F_b = 0.60 * F_y  # 6.1-23 Channel, noncompact web, hybrid, or Fy above 450 MPa
        if section.shape == "C":
            note(CHANNEL)
            warn_if_wide(b_f, t_f, F_y)
        elif not flange:
            F_bf = noncompact_flange(section, b_f, t_f, F_y)  # Limit for a noncompact flange
            if unshown(F_bf < F_b):
                F_b = F_bf  # Allowable bending stress
                note(WIDE_FLANGE)
    elif flange:
        F_b = 0.66 * F_y  # 6.1-19 Compact section
    else:
        F_b = noncompact_flange(section, b_f, t_f, F_y)
    return F_b


@step()
def tee_radius(b_f: Length, t_f: Length, t_w: Length, y_c: Length) -> Length:
    h_T = max(y_c - t_f, 0) / 3  # One third of the web in compression
    r_T = sqrt((t_f * b_f**3 + h_T * t_w**3) / (12 * (b_f * t_f + h_T * t_w)))  # Radius of gyration with the flange
    return r_T


@step()
def lateral_stress(L_b: Span, r_T: Length, C_b: float, F_y: Stress) -> Stress:
    l_over_r_T = L_b / r_T  # Slenderness of the compression flange
    if l_over_r_T <= sqrt(3_516_000 * MPa * C_b / F_y):
        # 6.1-24 Inelastic buckling
        F_b1 = min((2 / 3 - F_y * l_over_r_T**2 / (10_550_000 * MPa * C_b)) * F_y, 0.60 * F_y)
        note(INELASTIC)
    else:
        F_b1 = 1_172_000 * MPa * C_b / l_over_r_T**2  # 6.1-25 Elastic buckling
        note(ELASTIC)
    return F_b1


@step("6.1.2.1c")
def unbraced_stress(
    L_b: Span, C_b: float, F_y: Stress, d: Length, A_f: Area, r_T: Length | None, torsional: bool
) -> Stress:
    """Lateral-torsional buckling."""
    if r_T is not None:
        F_b1 = lateral_stress(L_b, r_T, C_b, F_y)
    if not torsional:
        F_b = F_b1  # 6.1.2.1c Equation 6.1-26 excludes hybrids and a smaller compression flange
        return F_b
    F_b2 = min(82_700 * MPa * C_b / (L_b * d / A_f), 0.60 * F_y)  # 6.1-26 From the torsional stiffness
    note(TORSIONAL)
    F_b = F_b2 if r_T is None else max(F_b1, F_b2)  # Allowable bending stress
    return F_b


@step()
def minor_stress(section: Section, F_y: Stress, compact: bool) -> Stress:
    if not unshown(section.shape == "I" and not section.y_o and F_y <= 450 * MPa):
        F_b = 0.60 * F_y  # 6.1-28 Allowable bending stress
        warn_if_wide(section.b_f / 2 if section.shape in ("I", "T") else section.b_f, section.t_f, F_y)
    elif compact:
        F_b = 0.75 * F_y  # 6.1-27 Compact flanges
    else:
        # 6.1-29 Noncompact flanges
        F_b = F_y * (1.075 - 0.0019 * section.b_f / (2 * section.t_f) * sqrt(F_y / MPa))
        note(MINOR_FLANGE)
        if F_b < 0.60 * F_y:
            F_b = 0.60 * F_y  # 6.1-28 Allowable bending stress
            warn_if_wide(section.b_f / 2, section.t_f, F_y)
    return F_b


@step()
def compact_box(
    d: Length, b: Length, t_f: Length, t_w: Length, F_y: Stress, L_b: Span, M1_over_M2: float | None
) -> bool:
    if M1_over_M2 is None:
        L_c: Span = 8300 * MPa * b / F_y  # 6.1-31 Least value, for any end moments
    else:
        # 6.1-31 Greatest unbraced length for the full allowable stress
        L_c = max(13_500 + 8300 * M1_over_M2, 8300) * MPa * b / F_y
    note(BOX_LENGTH)
    if d <= 6 * b and t_f <= 2 * t_w and L_b <= L_c:
        return True
    return False


@step()
def box_stress(
    section: Section, F_y: Stress, L_b: OrZero[Span], axis: str, M1_over_M2: float | None, compact: bool
) -> Stress:
    _compact = compact
    if section.shape == "box":
        if axis == "x":
            d, b, t_f, t_w = section.d, section.b_f, section.t_f, section.t_w
        else:
            d, b, t_f, t_w = section.b_f, section.d, section.t_w, section.t_f
        if compact:
            _compact = compact_box(d, b, t_f, t_w, F_y, L_b, M1_over_M2)
        if unshown(not _compact and d >= 6 * b and L_b > 0):
            raise OutOfScope(
                "6.1.2.3b", "The bracing of a box six or more times as deep as wide needs its own analysis."
            )
    if _compact:
        F_b = 0.66 * F_y  # 6.1-30 Compact section
    else:
        F_b = 0.60 * F_y  # 6.1-32 Noncompact section
    return F_b
