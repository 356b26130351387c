"""A concentric bolted joint. The excerpt ends before hole bearing and the connected parts."""

from steeltools.calc import InputError, OrZero, check, figure, given, limit_state, note, part, step, unchecked, warn
from steeltools.materials import Steel
from steeltools.standards.e090.bolts.rules import BOLTS as E090_BOLTS
from steeltools.standards.e090.connections.bolted_joint import Role, bearing_of_joint, block_of_joint, plate_of_joint
from steeltools.standards.lrfd.bolts.bolt_holes import Edge, Hole, permitted_use, tabulated_hole
from steeltools.standards.lrfd.bolts.bolt_strength import Bolt, Threads, shank_area
from steeltools.standards.lrfd.connections.bolted_joint import (
    group_shear,
    group_spacing,
    group_tension,
    has_service_loads,
    least_strength,
    plate_layout,
)
from steeltools.standards.lrfd.connections.joint_picture import draw_joint
from steeltools.standards.lrfd.connections.plies import spacing_of
from steeltools.standards.nsr98.bolts.bolt_strength import known_increments, slip_resistance
from steeltools.standards.nsr98.bolts.rules import BOLTS, HOLES
from steeltools.units import Force, Length, Stress, mm


@step()
def entered_strengths(phi_R_b: Force | None, phi_R_p: Force | None, V_u: OrZero[Force] | None) -> None:
    note("Hole bearing and the plate are not in the excerpt. Enter their strengths, or take them from E.090.")
    if phi_R_b is None:
        unchecked("Hole bearing")  # [F.2.10.3.10]
    else:
        limit_state("Hole bearing", phi_R_b, V_u)  # [F.2.10.3.10]
    if phi_R_p is None:
        unchecked("The plate, with block shear")
    else:
        limit_state("The plate, with block shear", phi_R_p, V_u)


@step("F.2.10.3.6")
def bolts_of_joint(
    grade: str,
    threads: Threads,
    d: Length,
    N_b: int,
    N_s: int,
    _L_j: OrZero[Length],
    V_u: OrZero[Force] | None,
    T_u: OrZero[Force] | None,
    use_e090: bool,
) -> Force:
    """Strength of the bolts."""
    A_b = shank_area(d)
    phi_R_nv = group_shear(BOLTS, grade, threads, A_b, N_b, N_s, _L_j, 1.0, V_u)
    if T_u is not None:
        if V_u and use_e090:
            note("Table F.2-11 is not in the excerpt, so the limit on the tensile stress is that of E.090.")
        _line = E090_BOLTS if use_e090 else None
        group_tension(BOLTS, _line, grade, threads, A_b, N_b, N_s, V_u, T_u)
    return phi_R_nv


@check("F.2.10.3", design=True)
def bolted_joint(
    steel: Steel,
    t: Length,  # Thickness of the plate
    d: Length,  # Diameter of the bolt
    rows: int,  # Bolts in each line along the force
    L_e: Length,  # End distance, along the force
    L_s: Length,  # Side distance, across the force
    s: Length | None = None,  # Pitch, along the force
    lines: int = 1,  # Lines of bolts
    g: Length | None = None,  # Gauge, between the lines
    V_u: OrZero[Force] | None = None,  # Pull on the plate, which shears the bolts
    T_u: OrZero[Force] | None = None,  # Tension on all the bolts, with any prying
    grade: Bolt = "A325",  # Grade
    threads: Threads = "included",  # Threads in the shear plane
    shear_planes: int = 1,  # Shear planes
    plies: int = 1,  # Equal plates that share the force
    stagger: OrZero[Length] = 0 * mm,  # Offset of every second line, along the force
    hole: Hole = "standard",  # Holes, and how a slot lies to the force
    d_h: Length | None = None,  # Diameter of the hole or length of the slot (from the table if left out)
    edge: Edge = "sheared",  # Edges
    exposed: bool = False,  # Unpainted steel, exposed to the weather
    use_e090: bool = False,  # Take from E.090 the rules that the excerpt lacks
    deformation: bool = True,  # Deformation of the holes matters
    plate: Role = "connecting element",  # Role of the plate
    slip_critical: bool = False,  # The joint is slip-critical
    F_v: Stress | None = None,  # Shear stress against slip, from Table F.2-12
    V_s: OrZero[Force] | None = None,  # Service shear on the joint
    T_s: OrZero[Force] | None = None,  # Service tension on the joint
    wind: bool = False,  # The service shear combines dead, live and wind loads
    T_b: Force | None = None,  # Pretension of a bolt that the table does not list
    C_2: OrZero[Length] | None = None,  # Increment of the edge distance, from Table F.2-14
    phi_R_b: Force | None = None,  # Design strength in hole bearing, from the full text
    phi_R_p: Force | None = None,  # Least design strength of the plate, with block shear, from the full text
) -> Force:
    """Bolted joint.

    A plate pulled through the centre of its bolts. The excerpt lacks hole bearing, the plate, block shear and tension
    with shear: the joint does not pass until they are entered or taken from E.090.
    """
    _ply = plate_layout(steel, t, rows, lines, s, g, L_e, L_s, stagger, shear_planes, plies)
    _hole = tabulated_hole(HOLES, hole, d, d_h)
    _found = spacing_of(_ply, _hole)
    permitted_use(HOLES, hole, slip_critical)
    _more = known_increments(_hole, C_2, use_e090)
    N_b = given(rows * lines)  # Number of bolts
    N_s = given(shear_planes)  # Shear planes
    _bolts = bolts_of_joint(grade, threads, d, N_b, N_s, _found.L_j, V_u, T_u, use_e090)
    if slip_critical:
        if F_v is None:
            raise InputError("F_v", "Table F.2-12 is not in the excerpt. Give its value.")
        slip_resistance(grade, d, F_v, hole, N_b, N_s, T_b, V_s, T_s, wind, use_e090)
        has_service_loads(V_u, T_u, V_s, T_s)
    elif V_s is not None or T_s is not None:
        warn("The service loads were not used: the joint is not slip-critical.")
    _block = None
    if use_e090:
        if phi_R_b is not None or phi_R_p is not None:
            raise InputError(
                "phi_R_p" if phi_R_b is None else "phi_R_b", "Give this value or take it from E.090, not both."
            )
        F_y = steel.F_y
        F_u = steel.F_u
        with part("Taken from E.090"):
            _bearing: Force | None = bearing_of_joint(_ply, _hole, _more, F_u, deformation, V_u, False, False)
            _plate: Force | None = plate_of_joint(_ply, _hole, F_y, F_u, plate, V_u, False, False)
            _block = block_of_joint(_ply, _hole, F_y, F_u, V_u, False)
    else:
        entered_strengths(phi_R_b, phi_R_p, V_u)
        figure(draw_joint, _ply, _hole, None, None)
        _bearing = phi_R_b
        _plate = phi_R_p
    _checked = _bearing is not None
    group_spacing(HOLES, _found, _hole, _more, t, edge, exposed, _checked)
    return least_strength((_bolts, _bearing, _plate, _block))
