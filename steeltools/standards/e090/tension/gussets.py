"""The gusset at the end of a member in tension: 10.5.2 on the width over which the force spreads."""

from steeltools.calc import InputError, OrZero, Reading, limit_state, note, step, tand
from steeltools.materials import Steel
from steeltools.standards.lrfd.connections.plies import Ply
from steeltools.standards.lrfd.tension.gusset_layout import extent, holes_across
from steeltools.units import Area, Force, Length, mm

WHITMORE = Reading(
    "10.5.2",
    "interpreted",
    "The text does not say how much of a gusset's width works. The Whitmore width is used: the force spreads at 30° "
    "to each side over the length of the connection.",
)


@step()
def spread_width(b: OrZero[Length], l: Length, b_g: Length | None) -> Length:
    b_W = b + 2 * l * tand(30)  # Whitmore width
    note(WHITMORE)
    if b_g is not None:
        b_W = min(b_W, b_g)  # Width that works
    return b_W


@step()
def width_in_tension(
    steel: Steel, n_g: int, t_g: Length, b_W: Length, w_W: OrZero[Length], R_u: OrZero[Force] | None
) -> Force:
    F_yg = steel.F_y  # Yield stress of the gusset
    F_ug = steel.F_u  # Tensile strength of the gusset
    A_gW = n_g * b_W * t_g  # Gross area that works
    phi_R_Wy = 0.90 * A_gW * F_yg  # 10.5-1 Yielding of the gross area
    limit_state("Tensile yielding", phi_R_Wy, R_u)  # 10.5-1
    A_nW: Area = min(n_g * (b_W - w_W) * t_g, 0.85 * A_gW)  # [10.5.2] Net area that counts in a connecting element
    phi_R_Wr = 0.75 * A_nW * F_ug  # 10.5-2 Rupture of the net area
    limit_state("Tensile rupture", phi_R_Wr, R_u)  # 10.5-2
    phi_R_W = min(phi_R_Wy, phi_R_Wr)
    return phi_R_W


@step("10.5.2")
def bolted_width(ply: Ply, steel: Steel, d_h: Length, b_g: Length | None, R_u: OrZero[Force] | None) -> Force | None:
    """The gusset in tension."""
    _across, _along, _spreads = extent(ply)
    if b_g is not None and b_g <= _across + d_h + 2 * mm:
        raise InputError("b_g", "The holes do not fit in a width of {b}.", b=b_g)
    if _spreads:
        b_W = spread_width(_across, _along, b_g)
    elif b_g is not None:
        b_W = b_g  # Width that works
    else:
        note("A single row of bolts has no Whitmore width. Give b_g to check the whole width of the gusset.")
        return None
    _hole = d_h + 2 * mm
    w_W = holes_across(ply, _hole)  # [2.2] Width deducted
    if w_W >= b_W:
        raise InputError("", "The holes leave no net area between them or next to an edge.")
    return width_in_tension(steel, ply.n_p, ply.t, b_W, w_W, R_u)


@step("10.5.2")
def welded_width(
    steel: Steel, n_g: int, t_g: Length, b: Length, l: Length, b_g: Length | None, R_u: OrZero[Force] | None
) -> Force:
    """The gusset in tension."""
    if b_g is not None and b_g < b:
        raise InputError("b_g", "The gusset cannot be narrower than the element welded to it, {b}.", b=b)
    b_W = spread_width(b, l, b_g)
    _none = 0 * mm
    return width_in_tension(steel, n_g, t_g, b_W, _none, R_u)
