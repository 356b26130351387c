"""The gusset at the end of a member in tension: 10.5.2 on the width over which the force spreads."""

from collections.abc import Callable
from math import radians, tan
from typing import Annotated

from steeltools.calc import Assumed, InputError, OrZero, Reading, Text, limit_state, note, routine, step, tand
from steeltools.materials import Steel
from steeltools.sections import Section
from steeltools.standards.lrfd.connections.plies import Ply
from steeltools.standards.lrfd.tension.net_path import Holes, critical_chain
from steeltools.standards.lrfd.tension.ties import stagger_gain
from steeltools.units import Area, Force, Length, MPa, mm

WHITMORE = Reading(
    "10.5.2",
    "interpreted",
    "The text does not say how much of a gusset's width works. The Whitmore width is used: the force spreads at 30° "
    "to each side over the length of the connection.",
)
BEYOND_THE_END = ("bending", "the gusset beyond this end, and its supports", "reversal of the force", "fatigue")
_SPREAD = tan(radians(30))


def _mild_steel(steel: Steel) -> str | None:
    return "A36" if steel.F_y > 255 * MPa or steel.F_u > 405 * MPa else None


def _bolted_cut_off(
    d: Length, rows: int | None, s: Length | None, holes: Holes, lines: int, g: Length | None
) -> Length:
    """The gusset ends two diameters beside the bolts on one side, and lets the force spread on the other."""
    corners = ((0 * mm, 0 * mm), (((rows or 1) - 1) * (s or 0 * mm), (lines - 1) * (g or 0 * mm)))
    along, across = zip(*(holes or corners), strict=True)
    return max(across) - min(across) + 2 * d + max((max(along) - min(along)) * _SPREAD, 2 * d)


def _welded_cut_off(section: Section, w: Length, l_1: Length, l_2: Length | None) -> Length:
    """The gusset ends just beyond the weld on one side, and lets the force spread on the other."""
    return max(section.d, section.b_f) + 2 * w + max(l_1, l_2 or l_1) * _SPREAD


_WIDTH = Text("Width of the gusset where the member's force has all entered it")


def _wide(cut_off: Callable[..., Length], spread: Callable[..., Length]) -> Assumed:
    return Assumed(
        "the gusset is wide enough for the force to spread at 30° to both sides",
        "With a width of {value}, cut off on one side",
        cut_off,
        spread,
    )


def _bolted_spread(d: Length, rows: int | None, s: Length | None, holes: Holes, lines: int, g: Length | None) -> Length:
    return 2 * _bolted_cut_off(d, rows, s, holes, lines, g)


def _welded_spread(section: Section, w: Length, l_1: Length, l_2: Length | None) -> Length:
    return 2 * _welded_cut_off(section, w, l_1, l_2)


BoltedWidth = Annotated[Length | None, _WIDTH, _wide(_bolted_cut_off, _bolted_spread)]
WeldedWidth = Annotated[Length | None, _WIDTH, _wide(_welded_cut_off, _welded_spread)]
GussetSteel = Annotated[
    Steel | None,
    Text("Steel of the gusset (that of the member if left out)"),
    Assumed("the gusset is of the member's steel", "With a gusset of A36", _mild_steel, lambda steel: steel),
]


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


@routine
def _extent(ply: Ply) -> tuple[OrZero[Length], OrZero[Length], bool]:
    along, across = zip(*ply.holes, strict=True)
    return ply.across(min(across), max(across)), max(along) - min(along), any(len(line) > 1 for line in ply.lines())


@routine
def holes_across(ply: Ply, w_h: Length) -> Length:
    """Chain of holes that removes the most."""
    n, diagonals = critical_chain(ply.holes, w_h, ply.heel)
    return n * w_h - stagger_gain(diagonals)


@step("10.5.2")
def bolted_width(ply: Ply, steel: Steel, d_h: Length, b_g: Length | None, R_u: OrZero[Force] | None) -> Force | None:
    """The gusset in tension."""
    _across, _along, _spreads = _extent(ply)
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
