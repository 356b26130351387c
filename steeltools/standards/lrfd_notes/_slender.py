"""Slender elements, 3.7."""

from typing import Literal

from steeltools.calc import InputError, Reading, check
from steeltools.standards.lrfd._column_elements import ElementRules
from steeltools.standards.lrfd._limits import flange_coefficient
from steeltools.standards.lrfd._slender import (
    OutstandRules,
    RoundRules,
    WidthRules,
    built_up_factor,
    reduced_width,
    unstiffened_factor,
)
from steeltools.standards.lrfd_notes._column_curve import CURVE
from steeltools.standards.lrfd_notes._limits import LIMITS
from steeltools.units import Area, Length, Stress, ksi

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


@check(
    "3.7",
    topic="Sections and elements",
    covers=["q-factor"],
    example={"element": "built-up flange", "b": "8 in", "t": "0.5 in", "F_y": "50 ksi", "h_over_t_w": 36},
    plot="b",
)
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
    if element == "box flange" or element == "other stiffened element":
        if f is None:
            f = F_y  # Compressive stress, on the safe side
        _rules = ELEMENTS.tube if element == "box flange" else ELEMENTS.stiffened
        b_e = reduced_width(_rules, b, t, f)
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
        Q_s = unstiffened_factor(_outstand, b_over_t, F_y)
        return Q_s
    if h_over_t_w is None:
        k_c = 0.763  # Sections other than I shapes
    else:
        k_c = flange_coefficient(LIMITS, h_over_t_w)
    Q_s = built_up_factor(ELEMENTS.built_up, b_over_t, F_y, k_c)
    return Q_s
