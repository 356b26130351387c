"""Fillet, groove, plug and slot welds: F.2.10.2."""

from steeltools.calc import OrZero, check, note, step, warn
from steeltools.materials import Electrode, Steel
from steeltools.standards.e090.welds.rules import BASE as E090_BASE
from steeltools.standards.lrfd.welds.fillet import Process, area_in_hole, fillet_area, weld_metal
from steeltools.standards.lrfd.welds.fillet_joint import Joint, Slant, joint_base, joint_detailing, loaded_along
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
from steeltools.standards.lrfd.welds.plug import plug_areas
from steeltools.standards.lrfd.welds.weld_base import BaseRules, base_shear
from steeltools.standards.nsr98.welds.rules import BASE, FIRST_STEP, WELDS
from steeltools.units import Area, Force, Length, mm


@step()
def base_rules(_borrowed: bool) -> BaseRules:
    if _borrowed:
        warn("The base metal is checked by E.090, because F.2.10.4 and F.2.10.5 are missing from this text.")
    _base = E090_BASE if _borrowed else BASE
    return _base


@check("F.2.10.2.2", design=True, covers=["fillet-limits"])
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
    theta: Slant = 0,  # Angle between the load and the axis of the welds
    process: Process = "SMAW",  # Welding process
    s: Length | None = None,  # Distance between the side welds of a flat bar that has no end weld
    l_lap: Length | None = None,  # Length of the lap
    l_r: Length | None = None,  # Length of the end return
    flexible: bool = False,  # The connection relies on the flexibility of an angle or an end plate
    built_out: bool = False,  # The drawings ask for the full throat at the edge
    intermittent: bool = False,  # The welds are the pieces of an intermittent fillet
    reinforcing: bool = False,  # The fillets reinforce a groove weld
    use_e090: bool = False,  # Take the missing rules for the base metal from E.090
) -> Force:
    """Fillet-welded joint.

    Equal welds loaded through their centroid: weld metal, the base metal beside the welds, and the limits on size and
    length. The member itself, block shear and the least force on a connection are separate checks.
    """
    _along = loaded_along(joint, n, theta)
    A_w = fillet_area(WELDS, w, l, n, process, _along)
    _weld = weld_metal(WELDS, A_w, electrode.F_EXX, R_u)
    _base = base_rules(use_e090)
    _least = joint_base(_base, _weld, joint, steel, l, n, t, t_2, theta == 90, intermittent, R_u)
    joint_detailing(
        WELDS,
        joint,
        w,
        l,
        n,
        t,
        t_2,
        A_w,
        electrode.F_EXX,
        steel.F_y,
        s,
        l_lap,
        l_r,
        flexible,
        built_out,
        intermittent,
        reinforcing,
    )
    if 6 * mm < max(t, t_2) <= 7 * mm:
        note(FIRST_STEP)
    return _least


@check("F.2.10.2.1", design=True, covers=["groove-throat"])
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
    use_e090: bool = False,  # Take the missing rules for the base metal from E.090
) -> Force:
    """Groove-welded joint.

    Complete or partial penetration, or a flare groove, under a force normal to the weld or in shear: throat, weld metal
    and base metal.
    """
    A_w, A_BM = groove_area(WELDS, groove, t, t_2, l, D, alpha, R, process)
    _weld: Weld = "complete penetration" if groove == "complete" else "partial penetration"
    if groove == "complete" and action == "tension":
        declared_match(WELDS, electrode.F_EXX, steel.F_u, matching)
    _base = base_rules(use_e090 and action == "shear" and groove != "complete")
    return tabled_strength(WELDS, _base, _weld, action, A_w, A_BM, electrode.F_EXX, steel, R_u)


@check("F.2.10.2.3", design=True, covers=["plug-slot"])
def plug_weld(
    d: Length,  # Diameter of the hole, or width of the slot
    electrode: Electrode,  # Electrode
    steel: Steel,  # Steel (the weaker, if the parts differ)
    t: Length,  # Thickness of the part with the hole
    t_2: Length,  # Thickness of the other part
    R_u: OrZero[Force] | None = None,
    n: int = 1,  # Number of equal welds
    l: Length | None = None,  # Overall length of the slot (leave out for a round hole)
    r: Length | None = None,  # Radius of the corners of the slot (semicircular ends if left out)
    t_p: Length | None = None,  # Thickness of the weld (the least allowed if left out)
    s: Length | None = None,  # Spacing between centres along a line
    g: Length | None = None,  # Spacing between lines
    use_e090: bool = False,  # Take the missing rules for the base metal from E.090
) -> Force:
    """Plug or slot welds.

    Shear on the faying surface, with the limits on size and spacing. The parts themselves and block shear are separate
    checks.
    """
    A_w, A_v = plug_areas(WELDS, d, t, t_2, n, l, r, t_p, s, g)
    _weld = weld_metal(WELDS, A_w, electrode.F_EXX, R_u)
    _base = base_rules(use_e090)
    return base_shear(_base, _weld, steel, A_v, R_u, _yielding=False)


@check("F.2.10.2.2", covers=["fillet-strength"])
def fillet_strength(
    w: Length,  # Size of the fillet (its leg)
    l: Length,  # Length of each weld, with its returns
    electrode: Electrode,  # Electrode
    R_u: OrZero[Force] | None = None,
    n: int = 1,  # Number of equal welds
    theta: Slant = 0,  # Angle between the load and the axis of the welds
    process: Process = "SMAW",  # Welding process
    w_2: Length | None = None,  # Longer leg, if the legs differ
) -> Force:
    """Effective area and strength of fillet welds.

    The weld metal alone.
    """
    A_w = fillet_area(WELDS, w, l, n, process, theta < 90, w_2)
    return weld_metal(WELDS, A_w, electrode.F_EXX, R_u)


@check("F.2.10.2.2")
def fillet_in_hole(
    w: Length,  # Size of the fillet (its leg)
    d: Length,  # Diameter of the hole, or width of the slot
    electrode: Electrode,  # Electrode
    R_u: OrZero[Force] | None = None,
    n: int = 1,  # Number of equal welds
    l: Length | None = None,  # Overall length of the slot (leave out for a round hole)
    process: Process = "SMAW",  # Welding process
) -> Force:
    """Fillet weld in a hole or a slot.

    The weld metal alone. A slot has semicircular ends.
    """
    A_w = area_in_hole(WELDS, w, d, l, n, process)
    return weld_metal(WELDS, A_w, electrode.F_EXX, R_u)


@check("F.2.10.2.4", covers=["groove-strength"])
def weld_strength(
    weld: Weld,  # Kind of weld
    action: TableAction,  # Force on the weld
    A_w: Area,  # Effective area of the weld
    A_BM: Area,  # Area of the base metal
    electrode: Electrode,  # Electrode
    steel: Steel,  # Steel (the weaker, if the parts differ)
    R_u: OrZero[Force] | None = None,
    matching: bool = False,  # The filler is confirmed as matching by the welding code
    use_e090: bool = False,  # Take the missing rules for the base metal from E.090
) -> Force:
    """Strength of any weld from its areas.

    Every row of the table of weld strengths. The base metal of a weld in shear is the area beside it.
    """
    if weld == "complete penetration" and action == "tension":
        declared_match(WELDS, electrode.F_EXX, steel.F_u, matching)
    _base = base_rules(use_e090 and action == "shear" and weld != "complete penetration")
    return tabled_strength(WELDS, _base, weld, action, A_w, A_BM, electrode.F_EXX, steel, R_u)
