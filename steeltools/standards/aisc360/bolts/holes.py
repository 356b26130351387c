"""Holes, spacing and edge distances, and bearing at the holes: J3.2 to J3.5 and J3.10."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from steeltools.calc import (
    Reading,
    Record,
    Signed,
    Table,
    given,
    lookup,
    note,
    part,
    requirement,
    routine,
    step,
    unshown,
    warn,
)
from steeltools.standards.aisc360.basis import in_inches
from steeltools.standards.lrfd.bolts.bolt_holes import Hole, Opening, opening
from steeltools.standards.lrfd.connections.plies import Ply, Spacing, equal_lines
from steeltools.units import Force, Length, Stress, inch, mm

SPACING = Reading(
    "J3.3",
    "recalled",
    "The copy of the text reads 2-1/3 diameters, among other garbled fractions. The 2-2/3 of earlier editions is used.",
)
INCH_SIZES = tuple(eighths / 8 * inch for eighths in range(4, 13))
METRIC_SIZES = tuple(size * mm for size in (12, 16, 20, 22, 24, 27, 30, 36))


def _row(sixteenths: Sequence[float], millimetres: Sequence[int]) -> dict[Length, Length]:
    lengths = [n / 16 * inch for n in sixteenths] + [n * mm for n in millimetres]
    return dict(zip(INCH_SIZES + METRIC_SIZES, lengths, strict=True))


SIZES = Table(
    "Table J3.3",
    "Nominal hole dimensions",
    {
        "standard": _row((9, 11, 13, 15, 18, 20, 22, 24, 26), (14, 18, 22, 24, 27, 30, 33, 39)),
        "oversized": _row((10, 13, 15, 17, 20, 23, 25, 27, 29), (16, 20, 24, 28, 30, 35, 38, 44)),
        "short slot": _row((11, 14, 16, 18, 21, 24, 26, 28, 30), (18, 22, 26, 30, 32, 37, 40, 46)),
        "long slot": _row((20, 25, 30, 35, 40, 45, 50, 55, 60), (30, 40, 50, 55, 60, 67, 75, 90)),
    },
)
EDGES = Table(
    "Table J3.4", "Least edge distance", _row((12, 14, 16, 18, 20, 24, 26, 27.5, 30), (18, 22, 26, 28, 30, 34, 38, 46))
)
INCREMENTS = Table(
    "Table J3.5",
    "Increment of the edge distance",
    {
        "oversized": _row((1, 1, 1, 1, 2, 2, 2, 2, 2), (2, 2, 2, 2, 3, 3, 3, 3)),
        "short slot": _row((2, 2, 2, 2, 2, 3, 3, 3, 3), (3, 3, 3, 3, 3, 5, 5, 5)),
    },
)


@routine
def _table_row(kind: str) -> str:
    return kind.removesuffix(" across").removesuffix(" along")


@step()
def hole_of(kind: Hole, d: Length, d_h: Length | None, slip_critical: bool) -> Opening:
    d_s = lookup(SIZES, "standard", d)  # Standard hole
    _row = _table_row(kind)
    if kind == "standard":
        _largest = d_s
    else:
        d_max = lookup(SIZES, _row, d)  # Diameter of the hole or length of the slot
        _largest = d_max
    if d_h is not None:
        requirement("Greatest size of the hole", d_h <= _largest)  # [J3.2]
    if kind in ("oversized", "short slot along", "long slot along"):
        requirement("These holes need a slip-critical joint", slip_critical)  # [J3.2]
    _d_h = d_h or _largest
    _d_s = min(d_s, _d_h) if kind == "standard" else d_s
    return opening(kind, d, d, _d_s, _d_h, _largest)


@step()
def edge_distance(hole: Opening, L_e: Length, _faces_slot: bool, _computed: bool) -> None:
    d = hole.d
    L_min = lookup(EDGES, d)
    _row = _table_row(hole.kind)
    if _row == "oversized" or (_row == "short slot" and _faces_slot):
        C_2 = lookup(INCREMENTS, _row, d)
    elif _row == "long slot" and _faces_slot:
        C_2 = 0.75 * d  # [Table J3.5] Increment of the edge distance
    else:
        C_2 = 0 * mm  # [Table J3.5] Increment of the edge distance
    if _computed and unshown(L_e < L_min + C_2):
        warn("An edge is nearer than Table J3.4 asks. It is allowed down to one diameter, as J3.10 and J4 are checked.")
        requirement("Least edge distance", L_e >= d + C_2)  # [J3.4]
    else:
        requirement("Least edge distance", L_e >= L_min + C_2)  # [J3.4]


@step()
def least_spacing(d: Length, s: Length, s_c: Signed[Length]) -> None:
    requirement("Least spacing", s >= 8 / 3 * d)  # [J3.3]
    note(SPACING)
    requirement("Clear distance between holes", s_c >= d)  # [J3.3]


@step("J3.3")
def spacing(found: Spacing, hole: Opening, t: Length, exposed: bool) -> None:
    """Spacing and edge distances."""
    _us = in_inches(hole.d)
    if found.s_min:
        least_spacing(hole.d, found.s_min, found.clear)
    if found.s_far:
        if exposed:
            s_max = min(14 * t, 7 * inch) if _us else min(14 * t, 180 * mm)  # [J3.5] Greatest pitch
        else:
            s_max = min(24 * t, 12 * inch) if _us else min(24 * t, 300 * mm)  # [J3.5] Greatest pitch
        s = found.s_far
        requirement("Greatest pitch", s <= s_max)  # [J3.5]
    with part("End"):
        edge_distance(hole, found.L_e, unshown(hole.h_x > hole.h_y), True)
    if found.L_s:
        with part("Side"):
            edge_distance(hole, found.L_s, unshown(hole.h_y > hole.h_x), True)
    L_max = min(12 * t, 6 * inch) if _us else min(12 * t, 150 * mm)  # [J3.5] Greatest edge distance
    requirement("Greatest edge distance", found.L_far <= L_max)  # [J3.5]


@dataclass(frozen=True)
class Bearing(Record):
    """A bolted part, its tensile strength, and whether the deformation of its holes matters."""

    ply: Ply
    F_u: Stress
    deformation: bool


@step()
def one_hole(hole: Opening, t: Length, F_u: Stress, l_c: Length, deformation: bool) -> Force:
    d = hole.d
    if hole.kind == "long slot across":
        r_n = min(2.0 * d * t * F_u, 1.0 * l_c * t * F_u)  # [J3.10] The lesser of bearing and tearout
    elif deformation:
        r_n = min(2.4 * d * t * F_u, 1.2 * l_c * t * F_u)  # [J3.10] The lesser of bearing and tearout
    else:
        r_n = min(3.0 * d * t * F_u, 1.5 * l_c * t * F_u)  # [J3.10] The lesser of bearing and tearout
    return r_n


@step("J3.10")
def hole_bearing(_part: Bearing, hole: Opening) -> Force:
    """Bearing and tearout at the holes."""
    d_h = given(hole.h_x)  # Size of the hole
    t = _part.ply.t
    F_u = _part.F_u
    _lines = equal_lines(_part.ply)
    _first = True
    for m, n, L_e, s in _lines:
        l_c = L_e - d_h / 2  # Clear distance to the edge
        r_ne = one_hole(hole, t, F_u, l_c, _part.deformation)
        if s is None:
            R_l = r_ne  # One line of bolts
        else:
            l_c = s - d_h  # Clear distance between holes
            r_ni = one_hole(hole, t, F_u, l_c, _part.deformation)
            R_l = r_ne + (n - 1) * r_ni  # One line of bolts
        if _first:
            R_n = m * R_l  # Nominal strength of m equal lines
        else:
            R_n = R_n + m * R_l  # With the next m equal lines
        _first = False
    return R_n


def _at_each_hole(bearing: Bearing, hole: Opening) -> list[float]:
    ply, found = bearing.ply, []
    for x, y in ply.holes:
        ahead = [x - a - hole.h_x for a, b in ply.holes if a < x and round(b - y, 3) == 0]
        l_c = min(ahead, default=x - hole.h_x / 2)
        found.append(ply.n_p * one_hole.plain(hole, ply.t, bearing.F_u, l_c, bearing.deformation))
    return found


@routine
def bolt_by_bolt(R_nv: Force, hole: Opening, first: Bearing, second: Bearing | None) -> Force:
    """Sum, bolt by bolt, of the least of shear, bearing and tearout."""
    parts = [_at_each_hole(bearing, hole) for bearing in (first, second) if bearing]
    return sum(min(R_nv / len(first.ply.holes), *strengths) for strengths in zip(*parts, strict=True))


@routine
def round_hole(hole: Opening) -> Opening:
    # The standard hole in the other part of a joint with slots.
    return replace(hole, kind="standard", h_x=hole.d_s, h_y=hole.d_s)
