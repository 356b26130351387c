"""Bolt holes, their spacing and bearing on them: 10.3.2 to 10.3.5 and 10.3.10."""

from steeltools.calc import InputError, OrZero, check, given, limit_state
from steeltools.materials import Steel
from steeltools.standards.e090.asd import Method
from steeltools.standards.e090.bolts.asd_bolts import allowable_line_bearing, by_allowable_stress
from steeltools.standards.e090.bolts.rules import BEARING, HOLES
from steeltools.standards.lrfd.bolts.bolt_holes import (
    Edge,
    Hole,
    check_fit,
    hole_size,
    increments,
    spacing_and_edges,
    tabulated_hole,
)
from steeltools.standards.lrfd.bolts.hole_bearing import bearing_of_line
from steeltools.units import Force, Length, mm


@check("10.3.2", covers=["10.3.2"])
def bolt_hole(
    d: Length,  # Diameter of the bolt
    hole: Hole = "standard",  # Holes, and how a slot lies to the force
    slip_critical: bool = False,  # The joint is slip-critical
) -> Length:
    """Size and use of a bolt hole.

    Any hole other than the standard one needs the designer's approval, and washers where it is in an outer part.
    """
    return hole_size(HOLES, hole, d, slip_critical)


@check("10.3.4", covers=["10.3.3", "10.3.4", "10.3.5"])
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
) -> Length:
    """Bolt spacing and edge distances.

    Gives the least edge distance of a standard hole, and checks the distances that you enter.
    """
    _hole = tabulated_hole(HOLES, hole, d, d_h)
    _more = increments(HOLES, _hole)
    return spacing_and_edges(HOLES, _hole, _more, t, s, L_e, L_s, edge, exposed, low_stress, beam_end, bearing_checked)


@check("10.3.10", covers=["10.3.10a", "10.3.10b"])
def bolt_bearing(
    steel: Steel,
    t: Length,  # Thickness
    d: Length,  # Diameter of the bolt
    L_e: Length,  # End distance, along the force
    n: int = 1,  # Bolts in the line
    s: Length | None = None,  # Pitch, along the force
    V_u: OrZero[Force] | None = None,  # Force on the line of bolts
    hole: Hole = "standard",  # Holes, and how a slot lies to the force
    d_h: Length | None = None,  # Diameter of the hole or length of the slot (from the table if left out)
    deformation: bool = True,  # Deformation of the holes matters
    countersink: OrZero[Length] = 0 * mm,  # Depth of the countersink
    method: Method = "LRFD",
    one_third: bool = False,  # One-third increase, with wind or earthquake
) -> Force:
    """Bearing at the holes of a line of bolts.

    Distances are measured to the centres of the holes.
    """
    _asd = by_allowable_stress(method, one_third)
    F_u = steel.F_u
    if countersink > t:
        raise InputError("countersink", "It cannot be deeper than the part is thick.")
    if countersink:
        t_c = given(countersink)  # Depth of the countersink
        t = t - t_c / 2  # [10.3.10] Thickness that bears
    _hole = tabulated_hole(HOLES, hole, d, d_h)
    _more = increments(HOLES, _hole)
    if not _asd:
        return bearing_of_line(BEARING, _hole, _more, t, F_u, n, L_e, s, deformation, V_u)
    check_fit(_hole, s, L_e, None)
    R_a = allowable_line_bearing(_hole, _more, t, F_u, n, L_e, s, deformation, one_third)
    limit_state("Hole bearing", R_a, V_u)  # [10.3.10b]
    return R_a
