"""The compressed elements of a section, and the class that they give it."""

from typing import Any, Literal

from steeltools.calc import InputError, OrZero, Text, note, regime, routine, step, tabulate
from steeltools.sections import Section
from steeltools.standards.lrfd.elements.classification import CLASSES, Element, element_limits, squash_level
from steeltools.standards.lrfd.elements.limits import LimitRules
from steeltools.units import Area, Force, Length, Stress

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
def element_ratios(
    code: LimitRules, section: Section, element: Element, b: Length, t: Length, F_y: Stress, p: OrZero[float] | None
) -> tuple[float, float | None, float]:
    b_over_t = b / t  # Width-thickness ratio
    h_over_t_w = None
    if section.welded and section.shape == "I" and element not in ("web in flexure", "other stiffened element"):
        h_over_t_w = section.h / section.t_w  # Web slenderness
    lambda_p, lambda_r = element_limits(code, element, F_y, h_over_t_w, p)
    return b_over_t, lambda_p, lambda_r


@step()
def web_level(
    code: LimitRules, element: Element, P_u: OrZero[Force] | None, A_g: Area | None, F_y: Stress
) -> float | None:
    p = None
    if P_u is not None and element == "web in flexure":
        if A_g is None:
            raise InputError("A_g", "An axial force needs the gross area.")
        p = squash_level(code, P_u, A_g, F_y)
    return p


@step()
def solid_class(section: Section) -> float:
    if section.shape == "other":
        raise InputError("section", "The sizes of its elements are not known, so it cannot be classified.")
    note("A solid section has no element that can buckle locally.")
    regime(CLASSES["compact"])
    eta = 0.0  # Greatest slenderness over its noncompact limit
    return eta


@step()
def section_class(_rows: list[Any], action: Action) -> float:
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
