"""Fillet, groove, plug and slot welds: 10.2 and Appendix 10.2.4(a)."""

from steeltools.calc import InputError, OrZero, OutOfScope, check, limit_state, note, sind, step, warn
from steeltools.materials import Electrode, Steel
from steeltools.standards.e090.asd import refuse_increase, service_loads
from steeltools.standards.e090.welds.rules import BASE, FILLET_BASE, WELDS
from steeltools.standards.e090.welds.weld_filler import filler_for, not_overmatched
from steeltools.standards.lrfd.welds.fillet import Method, Process, area_in_hole, fillet_area, weld_metal
from steeltools.standards.lrfd.welds.fillet_joint import Joint, Slant, joint_base, joint_detailing, loaded_along
from steeltools.standards.lrfd.welds.groove import (
    Action,
    Groove,
    Opening,
    TableAction,
    Weld,
    groove_area,
    tabled_strength,
)
from steeltools.standards.lrfd.welds.plug import plug_areas
from steeltools.standards.lrfd.welds.weld_base import base_shear
from steeltools.units import Area, Force, Length, Stress


@step()
def design_method(method: Method, one_third: bool, F_v: Stress | None = None) -> None:
    if method == "ASD":
        service_loads(one_third)
    elif one_third:
        refuse_increase()
    elif F_v is not None:
        raise InputError("F_v", "An allowable stress belongs to the ASD method.")


@step()
def directional_stress(F_EXX: Stress, theta: Slant) -> Stress:
    F_w = 0.60 * F_EXX * (1.0 + 0.50 * sind(theta) ** 1.5)  # [Appendix 10.2.4] Nominal strength of the weld metal
    return F_w


@step()
def fillet_metal(
    A_w: Area, F_EXX: Stress, theta: Slant, _directional: bool, R_u: OrZero[Force] | None, method: Method, _third: bool
) -> Force:
    if not _directional:
        return weld_metal(WELDS, A_w, F_EXX, R_u, method, _third)
    if method == "ASD":
        raise OutOfScope("Appendix 10.2.4", "The appendix has no ASD form. Use LRFD, or the constant strength.")
    F_w = directional_stress(F_EXX, theta)
    phi_R_nw = 0.75 * F_w * A_w  # [Appendix 10.2.4] Design strength of the weld metal
    limit_state("Weld metal", phi_R_nw, R_u)  # [Appendix 10.2.4]
    return phi_R_nw


@check("10.2.2", design=True, covers=["10.2.2b"])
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
    directional: bool = False,  # Use the increase of Appendix 10.2.4 for a load in the plane of the welds
    method: Method = "LRFD",
    one_third: bool = False,  # One-third increase, with wind or earthquake
    F_v: Stress | None = None,  # Allowable shear stress of the base metal, for ASD
) -> Force:
    """Fillet-welded joint.

    Equal welds loaded through their centroid: weld metal, the base metal beside the welds, and the limits on size and
    length. The member itself, block shear and the least force on a connection are separate checks.
    """
    design_method(method, one_third, F_v)
    _along = loaded_along(joint, n, theta)
    A_w = fillet_area(WELDS, w, l, n, process, _along)
    _weld = fillet_metal(A_w, electrode.F_EXX, theta, directional, R_u, method, one_third)
    if directional and joint == "tee on one side":
        warn("A tee welded on one side can open at its root. Use the increase only if it cannot rotate.")
    _least = joint_base(BASE, _weld, joint, steel, l, n, t, t_2, theta == 90, intermittent, R_u, method, one_third, F_v)
    note(FILLET_BASE)
    joint_detailing(
        WELDS, joint, w, l, n, t, t_2, A_w, electrode.F_EXX, steel.F_y, s, l_lap, l_r, flexible, built_out, intermittent
    )
    not_overmatched(steel, electrode)
    return _least


@check("10.2.1", design=True, covers=["10.2.1"])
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
    method: Method = "LRFD",
    one_third: bool = False,  # One-third increase, with wind or earthquake
    F_v: Stress | None = None,  # Allowable shear stress of the base metal, for ASD
) -> Force:
    """Groove-welded joint.

    Complete or partial penetration, or a flare groove, under a force normal to the weld or in shear: throat, weld metal
    and base metal.
    """
    design_method(method, one_third, F_v)
    A_w, A_BM = groove_area(WELDS, groove, t, t_2, l, D, alpha, R, process)
    _weld: Weld = "complete penetration" if groove == "complete" else "partial penetration"
    filler_for(_weld, action, steel, electrode, matching)
    return tabled_strength(WELDS, BASE, _weld, action, A_w, A_BM, electrode.F_EXX, steel, R_u, method, one_third, F_v)


@check("10.2.3", design=True, covers=["10.2.3"])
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
    method: Method = "LRFD",
    one_third: bool = False,  # One-third increase, with wind or earthquake
    F_v: Stress | None = None,  # Allowable shear stress of the base metal, for ASD
) -> Force:
    """Plug or slot welds.

    Shear on the faying surface, with the limits on size and spacing. The parts themselves and block shear are separate
    checks.
    """
    design_method(method, one_third, F_v)
    A_w, A_v = plug_areas(WELDS, d, t, t_2, n, l, r, t_p, s, g)
    _weld = weld_metal(WELDS, A_w, electrode.F_EXX, R_u, method, one_third)
    not_overmatched(steel, electrode)
    return base_shear(BASE, _weld, steel, A_v, R_u, method, one_third, F_v, False)


@check("10.2.2a", covers=["A10.2.4a"])
def fillet_strength(
    w: Length,  # Size of the fillet (its leg)
    l: Length,  # Length of each weld, with its returns
    electrode: Electrode,  # Electrode
    R_u: OrZero[Force] | None = None,
    n: int = 1,  # Number of equal welds
    theta: Slant = 0,  # Angle between the load and the axis of the welds
    process: Process = "SMAW",  # Welding process
    w_2: Length | None = None,  # Longer leg, if the legs differ
    directional: bool = False,  # Use the increase of Appendix 10.2.4 for a load in the plane of the welds
    method: Method = "LRFD",
    one_third: bool = False,  # One-third increase, with wind or earthquake
) -> Force:
    """Effective area and strength of fillet welds.

    The weld metal alone.
    """
    design_method(method, one_third)
    A_w = fillet_area(WELDS, w, l, n, process, theta < 90, w_2)
    return fillet_metal(A_w, electrode.F_EXX, theta, directional, R_u, method, one_third)


@check("10.2.2a", covers=["10.2.2a"])
def fillet_in_hole(
    w: Length,  # Size of the fillet (its leg)
    d: Length,  # Diameter of the hole, or width of the slot
    electrode: Electrode,  # Electrode
    R_u: OrZero[Force] | None = None,
    n: int = 1,  # Number of equal welds
    l: Length | None = None,  # Overall length of the slot (leave out for a round hole)
    process: Process = "SMAW",  # Welding process
    method: Method = "LRFD",
    one_third: bool = False,  # One-third increase, with wind or earthquake
) -> Force:
    """Fillet weld in a hole or a slot.

    The weld metal alone. A slot has semicircular ends.
    """
    design_method(method, one_third)
    A_w = area_in_hole(WELDS, w, d, l, n, process)
    return weld_metal(WELDS, A_w, electrode.F_EXX, R_u, method, one_third)


@check("10.2.4", covers=["10.2.4", "10.2.4-ASD"])
def weld_strength(
    weld: Weld,  # Kind of weld
    action: TableAction,  # Force on the weld
    A_w: Area,  # Effective area of the weld
    A_BM: Area,  # Area of the base metal
    electrode: Electrode,  # Electrode
    steel: Steel,  # Steel (the weaker, if the parts differ)
    R_u: OrZero[Force] | None = None,
    matching: bool = False,  # The filler is confirmed as matching by the welding code
    method: Method = "LRFD",
    one_third: bool = False,  # One-third increase, with wind or earthquake
    F_v: Stress | None = None,  # Allowable shear stress of the base metal, for ASD
) -> Force:
    """Strength of any weld from its areas.

    Every row of the table of weld strengths. The base metal of a weld in shear is the area beside it.
    """
    design_method(method, one_third, F_v)
    filler_for(weld, action, steel, electrode, matching)
    return tabled_strength(WELDS, BASE, weld, action, A_w, A_BM, electrode.F_EXX, steel, R_u, method, one_third, F_v)
