"""Classification of sections and elements, 1.7."""

from typing import Any

from steeltools.calc import OrZero, OutOfScope, Reading, check, note, part
from steeltools.materials import Steel
from steeltools.sections import Section
from steeltools.standards.lrfd._classification import Element, element_class, element_limits, squash_level
from steeltools.standards.lrfd._section_class import (
    Action,
    compressed_elements,
    element_ratios,
    section_class,
    solid_class,
    web_level,
)
from steeltools.standards.lrfd_notes._limits import LIMITS
from steeltools.units import Area, Force, Length, Stress

COMPACT = Reading(
    "1.7",
    "corrected",
    "The notes call an element compact when its ratio is above λp, which is unsafe. It is compact at or below λp, as "
    "their definition of a noncompact element shows.",
)


@check(
    "1.7",
    design=True,
    topic="Sections and elements",
    example={"section": "W14X90", "steel": "A992", "P_u": "500 kN"},
    plot="P_u",
)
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
    _deep = section.shape == "I" and section.y_o and 2 * (section.y_bar - section.t_f) > section.h
    if _deep and action == "flexure about x":
        raise OutOfScope("1.7", "The course has no web limit with the smaller flange in compression. Use E.090.")
    F_y = steel.F_y
    p = None
    if P_u is not None and action != "compression":
        p = squash_level(LIMITS, P_u, section.A, F_y)
    _rows: list[Any] = []
    for _name, _element, b, t in compressed_elements(section, action):
        with part(_name):
            note("Width {b} and thickness {t}.", b=b, t=t)
            b_over_t, lambda_p, lambda_r = element_ratios(LIMITS, section, _element, b, t, F_y, p)
            _found = element_class(b_over_t, lambda_p, lambda_r)
        _rows = [*_rows, (_name, b_over_t, lambda_p or "–", lambda_r, _found)]
    eta = section_class(_rows, action)
    note(COMPACT)
    return eta


@check(
    "Table 1-3",
    topic="Sections and elements",
    covers=["local-class"],
    example={"element": "rolled flange in flexure", "b": "184 mm", "t": "18 mm", "F_y": "50 ksi"},
    plot="b",
)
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
    a tee, and the clear width of a web or a tube's wall.
    """
    b_over_t = b / t  # Width-thickness ratio
    p = web_level(LIMITS, element, P_u, A_g, F_y)
    lambda_p, lambda_r = element_limits(LIMITS, element, F_y, h_over_t_w, p)
    element_class(b_over_t, lambda_p, lambda_r)
    note(COMPACT)
    return b_over_t
