"""Bolts, rivets and threaded parts: F.2.10.3."""

from typing import Literal

from steeltools.calc import InputError, OrZero, check, given, limit_state, note, step, unchecked, unshown, warn
from steeltools.materials import Steel
from steeltools.standards.e090.bolts.rules import BOLTS as E090_BOLTS
from steeltools.standards.e090.bolts.rules import HOLES as E090_HOLES
from steeltools.standards.lrfd.bolts.bolt_holes import (
    Edge,
    Hole,
    Increments,
    Opening,
    directed,
    family,
    hole_size,
    increments,
    spacing_and_edges,
    tabulated_hole,
)
from steeltools.standards.lrfd.bolts.bolt_strength import (
    HighStrength,
    Threads,
    acting_shear,
    clamping_left,
    combined_stress,
    listed_pretension,
    one_in_shear,
    one_in_tension,
    pretension,
    require_high_strength,
    service_slip,
    shank_area,
    tension_stress,
    tension_with_shear,
    upset_end,
)
from steeltools.standards.nsr98.bolts.rules import BOLTS, HOLES, USUAL_SLIP
from steeltools.units import Force, Length, MPa, Stress, mm

Fastener = Literal["A325", "A490", "A307", "threaded part", "rivet, grade 1", "rivet, grade 2 or 3"]


@check("F.2.10.3.1", covers=["pretension"])
def bolt_pretension(
    grade: HighStrength,  # Grade
    d: Length,  # Diameter of the bolt
) -> Force:
    """Minimum bolt pretension."""
    return listed_pretension(BOLTS, grade, d)


@check("F.2.10.3.2", covers=["hole-size"])
def bolt_hole(
    d: Length,  # Diameter of the bolt
    hole: Hole = "standard",  # Holes, and how a slot lies to the force
    slip_critical: bool = False,  # The joint is slip-critical
) -> Length:
    """Size and use of a bolt hole.

    Any hole other than the standard one needs the designer's approval, and washers where it is in an outer part.
    """
    return hole_size(HOLES, hole, d, slip_critical)


@step()
def known_increments(hole: Opening, C_2: OrZero[Length] | None, use_e090: bool) -> Increments:
    _none = 0 * mm
    if hole.kind == "standard":
        return directed(hole.kind, _none, _none)
    if use_e090:
        if C_2 is not None:
            raise InputError("C_2", "Give this value or take it from E.090, not both.")
        note("Table F.2-14 is not in the excerpt, so the increments are those of E.090.")
        return increments(E090_HOLES, hole)
    if C_2 is None:
        raise InputError("C_2", "Table F.2-14 is not in the excerpt. Give its value, or choose use_e090.")
    return directed(hole.kind, _none, C_2)


@check("F.2.10.3.4", covers=["spacing-min", "edge-min", "spacing-max"])
def bolt_spacing(
    d: Length,  # Diameter of the bolt
    t: Length,  # Thickness of the thinner part
    s: Length | None = None,  # Pitch, along the force
    L_e: Length | None = None,  # End distance, along the force
    L_s: Length | None = None,  # Side distance, across the force
    hole: Hole = "standard",  # Holes, and how a slot lies to the force
    d_h: Length | None = None,  # Diameter of the hole or length of the slot (from the table if left out)
    edge: Edge = "sheared",  # Edges
    exposed: bool = False,  # Unpainted steel, exposed to the weather
    low_stress: bool = False,  # The stress at the hole is at most 25 % of the design strength
    beam_end: bool = False,  # End of a beam's connection angles or shear end plate
    bearing_checked: bool = False,  # Hole bearing is met with this end distance
    C_2: OrZero[Length] | None = None,  # Increment of the edge distance, from Table F.2-14
    use_e090: bool = False,  # Take from E.090 the rules that the excerpt lacks
) -> Length:
    """Bolt spacing and edge distances.

    Gives the least edge distance of a standard hole, and checks the distances that you enter.
    """
    _hole = tabulated_hole(HOLES, hole, d, d_h)
    _more = known_increments(_hole, C_2, use_e090)
    return spacing_and_edges(HOLES, _hole, _more, t, s, L_e, L_s, edge, exposed, low_stress, beam_end, bearing_checked)


@check("F.2.10.3.6")
def bolt_shear(
    grade: Fastener,  # Grade
    threads: Threads,  # Threads in the shear plane
    d: Length,  # Diameter of the bolt
    shear_planes: int = 1,  # Shear planes
    joint_length: OrZero[Length] | None = None,  # Length of a tension splice, from the first bolt to the last
    V_u: OrZero[Force] | None = None,  # Shear on one bolt
    F_u: Stress | None = None,  # Tensile strength of a threaded part
) -> Force:
    """One bolt or rivet in shear.

    For a bearing-type joint. Bearing at the holes is a separate check.
    """
    A_b = shank_area(d)
    return one_in_shear(BOLTS, grade, threads, A_b, shear_planes, joint_length, F_u, V_u)


@check("F.2.10.3.6", covers=["bolt-strength", "rivet-strength"])
def bolt_tension(
    grade: Fastener,  # Grade
    d: Length,  # Diameter of the bolt
    T_u: OrZero[Force] | None = None,  # Tension on one bolt, with any prying
    F_u: Stress | None = None,  # Tensile strength of a threaded part
) -> Force:
    """One bolt, rivet or threaded rod in tension."""
    A_b = shank_area(d)
    return one_in_tension(BOLTS, grade, A_b, F_u, T_u)


@check("F.2.10.3.6", covers=["upset-rod"])
def upset_rod(
    steel: Steel,
    d: Length,  # Diameter of the body
    D: Length,  # Major diameter of the thread
) -> Force:
    """Upset end of a rod.

    The threaded end must be stronger than the body, which is then checked as a member in tension.
    """
    F_t = tension_stress(BOLTS, "threaded part", steel.F_u)
    F_b = steel.F_y  # Stress of the body
    return upset_end(BOLTS, d, D, F_t, F_b)


@step()
def check_given_limit(F_t_prime: OrZero[Stress], F_t: Stress) -> None:
    if F_t_prime > F_t:
        raise InputError("F_t_prime", "It cannot exceed the stress with no shear, {F_t}.", F_t=F_t)
    note("The limit on the tensile stress is the one entered. It holds only for this shear.")


@check("F.2.10.3.7", covers=["bolt-interaction"])
def bolt_interaction(
    grade: Fastener,  # Grade
    threads: Threads,  # Threads in the shear plane
    d: Length,  # Diameter of the bolt
    V_u: OrZero[Force],  # Shear on one bolt
    T_u: OrZero[Force],  # Tension on one bolt, with any prying
    shear_planes: int = 1,  # Shear planes
    joint_length: OrZero[Length] | None = None,  # Length of a tension splice, from the first bolt to the last
    F_u: Stress | None = None,  # Tensile strength of a threaded part
    F_t_prime: OrZero[Stress] | None = None,  # Limit on the tensile stress, from Table F.2-11
    use_e090: bool = False,  # Take from E.090 the rules that the excerpt lacks
) -> Force:
    """One bolt or rivet in tension and shear.

    Table F.2-11 is not in the excerpt. Give its value, or take the limit from E.090; rivets then follow AISC LRFD 1993.
    """
    A_b = shank_area(d)
    N_s = given(shear_planes)  # Shear planes
    f_v = acting_shear(V_u, A_b, N_s)
    one_in_shear(BOLTS, grade, threads, A_b, N_s, joint_length, F_u, V_u)
    F_t = tension_stress(BOLTS, grade, F_u)
    if F_t_prime is not None:
        check_given_limit(F_t_prime, F_t)
    elif not use_e090:
        raise InputError("F_t_prime", "Table F.2-11 is not in the excerpt. Give its value, or choose use_e090.")
    elif grade in ("rivet, grade 1", "rivet, grade 2 or 3"):
        F_t_prime = combined_stress(BOLTS, grade, threads, F_u, F_t, f_v)
    else:
        note("Table F.2-11 is not in the excerpt, so the limit on the tensile stress is that of E.090.")
        F_t_prime = combined_stress(E090_BOLTS, grade, threads, F_u, F_t, f_v)
    return tension_with_shear(BOLTS, F_t_prime, A_b, T_u)


@step()
def plausible_slip_stress(grade: str, hole: Hole, F_v: Stress) -> None:
    if F_v >= 330 * MPa:
        raise InputError(
            "F_v",
            "{value} is too high for a stress against slip. Check its unit, and that it is not from Table F.2-8.",
            value=F_v,
        )
    _usual = USUAL_SLIP[grade][family(hole)]
    if unshown(F_v > 1.05 * _usual):
        warn("For this bolt and hole AISC LRFD 1993, as recalled, gives only {value}. Check F_v.", value=_usual)


@step("F.2.10.3.8")
def slip_resistance(
    grade: str,
    d: Length,
    F_v: Stress,
    hole: Hole,
    N_b: int,
    N_s: int,
    T_b: Force | None,
    V_s: OrZero[Force] | None,
    T_s: OrZero[Force] | None,
    wind: bool,
    use_e090: bool,
) -> Force:
    """Slip."""
    require_high_strength(BOLTS, grade)
    plausible_slip_stress(grade, hole, F_v)
    A_b = shank_area(d)
    phi_R_str = service_slip(BOLTS, hole, F_v, A_b, N_b, N_s)
    if T_s and use_e090:
        note("The excerpt ends before slip with tension, so the reduction is that of E.090.")
        T_b = pretension(BOLTS, grade, d, T_b)
        k_s = clamping_left(E090_BOLTS, T_s, N_b, T_b)
        phi_R_str = k_s * phi_R_str  # Slip resistance at service load
    elif T_s:
        unchecked("Slip with tension")
    if wind and V_s is not None:
        V_s = 0.75 * V_s  # [F.2.10.3.8] Reduced for dead, live and wind loads together
    limit_state("Slip", phi_R_str, V_s)  # [F.2.10.3.8]
    return phi_R_str


@check("F.2.10.3.8", covers=["slip"])
def bolt_slip(
    grade: HighStrength,  # Grade
    d: Length,  # Diameter of the bolt
    F_v: Stress,  # Shear stress against slip, from Table F.2-12
    N_b: int = 1,  # Number of bolts
    shear_planes: int = 1,  # Shear planes
    hole: Hole = "standard",  # Holes, and how a slot lies to the force
    V_s: OrZero[Force] | None = None,  # Service shear on the joint
    T_s: OrZero[Force] | None = None,  # Service tension on the joint
    wind: bool = False,  # The service shear combines dead, live and wind loads
    T_b: Force | None = None,  # Pretension of a bolt that the table does not list
    use_e090: bool = False,  # Take from E.090 the rules that the excerpt lacks
) -> Force:
    """Slip of a joint.

    At service load. Table F.2-12 is not in the excerpt. For standard holes, oversized holes or short slots, and long
    slots, AISC LRFD 1993 gives 117, 103 and 83 MPa for A325 bolts, and 145, 124 and 103 MPa for A490.
    """
    N_s = given(shear_planes)  # Shear planes
    note("The joint must also be checked for the strength of its bolts and for bearing at the holes.")
    return slip_resistance(grade, d, F_v, hole, N_b, N_s, T_b, V_s, T_s, wind, use_e090)
