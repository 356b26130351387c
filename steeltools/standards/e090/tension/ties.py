"""Members in axial tension: 4.1 with 2.2, 2.3 and 2.7."""

from typing import Literal

from steeltools.calc import Demand, InputError, OrZero, Reading, Selection, check, limit_state, note, step, warn
from steeltools.materials import Steel
from steeltools.sections import Section
from steeltools.standards.e090.asd import allowable_tension_force
from steeltools.standards.e090.bolts.asd_bolts import allowable_tension
from steeltools.standards.e090.bolts.rules import BOLTS
from steeltools.standards.e090.tension.areas import TENSION, deducted_width, shear_lag_factor
from steeltools.standards.inputs import OneThird
from steeltools.standards.lrfd.basis import Basis, Method, design_basis
from steeltools.standards.lrfd.bolts import bolt_strength
from steeltools.standards.lrfd.materials import warn_if_too_thick
from steeltools.standards.lrfd.tension import tie_ends
from steeltools.standards.lrfd.tension.assumptions import EveryElement, HoleCount, Threaded
from steeltools.standards.lrfd.tension.tie_ends import Connection
from steeltools.standards.lrfd.tension.ties import Holes, welded_plate_factor, yield_and_rupture
from steeltools.units import Area, Force, Length, Span, Stress

WELDED_WITH_HOLES = Reading(
    "4.1.1",
    "interpreted",
    "For a welded member with holes the text asks for the net area through the holes, and does not say whether shear "
    "lag also applies there. Both are applied, which is on the safe side.",
)


@step("2.2")
def member_net_area(
    section: Section, _part: str, A_g: Area, d_h: Length | None, n_h: OrZero[int], holes: Holes, t: Length | None
) -> Area:
    """Net area."""
    t = tie_ends.hole_thickness(section, _part, n_h, holes, t)
    _heel = t if section.shape in ("L", "2L") else 0 * t
    w_d = deducted_width(d_h, n_h, holes, _heel)
    return tie_ends.net_section(TENSION, section, _part, A_g, w_d, holes, t)


@step()
def eccentricity(section: Section, _part: str) -> Length:
    if _part == "slotted gusset":
        x_bar = max(section.Z_x, section.Z_y) / section.A  # Centroid of half the tube, from the gusset's mid-plane
    elif section.shape in ("box", "other") or (section.shape == "I" and section.y_o and _part == "flanges"):
        raise InputError("x_bar", "Give the eccentricity of this connection.")
    elif _part == "flanges" and section.shape in ("I", "C"):
        x_bar = section.d / 2 - section.Z_x / section.A  # Centroid of half the section, from the face of its flange
    elif _part == "flanges":
        x_bar = section.y_bar  # Centroid from the connected face
    elif section.shape in ("I", "T"):
        x_bar = section.Z_y / section.A  # Centroid of half the section, from the web's mid-plane
    else:
        x_bar = section.x_bar  # Centroid from the connected face
    return x_bar


@step("2.3")
def member_effective_area(
    section: Section,
    connection: Connection,
    _part: str,
    A_g: Area,
    A_n: Area,
    l: Length | None,
    x_bar: OrZero[Length] | None,
) -> Area:
    """Effective net area."""
    if section.shape == "plate" and connection == "longitudinal welds":
        if l is None:
            raise InputError("l", "Shear lag needs the length of the connection.")
        U = welded_plate_factor(TENSION, l, section.d)
    elif _part == "all elements":
        if x_bar is not None:
            warn("Every element is connected, so the eccentricity was not used.")
        U = 1.0  # [2.3] Factor with every element connected
    elif connection == "transverse welds":
        A_c = tie_ends.connected_area(section, _part)
        if A_g - A_n >= A_c:
            raise InputError("", "The holes remove {area}, which leaves nothing of the section.", area=A_g - A_n)
        U = 1.0  # [2.3] Transverse welds alone
        A_e = (A_c - (A_g - A_n)) * U  # 2.3-1 Effective net area
        return A_e
    else:
        if x_bar is None:
            x_bar = eccentricity(section, _part)
        U = shear_lag_factor(x_bar, l)
    A_e = A_n * U  # 2.3-1 Effective net area
    return A_e


@step()
def member_strength(A_g: Area, A_e: Area, F_y: Stress, F_u: Stress, P_u: OrZero[Force] | None, basis: Basis) -> Force:
    if basis.asd:
        return allowable_tension_force(A_g, A_e, F_y, F_u, P_u, basis.one_third)
    return yield_and_rupture(TENSION, A_g, A_e, F_y, F_u, P_u)


@step()
def member_slenderness(section: Section, L: Span | None) -> None:
    if L is not None:
        tie_ends.section_slenderness(TENSION, section, L)


@step("10.3.6")
def threaded_end(A_g: Area, F_u: Stress, P_u: OrZero[Force] | None, basis: Basis) -> Force:
    """Threaded end."""
    if basis.asd:
        F_t = allowable_tension("threaded part", F_u, basis.one_third)
        R_at = F_t * A_g  # [10.3.6] Allowable tension on one fastener
        limit_state("Rupture at the threads", R_at, P_u)  # [10.3.6]
        return R_at
    F_t = bolt_strength.tension_stress(BOLTS, "threaded part", F_u)
    phi_R_nt = bolt_strength.tension_strength(BOLTS, F_t, A_g)
    limit_state("Rupture at the threads", phi_R_nt, P_u)  # [10.3.6]
    return phi_R_nt


@check("Chapter 4", design=True, not_covered=tie_ends.BEYOND_THE_TIE)
def tension(
    section: Section,
    steel: Steel,
    P_u: Demand[Force] | None = None,
    L: Selection[Span] | None = None,  # Length of the member
    connection: Selection[Connection] = "bolts",  # End connection
    connected: EveryElement = None,
    l: Selection[Length] | None = None,  # Length of the connection
    x_bar: Selection[OrZero[Length]] | None = None,  # Eccentricity of the connection (from the section if left out)
    d_h: Selection[Length] | None = None,  # Nominal size of the holes, not of the bolts
    n_h: HoleCount = 0,
    holes: Selection[
        Holes
    ] = (),  # Staggered holes of one flange, web or angle: each centre along and across the member
    t: Selection[Length] | None = None,  # Thickness at the holes (from the section if left out)
    method: Method = "LRFD",
    one_third: OneThird = False,
    threaded: Threaded = False,
) -> Force:
    """Tension member.

    Yielding and rupture, with holes, stagger and shear lag. On an angle, measure staggered holes from the heel,
    negative on one leg. Block shear, the bolts and the welds are separate checks.
    """
    basis = design_basis(method, one_third)
    warn_if_too_thick(section, steel)
    F_y = steel.F_y
    F_u = steel.F_u
    A_g = section.A
    _holed = bool(n_h or holes)
    _described = l is not None or x_bar is not None or connection != "bolts"
    _part = tie_ends.connected_part(section, connected, _described)
    if _holed:
        A_n = member_net_area(section, _part, A_g, d_h, n_h, holes, t)
    elif d_h is not None:
        raise InputError("n_h", "Give the number of holes or their positions.")
    else:
        A_n = A_g  # No holes
    if P_u is None and connected is None and not _described and section.shape not in ("plate", "bar"):
        warn("No shear lag was included. Give the connected elements and the length l of the connection.")
    tie_ends.describe_end(section, connection, _part, _holed, threaded, P_u is not None)
    A_e = member_effective_area(section, connection, _part, A_g, A_n, l, x_bar)
    if _holed and connection != "bolts":
        note(WELDED_WITH_HOLES)
    if basis.asd:
        P_a = allowable_tension_force(A_g, A_e, F_y, F_u, P_u, one_third)
        if threaded:
            R_at = threaded_end(A_g, F_u, P_u, basis)
            P_a = min(P_a, R_at)
        member_slenderness(section, L)
        return P_a
    phi_P_n = yield_and_rupture(TENSION, A_g, A_e, F_y, F_u, P_u)
    if threaded:
        phi_R_nt = threaded_end(A_g, F_u, P_u, basis)
        phi_P_n = min(phi_P_n, phi_R_nt)
    member_slenderness(section, L)
    return phi_P_n


@check("4.1", covers=["4.1.1", "4.1.2"])
def tensile_strength(
    A_g: Area,
    A_e: Area,  # Effective net area
    F_y: Stress,
    F_u: Stress,
    P_u: OrZero[Force] | None = None,
    method: Method = "LRFD",
    one_third: OneThird = False,
) -> Force:
    """Yielding and rupture in tension."""
    basis = design_basis(method, one_third)
    if A_e > A_g:
        raise InputError("A_e", "It cannot exceed the gross area, {A_g}.", A_g=A_g)
    if F_u < F_y:
        raise InputError("F_u", "It cannot be less than the yield stress, {F_y}.", F_y=F_y)
    return member_strength(A_g, A_e, F_y, F_u, P_u, basis)


@check("2.7", topic="Stability and bracing", covers=["2.7"])
def slenderness_limit(
    KL: Span,  # Effective length, or the length of a member in tension
    r: Length,  # Least radius of gyration
    member: Literal["compression", "tension", "rod in tension"] = "compression",  # Force that governs the design
) -> float:
    """Preferred limits of slenderness.

    They are recommendations, so passing one gives a warning and not a failure. A member designed for tension that
    takes a small compression in another load case need not meet the limit for compression.
    """
    KL_over_r = KL / r  # Slenderness ratio
    if member == "rod in tension":
        note("The preferred slenderness limit does not apply to rods.")  # [2.7]
        return KL_over_r
    if member == "compression":
        lambda_max = 200  # [2.7] Preferred limit
    else:
        lambda_max = 300  # [2.7] Preferred limit
    KL_max: Span = lambda_max * r  # Greatest preferred length
    if KL_over_r <= lambda_max:
        note("The slenderness is within the preferred limit.")
    else:
        warn("The slenderness, {value}, is above the preferred limit of {limit}.", value=KL_over_r, limit=lambda_max)
    return KL_over_r
