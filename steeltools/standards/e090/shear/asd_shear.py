"""Allowable shear, 6.2.2.2."""

from steeltools import InputError, OutOfScope, check, step
from steeltools.calc import OrZero, Reading, limit_state, not_covered, note, regime, sqrt, unshown, warn
from steeltools.sections import Section
from steeltools.standards.e090.rules import LIMITS
from steeltools.standards.inputs import OneThird, OverallDepth, StiffenerSpacing, WebDepth
from steeltools.standards.lrfd.basis import service_loads
from steeltools.units import Area, Force, Length, MPa, Stress

BUCKLING = Reading(
    "6.2-5",
    "restored",
    "The equation, with its Cv and kv, is missing from the text. That of AISC ASD 1989 is used, converted to MPa, on "
    "the web area of 6.2.1.",
)
STEM = Reading(
    "6.2.2.2",
    "interpreted",
    "The clause is for a web held by two flanges. A stem has a free edge and buckles sooner, so it takes 6.2-5 with "
    "kv = 1.2, which is on the safe side.",
)


@step()
def buckling_stress(h_over_t_w: float, k_v: float, F_y: Stress) -> Stress:
    C_v = 310_000 * MPa * k_v / (F_y * h_over_t_w**2)  # Shear coefficient, elastic buckling
    if C_v < 0.8:
        regime("Elastic")
    else:
        C_v = 500 / h_over_t_w * sqrt(k_v / (F_y / MPa))  # Shear coefficient, inelastic buckling
        regime("Inelastic")
    F_v = min(F_y / 2.89 * C_v, 0.40 * F_y)  # 6.2-5 Allowable shear stress
    note(BUCKLING)
    return F_v


@step()
def allowable_web_force(F_v: Stress, A_w: Area, V: Force | None, one_third: bool) -> Force:
    if one_third:
        F_v = 4 / 3 * F_v  # [1.5.3] One-third increase
    V_a = F_v * A_w  # Allowable shear force
    limit_state("Web shear", V_a, V)  # [6.2.2.2]
    return V_a


@step()
def web_stress(h: Length, t_w: Length, F_y: Stress, a: Length | None) -> Stress:
    h_over_t_w = h / t_w  # Web slenderness
    if h_over_t_w <= 1000 / sqrt(F_y / MPa):
        F_v = 0.40 * F_y  # 6.2-4 Allowable shear stress
        regime("Plastic")
        return F_v
    if unshown(h_over_t_w > min(LIMITS.web_r / sqrt(F_y / MPa), 260)):
        raise OutOfScope(
            "6.2.2.2",
            "With h/t_w = {value} the member is a plate girder, which the standard treats only by LRFD (Chapter "
            "7). Or use aisc360.shear with method = ASD.",
            value=h_over_t_w,
        )
    if a is None:
        k_v = 5.34  # No stiffeners
    else:
        if a / h < 1:
            k_v = 4.00 + 5.34 / (a / h) ** 2  # Buckling coefficient of the panel
        else:
            k_v = 5.34 + 4.00 / (a / h) ** 2  # Buckling coefficient of the panel
        not_covered("the stiffeners (Appendix 6.2.3)")
    return buckling_stress(h_over_t_w, k_v, F_y)


@step()
def allowable_member_shear(
    section: Section, F_y: Stress, a: Length | None, V: Force | None, axis: str, one_third: bool
) -> Force:
    if axis == "y" or section.shape not in ("I", "C", "T", "2L"):
        raise OutOfScope(
            "6.2",
            "Tubes, solid shapes and shear in the weak direction follow 8.2, which has no ASD form. Use LRFD. "
            "Or use aisc360.shear with method = ASD.",
        )
    d, t_w = section.d, section.t_w
    A_w = 2 * d * t_w if section.shape == "2L" else d * t_w  # 6.2.1 Web area
    if section.shape in ("I", "C"):
        F_v = web_stress(section.h, t_w, F_y, a)
    else:
        if a is not None:
            warn("The stiffener spacing is ignored: stiffeners count only on the web of an I or a channel.")
        h_over_t_w = d / t_w  # Web slenderness
        k_v = 1.2  # Plate with a free edge
        note(STEM)
        F_v = buckling_stress(h_over_t_w, k_v, F_y)
    return allowable_web_force(F_v, A_w, V, one_third)


@check("6.2.2.2", covers=["6.2.2.2"])
def allowable_shear(
    d: OverallDepth,
    h: WebDepth,
    t_w: Length,
    F_y: Stress,
    a: StiffenerSpacing | None = None,
    V: OrZero[Force] | None = None,  # Service shear force
    one_third: OneThird = False,
) -> Force:
    """Allowable shear of a web (ASD).

    For I shapes and channels loaded in the plane of the web.
    """
    if h > d:
        raise InputError("h", "The clear depth of the web, {h}, cannot exceed the overall depth, {d}.", h=h, d=d)
    service_loads(one_third)
    A_w = d * t_w  # 6.2.1 Web area
    F_v = web_stress(h, t_w, F_y, a)
    return allowable_web_force(F_v, A_w, V, one_third)
