"""Effective width for deflections, D.8."""

from typing import Literal

from steeltools.calc import InputError, OrZero, Reading, check, note, pi, regime, sqrt, step, unshown
from steeltools.materials._alloy import Alloy, Product
from steeltools.standards.cirsoc701.elements.local import web_coefficient
from steeltools.standards.cirsoc701.materials.buckling_constants import Aluminium
from steeltools.standards.cirsoc701.materials.factors import phi_b, phi_y
from steeltools.standards.cirsoc701.materials.strengths import material
from steeltools.units import Length, Stress

Plate = Literal[
    "flange supported on one edge",
    "flange supported on both edges",
    "flange with an edge stiffener",
    "flange with an intermediate stiffener",
    "web",
    "web with a longitudinal stiffener",
]

LIPPED_ROW = Reading(
    "D.8",
    "restored",
    "The row of Table D.8-1 for C.5.3.5 is only partly legible in the copy used. It is read as the square of the "
    "design stress over the design yield stress, and is unconfirmed.",
)
RIBBED_ROW = Reading(
    "D.8",
    "restored",
    "The row of Table D.8-1 for C.5.3.6 is only partly legible in the copy used. It is read as the elastic buckling "
    "stress times 0.85, which a stray subscript suggests and which gives the larger deflection. It is unconfirmed.",
)


@step()
def flange_buckling(metal: Aluminium, lambda_: float, one_edge: bool) -> tuple[Stress, float]:
    if one_edge:
        S_2 = metal.k_1 * metal.B_p / (5.1 * metal.D_p)  # C.5.3.2-5 End of the inelastic range
        F_cr = pi**2 * metal.E / (5.1 * lambda_) ** 2  # [Table D.8-1] Elastic local buckling stress
    else:
        S_2 = metal.k_1 * metal.B_p / (1.6 * metal.D_p)  # C.5.3.3-5 End of the inelastic range
        F_cr = pi**2 * metal.E / (1.6 * lambda_) ** 2  # [Table D.8-1] Elastic local buckling stress
    return F_cr, S_2


@step()
def web_buckling(
    metal: Aluminium, lambda_: float, b: Length, d_1: Length | None, stiffened: bool
) -> tuple[Stress, float]:
    if stiffened:
        m = 0.29  # [C.5.4.2] Web with a longitudinal stiffener
    elif d_1 is None:
        m = 0.65  # [Table D.8-1] Section symmetric about the axis of bending
    else:
        c_c = -d_1  # From the neutral axis to the compressed edge
        c_o = b - d_1  # From the neutral axis to the other edge
        m = web_coefficient(c_c, c_o)
    S_2 = 0.50 * metal.B_br / (m * metal.D_br)  # [C.5.4] End of the inelastic range
    F_cr = pi**2 * metal.E / (m * lambda_) ** 2  # [Table D.8-1] Elastic local buckling stress
    note("The effective part of the web lies next to the compression flange.")
    return F_cr, S_2


@step()
def buckled_width(b: Length, F_cr: Stress, f_s: OrZero[Stress]) -> Length:
    if f_s <= F_cr:
        b_e = b  # D.8-1 Effective width
        regime("Fully effective")
    else:
        b_e = b * sqrt(F_cr / f_s)  # D.8-2 Effective width
        regime("Post-buckling")
    return b_e


@check("D.8", covers=["D.8"])
def effective_width(
    alloy: Alloy,
    element: Plate,  # Element
    b: Length,  # Flat width, or clear depth of a web
    t: Length,  # Thickness
    f_s: OrZero[Stress],  # Greatest compressive stress in the element under service loads
    d_1: Length | None = None,  # Clear distance from the compression flange to the neutral axis (h/2 if left out)
    phi_F_nL: Stress | None = None,  # Design stress of a flange with an edge stiffener, by C.5.3.5
    lambda_s: float | None = None,  # Equivalent slenderness of a flange with an intermediate stiffener, by C.5.3.6
    product: Product | None = None,
) -> Length:
    """Effective width for deflections.

    The width of a thin element in compression that counts in the moment of inertia under service loads.
    """
    _lipped, _ribbed = element == "flange with an edge stiffener", element == "flange with an intermediate stiffener"
    _web = element in ("web", "web with a longitudinal stiffener")
    _metals = material(alloy, product, (t,), () if _lipped or _ribbed else ("br",) if _web else ("p",))
    _metal = _metals.base
    if _lipped:
        if phi_F_nL is None or unshown(phi_F_nL is not None and phi_F_nL > 1.001 * phi_y * _metal.F_yc):
            raise InputError("phi_F_nL", "Give the design stress from edge_stiffened_element. It is at most 0.95 Fyc.")
        F_cr = phi_F_nL**2 / (phi_y * _metal.F_yc)  # [Table D.8-1] Elastic local buckling stress
        note(LIPPED_ROW)
        return buckled_width(b, F_cr, f_s)
    if _ribbed:
        if lambda_s is None:
            raise InputError("lambda_s", "Give the equivalent slenderness from intermediate_stiffened_element.")
        F_cr = phi_b * pi**2 * _metal.E / lambda_s**2  # [Table D.8-1] Elastic local buckling stress
        note(RIBBED_ROW)
        return buckled_width(b, F_cr, f_s)
    lambda_ = b / t  # Slenderness of the element
    if _web:
        F_cr, S_2 = web_buckling(_metal, lambda_, b, d_1, element != "web")
    else:
        F_cr, S_2 = flange_buckling(_metal, lambda_, element == "flange supported on one edge")
    if lambda_ > 1.65 * S_2:
        return buckled_width(b, F_cr, f_s)
    b_e = b  # [D.8] The element is not slender enough to lose width
    regime("Fully effective")
    return b_e
