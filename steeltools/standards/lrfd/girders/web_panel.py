"""Shear of a web panel, with tension field action where it is allowed."""

from dataclasses import dataclass

from steeltools.calc import Constant, limit_state, note, regime, sqrt, step
from steeltools.standards.lrfd.shear import ShearRules, buckling_coefficient
from steeltools.units import Area, Force, Length, Stress


@dataclass(frozen=True, kw_only=True)
class PanelRules(ShearRules):
    """The rules of a web in shear, and those of its stiffeners.

    Further keys: panel, C_v_inelastic, C_v_elastic, stocky, field, no_field, need, needless, stiffeners, j, A_st,
    projecting, interaction, sum.
    """

    c_v: Constant  # In the elastic C_v.
    c_need: Constant  # In the greatest h/t_w that never needs stiffeners.
    c_plate: Constant  # In the greatest b/t of a projecting plate.
    of_1986: bool = False  # As in AISC LRFD 1986: moment and shear interact over a range of V_u/M_u.


@step()
def shear_coefficient(code: PanelRules, h_over_t_w: float, k_v: float, F_yw: Stress) -> tuple[float, str]:
    lambda_p = code.c_p * sqrt(k_v / (F_yw / code.stress))  # Limit for shear yielding
    lambda_r = code.c_r * sqrt(k_v / (F_yw / code.stress))  # Limit for inelastic buckling
    if h_over_t_w <= lambda_p:
        C_v = 1.0  # Shear yielding
        zone = "Plastic"
    elif h_over_t_w <= lambda_r:
        C_v = lambda_p / h_over_t_w  # @C_v_inelastic Inelastic buckling
        zone = "Inelastic"
    else:
        C_v = code.c_v * code.stress * k_v / (h_over_t_w**2 * F_yw)  # @C_v_elastic Elastic buckling
        zone = "Elastic"
    return C_v, zone


@step("@panel")
def panel_shear(
    code: PanelRules,
    h: Length,
    t_w: Length,
    A_w: Area,
    F_yw: Stress,
    a: Length | None,
    allowed: bool,
    V_u: Force | None,
) -> tuple[Force, float, bool]:
    """Shear of the web panel.

    The last value says whether the strength rests on a tension field.
    """
    h_over_t_w = h / t_w  # Web slenderness
    k_v = buckling_coefficient(code, a, h, h_over_t_w)
    C_v, zone = shear_coefficient(code, h_over_t_w, k_v, F_yw)
    _anchored, _buckles = k_v > 5, C_v < 1
    _field = allowed and _anchored and _buckles
    if _field and a is not None:
        V_n = 0.6 * A_w * F_yw * (C_v + (1 - C_v) / (1.15 * sqrt(1 + (a / h) ** 2)))  # @field With a tension field
    elif _buckles:
        V_n = 0.6 * A_w * F_yw * C_v  # @no_field With no tension field
        if allowed:
            note("A tension field needs stiffeners with a/h no greater than 3 or (260/(h/t_w))², so none is counted.")
    else:
        V_n = 0.6 * A_w * F_yw  # @stocky Shear yielding
    phi_V_n = code.phi_v * V_n
    regime(zone)
    limit_state("Web shear", phi_V_n, V_u)
    return phi_V_n, C_v, _field
