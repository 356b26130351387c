"""Members in axial tension, Chapter 2."""

from typing import Annotated

from steeltools.calc import Between, InputError, OrZero, Reading, check, limit_state, note, pi, step, warn
from steeltools.materials import Steel
from steeltools.sections import Section
from steeltools.standards.lrfd.materials import warn_if_too_thick
from steeltools.standards.lrfd.tension.net_path import Holes
from steeltools.standards.lrfd.tension.tie_ends import (
    Connected,
    Connection,
    connected_area,
    connected_part,
    hole_thickness,
    net_section,
    section_slenderness,
)
from steeltools.standards.lrfd.tension.ties import welded_plate_factor, yield_and_rupture
from steeltools.standards.lrfd_notes.tension.areas import (
    PREFERRED,
    TENSION,
    deducted_width,
    hole_width,
    shear_lag_factor,
)
from steeltools.units import Area, Force, Length, Span, Stress, mm

THREADS = Reading(
    "2.3",
    "corrected",
    "The notes print 0.75 Fu AD as the design strength, a third too high. That is the nominal strength, and the "
    "resistance factor of 0.75 applies to it, as in E.090.",
)


@step("2.2")
def member_net_area(
    section: Section,
    _part: str,
    A_g: Area,
    d_b: Length | None,
    d_h: Length | None,
    n_h: OrZero[int],
    holes: Holes,
    t: Length | None,
) -> Area:
    """Net area."""
    t = hole_thickness(section, _part, n_h, holes, t)
    w_h = hole_width(d_b, d_h)
    _heel = t if section.shape in ("L", "2L") else 0 * t
    w_d = deducted_width(w_h, n_h, holes, _heel)
    return net_section(TENSION, section, _part, A_g, w_d, holes, t)


@step("2.2")
def member_effective_area(
    section: Section, connection: Connection, _part: str, A_g: Area, A_n: Area, l: Length | None, n_l: int | None
) -> Area:
    """Effective net area."""
    _bolted = connection == "bolts"
    if section.shape == "plate" and connection == "longitudinal welds":
        if l is None:
            raise InputError("l", "Shear lag needs the length of the connection.")
        U = welded_plate_factor(TENSION, l, section.d)
    elif _part == "all elements":
        U = 1.0  # [2.2] Every element is connected
    elif connection == "transverse welds":
        A_c = connected_area(section, _part)
        if A_g - A_n >= A_c:
            raise InputError("", "The holes remove {area}, which leaves nothing of the section.", area=A_g - A_n)
        A_e = A_c - (A_g - A_n)  # [2.2] Transverse welds alone
        return A_e
    elif _part == "flanges" and section.shape in ("I", "T") and not section.welded:
        d = section.d if section.shape == "I" else 2 * section.d  # Depth of the whole shape
        U = shear_lag_factor(section.b_f, d, _bolted, n_l)
    else:
        U = shear_lag_factor(None, None, _bolted, n_l)
    A_e = U * A_n  # 2.4 Effective net area
    return A_e


@step("2.1")
def thread_strength(A_D: Area, F_u: Stress, P_u: OrZero[Force] | None) -> Force:
    """Threaded rod."""
    P_n = 0.75 * F_u * A_D  # 2.3 Nominal strength
    note(THREADS)
    phi_P_nt = TENSION.phi_u * P_n  # Design strength
    limit_state("Rupture at the threads", phi_P_nt, P_u)
    return phi_P_nt


@check("Chapter 2", design=True)
def tension(
    section: Section,
    steel: Steel,
    P_u: OrZero[Force] | None = None,
    L: Span | None = None,  # Length of the member
    connection: Connection = "bolts",  # End connection
    connected: Connected | None = None,  # Connected elements
    d_b: Length | None = None,  # Diameter of the bolts
    n_h: OrZero[int] = 0,  # Holes in a straight cut through the whole section
    n_l: int | None = None,  # Bolts in each line, along the force
    holes: Holes = (),  # Staggered holes of one flange, web or angle: each centre along and across the member
    t: Length | None = None,  # Thickness at the holes (from the section if left out)
    l: Length | None = None,  # Length of the connection
    d_h: Length | None = None,  # Size of the holes, in place of the bolts' diameter
) -> Force:
    """Tension member.

    Yielding and rupture, with holes, stagger and shear lag by the kind of shape. On an angle, measure staggered holes
    from the heel, negative on one leg. Block shear, the bolts, the welds and threaded ends are separate checks.
    """
    warn_if_too_thick(section, steel)
    F_y = steel.F_y
    F_u = steel.F_u
    A_g = section.A
    _part = connected_part(section, connected, True)
    if bool(n_h or holes):
        A_n = member_net_area(section, _part, A_g, d_b, d_h, n_h, holes, t)
    elif d_b is not None or d_h is not None:
        raise InputError("n_h", "Give the number of holes or their positions.")
    else:
        A_n = A_g  # No holes
        if section.shape == "bar":
            note("A threaded end is weaker: check it as a threaded rod.")
        elif connection == "bolts":
            warn("No holes were deducted. Give them, or choose a welded connection.")
        elif _part == "slotted gusset":
            warn("The slots were not deducted. Give them as two holes of the slot's width.")
    A_e = member_effective_area(section, connection, _part, A_g, A_n, l, n_l)
    if l is not None and section.shape != "plate":
        note("The course's shear lag factor does not depend on the length of the connection.")
    phi_P_n = yield_and_rupture(TENSION, A_g, A_e, F_y, F_u, P_u)
    if L is not None:
        section_slenderness(TENSION, section, L)
    return phi_P_n


@check("2.1", covers=["tension-member"])
def tensile_strength(
    A_g: Area,
    A_e: Area,  # Effective net area
    F_y: Stress,
    F_u: Stress,
    P_u: OrZero[Force] | None = None,
) -> Force:
    """Yielding and rupture in tension."""
    if F_u < F_y:
        raise InputError("F_u", "It cannot be less than the yield stress, {F_y}.", F_y=F_y)
    if A_e > A_g:
        raise InputError("A_e", "It cannot exceed the gross area, {A_g}.", A_g=A_g)
    return yield_and_rupture(TENSION, A_g, A_e, F_y, F_u, P_u)


@check("2.1", design=True, covers=["tension-rod"])
def threaded_rod(
    d: Length,  # Outside diameter of the thread
    steel: Steel,
    P_u: OrZero[Force] | None = None,
) -> Force:
    """Threaded rod.

    Rupture at the threads, and yielding of a shank of the same diameter.
    """
    F_y = steel.F_y
    A_D = pi * d**2 / 4  # Area at the outside diameter
    phi_P_ny = TENSION.phi_y * F_y * A_D  # 2.1 Yielding of the gross area
    limit_state("Tensile yielding", phi_P_ny, P_u)
    phi_P_nt = thread_strength(A_D, steel.F_u, P_u)
    phi_P_n = min(phi_P_ny, phi_P_nt)
    return phi_P_n


@check("2.3", covers=["tension-size"])
def tension_sizing(
    P_u: Force,
    steel: Steel,
    U: Annotated[float, Between(0.1, 1)] = 0.75,  # Shear lag factor
    A_h: OrZero[Area] = 0 * mm**2,  # Estimated area of the holes
    L: Span | None = None,  # Length of the member
    P_uc: OrZero[Force] | None = None,  # Accidental compression
    phi_P_nc: Force | None = None,  # Design strength of the member in compression
) -> Area:
    """Area needed by a tension member.

    Also the least radius of gyration that is advised, and the limit on a compression from transport, erection, wind or
    earthquake.
    """
    F_y = steel.F_y
    F_u = steel.F_u
    A_gy = P_u / (TENSION.phi_y * F_y)  # 2.1 Area against yielding
    A_gu = P_u / (TENSION.phi_u * F_u * U) + A_h  # 2.2 Area against rupture
    A_g = max(A_gy, A_gu)  # Least gross area
    if L is not None:
        r_min: Length = L / 300  # Least radius of gyration advised
        note(PREFERRED)
    if phi_P_nc is not None:
        P_max = 0.5 * phi_P_nc  # [2.3] Greatest accidental compression
        limit_state("Accidental compression", P_max, P_uc)
    elif P_uc:
        raise InputError("phi_P_nc", "An accidental compression needs the design strength in compression.")
    return A_g
