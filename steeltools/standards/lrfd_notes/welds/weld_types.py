"""Fillet and groove welds: 6.5 to 6.9."""

from steeltools.calc import InputError, OrZero, check, note
from steeltools.materials import Electrode, Steel
from steeltools.standards.lrfd.welds.fillet import Process, fillet_area, weld_metal
from steeltools.standards.lrfd.welds.fillet_joint import Joint, joint_base, joint_detailing, loaded_along
from steeltools.standards.lrfd.welds.groove import (
    Action,
    Groove,
    Opening,
    TableAction,
    Weld,
    declared_match,
    groove_area,
    tabled_strength,
)
from steeltools.standards.lrfd_notes.welds.rules import BASE, LEAST_LEG, LEAST_THROAT, STRENGTHS, WELDS
from steeltools.units import Area, Force, Length


@check("6.9", design=True, covers=["fillet-limits"])
def fillet_weld(
    w: Length,  # Size of the fillet (its leg)
    l: Length,  # Length of each weld, with its returns
    electrode: Electrode,  # Electrode
    steel: Steel,  # Steel (the weaker, if the parts differ)
    t: Length,  # Thickness of the part whose edge is welded, or of the stem of a tee
    t_2: Length,  # Thickness of the other part
    R_u: OrZero[Force] | None = None,
    n: int = 1,  # Number of equal welds
    joint: Joint = "lap",  # Kind of joint
    process: Process = "SMAW",  # Welding process
    s: Length | None = None,  # Distance between the side welds of a flat bar that has no end weld
    l_lap: Length | None = None,  # Length of the lap
    l_r: Length | None = None,  # Length of the end return
    built_out: bool = False,  # The drawings ask for the full throat at the edge
    deduct_ends: bool = False,  # Deduct twice the size from a weld that has no returns
) -> Force:
    """Fillet-welded joint.

    Equal welds loaded through their centroid: weld metal, the base metal beside the welds, and the limits on size and
    length. The member itself, block shear and the least force on a connection are separate checks.
    """
    loaded_along(joint, n, 0)
    if deduct_ends:
        if l_r is not None or l <= 2 * w:
            raise InputError("deduct_ends", "It applies to a weld with no returns that is longer than twice its size.")
        l_w = l - 2 * w  # [6.9] Length less the ends
        A_w = fillet_area(WELDS, w, l_w, n, process)
    else:
        A_w = fillet_area(WELDS, w, l, n, process)
        if l_r is None:
            note("Without end returns, the notes advise deducting twice the size from each weld.")
    _weld = weld_metal(WELDS, A_w, electrode.F_EXX, R_u)
    _least = joint_base(BASE, _weld, joint, steel, l, n, t, t_2, False, False, R_u)
    joint_detailing(WELDS, joint, w, l, n, t, t_2, A_w, electrode.F_EXX, steel.F_y, s, l_lap, l_r, False, built_out)
    note(LEAST_LEG)
    return _least


@check("6.9", design=True, covers=["groove-weld"])
def groove_weld(
    t: Length,  # Thickness of one part
    l: Length,  # Length of the weld: the width of the part joined
    electrode: Electrode,  # Electrode
    steel: Steel,  # Steel (the weaker, if the parts differ)
    R_u: OrZero[Force] | None = None,
    action: Action = "tension",  # Force on the weld
    groove: Groove = "complete",  # Complete penetration, or the groove of a partial one
    D: Length | None = None,  # Depth of the groove, adding both sides
    alpha: Opening | None = None,  # Included angle at the root of a bevel or V
    R: Length | None = None,  # Radius of the bar or bend of a flare groove
    t_2: Length | None = None,  # Thickness of the other part, if it differs
    process: Process = "SMAW",  # Welding process
    matching: bool = False,  # The filler is confirmed as matching by the welding code
) -> Force:
    """Groove-welded joint.

    Complete or partial penetration, or a flare groove, under a force normal to the weld or in shear: throat, weld metal
    and base metal.
    """
    A_w, A_BM = groove_area(WELDS, groove, t, t_2, l, D, alpha, R, process)
    _weld: Weld = "complete penetration" if groove == "complete" else "partial penetration"
    if groove != "complete":
        note(LEAST_THROAT)
    elif action == "tension":
        declared_match(WELDS, electrode.F_EXX, steel.F_u, matching)
    _least = tabled_strength(WELDS, BASE, _weld, action, A_w, A_BM, electrode.F_EXX, steel, R_u)
    note(STRENGTHS)
    return _least


@check("6.9")
def fillet_strength(
    w: Length,  # Size of the fillet (its leg)
    l: Length,  # Length of each weld, with its returns
    electrode: Electrode,  # Electrode
    R_u: OrZero[Force] | None = None,
    n: int = 1,  # Number of equal welds
    process: Process = "SMAW",  # Welding process
    w_2: Length | None = None,  # Longer leg, if the legs differ
) -> Force:
    """Effective area and strength of fillet welds.

    The weld metal alone.
    """
    A_w = fillet_area(WELDS, w, l, n, process, False, w_2)
    return weld_metal(WELDS, A_w, electrode.F_EXX, R_u)


@check("6.9", covers=["fillet-strength"])
def weld_strength(
    weld: Weld,  # Kind of weld
    action: TableAction,  # Force on the weld
    A_w: Area,  # Effective area of the weld
    A_BM: Area,  # Area of the base metal
    electrode: Electrode,  # Electrode
    steel: Steel,  # Steel (the weaker, if the parts differ)
    R_u: OrZero[Force] | None = None,
    matching: bool = False,  # The filler is confirmed as matching by the welding code
) -> Force:
    """Strength of any weld from its areas.

    Every row of the table of weld strengths. The base metal of a weld in shear is the area beside it.
    """
    if weld == "complete penetration" and action == "tension":
        declared_match(WELDS, electrode.F_EXX, steel.F_u, matching)
    _least = tabled_strength(WELDS, BASE, weld, action, A_w, A_BM, electrode.F_EXX, steel, R_u)
    if weld != "fillet":
        note(STRENGTHS)
    return _least
