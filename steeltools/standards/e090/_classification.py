"""Classification of sections and elements: 2.5.1 and Appendix 2.5.1."""

from typing import Any, Literal

from steeltools.calc import InputError, OrZero, Text, check, note, part, regime, routine, step, tabulate
from steeltools.materials import Steel
from steeltools.sections import Section
from steeltools.standards.e090._limits import LIMITS, unequal_flange_limit
from steeltools.standards.lrfd._classification import (
    CLASSES,
    Element,
    element_class,
    element_limits,
    squash_level,
)
from steeltools.units import Area, Force, Length, MPa, Stress

Action = Literal["compression", "flexure about x", "flexure about y"]
# An element's name, its row of the table, its width and its thickness.
Parts = tuple[tuple[Text, Element, Length, Length], ...]


@routine
def compressed_elements(section: Section, action: Action) -> Parts:
    s, axial = section, action == "compression"
    flange, web = Text("Flange"), Text("Web")
    pressed: Element = "flange of a built-up column" if s.welded else "rolled flange in compression"
    flexed: Element = "welded flange in flexure" if s.welded else "rolled flange in flexure"
    if s.shape == "pipe":
        return ((Text("Wall"), "round tube in compression" if axial else "round tube in flexure", s.d, s.t_w),)
    if s.shape == "T":
        return (flange, pressed, s.b_f / 2, s.t_f), (Text("Stem"), "tee stem", s.d, s.t_w)
    if s.shape in ("L", "2L"):
        leg: Element = "angles in contact" if s.shape == "2L" and not s.gap else "angle or other unstiffened element"
        return ((Text("Longer leg"), leg, max(s.d, s.b_f), s.t_w),)
    if s.shape == "box":
        top, side = (s.b_flat, s.t_f), (s.h, s.t_w)
        if axial:
            wall: Element = "box flange" if s.t_f == s.t_w else "other stiffened element"
            return (flange, wall, *top), (web, wall, *side)
        if action == "flexure about y":
            top, side = side, top
        return (flange, "box flange", *top), (web, "web in flexure", *side)
    row = pressed if axial else flexed
    found: Parts = ((flange, row, s.b_f if s.shape == "C" else s.b_f / 2, s.t_f),)
    if s.y_o and action != "flexure about x":
        found += ((Text("Bottom flange"), row, s.b_fb / 2, s.t_fb),)
    if axial or (s.shape == "C" and action == "flexure about y"):
        return (*found, (web, "other stiffened element", s.h, s.t_w))
    return found if action == "flexure about y" else (*found, (web, "web in flexure", s.h, s.t_w))


@step()
def classified(
    section: Section, element: Element, b: Length, t: Length, F_y: Stress, p: OrZero[float] | None
) -> tuple[float, float | None, float, str]:
    b_over_t = b / t  # Width-thickness ratio
    h_over_t_w = None
    if section.welded and section.shape == "I" and element != "web in flexure" and element != "other stiffened element":
        h_over_t_w = section.h / section.t_w  # Web slenderness
    lambda_p, lambda_r = element_limits(LIMITS, element, F_y, h_over_t_w, p)
    if element == "web in flexure" and section.y_o:
        h_c = 2 * (section.y_bar - section.t_f)  # Twice the depth of web in compression
        if h_c > section.h:
            note("The smaller flange is in compression, so Appendix 2.5.1 replaces that limit.")
            _level = p or 0.0
            lambda_r = unequal_flange_limit(section.h, h_c, F_y, _level)
    found = element_class(b_over_t, lambda_p, lambda_r)
    return b_over_t, lambda_p, lambda_r, found


@check(
    "2.5.1",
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
    if section.shape == "other":
        raise InputError("section", "The sizes of its elements are not known, so it cannot be classified.")
    if section.shape == "plate" or section.shape == "bar":
        note("A solid section has no element that can buckle locally.")
        regime(CLASSES["compact"])
        eta = 0.0  # Greatest slenderness over its noncompact limit
        return eta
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
    _headings = (Text("Element"), "b_over_t", "lambda_p", "lambda_r", Text("Class"))
    tabulate("Summary", _headings, [(*row[:4], CLASSES[row[4]]) for row in _rows])
    _worst = [name for name in CLASSES if any(row[4] == name for row in _rows)][-1]
    _class = CLASSES["not slender" if action == "compression" and _worst != "slender" else _worst]
    eta = _greatest_ratio(_rows)  # Greatest slenderness over its noncompact limit
    note("Class of the section: {name}.", name=_class)
    regime(_class)
    return eta


@routine
def _greatest_ratio(rows: list[Any]) -> float:
    return max(b_over_t / lambda_r for _, b_over_t, _, lambda_r, _ in rows)


@check(
    "Table 2.5.1",
    topic="Sections and elements",
    covers=["2.5.1"],
    example={"element": "rolled flange in flexure", "b": "184 mm", "t": "18 mm", "F_y": "345 MPa"},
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
    a tee, and the clear width of a web or a tube's wall. The compact limits assume a rotation capacity of 3, which may
    be too little where seismicity is high.
    """
    b_over_t = b / t  # Width-thickness ratio
    p = None
    if P_u is not None and element == "web in flexure":
        if A_g is None:
            raise InputError("A_g", "An axial force needs the gross area.")
        p = squash_level(LIMITS, P_u, A_g, F_y)
    lambda_p, lambda_r = element_limits(LIMITS, element, F_y, h_over_t_w, p)
    if element == "round tube in flexure":
        lambda_pd = 9000 * MPa / F_y  # [Table 2.5.1] Compact limit for plastic design
    element_class(b_over_t, lambda_p, lambda_r)
    return b_over_t


@check(
    "Appendix 2.5.1",
    topic="Sections and elements",
    covers=["A2.5.1"],
    example={"h": "600 mm", "h_c": "700 mm", "F_y": "345 MPa", "P_u": "300 kN", "A_g": "128 cm2"},
    plot="h_c",
    ranges={"h_c": ("400 mm", "800 mm")},
)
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
