"""Classification of sections and elements: 2.5.1 and Appendix 2.5.1."""

from typing import Any

from steeltools.calc import InputError, OrZero, check, note, part, step
from steeltools.materials import Steel
from steeltools.sections import Section
from steeltools.standards.e090.rules import LIMITS, unequal_flange_limit
from steeltools.standards.lrfd.elements.classification import Element, element_class, element_limits, squash_level
from steeltools.standards.lrfd.elements.section_class import (
    Action,
    compressed_elements,
    element_ratios,
    section_class,
    solid_class,
    web_level,
)
from steeltools.units import Area, Force, Length, MPa, Stress


@step()
def classified(
    section: Section, element: Element, b: Length, t: Length, F_y: Stress, p: OrZero[float] | None
) -> tuple[float, float | None, float, str]:
    b_over_t, lambda_p, lambda_r = element_ratios(LIMITS, section, element, b, t, F_y, p)
    if element == "web in flexure" and section.y_o:
        h_c = 2 * (section.y_bar - section.t_f)  # Twice the depth of web in compression
        if h_c > section.h:
            note("The smaller flange is in compression, so Appendix 2.5.1 replaces that limit.")
            _level = p or 0.0
            lambda_r = unequal_flange_limit(section.h, h_c, F_y, _level)
    found = element_class(b_over_t, lambda_p, lambda_r)
    return b_over_t, lambda_p, lambda_r, found


@check("2.5.1", design=True)
def classification(
    section: Section,
    steel: Steel,
    action: Action = "flexure about x",  # Action on the section
    P_u: OrZero[Force] | None = None,  # Axial compression that acts with the flexure
) -> float:
    """Classification of a section.

    Compact, noncompact or slender, element by element. The result is the greatest ratio of an element's slenderness to
    its noncompact limit. Flexure about x compresses the top flange, and flanges are taken as continuously joined to
    the web.
    """
    if section.shape in ("plate", "bar", "other"):
        return solid_class(section)
    F_y = steel.F_y
    p = None
    if P_u is not None and action != "compression":
        p = squash_level(LIMITS, P_u, section.A, F_y)
    _rows: list[Any] = []
    for _name, _element, b, t in compressed_elements(section, action):
        with part(_name):
            note("Width {b} and thickness {t}.", b=b, t=t)
            b_over_t, lambda_p, lambda_r, _found = classified(section, _element, b, t, F_y, p)
        _rows = [*_rows, (_name, b_over_t, lambda_p or "–", lambda_r, _found)]
    return section_class(_rows, action)


@check("Table 2.5.1", covers=["2.5.1"])
def element_slenderness(
    element: Element,  # Element
    b: Length,  # Width b, depth d or h, or diameter D
    t: Length,  # Thickness of the element
    F_y: Stress,  # Yield stress (that of the flange in a hybrid beam)
    h_over_t_w: float | None = None,  # Web slenderness, if the member is a built-up I
    P_u: OrZero[Force] | None = None,  # Axial compression that acts with the flexure
    A_g: Area | None = None,
) -> float:
    """Width-thickness limits of one element.

    The width is half the flange of an I or a tee, the whole leg or flange of an angle or a channel, the whole depth of
    a tee, and the clear width of a web or a tube's wall. The compact limits assume a rotation capacity of 3, which may
    be too little where seismicity is high.
    """
    b_over_t = b / t  # Width-thickness ratio
    p = web_level(LIMITS, element, P_u, A_g, F_y)
    lambda_p, lambda_r = element_limits(LIMITS, element, F_y, h_over_t_w, p)
    if element == "round tube in flexure":
        lambda_pd = 9000 * MPa / F_y  # [Table 2.5.1] Compact limit for plastic design
    element_class(b_over_t, lambda_p, lambda_r)
    return b_over_t


@check("Appendix 2.5.1", covers=["A2.5.1"])
def unequal_flange_web(
    h: Length,  # Clear depth of the web
    h_c: Length,  # Twice the depth of web in compression
    F_y: Stress,
    P_u: OrZero[Force] | None = None,  # Axial compression that acts with the flexure
    A_g: Area | None = None,
) -> float:
    """Noncompact limit of a web between unequal flanges.

    With the larger flange in compression, Table 2.5.1 may be used instead.
    """
    if P_u is None:
        p = 0.0  # Level of axial compression
    elif A_g is None:
        raise InputError("A_g", "An axial force needs the gross area.")
    else:
        p = squash_level(LIMITS, P_u, A_g, F_y)
    return unequal_flange_limit(h, h_c, F_y, p)
