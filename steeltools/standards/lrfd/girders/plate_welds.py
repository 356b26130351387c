"""Continuous fillets that carry a shear flow: those of a girder's flanges, of stiffeners and of doubler plates."""

from dataclasses import dataclass

from steeltools.calc import InputError, OrZero, Record, limit_state, lookup, not_covered, routine, step
from steeltools.sections import Section
from steeltools.standards.lrfd.welds import fillet
from steeltools.standards.lrfd.welds.fillet import WeldRules
from steeltools.units import Flow, Force, Length, Stress


@dataclass(frozen=True)
class Seam(Record):
    """The size of the fillets, if it is known, the strength of their metal and that of the plate that they join."""

    w: Length | None
    F_EXX: Stress
    F_u: Stress


@routine
def least_fillet(welds: WeldRules, t: Length) -> Length:
    return lookup(welds.least_leg, fillet.in_millimetres(welds, t))


@step()
def fillet_flow(welds: WeldRules, w: Length, F_EXX: Stress, n: int) -> Flow:
    t_e = fillet.fillet_throat(welds, w)
    phi_q_w: Flow = 0.75 * 0.60 * F_EXX * n * t_e  # @strength Design strength of the fillets for each unit of length
    return phi_q_w


@step()
def needed_fillet(welds: WeldRules, q_u: OrZero[Flow], F_EXX: Stress, n: int) -> OrZero[Length]:
    w_req: Length = q_u / (0.75 * 0.60 * F_EXX * n * 0.707)  # @strength Size of fillet that the force needs
    return w_req


@step()
def seam_strength(welds: WeldRules, seam: Seam, n: int, t: Length, q_u: OrZero[Flow]) -> None:
    if seam.w is None:
        needed_fillet(welds, q_u, seam.F_EXX, n)
        return
    phi_q_w = fillet_flow(welds, seam.w, seam.F_EXX, n)
    limit_state("Weld metal", phi_q_w, q_u)
    phi_q_BM: Flow = 0.75 * 0.60 * seam.F_u * t  # Shear rupture of the plate for each unit of length
    limit_state("Base metal, shear rupture", phi_q_BM, q_u)


@step()
def flange_welds(welds: WeldRules, section: Section, seam: Seam, V_u: OrZero[Force]) -> None:
    if not section.welded:
        raise InputError("w", "A rolled section has no flange-to-web welds.")
    Q_t = section.b_f * section.t_f * (section.y_bar - section.t_f / 2)  # First moment of the top flange
    if section.y_o:
        # First moment of the bottom flange
        Q_b = section.b_fb * section.t_fb * (section.d - section.y_bar - section.t_fb / 2)
        q_u: Flow = V_u * max(Q_t, Q_b) / section.I_x  # Shear flow between flange and web
    else:
        q_u = V_u * Q_t / section.I_x  # Shear flow between flange and web
    seam_strength(welds, seam, 2, section.t_w, q_u)
    if seam.w is None:
        not_covered("the flange-to-web welds")
    elif not welds.web_waiver:
        _t = max(section.t_f, section.t_fb)
        fillet.fillet_size(welds, seam.w, section.t_w, _t, False)
