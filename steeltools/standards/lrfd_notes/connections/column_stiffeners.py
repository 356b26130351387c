"""A column under the flange forces of a moment connection, and its stiffeners: 6.13.3."""

from dataclasses import dataclass
from typing import Annotated, Literal

from steeltools.calc import (
    Assumed,
    Demand,
    InputError,
    OrZero,
    Reading,
    Record,
    Safe,
    Selection,
    Signed,
    Text,
    check,
    figure,
    limit_state,
    not_covered,
    note,
    part,
    requirement,
    routine,
    sqrt,
    step,
    unchecked,
    unshown,
    warn,
)
from steeltools.materials import Electrode, Steel
from steeltools.sections import Section
from steeltools.standards.lrfd import concentrated
from steeltools.standards.lrfd.borrowed import E090, PanelFlanges, panel_strength
from steeltools.standards.lrfd.connections import shear_inputs
from steeltools.standards.lrfd.connections.connected_parts import rupture_in_shear, within_thickness
from steeltools.standards.lrfd.connections.joint_sketches import draw_stiffeners
from steeltools.standards.lrfd.materials import warn_if_too_thick
from steeltools.standards.lrfd.welds import fillet
from steeltools.standards.lrfd_notes.concentrated import LOCAL
from steeltools.standards.lrfd_notes.connections import assumptions
from steeltools.standards.lrfd_notes.welds import BASE, WELDS
from steeltools.units import Force, Length, Stress, ksi

Depth = Literal["full depth", "half depth"]
StiffenerDepth = Annotated[
    Depth,
    Text("Length of the stiffeners"),
    Assumed("the stiffeners are full depth", "At half depth", lambda t_st: t_st and "half depth"),
]
E70 = Electrode.parse("E70XX")

ONE_FACTOR = Reading(
    "6.13.3",
    "corrected",
    "The notes give 0.90 “in all cases” and call tf the beam's flange. Their 5.625 already holds 0.90 and web yielding "
    "has 1.0 in 4.6, so the factor is applied here alone; and the flange that bends is the column's.",
)
NEAR_END = Reading(
    "6.13.3", "restored", "The notes do not halve the strength near the end of the member. It is halved, as in E.090."
)
AREA = Reading(
    "6.13.3",
    "interpreted",
    "The notes give no area for the stiffeners. They take what the column cannot, as plates that yield, with the "
    "slenderness limit of a projecting plate.",
)


@dataclass(frozen=True)
class Stiffeners(Record):
    """A pair of stiffeners across a column, and their welds."""

    plate_steel: Steel
    b_st: Length | None
    t_st: Length | None
    w_st: Length | None
    depth: Depth
    F_EXX: Stress


@step()
def require_symmetric_i(_name: str, section: Section) -> None:
    if section.shape != "I" or section.b_fb != section.b_f or section.t_fb != section.t_f:
        raise InputError(_name, "Give an I with equal flanges.")


@step("6.13.3")
def buckling_strength(
    d: Length, h_c: Length, t_w: Length, F_yw: Stress, x: OrZero[Length], P_bf: OrZero[Force] | None
) -> Force:
    """Buckling of the web."""
    P_wb = 4100 * t_w**3 * sqrt(F_yw / ksi) * ksi / h_c  # Nominal strength
    if x < d / 2:
        P_wb = 0.5 * P_wb  # Near the end, half the strength
        note(NEAR_END)
    phi_R_nb = 0.90 * P_wb  # Design strength
    note(ONE_FACTOR)
    limit_state("Web buckling", phi_R_nb, P_bf)
    return phi_R_nb


@step()
def bare_column(
    column: Section, F_y: Stress, t_bf: Length, x: OrZero[Length] | None, P_bf: OrZero[Force] | None
) -> tuple[Force, Force]:
    d, h, t_w = column.d, column.h, column.t_w
    b_f, t_f, k = concentrated.loaded_flange(column, "top")
    if x is None:
        x = 10 * t_f + d  # Least assumed distance to the column's end
    phi_R_nf = concentrated.flange_strength(LOCAL, t_f, F_y, x, None, None, P_bf)
    assert phi_R_nf is not None
    phi_R_ny = concentrated.yielding_strength(LOCAL, d, k, t_w, F_y, t_bf, x, P_bf)
    phi_R_nc = concentrated.crippling_strength(LOCAL, d, t_f, t_w, F_y, t_bf, x, P_bf)
    phi_R_nb = buckling_strength(d, h, t_w, F_y, x, P_bf)
    phi_R_c = min(phi_R_nf, phi_R_ny, phi_R_nc, phi_R_nb)  # Strength of the column with no stiffeners
    return phi_R_c, phi_R_nb


@step()
def stiffener_sizes(column: Section, b_bf: Length, t_bf: Length, b_st: Length, t_st: Length, F_yst: Stress) -> Length:
    t_w, t_f = column.t_w, column.t_f
    _room = (column.b_f - t_w) / 2
    if b_st > _room * (1 + 1e-9):
        raise InputError("b_st", "It cannot pass the edge of the column's flange, {most}.", most=_room)
    requirement("Width of the stiffeners", b_st + t_w / 2 >= b_bf / 2)  # [6.13.3]
    requirement("Thickness of the stiffeners", t_st >= t_bf / 2)  # [6.13.3]
    requirement("Slenderness of the stiffeners", b_st / t_st <= 95 / sqrt(F_yst / ksi))  # [Table 1-3]
    k = max(column.k, t_f)
    c = k - t_f  # Corner clipped to clear the fillet
    if b_st <= c:
        raise InputError("b_st", "It must be wider than the fillet of the column, {least}.", least=c)
    return c


@step()
def stiffener_welds(
    column: Section,
    F_u: Stress,
    t_st: Length,
    l_st: Length,
    w_st: Length,
    F_EXX: Stress,
    R_u: OrZero[Force] | None,
) -> Force:
    t_w = column.t_w
    A_w = fillet.fillet_area(WELDS, w_st, l_st, 4)
    phi_R_nw = fillet.weld_metal(WELDS, A_w, F_EXX, R_u)
    A_nv = 2 * min(t_st, t_w) * l_st  # Area in shear beside the welds
    phi_R_nv = rupture_in_shear(BASE, F_u, A_nv)
    limit_state("Base metal, shear rupture", phi_R_nv, R_u)  # [6.9]
    fillet.fillet_size(WELDS, w_st, t_st, t_w, False)
    _least = min(phi_R_nw, phi_R_nv)
    return _least


@step()
def stiffened_column(
    column: Section,
    steel: Steel,
    pair: Stiffeners,
    phi_R_c: Force,
    b_bf: Length,
    t_bf: Length,
    P_bf: OrZero[Force] | None,
    P_un: OrZero[Force] | None,
) -> tuple[Force, Force | None]:
    t_st = pair.t_st
    w_st = pair.w_st
    d, t_f = column.d, column.t_f
    F_yst = pair.plate_steel.F_y
    within_thickness(pair.plate_steel, t_st)
    with part("Stiffeners"):
        c = stiffener_sizes(column, b_bf, t_bf, pair.b_st, t_st, F_yst)
        A_st = 2 * (pair.b_st - c) * t_st  # Area of the pair against the flange
        phi_R_s = phi_R_c + 0.90 * F_yst * A_st  # Strength of the column with its stiffeners
        note(AREA)
        limit_state("Yielding", phi_R_s, P_bf)
    if w_st is None:
        unchecked("Welds of the stiffeners")
        return phi_R_s, None
    with part("Welds to the flange"):
        A_w = fillet.fillet_area(WELDS, w_st, pair.b_st - c, 4, "SMAW", False)
        phi_R_f = phi_R_c + 0.75 * 0.60 * pair.F_EXX * A_w  # Strength of the column with these welds
        limit_state("Weld metal", phi_R_f, P_bf)  # [6.9]
        fillet.fillet_size(WELDS, w_st, t_st, t_f, False)
    with part("Welds to the web"):
        if pair.depth == "half depth":
            l_st = d / 2 - c  # Length of each weld
        else:
            l_st = d - 2 * t_f - 2 * c  # Length of each weld
        _rupture = min(steel.F_u, pair.plate_steel.F_u)
        _web = stiffener_welds(column, _rupture, t_st, l_st, w_st, pair.F_EXX, P_un)
    _least = min(phi_R_s, phi_R_f)
    return _least, _web


@routine
def unbalanced_share(P_bf: OrZero[Force] | None, P_2: Signed[Force] | None) -> OrZero[float]:
    # The two flange forces grow together. With no force to compare, the other one is taken at its worst.
    if not P_2:
        return 1.0
    if not P_bf:
        return 2.0 if P_2 < 0 else 1.0
    return 1 - P_2 / P_bf


@step()
def column_side(
    column: Section,
    steel: Steel,
    pair: Stiffeners,
    b_bf: Length,
    t_bf: Length,
    P_bf: OrZero[Force] | None,
    P_2: Signed[Force] | None,
    P_c: OrZero[Force] | None,
    x: OrZero[Length] | None,
) -> Force:
    t_st = pair.t_st
    require_symmetric_i("column", column)
    warn_if_too_thick(column, steel)
    if (pair.b_st is None) != (t_st is None):
        raise InputError(
            "b_st" if pair.b_st is None else "t_st", "Give both the width and the thickness of the stiffeners."
        )
    if pair.w_st is not None and t_st is None:
        warn("The size of the stiffeners' fillets was not used: give the width and the thickness of the stiffeners.")
    if unshown(b_bf > column.b_f):
        warn("The flange or plate is wider than the column's flange, so it cannot be welded across its whole width.")
    not_covered("the column as a member")
    not_covered("doubler plates and their welds")
    not_covered("seismic detailing")
    F_y = steel.F_y
    P_un = None
    if P_bf is not None and P_2 is not None:
        if abs(P_2) > P_bf:
            raise InputError("", "Check the side with the greater moment, and give the lesser as the other one.")
        P_un = P_bf - P_2  # Unbalanced force
    elif P_bf is not None:
        P_un = P_bf  # Unbalanced force
        not_covered("a moment connection on the column's other flange")
    _bare = t_st is None
    with part("Column with no stiffeners", governs=_bare):
        phi_R_c, phi_R_nb = bare_column(column, F_y, t_bf, x, P_bf)
    _least, _web = phi_R_c, None
    if pair.b_st is not None and t_st is not None:
        _half = pair.depth == "half depth"
        if _half and P_2 is not None:
            raise InputError("depth", "With a moment connection on each flange the stiffeners must be full depth.")
        _least, _web = stiffened_column(column, steel, pair, phi_R_c, b_bf, t_bf, P_bf, P_un)
        if unshown(_half and P_bf is not None and P_bf > phi_R_nb):
            warn("The notes allow half-depth stiffeners, but AISC asks for the full depth where the web would buckle.")
    elif P_bf is not None and P_bf > phi_R_c:
        F_yst = pair.plate_steel.F_y
        t_w = column.t_w
        with part("Stiffeners needed"):
            A_st_req = (P_bf - phi_R_c) / (0.90 * F_yst)  # Area of the pair
            note(AREA)
            b_st_min = max(b_bf - t_w, 0) / 2  # [6.13.3] Least width of each
            t_st_min = t_bf / 2  # [6.13.3] Least thickness
    _panel = None
    if P_c is None:
        warn("Give the axial force in the column to check the shear in its panel zone.")
        unchecked("Panel zone shear")
    else:
        phi_R_v = panel_strength(E090, F_y, column.A, column.d, column.t_w, P_c, PanelFlanges(False))
        note("The notes have no rule for the panel zone. That of E.090 is used, with no relief from the storey shear.")
        limit_state("Panel zone shear", phi_R_v, P_un)
        _panel = phi_R_v
    _share = unbalanced_share(P_bf, P_2)
    _limits = [strength / _share for strength in (_web, _panel) if strength is not None and _share > 0]
    _least = min([_least, *_limits])
    return _least


@check(
    "6.13.3", design=True, covers=["column-stiffeners"], not_covered=["the weld of the flange or plate to the column"]
)
def column_stiffeners(
    column: Section,  # Section of the column
    steel: Steel,
    b_bf: Length,  # Width of the flange or plate that delivers the force
    t_bf: Length,  # Thickness of that flange or plate
    P_bf: Demand[Force] | None = None,  # Force of the beam's flange
    P_c: Demand[Force] | None = None,  # Axial force in the column
    P_2: Selection[Signed[Force]]
    | None = None,  # Force from a beam on the other flange: positive if it balances, as in gravity
    x: assumptions.ColumnEnd = None,
    b_st: Selection[Length] | None = None,  # Width of each stiffener
    t_st: Selection[Length] | None = None,  # Thickness of the stiffeners
    w_st: Safe[Length] | None = None,  # Size of the fillets on the stiffeners
    depth: StiffenerDepth = "full depth",
    plate_steel: shear_inputs.PlateSteel = None,
    electrode: shear_inputs.Filler = E70,
) -> Force:
    """Column stiffeners at a moment connection.

    Whether the column takes the pull and the push of the beam's flanges, the stiffeners it needs if not, and the check
    of those that you give.
    """
    _plates = plate_steel or steel
    _least = column_side(
        column, steel, Stiffeners(_plates, b_st, t_st, w_st, depth, electrode.F_EXX), b_bf, t_bf, P_bf, P_2, P_c, x
    )
    figure(draw_stiffeners, column, t_bf, t_st, depth == "full depth")
    phi_R_n = _least  # Design strength: the least of the above
    return phi_R_n
