"""Net area, shear lag in plates, and the strength of members in tension."""

from dataclasses import dataclass

from steeltools import InputError, OutOfScope, routine, step
from steeltools.calc import Constant, OrZero, Rules, Text, limit_state, tabulate, warn
from steeltools.standards.lrfd.tension.net_path import Diagonals, critical_chain
from steeltools.standards.lrfd.tension.net_path import Holes as Holes
from steeltools.units import Area, Force, Length, Span, Stress


@dataclass(frozen=True, kw_only=True)
class TensionRules(Rules):
    """Keys: clause, yielding, rupture, net, plate, preferred."""

    phi_y: Constant = 0.90
    phi_u: Constant = 0.75


@step()
def chain_width(code: TensionRules, holes: Holes, w_h: Length, _heel: OrZero[Length]) -> Length:
    n, _diagonals = critical_chain(holes, w_h, _heel)  # Holes in the critical chain
    if not _diagonals:
        w_d = n * w_h  # @net Width deducted
        return w_d
    tabulate("Diagonals of the chain", ("s", "g", Text("s²/(4g)")), [(s, g, s**2 / (4 * g)) for s, g in _diagonals])
    w_s = stagger_gain(_diagonals)  # Width regained
    w_d = n * w_h - w_s  # @net Width deducted
    return w_d


@routine
def stagger_gain(diagonals: Diagonals) -> Length:
    """Sum of s²/(4g)."""
    return sum(s**2 / (4 * g) for s, g in diagonals)


@step()
def deduct(code: TensionRules, A_g: Area, w_d: OrZero[Length], t: Length) -> Area:
    if w_d * t >= A_g:
        raise InputError("", "The holes remove {area}, which leaves nothing of the section.", area=w_d * t)
    A_n = A_g - w_d * t  # @net
    return A_n


@step()
def welded_plate_factor(code: TensionRules, l: Length, w: Length) -> float:
    if l >= 2 * w:
        U = 1.0  # @plate Shear lag factor
    elif l >= 1.5 * w:
        U = 0.87  # @plate Shear lag factor
    elif l >= w:
        U = 0.75  # @plate Shear lag factor
    else:
        raise OutOfScope(code.ref("plate"), "The welds, {l}, may not be shorter than the plate is wide, {w}.", l=l, w=w)
    return U


@step("@clause")
def yield_and_rupture(
    code: TensionRules, A_g: Area, A_e: Area, F_y: Stress, F_u: Stress, P_u: OrZero[Force] | None
) -> Force:
    """Design strength in tension."""
    phi_P_ny = code.phi_y * F_y * A_g  # @yielding Yielding of the gross area
    limit_state("Tensile yielding", phi_P_ny, P_u)  # @yielding
    phi_P_nu = code.phi_u * F_u * A_e  # @rupture Rupture of the effective net area
    limit_state("Tensile rupture", phi_P_nu, P_u)  # @rupture
    phi_P_n = min(phi_P_ny, phi_P_nu)
    return phi_P_n


@step()
def tie_slenderness(code: TensionRules, L: Span, r: Length) -> float:
    L_over_r = L / r  # @preferred Slenderness ratio
    if L_over_r > 300:
        warn("L/r = {value} is above the preferred limit of 300.", value=L_over_r)  # @preferred
    return L_over_r
