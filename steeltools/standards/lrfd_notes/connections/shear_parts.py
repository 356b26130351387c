"""The parts of a shear connection with one vertical line of bolts: a plate or an angle's leg, and the beam's web."""

from dataclasses import dataclass

from steeltools.calc import (
    InputError,
    OrZero,
    OutOfScope,
    Reading,
    Record,
    given,
    limit_state,
    not_covered,
    note,
    requirement,
    routine,
    sqrt,
    step,
    unchecked,
    unshown,
    warn,
)
from steeltools.materials import Steel
from steeltools.sections import Section
from steeltools.standards.lrfd.bolts import bolt_forces
from steeltools.standards.lrfd.bolts.bolt_holes import Edge, Opening, greatest_edges, least_edge
from steeltools.standards.lrfd.connections import connected_parts
from steeltools.standards.lrfd.connections.block_rupture import block_shear_state
from steeltools.standards.lrfd.materials import warn_if_too_thick
from steeltools.standards.lrfd_notes.bolts.bolt_group import eccentric_bearing
from steeltools.standards.lrfd_notes.bolts.rules import BLOCK, HOLES
from steeltools.standards.lrfd_notes.shear import web_shear
from steeltools.standards.lrfd_notes.welds import BASE
from steeltools.units import Force, Length, Modulus, Stress, inch

ASSEMBLED = Reading(
    "6.13.1",
    "interpreted",
    "The notes give no procedure for this connection. It is assembled from their rules for bolts, welds, block shear "
    "and beams. Wherever the hinge forms, the bolts on the web and the plate take the reaction times its whole "
    "eccentricity, so the result can be below the tables of the AISC Manual.",
)
PRACTICE = Reading(
    "6.13.1",
    "restored",
    "The limit in this warning is not in the notes. It is usual AISC practice, recalled with no text to confirm it.",
)


@dataclass(frozen=True)
class WebBolts(Record):
    """One vertical line of bolts, and the width that each hole removes."""

    hole: Opening
    n: int
    s: Length
    w_h: Length


@dataclass(frozen=True)
class Cope(Record):
    """The depth and length of a cope, and the stress at which the web buckles there."""

    d_c: Length | None
    c: Length | None
    F_cr: Stress | None


@routine
def line_coefficient(n: int, s: Length, e: Length) -> float:
    """Instantaneous centre method, as in bolt_group."""
    return bolt_forces.turning(bolt_forces.placed(bolt_forces.grid(n, 1, s, None), e, 0, 0)).sum_R_p


@routine
def hole_arms(n: int, s: Length, w_h: Length) -> Length:
    """Sum of the distances from the middle to the holes."""
    return sum(abs(i - (n - 1) / 2) * s or w_h / 4 for i in range(n))


@step()
def joint_length(
    beam: Section,
    steel: Steel,
    hole: Opening,
    n: int,
    s: Length,
    L_ev: Length,
    d_c: Length | None,
    c: Length | None,
) -> tuple[Length, Length, Length]:
    if beam.shape not in ("I", "C"):
        raise InputError("beam", "Give an I or a channel.")
    warn_if_too_thick(beam, steel)
    if n < 2:
        raise InputError("rows", "Give at least two bolts: one alone resists no moment.")
    d = hole.d
    w_h = d + inch / 8  # [2.2] Width of one hole
    if s <= w_h:
        raise InputError("s", "The holes overlap.")
    clear_of_edge("L_ev", L_ev, w_h)
    L = (n - 1) * s + 2 * L_ev  # Length of the connection
    if (d_c is None) != (c is None):
        raise InputError("c" if c is None else "d_c", "Give both the depth and the length of the cope.")
    _clear = (beam.d - beam.h) / 2
    _top = _clear if d_c is None else max(d_c, _clear)
    _room = beam.d - _clear - _top
    if d_c is not None:
        if d_c < beam.t_f:
            raise InputError("d_c", "A cope must at least remove the flange, {least}.", least=beam.t_f)
        if unshown(d_c > beam.d / 2):
            raise OutOfScope("6.13.1", "A cope deeper than half the beam is not covered.")
    if L > _room * (1 + 1e-9):
        raise InputError("rows", "The connection is {L} long, and the flat of the web has {room}.", L=L, room=_room)
    if unshown(L < beam.h / 2):
        warn("The connection is shorter than half the web, so it may not hold the beam against twisting.")
        note(PRACTICE)
    requirement("Least spacing", s >= 3 * d)  # [6.2]
    _first = _top + L_ev + ((_room - L) / 2 if d_c is None else 0 * inch)
    return L, w_h, _first


@step()
def clear_of_edge(_name: str, _distance: Length, _width: Length) -> None:
    if _distance <= _width / 2:
        raise InputError(_name, "A hole cuts the edge.")


@step()
def plate_edges(hole: Opening, _toe: Edge, t: Length, L_ev: Length, L_eh: Length) -> None:
    L_min = least_edge(HOLES, hole, "sheared", False, False)
    requirement("Least end distance", L_ev >= L_min)  # [6.2]
    if _toe != "sheared":
        L_min = least_edge(HOLES, hole, _toe, False, False)
    requirement("Least side distance", L_eh >= L_min)  # [6.2]
    greatest_edges(HOLES, t, L_ev, L_eh)


@step()
def web_edge(hole: Opening, L_e: Length) -> None:
    L_min = least_edge(HOLES, hole, "rolled or gas cut", False, False)
    requirement("Least edge distance", L_e >= L_min)  # [6.2] For a rolled, sawn or gas-cut edge


@step()
def shear_planes_of(
    steel: Steel, t: Length, L: Length, n: int, w_h: Length, V_u: OrZero[Force] | None
) -> tuple[Force, Force]:
    F_y, F_u = steel.F_y, steel.F_u
    A_g = L * t
    phi_R_ny = connected_parts.yielding_in_shear(BASE, F_y, A_g)
    limit_state("Shear yielding", phi_R_ny, V_u)
    A_nv = (L - n * w_h) * t
    phi_R_nv = connected_parts.rupture_in_shear(BASE, F_u, A_nv)
    limit_state("Shear rupture", phi_R_nv, V_u)
    return phi_R_ny, phi_R_nv


@step("2.4")
def corner_block(
    steel: Steel, t: Length, n: int, s: Length, w_h: Length, L_ev: Length, L_eh: Length, V_u: OrZero[Force] | None
) -> Force:
    """Block shear."""
    A_gv = (L_ev + (n - 1) * s) * t
    A_nv = A_gv - (n - 0.5) * w_h * t
    A_gt = L_eh * t
    A_nt = A_gt - 0.5 * w_h * t
    return block_shear_state(BLOCK, steel.F_y, steel.F_u, A_gv, A_nv, A_gt, A_nt, V_u)


@step()
def plate_bending(
    steel: Steel,
    t: Length,
    L: Length,
    n: int,
    s: Length,
    w_h: Length,
    e: Length,
    phi_R_ny: Force,
    V_u: OrZero[Force] | None,
) -> Force:
    """Flexure."""
    F_y, F_u = steel.F_y, steel.F_u
    Z: Modulus = t * L**2 / 4  # Plastic modulus
    phi_M_p = 0.90 * F_y * Z  # Design plastic moment
    phi_R_nm = phi_R_ny / sqrt(1 + (phi_R_ny * e / phi_M_p) ** 2)  # Reaction that yields it in bending with shear
    limit_state("Bending with shear", phi_R_nm, V_u)
    sum_y = hole_arms(n, s, w_h)
    Z_n: Modulus = Z - t * w_h * sum_y  # Plastic modulus of the net section
    phi_R_nr = 0.75 * F_u * Z_n / e  # Reaction that breaks the net section in bending
    limit_state("Rupture in bending", phi_R_nr, V_u)
    _least = min(phi_R_nm, phi_R_nr)
    return _least


@step()
def plate_on_web(
    steel: Steel,
    bolts: WebBolts,
    t: Length,
    L: Length,
    L_ev: Length,
    L_eh: Length,
    e: Length,
    C: float,
    V_u: OrZero[Force] | None,
) -> Force:
    L_e = min(L_ev, L_eh)  # Least distance from a bolt to an edge
    _bearing = eccentric_bearing(C, bolts.hole, t, steel.F_u, L_e, bolts.s, V_u)
    phi_R_ny, phi_R_nv = shear_planes_of(steel, t, L, bolts.n, bolts.w_h, V_u)
    _block = corner_block(steel, t, bolts.n, bolts.s, bolts.w_h, L_ev, L_eh, V_u)
    _bending = plate_bending(steel, t, L, bolts.n, bolts.s, bolts.w_h, e, phi_R_ny, V_u)
    _least = min(_bearing, phi_R_nv, _block, _bending)
    return _least


@step()
def cope_bending(
    beam: Section, F_y: Stress, h_o: Length, e_c: Length, F_cr: Stress | None, V_u: OrZero[Force] | None
) -> Force:
    """Bending at the cope."""
    t_w, b_f, t_f = beam.t_w, beam.b_fb, beam.t_fb
    A_w = t_w * h_o  # Area of the web that is left
    A_f = (b_f - t_w) * t_f  # Area of the flange outside the web
    y_bar = (A_w * h_o + A_f * t_f) / (2 * (A_w + A_f))  # Centroid, from the bottom
    I_n = (A_w * h_o**2 + A_f * t_f**2) / 3 - (A_w + A_f) * y_bar**2  # Moment of inertia of the tee
    S_n: Modulus = I_n / (h_o - y_bar)  # Elastic section modulus at the cut
    if F_cr is None:
        phi_R_nc = 0.90 * F_y * S_n / e_c  # Reaction that the coped section can take
        warn("The notes have no rule for the buckling of a coped web. Give its critical stress to complete the check.")
        unchecked("Buckling at the cope")
    else:
        phi_R_nc = 0.90 * min(F_y, F_cr) * S_n / e_c  # Reaction that the coped section can take
    limit_state("Bending at the cope", phi_R_nc, V_u)
    return phi_R_nc


@step()
def beam_web(
    beam: Section,
    steel: Steel,
    bolts: WebBolts,
    _first: Length,
    e: Length,
    L_g: OrZero[Length],
    C: float,
    cope: Cope,
    V_u: OrZero[Force] | None,
) -> Force:
    hole = bolts.hole
    t_w, F_y, F_u = beam.t_w, steel.F_y, steel.F_u
    clear_of_edge("L_g", e - L_g, bolts.w_h)
    L_eh = e - L_g  # From the bolts to the end of the beam
    if cope.d_c is None or cope.c is None:
        _bearing = eccentric_bearing(C, hole, t_w, F_u, L_eh, bolts.s, V_u)
        _shear = web_shear(beam.d, beam.h, t_w, F_y, None, V_u)
        web_edge(hole, L_eh)
        note("With no cope, the flanges keep a block from tearing out of the web.")
        not_covered("a cope in the beam")
        _least = min(_bearing, _shear)
        return _least
    L_ev = given(_first - cope.d_c)  # From the cope to the first bolt
    L_e = min(L_ev, L_eh)  # Least distance from a bolt to an edge
    _bearing = eccentric_bearing(C, hole, t_w, F_u, L_e, bolts.s, V_u)
    d_b = beam.d  # Depth of the beam
    h_o = d_b - cope.d_c  # Depth at the cope
    _yield, _rupture = shear_planes_of(steel, t_w, h_o, bolts.n, bolts.w_h, V_u)
    _shear = web_shear(d_b, beam.h, t_w, F_y, None, V_u)
    _block = corner_block(steel, t_w, bolts.n, bolts.s, bolts.w_h, L_ev, L_eh, V_u)
    e_c = L_g + cope.c  # From the support to the end of the cope
    _bending = cope_bending(beam, F_y, h_o, e_c, cope.F_cr, V_u)
    web_edge(hole, L_e)
    _least = min(_bearing, _yield, _rupture, _shear, _block, _bending)
    return _least
