"""Net and effective net areas, 2.2."""

from typing import Literal

from steeltools.calc import InputError, OrZero, OutOfScope, Reading, check, figure, note, step, warn
from steeltools.standards.lrfd.tension.net_path import Holes, draw_net_path
from steeltools.standards.lrfd.tension.ties import TensionRules, chain_width, deduct, welded_plate_factor
from steeltools.units import Area, Length, inch

Transfer = Literal[
    "flanges of a W, M, S or tee", "some elements", "all elements", "transverse welds", "plate with edge welds"
]

PREFERRED = Reading(
    "2.3",
    "corrected",
    "The notes print L/300, and L/150 for rods. A slenderness L/r of 300 is meant, and AISC sets no limit for rods.",
)
WELD_LENGTHS = Reading(
    "2.2", "interpreted", "The notes leave l = w, 1.5w and 2w open. Each takes the higher factor, as in E.090."
)
ACROSS_HEEL = Reading(
    "2.2", "restored", "The notes do not treat angles. A gauge across the heel loses the thickness, as in E.090."
)
TENSION = TensionRules(
    standard="lrfd_notes",
    refs={
        "clause": "2.1",
        "yielding": "2.1",
        "rupture": "2.2",
        "net": "2.2",
        "plate": WELD_LENGTHS,
        "preferred": PREFERRED,
    },
)


@step()
def hole_width(d_b: Length | None, d_h: Length | None) -> Length:
    if d_b is not None and d_h is None:
        w_h = d_b + inch / 8  # [2.2] Width of one hole
    elif d_h is not None and d_b is None:
        w_h = d_h + inch / 16  # [2.2] Width of one hole, a standard one being 1/16 in larger than its bolt
    else:
        raise InputError("d_b", "Give either the diameter of the bolts or the size of the holes.")
    return w_h


@step()
def deducted_width(w_h: Length, n_h: OrZero[int], holes: Holes, _heel: OrZero[Length]) -> Length:
    if bool(holes) == bool(n_h):
        raise InputError("holes", "Give either the number of holes or their positions, not both.")
    if not holes:
        w_d = n_h * w_h  # [2.2] Width deducted
        return w_d
    figure(draw_net_path, holes, w_h - inch / 16, w_h, _heel)
    w_d = chain_width(TENSION, holes, w_h, _heel)
    if _heel:
        note(ACROSS_HEEL)
    return w_d


@check("2.2", covers=["net-area"])
def net_area(
    b: Length,  # Gross width (for an angle, both legs less the thickness)
    t: Length,  # Thickness
    d_b: Length | None = None,  # Diameter of the bolts
    n_h: OrZero[int] = 0,  # Holes in a straight cross-section
    holes: Holes = (),  # Staggered holes: each centre along and across the member
    angle: bool = False,  # It is an angle: measure across from the heel, negative on one leg
    d_h: Length | None = None,  # Size of the holes, in place of the bolts' diameter
) -> Area:
    """Net area, with staggered holes.

    Every straight and zigzag chain through the given holes is tried.
    """
    if not holes and not n_h:
        raise InputError("n_h", "Give the number of holes or their positions.")
    A_g = b * t
    w_h = hole_width(d_b, d_h)
    _heel = t if angle else 0 * t
    _across = [y for x, y in holes]
    if holes and max(_across) - min(_across) - _heel + w_h > b:
        raise InputError("holes", "The holes do not fit in a width of {b}.", b=b)
    w_d = deducted_width(w_h, n_h, holes, _heel)
    w_n = b - w_d  # Net width
    A_n = deduct(TENSION, A_g, w_d, t)
    return A_n


# The sizes are passed only for a W, M or S, or a tee cut from one, connected by the flanges.
@step()
def shear_lag_factor(b_f: Length | None, d: Length | None, bolted: bool, n_l: int | None) -> float:
    if bolted and n_l == 1:
        raise OutOfScope("2.2", "The course gives no shear lag factor for one bolt in each line.")
    if bolted and n_l is None:
        warn("The bolts in each line, n_l, were not given, so two are assumed. Three or more raise U.")
        U = 0.75  # [2.2] Shear lag factor
    elif bolted and n_l == 2:
        U = 0.75  # [2.2] Shear lag factor
    elif b_f is not None and d is not None and b_f >= 2 / 3 * d:
        U = 0.90  # [2.2] Shear lag factor
    else:
        U = 0.85  # [2.2] Shear lag factor
    return U


@check("2.2", covers=["shear-lag"])
def effective_net_area(
    A: Area,  # Net area if bolted, gross area if welded, connected area for transverse welds
    connection: Transfer = "some elements",  # Connection
    n_l: int | None = None,  # Bolts in each line, along the force
    welded: bool = False,  # Welded connection
    b_f: Length | None = None,
    d: Length | None = None,  # Depth of the shape, or of the shape that the tee is cut from
    l: Length | None = None,  # Length of the connection
    w: Length | None = None,  # Width of the plate, between the welds
) -> Area:
    """Effective net area and shear lag."""
    if connection == "flanges of a W, M, S or tee":
        if b_f is None or d is None:
            raise InputError("b_f" if b_f is None else "d", "A connection by the flanges needs this input.")
        U = shear_lag_factor(b_f, d, not welded, n_l)
    elif connection == "some elements":
        U = shear_lag_factor(None, None, not welded, n_l)
    elif connection == "plate with edge welds":
        if l is None or w is None:
            raise InputError("l" if l is None else "w", "A plate with edge welds needs this input.")
        U = welded_plate_factor(TENSION, l, w)
    else:
        U = 1.0  # [2.2] No shear lag
    A_e = U * A  # 2.4 Effective net area
    return A_e
