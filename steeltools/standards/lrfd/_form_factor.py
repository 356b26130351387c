"""Q of a whole section in axial compression, by its shape."""

from steeltools.calc import note, step, unchecked
from steeltools.sections import Section
from steeltools.standards.lrfd._column_elements import (
    ElementRules,
    angle_legs,
    box_elements,
    open_elements,
    round_wall,
    slender_walls,
    slender_web,
    tee_elements,
)
from steeltools.standards.lrfd._torsional_buckling import TwistRules, greatest_slenderness
from steeltools.units import Area, Span, Stress


@step()
def form_factor(
    code: ElementRules,
    twist: TwistRules,
    section: Section,
    KL_x: Span,
    KL_y: Span,
    KL_z: Span | None,
    A_g: Area,
    F_y: Stress,
) -> float:
    _shape = section.shape
    if _shape == "I" or _shape == "C":
        Q_s, _slender = open_elements(code, section, F_y)
        if _slender:
            lambda_c_max = greatest_slenderness(twist, section, KL_x, KL_y, KL_z, F_y)  # Slenderness parameter
            Q_a = slender_web(code, section, A_g, F_y, Q_s, lambda_c_max)
            Q = Q_s * Q_a  # @Q Reduction for slender elements
        else:
            Q = Q_s  # Reduction for slender elements
    elif _shape == "box":
        if box_elements(code, section, F_y):
            lambda_c_max = greatest_slenderness(twist, section, KL_x, KL_y, KL_z, F_y)  # Slenderness parameter
            Q = slender_walls(code, section, A_g, F_y, lambda_c_max)  # Reduction for slender elements
        else:
            Q = 1.0  # No slender element
    elif _shape == "pipe":
        Q = round_wall(code, section, F_y)  # Reduction for slender elements
    elif _shape == "T":
        Q = tee_elements(code, section, F_y)  # Reduction for slender elements
    elif _shape == "2L" or _shape == "L":
        Q = angle_legs(code, section, F_y)  # Reduction for slender elements
    elif _shape == "other":
        note("The x and y axes are taken as the principal ones.")
        unchecked("Local buckling")  # @local
        Q = 1.0  # Assumed, since the sizes of the elements are not known
    else:
        Q = 1.0  # Solid section
    return Q
