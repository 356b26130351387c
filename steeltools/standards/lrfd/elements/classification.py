"""Compact, noncompact and slender elements."""

from typing import Literal

from steeltools.calc import InputError, OrZero, OutOfScope, Text, note, regime, step, unshown
from steeltools.standards.lrfd.elements import limits
from steeltools.standards.lrfd.elements.limits import LimitRules
from steeltools.units import Area, Force, Stress

Element = Literal[
    "rolled flange in flexure",
    "welded flange in flexure",
    "flange of a built-up column",
    "rolled flange in compression",
    "angles in contact",
    "angle or other unstiffened element",
    "tee stem",
    "box flange",
    "perforated cover plate",
    "web in flexure",
    "other stiffened element",
    "round tube in compression",
    "round tube in flexure",
]

# From best to worst. Where the table has no lambda_p, an element can only be slender or not.
CLASSES = {
    "not slender": Text("Not slender"),
    "compact": Text("Compact"),
    "noncompact": Text("Noncompact"),
    "slender": Text("Slender"),
}


@step()
def element_limits(
    code: LimitRules, element: Element, F_y: Stress, h_over_t_w: float | None, p: OrZero[float] | None
) -> tuple[float | None, float]:
    if element == "rolled flange in flexure":
        return limits.rolled_flange_limits(code, F_y)
    if element == "box flange":
        return limits.box_flange_limits(code, F_y)
    if element == "round tube in flexure":
        return limits.round_limits(code, F_y)
    if element == "web in flexure":
        return limits.web_limits(code, F_y) if p is None else limits.compressed_web_limits(code, F_y, p)
    if element == "welded flange in flexure":
        if h_over_t_w is None:
            raise InputError("h_over_t_w", "A welded flange needs the slenderness of its web.")
        k_c = limits.flange_coefficient(code, h_over_t_w)
        return limits.welded_flange_limits(code, F_y, k_c)
    if element == "flange of a built-up column":
        if h_over_t_w is None:
            k_c = 0.763  # Sections other than I shapes
        else:
            k_c = limits.flange_coefficient(code, h_over_t_w)
        lambda_r = limits.built_up_limit(code, F_y, k_c)
    elif element == "round tube in compression":
        lambda_r = limits.round_axial_limit(code, F_y)
    else:
        _constants = {
            "rolled flange in compression": code.projecting_r,
            "angles in contact": code.projecting_r,
            "angle or other unstiffened element": code.angle_r,
            "tee stem": code.stem_r,
            "perforated cover plate": code.perforated_r,
            "other stiffened element": code.stiffened_r,
        }
        _constant = _constants[element]
        lambda_r = limits.uniform_limit(code, _constant, F_y)
    return None, lambda_r


@step()
def element_class(b_over_t: float, lambda_p: float | None, lambda_r: float) -> str:
    if b_over_t > lambda_r:
        _class = "slender"
    elif lambda_p is None:
        _class = "not slender"
    elif b_over_t <= lambda_p:
        _class = "compact"
    else:
        _class = "noncompact"
    note("Class of the element: {name}.", name=CLASSES[_class])
    regime(CLASSES[_class])
    return _class


@step()
def squash_level(code: LimitRules, P_u: OrZero[Force], A_g: Area, F_y: Stress) -> float:
    P_y = F_y * A_g  # Squash load
    if unshown(P_u > code.phi_b * P_y):
        raise OutOfScope(code.ref("table"), "The axial force exceeds {limit}.", limit=code.phi_b * P_y)
    return limits.axial_level(code, P_u, P_y)
