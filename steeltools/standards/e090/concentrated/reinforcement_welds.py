"""The welds that Chapter 11 asks of stiffeners and doubler plates."""

from steeltools.calc import InputError, OrZero, not_covered, note, part, requirement, step
from steeltools.standards.e090.welds.rules import WELDS
from steeltools.standards.lrfd.girders.plate_welds import Seam, fillet_flow, needed_fillet, seam_strength
from steeltools.standards.lrfd.welds.fillet import fillet_size
from steeltools.units import Flow, Force, Length, Stress


@step()
def refuse_stray_welds(w: Length | None, t: Length | None) -> None:
    if w is not None and t is None:
        raise InputError("w", "There is no stiffener or doubler plate to weld. Give its size too.")


@step()
def stiffener_welds(seam: Seam, h: Length, c: OrZero[Length], t_st: Length, t_w: Length, R_w: OrZero[Force]) -> None:
    if 2 * c >= h:
        raise InputError("c", "The corner clips leave none of the stiffener against the web.")
    with part("Welds of the stiffeners to the web"):  # 11.1.9
        q_u: Flow = R_w / (2 * (h - 2 * c))  # Shear flow along each stiffener
        seam_strength(WELDS, seam, 2, t_st, q_u)
        if seam.w is None:
            not_covered("the welds of the stiffeners")
        else:
            fillet_size(WELDS, seam.w, t_st, t_w, False)


@step()
def develop_stiffener(w: Length | None, F_EXX: Stress, t_st: Length, F_yst: Stress) -> None:
    with part("Welds of the stiffeners to the flange"):  # 11.1.2
        phi_q_st: Flow = 0.90 * F_yst * t_st  # 4.1-1 Strength of the stiffener for each unit of width
        if w is None:
            needed_fillet(WELDS, phi_q_st, F_EXX, 2)
        else:
            phi_q_w = fillet_flow(WELDS, w, F_EXX, 2)
            requirement("The fillets develop the stiffener", phi_q_w >= phi_q_st)


@step()
def doubler_welds(seam: Seam, l_w: Length, t_d: Length, t: Length, R_d: OrZero[Force]) -> None:
    with part("Welds of the doubler"):  # 11.1.10
        q_u: Flow = R_d / l_w  # Shear flow along the edges of the doubler
        seam_strength(WELDS, seam, 1, t_d, q_u)
        if seam.w is None:
            not_covered("the welds of the doubler")
        else:
            fillet_size(WELDS, seam.w, t_d, t, False)
            requirement("Fillet no larger than the doubler is thick", seam.w <= t_d)


@step()
def grooved_doubler(w: Length | None) -> None:
    if w is not None:
        raise InputError("w", "Give either the size of the fillets or groove welds, not both.")
    note("Complete-penetration groove welds of matching metal develop the doubler.")
