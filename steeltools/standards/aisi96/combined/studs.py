"""Wall studs, braced by their sheathing or all-steel with punched webs: D4."""

from dataclasses import replace
from typing import Literal

from steeltools import InputError, OutOfScope, check, routine, step
from steeltools.calc import OrZero, Reading, Text, figure, limit_state, note, part, warn
from steeltools.materials import Steel
from steeltools.sections import ColdFormed
from steeltools.standards.aisi96.basis import Method, factored_load, member_notices
from steeltools.standards.aisi96.combined.beam_columns import EndFactor, amplifier, compression_interaction
from steeltools.standards.aisi96.combined.sheathing import Sheathing, sheathed_stress, sheathing_values, wall_scope
from steeltools.standards.aisi96.compression import COLUMN, column_stress, elastic_stress
from steeltools.standards.aisi96.elements import effective
from steeltools.standards.aisi96.elements.flats import Flat, Layout, layout_of
from steeltools.standards.aisi96.elements.limits import within_limits
from steeltools.standards.aisi96.elements.pictures import column_picture
from steeltools.standards.aisi96.elements.widths import plate_width
from steeltools.standards.aisi96.flexure import beams
from steeltools.standards.aisi96.stability.assembly_pictures import wall_section
from steeltools.units import Area, Force, Length, Moment, Span, Stress, inch, mm

Punching = Literal["solid", "circular holes", "other holes"]

WEAK_AXIS_LENGTH = Reading(
    "D4.3",
    "interpreted",
    "The text gives no length for the Euler load in the plane of the wall. A moment about y is amplified with the "
    "whole length of the stud, which is on the safe side. With no such moment that load is not used.",
)
_STRIPS = Text("Strips beside the hole")


@step()
def hole_limits(
    section: ColdFormed, web: Punching, b_h: Length | None, l_h: Length | None, s_h: Length | None, e_h: Length | None
) -> None:
    _solid, _round = web == "solid", web == "circular holes"
    if section.shape not in ("C", "Z", "I"):
        raise OutOfScope("D4", "A stud must be a C, a Z or two channels back to back.")
    if _solid:
        if b_h is not None:
            raise InputError("web", "A hole size was given. Choose the kind of holes in the web.")
        return
    if b_h is None or s_h is None:
        raise InputError("", "Give the width b_h and the spacing s_h of the holes.")
    if b_h >= section.h:
        raise InputError("b_h", "The holes take the whole depth of the web.")
    if _round:
        return
    if l_h is None or e_h is None:
        raise InputError("", "Give the length l_h of the holes and their distance e_h from the end.")
    if s_h < 24 * inch or e_h < 10 * inch:
        raise OutOfScope("D4(a)", "Holes must be 24 in (610 mm) apart or more, and 10 in (254 mm) from the end.")
    if b_h > min(0.5 * section.H, 2.5 * inch) or l_h > 4.5 * inch:
        raise OutOfScope(
            "D4(a)", "A hole may be up to {b} wide and 4.5 in (114 mm) long.", b=min(0.5 * section.H, 2.5 * inch)
        )
    if section.H / section.t < 20:
        raise OutOfScope("D4(a)", "A punched stud needs a depth of at least 20 times its thickness.")


@routine
def _web_apart(section: ColdFormed) -> tuple[Flat, Layout]:
    gross = layout_of(section, None)
    web = next(flat for flat in gross.flats if flat.rule == "stiffened")
    return web, replace(gross, flats=tuple(flat for flat in gross.flats if flat is not web))


@step()
def punched_area(section: ColdFormed, f: Stress, b_h: Length) -> Area:
    _web, _rest = _web_apart(section)
    with part(_STRIPS):  # [D4(a)]
        h, t = section.h, section.t
        w = (h - b_h) / 2  # Flat of each unstiffened strip, beside a central hole
        b = plate_width(w, t, f, 0.43)
    losses = effective.one_pass(_rest, f, None)
    _losses = ((_web, h - 2 * b, b),) + losses
    figure(column_picture, section, _losses, f)
    effective.width_table(_losses, False)
    A_i = effective.lost_area(_rest, _losses)  # Ineffective area
    A_e = section.A - A_i  # Effective area
    return A_e


@step()
def stud_area(section: ColdFormed, f: Stress, web: Punching, b_h: Length | None, s_h: Length | None) -> Area:
    if web == "other holes" and b_h is not None:
        A_e = punched_area(section, f, b_h)
    else:
        A_e = effective.effective_area(section, f, True, b_h, s_h)
    return A_e


@routine
def area_at_yield(section: ColdFormed, F_y: Stress, web: Punching, b_h: Length | None, s_h: Length | None) -> Area:
    """The same effective widths, at the yield stress."""
    return stud_area(section, F_y, web, b_h, s_h)


@step()
def stud_strength(
    section: ColdFormed, F_n: Stress, web: Punching, b_h: Length | None, s_h: Length | None, method: Method
) -> Force:
    with part("Effective area"):
        within_limits(section, None)
        A_e = stud_area(section, F_n, web, b_h, s_h)
    P_n = A_e * F_n  # [C4-1, D4.1-1] Nominal axial strength
    P_d = factored_load(P_n, COLUMN, method)
    return P_d


@step()
def stud_bending(section: ColdFormed, F_y: Stress, M_u: OrZero[Moment] | None, about_x: bool, method: Method) -> float:
    if M_u is None or not bool(M_u):
        m = 0.0
        return m
    _title = Text("Bending about x") if about_x else Text("Bending about y")
    _side = "top" if about_x else beams.weaker_side(section, F_y, ("left", "right"), 0 * mm, None, method)
    with part(_title):  # [D4.2]
        M_d, S_e = beams.section_moment(section, F_y, _side, method, M_u, "unreinforced", False)
        m = M_u / M_d  # Share of the flexural strength
    return m


@check("D4(b)", design=True, covers=["D4.1", "D4.2", "D4.3"])
def wall_stud(
    section: ColdFormed,
    steel: Steel,
    L: Span,  # Length of the stud
    s: Length,  # Spacing of the sheathing's screws
    s_w: Length,  # Spacing of the studs
    sheathing: Sheathing,  # Sheathing, the same on both faces
    method: Method = "LRFD",
    P_u: OrZero[Force] | None = None,
    M_ux: OrZero[Moment] | None = None,
    M_uy: OrZero[Moment] | None = None,
    C_mx: EndFactor = 1,  # End moment coefficient about x
    C_my: EndFactor = 1,  # End moment coefficient about y
    web: Punching = "solid",  # Holes in the web
    b_h: Length | None = None,  # Width or diameter of the holes
    s_h: Length | None = None,  # Spacing of the holes, centre to centre
    l_h: Length | None = None,  # Length of the holes
    e_h: Length | None = None,  # From the end of the stud to the first hole
    Q_o: Force | None = None,  # Shear rigidity of a tested sheathing
    gamma_bar: float | None = None,  # Allowed shear strain of a tested sheathing
) -> Force:
    """Wall stud braced by its sheathing.

    Compression, bending and both together, with a solid or punched web. Both ends must be held against twisting and
    sideways movement. In ASD, give service loads.
    """
    hole_limits(section, web, b_h, l_h, s_h, e_h)
    F_y = steel.F_y
    wall_scope(section, F_y, L, s, s_w)
    member_notices(section, steel)
    figure(wall_section, section, s_w)
    Q_o, gamma_bar = sheathing_values(sheathing, Q_o, gamma_bar)
    F_n, _mode = sheathed_stress(section, F_y, L, s, Q_o, gamma_bar)
    _spacing = None if web == "solid" else s_h
    P_d = stud_strength(section, F_n, web, b_h, _spacing, method)
    limit_state(_mode, P_d, P_u)
    _bent, _weak, _holed = bool(M_ux) or bool(M_uy), bool(M_uy), web != "solid"
    if not _bent:
        return P_d
    m_x = stud_bending(section, F_y, M_ux, True, method)
    m_y = stud_bending(section, F_y, M_uy, False, method)
    note("Shear and web crippling at the ends are checked apart (C3.2, C3.4).")
    if _holed:
        warn("This edition has no rule for holes in bending. The flexural strength is that of the solid web.")
    if P_u is None:
        P_u = 0 * P_d  # No axial load
    with part("Axial load with bending"):  # [D4.3]
        A_eo = area_at_yield(section, F_y, web, b_h, _spacing)
        P_no = A_eo * F_y  # Axial strength with no buckling
        P_do = factored_load(P_no, COLUMN, method)
        p = P_u / P_d  # Share of the axial strength
        p_o = P_u / P_do  # Share of the axial strength with no buckling
        alpha_x = amplifier(P_u, section.I_x, L, method)
        alpha_y = amplifier(P_u, section.I_y, L, method) if _weak else 1.0
        note(WEAK_AXIS_LENGTH)
    eta = compression_interaction(p, p_o, m_x, m_y, C_mx, C_my, alpha_x, alpha_y)
    return P_d


@check("D4(a)", design=True, topic="Compression", covers=["D4a"])
def punched_stud(
    section: ColdFormed,
    steel: Steel,
    KL_x: Span,
    KL_y: Span,
    KL_t: Span,  # Effective length for twisting
    b_h: Length,  # Width of the holes
    l_h: Length,  # Length of the holes
    s_h: Length,  # Spacing of the holes, centre to centre
    e_h: Length,  # From the end of the stud to the first hole
    method: Method = "LRFD",
    P_u: OrZero[Force] | None = None,
) -> Force:
    """Punched stud with no help from its sheathing.

    Concentric compression with non-circular holes centred in the web. For circular holes, use the column check.
    """
    hole_limits(section, "other holes", b_h, l_h, s_h, e_h)
    member_notices(section, steel)
    F_e, _mode = elastic_stress(section, KL_x, KL_y, KL_t)
    F_n = column_stress(F_e, steel.F_y)
    P_d = stud_strength(section, F_n, "other holes", b_h, s_h, method)
    limit_state(_mode, P_d, P_u)
    return P_d
