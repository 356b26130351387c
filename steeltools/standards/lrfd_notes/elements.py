"""Classification of sections and elements, 1.7, and slender elements, 3.7."""

from typing import Any, Literal

from steeltools.calc import Demand, InputError, OrZero, OutOfScope, Reading, Selection, check, not_covered, note, part
from steeltools.materials import Steel
from steeltools.sections import Section
from steeltools.standards.lrfd.compression.column_elements import ElementRules
from steeltools.standards.lrfd.elements import classes, slender
from steeltools.standards.lrfd.elements.classes import Action
from steeltools.standards.lrfd.elements.classification import Element, element_class, element_limits, squash_level
from steeltools.standards.lrfd.elements.limits import flange_coefficient
from steeltools.standards.lrfd.elements.slender import OutstandRules, RoundRules, WidthRules
from steeltools.standards.lrfd_notes.compression.column_curve import CURVE
from steeltools.standards.lrfd_notes.rules import LIMITS
from steeltools.units import Area, Force, Length, Stress, ksi

COMPACT = Reading(
    "1.7",
    "corrected",
    "The notes call an element compact when its ratio is above λp, which is unsafe. It is compact at or below λp, as "
    "their definition of a noncompact element shows.",
)


@check("1.7", design=True, not_covered=["the strength of the member"])
def classification(
    section: Section,
    steel: Steel,
    action: Selection[Action] = "flexure about x",  # Action on the section
    P_u: Demand[Force] | None = None,  # Axial compression that acts with the flexure
) -> float:
    """Classification of a section.

    Compact, noncompact or slender, element by element. The result is the greatest ratio of an element's slenderness to
    its noncompact limit. Flexure about x compresses the top flange, and flanges are taken as continuously joined to
    the web.
    """
    if section.shape in ("plate", "bar", "other"):
        return classes.solid_class(section)
    _deep = section.shape == "I" and section.y_o and 2 * (section.y_bar - section.t_f) > section.h
    if _deep and action == "flexure about x":
        raise OutOfScope("1.7", "The course has no web limit with the smaller flange in compression. Use E.090.")
    if section.shape == "I" and section.y_o and action == "flexure about x":
        not_covered("the bottom flange in compression")
    F_y = steel.F_y
    p = None
    if P_u is not None and action != "compression":
        p = squash_level(LIMITS, P_u, section.A, F_y)
    _rows: list[Any] = []
    for _name, _element, b, t in classes.compressed_elements(section, action):
        with part(_name):
            note("Width {b} and thickness {t}.", b=b, t=t)
            b_over_t, lambda_p, lambda_r = classes.element_ratios(LIMITS, section, _element, b, t, F_y, p)
            _found = element_class(b_over_t, lambda_p, lambda_r)
        _rows = [*_rows, (_name, b_over_t, lambda_p or "–", lambda_r, _found)]
    eta = classes.section_class(_rows, action)
    note(COMPACT)
    return eta


@check("Table 1-3", covers=["local-class"])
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
    p = classes.web_level(LIMITS, element, P_u, A_g, F_y)
    lambda_p, lambda_r = element_limits(LIMITS, element, F_y, h_over_t_w, p)
    element_class(b_over_t, lambda_p, lambda_r)
    note(COMPACT)
    return b_over_t


ANGLE_ELASTIC = Reading("3.18", "corrected", "The notes print 15 550. The constant of AISC LRFD, 15 500, is used.")
BUILT_UP_TRANSITION = Reading(
    "3.21",
    "corrected",
    "The notes leave kc out of the root, which is unsafe and makes Qs jump at both limits. It is put back.",
)
EFFECTIVE_WIDTH = Reading(
    "3.7", "restored", "The notes define Qa but give no way to find it. The rules of AISC LRFD 1993 are used."
)
WORKING_STRESS = Reading(
    "3.7",
    "interpreted",
    "The effective width depends on the stress in the element. It is taken under the design strength itself.",
)


def _outstand(line: tuple[float, ...], transition: str | Reading, elastic: str | Reading) -> OutstandRules:
    constants = dict(zip(("limit", "end", "intercept", "slope", "elastic"), line, strict=True))
    refs = {"table": "Table 1-3", "transition": transition, "elastic": elastic}
    return OutstandRules(standard="lrfd_notes", stress=ksi, start=line[0], refs=refs, **constants)


def _width(limit: float, reduction: float) -> WidthRules:
    refs = {"width": EFFECTIVE_WIDTH}
    return WidthRules(standard="lrfd_notes", stress=ksi, limit=limit, factor=326, reduction=reduction, refs=refs)


ELEMENTS = ElementRules(
    standard="lrfd_notes",
    limits=LIMITS,
    curve=CURVE,
    angle=_outstand((76, 155, 1.34, 0.00447, 15_500), "3.17", ANGLE_ELASTIC),
    rolled=_outstand((95, 176, 1.415, 0.00437, 20_000), "3.19", "3.20"),
    built_up=_outstand((109, 200, 1.415, 0.00381, 26_200), BUILT_UP_TRANSITION, "3.22"),
    stem=_outstand((127, 176, 1.908, 0.00715, 20_000), "3.23", "3.24"),
    tube=_width(238, 64.9),
    stiffened=_width(253, 57.2),
    round=RoundRules(
        standard="lrfd_notes", stress=ksi, factor=1100, end=13_000, refs={"clause": "3.7", "Q": EFFECTIVE_WIDTH}
    ),
    refs={"local": "3.7", "stiffened": "3.7", "f": WORKING_STRESS, "Q_a": "3.7", "Q": "3.7"},
)


@check("3.7", covers=["q-factor"])
def slender_element(
    element: Literal[  # Element
        "single angle", "rolled flange", "built-up flange", "tee stem", "box flange", "other stiffened element"
    ],
    b: Length,  # Width of the element, or full depth of a tee
    t: Length,  # Thickness of the element
    F_y: Stress,
    h_over_t_w: float | None = None,  # Web slenderness, if the member is a built-up I
    f: Stress | None = None,  # Compressive stress in a stiffened element (Fy if left out)
    A_g: Area | None = None,
    n: int = 1,  # Number of such elements in the section
) -> float:
    """Reduction for a slender element, Qs or Qa.

    Without the gross area, Qa is that of the element alone. A section with both kinds takes their product, which the
    compression check finds.
    """
    if element in ("box flange", "other stiffened element"):
        if f is None:
            f = F_y  # Compressive stress, on the safe side
        _rules = ELEMENTS.tube if element == "box flange" else ELEMENTS.stiffened
        b_e = slender.reduced_width(_rules, b, t, f)
        if A_g is None:
            A_g = n * b * t  # Area of the elements alone
        elif n * b * t > A_g:
            raise InputError("A_g", "The elements alone have an area of {area}, more than the section.", area=n * b * t)
        Q_a = 1 - n * (b - b_e) * t / A_g  # Reduction for stiffened elements
        return Q_a
    b_over_t = b / t  # Width-thickness ratio
    if element != "built-up flange":
        _kinds = {"single angle": ELEMENTS.angle, "rolled flange": ELEMENTS.rolled, "tee stem": ELEMENTS.stem}
        _outstand = _kinds[element]
        return slender.unstiffened_factor(_outstand, b_over_t, F_y)
    if h_over_t_w is None:
        k_c = 0.763  # Sections other than I shapes
    else:
        k_c = flange_coefficient(LIMITS, h_over_t_w)
    return slender.built_up_factor(ELEMENTS.built_up, b_over_t, F_y, k_c)
