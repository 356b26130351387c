"""Limits of width over thickness, and the design wall of tubes: B4.1 and B4.2."""

from typing import Literal

from steeltools.calc import InputError, Table, check, lookup, regime, sqrt, step
from steeltools.standards.aisc360.basis import E
from steeltools.standards.inputs import Thickness
from steeltools.units import Length, Stress

Element = Literal[
    "rolled flange",
    "built-up flange",
    "angle leg",
    "tee stem",
    "web of an I or a channel",
    "wall of a rectangular tube",
    "cover plate",
    "wall of a box",
    "web of a tube or a box",
    "round tube",
]

IN_COMPRESSION = Table(
    "Table B4.1a",
    "Coefficient of the limit in compression",
    {
        "rolled flange": 0.56,
        "angle leg": 0.45,
        "tee stem": 0.75,
        "web of an I or a channel": 1.49,
        "wall of a rectangular tube": 1.40,
        "cover plate": 1.40,
        "wall of a box": 1.49,
    },
)
IN_FLEXURE = Table(
    "Table B4.1b",
    "Coefficients of the limits in flexure",
    {
        "rolled flange": (0.38, 1.0),
        "angle leg": (0.54, 0.91),
        "tee stem": (0.84, 1.52),
        "web of an I or a channel": (3.76, 5.70),
        "wall of a rectangular tube": (1.12, 1.40),
        "cover plate": (1.12, 1.40),
        "wall of a box": (1.12, 1.49),
        "web of a tube or a box": (2.42, 5.70),
    },
)


@step()
def flange_coefficient(h_over_t_w: float | None) -> float:
    if h_over_t_w is None:
        raise InputError("h_over_t_w", "A built-up flange needs the slenderness of the web.")
    k_c = min(max(4 / sqrt(h_over_t_w), 0.35), 0.76)  # [Table B4.1a] Restraint of the flange by the web
    return k_c


@step()
def compression_limit(element: Element, F_y: Stress, h_over_t_w: float | None = None) -> float:
    if element == "round tube":
        lambda_r = 0.11 * E / F_y  # [Table B4.1a] Slender beyond this
    elif element == "built-up flange":
        k_c = flange_coefficient(h_over_t_w)
        lambda_r = 0.64 * sqrt(k_c * E / F_y)  # [Table B4.1a] Slender beyond this
    else:
        c_r = lookup(IN_COMPRESSION, element)
        lambda_r = c_r * sqrt(E / F_y)  # [Table B4.1a] Slender beyond this
    return lambda_r


@step()
def flexure_limits(
    element: Element, F_y: Stress, h_over_t_w: float | None = None, F_L: Stress | None = None
) -> tuple[float, float]:
    if element == "round tube":
        lambda_p = 0.07 * E / F_y  # [Table B4.1b] Compact up to this
        lambda_r = 0.31 * E / F_y  # [Table B4.1b] Slender beyond this
    elif element == "built-up flange":
        k_c = flange_coefficient(h_over_t_w)
        if F_L is None:
            F_L = 0.7 * F_y  # [Table B4.1b] Stress at which inelastic buckling starts
        lambda_p = 0.38 * sqrt(E / F_y)  # [Table B4.1b] Compact up to this
        lambda_r = 0.95 * sqrt(k_c * E / F_L)  # [Table B4.1b] Slender beyond this
    else:
        c_p, c_r = lookup(IN_FLEXURE, element)
        lambda_p = c_p * sqrt(E / F_y)  # [Table B4.1b] Compact up to this
        lambda_r = c_r * sqrt(E / F_y)  # [Table B4.1b] Slender beyond this
    return lambda_p, lambda_r


@check("B4.1", covers=["B4.1a", "B4.1b"])
def element_slenderness(
    element: Element,  # Element
    b: Length,  # Width of the element, or diameter of a round tube
    t: Thickness,
    F_y: Stress,
    action: Literal["compression", "flexure"] = "compression",  # Action on the member
    h_over_t_w: float | None = None,  # Slenderness of the web, for a built-up flange
) -> float:
    """Class of one element.

    The result is its slenderness over the limit beyond which it is slender. The width is half the flange of an I or a
    tee, the whole of a leg or of a channel's flange, and the flat of a tube. The beam check classifies an I with
    unequal flanges.
    """
    b_over_t = b / t  # Width-thickness ratio
    if action == "compression":
        lambda_r = compression_limit(element, F_y, h_over_t_w)
        regime("Slender" if b_over_t > lambda_r else "Not slender")
    else:
        lambda_p, lambda_r = flexure_limits(element, F_y, h_over_t_w)
        if b_over_t <= lambda_p:
            regime("Compact")
        else:
            regime("Slender" if b_over_t > lambda_r else "Noncompact")
    eta = b_over_t / lambda_r  # Slenderness over its limit
    return eta


@check("B4.2", covers=["B4.2"])
def design_wall(
    t_nom: Length,  # Nominal wall
    full: bool = False,  # It is a welded box, or a tube to A1065 or A1085
) -> Length:
    """Design wall of a tube.

    The catalogue's tubes already have 0.93 of their nominal wall. A tube given by its sizes has the wall that is typed.
    """
    if full:
        t = t_nom  # [B4.2] Design wall
    else:
        t = 0.93 * t_nom  # [B4.2] Design wall
    return t
